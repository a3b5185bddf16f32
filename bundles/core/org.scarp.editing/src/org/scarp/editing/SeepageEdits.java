package org.scarp.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Refusal;
import org.scarp.drawing.Ticks;
import org.scarp.drawing.Traces;
import org.scarp.model.Cutoff;
import org.scarp.model.Element;
import org.scarp.model.HeadLine;
import org.scarp.model.MeshZone;
import org.scarp.model.Outline;
import org.scarp.model.ScarpFactory;
import org.scarp.model.Section;
import org.scarp.model.SeepageKind;
import org.scarp.model.SeepageLine;
import org.scarp.model.Stratum;
import org.scarp.model.Vertex;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Ground;
import org.scarp.slices.strata.Strata;

/** Adds seepage boundaries and mesh zones, and keeps the boundaries on the strata that they lie on. */
final class SeepageEdits {
    /** How many elements a new zone has across. */
    private static final int ELEMENTS_ACROSS = 12;

    private SeepageEdits() {}

    static Element head(Target target, List<Point> points) {
        HeadLine line = ScarpFactory.eINSTANCE.createHeadLine();
        List<Point> path = alongGround(points, target.ground());
        line.setHead(path.stream().mapToDouble(Point::y).max().orElseThrow());
        return add(target, line, path);
    }

    static Element flux(Target target, List<Point> points) {
        return add(target, ScarpFactory.eINSTANCE.createFluxLine(), alongGround(points, target.ground()));
    }

    static Element face(Target target, List<Point> points) {
        return add(target, ScarpFactory.eINSTANCE.createSeepageFace(), alongGround(points, target.ground()));
    }

    /** The first line of a section turns seepage on in the shown scenario, unless that has water of its own. */
    static Element add(Target target, SeepageLine line, List<Point> points) {
        if (target.scene().section().getSeepageLines().isEmpty()) {
            target.scenario()
                    .filter(scenario -> scenario.getWater().isEmpty()
                            && scenario.getWaterBefore().isEmpty()
                            && scenario.getSeepage() == SeepageKind.NONE)
                    .ifPresent(scenario -> scenario.setSeepage(SeepageKind.UNCONFINED));
        }
        VertexEdits.replace(line, points);
        return target.addNamed(line);
    }

    static Element zone(Target target, List<Point> given) {
        List<Point> points = given.get(0).equals(given.get(given.size() - 1)) ? given.subList(1, given.size()) : given;
        org.locationtech.jts.geom.LineString ring = Partition.line(Traces.closed(points));
        double area = org.locationtech.jts.algorithm.Area.ofRing(ring.getCoordinates());
        if (area < 1e-6 || !ring.isSimple()) {
            throw Refusal.invalidInput(Messages.NOT_A_POLYGON);
        }
        MeshZone zone = ScarpFactory.eINSTANCE.createMeshZone();
        zone.setSize(Snapping.millimetres(Math.max(0.01, Ticks.step(Math.sqrt(area) / ELEMENTS_ACROSS))));
        VertexEdits.replace(zone, points);
        return target.addNamed(zone);
    }

    /** The line, with the corners of the ground between each two points that lie on the ground or on a side. */
    static List<Point> alongGround(List<Point> points, Ground ground) {
        double lowest = Stream.concat(points.stream(), ground.points().stream())
                        .mapToDouble(Point::y)
                        .min()
                        .orElse(0)
                - 1;
        List<Point> rim = new ArrayList<>(ground.points());
        rim.add(0, new Point(ground.left(), lowest));
        rim.add(new Point(ground.right(), lowest));
        List<Point> path = new ArrayList<>(points.subList(0, 1));
        for (int i = 1; i < points.size(); i++) {
            int from = edgeAt(rim, points.get(i - 1));
            int to = edgeAt(rim, points.get(i));
            // From side to side, the base is meant.
            if (from > 0 && to > 0 && Math.abs(to - from) < rim.size() - 2) {
                for (int edge = from; edge != to; edge += Integer.signum(to - from)) {
                    Point corner = rim.get(to > from ? edge : edge - 1);
                    if (!isAt(corner, points.get(i - 1)) && !isAt(corner, points.get(i))) {
                        path.add(corner);
                    }
                }
            }
            path.add(points.get(i));
        }
        return path;
    }

    /** Before a corner of strata moves, takes along the vertices that lie on it or on its edges. */
    static void follow(List<Vertex> corner, Point target) {
        if (!(corner.get(0).eContainer() instanceof Stratum stratum)) {
            return;
        }
        Point place = Elements.point(corner.get(0));
        List<Point> neighbours = corner.stream()
                .flatMap(vertex -> {
                    List<Vertex> ring = ((Outline) vertex.eContainer()).getVertices();
                    return IntStream.of(-1, 1)
                            .mapToObj(step ->
                                    Elements.point(ring.get(Math.floorMod(ring.indexOf(vertex) + step, ring.size()))));
                })
                .toList();
        for (SeepageLine line : ((Section) stratum.eContainer()).getSeepageLines()) {
            int edge = edgeAt(Elements.points(line), place);
            if (edge > 0
                    && !(line instanceof Cutoff)
                    && Elements.points(line).stream().noneMatch(point -> isAt(point, place))) {
                line.getVertices().add(edge, Elements.vertex(place.x(), place.y()));
            }
            for (Vertex vertex : line.getVertices()) {
                Point at = Elements.point(vertex);
                Point next = isAt(at, place)
                        ? target
                        : neighbours.stream()
                                .filter(fixed ->
                                        !isAt(at, fixed) && Snapping.isNear(at, fixed, place, Strata.TOLERANCE))
                                .findFirst()
                                .map(fixed -> onMovedEdge(at, fixed, place, target, line instanceof HeadLine))
                                .orElse(at);
                vertex.setX(next.x());
                vertex.setY(next.y());
            }
        }
    }

    /** Before a corner of strata is deleted, drops the bends that lines make at it. */
    static void straighten(Section section, Point corner) {
        for (SeepageLine line : section.getSeepageLines()) {
            for (int i = line.getVertices().size() - 2; i > 0; i--) {
                if (isAt(Elements.point(line.getVertices().get(i)), corner)) {
                    line.getVertices().remove(i);
                }
            }
        }
    }

    /** A shore keeps its level and any other point its x, if the edge still reaches there. */
    private static Point onMovedEdge(Point at, Point fixed, Point old, Point moved, boolean keepLevel) {
        double kept = keepLevel
                ? (at.y() - fixed.y()) / (moved.y() - fixed.y())
                : (at.x() - fixed.x()) / (moved.x() - fixed.x());
        double share = kept > 0.001 && kept < 1 ? kept : fixed.distanceTo(at) / fixed.distanceTo(old);
        return new Point(
                Snapping.millimetres(fixed.x() + share * (moved.x() - fixed.x())),
                Snapping.millimetres(fixed.y() + share * (moved.y() - fixed.y())));
    }

    /** The index of the end of the edge that holds a place, or 0. An inner edge comes before the first and last. */
    private static int edgeAt(List<Point> line, Point place) {
        return IntStream.concat(IntStream.range(2, line.size()), IntStream.range(1, Math.min(2, line.size())))
                .filter(i -> Snapping.isNear(place, line.get(i - 1), line.get(i), Strata.TOLERANCE))
                .findFirst()
                .orElse(0);
    }

    private static boolean isAt(Point one, Point other) {
        return one.distanceTo(other) <= Strata.TOLERANCE;
    }
}
