package org.scarp.method.safetycase;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Sketch;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.text.Text;

/**
 * Numbers the places of the checks. The numbers stand in a row under the section, since many places crowd at the toe.
 */
record Callouts(List<Check> checks, SectionSnapshot section) {
    /** How many numbers fit side by side under a section. */
    private static final int IN_ROW = 28;

    Sketch sketch() {
        List<Point> corners = section.regions().stream()
                .flatMap(region -> region.outline().stream())
                .toList();
        DoubleSummaryStatistics extent = corners.stream().mapToDouble(Point::x).summaryStatistics();
        double gap = (extent.getMax() - extent.getMin()) / Math.max(IN_ROW, checks.size());
        double level = corners.stream().mapToDouble(Point::y).min().orElseThrow() - gap / 2;
        List<Integer> order = IntStream.range(0, checks.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        row -> checks.get(row).place().x()))
                .toList();
        double[] xs = spread(
                order.stream().mapToDouble(row -> checks.get(row).place().x()).toArray(), gap, extent);
        List<Sketch.Shape> shapes = new ArrayList<>();
        for (int i = 0; i < xs.length; i++) {
            Check check = checks.get(order.get(i));
            Sketch.Role role = check.fails() ? Sketch.Role.SLIP_SURFACE : Sketch.Role.STRUCTURE;
            shapes.add(new Sketch.Line(Sketch.Role.VECTOR, List.of(check.place(), new Point(xs[i], level))));
            shapes.add(new Sketch.Dot(role, check.place(), Text.EMPTY));
            shapes.add(new Sketch.Label(
                    role, new Point(xs[i], level - gap / 2), Text.of(String.valueOf(order.get(i) + 1))));
        }
        return new Sketch("checks", Messages.PLACES, true, shapes);
    }

    /** Ascending values, moved a gap apart within an extent: the mean of pushing them right and pushing them left. */
    private static double[] spread(double[] wanted, double gap, DoubleSummaryStatistics extent) {
        int count = wanted.length;
        double[] right = wanted.clone();
        double[] left = wanted.clone();
        for (int i = 1; i < count; i++) {
            right[i] = Math.max(right[i], right[i - 1] + gap);
            left[count - 1 - i] = Math.min(left[count - 1 - i], left[count - i] - gap);
        }
        return IntStream.range(0, count)
                .mapToDouble(i -> Math.max(
                        extent.getMin() + i * gap,
                        Math.min(extent.getMax() - (count - 1 - i) * gap, (left[i] + right[i]) / 2)))
                .toArray();
    }
}
