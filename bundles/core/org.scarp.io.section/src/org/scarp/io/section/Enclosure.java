package org.scarp.io.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.editing.Polygons;
import org.scarp.io.dxf.Trace;

/** Finds the faces of the ground: closes open lines with sides and a bottom, and drops what lies outside. */
final class Enclosure {
    /** The least depth of a section below its lowest line, in metres, as in the editor. */
    private static final double LEAST_DEPTH = 5;

    /** Without a ground, the sides are sought within this share of the width from each end. */
    private static final double MARGIN = 0.1;

    private static final int MOST_TOLD = 5;

    private final List<Trace> ground;
    private final List<Trace> lines;
    private final Sides groundSides;
    private final Mapping mapping;
    private final double tolerance;
    private final Consumer<Finding> notes;

    Enclosure(List<Trace> ground, List<Trace> strata, Mapping mapping, Consumer<Finding> notes) {
        this.ground = ground;
        lines = new ArrayList<>(ground);
        lines.addAll(strata);
        groundSides = Sides.of(ground);
        this.mapping = mapping;
        tolerance = mapping.tolerance();
        this.notes = notes;
    }

    /**
     * The joined lines, with only those faces that make the section.
     *
     * @throws Refusal if the ground is broken, or nothing is enclosed
     */
    Network section() {
        refuseGap();
        Network network = Network.of(lines, tolerance);
        Envelope span = ground.isEmpty() ? Sides.of(lines).box() : groundSides.box();
        if (mapping.bottom().isPresent() || isOpen(network, span)) {
            network = framed(network, span);
        }
        refuseLooseGround(network);
        List<Polygon> below =
                network.faces().stream().filter(this::isBelowGround).toList();
        Polygon whole = (below.isEmpty()
                        ? Stream.<Polygon>empty()
                        : Polygons.parts(OverlayNGRobust.union(List.<Geometry>copyOf(below))))
                .max(Comparator.comparingDouble(Polygon::getArea))
                .orElseThrow(() -> Refusal.invalidInput(Messages.NO_REGIONS, tolerance));
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(whole);
        Predicate<Coordinate> inside = place -> locator.locate(place) != Location.EXTERIOR;
        Map<Boolean, List<Polygon>> parted = network.faces().stream()
                .collect(Collectors.partitioningBy(
                        face -> inside.test(face.getInteriorPoint().getCoordinate())));
        List<Polygon> apart = parted.getOrDefault(false, List.of());
        if (!apart.isEmpty()) {
            Point first = Sides.point(apart.get(0).getInteriorPoint().getCoordinate());
            notes.accept(Finding.warning(Messages.APART, apart.size(), first).at(first));
        }
        tellLoose(network, inside);
        return new Network(network.lines(), parted.getOrDefault(true, List.of()), network.loose(), network.ends());
    }

    /** Lines close a section themselves if their faces span it, or span most of it between two upright sides. */
    private boolean isOpen(Network network, Envelope span) {
        List<Polygon> faces =
                network.faces().stream().filter(this::isBelowGround).toList();
        Envelope box = Network.box(faces);
        boolean walled = DoubleStream.of(box.getMinX(), box.getMaxX())
                .allMatch(x -> faces.stream()
                        .flatMap(face -> Sides.around(face).stream())
                        .anyMatch(
                                side -> Math.abs(side.p0.x - x) <= tolerance && Math.abs(side.p1.x - x) <= tolerance));
        double covered = box.intersection(new Envelope(span.getMinX(), span.getMaxX(), box.getMinY(), box.getMaxY()))
                .getWidth();
        return faces.isEmpty()
                || covered < span.getWidth() - 2 * tolerance && !(walled && covered > span.getWidth() / 2);
    }

    private Network framed(Network open, Envelope span) {
        Envelope all = Sides.of(lines).box();
        double floor = mapping.bottom().orElse(Math.floor(all.getMinY() - Math.max(LEAST_DEPTH, span.getHeight())));
        Point left = corner(open, span, span.getMinX());
        Point right = corner(open, span, span.getMaxX());
        double lowest = ground.isEmpty() ? Math.min(left.y(), right.y()) : span.getMinY();
        if (floor >= lowest) {
            throw Refusal.invalidInput(Messages.HIGH_BOTTOM, floor, lowest);
        }
        List<Trace> closed = new ArrayList<>(lines);
        closed.add(new Trace(
                "", List.of(List.of(left, new Point(left.x(), floor), new Point(right.x(), floor), right)), false));
        Network network = Network.of(closed, tolerance);
        if (network.faces().size() <= open.faces().size() && !open.faces().isEmpty()) {
            return open;
        }

        notes.accept(Finding.note(Messages.FRAMED, floor));
        return network;
    }

    /** Where a side starts: at the end of the ground, or without one at the highest free end near that side. */
    private Point corner(Network network, Envelope span, double x) {
        Comparator<Point> higher = Comparator.comparingDouble(Point::y);
        return network.ends().stream()
                .map(Sides::point)
                .filter(end -> ground.isEmpty() && Math.abs(end.x() - x) <= MARGIN * span.getWidth())
                .max(higher)
                .orElseGet(() -> (ground.isEmpty() ? lines : ground)
                        .stream()
                                .flatMap(trace -> trace.lines().stream())
                                .flatMap(List::stream)
                                .filter(point -> Math.abs(point.x() - x) <= tolerance)
                                .max(higher)
                                .orElseThrow());
    }

    private boolean isBelowGround(Polygon face) {
        Coordinate inside = face.getInteriorPoint().getCoordinate();
        if (mapping.bottom().isPresent() && inside.y < mapping.bottom().getAsDouble()) {
            return false;
        }
        return ground.isEmpty()
                || inside.x >= groundSides.box().getMinX()
                        && inside.x <= groundSides.box().getMaxX()
                        && inside.y <= groundSides.topAt(inside.x, 0)
                        && Stream.of(face.getExteriorRing().getCoordinates())
                                .filter(corner -> corner.x >= groundSides.box().getMinX()
                                                && corner.x <= groundSides.box().getMaxX()
                                        || corner.y > groundSides.box().getMaxY())
                                .allMatch(corner ->
                                        corner.y <= groundSides.topAt(corner.x, 2 * tolerance) + 2 * tolerance);
    }

    private void refuseGap() {
        List<List<Point>> pieces = ground.stream()
                .flatMap(trace -> trace.lines().stream())
                .map(line -> line.stream()
                        .sorted(Comparator.comparingDouble(Point::x))
                        .toList())
                .sorted(Comparator.comparingDouble(line -> line.get(0).x()))
                .toList();
        Optional<Point> reached = Optional.empty();
        for (List<Point> piece : pieces) {
            if (reached.isPresent() && piece.get(0).x() > reached.get().x() + tolerance) {
                throw gap(reached.get());
            }
            Point last = piece.get(piece.size() - 1);
            reached = reached.filter(before -> before.x() > last.x()).or(() -> Optional.of(last));
        }
    }

    /** A step in the ground leaves the top stratum open, and the section would end at the next line down. */
    private void refuseLooseGround(Network network) {
        double loose = network.loose().stream()
                .filter(side -> !groundSides.near(side.midPoint(), tolerance).isEmpty())
                .mapToDouble(side -> Math.abs(side.p1.x - side.p0.x))
                .sum();
        Envelope span = groundSides.box();
        network.ends().stream()
                .filter(end -> loose > span.getWidth() / 2
                        && !groundSides.near(end, tolerance).isEmpty())
                .min(Comparator.comparingDouble(end -> Math.abs(end.x - span.centre().x)))
                .ifPresent(end -> {
                    throw gap(Sides.point(end));
                });
    }

    private Refusal gap(Point place) {
        return Refusal.invalidInput(
                Finding.error(Messages.GROUND_GAP, place, tolerance).at(place));
    }

    /** The distance from an end to the nearest side that is not of its own line, whose sides each join a nearer one. */
    private static double gap(Coordinate end, List<Sides.Side> nearestFirst) {
        Set<Coordinate> own = new HashSet<>();
        for (Sides.Side side : nearestFirst) {
            LineSegment segment = side.segment();
            if (!own.isEmpty() && !own.contains(segment.p0) && !own.contains(segment.p1)) {
                return segment.distance(end);
            }
            own.addAll(List.of(segment.p0, segment.p1));
        }
        return 0;
    }

    private void tellLoose(Network network, Predicate<Coordinate> inside) {
        Sides sides = Sides.of(network.lines());
        List<Coordinate> ends = network.ends().stream().filter(inside).toList();
        for (Coordinate end : ends.subList(0, Math.min(MOST_TOLD, ends.size()))) {
            List<Sides.Side> near = sides.near(end, sides.box().getDiameter());

            notes.accept(Finding.warning(Messages.LOOSE_END, near.get(0).layer(), Sides.point(end), gap(end, near))
                    .at(Sides.point(end)));
        }
        if (ends.size() > MOST_TOLD) {
            notes.accept(Finding.warning(Messages.MORE_LOOSE, ends.size() - MOST_TOLD));
        }
        List<LineSegment> outside = network.loose().stream()
                .filter(side -> !inside.test(side.midPoint()))
                .toList();
        outside.stream().max(Comparator.comparingDouble(LineSegment::getLength)).ifPresent(longest -> {
            Point place = Sides.point(longest.midPoint());
            double length = outside.stream().mapToDouble(LineSegment::getLength).sum();
            notes.accept(
                    length > MARGIN * Network.box(network.faces()).getWidth()
                            ? Finding.warning(Messages.TRIMMED, length, place).at(place)
                            : Finding.note(Messages.TRIMMED, length, place).at(place));
        });
    }
}
