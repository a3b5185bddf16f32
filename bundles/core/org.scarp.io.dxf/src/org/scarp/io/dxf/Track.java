package org.scarp.io.dxf;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import org.scarp.api.geometry.Point;

/** Collects the points of one line in metres. As a list it makes a point only when it is asked for one. */
final class Track extends AbstractList<Point> implements RandomAccess {
    /** A chord stays this close to its curve, in metres. */
    static final double SAG = 0.002;

    private static final double FARTHEST = 1e8;
    private static final int MOST_POINTS = 12_000_000;

    /** A curve that would need more chords is far larger than any section. */
    private static final int MOST_CHORDS = 2048;

    private static final double WIDEST_CHORD = Math.toRadians(15);

    private double[] xy = new double[8];
    private int size;
    private boolean far;
    private double lowZ = Double.POSITIVE_INFINITY;
    private double highZ = Double.NEGATIVE_INFINITY;

    @Override
    public Point get(int index) {
        Objects.checkIndex(index, size);
        return new Point(xy[2 * index], xy[2 * index + 1]);
    }

    @Override
    public int size() {
        return size;
    }

    /** Whether a point was beyond the model's limit. */
    boolean isFar() {
        return far;
    }

    /** The span of z. */
    double depth() {
        return size == 0 ? 0 : highZ - lowZ;
    }

    /** A point that repeats the last one is dropped. */
    void to(Vector point) {
        if (!(Math.abs(point.x()) <= FARTHEST && Math.abs(point.y()) <= FARTHEST)) {
            far = true;
            return;
        }
        lowZ = Math.min(lowZ, point.z());
        highZ = Math.max(highZ, point.z());
        double x = tidy(point.x());
        double y = tidy(point.y());
        if (size > 0 && xy[2 * size - 2] == x && xy[2 * size - 1] == y) {
            return;
        }
        if (size == MOST_POINTS) {
            throw Census.tooMuch();
        }
        if (2 * size == xy.length) {
            xy = Arrays.copyOf(xy, 2 * (size + size / 2));
        }
        xy[2 * size] = x;
        xy[2 * size++ + 1] = y;
    }

    /**
     * The points between the ends of the arc centre + u cos t + v sin t. The number of chords is even, so the middle is
     * a vertex.
     */
    void along(Vector centre, Vector u, Vector v, double from, double sweep) {
        double radius = Math.sqrt(u.x() * u.x() + u.y() * u.y() + v.x() * v.x() + v.y() * v.y());
        double step = Math.min(WIDEST_CHORD, Math.sqrt(8 * SAG / radius));
        int chords = 2 * (int) Math.min(MOST_CHORDS / 2, Math.ceil(Math.abs(sweep) / step / 2));
        for (int i = 1; i < chords && !far; i++) {
            double angle = from + sweep * i / chords;
            to(centre.plus(u.times(Math.cos(angle))).plus(v.times(Math.sin(angle))));
        }
    }

    /** Goes on along another line, from whichever of its ends is nearer. */
    void follow(Track other) {
        far |= other.far;
        boolean backwards = size > 0
                && other.size > 0
                && get(size - 1).distanceTo(other.get(other.size - 1))
                        < get(size - 1).distanceTo(other.get(0));
        for (int i = 0; i < other.size; i++) {
            Point point = other.get(backwards ? other.size - 1 - i : i);
            to(new Vector(point.x(), point.y(), i == 0 ? other.lowZ : other.highZ));
        }
    }

    void close() {
        if (size > 0) {
            to(new Vector(xy[0], xy[1], lowZ));
        }
    }

    /** Drops the noise of sines and scale factors, which lies below a nanometre at the sizes of a section. */
    private static double tidy(double value) {
        double grid = Math.abs(value) < 1e5 ? 1e9 : 1e7;
        return Math.rint(value * grid) / grid + 0.0;
    }
}
