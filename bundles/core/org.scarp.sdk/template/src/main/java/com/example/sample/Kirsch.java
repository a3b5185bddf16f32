package com.example.sample;

import java.util.List;
import java.util.Map;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.OpeningContext;
import org.scarp.api.method.OpeningMethod;
import org.scarp.api.method.Progress;
import org.scarp.api.opening.OpeningSnapshot;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** The greatest stress along the wall of a circular opening in elastic rock. */
public final class Kirsch implements OpeningMethod {
    private static final Reference SOURCE = new Reference(Messages.ELASTICITY, Text.EMPTY);
    private static final Parameter<Double> STRESS = Parameter.number("q", Messages.STRESS, Unit.MPA, Range.above(0));
    private static final Parameter<Double> RATIO = Parameter.number("k0", Messages.RATIO, Unit.ONE, Range.atLeast(0));
    private static final Parameter<Double> STRENGTH =
            Parameter.number("sigmaC", Messages.STRENGTH, Unit.MPA, Range.above(0));

    @Override
    public Text summary() {
        return Messages.KIRSCH_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.DERIVED, SOURCE, Text.EMPTY);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(STRESS, RATIO, STRENGTH);
    }

    @Override
    public Map<String, String> inputsOf(OpeningSnapshot opening) {
        return Map.of(
                STRESS.key(), String.valueOf(opening.stress()),
                RATIO.key(), String.valueOf(opening.k0()),
                STRENGTH.key(), String.valueOf(opening.rock().sigmaC()));
    }

    @Override
    public void analyse(OpeningContext context, Arguments arguments, Result.Builder result, Progress progress) {
        if (context.opening().filter(opening -> !opening.contour().isCircle()).isPresent()) {
            result.finding(Finding.warning(Messages.NOT_A_CIRCLE));
        }
        double q = arguments.get(STRESS);
        double k0 = arguments.get(RATIO);
        Amount hoop = new Amount(q * Math.max(3 - k0, 3 * k0 - 1), Unit.MPA);
        Amount strength = new Amount(arguments.get(STRENGTH), Unit.MPA);
        Text numbers = Substitution.of("{0} · max(3 − {1}; 3 · {1} − 1)", q, k0);
        result.value("sigmaTheta", "σθ", Messages.HOOP, hoop)
                .step(Messages.HOOP, "σθ = q max(3 − k0; 3 k0 − 1)", numbers, hoop, SOURCE)
                .verdict(Verdict.atMost("elastic", Messages.STAYS_ELASTIC, hoop, strength, SOURCE));
    }
}
