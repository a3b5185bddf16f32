package org.scarp.slices.strata;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.section.Region;
import org.scarp.api.text.Phrase;

/** Finds where the bands of columns do not lie exactly one on another. */
final class FaultFinder {
    /** After joining, boundaries that meet differ by rounding only. */
    private static final double ROUNDING = 1e-5;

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
        return finder.faults.values().stream()
                .filter(fault -> fault.width() > Strata.TOLERANCE)
                .map(Fault::widest)
                .toList();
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
