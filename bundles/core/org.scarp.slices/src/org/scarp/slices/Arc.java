package org.scarp.slices;

import org.scarp.slices.strata.Column;

/** A part of the lower half of a circle. A search sets one instance anew for each trial. */
final class Arc extends SlipPath {
    double centreX;
    double centreY;
    double radius;

    void set(double x, double y, double newRadius, double from, double to) {
        centreX = x;
        centreY = y;
        radius = newRadius;
        start = from;
        end = to;
    }

    /** Becomes the arc that hangs this far below the middle of a chord. */
    void setOnChord(double fromX, double fromY, double toX, double toY, double sag) {
        double chord = Math.sqrt((toX - fromX) * (toX - fromX) + (toY - fromY) * (toY - fromY));
        double offset = (chord * chord / 4 - sag * sag) / (2 * sag);
        set(
                (fromX + toX) / 2 - offset / chord * (toY - fromY),
                (fromY + toY) / 2 + offset / chord * (toX - fromX),
                offset + sag,
                fromX,
                toX);
    }

    @Override
    double level(double x) {
        double dx = x - centreX;
        // Rounding can make the product negative at the very ends.
        return centreY - Math.sqrt(Math.abs((radius - dx) * (radius + dx)));
    }

    @Override
    void levels(double[] xs, double[] ys, int count) {
        for (int j = 0; j < count; j++) {
            ys[j] = level(xs[j]);
        }
    }

    @Override
    double nextCorner(double x) {
        return Double.POSITIVE_INFINITY;
    }

    /** The arc lies below its chords, so a chord on a boundary stands for the soil below it. */
    @Override
    double soilOffset() {
        return -Column.SAME_X;
    }

    @Override
    void addCrossings(double x0, double y0, double slope, double from, double to, Abscissae crossings) {
        double height = y0 + slope * (centreX - x0) - centreY;
        double secantSquared = 1 + slope * slope;
        double discriminant = radius * radius * secantSquared - height * height;
        if (discriminant <= 0) {
            return;
        }
        double root = Math.sqrt(discriminant);
        for (int sign = -1; sign <= 1; sign += 2) {
            double dx = (sign * root - slope * height) / secantSquared;
            if (centreX + dx > from && centreX + dx < to && height + slope * dx < 0) {
                crossings.add(centreX + dx);
            }
        }
    }

    @Override
    double depthBelow(double x0, double y0, double slope, double from, double to) {
        double tangent = centreX + radius * slope / Math.sqrt(1 + slope * slope);
        double x = Math.min(to, Math.max(from, tangent));
        return y0 + slope * (x - x0) - level(x);
    }
}
