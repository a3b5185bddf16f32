package org.scarp.fem.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Mesh;
import org.scarp.api.geometry.Point;

/**
 * Anticlockwise triangles in flat arrays. Side {@code 3 t + k} of triangle t runs from its corner k to the next one.
 * Nothing changes after construction.
 */
public final class Triangles {
    /** The area of an equilateral triangle with sides of 1. */
    public static final double UNIT_AREA = Math.sqrt(3) / 4;

    /** How far a side may lie from a line that it follows: what joining may have moved both by. */
    private static final double ON_LINE = 1.5 * Linework.TOLERANCE;

    public final double[] x;
    public final double[] y;

    /** The node at which each side starts. */
    public final int[] corner;

    /** The same side in the neighbouring triangle, or −1 on the outline. */
    public final int[] twin;

    public Triangles(double[] x, double[] y, int[] corner) {
        this.x = x;
        this.y = y;
        this.corner = corner;
        twin = new int[corner.length];
        int[] first = new int[x.length];
        int[] following = new int[corner.length];
        Arrays.fill(first, -1);
        for (int side = 0; side < corner.length; side++) {
            following[side] = first[corner[side]];
            first[corner[side]] = side;
        }
        for (int side = 0; side < corner.length; side++) {
            int other = first[end(side)];
            while (other >= 0 && end(other) != corner[side]) {
                other = following[other];
            }
            twin[side] = other;
        }
    }

    public int count() {
        return corner.length / 3;
    }

    public int nodeCount() {
        return x.length;
    }

    public static int next(int side) {
        return side % 3 == 2 ? side - 2 : side + 1;
    }

    public int end(int side) {
        return corner[next(side)];
    }

    public Point node(int node) {
        return new Point(x[node], y[node]);
    }

    public double dx(int side) {
        return x[end(side)] - x[corner[side]];
    }

    public double dy(int side) {
        return y[end(side)] - y[corner[side]];
    }

    public double length(int side) {
        return Math.sqrt(dx(side) * dx(side) + dy(side) * dy(side));
    }

    public Point along(int side, double share) {
        return new Point(x[corner[side]] + share * dx(side), y[corner[side]] + share * dy(side));
    }

    public double area(int t) {
        return (dx(3 * t) * dy(3 * t + 1) - dy(3 * t) * dx(3 * t + 1)) / 2;
    }

    /** The side of an equilateral triangle of the same area. */
    public double size(int t) {
        return Math.sqrt(area(t) / UNIT_AREA);
    }

    public Point centre(int t) {
        return new Point(mean(x, t), mean(y, t));
    }

    public double mean(double[] nodal, int t) {
        return (nodal[corner[3 * t]] + nodal[corner[3 * t + 1]] + nodal[corner[3 * t + 2]]) / 3;
    }

    /** ∂N/∂x of the linear function that is 1 where a side starts. */
    public double slopeX(int side) {
        return -dy(next(side)) / (2 * area(side / 3));
    }

    public double slopeY(int side) {
        return dx(next(side)) / (2 * area(side / 3));
    }

    /** That function at a point: its area coordinate, which is negative beyond the opposite side. */
    public double share(int side, double atX, double atY) {
        int opposite = next(side);
        return (dx(opposite) * (atY - y[corner[opposite]]) - dy(opposite) * (atX - x[corner[opposite]]))
                / (2 * area(side / 3));
    }

    public double interpolate(double[] nodal, int t, double atX, double atY) {
        double value = 0;
        for (int side = 3 * t; side < 3 * t + 3; side++) {
            value += share(side, atX, atY) * nodal[corner[side]];
        }
        return value;
    }

    /** In degrees. */
    public double leastAngle(int t) {
        double[] sides = {length(3 * t), length(3 * t + 1), length(3 * t + 2)};
        Arrays.sort(sides);
        return Math.toDegrees(Math.asin(Math.min(1, 2 * area(t) / (sides[1] * sides[2]))));
    }

    /** The sides that follow a line, from the triangles on both its hands. */
    public int[] sidesOn(List<Point> line) {
        BitSet found = new BitSet();
        for (int i = 1; i < line.size(); i++) {
            Point from = line.get(i - 1);
            Point to = line.get(i);
            boolean[] near = new boolean[x.length];
            for (int node = 0; node < x.length; node++) {
                near[node] = x[node] > Math.min(from.x(), to.x()) - ON_LINE
                        && x[node] < Math.max(from.x(), to.x()) + ON_LINE
                        && node(node).distanceTo(from, to) < ON_LINE;
            }
            for (int side = 0; side < corner.length; side++) {
                if (near[corner[side]] && near[end(side)]) {
                    found.set(side);
                }
            }
        }
        return found.stream().toArray();
    }

    /** The same triangles, parted along the sides that are cut. A node at the tip of a cut stays one. */
    public Triangles split(IntPredicate cut) {
        Groups fans = new Groups(corner.length);
        for (int side = 0; side < corner.length; side++) {
            if (twin[side] >= 0 && !cut.test(side) && !cut.test(twin[side])) {
                fans.join(side, next(twin[side]));
            }
        }
        int[] parted = fans.numbered();
        int count = Arrays.stream(parted).max().orElse(-1) + 1;
        double[] newX = new double[count];
        double[] newY = new double[count];
        for (int side = 0; side < corner.length; side++) {
            newX[parted[side]] = x[corner[side]];
            newY[parted[side]] = y[corner[side]];
        }
        return new Triangles(newX, newY, parted);
    }

    /** Some of the triangles, in the order given, over the same nodes. */
    public Triangles only(int[] kept) {
        return new Triangles(
                x,
                y,
                IntStream.range(0, 3 * kept.length)
                        .map(side -> corner[3 * kept[side / 3] + side % 3])
                        .toArray());
    }

    /** Values at the nodes from values at the corners, averaged by area. */
    public double[] averaged(IntToDoubleFunction atCorner) {
        double[] sum = new double[x.length];
        double[] weight = new double[x.length];
        for (int side = 0; side < corner.length; side++) {
            double area = area(side / 3);
            sum[corner[side]] += area * atCorner.applyAsDouble(side);
            weight[corner[side]] += area;
        }
        Arrays.setAll(sum, node -> weight[node] > 0 ? sum[node] / weight[node] : 0);
        return sum;
    }

    public Mesh toMesh() {
        return new Mesh(
                IntStream.range(0, x.length).mapToObj(this::node).toList(),
                IntStream.range(0, count())
                        .mapToObj(t -> new Mesh.Triangle(corner[3 * t], corner[3 * t + 1], corner[3 * t + 2]))
                        .toList());
    }
}
