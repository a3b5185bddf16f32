package org.scarp.fem.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Curve;
import org.scarp.api.geometry.Point;
import org.scarp.api.section.Groundwater;
import org.scarp.api.section.PorePressure;
import org.scarp.api.section.Seepage;
import org.scarp.fem.mesh.Contours;
import org.scarp.fem.mesh.Linework;
import org.scarp.fem.mesh.Triangles;
import org.scarp.fem.mesh.Verticals;

/** The top of the saturated soil, and the water line that hands a flow to the slice methods and the stress analysis. */
public final class Phreatic {
    private static final int SAMPLES = 200;
    /** Half the width of a step in the line, at a cutoff or a vertical face. */
    private static final double STEP = 1e-4;

    private static final double SIMPLIFIED_TO = 0.02;

    private final FlowField field;
    private final Triangles mesh;
    private final double[] pressure;

    public Phreatic(FlowField field) {
        this.field = field;
        mesh = field.mesh;
        pressure = field.pressureHeads();
    }

    /** Where the pressure is 0 inside the soil. */
    public List<List<Point>> lines() {
        return Contours.at(mesh, pressure, FlowField.WET, t -> true);
    }

    public OptionalDouble level(double x) {
        double top = Double.NEGATIVE_INFINITY;
        double[] y = new double[3];
        double[] p = new double[3];
        for (int t = 0; t < mesh.count(); t++) {
            int count = 0;
            for (int side = 3 * t; side < 3 * t + 3; side++) {
                int from = mesh.corner[side];
                int to = mesh.end(side);
                if ((mesh.x[from] - x) * (mesh.x[to] - x) <= 0 && mesh.x[from] != mesh.x[to]) {
                    double share = (x - mesh.x[from]) / mesh.dx(side);
                    y[count] = mesh.y[from] + share * mesh.dy(side);
                    p[count++] = pressure[from] + share * (pressure[to] - pressure[from]) - FlowField.WET;
                }
            }
            for (int wet = 0; wet < count; wet++) {
                for (int other = 0; other < count && p[wet] >= 0; other++) {
                    top = Math.max(
                            top,
                            p[other] >= 0 ? y[other] : y[wet] + (y[other] - y[wet]) * p[wet] / (p[wet] - p[other]));
                }
            }
        }
        return Double.isFinite(top) ? OptionalDouble.of(top) : OptionalDouble.empty();
    }

    /** The line follows open water where that stands on the ground, and else the phreatic surface. */
    public Groundwater groundwater() {
        Verticals verticals = new Verticals(field.aquifer.section.regions());
        double[] corners = verticals.corners();
        double left = corners[0];
        double right = corners[corners.length - 1];
        NavigableSet<Double> breaks = new TreeSet<>();
        Arrays.stream(corners).forEach(breaks::add);
        for (Seepage.Boundary boundary : field.aquifer.seepage.boundaries()) {
            boundary.line().forEach(point -> breaks.add(point.x()));
            if (boundary.condition() instanceof Seepage.Head head) {
                shores(boundary.line(), head.at(field.time)).forEach(point -> breaks.add(point.x()));
            }
        }
        List<Point> line = new ArrayList<>();
        double from = left;
        for (double to : breaks.subSet(left, false, right, true)) {
            if (to - from > 4 * STEP) {
                line.addAll(stretch(from + STEP, to - STEP, (right - left) / SAMPLES, verticals));
                from = to;
            }
        }
        line.set(0, new Point(left, line.get(0).y()));
        line.set(line.size() - 1, new Point(right, line.get(line.size() - 1).y()));
        Curve curve = new Curve(Contours.simplified(line, 10 * STEP));
        double gamma = field.aquifer.seepage.gamma();
        // Soil of an earlier stage lies outside the mesh, and takes the line's level.
        PorePressure pores =
                (x, y) -> gamma * Math.max(0, field.head(x, y).orElseGet(() -> curve.covers(x) ? curve.at(x) : y) - y);
        return new Groundwater(curve, Set.of(), gamma, true, Optional.of(pores));
    }

    /** Where a line passes a level. */
    public static List<Point> shores(List<Point> line, double level) {
        return IntStream.range(1, line.size())
                .filter(i -> (line.get(i - 1).y() - level) * (line.get(i).y() - level) < 0)
                .mapToObj(i -> {
                    Point from = line.get(i - 1);
                    double share = (level - from.y()) / (line.get(i).y() - from.y());
                    return new Point(from.x() + share * (line.get(i).x() - from.x()), level);
                })
                .toList();
    }

    /** Between two breaks the ground is straight, so a simplified line stays under it. */
    private List<Point> stretch(double from, double to, double spacing, Verticals verticals) {
        double middle = (from + to) / 2;
        OptionalDouble pond = pond(new Point(middle, verticals.ground(middle)));
        int count = (int) Math.ceil((to - from) / spacing);
        return Contours.simplified(
                IntStream.rangeClosed(0, count)
                        .mapToDouble(i -> from + (to - from) * i / count)
                        .mapToObj(x -> new Point(
                                x,
                                pond.orElseGet(() -> level(x).orElseGet(() -> verticals.at(x).stream()
                                        .mapToDouble(Verticals.Span::bottom)
                                        .min()
                                        .orElseThrow()))))
                        .toList(),
                SIMPLIFIED_TO);
    }

    private OptionalDouble pond(Point ground) {
        return field.aquifer.seepage.boundaries().stream()
                .filter(boundary -> IntStream.range(1, boundary.line().size())
                        .anyMatch(i -> ground.distanceTo(
                                        boundary.line().get(i - 1),
                                        boundary.line().get(i))
                                < 2 * Linework.TOLERANCE))
                .flatMapToDouble(boundary -> boundary.condition() instanceof Seepage.Head head && head.openWater()
                        ? DoubleStream.of(head.at(field.time))
                        : DoubleStream.empty())
                .filter(level -> level > ground.y())
                .max();
    }

    /** Where water presses hardest on ground that has no condition, and so is closed. */
    public Optional<Point> trappedUnderGround() {
        BitSet given = new BitSet();
        field.aquifer
                .seepage
                .boundaries()
                .forEach(
                        boundary -> Arrays.stream(mesh.sidesOn(boundary.line())).forEach(given::set));
        return IntStream.range(0, mesh.corner.length)
                .filter(side -> mesh.twin[side] < 0 && mesh.dx(side) < -0.01 * mesh.length(side) && !given.get(side))
                .filter(side -> Math.min(pressure[mesh.corner[side]], pressure[mesh.end(side)]) > SIMPLIFIED_TO)
                .boxed()
                .max(Comparator.comparingDouble(side -> pressure[mesh.corner[side]]))
                .map(side -> mesh.along(side, 0.5));
    }
}
