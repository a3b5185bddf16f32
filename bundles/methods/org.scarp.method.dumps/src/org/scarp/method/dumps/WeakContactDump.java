package org.scarp.method.dumps;

import static org.scarp.mechanics.vnimi.Symbols.CONTACT_COHESION;
import static org.scarp.mechanics.vnimi.Symbols.CONTACT_PHI;
import static org.scarp.mechanics.vnimi.Symbols.GAMMA;

import java.util.OptionalDouble;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.schemes.Gentle;
import org.scarp.mechanics.vnimi.schemes.Kinks;
import org.scarp.mechanics.vnimi.schemes.LimitState;
import org.scarp.mechanics.vnimi.schemes.Scheme;
import org.scarp.mechanics.vnimi.schemes.SchemeRule;

/** Clause 9.1.3, with table 2 of appendix 16. */
public final class WeakContactDump extends SchemeRule {
    static final Parameter<Double> TILT = Parameter.number(
            "beta", Messages.TILT, Unit.DEGREE, Range.above(-25).below(25));

    public WeakContactDump() {
        super(
                Messages.DUMP_ON_WEAK_CONTACT,
                Messages.CONTACT_SUMMARY,
                Origin.RECONSTRUCTED,
                Vnimi.clause("9.1.3"),
                Messages.CONTACT_REMARK,
                joined(SLOPE, TILT, CONTACT_COHESION, CONTACT_PHI, LimitState.CROSS_CHECK));
    }

    @Override
    protected Scheme scheme(Arguments arguments, Progress progress) {
        Kinks.require(Symbols.rock(arguments), Symbols.contact(arguments));
        if (alpha(arguments).filter(alpha -> alpha <= arguments.get(TILT)).isPresent()) {
            throw Refusal.invalidInput(Messages.BASE_STEEPER);
        }
        return new Gentle(arguments.get(TILT), Symbols.contact(arguments), 0);
    }

    @Override
    protected OptionalDouble tableHeight(Arguments arguments, double alpha, double factor) {
        return HeightTables.onContact(
                alpha,
                arguments.get(TILT),
                arguments.get(GAMMA),
                Symbols.rock(arguments).reduced(factor),
                Symbols.contact(arguments).reduced(factor));
    }

    @Override
    protected void remark(Arguments arguments, LimitState state, Working working) {
        working.warn(Messages.ABOVE_TABLE).note(Messages.THIN_ONLY).note(Messages.ONE_SCHEME);
        if (arguments.get(TILT)
                >= Symbols.contact(arguments).reduced(state.factor()).phi()) {
            working.note(Messages.BASE_SLIDES);
        }
    }
}
