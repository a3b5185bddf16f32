package org.scarp.slices.strata;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.section.Region;
import org.scarp.api.text.Phrase;

/** Finds where the bands of columns do not lie exactly one on another. */
final class FaultFinder {
    /** After joining, boundaries that meet differ by rounding only. */
    private static final double ROUNDING = 1e-5;

    /** A notch in the outline that is deeper and narrower than this, in metres, is two strata that fail to meet. */
    private static final double SLIT_DEPTH = 0.5;

    private static final double SLIT_WIDTH = 0.1;

    private final Map<Pair, Fault> faults = new LinkedHashMap<>();

    private record Pair(Phrase kind, String firstId, String secondId) {}

    /** All columns in which one pair of strata has one kind of fault. */
    private record Fault(double width, double height, Finding widest) {
        Fault merge(Fault other) {
            return new Fault(
                    width + other.width,
                    Math.max(height, other.height),
                    height >= other.height ? widest : other.widest);
        }
    }

    private FaultFinder() {}

    static List<Finding> find(List<Column> columns) {
        FaultFinder finder = new FaultFinder();
        for (int c = 0; c < columns.size(); c++) {
            if (columns.get(c).bands().isEmpty()) {
                return List.of(inPieces(columns, c));
            }
            finder.inspect(columns.get(c));
        }
        // A fault narrower than the tolerance is a face that was meant to be vertical.
        List<Finding> found = finder.faults.values().stream()
                .filter(fault -> fault.width() > Strata.TOLERANCE)
                .map(Fault::widest)
                .toList();
        return found.isEmpty()
                ? Stream.of(slit(columns, true), slit(columns, false))
                        .flatMap(Optional::stream)
                        .toList()
                : found;
    }

    /** The first slit that is open to the ground, or to the base. */
    private static Optional<Finding> slit(List<Column> columns, boolean ground) {
        NavigableMap<Double, Column> byLeft = new TreeMap<>();
        columns.forEach(column -> byLeft.put(column.left(), column));
        for (Column column : columns) {
            for (double x : new double[] {column.left(), column.right()}) {
                if (x - SLIT_WIDTH < byLeft.firstKey()
                        || x + SLIT_WIDTH > byLeft.lastEntry().getValue().right()) {
                    continue;
                }
                Column before = byLeft.floorEntry(x - SLIT_WIDTH).getValue();
                double level = outline(column, x, ground);
                double sign = ground ? 1 : -1;
                double depth = Math.min(
                        sign * (outline(before, x - SLIT_WIDTH, ground) - level),
                        sign * (outline(byLeft.floorEntry(x + SLIT_WIDTH).getValue(), x + SLIT_WIDTH, ground) - level));
                if (depth > SLIT_DEPTH) {
                    Point place = new Point(x, level + sign * depth / 2);
                    Region region = before.bands()
                            .get(ground ? 0 : before.bands().size() - 1)
                            .region();
                    return Optional.of(Finding.error(Messages.SLIT, region.name(), depth, place)
                            .about(region.id())
                            .at(place));
                }
            }
        }
        return Optional.empty();
    }

    private static double outline(Column column, double x, boolean ground) {
        Edge edge = ground
                ? column.bands().get(0).top()
                : column.bands().get(column.bands().size() - 1).bottom();
        return edge.at((x - column.left()) / (column.right() - column.left()));
    }

    private static Finding inPieces(List<Column> columns, int empty) {
        Column column = columns.get(empty);
        Finding finding = Finding.error(Messages.IN_PIECES, column.left(), column.right());
        if (empty == 0) {
            return finding;
        }
        Column.Band neighbour = columns.get(empty - 1).bands().get(0);
        return finding.about(neighbour.region().id())
                .at(new Point(column.left(), neighbour.top().right()));
    }

    private void inspect(Column column) {
        Column.Band lowest = column.bands().get(0);
        for (Column.Band band : column.bands().subList(1, column.bands().size())) {
            for (double side : new double[] {0, 1}) {
                double top = band.top().at(side);
                double cover = lowest.bottom().at(side);
                double other = Math.max(cover, band.bottom().at(side));
                if (cover - top > ROUNDING) {
                    add(Messages.GAP, column, side, lowest, band, cover, top);
                } else if (top - other > ROUNDING) {
                    add(Messages.OVERLAP, column, side, lowest, band, top, other);
                }
            }
            lowest = band.bottom().middle() < lowest.bottom().middle() ? band : lowest;
        }
    }

    private void add(
            Phrase kind, Column column, double side, Column.Band upper, Column.Band lower, double high, double low) {
        Point place = new Point(side == 0 ? column.left() : column.right(), (high + low) / 2);
        Region one = upper.region();
        Region other = lower.region();
        Phrase phrase = one.id().equals(other.id()) ? Messages.OVERHANG : kind;
        Finding finding = Finding.error(phrase, one.name(), other.name(), place, high - low)
                .about(one.id())
                .at(place);
        Pair pair = one.id().compareTo(other.id()) < 0
                ? new Pair(kind, one.id(), other.id())
                : new Pair(kind, other.id(), one.id());
        faults.merge(pair, new Fault(column.right() - column.left(), high - low, finding), Fault::merge);
    }
}
