package org.scarp.method.pitwall;

import static org.scarp.mechanics.vnimi.Symbols.CONTACT_COHESION;
import static org.scarp.mechanics.vnimi.Symbols.CONTACT_PHI;

import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.schemes.Caveats;
import org.scarp.mechanics.vnimi.schemes.Gentle;
import org.scarp.mechanics.vnimi.schemes.Kinks;
import org.scarp.mechanics.vnimi.schemes.LimitState;
import org.scarp.mechanics.vnimi.schemes.Scheme;
import org.scarp.mechanics.vnimi.schemes.SchemeRule;

/** Clause 5.3.10. */
public final class GentleBedding extends SchemeRule {
    static final Parameter<Double> DEPTH =
            Symbols.distance("d", Messages.CONTACT_DEPTH).withDefault(0.0);
    private static final Parameter<Double> DIP =
            Parameter.number("beta", Terms.DIP, Unit.DEGREE, Range.above(-25).below(25));

    public GentleBedding() {
        super(
                Messages.GENTLE_BEDDING,
                Messages.GENTLE_SUMMARY,
                Origin.RECONSTRUCTED,
                Vnimi.clause("5.3.10"),
                Messages.GENTLE_REMARK,
                joined(SLOPE, DIP, CONTACT_COHESION, CONTACT_PHI, DEPTH, LimitState.CROSS_CHECK));
    }

    @Override
    protected Scheme scheme(Arguments arguments, Progress progress) {
        Kinks.require(Symbols.rock(arguments), Symbols.contact(arguments));
        if (alpha(arguments).filter(alpha -> alpha <= arguments.get(DIP)).isPresent()) {
            throw Refusal.invalidInput(Messages.NOT_UNDERCUT);
        }
        return new Gentle(arguments.get(DIP), Symbols.contact(arguments), arguments.get(DEPTH));
    }

    @Override
    protected void remark(Arguments arguments, LimitState state, Working working) {
        Caveats.of(state, working);
        working.note(Messages.ONE_SCHEME);
        if (arguments.get(DIP)
                >= Symbols.contact(arguments).reduced(state.factor()).phi()) {
            working.warn(Messages.BEDS_TOO_STEEP);
        }
    }
}
