package org.scarp.method.landslidepressure;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.result.Table;
import org.scarp.api.slices.Odm;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Datum;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.api.value.Words;

/** Reports the pressure along the slope: what one structure would carry at each section. */
record SlopeReport(SlicedMass mass, Settings settings, Result.Builder result) {
    void add(List<Pressure> sections, List<Pressure> tiers) {
        Pressure greatest = Collections.max(sections, Comparator.comparingDouble(Pressure::net));
        result.value("PGreatest", "P max", Messages.GREATEST, force(greatest.net()))
                .value("xGreatest", "", Messages.GREATEST_AT, new Amount(x(greatest), Unit.METRE, 2))
                .value("Ka", "Ka", Messages.UPPER_FACTOR_USED, Amount.factor(settings.upperFactor()))
                .value("Kb", "Kb", Messages.LOWER_FACTOR_USED, Amount.factor(settings.lowerFactor()))
                .table(columns(Table.builder("pressure", Messages.SLOPE_TABLE, sections.size()), sections)
                        .build());
        List<Chart.Marker> markers = tiers.stream()
                .map(tier ->
                        new Chart.Marker(Text.format("P = {0}", force(tier.net())), new Point(x(tier), tier.net())))
                .toList();
        result.chart(new Chart(
                "pressure",
                Messages.SLOPE_CHART,
                Chart.Axis.SECTION_X,
                new Chart.Axis(Messages.PRESSURE_AXIS, Unit.KN_PER_M),
                List.of(
                        series("P", Messages.NET_SERIES, sections, Pressure::net),
                        series(
                                "Pa",
                                Messages.ABOVE_SERIES,
                                sections,
                                section -> section.above().pressure()),
                        series(
                                "Pb",
                                Messages.BELOW_SERIES,
                                sections,
                                section -> section.below().pressure())),
                markers));
        int[] fallbacks = sections.stream()
                .filter(Pressure::isFallback)
                .mapToInt(section -> section.face() + 1)
                .toArray();
        if (fallbacks.length > 0) {
            result.finding(Finding.note(Messages.FALLBACK_SECTIONS, Numbers.runs(fallbacks)));
        }
        if (settings.variant() != Variant.GENERAL
                && sections.stream().anyMatch(section -> section.above().tension())) {
            result.finding(Finding.warning(Messages.CARRIES_TENSION));
        }
        if (!settings.resistance()) {
            result.finding(Finding.note(Messages.NO_RESISTANCE));
        }
    }

    /** The tiers, the parts between them, and the slope below the last. */
    void addTiers(PressureSolver solver, List<Pressure> tiers, List<Text> names) {
        result.table(columns(
                        Table.builder("tiers", Messages.TIER_TABLE, tiers.size())
                                .cells(
                                        new Table.Column("structure", "", Messages.STRUCTURE, Unit.ONE),
                                        row -> new Words(names.get(row))),
                        tiers)
                .build());
        if (tiers.size() > 1) {
            IntUnaryOperator start = row -> row == 0 ? 0 : tiers.get(row - 1).face();
            IntFunction<Messages> state = row -> tiers.get(row).above().pressure() == 0
                    ? Messages.STABLE
                    : tiers.get(row).above().from() > start.applyAsInt(row) ? Messages.DIVIDED : Messages.UNSTABLE;
            result.table(Table.builder("parts", Messages.PART_TABLE, tiers.size())
                    .numbers("from", "", Messages.PART_FROM, Unit.ONE, 0, row -> start.applyAsInt(row) + 1)
                    .numbers(
                            "to",
                            "",
                            Messages.PART_TO,
                            Unit.ONE,
                            0,
                            row -> tiers.get(row).face() + 1)
                    .cells(
                            new Table.Column("state", "", Messages.PART_STATE, Unit.ONE),
                            row -> Option.of(state.apply(row)))
                    .cells(
                            new Table.Column("dividedAt", "", Messages.DIVIDED_AT, Unit.ONE),
                            row -> state.apply(row) == Messages.DIVIDED
                                    ? new Amount(tiers.get(row).above().from() + 1, Unit.ONE, 0)
                                    : new Blank())
                    .build());
        }
        double below = solver.factorBelow(tiers.get(tiers.size() - 1).face());
        if (Double.isFinite(below)) {
            result.value("KBelow", "", Messages.FACTOR_BELOW, Amount.factor(below))
                    .step(Messages.FACTOR_BELOW, "K", Text.EMPTY, Amount.factor(below), Odm.OWN_RULE);
        }
        if (below < settings.lowerFactor()) {
            result.finding(Finding.warning(
                    Messages.UNSTABLE_BELOW, Amount.factor(below), Amount.factor(settings.lowerFactor())));
        }
    }

    static Amount force(double value) {
        return new Amount(value, Unit.KN_PER_M, 1);
    }

    private Table.Builder columns(Table.Builder table, List<Pressure> rows) {
        table.numbers(
                        "section",
                        "",
                        Messages.SECTION,
                        Unit.ONE,
                        0,
                        row -> rows.get(row).face() + 1)
                .numbers("x", "x", Messages.POSITION, Unit.METRE, 2, row -> x(rows.get(row)))
                .numbers(
                        "h",
                        "h",
                        Messages.THICKNESS,
                        Unit.METRE,
                        2,
                        row -> mass.height(rows.get(row).face()))
                .numbers(
                        "y",
                        "y",
                        Messages.ARM,
                        Unit.METRE,
                        2,
                        row -> mass.thrustArm(rows.get(row).face()))
                .numbers(
                        "Pa",
                        "Pa",
                        Messages.ABOVE,
                        Unit.KN_PER_M,
                        1,
                        row -> rows.get(row).above().pressure())
                .numbers(
                        "Pb",
                        "Pb",
                        Messages.BELOW,
                        Unit.KN_PER_M,
                        1,
                        row -> rows.get(row).below().pressure())
                .numbers(
                        "P",
                        "P",
                        Messages.NET,
                        Unit.KN_PER_M,
                        1,
                        row -> rows.get(row).net())
                .numbers(
                        "from",
                        "",
                        Messages.FROM_SECTION,
                        Unit.ONE,
                        0,
                        row -> rows.get(row).above().from() + 1)
                .numbers(
                        "to",
                        "",
                        Messages.TO_SECTION,
                        Unit.ONE,
                        0,
                        row -> rows.get(row).below().to() + 1);
        if (settings.variant() == Variant.GENERAL) {
            table.cells(
                            new Table.Column("lambdaA", "λa", Messages.LAMBDA_ABOVE, Unit.ONE),
                            row -> lambda(rows.get(row).above()))
                    .cells(
                            new Table.Column("lambdaB", "λb", Messages.LAMBDA_BELOW, Unit.ONE),
                            row -> lambda(rows.get(row).below()));
        }
        return table;
    }

    private static Datum lambda(Side side) {
        if (side.basis() == Side.Basis.BOTH) {
            return Amount.factor(side.lambda());
        }
        return side.isFallback() ? Option.of(Messages.NO_ROOT) : new Blank();
    }

    private Chart.Series series(String key, Text label, List<Pressure> sections, ToDoubleFunction<Pressure> value) {
        return new Chart.Series(
                key,
                label,
                sections.stream()
                        .map(section -> new Point(x(section), value.applyAsDouble(section)))
                        .toList());
    }

    private double x(Pressure pressure) {
        return mass.foot(pressure.face()).x();
    }
}
