package org.scarp.method.combined;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Table;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.Support;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.api.value.Words;

/** What both ways to landslide pressure from stresses share: the factors, the structures and the report of a load. */
final class Loads {
    private static final Range FACTOR = Range.atLeast(0.5).atMost(10);

    static final Parameter<Double> UPPER =
            Parameter.number("Ka", Messages.UPPER_FACTOR, Unit.ONE, FACTOR).optional();
    static final Parameter<Double> LOWER =
            Parameter.number("Kb", Messages.LOWER_FACTOR, Unit.ONE, FACTOR).optional();
    static final Parameter<Boolean> RESISTANCE = Parameter.flag("resistance", Messages.RESISTANCE, true);

    private Loads() {}

    /** The thrust from above, with its factor, and the resistance from below at a structure. */
    record Load(Support support, int face, double height, double above, double below) {
        double net() {
            return Math.max(0, above - below);
        }
    }

    static double factor(Parameter<Double> parameter, Arguments arguments, SectionSnapshot section) {
        return arguments
                .find(parameter)
                .orElseGet(() -> section.requiredFactor()
                        .orElseThrow(() -> Refusal.invalidInput(Messages.NO_FACTOR, parameter.key())));
    }

    /** The structures inside a mass, by the face at which each stands. */
    static NavigableMap<Integer, Support> crossed(SectionSnapshot section, SlicedMass mass, Result.Builder result) {
        NavigableMap<Integer, Support> crossed = new TreeMap<>();
        for (Support support : section.supports()) {
            OptionalInt face = IntStream.range(1, mass.count())
                    .filter(j -> Math.abs(mass.foot(j).x() - support.x()) < 1e-4)
                    .findFirst();
            if (face.isEmpty()) {
                result.finding(
                        Finding.warning(Messages.OUTSIDE_MASS, support.name()).about(support.id()));
            } else if (crossed.putIfAbsent(face.getAsInt(), support) != null) {
                throw Refusal.invalidInput(
                        Finding.error(Messages.SAME_PLACE, support.name()).about(support.id()));
            } else if (support.bottom() >= mass.foot(face.getAsInt()).y()) {
                result.finding(
                        Finding.warning(Messages.TOO_SHORT, support.name()).about(support.id()));
            }
        }
        return crossed;
    }

    /** The values are those of the most loaded structure. */
    static void report(List<Load> loads, Result.Builder result) {
        Load most = Collections.max(loads, Comparator.comparingDouble(Load::net));
        result.value("P", "P", Messages.NET, force(most.net()))
                .value("Pa", "Pa", Messages.ABOVE, force(most.above))
                .value("Pb", "Pb", Messages.BELOW, force(most.below))
                .value("structure", "", Messages.STRUCTURE, Words.of(most.support.name()))
                .value("h", "h", Messages.THICKNESS, new Amount(most.height, Unit.METRE, 2));
        most.support
                .spacing()
                .ifPresent(spacing ->
                        result.value("PPile", "", Messages.PER_PILE, new Amount(most.net() * spacing, Unit.KN, 1)));
        result.table(Table.builder("loads", Messages.NET, loads.size())
                .cells(
                        new Table.Column("structure", "", Messages.STRUCTURE, Unit.ONE),
                        row -> Words.of(loads.get(row).support.name()))
                .numbers("Pa", "Pa", Messages.ABOVE, Unit.KN_PER_M, 1, row -> loads.get(row).above)
                .numbers("Pb", "Pb", Messages.BELOW, Unit.KN_PER_M, 1, row -> loads.get(row).below)
                .numbers(
                        "P",
                        "P",
                        Messages.NET,
                        Unit.KN_PER_M,
                        1,
                        row -> loads.get(row).net())
                .build());
    }

    static Amount force(double value) {
        return new Amount(value, Unit.KN_PER_M, 1);
    }
}
