package org.scarp.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.scarp.api.geometry.Mesh;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Field;

/** Cuts a field, which is linear in each triangle, along its levels. */
public final class Contours {
    private final Field field;
    private final List<Point> nodes;
    /** Anticlockwise. */
    private final List<int[]> triangles = new ArrayList<>();
    /** The sides that no neighbour shares, with the mesh on their left. */
    private final Set<Side> border = new LinkedHashSet<>();

    private record Side(int from, int to) {
        @Override
        public int hashCode() {
            return from * 1_000_003 + to;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Side side && side.from == from && side.to == to;
        }
    }

    public Contours(Field field) {
        this.field = field;
        nodes = field.mesh().nodes();
        for (Mesh.Triangle triangle : field.mesh().triangles()) {
            int[] corners = Probe.turn(nodes.get(triangle.a()), nodes.get(triangle.b()), nodes.get(triangle.c())) < 0
                    ? new int[] {triangle.a(), triangle.c(), triangle.b()}
                    : new int[] {triangle.a(), triangle.b(), triangle.c()};
            triangles.add(corners);
            for (int i = 0; i < 3; i++) {
                if (!border.remove(new Side(corners[(i + 1) % 3], corners[i]))) {
                    border.add(new Side(corners[i], corners[(i + 1) % 3]));
                }
            }
        }
    }

    /** The rings around all that is above a level: anticlockwise, and clockwise around holes. */
    public List<List<Point>> above(double level) {
        Map<Point, List<Point>> steps = new LinkedHashMap<>();
        for (Side side : border) {
            boolean start = field.at(side.from) > level;
            boolean end = field.at(side.to) > level;
            if (start || end) {
                link(
                        steps,
                        start ? nodes.get(side.from) : crossing(side.from, side.to, level),
                        end ? nodes.get(side.to) : crossing(side.to, side.from, level));
            }
        }
        for (int[] corners : triangles) {
            Point leaving = null;
            Point entering = null;
            for (int i = 0; i < 3; i++) {
                int from = corners[i];
                int to = corners[(i + 1) % 3];
                if (field.at(from) > level && field.at(to) <= level) {
                    leaving = crossing(to, from, level);
                } else if (field.at(from) <= level && field.at(to) > level) {
                    entering = crossing(from, to, level);
                }
            }
            if (leaving != null && entering != null) {
                link(steps, leaving, entering);
            }
        }
        return Trails.follow(steps, Integer.MAX_VALUE);
    }

    /** Both neighbours of a side get the very same point. */
    private Point crossing(int low, int high, double level) {
        double share = (level - field.at(low)) / (field.at(high) - field.at(low));
        return Probe.between(nodes.get(low), nodes.get(high), share);
    }

    /** A step cancels its opposite, so that no seam is left where nodes are doubled. */
    private static void link(Map<Point, List<Point>> steps, Point from, Point to) {
        if (!from.equals(to)
                && !(steps.containsKey(to) && steps.getOrDefault(to, List.of()).remove(from))) {
            steps.computeIfAbsent(from, start -> new ArrayList<>(1)).add(to);
        }
    }
}
