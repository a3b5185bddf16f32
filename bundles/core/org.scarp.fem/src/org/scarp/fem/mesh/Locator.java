package org.scarp.fem.mesh;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Finds the triangle that holds a point, through square cells. It serves any number of threads. */
public final class Locator {
    /** How far outside the mesh, in metres, a point still counts as on its outline. */
    private static final double REACH = 2 * Linework.TOLERANCE;

    private final Triangles mesh;
    private final double left;
    private final double bottom;
    private final double cell;
    private final int columns;
    private final int rows;
    private final int[] start;
    private final int[] members;

    public Locator(Triangles mesh) {
        this.mesh = mesh;
        DoubleSummaryStatistics across = Arrays.stream(mesh.x).summaryStatistics();
        DoubleSummaryStatistics up = Arrays.stream(mesh.y).summaryStatistics();
        left = across.getMin();
        bottom = up.getMin();
        cell = Math.sqrt((across.getMax() - left) * (up.getMax() - bottom) / (2 * mesh.count()));
        columns = (int) ((across.getMax() - left) / cell) + 1;
        rows = (int) ((up.getMax() - bottom) / cell) + 1;
        start = new int[columns * rows + 1];
        IntStream.range(0, mesh.count()).forEach(t -> forCells(t, index -> start[index]++));
        Arrays.parallelPrefix(start, Integer::sum);
        int[] filled = new int[start[columns * rows]];
        IntStream.range(0, mesh.count()).forEach(t -> forCells(t, index -> filled[--start[index]] = t));
        members = filled;
    }

    /** The triangle, or −1. */
    public int find(double x, double y) {
        int index = row(y) * columns + column(x);
        for (int at = start[index]; at < start[index + 1]; at++) {
            if (holds(members[at], x, y)) {
                return members[at];
            }
        }
        int nearest = -1;
        double leastGap = REACH;
        for (int at = start[index]; at < start[index + 1]; at++) {
            int t = members[at];
            double gap = 0;
            for (int side = 3 * t; side < 3 * t + 3; side++) {
                int from = mesh.corner[side];
                double beyond = mesh.dy(side) * (x - mesh.x[from]) - mesh.dx(side) * (y - mesh.y[from]);
                gap = beyond > 0 ? Math.max(gap, beyond / mesh.length(side)) : gap;
            }
            if (gap < leastGap) {
                leastGap = gap;
                nearest = t;
            }
        }
        return nearest;
    }

    /** A search of slip surfaces asks this millions of times, so it takes no roots. */
    private boolean holds(int t, double x, double y) {
        double ax = mesh.x[mesh.corner[3 * t]] - x;
        double ay = mesh.y[mesh.corner[3 * t]] - y;
        double bx = mesh.x[mesh.corner[3 * t + 1]] - x;
        double by = mesh.y[mesh.corner[3 * t + 1]] - y;
        double cx = mesh.x[mesh.corner[3 * t + 2]] - x;
        double cy = mesh.y[mesh.corner[3 * t + 2]] - y;
        return ax * by >= ay * bx & bx * cy >= by * cx & cx * ay >= cy * ax;
    }

    private void forCells(int t, IntConsumer use) {
        DoubleSummaryStatistics across = new DoubleSummaryStatistics();
        DoubleSummaryStatistics up = new DoubleSummaryStatistics();
        for (int side = 3 * t; side < 3 * t + 3; side++) {
            across.accept(mesh.x[mesh.corner[side]]);
            up.accept(mesh.y[mesh.corner[side]]);
        }
        for (int row = row(up.getMin() - REACH); row <= row(up.getMax() + REACH); row++) {
            for (int column = column(across.getMin() - REACH); column <= column(across.getMax() + REACH); column++) {
                use.accept(row * columns + column);
            }
        }
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - left) / cell)));
    }

    private int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) ((y - bottom) / cell)));
    }
}
