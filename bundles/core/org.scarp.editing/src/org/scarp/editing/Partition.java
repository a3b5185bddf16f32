package org.scarp.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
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
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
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
    private static final GeometryFactory FACTORY = new GeometryFactory();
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
        for (Polygon polygon : polygonize(lines)) {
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
                : Optional.of(FACTORY.createPolygon(coordinates(Traces.closed(ring))))
                        .filter(Polygon::isValid);
    }

    static LineString line(List<Point> points) {
        return FACTORY.createLineString(coordinates(points));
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
                    : withoutHoles(OverlayNGRobust.union(own))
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

    private static List<Polygon> polygonize(List<List<Point>> lines) {
        SnappingNoder noder = new SnappingNoder(Strata.TOLERANCE);
        noder.computeNodes(lines.stream()
                .filter(line -> line.size() > 1)
                .map(line -> new NodedSegmentString(coordinates(line), null))
                .toList());
        // A boundary that two strata share must reach the polygonizer once.
        Set<LineSegment> segments = new LinkedHashSet<>();
        for (Object noded : noder.getNodedSubstrings()) {
            SegmentString piece = (SegmentString) noded;
            for (int i = 1; i < piece.size(); i++) {
                LineSegment segment = new LineSegment(piece.getCoordinate(i - 1), piece.getCoordinate(i));
                segment.normalize();
                segments.add(segment);
            }
        }
        Polygonizer polygonizer = new Polygonizer();
        segments.stream()
                .filter(segment -> segment.getLength() > 0)
                .forEach(segment -> polygonizer.add((Geometry) segment.toGeometry(FACTORY)));
        return parts(polygonizer.getGeometry()).toList();
    }

    private static Stream<Polygon> parts(Geometry geometry) {
        return IntStream.range(0, geometry.getNumGeometries())
                .mapToObj(geometry::getGeometryN)
                .filter(part -> part instanceof Polygon && !part.isEmpty())
                // In the normal form, since the vertex at which JTS starts a ring differs from run to run.
                .map(part -> (Polygon) part.norm());
    }

    /** The model has no holes, so a polygon is cut in two on a vertical through each. */
    private static Stream<Polygon> withoutHoles(Geometry geometry) {
        return parts(geometry).flatMap(polygon -> {
            if (polygon.getNumInteriorRing() == 0) {
                return Stream.of(polygon);
            }
            Envelope hole = polygon.getInteriorRingN(0).getEnvelopeInternal();
            double middle = hole.centre().x;
            double x = Stream.of(polygon.getInteriorRingN(0).getCoordinates())
                    .map(corner -> corner.x)
                    .filter(corner -> Math.abs(corner - middle) < hole.getWidth() / 4)
                    .findFirst()
                    .orElse(middle);
            Envelope all = polygon.getEnvelopeInternal();
            return Stream.of(all.getMinX() - 1, all.getMaxX() + 1)
                    .map(side -> FACTORY.toGeometry(new Envelope(side, x, all.getMinY() - 1, all.getMaxY() + 1)))
                    .flatMap(half -> withoutHoles(OverlayNGRobust.overlay(polygon, half, OverlayNG.INTERSECTION)));
        });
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

    private static Coordinate[] coordinates(List<Point> points) {
        return points.stream()
                .map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new);
    }
}
