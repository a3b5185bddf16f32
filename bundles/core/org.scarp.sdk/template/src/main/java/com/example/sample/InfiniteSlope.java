package com.example.sample;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** A dry layer that slides parallel to an endless slope. */
public final class InfiniteSlope implements Calculator {
    private static final Reference SOURCE = new Reference(Messages.STATICS, Text.EMPTY);
    private static final Parameter<Double> ALPHA = Parameter.number(
            "alpha", Messages.ALPHA, Unit.DEGREE, Range.atLeast(0).below(90));
    private static final Parameter<Double> DEPTH = Parameter.number("h", Messages.DEPTH, Unit.METRE, Range.above(0));
    private static final Parameter<Double> GAMMA =
            Parameter.number("gamma", Messages.GAMMA, Unit.KN_PER_M3, Range.above(0));
    private static final Parameter<Double> COHESION =
            Parameter.number("c", Messages.COHESION, Unit.KPA, Range.atLeast(0));
    private static final Parameter<Double> PHI =
            Parameter.number("phi", Messages.PHI, Unit.DEGREE, Range.atLeast(0).below(90));

    @Override
    public Text summary() {
        return Messages.INFINITE_SLOPE_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.DERIVED, SOURCE, Text.EMPTY);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ALPHA, DEPTH, GAMMA, COHESION, PHI);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        double alpha = Math.toRadians(arguments.get(ALPHA));
        if (alpha == 0) {
            throw Refusal.noSolution(Messages.LEVEL);
        }
        double c = arguments.get(COHESION);
        double tanPhi = Math.tan(Math.toRadians(arguments.get(PHI)));
        double shear = arguments.get(GAMMA) * arguments.get(DEPTH) * Math.sin(alpha) * Math.cos(alpha);
        Amount factor = Amount.factor(c / shear + tanPhi / Math.tan(alpha));
        Text numbers = Substitution.of("{0} / {1} + {2} / {3}", c, shear, tanPhi, Math.tan(alpha));
        result.value("fos", "K", Messages.FACTOR, factor)
                .step(Messages.FACTOR, "K = c / (γ h sin α cos α) + tan φ / tan α", numbers, factor, SOURCE);
    }
}
