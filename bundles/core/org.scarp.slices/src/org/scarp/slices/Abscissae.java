package org.scarp.slices;

import java.util.Arrays;

/** A reusable sorted list of x values. Values arrive nearly in order, so each is inserted from the end. */
final class Abscissae {
    private double[] values = new double[64];
    private int size;

    void clear() {
        size = 0;
    }

    void add(double x) {
        append(x);
        int i = size - 1;
        while (i > 0 && values[i - 1] > x) {
            values[i] = values[i - 1];
            i--;
        }
        values[i] = x;
    }

    int size() {
        return size;
    }

    double get(int i) {
        return values[i];
    }

    /** Adds a value that is no less than the last. */
    void append(double x) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = x;
    }

    void copyTo(double[] target) {
        System.arraycopy(values, 0, target, 0, size);
    }

    double distanceTo(double x) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            least = Math.min(least, Math.abs(values[i] - x));
        }
        return least;
    }

    /** Keeps the first and last values, and of the others those that leave at least this gap. */
    void thin(double gap) {
        double last = values[size - 1];
        int kept = 1;
        for (int i = 1; i < size - 1; i++) {
            if (values[i] - values[kept - 1] >= gap && last - values[i] >= gap) {
                values[kept++] = values[i];
            }
        }
        values[kept] = last;
        size = kept + 1;
    }
}
