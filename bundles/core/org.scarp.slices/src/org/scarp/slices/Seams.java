package org.scarp.slices;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.scarp.api.geometry.Point;
import org.scarp.slices.strata.Strata;

/** Finds the boundaries below which the ground gets stronger: the places along which a slip surface likes to run. */
final class Seams {
    private static final int MOST = 8;
    private static final double LEAST_CONTRAST = 1.05;

    /** The bottom of one soil, through neighbouring columns. */
    private static final class Run {
        private final List<Point> points = new ArrayList<>();
        /** The strength that is saved along it, against the soil below, as a share and times the length. */
        private double gain;
    }

    private Seams() {}

    /** The most marked first. */
    static List<Guide> of(Terrain terrain) {
        List<Run> runs = new ArrayList<>();
        Map<String, List<Run>> open = Map.of();
        for (int c = 0; c < terrain.columnCount; c++) {
            Map<String, List<Run>> continued = new HashMap<>();
            for (int k = terrain.firstLine[c] + 1; k < terrain.floorLine[c]; k++) {
                String soil = terrain.beds[k - 1].soil.id();
                if (soil.equals(terrain.beds[k].soil.id())) {
                    continue;
                }
                Point left = new Point(terrain.xs[c], terrain.lineLevel[k]);
                Run run = open.getOrDefault(soil, List.of()).stream()
                        .filter(candidate -> candidate
                                        .points
                                        .get(candidate.points.size() - 1)
                                        .distanceTo(left)
                                < Strata.TOLERANCE)
                        .findFirst()
                        .orElseGet(Run::new);
                if (run.points.isEmpty()) {
                    run.points.add(left);
                    runs.add(run);
                }
                run.points.add(new Point(terrain.xs[c + 1], terrain.level(k, c, terrain.xs[c + 1])));
                run.gain += gain(terrain, c, k);
                continued.computeIfAbsent(soil, key -> new ArrayList<>()).add(run);
            }
            open = continued;
        }
        return runs.stream()
                .filter(run -> run.gain > 0)
                .sorted(Comparator.comparingDouble(run -> -run.gain))
                .limit(MOST)
                .map(run -> new Guide(run.points))
                .filter(guide -> guide.xs.length > 1)
                .toList();
    }

    private static double gain(Terrain terrain, int c, int k) {
        double x = (terrain.xs[c] + terrain.xs[c + 1]) / 2;
        double y = terrain.level(k, c, x);
        double sigma = terrain.overburden(c, x, y) / 2;
        double above = terrain.beds[k - 1].leastStrength(x, y, sigma);
        double below = terrain.beds[k].leastStrength(x, y, sigma);
        return below > LEAST_CONTRAST * above ? (1 - above / below) * (terrain.xs[c + 1] - terrain.xs[c]) : 0;
    }
}
