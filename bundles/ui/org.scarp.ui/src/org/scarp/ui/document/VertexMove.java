package org.scarp.ui.document;

import java.util.Comparator;
import java.util.List;
import org.scarp.api.geometry.Point;
import org.scarp.model.Section;
import org.scarp.model.Stratum;
import org.scarp.model.Vertex;
import org.scarp.model.support.Elements;
import org.scarp.slices.strata.Strata;

/**
 * Moves a vertex. That of a stratum takes along every vertex at the same place, so that strata stay joined; where a
 * boundary that will move passes through another stratum's vertex, it first gets a vertex there.
 */
public final class VertexMove {
    private VertexMove() {}

    /** The vertices that go with one, itself included. */
    public static List<Vertex> companions(Vertex vertex) {
        if (!(vertex.eContainer() instanceof Stratum stratum)) {
            return List.of(vertex);
        }
        return Elements.all(stratum.eContainer(), Vertex.class).stream()
                .filter(other -> isAt(other, Elements.point(vertex)))
                .toList();
    }

    /** Changes the model; call it inside a {@link Change}. */
    public static void apply(Vertex vertex, Point target) {
        if (vertex.eContainer() instanceof Stratum stratum) {
            List<Stratum> strata = ((Section) stratum.eContainer()).getStrata();
            List<Point> corners = strata.stream()
                    .flatMap(other -> Elements.points(other).stream())
                    .toList();
            strata.forEach(other -> addJunctions(other, Elements.point(vertex), corners));
        }
        for (Vertex companion : companions(vertex)) {
            companion.setX(target.x());
            companion.setY(target.y());
        }
    }

    private static void addJunctions(Stratum stratum, Point moving, List<Point> corners) {
        List<Vertex> ring = stratum.getVertices();
        for (int i = 0; i < ring.size(); i++) {
            Vertex start = ring.get(i);
            Vertex end = ring.get((i + 1) % ring.size());
            Point from = Elements.point(start);
            Point to = Elements.point(end);
            if (moving.distanceTo(from, to) <= Strata.TOLERANCE) {
                // The nearest one is inserted; the next turn of the loop looks at the rest of the edge.
                int index = i + 1;
                corners.stream()
                        .filter(corner -> corner.distanceTo(from, to) <= Strata.TOLERANCE
                                && !isAt(start, corner)
                                && !isAt(end, corner))
                        .min(Comparator.comparingDouble(from::distanceTo))
                        .ifPresent(corner -> ring.add(index, Elements.vertex(corner.x(), corner.y())));
            }
        }
    }

    private static boolean isAt(Vertex vertex, Point place) {
        return Elements.point(vertex).distanceTo(place) <= Strata.TOLERANCE;
    }
}
