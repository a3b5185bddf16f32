package org.scarp.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Refusal;
import org.scarp.drawing.Traces;
import org.scarp.model.Element;
import org.scarp.model.Opening;
import org.scarp.model.OpeningShape;
import org.scarp.model.Outline;
import org.scarp.model.Reinforcement;
import org.scarp.model.Section;
import org.scarp.model.Stratum;
import org.scarp.model.Vertex;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Labels;
import org.scarp.slices.strata.Strata;

/** Moves, adds and deletes vertices. Strata that share a boundary change together, so that they stay joined. */
public final class VertexEdits {
    private VertexEdits() {}

    public static void move(Vertex vertex, Point target) {
        List<Vertex> companions = join(vertex);
        SeepageEdits.follow(companions, target);
        for (Vertex companion : companions) {
            companion.setX(target.x());
            companion.setY(target.y());
        }
    }

    /** Adds a vertex at the point of an outline that is nearest to a place, and returns it. */
    public static Vertex insert(Outline outline, Point place) {
        if (outline instanceof Reinforcement tie) {
            throw Refusal.invalidInput(Messages.TWO_ENDS_ONLY, Labels.element(tie));
        }
        if (outline instanceof Opening opening) {
            OpeningEdits.reshape(opening, OpeningShape.DRAWN);
        }
        List<Point> line =
                Traces.isPolygon(outline) ? Traces.closed(Elements.points(outline)) : Elements.points(outline);
        int end = IntStream.range(1, line.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> place.distanceTo(line.get(i - 1), line.get(i))))
                .orElseThrow(() -> Refusal.invalidInput(Messages.NEEDS_POINTS, 2));
        Point on = Snapping.onto(line.get(end - 1), line.get(end), place);
        Vertex vertex = Elements.vertex(on.x(), on.y());
        outline.getVertices().add(end, vertex);
        join(vertex);
        return vertex;
    }

    /** Gives an outline other vertices. Strata around it do not follow. */
    public static void replace(Outline outline, List<Point> points) {
        if (outline instanceof Opening opening) {
            OpeningEdits.reshape(opening, OpeningShape.DRAWN);
        }
        outline.getVertices().clear();
        outline.getVertices()
                .addAll(points.stream()
                        .map(point -> Elements.vertex(point.x(), point.y()))
                        .toList());
    }

    static void delete(Vertex vertex) {
        List<Vertex> companions = join(vertex);
        List<Point> neighbours = new ArrayList<>();
        for (Vertex companion : companions) {
            List<Vertex> ring = ((Outline) companion.eContainer()).getVertices();
            if (ring.size() <= (Traces.isPolygon((Outline) companion.eContainer()) ? 3 : 2)) {
                throw Refusal.invalidInput(Messages.LAST_VERTICES, Labels.element((Element) companion.eContainer()));
            }
            IntStream.of(-1, 1)
                    .mapToObj(step -> ring.get(Math.floorMod(ring.indexOf(companion) + step, ring.size())))
                    .filter(next ->
                            !companions.contains(next) && neighbours.stream().noneMatch(known -> isAt(next, known)))
                    .forEach(next -> neighbours.add(Elements.point(next)));
        }
        if (neighbours.size() > 2) {
            throw Refusal.invalidInput(Messages.JUNCTION);
        }
        if (vertex.eContainer() instanceof Stratum stratum) {
            SeepageEdits.straighten((Section) stratum.eContainer(), Elements.point(vertex));
        }
        companions.forEach(EcoreUtil::remove);
    }

    /**
     * The vertices that go with one, itself included. Where a boundary through it passes through another stratum's
     * vertex, the boundary first gets a vertex there.
     */
    private static List<Vertex> join(Vertex vertex) {
        if (!(vertex.eContainer() instanceof Stratum stratum)) {
            return List.of(vertex);
        }
        List<Stratum> strata = ((Section) stratum.eContainer()).getStrata();
        Point place = Elements.point(vertex);
        List<Point> corners = strata.stream()
                .flatMap(other -> Elements.points(other).stream())
                .toList();
        strata.forEach(other -> addJunctions(other, place, corners));
        return strata.stream()
                .flatMap(other -> other.getVertices().stream())
                .filter(other -> isAt(other, place))
                .toList();
    }

    private static void addJunctions(Stratum stratum, Point moving, List<Point> corners) {
        List<Vertex> ring = stratum.getVertices();
        for (int i = 0; i < ring.size(); i++) {
            Vertex start = ring.get(i);
            Vertex end = ring.get((i + 1) % ring.size());
            Point from = Elements.point(start);
            Point to = Elements.point(end);
            if (isOn(moving, from, to)) {
                // The nearest one is inserted; the next turn of the loop looks at the rest of the edge.
                int index = i + 1;
                corners.stream()
                        .filter(corner -> isOn(corner, from, to) && !isAt(start, corner) && !isAt(end, corner))
                        .min(Comparator.comparingDouble(from::distanceTo))
                        .ifPresent(corner -> ring.add(index, Elements.vertex(corner.x(), corner.y())));
            }
        }
    }

    private static boolean isOn(Point place, Point from, Point to) {
        return Snapping.isNear(place, from, to, Strata.TOLERANCE);
    }

    private static boolean isAt(Vertex vertex, Point place) {
        return Math.abs(vertex.getX() - place.x()) <= Strata.TOLERANCE
                && Elements.point(vertex).distanceTo(place) <= Strata.TOLERANCE;
    }
}
