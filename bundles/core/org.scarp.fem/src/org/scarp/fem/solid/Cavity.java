package org.scarp.fem.solid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.opening.Excavation;
import org.scarp.api.section.Region;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.Soil;
import org.scarp.api.section.Strength;
import org.scarp.fem.mesh.Area;
import org.scarp.fem.mesh.Linework;
import org.scarp.fem.mesh.Triangles;

/**
 * Rock with a hole in it, which starts under its initial stress with the wall held by the same stress. The base is
 * fixed, the sides are on rollers, and the top keeps its load.
 */
public final class Cavity {
    /** Unbalanced forces are measured against the pressure on the wall and this share of the initial stress. */
    private static final double LEAST_LOAD = 0.1;

    /** Less plastic strain than this share of the elastic one is a trace of the iteration. */
    private static final double TRACE = 1e-3;

    private final Excavation.Site site;
    private final Point centre;
    private final Body body;
    private final Assembly assembly;
    private final State initial;

    /** By freedom: what the initial stress carries, its part on the wall, and a pressure of 1 on the wall. */
    private final double[] carried;

    private final double[] released;
    private final double[] pushed;
    private double perimeter;

    /** The mesh fills the box, but for the contour. */
    public Cavity(Excavation.Site site, List<Point> box, Triangles mesh) {
        this.site = site;
        centre = site.contour().centre();
        body = new Body(List.of(section(box)), mesh);
        carried = new double[3 * body.points.size()];
        released = new double[carried.length];
        pushed = new double[carried.length];
        for (int side = 0; side < mesh.corner.length; side++) {
            Point middle = mesh.along(side, 0.5);
            if (mesh.twin[side] < 0
                    && IntStream.range(0, box.size())
                            .allMatch(i -> middle.distanceTo(box.get(i), box.get((i + 1) % box.size()))
                                    > Linework.TOLERANCE)) {
                addWall(side);
            }
        }
        assembly = new Assembly(body, 0, site.strength().isPresent());
        assembly.reduce(1, point -> 1);
        initial = State.unloaded(body);
        for (int point = 0; point < mesh.corner.length; point++) {
            double vertical = vertical(assembly.soils.place(point).y());
            initial.stress()[Soils.STRIDE * point] = -k0() * vertical;
            initial.stress()[Soils.STRIDE * point + 1] = -vertical;
            initial.stress()[Soils.STRIDE * point + 2] = -k0() * vertical;
        }
        assembly.soils.respond(
                initial.stress(),
                new double[carried.length],
                false,
                initial.stress().clone(),
                carried);
        Arrays.setAll(carried, freedom -> -carried[freedom]);
    }

    /** The place nearest to the centre at which the initial stress is beyond the strength, if there is one. */
    public Optional<Point> overstressed() {
        double[] after = initial.stress().clone();
        assembly.soils.respond(
                initial.stress(), new double[carried.length], site.strength().isPresent(), after, carried.clone());
        return IntStream.range(0, body.mesh.corner.length)
                .filter(point -> hasYielded(after, point))
                .mapToObj(assembly.soils::place)
                .min(Comparator.comparingDouble(centre::distanceTo));
    }

    public Release undisturbed() {
        return new Release(initial, 1, 0);
    }

    private SectionSnapshot section(List<Point> box) {
        Soil.State rock = new Soil.State(
                site.gamma(), site.strength().map(Strength.class::cast).orElseGet(Strength.Impenetrable::new));
        Soil soil = new Soil(
                "",
                "",
                rock,
                rock,
                OptionalDouble.empty(),
                Optional.empty(),
                Optional.of(site.rock()),
                Optional.empty());
        return new SectionSnapshot(
                List.of(new Region("", "", soil, box)),
                List.of(),
                List.of(),
                List.of(),
                Optional.empty(),
                List.of(),
                List.of(),
                List.of(),
                0,
                0,
                OptionalDouble.empty(),
                Optional.empty(),
                List.of());
    }

    /** Frees a side, which the body takes for a base if it faces down, and loads it by Simpson's rule. */
    private void addWall(int side) {
        int[] nodes = body.nodesOf(side);
        perimeter += body.mesh.length(side);
        for (int i = 0; i < nodes.length; i++) {
            int at = 3 * nodes[i];
            double share = i == 1 ? 2.0 / 3 : 1.0 / 6;
            double alongX = -share * body.mesh.dy(side);
            double alongY = share * body.mesh.dx(side);
            double vertical = vertical(body.points.get(nodes[i]).y());
            body.fixed.clear(at, at + 2);
            pushed[at] += alongX;
            pushed[at + 1] += alongY;
            released[at] += k0() * vertical * alongX;
            released[at + 1] += vertical * alongY;
        }
    }

    private double k0() {
        return site.rock().k0().orElse(1);
    }

    private double vertical(double y) {
        return site.stress() + site.gamma() * (centre.y() - y);
    }

    private boolean hasYielded(double[] stress, int point) {
        return stress[Soils.STRIDE * point + 4]
                > TRACE * site.stress() / site.rock().modulus();
    }

    /** The mean of the normal component of the initial stress on the wall. */
    private double initialPressure() {
        double sum = 0;
        List<Point> wall = Area.closed(site.contour().points());
        for (int i = 1; i < wall.size(); i++) {
            Point from = wall.get(i - 1);
            Point to = wall.get(i);
            double flat = Math.pow((to.x() - from.x()) / from.distanceTo(to), 2);
            sum += from.distanceTo(to) * vertical((from.y() + to.y()) / 2) * (flat + k0() * (1 - flat));
        }
        return sum / perimeter;
    }

    /** An equilibrium under a share of the initial stress on the wall, and a uniform pressure. */
    public final class Release {
        private final State state;
        private final double kept;
        private final double uniform;
        private final double convergence;
        private final double plasticArea;

        private Release(State state, double kept, double uniform) {
            this.state = state;
            this.kept = kept;
            this.uniform = uniform;
            convergence = -IntStream.range(0, pushed.length)
                            .mapToDouble(i -> pushed[i] * state.displacement()[i])
                            .sum()
                    / perimeter;
            plasticArea = IntStream.range(0, body.mesh.corner.length)
                    .filter(point -> hasYielded(state.stress(), point))
                    .mapToDouble(point -> body.mesh.area(point / 3) / 3)
                    .sum();
        }

        public double pressure() {
            return kept * initialPressure() + uniform;
        }

        /** A share of the way to a uniform pressure; empty if there is no equilibrium. */
        public Optional<Release> unload(double pressure, double share, Runnable pulse) {
            double nextKept = kept * (1 - share);
            double nextUniform = uniform + share * (pressure - uniform);
            double[] loads = new double[carried.length];
            Arrays.setAll(loads, i -> carried[i] - (1 - nextKept) * released[i] + nextUniform * pushed[i]);
            double scale = (nextKept + LEAST_LOAD) * site.stress() + nextUniform;
            double[] weight = IntStream.range(0, body.points.size())
                    .mapToDouble(node -> scale * State.length(pushed, node))
                    .toArray();
            return Balancing.seek(assembly, state, loads, weight, pulse)
                    .state()
                    .map(found -> new Release(found, nextKept, nextUniform));
        }

        /** The mean inward displacement of the wall. */
        public double convergence() {
            return convergence;
        }

        public double plasticArea() {
            return plasticArea;
        }

        /** Whether the integration point next to the start of a side has yielded. */
        public boolean hasYieldedAt(int side) {
            return hasYielded(state.stress(), side);
        }

        /** Its mesh has the triangles and sides of the cavity's, in the same order. */
        public StressField field() {
            return new StressField(assembly, state, 0);
        }
    }
}
