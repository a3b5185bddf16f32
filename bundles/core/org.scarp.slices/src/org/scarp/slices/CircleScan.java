package org.scarp.slices;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.method.Progress;
import org.scarp.api.section.Soil;
import org.scarp.api.section.SurfaceLoad;
import org.scarp.slices.strata.Column;
import org.scarp.slices.strata.Strata;

/**
 * The automatic search for circles: a scan over pairs of stations on the ground, then descents from its local minima.
 */
final class CircleScan {
    private static final int MAIN_CORNERS = 8;
    private static final int MOST_CORNERS = 80;
    private static final int MOST_LOAD_ENDS = 24;
    private static final int RANGE_STATIONS = 6;
    /** Minor stations are paired only with this many that follow them, so that the work grows with their number. */
    private static final int REACH = 20;

    private static final double[] BULGES = {0.06, 0.2, 0.4, 0.6, 0.8, 1};
    private static final int DESCENTS = 12;
    private static final int SEAM_DESCENTS = 4;

    private final Scope scope;
    private final List<ChordCircles> families = new ArrayList<>();
    private final double[] stations;
    private final boolean[] main;

    private CircleScan(Scope scope, boolean composite) {
        this.scope = scope;
        families.add(new ChordCircles(scope, Optional.empty(), composite));
        scope.seams.forEach(seam -> families.add(new ChordCircles(scope, Optional.of(seam), composite)));
        NavigableMap<Double, Boolean> found = findStations();
        stations = found.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        main = new boolean[stations.length];
        IntStream.range(0, stations.length).forEach(i -> main[i] = found.getOrDefault(stations[i], false));
    }

    /** The local minima that were found, in no order. */
    static List<Trial> run(List<Scope> scopes, boolean composite, Crew crew, Progress progress) {
        List<Trial> free = new ArrayList<>();
        List<Trial> starts = new ArrayList<>();
        for (int s = 0; s < scopes.size(); s++) {
            CircleScan scan = new CircleScan(scopes.get(s), composite);
            List<Trial[][]> rows = crew.map(
                    scan.stations.length,
                    progress.part(0.6 * s / scopes.size(), 0.6 * (s + 1) / scopes.size()),
                    scan::scanFrom);
            crew.keep(rows.stream()
                    .flatMap(Stream::of)
                    .flatMap(Stream::of)
                    .filter(Objects::nonNull)
                    .toList());
            for (int f = 0; f < scan.families.size(); f++) {
                List<Trial> minima = localMinima(rows, f);
                int always = Math.min(minima.size(), f == 0 ? 1 : SEAM_DESCENTS);
                starts.addAll(minima.subList(0, always));
                if (f == 0) {
                    free.addAll(minima.subList(always, minima.size()));
                }
            }
        }
        free.stream().sorted(Trial.BY_FACTOR).limit(DESCENTS - scopes.size()).forEach(starts::add);
        // A start that is far more stable than the best cannot become the minimum, nor a mechanism of interest.
        double least = starts.stream().mapToDouble(Trial::factor).min().orElse(0);
        List<Trial> useful = starts.stream()
                .filter(start -> start.factor() < SurfaceSearch.HOPELESS * least)
                .sorted(Trial.BY_FACTOR)
                .toList();
        return crew.map(
                useful.size(), progress.part(0.6, 1), (member, i) -> PatternSearch.descend(member, useful.get(i)));
    }

    /** By family and exit station, the best circle from one entry station. */
    private Trial[][] scanFrom(Crew.Member member, int a) {
        Probe probe = member.probe(scope);
        Trial[][] best = new Trial[families.size()][stations.length];
        double[] values = {stations[a], 0, 0};
        for (int b = a + 1; b < stations.length && scope.entry.contains(stations[a]); b++) {
            if (!scope.exit.contains(stations[b]) || b - a > REACH && !(main[a] && main[b])) {
                continue;
            }
            member.checkpoint();
            values[1] = stations[b];
            for (int f = 0; f < families.size(); f++) {
                // A seam matters only to the circle that touches it.
                for (int i = f == 0 ? 0 : BULGES.length - 1; i < BULGES.length; i++) {
                    values[2] = BULGES[i];
                    double factor = families.get(f).factor(probe, values);
                    if (best[f][b] == null || best[f][b].isBeatenBy(factor)) {
                        best[f][b] = new Trial(families.get(f), values.clone(), factor);
                    }
                }
            }
        }
        return best;
    }

    /** The pairs that no neighbouring pair beats, the least first; of equal ones, only the first. */
    private static List<Trial> localMinima(List<Trial[][]> rows, int family) {
        List<Trial> minima = new ArrayList<>();
        for (int a = 0; a < rows.size(); a++) {
            for (int b = a + 1; b < rows.size(); b++) {
                Trial trial = rows.get(a)[family][b];
                boolean least = trial != null && trial.isSolved();
                for (int around = 0; around < 9 && least; around++) {
                    int otherA = a + around / 3 - 1;
                    int otherB = b + around % 3 - 1;
                    Trial other = otherA < 0 || otherA >= rows.size() || otherB >= rows.size()
                            ? null
                            : rows.get(otherA)[family][otherB];
                    least = other == null
                            || trial == null
                            || (around < 4 ? other.isBeatenBy(trial.factor()) : !trial.isBeatenBy(other.factor()));
                }
                if (least) {
                    minima.add(trial);
                }
            }
        }
        minima.sort(Trial.BY_FACTOR);
        return minima;
    }

    /**
     * Even steps along the ground and across the ranges, corners, ends of loads and outcrops of strata, with points
     * close on either side of those. Each says whether it is a main one.
     */
    private NavigableMap<Double, Boolean> findStations() {
        GroundLine ground = scope.ground;
        NavigableMap<Double, Boolean> found = new TreeMap<>();
        BiConsumer<Double, Boolean> add = (distance, isMain) -> {
            Double near = found.ceilingKey(distance - Strata.TOLERANCE);
            found.merge(
                    near != null && near < distance + Strata.TOLERANCE ? near : distance, isMain, Boolean::logicalOr);
        };
        for (Surface.Interval range : List.of(scope.entry, scope.exit)) {
            int count = range.length() < ground.length() ? RANGE_STATIONS : 1;
            IntStream.rangeClosed(0, count).forEach(i -> add.accept(range.from() + range.length() * i / count, true));
        }
        ground.mainCorners(MAIN_CORNERS).forEach(distance -> add.accept(distance, true));
        NavigableSet<Double> marks = ground.mainCorners(MOST_CORNERS);
        Terrain terrain = scope.site.terrain;
        Stream<Double> loadEnds = terrain.section.loads().stream()
                .flatMap(load -> load instanceof SurfaceLoad.Strip strip
                        ? Stream.of(strip.x1(), strip.x2())
                        : Stream.of(((SurfaceLoad.Line) load).x()))
                .limit(MOST_LOAD_ENDS)
                .map(terrain.frame::x);
        IntFunction<Soil> topsoil = c -> terrain.beds[terrain.firstLine[c]].soil;
        Stream<Double> outcrops = IntStream.range(1, terrain.columnCount)
                .filter(c -> !topsoil.apply(c).id().equals(topsoil.apply(c - 1).id()))
                .limit(MOST_CORNERS)
                .mapToObj(c -> terrain.xs[c]);
        for (int c = 1; c < terrain.columnCount; c++) {
            addOutcropsOnFace(terrain, c, marks);
        }
        Stream.concat(loadEnds, outcrops)
                .map(ground::distanceAt)
                .filter(distance -> distance > 0 && distance < ground.length())
                .forEach(marks::add);
        double even = ground.length() / ChordCircles.EVEN_STATIONS;
        for (double mark : marks.subSet(marks.first(), false, marks.last(), false)) {
            double near = Math.min(even, Math.min(mark - marks.lower(mark), marks.higher(mark) - mark)) / 2;
            DoubleStream.of(mark, mark - near, mark + near).forEach(distance -> add.accept(distance, false));
        }
        IntStream.range(1, ChordCircles.EVEN_STATIONS).forEach(i -> add.accept(even * i, true));
        return found;
    }

    /** Where the ground has a vertical face between two columns, adds the boundaries that come out on it. */
    private void addOutcropsOnFace(Terrain terrain, int right, NavigableSet<Double> marks) {
        double x = terrain.xs[right];
        double before = terrain.ground(right - 1, x);
        int higher = before > terrain.ground(right, x) ? right - 1 : right;
        double foot = terrain.lowestGround(x);
        for (int k = terrain.firstLine[higher] + 1;
                k < terrain.baseLine(higher) && terrain.level(k, higher, x) > foot + Strata.TOLERANCE;
                k++) {
            marks.add(scope.ground.distanceAt(x - Column.SAME_X) + Math.abs(terrain.level(k, higher, x) - before));
        }
    }
}
