package org.scarp.io.section;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.editing.Polygons;
import org.scarp.io.dxf.Trace;
import org.scarp.slices.strata.Strata;

/** Gives each face the name of its material: by the hatch or outline that it lies in, or by the line that tops it. */
final class Naming {

    /** A line must bound a face over this many tolerances to name it. */
    private static final double LEAST_CONTACT = 5;

    private static final double THINNEST = 2 * Strata.TOLERANCE;

    private final List<Polygon> faces;
    private final List<Coordinate> insides;
    private final double tolerance;
    private final Consumer<Finding> notes;
    private final List<Area> areas = new ArrayList<>();
    private final Sides tops = new Sides();
    private final Sides bases = new Sides();

    private final Set<Set<String>> told = new HashSet<>();

    /** A hatch or a closed outline, with the faces inside it. */
    private record Area(String layer, boolean filled, double size, BitSet faces) {}

    Naming(List<Polygon> faces, double tolerance, Consumer<Finding> notes) {
        this.faces = faces;
        insides = faces.stream()
                .map(face -> face.getInteriorPoint().getCoordinate())
                .toList();
        this.tolerance = tolerance;
        this.notes = notes;
    }

    /** Takes the lines of one layer. Loose ones that close among themselves make outlines. */
    void add(String layer, List<Trace> traces, boolean underside) {
        List<Trace> open = new ArrayList<>();
        for (Trace trace : traces) {
            if (trace.filled() || Trace.isClosed(trace.lines().get(0))) {
                addArea(
                        layer,
                        trace.filled(),
                        trace.lines().stream().map(Polygons::coordinates).toList());
            } else {
                open.add(trace);
            }
        }
        Network own = Network.of(open, tolerance);
        own.faces()
                .forEach(face -> addArea(
                        layer,
                        false,
                        List.<Coordinate[]>of(face.getExteriorRing().getCoordinates())));
        own.loose().forEach(side -> (underside ? bases : tops).add(new Sides.Side(layer, 0, side)));
    }

    /** The faces by name, from the top down. Those that no layer names get numbered soils. */
    Map<String, List<Polygon>> named(Locale locale) {
        List<Integer> order = IntStream.range(0, faces.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> -faces.get(i).getCentroid().getY()))
                .toList();
        String[] names = IntStream.range(0, faces.size()).mapToObj(this::name).toArray(String[]::new);
        int[] heirs = heirs(names);
        Set<String> taken = new HashSet<>(List.of(names));
        Iterator<String> free = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> Messages.SOIL.with(n).in(locale))
                .filter(name -> !taken.contains(name))
                .iterator();
        List<String> made = new ArrayList<>();
        Map<String, List<Polygon>> named = new LinkedHashMap<>();
        for (int face : order) {
            int heir = heirs[face];
            if (names[heir].isEmpty()) {
                names[heir] = free.next();
                made.add(names[heir]);
            }
            named.computeIfAbsent(names[heir], fresh -> new ArrayList<>()).add(faces.get(face));
        }
        if (!made.isEmpty()) {
            notes.accept(Finding.note(Messages.UNNAMED, Survey.list(made)));
        }
        return named;
    }

    private void addArea(String layer, boolean filled, List<Coordinate[]> loops) {
        Envelope box = new Envelope();
        loops.forEach(loop -> Stream.of(loop).forEach(box::expandToInclude));
        BitSet inside = new BitSet();
        for (int i = 0; i < faces.size(); i++) {
            Coordinate place = insides.get(i);
            if (box.contains(place)) {
                long around = loops.stream()
                        .filter(loop -> RayCrossingCounter.locatePointInRing(place, loop) != Location.EXTERIOR)
                        .count();
                inside.set(i, around % 2 == 1);
            }
        }
        double size = inside.stream().mapToDouble(i -> faces.get(i).getArea()).sum();
        if (!inside.isEmpty()) {
            areas.add(new Area(layer, filled, size, inside));
        }
    }

    /** Empty if nothing names it. */
    private String name(int face) {
        List<Area> around = areas.stream()
                .filter(area -> area.faces.get(face))
                .sorted(Comparator.comparingDouble(Area::size).thenComparing(area -> !area.filled))
                .toList();
        Optional<String> byLine = vote(face, tops, 1).or(() -> vote(face, bases, -1));
        if (around.isEmpty()) {
            return byLine.orElse("");
        }
        Area smallest = around.get(0);
        for (Area other : around) {
            boolean nested =
                    other.size > smallest.size && smallest.faces.stream().allMatch(other.faces::get);
            if (!nested && !other.layer.equals(smallest.layer) && other.filled == smallest.filled && !isThin(face)) {
                warn(Messages.OVERLAP, smallest.layer, other.layer, face);
            }
        }
        // Lines divide the outline of a whole section, but not that of one stratum or lens.
        return byLine.filter(
                        layer -> !smallest.filled && faces.size() > 1 && smallest.faces.cardinality() == faces.size())
                .orElse(smallest.layer);
    }

    /**
     * The layer that runs along most of a face's top, where its clockwise shell goes right, or else of its underside.
     */
    private Optional<String> vote(int face, Sides lines, int way) {
        Map<String, Double> votes = new TreeMap<>();
        double voted = 0;
        for (LineSegment side : Sides.along(faces.get(face).getExteriorRing())) {
            double run = way * (side.p1.x - side.p0.x);
            List<String> layers = run <= 0
                    ? List.of()
                    : lines.near(side.midPoint(), tolerance).stream()
                            .map(Sides.Side::layer)
                            .distinct()
                            .toList();
            layers.forEach(layer -> votes.merge(layer, run, Double::sum));
            voted += layers.isEmpty() ? 0 : run;
        }
        List<Map.Entry<String, Double>> ranked = votes.entrySet().stream()
                .filter(entry -> entry.getValue() > LEAST_CONTACT * tolerance)
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .toList();
        if (ranked.size() > 1
                && (ranked.get(0).getValue() < voted - LEAST_CONTACT * tolerance
                        || ranked.get(1).getValue() > voted - tolerance)) {
            warn(Messages.TWO_NAMES, ranked.get(0).getKey(), ranked.get(1).getKey(), face);
        }
        return ranked.stream().map(Map.Entry::getKey).findFirst();
    }

    /** A sliver goes to a neighbour of its own name, or else to the one with which it shares most; others stay. */
    private int[] heirs(String[] names) {
        Map<LineSegment, List<Integer>> owners = new HashMap<>();
        for (int i = 0; i < faces.size(); i++) {
            for (LineSegment side : Sides.around(faces.get(i))) {
                owners.computeIfAbsent(side, fresh -> new ArrayList<>()).add(i);
            }
        }
        int[] heirs = IntStream.range(0, faces.size()).toArray();
        List<Integer> slivers = new ArrayList<>();
        for (int face : IntStream.range(0, faces.size()).filter(this::isThin).toArray()) {
            Map<Integer, Double> contacts = new TreeMap<>();
            for (LineSegment side : Sides.around(faces.get(face))) {
                owners.getOrDefault(side, List.of()).stream()
                        .filter(other -> !isThin(other) || heirs[other] != other)
                        .forEach(other -> contacts.merge(heirs[other], side.getLength(), Double::sum));
            }
            if (names[face].isEmpty()
                    || contacts.keySet().stream().noneMatch(other -> names[other].equals(names[face]))) {
                contacts.entrySet().stream().max(Map.Entry.comparingByValue()).ifPresent(longest -> {
                    heirs[face] = longest.getKey();
                    slivers.add(face);
                });
            }
        }
        if (!slivers.isEmpty()) {
            Point first = Sides.point(insides.get(slivers.get(0)));
            notes.accept(Finding.note(Messages.SLIVERS, THINNEST, slivers.size(), first)
                    .at(first));
        }
        return heirs;
    }

    private boolean isThin(int face) {
        return 2 * faces.get(face).getArea() < THINNEST * faces.get(face).getLength();
    }

    private void warn(Messages doubt, String taken, String other, int face) {
        if (told.add(Set.of(taken, other))) {
            Point place = Sides.point(insides.get(face));
            notes.accept(Finding.warning(doubt, taken, other, place).at(place));
        }
    }
}
