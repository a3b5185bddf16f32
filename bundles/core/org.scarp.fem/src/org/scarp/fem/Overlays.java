package org.scarp.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Sketch;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.fem.mesh.Area;
import org.scarp.fem.mesh.Locator;
import org.scarp.fem.mesh.Triangles;

/** The lines and arrows that are drawn over fields. */
final class Overlays {
    private static final int ARROWS = 400;

    private Overlays() {}

    static List<Sketch.Shape> strata(SectionSnapshot section) {
        return lines(
                Sketch.Role.GROUND,
                section.regions().stream()
                        .map(region -> Area.closed(region.outline()))
                        .toList());
    }

    static List<Sketch.Shape> lines(Sketch.Role role, List<List<Point>> lines) {
        return lines.stream()
                .<Sketch.Shape>map(line -> new Sketch.Line(role, line))
                .toList();
    }

    static List<Sketch.Shape> join(List<Sketch.Shape> first, List<Sketch.Shape> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** Arrows for a nodal vector, on a square grid. The longest twentieth are cut to one length. */
    static List<Sketch.Shape> arrows(Triangles mesh, double[] alongX, double[] alongY) {
        double cell = Math.sqrt(
                IntStream.range(0, mesh.count()).mapToDouble(mesh::area).sum() / ARROWS);
        DoubleSummaryStatistics across = Arrays.stream(mesh.x).summaryStatistics();
        DoubleSummaryStatistics up = Arrays.stream(mesh.y).summaryStatistics();
        Locator locator = new Locator(mesh);
        Map<Point, Point> vectors = new LinkedHashMap<>();
        for (double x = across.getMin() + cell / 2; x < across.getMax(); x += cell) {
            for (double y = up.getMin() + cell / 2; y < up.getMax(); y += cell) {
                int t = locator.find(x, y);
                if (t >= 0) {
                    vectors.put(
                            new Point(x, y),
                            new Point(mesh.interpolate(alongX, t, x, y), mesh.interpolate(alongY, t, x, y)));
                }
            }
        }
        double[] lengths = vectors.values().stream()
                .mapToDouble(vector -> Math.hypot(vector.x(), vector.y()))
                .sorted()
                .toArray();
        List<Sketch.Shape> arrows = new ArrayList<>();
        vectors.forEach((from, vector) -> {
            double length = Math.hypot(vector.x(), vector.y());
            double full = Math.max(lengths[lengths.length * 19 / 20], lengths[lengths.length - 1] / 5);
            if (length > full / 12) {
                double scale = 1.1 * cell / Math.max(length, full);
                arrows.add(new Sketch.Arrow(
                        Sketch.Role.VECTOR,
                        from,
                        new Point(from.x() + scale * vector.x(), from.y() + scale * vector.y())));
            }
        });
        return arrows;
    }

    static double[] lengths(double[] alongX, double[] alongY, double scale) {
        return IntStream.range(0, alongX.length)
                .mapToDouble(node -> scale * Math.hypot(alongX[node], alongY[node]))
                .toArray();
    }
}
