package org.scarp.method.dumps;

import static org.scarp.mechanics.vnimi.Symbols.ALPHA;
import static org.scarp.mechanics.vnimi.Symbols.COHESION;
import static org.scarp.mechanics.vnimi.Symbols.GAMMA;
import static org.scarp.mechanics.vnimi.Symbols.GRADIENT;
import static org.scarp.mechanics.vnimi.Symbols.HEIGHT;
import static org.scarp.mechanics.vnimi.Symbols.PHI;
import static org.scarp.mechanics.vnimi.Symbols.REQUIRED;
import static org.scarp.mechanics.vnimi.Symbols.WETNESS;
import static org.scarp.mechanics.vnimi.Working.degrees;
import static org.scarp.mechanics.vnimi.Working.force;
import static org.scarp.mechanics.vnimi.Working.metres;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Verdict;
import org.scarp.api.section.SurfaceLoad;
import org.scarp.api.value.Amount;
import org.scarp.mechanics.slope.Limits;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.schemes.Homogeneous;
import org.scarp.mechanics.vnimi.schemes.LimitState;
import org.scarp.mechanics.vnimi.schemes.Scheme;
import org.scarp.mechanics.vnimi.schemes.Unknowns;
import org.scarp.mechanics.vnimi.schemes.Wall;
import org.scarp.mechanics.vnimi.schemes.WallDrawing;

/** Section 9.4: how far from the crest a machine must stand. */
public final class LoadedDump extends Rule {
    static final Parameter<Double> PLACE =
            Symbols.distance("setback", Messages.GIVEN_SETBACK).optional();
    private static final Scheme SCHEME = new UnderLoad();
    private static final int STEPS = 24;
    private static final double FURTHEST = 3;

    public LoadedDump() {
        super(
                Messages.LOADED_SUMMARY,
                Origin.RECONSTRUCTED,
                Vnimi.clause("9.4.1"),
                Messages.LOADED_REMARK,
                joined(
                        List.of(
                                HEIGHT,
                                ALPHA,
                                REQUIRED,
                                COHESION,
                                PHI,
                                GAMMA,
                                WETNESS,
                                GRADIENT,
                                BearingCapacity.SUPPORT,
                                BearingCapacity.WIDTH,
                                BearingCapacity.PRESSURE,
                                PLACE),
                        BearingCapacity.DETAILS.toArray(Parameter<?>[]::new)));
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        Wall dump = Wall.of(arguments, Wall.plane(arguments.get(HEIGHT), arguments.get(ALPHA)));
        double required = arguments.get(REQUIRED);
        double least = leastSetback(arguments, dump, required, working)
                .orElseThrow(() -> Refusal.noSolution(Messages.NO_SETBACK));
        Wall loaded = loaded(arguments, dump, arguments.find(PLACE).orElse(least));
        Unknowns.factor(SCHEME, loaded).ifPresent(factor -> {
            working.value("n", "n", Terms.FACTOR, Amount.factor(factor));
            LimitState.of(SCHEME, loaded, factor).describe(working, "loaded", Messages.LOADED_DUMP, required);
        });
        Unknowns.factor(Homogeneous.BY_POLYGON, dump)
                .ifPresent(factor -> working.value("nUnloaded", "", Messages.UNLOADED_FACTOR, Amount.factor(factor))
                        .result()
                        .verdict(Vnimi.stability(factor, required)));
    }

    /** Adds the set-back with its chart, the load and the bearing capacity; empty if no distance is safe. */
    static OptionalDouble leastSetback(Arguments arguments, Wall dump, double required, Working working) {
        DoubleUnaryOperator reserve = distance -> {
            working.progress().report(0.9);
            return Math.min(1, SCHEME.reserve(loaded(arguments, dump, distance).site(), required));
        };
        double reach = FURTHEST * dump.height();
        IntToDoubleFunction distance = step -> reach * Math.pow((double) step / STEPS, 2);
        int failing = IntStream.iterate(STEPS, step -> step >= 0, step -> step - 1)
                .filter(step -> reserve.applyAsDouble(distance.applyAsDouble(step)) < 0)
                .findFirst()
                .orElse(-1);
        if (failing == STEPS) {
            return OptionalDouble.empty();
        }
        double least = failing < 0
                ? 0
                : Limits.root(reserve, distance.applyAsDouble(failing), distance.applyAsDouble(failing + 1));
        double width = arguments.get(BearingCapacity.WIDTH);
        working.value("setbackMin", "smin", Messages.LEAST_SETBACK, metres(least))
                .citing(Vnimi.clause("9.4.1"))
                .derive(
                        "dP",
                        Messages.LOAD,
                        force(arguments.get(BearingCapacity.PRESSURE) * width),
                        "ΔP = q b",
                        "{0} · {1}",
                        arguments.get(BearingCapacity.PRESSURE),
                        width);
        arguments
                .find(PLACE)
                .ifPresent(given -> working.result()
                        .verdict(Verdict.atLeast(
                                "setback", Messages.FAR_ENOUGH, metres(given), metres(least), Vnimi.clause("9.4.1"))));
        ShearStrength design = dump.rock().reduced(required);
        if (BearingCapacity.covers(design)) {
            BearingCapacity.check(arguments, design, "nBearing", working);
        } else {
            working.warn(Messages.OUTSIDE_BEARING, degrees(design.phi()));
        }
        return OptionalDouble.of(least);
    }

    /** The machine at a distance from the crest, with its worst surface. */
    static Optional<Sketch> sketch(Arguments arguments, Wall dump, double setback, double required) {
        Wall loaded = loaded(arguments, dump, setback);
        return SCHEME.worst(loaded.site(), required)
                .prism()
                .map(prism -> new WallDrawing(loaded, prism, Optional.empty())
                        .sketch("setback", Messages.AT_SETBACK.with(metres(setback))));
    }

    private static Wall loaded(Arguments arguments, Wall dump, double setback) {
        double front = dump.crest().x() + setback;
        double pressure = arguments.get(BearingCapacity.PRESSURE);
        return dump.under(
                new SurfaceLoad.Strip(front, front + arguments.get(BearingCapacity.WIDTH), pressure, pressure, 0));
    }
}
