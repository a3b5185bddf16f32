package org.scarp.fem.flow;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.fem.mesh.Contours;
import org.scarp.fem.mesh.Triangles;

/** The lines of steady flow that part the discharge into equal shares: contours of its stream function. */
public final class FlowLines {
    public static final int CHANNELS = 8;

    private FlowLines() {}

    public static List<List<Point>> of(FlowField field) {
        Triangles mesh = field.mesh;
        double discharge = field.discharge();
        if (discharge == 0) {
            return List.of();
        }
        double[] atCorner = streamFunction(field);
        double[] stream = mesh.averaged(side -> atCorner[side]);
        // Around a drain inside the soil the function does not close, and the triangles on its jump are left out.
        IntPredicate smooth = t -> field.passing[t] > 0.5
                && IntStream.range(3 * t, 3 * t + 3)
                        .allMatch(side -> Math.abs(atCorner[side] - stream[mesh.corner[side]]) < discharge / CHANNELS);
        DoubleSummaryStatistics range = Arrays.stream(stream).summaryStatistics();
        int count = Math.min(4 * CHANNELS, (int) Math.round((range.getMax() - range.getMin()) * CHANNELS / discharge));
        return IntStream.range(1, count)
                .mapToObj(i -> Contours.at(mesh, stream, range.getMin() + i * discharge / CHANNELS, smooth))
                .flatMap(List::stream)
                .toList();
    }

    /** It is linear in each triangle, and neighbours agree at the middle of their side. */
    private static double[] streamFunction(FlowField field) {
        Triangles mesh = field.mesh;
        double[] value = new double[mesh.corner.length];
        BitSet done = new BitSet();
        Deque<Integer> entries = new ArrayDeque<>();
        for (int seed = 0; seed < mesh.count(); seed = done.nextClearBit(seed)) {
            entries.add(3 * seed);
            while (!entries.isEmpty()) {
                int entry = entries.removeFirst();
                int t = entry / 3;
                if (done.get(t)) {
                    continue;
                }
                done.set(t);
                int twin = mesh.twin[entry];
                double known = twin < 0 ? 0 : (value[twin] + value[Triangles.next(twin)]) / 2;
                Point middle = mesh.along(entry, 0.5);
                Point velocity = field.velocity(t);
                for (int side = 3 * t; side < 3 * t + 3; side++) {
                    int node = mesh.corner[side];
                    value[side] = known
                            + velocity.x() * (mesh.y[node] - middle.y())
                            - velocity.y() * (mesh.x[node] - middle.x());
                    if (mesh.twin[side] >= 0) {
                        entries.addLast(mesh.twin[side]);
                    }
                }
            }
        }
        return value;
    }
}
