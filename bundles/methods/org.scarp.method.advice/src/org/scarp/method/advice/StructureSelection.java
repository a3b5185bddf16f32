package org.scarp.method.advice;

import java.util.List;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.slices.Odm;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;

/** A wall, piles or tiers (ODM 218.2.006-2010, 7.11). */
public final class StructureSelection implements Calculator {
    private static final Range FORCES = Range.atLeast(0).atMost(1e7);

    private static final Parameter<Double> PRESSURE =
            Parameter.number("P", Messages.LANDSLIDE_PRESSURE, Unit.KN_PER_M, FORCES);
    private static final Parameter<Double> ACTIVE = Parameter.number(
                    "Ea", Messages.ACTIVE_PRESSURE, Unit.KN_PER_M, FORCES)
            .optional();
    private static final Parameter<Double> HEIGHT = Parameter.number(
                    "h", Messages.HEIGHT, Unit.METRE, Range.above(0).atMost(500))
            .optional();
    private static final Parameter<Double> WEIGHT = Parameter.number(
                    "gamma", Messages.WEIGHT, Unit.KN_PER_M3, Range.above(0).atMost(100))
            .optional();
    private static final Parameter<Double> FRICTION = Parameter.number(
                    "phi", Messages.FRICTION, Unit.DEGREE, Range.atLeast(0).below(90))
            .optional();
    private static final Parameter<Boolean> DEEP = Parameter.flag("deep", Messages.DEEP, false);
    private static final Parameter<Double> CAPACITY = Parameter.number(
                    "capacity",
                    Messages.CAPACITY,
                    Unit.KN_PER_M,
                    Range.atLeast(1).atMost(1e7))
            .optional();

    @Override
    public Text summary() {
        return Messages.STRUCTURE_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.AS_PRINTED, Odm.clause("7.11"), Messages.STRUCTURE_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PRESSURE, ACTIVE, HEIGHT, WEIGHT, FRICTION, DEEP, CAPACITY);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        if (Stream.of(HEIGHT, WEIGHT, FRICTION)
                        .filter(part -> arguments.find(part).isPresent())
                        .count()
                != (arguments.find(ACTIVE).isPresent() ? 0 : 3)) {
            throw Refusal.invalidInput(Messages.NEEDS_ACTIVE);
        }
        double pressure = arguments.get(PRESSURE);
        double active = arguments.find(ACTIVE).orElseGet(() -> rankine(arguments, result));
        double tiers = arguments
                .find(CAPACITY)
                .map(capacity -> Math.max(1, Math.ceil(pressure / capacity)))
                .orElse(1.0);
        result.value(
                        "recommended",
                        "",
                        Messages.RECOMMENDED,
                        Option.of(
                                tiers > 1
                                        ? Messages.TIERS
                                        : pressure > active || arguments.get(DEEP) ? Messages.PILES : Messages.WALL))
                .value("Ea", "Ea", Messages.ACTIVE_PRESSURE, new Amount(active, Unit.KN_PER_M, 1))
                .finding(Finding.note(Messages.WITH_DRAINAGE));
        arguments
                .find(CAPACITY)
                .ifPresent(capacity -> result.value("tiers", "", Messages.LEAST_TIERS, new Amount(tiers, Unit.ONE, 0)));
    }

    private static double rankine(Arguments arguments, Result.Builder result) {
        double ratio = Math.pow(Math.tan(Math.toRadians(45 - arguments.get(FRICTION) / 2)), 2);
        double force = arguments.get(WEIGHT) * Math.pow(arguments.get(HEIGHT), 2) * ratio / 2;
        result.step(
                Messages.ACTIVE_PRESSURE,
                "Ea = γ h h tan²(45° − φ/2) / 2",
                Substitution.of("{0} · {1} · {1} · {2} / 2", arguments.get(WEIGHT), arguments.get(HEIGHT), ratio),
                new Amount(force, Unit.KN_PER_M, 1),
                new Reference(Messages.RANKINE, Text.EMPTY));
        return force;
    }
}
