package org.scarp.editing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Refusal;
import org.scarp.drawing.Traces;
import org.scarp.model.Element;
import org.scarp.model.Geomaterial;
import org.scarp.model.ScarpFactory;
import org.scarp.model.Section;
import org.scarp.model.Stratum;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Ground;
import org.scarp.slices.strata.Strata;

/** Draws the ground, layer lines and polygons into the strata of a scene, leaving neither gap nor overlap. */
public final class StrataEdits {
    /** The least depth of a new section below its lowest ground, in metres. */
    private static final double LEAST_DEPTH = 5;

    private StrataEdits() {}

    /** Over the line's range of x, cuts off what is above it and fills up to it. The first ground makes a stratum. */
    public static Element drawGround(Target target, List<Point> drawn) {
        Ground line = new Ground(leftToRight(drawn));
        Point first = line.points().get(0);
        Point last = line.points().get(line.points().size() - 1);
        if (target.scene().strata().isEmpty()) {
            DoubleSummaryStatistics levels =
                    drawn.stream().mapToDouble(Point::y).summaryStatistics();
            double floor = Math.floor(levels.getMin() - Math.max(LEAST_DEPTH, levels.getMax() - levels.getMin()));
            return drawPolygon(
                    target,
                    Stream.concat(
                                    line.points().stream(),
                                    Stream.of(new Point(last.x(), floor), new Point(first.x(), floor)))
                            .toList());
        }
        Ground old = target.ground();
        if (first.x() >= old.right() || last.x() <= old.left()) {
            throw Refusal.invalidInput(Messages.NO_CHANGE);
        }
        Partition partition =
                new Partition(target, line.points(), List.of(closure(target, old, first), closure(target, old, last)));
        List<Partition.Face> fill = new ArrayList<>();
        for (Partition.Face face : partition.faces()) {
            double x = face.inside.x();
            if (x > first.x() && x < last.x() && face.inside.y() > line.at(x).y()) {
                face.after = Optional.empty();
            } else if (face.before.isEmpty()
                    && (x < old.left()
                            || x > old.right()
                            || face.inside.y() > old.at(x).y())) {
                fill.add(face);
            }
        }
        fill.forEach(face -> face.after =
                partition.neighbour(face, other -> other.before.isPresent()).flatMap(other -> other.before));
        if (partition.faces().stream().allMatch(face -> face.after.isEmpty())) {
            throw Refusal.invalidInput(Messages.NOTHING_LEFT);
        }
        partition.apply();
        return target.scene().section();
    }

    /** Divides the material that holds most of the line. What is below the line becomes a new layer. */
    static Element drawLayer(Target target, List<Point> drawn) {
        Ground line = new Ground(toSides(leftToRight(drawn), target.ground()));
        Partition partition = new Partition(target, line.points(), List.of());
        Predicate<Partition.Face> below =
                face -> face.inside.y() < line.at(face.inside.x()).y();
        Map<Stratum, List<Partition.Face>> faces = partition.faces().stream()
                .filter(face -> face.before.isPresent())
                .collect(Collectors.groupingBy(
                        face -> face.before.orElseThrow(), LinkedHashMap::new, Collectors.toList()));
        faces.values()
                .removeIf(own -> own.stream().allMatch(below) || own.stream().noneMatch(below));
        LineString asDrawn = Partition.line(drawn);
        Stratum host = faces.keySet().stream()
                .max(Comparator.comparingDouble(stratum -> OverlayNGRobust.overlay(
                                Partition.polygon(Elements.points(stratum)).orElseThrow(),
                                asDrawn,
                                OverlayNG.INTERSECTION)
                        .getLength()))
                .orElseThrow(() -> Refusal.invalidInput(Messages.MISSES_STRATA));
        Stratum layer = addOfNewMaterial(target, partition, host);
        faces.forEach((stratum, own) -> {
            if (areAlike(stratum, host)) {
                own.stream().filter(below).forEach(face -> face.after = Optional.of(layer));
            }
        });
        partition.apply();
        return layer;
    }

    /** A new stratum takes the polygon from whatever was there. */
    static Stratum drawPolygon(Target target, List<Point> ring) {
        Polygon polygon = Partition.polygon(ring).orElseThrow(() -> Refusal.invalidInput(Messages.NOT_A_POLYGON));
        Partition partition = new Partition(target, Traces.closed(ring), List.of());
        List<Partition.Face> inside = inside(partition, polygon);
        Stratum host = inside.stream()
                .filter(face -> face.before.isPresent())
                .max(Comparator.comparingDouble(face -> face.polygon.getArea()))
                .flatMap(face -> face.before)
                .orElseGet(() -> {
                    Stratum air = ScarpFactory.eINSTANCE.createStratum();
                    target.scene().strata().stream()
                            .findFirst()
                            .ifPresent(first -> air.setMaterial(first.getMaterial()));
                    target.scenario().ifPresent(scenario -> air.setAddedIn(scenario.getStage()));
                    return air;
                });
        Stratum stratum = addOfNewMaterial(target, partition, host);
        inside.forEach(face -> face.after = Optional.of(stratum));
        partition.apply();
        return stratum;
    }

    /** The same for a stratum of a known material. */
    static Stratum insert(Target target, Stratum model) {
        List<Point> ring = Elements.points(model);
        Polygon polygon = Partition.polygon(ring).orElseThrow(() -> Refusal.invalidInput(Messages.NOT_A_POLYGON));
        Partition partition = new Partition(target, Traces.closed(ring), List.of());
        Stratum stratum = partition.addLike(model);
        inside(partition, polygon).forEach(face -> face.after = Optional.of(stratum));
        partition.apply();
        return stratum;
    }

    /**
     * A stratum with soil over it goes to its neighbour above, so that no gap opens; any other is cut away. If the
     * strata are not valid polygons, it is just taken out.
     */
    static void remove(Target target, Stratum stratum) {
        List<Stratum> strata = target.scene().strata();
        if (strata.contains(stratum)
                && strata.stream()
                        .allMatch(
                                each -> Partition.polygon(Elements.points(each)).isPresent())) {
            Partition partition = new Partition(target, List.of(), List.of());
            for (Partition.Face face : partition.faces()) {
                if (face.before.equals(Optional.of(stratum))) {
                    face.after = partition
                            .neighbour(
                                    face,
                                    other -> other.before.isPresent()
                                            && !other.before.equals(face.before)
                                            && liesOn(other, face))
                            .flatMap(other -> other.before);
                    // The halves into which a lens has cut its host become one again.
                    face.after.ifPresent(heir -> partition.faces().stream()
                            .filter(other -> other != face
                                    && other.before
                                            .filter(twin -> areAlike(twin, heir))
                                            .isPresent()
                                    && face.contact(other) > 0)
                            .forEach(other -> other.after = face.after));
                }
            }
            partition.apply();
        }
        if (stratum.eContainer() != null) {
            Removal.detach(target.project(), stratum);
        }
    }

    /** The points in order of x. Two may share an x, at a vertical step. */
    static List<Point> leftToRight(List<Point> drawn) {
        List<Point> points = new ArrayList<>(drawn);
        if (points.get(0).x() > points.get(points.size() - 1).x()) {
            Collections.reverse(points);
        }
        for (int i = 1; i < points.size(); i++) {
            if (points.get(i).x() < points.get(i - 1).x()
                    || points.get(0).x() == points.get(points.size() - 1).x()) {
                throw Refusal.invalidInput(Messages.RUNS_BACK, points.get(i));
            }
        }
        return points;
    }

    /** A line from left to right, carried on horizontally to the sides of the section. */
    static List<Point> toSides(List<Point> line, Ground ground) {
        List<Point> points = new ArrayList<>(line);
        Point first = line.get(0);
        Point last = line.get(line.size() - 1);
        if (first.x() > ground.left()) {
            points.add(0, new Point(ground.left(), first.y()));
        }
        if (last.x() < ground.right()) {
            points.add(new Point(ground.right(), last.y()));
        }
        return points;
    }

    private static List<Partition.Face> inside(Partition partition, Polygon polygon) {
        return partition.faces().stream()
                .filter(face -> Picking.contains(polygon, face.inside))
                .toList();
    }

    private static Stratum addOfNewMaterial(Target target, Partition partition, Stratum host) {
        Geomaterial material = target.nextMaterial(Optional.ofNullable(host.getMaterial()));
        Stratum stratum = partition.addLike(host);
        stratum.setMaterial(material);
        return stratum;
    }

    /** Joins an end of a new ground to the old ground, or beyond a side of the section to the foot of that side. */
    private static List<Point> closure(Target target, Ground old, Point end) {
        double side = Math.min(old.right(), Math.max(old.left(), end.x()));
        if (side == end.x()) {
            DoubleSummaryStatistics levels = old.points().stream()
                    .filter(point -> point.x() == side)
                    .mapToDouble(Point::y)
                    .summaryStatistics();
            levels.accept(old.at(side).y());
            levels.accept(end.y());
            return List.of(new Point(side, levels.getMin()), new Point(side, levels.getMax()));
        }
        double foot = target.scene().corners().stream()
                .filter(corner -> Math.abs(corner.x() - side) < Strata.TOLERANCE)
                .mapToDouble(Point::y)
                .min()
                .orElseThrow();
        return List.of(end, new Point(end.x(), foot), new Point(side, foot));
    }

    /** Whether one face rests on another somewhere. */
    private static boolean liesOn(Partition.Face upper, Partition.Face lower) {
        Coordinate[] ring = lower.polygon.getExteriorRing().getCoordinates();
        return upper.contact(lower) > 0
                && IntStream.range(1, ring.length)
                        .filter(i -> Math.abs(ring[i].x - ring[i - 1].x) > Strata.TOLERANCE)
                        .anyMatch(i -> Picking.contains(
                                upper.polygon,
                                new Point(
                                        (ring[i].x + ring[i - 1].x) / 2,
                                        (ring[i].y + ring[i - 1].y) / 2 + Strata.TOLERANCE / 2)));
    }

    /** Whether two strata differ in their shape alone. */
    private static boolean areAlike(Stratum one, Stratum other) {
        return one.getMaterial() == other.getMaterial()
                && one.getAddedIn() == other.getAddedIn()
                && one.getRemovedIn() == other.getRemovedIn()
                && ((Section) one.eContainer())
                        .getWaterLines().stream()
                                .allMatch(line -> line.getStrata().contains(one)
                                        == line.getStrata().contains(other));
    }
}
