package org.scarp.fem.solid;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scarp.api.elements.Collapse;
import org.scarp.api.geometry.Point;
import org.scarp.api.section.Region;
import org.scarp.fem.mesh.Contours;
import org.scarp.fem.mesh.Linework;
import org.scarp.fem.mesh.Triangles;
import org.scarp.fem.mesh.Verticals;

/** The last state that stood in a strength reduction, and the motion of the next, which did not. */
public final class Failure {
    /** Soil that moves by this share of the greatest motion belongs to the slide. */
    private static final double MOVING = 0.2;

    private static final double BAND_SHARE = 0.1;

    public final StressField standing;
    public final Collapse.Mechanism mechanism;
    public final List<Reduction.Trial> trials;

    final State state;

    private final Assembly assembly;
    /** Scaled to 1 at its greatest. */
    private final double[] drift;

    Failure(
            Construction construction,
            State state,
            double[] drift,
            double stands,
            double fails,
            List<Reduction.Trial> trials) {
        this.state = state;
        this.trials = List.copyOf(trials);
        assembly = construction.last();
        standing = new StressField(assembly, state, construction.seismicDirection);
        double greatest = StressField.greatest(assembly, drift);
        this.drift = Arrays.stream(drift).map(value -> value / greatest).toArray();
        Body body = assembly.body;
        Verticals verticals = new Verticals(body.last().regions());
        double depth = 0;
        double sideways = 0;
        for (int t : assembly.soils.active) {
            for (int i = 3; i < 6; i++) {
                int node = body.nodes[6 * t + i];
                if (State.length(this.drift, node) > MOVING) {
                    Point point = body.points.get(node);
                    depth = Math.max(depth, verticals.highestGround(point.x()) - point.y());
                    sideways += body.mesh.area(t) * drift[3 * node];
                }
            }
        }
        mechanism = new Collapse.Mechanism(stands, fails, depth, sideways > 0 ? 1 : -1);
    }

    /**
     * The size below which the mesh is not refined. Soil that dilates less than it grips shears in a band one element
     * thick, however thin that is, and has no answer apart from the mesh. So the band is tied to the slide's depth.
     */
    public double thinnestBand() {
        boolean localises = assembly.body.last().regions().stream()
                .map(Region::soil)
                .anyMatch(soil -> Soils.basic(soil.aboveWater().strength())
                        .filter(strength -> strength.phi()
                                > soil.deformability().orElseThrow().dilation())
                        .isPresent());
        return localises ? BAND_SHARE * mechanism.depth() : 0;
    }

    /** Whether the last trial ran out of iterations before the ground either came to rest or slid steadily. */
    public boolean isUndecided() {
        return trials.get(trials.size() - 1).iterations() > Balancing.MOST_ITERATIONS;
    }

    /** By node of the standing state's mesh, the motion along x (0) or y (1). */
    public double[] motion(int axis) {
        return standing.atNodes(drift, axis);
    }

    /** The lines that bound the soil which moves. */
    public List<List<Point>> bounds() {
        double[] alongX = motion(0);
        double[] alongY = motion(1);
        double[] moved = new double[alongX.length];
        Arrays.setAll(moved, node -> Math.hypot(alongX[node], alongY[node]));
        return Contours.at(standing.mesh, moved, MOVING, t -> true);
    }

    public double[] shearStrain() {
        return standing.shearStrain(drift);
    }

    /** Where the slide comes nearest to a side of the section, if it reaches one. */
    public Optional<Point> atSide() {
        Triangles mesh = standing.mesh;
        DoubleSummaryStatistics extent = Arrays.stream(mesh.x).summaryStatistics();
        double[] vertical = motion(1);
        return IntStream.range(0, mesh.nodeCount())
                .filter(node ->
                        Math.min(mesh.x[node] - extent.getMin(), extent.getMax() - mesh.x[node]) < Linework.TOLERANCE)
                .filter(node -> Math.abs(vertical[node]) > MOVING)
                .mapToObj(mesh::node)
                .findFirst();
    }

    /** By triangle of the body, its share of the shearing. */
    public double[] need() {
        Triangles mesh = assembly.body.mesh;
        double[] need = new double[mesh.count()];
        for (int t : assembly.soils.active) {
            need[t] = mesh.area(t)
                    * IntStream.range(3 * t, 3 * t + 3)
                            .mapToDouble(point -> assembly.soils.shearStrain(point, drift))
                            .sum();
        }
        return need;
    }
}
