package org.scarp.method.pitwall;

import static org.scarp.mechanics.vnimi.Symbols.COHESION;
import static org.scarp.mechanics.vnimi.Symbols.CONTACT_COHESION;
import static org.scarp.mechanics.vnimi.Symbols.CONTACT_PHI;
import static org.scarp.mechanics.vnimi.Symbols.PHI;
import static org.scarp.mechanics.vnimi.Working.metres;

import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.Fisenko;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.schemes.LimitState;
import org.scarp.mechanics.vnimi.schemes.Scheme;
import org.scarp.mechanics.vnimi.schemes.SchemeRule;
import org.scarp.mechanics.vnimi.schemes.Undercut;
import org.scarp.mechanics.vnimi.schemes.Wall;

/** Clause 5.3.3. */
public final class UndercutBench extends SchemeRule {
    private static final Parameter<Double> DIP =
            Parameter.number("beta", Terms.DIP, Unit.DEGREE, Range.atLeast(1).below(90));

    public UndercutBench() {
        super(
                Messages.UNDERCUT_BENCH_HEIGHT,
                Messages.UNDERCUT_SUMMARY,
                Origin.RECONSTRUCTED,
                Vnimi.formula("5.3.3", "(5.16)"),
                Messages.UNDERCUT_REMARK,
                joined(
                        SLOPE.stream()
                                .map(parameter -> parameter == COHESION
                                        ? COHESION.optional()
                                        : parameter == PHI ? PHI.optional() : parameter)
                                .toList(),
                        DIP,
                        CONTACT_COHESION,
                        CONTACT_PHI,
                        LimitState.CROSS_CHECK));
    }

    /** The block needs no strength of the mass. Without one, nothing that cuts the mass can be checked. */
    @Override
    protected void calculate(Arguments arguments, Working working) {
        if (arguments.find(COHESION).isPresent() || arguments.find(PHI).isPresent()) {
            super.calculate(arguments, working);
        } else {
            working.note(Messages.MASS_AS_CONTACT);
            super.calculate(
                    arguments
                            .with(COHESION, arguments.get(CONTACT_COHESION))
                            .with(PHI, arguments.get(CONTACT_PHI))
                            .with(LimitState.CROSS_CHECK, false),
                    working);
        }
    }

    @Override
    protected Scheme scheme(Arguments arguments, Progress progress) {
        if (alpha(arguments).filter(alpha -> alpha <= arguments.get(DIP)).isPresent()) {
            throw Refusal.invalidInput(Messages.NOT_UNDERCUT);
        }
        return new Undercut(arguments.get(DIP), Symbols.contact(arguments));
    }

    @Override
    protected void remark(Arguments arguments, LimitState state, Working working) {
        working.note(Messages.ONE_SCHEME);
        ShearStrength design = Symbols.contact(arguments).reduced(state.factor());
        double beta = arguments.get(DIP);
        Wall wall = state.wall();
        if (!wall.isWet() && beta > design.phi() && design.c() > 0 && wall.alpha() > beta) {
            double held = Undercut.heldDepth(design, wall.gamma(), beta, working);
            working.step(
                    Terms.LIMIT_HEIGHT,
                    metres(Fisenko.undercutHeight(held, wall.alpha(), beta)),
                    "H = h′ / (1 − √(cot α tan β))",
                    "{0} / (1 − √(cot {1}° · tan {2}°))",
                    held,
                    wall.alpha(),
                    beta);
        }
    }
}
