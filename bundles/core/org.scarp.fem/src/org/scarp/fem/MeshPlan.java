package org.scarp.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.elements.Meshing;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Refusal;
import org.scarp.api.section.Region;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.Seepage;
import org.scarp.api.section.SizedZone;
import org.scarp.api.section.SurfaceLoad;
import org.scarp.api.section.Tie;
import org.scarp.fem.flow.Phreatic;
import org.scarp.fem.mesh.Area;
import org.scarp.fem.mesh.Linework;
import org.scarp.fem.mesh.Sizes;
import org.scarp.fem.mesh.Triangles;
import org.scarp.fem.mesh.Verticals;
import org.scarp.fem.solid.Body;

/**
 * What a mesh follows, and how fine it starts.
 *
 * @param size the side of its triangles away from anything small
 * @param most the most triangles that it may have
 */
record MeshPlan(Linework linework, Sizes sizes, double size, int most) {
    private static final int FLOW_TRIANGLES = 2000;
    private static final int MOST_FOR_FLOW = 400_000;
    private static final int STRESS_TRIANGLES = 500;
    private static final int MOST_FOR_STRESS = 40_000;
    /** How many triangles at least span the height of a slope. */
    private static final int ON_FACE = 8;
    /** Of the bends of a boundary by more than this many degrees, the sharpest few get a finer mesh. */
    private static final double BEND = 10;

    private static final int MOST_BENDS = 6;

    /** Finer where a boundary ends or bends, as at a toe, where gradients are singular. */
    static MeshPlan forFlow(SectionSnapshot section, Meshing meshing) {
        Seepage seepage = section.seepage().orElseThrow();
        List<List<Point>> lines = new ArrayList<>();
        List<Point> ends = new ArrayList<>();
        for (Seepage.Boundary boundary : seepage.boundaries()) {
            lines.add(boundary.line());
            ends.addAll(List.of(
                    boundary.line().get(0), boundary.line().get(boundary.line().size() - 1)));
            ends.addAll(bends(boundary.line()));
            if (boundary.condition() instanceof Seepage.Head head && head.openWater()) {
                List<Point> shores = DoubleStream.of(0, seepage.time().orElse(0))
                        .mapToObj(time -> Phreatic.shores(boundary.line(), head.at(time)))
                        .flatMap(List::stream)
                        .toList();
                ends.addAll(shores);
                shores.forEach(shore -> lines.add(mark(shore)));
            }
        }
        MeshPlan plan = of(List.of(section), lines, meshing, FLOW_TRIANGLES, MOST_FOR_FLOW);
        Sizes sizes = plan.sizes;
        for (Point end : new LinkedHashSet<>(ends)) {
            sizes = sizes.around(List.of(end), plan.size / 4);
        }
        return new MeshPlan(plan.linework, sizes, plan.size, plan.most);
    }

    /**
     * Finer along structures and at the edges of loads, and, unless a size is given, on the faces of slopes.
     *
     * @param zone where loads and faces count
     */
    static MeshPlan forStress(List<SectionSnapshot> stages, Meshing meshing, Predicate<Point> zone) {
        SectionSnapshot last = stages.get(stages.size() - 1);
        Verticals verticals = new Verticals(last.regions());
        List<List<Point>> structures = Stream.concat(
                        last.supports().stream().map(support -> Body.axis(support, stages)),
                        last.ties().stream().map(tie -> List.of(tie.head(), tie.tail())))
                .toList();
        List<List<Point>> lines = new ArrayList<>(structures);
        last.contacts().forEach(contact -> lines.add(contact.line().points()));
        for (Tie tie : last.ties()) {
            double share = tie.bondLength() / tie.head().distanceTo(tie.tail());
            if (share < 1) {
                lines.add(mark(new Point(
                        tie.tail().x() + share * (tie.head().x() - tie.tail().x()),
                        tie.tail().y() + share * (tie.head().y() - tie.tail().y()))));
            }
        }
        Map<Point, Double> widths = new LinkedHashMap<>();
        for (SurfaceLoad load : last.loads()) {
            double[] edges = load instanceof SurfaceLoad.Strip strip
                    ? new double[] {strip.x1(), strip.x2()}
                    : new double[] {((SurfaceLoad.Line) load).x()};
            Arrays.stream(edges)
                    .filter(x -> Double.isFinite(verticals.highestGround(x)))
                    .forEach(x -> widths.put(
                            new Point(x, verticals.highestGround(x)),
                            edges.length == 2 ? edges[1] - edges[0] : Double.MAX_VALUE));
        }
        widths.keySet().forEach(edge -> lines.add(mark(edge)));
        MeshPlan plan = of(stages, lines, meshing, STRESS_TRIANGLES, MOST_FOR_STRESS);
        Sizes sizes = plan.sizes;
        List<List<Point>> faces = verticals.faces().stream()
                .filter(face -> meshing.size().isEmpty()
                        && zone.test(new Point(
                                (face.get(0).x() + face.get(1).x()) / 2,
                                (face.get(0).y() + face.get(1).y()) / 2)))
                .toList();
        for (List<Point> face : faces) {
            sizes = sizes.around(
                    face,
                    Math.max(
                            plan.size / 16,
                            Math.abs(face.get(0).y() - face.get(1).y()) / ON_FACE));
        }
        for (List<Point> line : structures) {
            sizes = sizes.around(line, Math.min(plan.size / 2, line.get(0).distanceTo(line.get(1)) / 4));
        }
        for (Map.Entry<Point, Double> edge : widths.entrySet()) {
            if (zone.test(edge.getKey())) {
                sizes = sizes.around(List.of(edge.getKey()), Math.min(plan.size / 2, edge.getValue() / 6));
            }
        }
        return new MeshPlan(plan.linework, sizes, plan.size, plan.most);
    }

    private static List<Point> bends(List<Point> line) {
        IntToDoubleFunction heading = i -> Math.toDegrees(Math.atan2(
                line.get(i + 1).y() - line.get(i).y(),
                line.get(i + 1).x() - line.get(i).x()));
        ToDoubleFunction<Integer> turn =
                i -> Math.abs(Math.IEEEremainder(heading.applyAsDouble(i) - heading.applyAsDouble(i - 1), 360));
        return IntStream.range(1, line.size() - 1)
                .boxed()
                .filter(i -> turn.applyAsDouble(i) > BEND)
                .sorted(Comparator.comparingDouble(turn).reversed())
                .limit(MOST_BENDS)
                .map(line::get)
                .toList();
    }

    /** A line of no length, which puts a node on the line that it touches. */
    private static List<Point> mark(Point point) {
        return List.of(point, new Point(point.x(), point.y() + Linework.TOLERANCE / 10));
    }

    private static MeshPlan of(
            List<SectionSnapshot> stages, List<List<Point>> lines, Meshing meshing, int wanted, int most) {
        Linework linework = new Linework(
                stages.stream()
                        .flatMap(stage -> stage.regions().stream())
                        .map(Region::outline)
                        .distinct()
                        .toList(),
                lines);
        double area = stages.stream()
                .mapToDouble(stage -> stage.regions().stream()
                        .mapToDouble(region -> new Area(region.outline()).size())
                        .sum())
                .max()
                .orElseThrow();
        double size = meshing.size().orElse(Math.sqrt(area / wanted / Triangles.UNIT_AREA));
        List<SizedZone> zones = stages.get(0).meshZones();
        double estimate = (area / (size * size)
                        + zones.stream()
                                .mapToDouble(zone ->
                                        Math.min(area, new Area(zone.outline()).size()) / (zone.size() * zone.size()))
                                .sum())
                / Triangles.UNIT_AREA;
        if (estimate > most) {
            throw Refusal.invalidInput(Messages.TOO_FINE, Math.round(estimate), most);
        }
        return new MeshPlan(linework, Sizes.of(size, zones), size, most);
    }
}
