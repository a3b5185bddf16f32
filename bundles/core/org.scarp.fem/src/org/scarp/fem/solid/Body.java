package org.scarp.fem.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.section.Region;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.Support;
import org.scarp.fem.mesh.Area;
import org.scarp.fem.mesh.Groups;
import org.scarp.fem.mesh.Linework;
import org.scarp.fem.mesh.Triangles;
import org.scarp.fem.mesh.Verticals;

/** The six-node mesh of all stages of a section, with its nodes, supports and members. */
public final class Body {
    /** A node that is fixed, for what links to the base. */
    static final int EARTH = 0;

    /** The triangles before any was parted from its neighbour. */
    public final Triangles mesh;

    public final List<SectionSnapshot> stages;

    /** By stage and triangle, the index of its region, or −1. */
    final int[][] region;

    /** Six for each triangle: its corners, then the middles of its sides. */
    final int[] nodes;

    /** The sides along which the soil is parted by an interface. */
    final BitSet parted = new BitSet();

    final BitSet fixed = new BitSet();
    /** The triangles that stand on the base. */
    final BitSet grounded = new BitSet();

    final List<Point> points = new ArrayList<>(List.of(new Point(0, 0)));
    final Structures structures;

    /** The last stage is the one analysed. */
    public Body(List<SectionSnapshot> stages, Triangles mesh) {
        this.stages = stages;
        this.mesh = mesh;
        region = stages.stream()
                .map(stage -> Area.regionsOf(mesh, stage.regions()))
                .toArray(int[][]::new);
        last().contacts()
                .forEach(contact ->
                        Arrays.stream(mesh.sidesOn(contact.line().points())).forEach(parted::set));
        for (Support support : last().supports()) {
            if (support.beam().orElseThrow().frictionRatio().isPresent()) {
                Arrays.stream(mesh.sidesOn(axis(support, stages))).forEach(parted::set);
            }
        }
        Triangles split = mesh.split(parted::get);
        IntStream.range(0, split.nodeCount()).forEach(node -> points.add(split.node(node)));
        nodes = new int[6 * mesh.count()];
        for (int side = 0; side < mesh.corner.length; side++) {
            int twin = mesh.twin[side];
            nodes[6 * (side / 3) + side % 3] = 1 + split.corner[side];
            nodes[6 * (side / 3) + 3 + side % 3] =
                    twin >= 0 && twin < side && !parted.get(side) ? nodesOf(twin)[1] : addNode(mesh.along(side, 0.5));
        }
        structures = new Structures(this);
        fixOutline();
    }

    /** A pile row or wall from its foot up, as far as there is ever soil. */
    public static List<Point> axis(Support support, List<SectionSnapshot> stages) {
        double ground = stages.stream()
                .mapToDouble(stage -> new Verticals(stage.regions()).highestGround(support.x()))
                .max()
                .orElseThrow();
        return List.of(
                new Point(support.x(), support.bottom()),
                new Point(
                        support.x(),
                        Math.max(
                                support.bottom(), Math.min(ground, support.top().orElse(ground)))));
    }

    public SectionSnapshot last() {
        return stages.get(stages.size() - 1);
    }

    int addNode(Point point) {
        points.add(point);
        return points.size() - 1;
    }

    /** The nodes at the start, middle and end of a side. */
    int[] nodesOf(int side) {
        int first = 6 * (side / 3);
        return new int[] {nodes[first + side % 3], nodes[first + 3 + side % 3], nodes[first + (side + 1) % 3]};
    }

    boolean isThere(int t, int stage) {
        return region[stage][t] >= 0;
    }

    Region regionOf(int t, int stage) {
        return stages.get(stage).regions().get(region[stage][t]);
    }

    /** Whether a triangle has other soil than in the stage before, and so starts without stress. */
    boolean isNew(int t, int stage) {
        return stage == 0
                || !isThere(t, stage - 1)
                || !regionOf(t, stage - 1).id().equals(regionOf(t, stage).id());
    }

    /** The base is fixed, unless a contact runs along it, and the two sides are on rollers. */
    private void fixOutline() {
        fixed.set(3 * EARTH, 3 * EARTH + 3);
        Verticals all = new Verticals(
                stages.stream().flatMap(stage -> stage.regions().stream()).toList());
        DoubleSummaryStatistics extent = Arrays.stream(mesh.x).summaryStatistics();
        for (int side = 0; side < mesh.corner.length; side++) {
            if (mesh.twin[side] >= 0) {
                continue;
            }
            double from = mesh.x[mesh.corner[side]];
            double to = mesh.x[mesh.end(side)];
            boolean roller = Math.max(from, to) < extent.getMin() + Linework.TOLERANCE
                    || Math.min(from, to) > extent.getMax() - Linework.TOLERANCE;
            Point middle = mesh.along(side, 0.5);
            boolean base = !roller
                    && (Math.abs(to - from) > Linework.TOLERANCE / 10
                            ? to > from
                            : all.ground(middle.x() + Math.signum(mesh.dy(side)) * Linework.TOLERANCE)
                                    > middle.y() + mesh.length(side) / 4);
            grounded.set(side / 3, grounded.get(side / 3) || base);
            for (int node : nodesOf(side)) {
                if (roller || base && !parted.get(side)) {
                    fixed.set(3 * node, 3 * node + (roller ? 1 : 2));
                }
            }
        }
    }

    /** @throws Refusal if in some stage a part of the soil hangs free of the base */
    void requireSupport(int stage) {
        Groups parts = new Groups(mesh.count());
        for (int side = 0; side < mesh.corner.length; side++) {
            if (mesh.twin[side] >= 0 && isThere(side / 3, stage) && isThere(mesh.twin[side] / 3, stage)) {
                parts.join(side / 3, mesh.twin[side] / 3);
            }
        }
        BitSet held = new BitSet();
        grounded.stream().forEach(t -> held.set(parts.of(t)));
        for (int t = 0; t < mesh.count(); t++) {
            if (isThere(t, stage) && !held.get(parts.of(t))) {
                Region loose = regionOf(t, stage);
                throw Refusal.invalidInput(Finding.error(Messages.UNSUPPORTED, loose.name(), mesh.centre(t))
                        .about(loose.id())
                        .at(mesh.centre(t)));
            }
        }
    }
}
