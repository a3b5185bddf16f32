package org.scarp.method.pitwall;

import org.scarp.api.geometry.Curve;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Option;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.blocks.ForcePolygon;
import org.scarp.mechanics.vnimi.blocks.Summation;
import org.scarp.mechanics.vnimi.schemes.Caveats;
import org.scarp.mechanics.vnimi.schemes.Homogeneous;
import org.scarp.mechanics.vnimi.schemes.LimitState;
import org.scarp.mechanics.vnimi.schemes.Scheme;
import org.scarp.mechanics.vnimi.schemes.SchemeRule;

/** Clauses 5.2.1 to 5.2.5. */
public final class HomogeneousSlope extends SchemeRule {
    private static final Parameter<Option> SOLVER = Symbols.choice(
                    "solver",
                    Messages.SOLVER,
                    Messages.FORCE_POLYGON,
                    Messages.ALGEBRAIC_SUMMATION,
                    Messages.SHEAR_STRESS_METHOD)
            .withDefault(Option.of(Messages.FORCE_POLYGON));
    private static final Parameter<Curve> ENVELOPE = Parameter.of(
                    "envelope",
                    Messages.ENVELOPE,
                    new Domain.Points(Symbols.stress("sigma", Messages.SIGMA), Symbols.stress("tau", Messages.TAU)))
            .optional();
    private static final Parameter<Integer> CHORDS = chords(8);

    public HomogeneousSlope() {
        super(
                Messages.HOMOGENEOUS_SLOPE,
                Messages.HOMOGENEOUS_SUMMARY,
                Origin.RECONSTRUCTED,
                Vnimi.clause("5.2.1"),
                Messages.HOMOGENEOUS_REMARK,
                joined(SLOPE, SOLVER, ENVELOPE, CHORDS, LimitState.CROSS_CHECK));
    }

    static Parameter<Integer> chords(int usual) {
        return Parameter.of(
                        "chords",
                        Messages.CHORDS,
                        new Domain.Whole(Range.atLeast(1).atMost(50)))
                .withDefault(usual);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        boolean curved = Symbols.is(arguments, SOLVER, Messages.SHEAR_STRESS_METHOD);
        if (curved != arguments.find(ENVELOPE).isPresent()) {
            throw Refusal.invalidInput(Messages.ENVELOPE_WITH_SOLVER);
        }
        super.calculate(curved ? arguments.with(LimitState.CROSS_CHECK, false) : arguments, working);
    }

    @Override
    protected Scheme scheme(Arguments arguments, Progress progress) {
        return new Homogeneous(
                Symbols.is(arguments, SOLVER, Messages.FORCE_POLYGON)
                        ? new ForcePolygon()
                        : new Summation(arguments.find(ENVELOPE)),
                arguments.get(CHORDS));
    }

    @Override
    protected void remark(Arguments arguments, LimitState state, Working working) {
        Caveats.of(state, working);
        if (arguments.find(ENVELOPE).isPresent()) {
            working.note(Messages.ENVELOPE_NOTE);
        }
    }
}
