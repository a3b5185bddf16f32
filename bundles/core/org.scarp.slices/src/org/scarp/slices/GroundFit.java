package org.scarp.slices;

import java.util.ArrayList;
import java.util.List;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Phrase;
import org.scarp.slices.strata.Column;
import org.scarp.slices.strata.Strata;

/** Trims a given slip path to the one mass that it cuts from the ground. */
final class GroundFit {
    /** An end this little below the ground, in metres, counts as on it. */
    private static final double END_TOLERANCE = 0.02;

    private final Terrain terrain;
    private final String name;

    private record Span(double from, double to) {}

    GroundFit(Terrain terrain, String name) {
        this.terrain = terrain;
        this.name = name;
    }

    /** @throws Refusal unless the path bounds exactly one mass inside the section */
    void trim(SlipPath path) {
        Clearance clearance = new Clearance(terrain);
        List<Span> masses = new ArrayList<>();
        for (Span span : spansBelowGround(path)) {
            path.start = span.from();
            path.end = span.to();
            clearance.measure(path);
            if (clearance.depth > Strata.TOLERANCE) {
                masses.add(span);
            }
        }
        if (masses.isEmpty()) {
            throw Refusal.invalidInput(Messages.MISSES_GROUND, name);
        }
        if (masses.size() > 1) {
            Point place = place(path, masses.get(0).to());
            throw Refusal.invalidInput(Finding.error(Messages.SEVERAL_MASSES, name, masses.size(), place)
                    .at(place));
        }
        path.start = masses.get(0).from();
        path.end = masses.get(0).to();
        requireOnGround(path, path.start);
        requireOnGround(path, path.end);
        clearance.measure(path);
        if (clearance.belowBase > Strata.TOLERANCE) {
            throw Refusal.invalidInput(Messages.BELOW_BASE, name, clearance.belowBase);
        }
    }

    private List<Span> spansBelowGround(SlipPath path) {
        double start = Math.max(path.start, terrain.xs[0]);
        double end = Math.min(path.end, terrain.xs[terrain.columnCount]);
        Abscissae breaks = new Abscissae();
        breaks.add(start);
        double from = start;
        while (from < end) {
            int c = terrain.columnAt(from);
            int ground = terrain.firstLine[c];
            double to = Math.min(end, Math.min(path.nextCorner(from), terrain.xs[c + 1]));
            path.addCrossings(terrain.xs[c], terrain.lineLevel[ground], terrain.lineSlope[ground], from, to, breaks);
            breaks.add(to);
            from = to;
        }
        List<Span> spans = new ArrayList<>();
        boolean inside = false;
        for (int i = 0; i + 1 < breaks.size(); i++) {
            if (breaks.get(i + 1) - breaks.get(i) <= Column.SAME_X) {
                continue;
            }
            double middle = (breaks.get(i) + breaks.get(i + 1)) / 2;
            boolean below = terrain.ground(terrain.columnAt(middle), middle) - path.level(middle) > Column.SAME_X;
            if (below) {
                spans.add(new Span(inside ? spans.remove(spans.size() - 1).from() : breaks.get(i), breaks.get(i + 1)));
            }
            inside = below;
        }
        return spans;
    }

    private void requireOnGround(SlipPath path, double x) {
        double cover = terrain.lowestGround(x) - path.level(x);
        if (cover > END_TOLERANCE) {
            boolean atSide = x <= terrain.xs[0] + Column.SAME_X || x >= terrain.xs[terrain.columnCount] - Column.SAME_X;
            Phrase reason = atSide
                    ? Messages.LEAVES_SIDE
                    : path instanceof Arc ? Messages.CIRCLE_OVERHANGS : Messages.ENDS_UNDERGROUND;
            throw Refusal.invalidInput(
                    Finding.error(reason, name, place(path, x), cover).at(place(path, x)));
        }
    }

    private Point place(SlipPath path, double x) {
        return terrain.frame.toSection(x, path.level(x));
    }
}
