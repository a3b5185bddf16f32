package org.scarp.method.pitwall;

import java.util.List;
import java.util.Optional;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.vnimi.Symbols;

/**
 * The angles that the user reads from the lost charts. A wall is as stable as a straight, isotropic one that is steeper
 * by what they take away.
 */
record Corrections(double toppling, double plan) {
    private static final Parameter<Double> TOPPLING = Parameter.number(
                    "deltaAlpha",
                    Messages.TOPPLING_READING,
                    Unit.DEGREE,
                    Range.above(0).atMost(45))
            .optional();
    private static final Parameter<Option> PLAN = Symbols.choice(
                    "plan", Messages.PLAN, Messages.STRAIGHT, Messages.CONCAVE, Messages.CONVEX)
            .withDefault(Option.of(Messages.STRAIGHT));
    private static final Parameter<Double> CURVATURE = Parameter.number(
                    "deltaAlphaPlan",
                    Messages.PLAN_READING,
                    Unit.DEGREE,
                    Range.atLeast(-30).atMost(30))
            .optional();
    static final List<Parameter<?>> PARAMETERS = List.of(TOPPLING, PLAN, CURVATURE);

    static Corrections of(Arguments arguments, Optional<Bedding> beds) {
        boolean topples = beds.filter(own -> Selection.topples(own.inSection())).isPresent();
        if (topples != arguments.find(TOPPLING).isPresent()) {
            throw Refusal.invalidInput(topples ? Messages.TOPPLING_NEEDED : Messages.TOPPLING_UNUSED);
        }
        double plan = arguments.find(CURVATURE).orElse(0.0);
        boolean fits = Symbols.is(arguments, PLAN, Messages.CONVEX)
                ? plan < 0
                : Symbols.is(arguments, PLAN, Messages.CONCAVE) ? plan >= 0 : plan == 0;
        if (!fits) {
            throw Refusal.invalidInput(Messages.PLAN_NEEDED);
        }
        return new Corrections(arguments.find(TOPPLING).orElse(0.0), plan);
    }

    /** For a slide along beds, which a concave plan is not trusted to help. */
    double alongBeds() {
        return Math.max(0, -plan);
    }

    double acrossBeds() {
        return toppling - plan;
    }
}
