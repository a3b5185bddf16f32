package org.scarp.fem.flow;

import java.util.Arrays;

/** Values that each approach their target at their own pace, which halves when they overshoot and else grows. */
final class Relaxed {
    private static final double FIRST_PACE = 0.7;
    private static final double LEAST_PACE = 0.02;
    private static final double GROWTH = 1.2;

    final double[] values;
    private final double[] pace;
    private final double[] lastGap;

    Relaxed(double[] start) {
        values = start;
        pace = new double[start.length];
        lastGap = new double[start.length];
        Arrays.fill(pace, FIRST_PACE);
    }

    void moveTowards(double[] target) {
        for (int i = 0; i < values.length; i++) {
            double gap = target[i] - values[i];
            pace[i] = gap * lastGap[i] < 0
                    ? Math.max(LEAST_PACE, pace[i] / 2)
                    : Math.min(1, pace[i] * (gap * lastGap[i] > 0 ? GROWTH : 1));
            lastGap[i] = gap;
            values[i] += pace[i] * gap;
        }
    }
}
