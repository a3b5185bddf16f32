package org.scarp.method.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/**
 * The columns of one connected sliding body.
 *
 * @param columns row by row, each from its head to its toe
 */
record Body(Lattice lattice, List<Column> columns, List<Finding> findings) {
    /** Stray bodies with less than this share of the weight are the noise of two surfaces that touch. */
    private static final double NOTABLE_SHARE = 0.001;
    /** A cut at the edge of the data that is lower than this share of the greatest thickness is the body's own rim. */
    private static final double NOTABLE_CUT = 0.2;

    /** @throws Refusal if there is no soil above the slip surface */
    static Body of(Site site, Lattice lattice, double kh, double kv, Progress progress) {
        int count = lattice.count();
        boolean[][] inside = new boolean[count + 1][count + 1];
        for (int i = 0; i <= count; i++) {
            for (int j = 0; j <= count; j++) {
                inside[i][j] = site.thickness(lattice.x(i, j), lattice.y(i, j)) > Column.THIN;
            }
        }
        Map<List<Integer>, Column> found = new LinkedHashMap<>();
        for (int j = 0; j < count; j++) {
            progress.report((double) j / count);
            for (int i = 0; i < count; i++) {
                boolean any = inside[i][j] || inside[i + 1][j] || inside[i][j + 1] || inside[i + 1][j + 1];
                if (any) {
                    Column column = new Column(
                            site,
                            lattice,
                            i,
                            j,
                            inside[i][j] && inside[i + 1][j] && inside[i][j + 1] && inside[i + 1][j + 1],
                            kh,
                            kv);
                    if (column.area > 0) {
                        found.put(List.of(i, j), column);
                    }
                }
            }
        }
        return largest(lattice, found);
    }

    double sum(ToDoubleFunction<Column> part) {
        return columns.stream().mapToDouble(part).sum();
    }

    /** The indices of the columns of each row, or of each line across, in order. */
    List<int[]> lines(ToIntFunction<Column> line) {
        return IntStream.range(0, columns.size())
                .boxed()
                .collect(Collectors.groupingBy(k -> line.applyAsInt(columns.get(k)), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(indices -> indices.stream().mapToInt(k -> k).toArray())
                .toList();
    }

    /**
     * The distance and level of an axis by the rule of ODM 218.2.006-2010, 5.2.11, in the heaviest row. Where that row
     * is nearly straight, the axis stands a length above it.
     */
    Point axis() {
        List<Point> base = lines(column -> column.j).stream()
                .max(Comparator.comparingDouble(row -> IntStream.of(row)
                        .mapToDouble(k -> columns.get(k).weight)
                        .sum()))
                .stream()
                .flatMap(row ->
                        IntStream.of(row).mapToObj(k -> new Point(columns.get(k).distance, columns.get(k).level)))
                .toList();
        Point head = base.get(0);
        Point toe = base.get(base.size() - 1);
        double chord = Math.max(lattice.along(), head.distanceTo(toe));
        Point up = new Point((head.y() - toe.y()) / chord, (toe.x() - head.x()) / chord);
        Point middle = new Point((head.x() + toe.x()) / 2, (head.y() + toe.y()) / 2);
        ToDoubleFunction<Point> sag = point -> (middle.x() - point.x()) * up.x() + (middle.y() - point.y()) * up.y();
        Point deepest = Collections.max(base, Comparator.comparingDouble(sag));
        double depth = sag.applyAsDouble(deepest);
        double height = depth < chord / 100
                ? chord
                : (chord * chord / 4 - Math.pow(deepest.distanceTo(middle), 2)) / (2 * depth);
        return new Point(middle.x() + height * up.x(), middle.y() + height * up.y());
    }

    private static Body largest(Lattice lattice, Map<List<Integer>, Column> found) {
        Set<List<Integer>> left = new LinkedHashSet<>(found.keySet());
        List<Body> bodies = new ArrayList<>();
        while (!left.isEmpty()) {
            List<List<Integer>> cells = new ArrayList<>(List.of(left.iterator().next()));
            left.remove(cells.get(0));
            for (int at = 0; at < cells.size(); at++) {
                for (int side = 0; side < 9; side++) {
                    List<Integer> next = List.of(
                            cells.get(at).get(0) + side % 3 - 1, cells.get(at).get(1) + side / 3 - 1);
                    if (left.remove(next)) {
                        cells.add(next);
                    }
                }
            }
            bodies.add(new Body(
                    lattice,
                    cells.stream()
                            .map(cell -> Objects.requireNonNull(found.get(cell)))
                            .sorted(Comparator.<Column>comparingInt(column -> column.j)
                                    .thenComparingInt(column -> column.i))
                            .toList(),
                    List.of()));
        }
        Body main = bodies.stream()
                .max(Comparator.comparingDouble(body -> body.sum(column -> column.weight)))
                .orElseThrow(() -> Refusal.invalidInput(Messages.NO_BODY));
        List<Finding> findings = new ArrayList<>();
        double rest = 1
                - main.sum(column -> column.weight)
                        / found.values().stream()
                                .mapToDouble(column -> column.weight)
                                .sum();
        if (rest > NOTABLE_SHARE) {
            findings.add(
                    Finding.warning(Messages.SEVERAL_BODIES, bodies.size(), new Amount(100 * rest, Unit.PERCENT, 1)));
        }
        double cut = main.columns.stream()
                .filter(column -> column.atEdgeOfData)
                .mapToDouble(column -> column.volume / column.plan)
                .max()
                .orElse(0);
        if (cut
                > NOTABLE_CUT
                        * main.columns.stream()
                                .mapToDouble(column -> column.volume / column.plan)
                                .max()
                                .orElse(0)) {
            findings.add(Finding.warning(Messages.CUT_BY_EDGE, new Amount(cut, Unit.METRE, 1)));
        }
        return new Body(lattice, main.columns, findings);
    }
}
