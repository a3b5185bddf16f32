package org.scarp.fem.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A fill-reducing order by nested dissection (George, 1973): the unknowns are halved by a straight line, and the fewest
 * that part the halves come last.
 */
final class Dissection {
    private static final int SMALLEST_PART = 8;
    private static final int DIRECTIONS = 4;
    private static final byte FIRST = 1;
    private static final byte SECOND = 2;

    private final int[][] neighbours;
    private final double[] x;
    private final double[] y;
    /** The half of each unknown in the part at hand; 0 outside it. */
    private final byte[] half;

    private final int[] mate;
    private final int[] visit;
    private final int[] place;
    private int visits;
    private int placed;

    private Dissection(int[][] neighbours, double[] x, double[] y) {
        this.neighbours = neighbours;
        this.x = x;
        this.y = y;
        half = new byte[x.length];
        mate = new int[x.length];
        visit = new int[x.length];
        place = new int[x.length];
    }

    /** The place of each unknown in the order. */
    static int[] order(int[][] neighbours, double[] x, double[] y) {
        Dissection dissection = new Dissection(neighbours, x, y);
        dissection.order(IntStream.range(0, x.length).toArray());
        return dissection.place;
    }

    private void order(int[] part) {
        int[][] best = {{}, {}, part};
        for (int direction = 0; direction < DIRECTIONS && part.length > SMALLEST_PART; direction++) {
            int[][] parted = parted(part, Math.PI * direction / DIRECTIONS + 0.01);
            best = parted[2].length < best[2].length ? parted : best;
        }
        if (best[2].length < part.length) {
            order(best[0]);
            order(best[1]);
        }
        for (int unknown : best[2]) {
            place[unknown] = placed++;
        }
    }

    /** The two halves and what parts them: a least cover of the links between them, by König's theorem. */
    private int[][] parted(int[] part, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        long[] sorted = new long[part.length];
        for (int i = 0; i < part.length; i++) {
            float along = (float) ((x[part[i]] - x[part[0]]) * cos + (y[part[i]] - y[part[0]]) * sin);
            int bits = Float.floatToIntBits(along);
            sorted[i] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32 | part[i];
        }
        Arrays.sort(sorted);
        for (int i = 0; i < part.length; i++) {
            half[(int) sorted[i]] = i < part.length / 2 ? FIRST : SECOND;
            mate[(int) sorted[i]] = -1;
        }
        for (int i = part.length / 2 - 1; i >= 0; i--) {
            visits++;
            match((int) sorted[i]);
        }
        visits++;
        for (int unknown : part) {
            if (half[unknown] == FIRST && mate[unknown] < 0) {
                match(unknown);
            }
        }
        int[][] groups = new int[3][part.length];
        int[] counts = new int[3];
        for (int unknown : part) {
            boolean covers = half[unknown] == FIRST != (visit[unknown] == visits);
            int group = covers ? 2 : half[unknown] - 1;
            groups[group][counts[group]++] = unknown;
            half[unknown] = 0;
        }
        Arrays.setAll(groups, group -> Arrays.copyOf(groups[group], counts[group]));
        return groups;
    }

    /** Seeks an augmenting path from an unknown of the first half, and marks all that it reaches. */
    private boolean match(int unknown) {
        visit[unknown] = visits;
        for (int other : neighbours[unknown]) {
            if (half[other] == SECOND && visit[other] != visits) {
                visit[other] = visits;
                if (mate[other] < 0 || match(mate[other])) {
                    mate[other] = unknown;
                    mate[unknown] = other;
                    return true;
                }
            }
        }
        return false;
    }
}
