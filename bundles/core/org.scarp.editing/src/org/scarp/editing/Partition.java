package org.scarp.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Refusal;
import org.scarp.drawing.Traces;
import org.scarp.model.ScarpFactory;
import org.scarp.model.Stratum;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Labels;
import org.scarp.slices.strata.Strata;

/** The faces into which strata and some lines cut the plane. Giving faces to other strata redraws those strata. */
final class Partition {

    /** A new corner this close to the line between its neighbours, in metres, is no corner. */
    private static final double STRAIGHT = 1e-6;

    private final Target target;
    private final List<Face> faces = new ArrayList<>();
    private final Set<Point> given = new HashSet<>();
    private final NavigableSet<Double> givenXs = new TreeSet<>();
    private final NavigableSet<Double> givenYs = new TreeSet<>();

    /** A face, with the stratum that it is part of. */
    static final class Face {
        final Polygon polygon;
        final Point inside;
        final Optional<Stratum> before;
        Optional<Stratum> after;

        private Face(Polygon polygon, Point inside, Optional<Stratum> owner) {
            this.polygon = polygon;
            this.inside = inside;
            before = owner;
            after = owner;
        }

        /** The length of the boundary that it shares with another. */
        double contact(Face other) {
            return polygon.getEnvelopeInternal().intersects(other.polygon.getEnvelopeInternal())
                    ? OverlayNGRobust.overlay(
                                    polygon.getBoundary(), other.polygon.getBoundary(), OverlayNG.INTERSECTION)
                            .getLength()
                    : 0;
        }
    }

    /** Only the corners of the strata and of {@code drawn} are kept where a boundary runs straight through them. */
    Partition(Target target, List<Point> drawn, List<List<Point>> helpers) {
        this.target = target;
        Map<Stratum, IndexedPointInAreaLocator> areas = new LinkedHashMap<>();
        List<List<Point>> lines = new ArrayList<>();
        for (Stratum stratum : target.scene().strata()) {
            List<Point> ring = Elements.points(stratum);
            areas.put(
                    stratum,
                    new IndexedPointInAreaLocator(polygon(ring)
                            .orElseThrow(() -> Refusal.invalidInput(Messages.MEND_FIRST, Labels.element(stratum)))));
            lines.add(Traces.closed(ring));
        }
        lines.add(drawn);
        lines.forEach(given::addAll);
        given.forEach(point -> {
            givenXs.add(point.x());
            givenYs.add(point.y());
        });
        lines.addAll(helpers);
        for (Polygon polygon : Polygons.enclosedBy(Polygons.node(lines, Strata.TOLERANCE))) {
            Coordinate inside = polygon.getInteriorPoint().getCoordinate();
            faces.add(new Face(
                    polygon,
                    new Point(inside.x, inside.y),
                    areas.entrySet().stream()
                            .filter(area -> area.getValue().locate(inside) != Location.EXTERIOR)
                            .map(Map.Entry::getKey)
                            .findFirst()));
        }
    }

    /** Empty unless the points make a simple polygon. */
    static Optional<Polygon> polygon(List<Point> ring) {
        return Set.copyOf(ring).size() < 3
                ? Optional.empty()
                : Optional.of(Polygons.FACTORY.createPolygon(Polygons.coordinates(Traces.closed(ring))))
                        .filter(Polygon::isValid);
    }

    static LineString line(List<Point> points) {
        return Polygons.FACTORY.createLineString(Polygons.coordinates(points));
    }

    List<Face> faces() {
        return faces;
    }

    /** Of the faces that pass a test, the one that shares most boundary with a face. */
    Optional<Face> neighbour(Face face, Predicate<Face> test) {
        return faces.stream()
                .filter(other -> other != face && test.test(other))
                .map(other -> Map.entry(other, face.contact(other)))
                .filter(contact -> contact.getValue() > 0)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /** A new stratum without vertices, in the stages and under the water lines of another. */
    Stratum addLike(Stratum model) {
        Stratum stratum = ScarpFactory.eINSTANCE.createStratum();
        stratum.setMaterial(model.getMaterial());
        stratum.setAddedIn(model.getAddedIn());
        stratum.setRemovedIn(model.getRemovedIn());
        target.add(stratum);
        target.scene().section().getWaterLines().stream()
                .filter(line -> line.getStrata().contains(model))
                .forEach(line -> line.getStrata().add(stratum));
        return stratum;
    }

    /** Redraws the strata that gained or lost faces. One that falls apart, or would have a hole, becomes several. */
    void apply() {
        List<Stratum> changed = faces.stream()
                .filter(face -> !face.before.equals(face.after))
                .flatMap(face -> Stream.concat(face.before.stream(), face.after.stream()))
                .distinct()
                .toList();
        for (Stratum stratum : changed) {
            List<Geometry> own = faces.stream()
                    .filter(face -> face.after.equals(Optional.of(stratum)))
                    .<Geometry>map(face -> face.polygon)
                    .toList();
            List<Polygon> pieces = own.isEmpty()
                    ? List.of()
                    : Polygons.withoutHoles(OverlayNGRobust.union(own))
                            .sorted(Comparator.comparingDouble(Polygon::getArea).reversed())
                            .toList();
            for (int i = 0; i < pieces.size(); i++) {
                VertexEdits.replace(i == 0 ? stratum : addLike(stratum), corners(pieces.get(i)));
            }
            if (pieces.isEmpty()) {
                Removal.detach(target.project(), stratum);
            }
        }
    }

    private List<Point> corners(Polygon polygon) {
        List<Point> ring = Stream.of(polygon.getExteriorRing().getCoordinates())
                .skip(1)
                .map(corner -> new Point(corner.x, corner.y))
                .toList();
        return IntStream.range(0, ring.size())
                .filter(i -> given.contains(ring.get(i))
                        || ring.get(i)
                                        .distanceTo(
                                                ring.get(Math.floorMod(i - 1, ring.size())),
                                                ring.get((i + 1) % ring.size()))
                                > STRAIGHT)
                .mapToObj(i -> new Point(
                        tidy(ring.get(i).x(), givenXs), tidy(ring.get(i).y(), givenYs)))
                .toList();
    }

    /** A coordinate that was given stays as it is, and a computed one is rounded to millimetres. */
    private static double tidy(double value, NavigableSet<Double> known) {
        Double near = known.ceiling(value - STRAIGHT);
        return known.contains(value)
                ? value
                : near != null && near <= value + STRAIGHT ? near : Snapping.millimetres(value);
    }
}
