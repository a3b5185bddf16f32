package org.scarp.fem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.scarp.api.elements.Stresses;
import org.scarp.api.geometry.Mesh;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Field;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Plot;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Table;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.api.value.Words;
import org.scarp.fem.solid.Failure;
import org.scarp.fem.solid.StressField;

/** The plots, charts and findings of a state of stress. */
final class StressReport {
    /** The deformed shape moves by about this share of the section's size. */
    private static final double SHOWN_MOTION = 0.025;

    private final StressField field;
    private final SectionSnapshot section;
    private final Result.Builder result;
    private final Mesh mesh;

    StressReport(StressField field, SectionSnapshot section, Result.Builder result) {
        this.field = field;
        this.section = section;
        this.result = result;
        mesh = field.mesh.toMesh();
    }

    /** The strata and the structures. */
    List<Sketch.Shape> outline() {
        return Overlays.join(
                Overlays.strata(section),
                Overlays.lines(
                        Sketch.Role.STRUCTURE,
                        field.diagrams().stream()
                                .map(StressField.Diagram::points)
                                .toList()));
    }

    void addStresses() {
        plot("sigmaY", Messages.SIGMA_Y, Unit.KPA, field.stress(1), List.of());
        plot("sigmaX", Messages.SIGMA_X, Unit.KPA, field.stress(0), List.of());
        plot("tauXY", Messages.TAU, Unit.KPA, field.stress(3), List.of());
    }

    void addDisplacements() {
        double[] alongX = field.displacements(0);
        double[] alongY = field.displacements(1);
        double[] lengths = Overlays.lengths(alongX, alongY, 1000);
        plot(
                "displacement",
                Messages.DISPLACEMENT,
                Unit.MILLIMETRE,
                lengths,
                Overlays.arrows(field.mesh, alongX, alongY));
        double greatest = field.greatestDisplacement();
        if (greatest > 1e-6) {
            DoubleSummaryStatistics across = Arrays.stream(field.mesh.x).summaryStatistics();
            double scale = new BigDecimal(
                            SHOWN_MOTION * (across.getMax() - across.getMin()) / greatest, new MathContext(1))
                    .doubleValue();
            List<Point> moved = IntStream.range(0, alongX.length)
                    .mapToObj(node -> new Point(
                            field.mesh.x[node] + scale * alongX[node], field.mesh.y[node] + scale * alongY[node]))
                    .toList();
            result.plot(Plot.of(
                    Plot.Style.CONTOURS_AND_MESH,
                    new Field(
                            "deformed",
                            Messages.DEFORMED.with(scale),
                            Unit.MILLIMETRE,
                            new Mesh(moved, mesh.triangles()),
                            lengths),
                    Overlays.strata(section)));
        }
    }

    void addYielding() {
        plot("mobilised", Messages.MOBILISED, Unit.ONE, field.mobilised(), List.of());
        plot(
                "plasticStrain",
                Messages.PLASTIC_STRAIN,
                Unit.PERCENT,
                Arrays.stream(field.plasticStrain()).map(strain -> 100 * strain).toArray(),
                List.of());
    }

    /** @param surface the critical slip surface by slices, if there is one */
    void addMechanism(Failure failure, String key, Text title, List<Sketch.Shape> surface) {
        double[] strain = failure.shearStrain();
        // A few points at a corner would take the whole scale.
        double top = Math.max(
                Double.MIN_NORMAL,
                Arrays.stream(strain)
                        .sorted()
                        .skip(strain.length * 98L / 100)
                        .findFirst()
                        .orElseThrow());
        plot(
                key,
                title,
                Unit.ONE,
                Arrays.stream(strain).map(value -> Math.min(1, value / top)).toArray(),
                Overlays.join(Overlays.arrows(field.mesh, failure.motion(0), failure.motion(1)), surface));
    }

    private void plot(String key, Text title, Unit unit, double[] values, List<Sketch.Shape> more) {
        result.plot(Plot.of(
                Plot.Style.CONTOURS, new Field(key, title, unit, mesh, values), Overlays.join(outline(), more)));
    }

    void addStructures() {
        List<Stresses.Forces> forces = field.structures();
        if (forces.isEmpty()) {
            return;
        }
        result.table(Table.builder("structures", Messages.FORCES, forces.size())
                .cells(
                        new Table.Column("structure", "", Messages.STRUCTURE, Unit.ONE),
                        row -> Words.of(forces.get(row).name()))
                .numbers(
                        "N",
                        "N",
                        Messages.AXIAL,
                        Unit.KN_PER_M,
                        1,
                        row -> forces.get(row).axial())
                .numbers(
                        "V",
                        "V",
                        Messages.SHEAR,
                        Unit.KN_PER_M,
                        1,
                        row -> forces.get(row).shear())
                .numbers(
                        "M",
                        "M",
                        Messages.MOMENT,
                        Unit.KNM_PER_M,
                        1,
                        row -> forces.get(row).moment())
                .build());
        Chart.Axis level = new Chart.Axis(Messages.LEVEL, Unit.METRE);
        chart(
                "moment",
                Messages.MOMENT,
                new Chart.Axis(Text.of("M"), Unit.KNM_PER_M),
                level,
                true,
                StressReport::moments);
        chart("shear", Messages.SHEAR, new Chart.Axis(Text.of("V"), Unit.KN_PER_M), level, true, StressReport::shears);
        chart(
                "tension",
                Messages.TENSION,
                new Chart.Axis(Messages.FROM_HEAD, Unit.METRE),
                new Chart.Axis(Text.of("N"), Unit.KN_PER_M),
                false,
                StressReport::tensions);
        section.supports().stream()
                .filter(support -> !support.wall())
                .forEach(row -> result.finding(
                        Finding.note(Messages.ROW_AS_WALL, row.name()).about(row.id())));
    }

    private void chart(
            String key,
            Text title,
            Chart.Axis x,
            Chart.Axis y,
            boolean beams,
            Function<StressField.Diagram, List<Point>> curve) {
        List<Chart.Series> series = field.diagrams().stream()
                .filter(diagram -> diagram.bends() == beams)
                .map(diagram -> new Chart.Series(diagram.id(), Text.of(diagram.name()), curve.apply(diagram)))
                .toList();
        if (!series.isEmpty()) {
            result.chart(new Chart(key, title, x, y, series, List.of()));
        }
    }

    private static List<Point> moments(StressField.Diagram beam) {
        return IntStream.range(0, beam.points().size())
                .mapToObj(i -> new Point(
                        i == 0
                                ? beam.pieces().get(0).firstMoment()
                                : beam.pieces().get(i - 1).lastMoment(),
                        beam.points().get(i).y()))
                .toList();
    }

    /** At the middle of each side of the mesh, as the mean of its two pieces. */
    private static List<Point> shears(StressField.Diagram beam) {
        return IntStream.range(0, beam.pieces().size() / 2)
                .mapToObj(i -> new Point(
                        (beam.pieces().get(2 * i).shear()
                                        + beam.pieces().get(2 * i + 1).shear())
                                / 2,
                        beam.points().get(2 * i + 1).y()))
                .toList();
    }

    private static List<Point> tensions(StressField.Diagram tie) {
        return IntStream.range(0, tie.pieces().size() / 2)
                .mapToObj(i -> new Point(
                        tie.points().get(0).distanceTo(tie.points().get(2 * i + 1)),
                        (tie.pieces().get(2 * i).axial()
                                        + tie.pieces().get(2 * i + 1).axial())
                                / 2))
                .toList();
    }
}
