package org.scarp.method.pitwall;

import static org.scarp.mechanics.vnimi.Symbols.CONTACT_COHESION;
import static org.scarp.mechanics.vnimi.Symbols.CONTACT_PHI;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.schemes.Caveats;
import org.scarp.mechanics.vnimi.schemes.Concordant;
import org.scarp.mechanics.vnimi.schemes.Kinks;
import org.scarp.mechanics.vnimi.schemes.LimitState;
import org.scarp.mechanics.vnimi.schemes.Scheme;
import org.scarp.mechanics.vnimi.schemes.SchemeRule;

/** Clauses 5.3.8 and 5.3.9. */
public class SteepBedding extends SchemeRule {
    static final Parameter<Double> DIP =
            Parameter.number("beta", Terms.DIP, Unit.DEGREE, Range.atLeast(1).below(70));
    static final Parameter<Integer> CHORDS = HomogeneousSlope.chords(4);
    static final Parameter<Double> OUTCROP =
            Symbols.length("a", Messages.OUTCROP).optional();

    public SteepBedding() {
        this(Messages.STEEP_CONCORDANT_BEDDING, Messages.STEEP_SUMMARY, "5.3.8", SLOPE);
    }

    SteepBedding(Phrase name, Text summary, String clause, List<Parameter<?>> slope) {
        super(
                name,
                summary,
                Origin.RECONSTRUCTED,
                Vnimi.clause(clause),
                Messages.STEEP_REMARK,
                joined(slope, DIP, CONTACT_COHESION, CONTACT_PHI, OUTCROP, CHORDS, LimitState.CROSS_CHECK));
    }

    @Override
    protected Scheme scheme(Arguments arguments, Progress progress) {
        Kinks.require(Symbols.rock(arguments), Symbols.contact(arguments));
        if (alpha(arguments).filter(alpha -> alpha > arguments.get(DIP)).isPresent()) {
            throw Refusal.invalidInput(Messages.BEDS_UNDERCUT);
        }
        return new Concordant(
                arguments.get(DIP),
                Symbols.contact(arguments),
                arguments.get(CHORDS),
                arguments.find(OUTCROP).stream().mapToDouble(a -> a).findFirst());
    }

    @Override
    protected double steepest(Arguments arguments) {
        return arguments.get(DIP);
    }

    @Override
    protected void remark(Arguments arguments, LimitState state, Working working) {
        Caveats.of(state, working);
        working.note(Messages.ONE_SCHEME);
        if (arguments.get(DIP)
                <= Symbols.contact(arguments).reduced(state.factor()).phi()) {
            working.warn(Messages.BEDS_TOO_FLAT);
        }
    }
}
