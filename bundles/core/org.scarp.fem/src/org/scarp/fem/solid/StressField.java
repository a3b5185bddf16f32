package org.scarp.fem.solid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.scarp.api.elements.Stresses;
import org.scarp.api.geometry.Point;
import org.scarp.fem.mesh.Locator;
import org.scarp.fem.mesh.Triangles;

/** A state of equilibrium, read at any point. */
public final class StressField implements Stresses {
    /** The triangles that are there, parted along contacts of strata, interfaces and walls. */
    public final Triangles mesh;

    private final Assembly assembly;
    private final Body body;
    private final State state;
    private final int seismicDirection;
    /** The body's triangle for each of this mesh. */
    private final int[] origin;
    /** By component and node, with compression positive. */
    private final double[][] nodal;

    private final double[] mobilised;
    private final Locator locator;

    /** The forces along a structure, for each piece between two of its points. */
    public record Diagram(String id, String name, boolean bends, List<Point> points, List<Piece> pieces) {}

    /** Tension, shear, and the moments at both ends, which are positive where they stretch the right-hand face. */
    public record Piece(double axial, double shear, double firstMoment, double lastMoment) {}

    StressField(Assembly assembly, State state, int seismicDirection) {
        this.assembly = assembly;
        this.state = state;
        this.seismicDirection = seismicDirection;
        body = assembly.body;
        origin = assembly.soils.active;
        int[] region = body.region[assembly.stage];
        BitSet jumps = (BitSet) body.parted.clone();
        body.last()
                .supports()
                .forEach(support -> Arrays.stream(body.mesh.sidesOn(Body.axis(support, body.stages)))
                        .forEach(jumps::set));
        Triangles there = body.mesh.only(origin);
        mesh = there.split(
                side -> jumps.get(inBody(side)) || region[origin[side / 3]] != region[origin[there.twin[side] / 3]]);
        nodal = IntStream.range(0, 4)
                .mapToObj(k -> mesh.averaged(side -> -atCorner(state.stress(), inBody(side), k)))
                .toArray(double[][]::new);
        mobilised = mesh.averaged(side -> assembly.soils.mobilised(inBody(side), state.stress()));
        locator = new Locator(mesh);
    }

    /** A component of the stress, extrapolated from the three integration points to the corner where a side starts. */
    static double atCorner(double[] stress, int side, int component) {
        int first = Soils.STRIDE * (side - side % 3) + component;
        return 2 * stress[Soils.STRIDE * side + component]
                - (stress[first] + stress[first + Soils.STRIDE] + stress[first + 2 * Soils.STRIDE]) / 3;
    }

    private int inBody(int side) {
        return 3 * origin[side / 3] + side % 3;
    }

    @Override
    public Optional<Stress> at(double x, double y) {
        int t = locator.find(x, y);
        return t < 0
                ? Optional.empty()
                : Optional.of(new Stress(
                        mesh.interpolate(nodal[0], t, x, y),
                        mesh.interpolate(nodal[1], t, x, y),
                        mesh.interpolate(nodal[3], t, x, y),
                        assembly.water.porePressure(body.regionOf(origin[t], assembly.stage), x, y)));
    }

    @Override
    public Optional<Point> displacement(double x, double y) {
        int t = locator.find(x, y);
        if (t < 0) {
            return Optional.empty();
        }
        double[] sum = new double[2];
        for (int i = 0; i < 6; i++) {
            double own = mesh.share(3 * t + i % 3, x, y);
            double shape = i < 3 ? own * (2 * own - 1) : 4 * own * mesh.share(3 * t + (i + 1) % 3, x, y);
            sum[0] += shape * state.displacement()[3 * body.nodes[6 * origin[t] + i]];
            sum[1] += shape * state.displacement()[3 * body.nodes[6 * origin[t] + i] + 1];
        }
        return Optional.of(new Point(sum[0], sum[1]));
    }

    @Override
    public double elementSize(double x, double y) {
        int t = locator.find(x, y);
        return t < 0 ? 0 : mesh.size(t);
    }

    @Override
    public double greatestDisplacement() {
        return greatest(assembly, state.displacement());
    }

    static double greatest(Assembly assembly, double[] motion) {
        return Arrays.stream(assembly.soils.active)
                .flatMap(t -> Arrays.stream(assembly.body.nodes, 6 * t, 6 * t + 6))
                .mapToDouble(node -> State.length(motion, node))
                .max()
                .orElseThrow();
    }

    @Override
    public int seismicDirection() {
        return seismicDirection;
    }

    @Override
    public List<Forces> structures() {
        return diagrams().stream()
                .map(diagram -> new Forces(
                        diagram.id,
                        diagram.name,
                        greatest(diagram, Piece::axial),
                        greatest(diagram, Piece::shear),
                        Math.max(greatest(diagram, Piece::firstMoment), greatest(diagram, Piece::lastMoment))))
                .toList();
    }

    private static double greatest(Diagram diagram, ToDoubleFunction<Piece> force) {
        return diagram.pieces.stream().mapToDouble(force).map(Math::abs).max().orElse(0);
    }

    public List<Diagram> diagrams() {
        return body.structures.lines.stream()
                .filter(line -> !line.members().isEmpty())
                .map(line -> {
                    List<Point> points =
                            line.nodes().stream().map(body.points::get).toList();
                    double[] forces = state.forces();
                    List<Piece> pieces = IntStream.range(0, line.members().size())
                            .mapToObj(i -> {
                                int at = Member.STRIDE * line.members().get(i);
                                double length = points.get(i).distanceTo(points.get(i + 1));
                                return new Piece(
                                        forces[at],
                                        (forces[at + 1] + forces[at + 2]) / length,
                                        -forces[at + 1],
                                        forces[at + 2]);
                            })
                            .toList();
                    return new Diagram(line.id(), line.name(), line.bends(), points, pieces);
                })
                .toList();
    }

    public int equations() {
        return assembly.size();
    }

    /** By node: σx, σy, σz or τ. */
    public double[] stress(int component) {
        return nodal[component].clone();
    }

    /** By node, the share of the strength that is used. */
    public double[] mobilised() {
        return mobilised.clone();
    }

    public double[] plasticStrain() {
        return mesh.averaged(side -> state.stress()[Soils.STRIDE * inBody(side) + 4]);
    }

    /** By node, the displacement along x (0) or y (1). */
    public double[] displacements(int axis) {
        return atNodes(state.displacement(), axis);
    }

    double[] atNodes(double[] motion, int axis) {
        return mesh.averaged(side -> motion[3 * body.nodes[6 * origin[side / 3] + side % 3] + axis]);
    }

    double[] shearStrain(double[] motion) {
        return mesh.averaged(side -> assembly.soils.shearStrain(inBody(side), motion));
    }

    /**
     * By triangle of the body, the root of the complementary energy of the jumps in stress (Zienkiewicz and Zhu, 1987).
     */
    public double[] need() {
        double[] need = new double[body.mesh.count()];
        for (int side = 0; side < mesh.corner.length; side++) {
            int t = origin[side / 3];
            double modulus = body.regionOf(t, assembly.stage)
                    .soil()
                    .deformability()
                    .orElseThrow()
                    .modulus();
            for (int k = 0; k < 4; k++) {
                double error = nodal[k][mesh.corner[side]] + atCorner(state.stress(), inBody(side), k);
                need[t] += error * error * body.mesh.area(t) / modulus;
            }
        }
        // The error of these elements falls with the cube of their size, and their number grows with its square.
        Arrays.setAll(need, t -> Math.cbrt(need[t]));
        return need;
    }
}
