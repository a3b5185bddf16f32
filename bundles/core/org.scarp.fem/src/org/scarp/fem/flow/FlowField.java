package org.scarp.fem.flow;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.scarp.api.geometry.Point;
import org.scarp.api.section.Seepage;
import org.scarp.fem.mesh.Linework;
import org.scarp.fem.mesh.Locator;
import org.scarp.fem.mesh.Triangles;

/** The heads and flows on a mesh at one time. Its arrays are not to be changed. */
public final class FlowField {
    /** A pressure head this little below 0, in metres, is 0. */
    static final double WET = -1e-9;

    /** An outflow below this share of the discharge has come through dry soil, and marks no exit. */
    private static final double TRICKLE = 1e-4;

    public final Aquifer aquifer;
    public final Triangles mesh;
    public final double time;
    public final double[] head;

    /** The width of the band of suction, in element sizes. */
    public final double band;

    /** The water that goes into storage each second. */
    public final double stored;

    final Conditions conditions;
    /** By triangle, the share of its permeability that acts. */
    final double[] passing;
    /** By node, what its head or outlet feeds in. */
    final double[] supply;

    private volatile @Nullable Locator locator;

    FlowField(
            Aquifer aquifer,
            Conditions conditions,
            double[] head,
            double[] passing,
            double[] supply,
            double stored,
            double band) {
        this.aquifer = aquifer;
        this.conditions = conditions;
        time = conditions.time;
        this.head = head;
        this.passing = passing;
        this.supply = supply;
        this.stored = stored;
        this.band = band;

        mesh = aquifer.mesh;
    }

    /** Empty outside the mesh. */
    public OptionalDouble head(double x, double y) {
        int t = locator().find(x, y);
        return t < 0 ? OptionalDouble.empty() : OptionalDouble.of(mesh.interpolate(head, t, x, y));
    }

    private Locator locator() {
        Locator made = locator;
        if (made == null) {
            made = new Locator(mesh);
            locator = made;
        }
        return made;
    }

    public double[] pressureHeads() {
        return IntStream.range(0, head.length)
                .mapToDouble(node -> head[node] - mesh.y[node])
                .toArray();
    }

    public double inflow() {
        return IntStream.range(0, head.length)
                .mapToDouble(node -> Math.max(0, exchange(node)))
                .sum();
    }

    public double outflow() {
        return IntStream.range(0, head.length)
                .mapToDouble(node -> Math.max(0, -exchange(node)))
                .sum();
    }

    /** The larger of the two, which differ only while storage changes. */
    public double discharge() {
        return Math.max(inflow(), outflow());
    }

    /** What enters through one boundary. */
    public double inflow(int boundary) {
        if (aquifer.condition(boundary) instanceof Seepage.Flux flux) {
            return flux.inflow()
                    * Arrays.stream(aquifer.sides[boundary])
                            .mapToDouble(mesh::length)
                            .sum();
        }
        return IntStream.range(0, head.length)
                .filter(node -> conditions.owner[node] == boundary)
                .mapToDouble(node -> supply[node])
                .sum();
    }

    double exchange(int node) {
        return supply[node] + conditions.inflow[node];
    }

    public Point gradient(int t) {
        double x = 0;
        double y = 0;
        for (int side = 3 * t + 1; side < 3 * t + 3; side++) {
            double rise = head[mesh.corner[side]] - head[mesh.corner[3 * t]];
            x += mesh.slopeX(side) * rise;
            y += mesh.slopeY(side) * rise;
        }
        return new Point(x, y);
    }

    public Point velocity(int t) {
        Point saturated = aquifer.velocity(t, gradient(t));
        return new Point(passing[t] * saturated.x(), passing[t] * saturated.y());
    }

    public boolean isWet(int node) {
        return aquifer.seepage.confined() || head[node] - mesh.y[node] >= WET;
    }

    /** The highest point at which water leaves a face of the ground into the air. */
    public Optional<Point> exitPoint() {
        double least = TRICKLE * discharge();
        return IntStream.range(0, head.length)
                .filter(node -> isOnFace(node) && -supply[node] > least)
                .boxed()
                .max(Comparator.comparingDouble((Integer node) -> mesh.y[node])
                        .thenComparingDouble(node -> -supply[node]))
                .map(mesh::node);
    }

    private boolean isOnFace(int node) {
        return conditions.outlet[node]
                && !aquifer.condition(conditions.owner[node]).equals(new Seepage.Outlet(true));
    }

    /** A place that no water reaches because closed lines cut it off from every head. */
    public Optional<Point> sealedPlace() {
        // Where two closed lines meet, a speck no larger than their tolerance may be cut off.
        return IntStream.range(0, mesh.count())
                .filter(t -> conditions.sealed.get(mesh.corner[3 * t]) && mesh.size(t) > 4 * Linework.TOLERANCE)
                .mapToObj(mesh::centre)
                .findFirst();
    }

    /**
     * By triangle, how much a finer mesh would help: the error in energy by Zienkiewicz and Zhu (1987), and no less
     * than twice the mean where the phreatic line passes or leaves.
     */
    public double[] need() {
        Triangles parted = mesh.split(side -> aquifer.region[side / 3] != aquifer.region[mesh.twin[side] / 3]);
        Point[] gradients =
                IntStream.range(0, mesh.count()).mapToObj(this::gradient).toArray(Point[]::new);
        double[] smoothX = parted.averaged(side -> gradients[side / 3].x());
        double[] smoothY = parted.averaged(side -> gradients[side / 3].y());
        double[] need = new double[mesh.count()];
        for (int side = 0; side < mesh.corner.length; side++) {
            int t = side / 3;
            Point error = new Point(
                    smoothX[parted.corner[side]] - gradients[t].x(), smoothY[parted.corner[side]] - gradients[t].y());
            Point flow = aquifer.velocity(t, error);
            need[t] -= passing[t] * mesh.area(t) * (flow.x() * error.x() + flow.y() * error.y());
        }
        Arrays.setAll(need, t -> Math.sqrt(Math.max(0, need[t])));
        double mean = Math.max(Double.MIN_NORMAL, Arrays.stream(need).average().orElseThrow());
        Optional<Point> exit = exitPoint();
        for (int t = 0; t < need.length; t++) {
            boolean atExit = exit.isPresent() && exit.get().distanceTo(mesh.centre(t)) < 2 * mesh.size(t);
            boolean crossed = passing[t] > 0.05 && passing[t] < 1;
            need[t] = Math.max(need[t], mean * (atExit ? 4 : crossed ? 2 : 0));
        }
        return need;
    }
}
