package org.scarp.method.seepagestrength;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.cofferdam.GradientLimit;
import org.scarp.mechanics.cofferdam.Heave;
import org.scarp.mechanics.cofferdam.Sources;

/** Heave of fine sand under upward flow. */
public final class ExitHeave implements Calculator {
    /** The lower end of condition (8). */
    private static final double THRESHOLD = 0.6;

    private static final Parameter<Double> EXIT =
            Parameter.number("Iexit", Messages.EXIT_GRADIENT, Unit.ONE, Inputs.GRADIENT);
    private static final Parameter<Double> RHO_S = Parameter.number(
            "rhoS", Messages.RHO_S, Unit.T_PER_M3, Range.above(1).atMost(10));
    private static final Parameter<Double> RHO_D = Parameter.number(
                    "rhoD", Messages.RHO_D, Unit.T_PER_M3, Range.above(0).atMost(10))
            .optional();
    private static final Parameter<Double> POROSITY =
            Parameter.number("n", Messages.POROSITY, Unit.ONE, Inputs.POROSITY).optional();
    private static final Parameter<Double> ALPHA = Parameter.number(
                    "alpha", Messages.ALPHA, Unit.ONE, Range.atLeast(0.9).atMost(0.95))
            .withDefault(0.9);

    @Override
    public Text summary() {
        return Messages.HEAVE_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.RECONSTRUCTED, Sources.formula("(8)–(12)"), Messages.HEAVE_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(EXIT, RHO_S, RHO_D, POROSITY, ALPHA, Inputs.GAMMA_N);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        Heave heave = new Heave(arguments.get(RHO_S), porosity(arguments, result), arguments.get(ALPHA));
        GradientLimit limit =
                GradientLimit.ofHeave(arguments.get(EXIT), heave.critical(), arguments.get(Inputs.GAMMA_N));
        limit.addValues(result);
        heave.addValues(result);
        heave.addSteps(result);
        limit.addStep(result);
        heave.doubt().ifPresent(result::finding);
        if (limit.acting() < THRESHOLD) {
            result.finding(Finding.note(Messages.BELOW_THRESHOLD));
        }
        if (!limit.verdict().met()) {
            result.finding(Finding.note(Messages.NEEDS_SURCHARGE));
        }
    }

    private static double porosity(Arguments arguments, Result.Builder result) {
        if (arguments.find(RHO_D).isPresent() == arguments.find(POROSITY).isPresent()) {
            throw Refusal.invalidInput(Messages.ONE_DENSITY);
        }
        if (arguments.find(POROSITY).isPresent()) {
            return arguments.get(POROSITY);
        }
        double particles = arguments.get(RHO_S);
        double dry = arguments.get(RHO_D);
        if (dry >= particles) {
            throw Refusal.invalidInput(Messages.TOO_DENSE);
        }
        double porosity = (particles - dry) / particles;
        result.step(
                Messages.POROSITY_STEP,
                "n = (ρs − ρd) / ρs",
                Substitution.of("({0} − {1}) / {0}", particles, dry),
                Amount.factor(porosity),
                Sources.formula("(12)"));
        return porosity;
    }
}
