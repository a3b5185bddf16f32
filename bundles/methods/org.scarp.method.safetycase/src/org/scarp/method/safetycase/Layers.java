package org.scarp.method.safetycase;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.scarp.api.geometry.Point;
import org.scarp.api.section.Region;
import org.scarp.api.section.Soil;

/** What a vertical meets in a section. */
record Layers(List<Region> regions) {
    /** The part of a vertical inside one region. */
    record Layer(Soil soil, double bottom, double top) {}

    /** From the top down. On a vertical edge, those just to its right. */
    List<Layer> at(double x) {
        List<Layer> layers = new ArrayList<>();
        for (Region region : regions) {
            List<Double> levels = new ArrayList<>();
            Point from = region.outline().get(region.outline().size() - 1);
            for (Point to : region.outline()) {
                if (from.x() <= x != to.x() <= x) {
                    levels.add(from.y() + (to.y() - from.y()) * (x - from.x()) / (to.x() - from.x()));
                }
                from = to;
            }
            Collections.sort(levels);
            for (int i = 1; i < levels.size(); i += 2) {
                layers.add(new Layer(region.soil(), levels.get(i - 1), levels.get(i)));
            }
        }
        layers.sort(Comparator.comparingDouble(layer -> -layer.top - layer.bottom));
        return layers;
    }

    /** The top of the strata from left to right, with two points at a vertical step. */
    List<Point> ground() {
        double[] corners = regions.stream()
                .flatMap(region -> region.outline().stream())
                .mapToDouble(Point::x)
                .sorted()
                .distinct()
                .toArray();
        List<Point> ground = new ArrayList<>();
        for (int i = 1; i < corners.length; i++) {
            double width = corners[i] - corners[i - 1];
            if (width > 1e-6) {
                // The ground is straight between corners, so two inner points give both ends.
                double near = at(corners[i - 1] + width / 4).get(0).top;
                double far = at(corners[i] - width / 4).get(0).top;
                ground.add(new Point(corners[i - 1], rounded(near - (far - near) / 2)));
                ground.add(new Point(corners[i], rounded(far + (far - near) / 2)));
            }
        }
        return ground.stream().distinct().toList();
    }

    private static double rounded(double level) {
        return Math.rint(level * 1e6) / 1e6 + 0.0;
    }
}
