package org.scarp.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scarp.api.geometry.Mesh;
import org.scarp.api.geometry.Point;

/** Joins short steps into long lines, and thins them for a picture. */
final class Trails {
    /** Short lines are quick to stroke, and to leave out of a zoomed view. */
    private static final int LONGEST_EDGE_TRAIL = 24;

    private static final double UNSEEN_PIXELS = 0.12;

    private Trails() {}

    /** Uses up the steps, which are listed by their start. */
    static List<List<Point>> follow(Map<Point, List<Point>> steps, int mostPoints) {
        List<List<Point>> trails = new ArrayList<>();
        steps.forEach((start, first) -> {
            while (!first.isEmpty()) {
                List<Point> trail = new ArrayList<>(List.of(start));
                List<Point> onward = first;
                while (!onward.isEmpty() && trail.size() < mostPoints) {
                    Point next = onward.remove(onward.size() - 1);
                    trail.add(next);
                    onward = steps.getOrDefault(next, List.of());
                }
                trails.add(trail);
            }
        });
        return trails;
    }

    /** Every edge of a mesh, once. */
    static List<List<Point>> edges(Mesh mesh) {
        Map<Point, List<Point>> steps = new LinkedHashMap<>();
        for (Mesh.Triangle triangle : mesh.triangles()) {
            int[] corners = {triangle.a(), triangle.b(), triangle.c()};
            for (int i = 0; i < 3; i++) {
                Point from = mesh.nodes().get(corners[i]);
                Point to = mesh.nodes().get(corners[(i + 1) % 3]);
                List<Point> onward = steps.computeIfAbsent(from, start -> new ArrayList<>(4));
                if (!onward.contains(to) && !steps.getOrDefault(to, List.of()).contains(from)) {
                    onward.add(to);
                }
            }
        }
        return follow(steps, LONGEST_EDGE_TRAIL);
    }

    /** The lines that reach into a view, in pixels, without the points that make no visible turn. */
    static List<List<Point>> seen(List<List<Point>> lines, Viewport view) {
        Bounds window = new Bounds(0, 0, view.width(), view.height());
        return lines.stream()
                .map(view::toPixels)
                .filter(line -> Bounds.of(line).overlaps(window))
                .map(Trails::thinned)
                .toList();
    }

    private static List<Point> thinned(List<Point> line) {
        List<Point> kept = new ArrayList<>(line.subList(0, 1));
        int anchor = 0;
        for (int i = 1; i < line.size(); i++) {
            if (i + 1 == line.size() || !isStraight(line, anchor, i + 1)) {
                kept.add(line.get(i));
                anchor = i;
            }
        }
        return kept;
    }

    private static boolean isStraight(List<Point> line, int from, int to) {
        for (int i = to - 1; i > from; i--) {
            if (line.get(i).distanceTo(line.get(from), line.get(to)) > UNSEEN_PIXELS) {
                return false;
            }
        }
        return true;
    }
}
