package org.scarp.drawing;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Round values along an axis. */
public final class Ticks {
    private static final int MOST = 200;

    private Ticks() {}

    /** The least step of 1, 2 or 5 times a power of ten that is at least the given one. */
    public static double step(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return power
                * DoubleStream.of(1, 2, 5)
                        .filter(factor -> factor * power >= least)
                        .findFirst()
                        .orElse(10);
    }

    static double[] between(double from, double to, double step) {
        double first = Math.ceil(from / step - 1e-9);
        return IntStream.range(0, MOST)
                .mapToDouble(i -> (first + i) * step + 0.0)
                .takeWhile(tick -> tick <= to + 1e-9 * step)
                .toArray();
    }
}
