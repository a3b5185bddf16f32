package org.scarp.slices;

import java.util.List;
import org.scarp.slices.strata.Column;
import org.scarp.slices.strata.Strata;

/** Chooses where to cut a mass, by the rules of ODM 218.2.006-2010, 5.2.9. It allocates nothing once it is warm. */
final class FacePlanner {
    /** Cuts closer together than this share of the mass's length are one. */
    private static final double SLIVER = 1e-6;
    /** A given boundary this close to an end or a corner, in metres, stands for it. */
    private static final double SAME_BOUNDARY = 0.01;

    private final Terrain terrain;
    private final Abscissae cuts = new Abscissae();
    private final Abscissae faces = new Abscissae();

    FacePlanner(Terrain terrain) {
        this.terrain = terrain;
    }

    /**
     * Cuts at every corner and crossing, then subdivides. No slice is wider than the length over {@code least}; where
     * half the height is narrower still, slices follow it down to half that width.
     */
    Abscissae byRules(SlipPath path, int least) {
        findCuts(path);
        double widest = (path.end - path.start) / least;
        faces.clear();
        for (int i = 0; i + 1 < cuts.size(); i++) {
            double from = cuts.get(i);
            double span = cuts.get(i + 1) - from;
            double middle = from + span / 2;
            double height =
                    span <= widest / 2 ? 0 : terrain.ground(terrain.columnAt(middle), middle) - path.level(middle);
            double width = Math.min(widest, Math.max(height, widest) / 2);
            int parts = Math.max(1, (int) Math.ceil(span / width - SLIVER));
            double step = span / parts;
            for (int part = 0; part < parts; part++) {
                faces.append(from + step * part);
            }
        }
        faces.add(path.end);
        return faces;
    }

    /** The given boundaries inside the mass, with its ends, the corners of the slip line and the structures. */
    Abscissae given(SlipPath path, List<Double> boundaries) {
        faces.clear();
        faces.add(path.start);
        faces.add(path.end);
        terrain.section.supports().forEach(support -> addInside(path, terrain.frame.x(support.x()), Column.SAME_X));
        for (double x = path.nextCorner(path.start); x < path.end; x = path.nextCorner(x)) {
            addInside(path, x, Column.SAME_X);
        }
        boundaries.forEach(x -> addInside(path, terrain.frame.x(x), SAME_BOUNDARY));
        faces.thin(SLIVER * (path.end - path.start));
        return faces;
    }

    /** Where the rules require a cut. */
    Abscissae findCuts(SlipPath path) {
        cuts.clear();
        cuts.add(path.start);
        int c = terrain.columnAt(path.start);
        double from = path.start;
        while (from < path.end) {
            double corner = path.nextCorner(from);
            double side = c + 1 < terrain.columnCount ? terrain.xs[c + 1] : path.end;
            double to = Math.min(path.end, Math.min(corner, side));
            for (int k = terrain.firstLine[c] + 1; k < terrain.baseLine(c); k++) {
                path.addCrossings(terrain.xs[c], terrain.lineLevel[k], terrain.lineSlope[k], from, to, cuts);
            }
            if (to == path.end || to == corner || terrain.cornerLevel[c + 1] >= path.level(to) - Strata.TOLERANCE) {
                cuts.add(to);
            }
            c += to == side ? 1 : 0;
            from = to;
        }
        cuts.thin(SLIVER * (path.end - path.start));
        return cuts;
    }

    private void addInside(SlipPath path, double x, double gap) {
        if (x > path.start && x < path.end && faces.distanceTo(x) > gap) {
            faces.add(x);
        }
    }
}
