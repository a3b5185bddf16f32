package org.scarp.slices;

import java.util.Optional;
import org.scarp.slices.strata.Strata;

/**
 * Circles by the distances along the ground at which they enter and leave, and by their bulge: a share of the deepest
 * arc between those points that neither overhangs nor passes below the floor or a seam. So every limit is a side of a
 * box, along which a descent can slide, and a bulge of 1 keeps a circle in a thin seam.
 *
 * @param composite whether arcs may follow the floor, rather than be limited by it
 */
record ChordCircles(Scope scope, Optional<Guide> seam, boolean composite) implements Family {
    static final double LEAST_BULGE = 0.01;
    static final int EVEN_STATIONS = 32;

    private static final double BULGE_STEP = 0.08;
    private static final int DEEPENING_STEPS = 18;
    /** An arc stays this far above a guide, in metres, so that rounding never takes it into the soil below. */
    private static final double CLEARANCE = 1e-6;

    @Override
    public void clamp(double[] values) {
        values[0] = scope.entry.clamp(values[0]);
        values[1] = scope.exit.clamp(values[1]);
        values[2] = Math.min(1, Math.max(LEAST_BULGE, values[2]));
    }

    @Override
    public double[] steps(double[] values) {
        double step = Math.min(scope.ground.length() / EVEN_STATIONS, (values[1] - values[0]) / 2) / 2;
        return new double[] {step, step, BULGE_STEP};
    }

    @Override
    public double factor(Probe probe, double[] values) {
        double fromX = scope.ground.x(values[0]);
        double fromY = scope.ground.y(values[0]);
        double toX = scope.ground.x(values[1]);
        double toY = scope.ground.y(values[1]);
        if (toX - fromX < Strata.TOLERANCE) {
            return probe.tally.reject(Messages.NO_MASS);
        }
        double half = Math.sqrt((toX - fromX) * (toX - fromX) + (toY - fromY) * (toY - fromY)) / 2;
        // The centre lies above the middle of the chord, at least so far that it is level with the higher end.
        double leastOffset = Math.abs(toY - fromY) * half / (toX - fromX);
        if (!composite) {
            leastOffset = Math.max(leastOffset, offsetAbove(scope.site.floor, fromX, fromY, toX, toY, half));
        }
        if (seam.isPresent()) {
            leastOffset = Math.max(leastOffset, offsetAbove(seam.orElseThrow(), fromX, fromY, toX, toY, half));
        }
        double deepest = half * half / (Math.sqrt(half * half + leastOffset * leastOffset) + leastOffset);
        double sag = values[2] * deepest;
        if (!(sag > Probe.GRAZING)) {
            return probe.tally.reject(Messages.NO_MASS);
        }
        Arc arc = probe.work.arc;
        if (sag < 2 * scope.minDepth) {
            // An arc that is too shallow is deepened by bisection, so that the least depth is a side of the box too.
            double shallow = sag;
            for (int step = 0; step <= DEEPENING_STEPS && shallow < deepest; step++) {
                arc.setOnChord(fromX, fromY, toX, toY, sag);
                probe.work.clearance.measure(arc);
                shallow = probe.work.clearance.depth < scope.minDepth ? sag : shallow;
                deepest = probe.work.clearance.depth < scope.minDepth ? deepest : sag;
                sag = (shallow + deepest) / 2;
            }
            sag = deepest;
        }
        arc.setOnChord(fromX, fromY, toX, toY, sag);
        return probe.arc(composite);
    }

    /** The least offset of the centre at which an arc clears a guide: its corners, and the tangents to its segments. */
    private static double offsetAbove(Guide guide, double fromX, double fromY, double toX, double toY, double half) {
        double middleX = (fromX + toX) / 2;
        double middleY = (fromY + toY) / 2 - CLEARANCE;
        double normalX = (fromY - toY) / (2 * half);
        double normalY = (toX - fromX) / (2 * half);
        double least = 0;
        for (int i = guide.segmentAt(fromX); i < guide.xs.length && guide.xs[i] < toX; i++) {
            double dx = guide.xs[i] - middleX;
            double dy = guide.ys[i] - middleY;
            double below = -(dx * normalX + dy * normalY);
            if (guide.xs[i] > fromX && below > Probe.GRAZING) {
                least = Math.max(least, (half * half - dx * dx - dy * dy) / (2 * below));
            }
            if (i + 1 == guide.xs.length) {
                break;
            }
            // With the centre at an offset s, tangency reads (height + tilt s)² = half² + s², normal to the segment.
            double slope = guide.slope(i);
            double cos = 1 / Math.sqrt(1 + slope * slope);
            double height = (slope * dx - dy) * cos;
            double tilt = (normalY - slope * normalX) * cos;
            double discriminant = height * height - half * half * (1 - tilt * tilt);
            if (height > 0) {
                // An end of the chord may lie on the segment, and then rounding decides the sign.
                double offset =
                        (half * half - height * height) / (height * tilt + Math.sqrt(Math.max(0, discriminant)));
                double x = middleX + offset * normalX + Math.sqrt(half * half + offset * offset) * slope * cos;
                double margin = Strata.TOLERANCE + 0.01 * half;
                if (discriminant > -4 * CLEARANCE * half
                        && x > Math.max(fromX, guide.xs[i]) - margin
                        && x < Math.min(toX, guide.xs[i + 1]) + margin) {
                    least = Math.max(least, offset);
                }
            }
        }
        return least;
    }
}
