package org.scarp.slices;

import java.util.Arrays;
import org.scarp.slices.strata.Column;
import org.scarp.slices.strata.Strata;

/** A polyline with increasing x. A search builds one instance anew for each trial. */
final class Chain extends SlipPath {
    /** The centre of a plane is put this many chords away, where moments about it balance forces along the plane. */
    private static final double FARTHEST_CENTRE = 10_000;

    double[] xs = new double[64];
    double[] ys = new double[64];
    int size;
    // The outcome of findCentre().
    double centreX;
    double centreY;

    /** The segment that was looked up last; the next one is mostly near it. */
    private int cursor;

    void clear() {
        size = 0;
        cursor = 0;
    }

    /** Adds a vertex, unless it is not to the right of the last. */
    void add(double x, double y) {
        if (size > 0 && x - xs[size - 1] <= Column.SAME_X) {
            return;
        }
        if (size == xs.length) {
            xs = Arrays.copyOf(xs, 2 * size);
            ys = Arrays.copyOf(ys, 2 * size);
        }
        xs[size] = x;
        ys[size++] = y;
        start = xs[0];
        end = x;
    }

    /** Adds a vertex after dropping those that it would leave above the lower convex hull. */
    void addToHull(double x, double y) {
        while (size >= 2
                && (xs[size - 1] - xs[size - 2]) * (y - ys[size - 1])
                        <= (ys[size - 1] - ys[size - 2]) * (x - xs[size - 1])) {
            size--;
        }
        add(x, y);
    }

    void setToChords(Arc arc, int count) {
        clear();
        for (int j = 0; j <= count; j++) {
            double x = arc.start + (arc.end - arc.start) * j / count;
            add(x, arc.level(x));
        }
    }

    /**
     * Becomes the higher of another chain and a guide.
     *
     * @return false if the other lies below an end of the guide, or ends below it, so that the result would have a jump
     */
    boolean setToFollow(Chain other, Guide guide) {
        clear();
        int g = guide.segmentAt(other.start);
        double lastX = other.start;
        double lastLift = Double.NEGATIVE_INFINITY;
        int i = 0;
        while (i < other.size) {
            while (g < guide.xs.length && (guide.xs[g] <= other.start || i > 0 && guide.xs[g] <= lastX)) {
                g++;
            }
            boolean ofGuide = g < guide.xs.length && guide.xs[g] < other.xs[i];
            double x = ofGuide ? guide.xs[g] : other.xs[i++];
            double own = other.level(x);
            double lift = guide.level(x) - own;
            boolean atEnd = x == other.start || x == other.end || x == guide.start() || x == guide.end();
            if (atEnd && lift > Strata.TOLERANCE) {
                return false;
            }
            if (lift * lastLift < 0 && Double.isFinite(lift + lastLift)) {
                double crossing = lastX + (x - lastX) * lastLift / (lastLift - lift);
                add(crossing, other.level(crossing));
            }
            if (ofGuide ? lift >= 0 : lift <= 0 || atEnd || g < guide.xs.length && guide.xs[g] == x) {
                add(x, own + Math.max(0, lift));
            }
            lastX = x;
            lastLift = lift;
        }
        return size > 1;
    }

    /**
     * Finds the centre of the circle through the ends and the vertex farthest from their chord (ODM 218.2.006-2010,
     * 5.2.11).
     *
     * @return false if the line is plane or convex, and a very distant centre stands in
     */
    boolean findCentre() {
        double rise = level(end) - level(start);
        double chord = Math.sqrt((end - start) * (end - start) + rise * rise);
        double normalX = -rise / chord;
        double normalY = (end - start) / chord;
        double middleX = (start + end) / 2;
        double middleY = level(start) + rise / 2;
        double sag = 0;
        double offset = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            double dx = middleX - xs[i];
            double dy = middleY - ys[i];
            double below = dx * normalX + dy * normalY;
            if (xs[i] > start && xs[i] < end && Math.abs(below) > sag + Column.SAME_X) {
                sag = Math.abs(below);
                offset = below > 0 ? (chord * chord / 4 - dx * dx - dy * dy) / (2 * below) : Double.POSITIVE_INFINITY;
            }
        }
        double used = Math.min(offset, FARTHEST_CENTRE * chord);
        centreX = middleX + used * normalX;
        centreY = middleY + used * normalY;
        return used == offset;
    }

    @Override
    double level(double x) {
        int i = segmentAt(x);
        return ys[i] + (ys[i + 1] - ys[i]) * (x - xs[i]) / (xs[i + 1] - xs[i]);
    }

    @Override
    void levels(double[] at, double[] levels, int count) {
        for (int j = 0; j < count; j++) {
            levels[j] = level(at[j]);
        }
    }

    @Override
    double nextCorner(double x) {
        int i = segmentAt(x);
        return xs[i] > x ? xs[i] : xs[i + 1] > x ? xs[i + 1] : Double.POSITIVE_INFINITY;
    }

    /** A line that is drawn along a boundary, to within the joining tolerance, takes the soil above it. */
    @Override
    double soilOffset() {
        return Strata.TOLERANCE;
    }

    @Override
    void addCrossings(double x0, double y0, double slope, double from, double to, Abscissae crossings) {
        double first = y0 + slope * (from - x0) - level(from);
        double last = y0 + slope * (to - x0) - level(to);
        if (first * last < 0 && Math.min(Math.abs(first), Math.abs(last)) > Column.SAME_X) {
            crossings.add(from + (to - from) * first / (first - last));
        }
    }

    @Override
    double depthBelow(double x0, double y0, double slope, double from, double to) {
        return Math.max(y0 + slope * (from - x0) - level(from), y0 + slope * (to - x0) - level(to));
    }

    private int segmentAt(double x) {
        int i = Math.min(cursor, size - 2);
        while (i > 0 && xs[i] > x) {
            i--;
        }
        while (i + 2 < size && xs[i + 1] <= x) {
            i++;
        }
        cursor = i;
        return i;
    }
}
