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
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Flag;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.cofferdam.Heave;
import org.scarp.mechanics.cofferdam.Outcomes;
import org.scarp.mechanics.cofferdam.Sources;
import org.scarp.mechanics.cofferdam.WetSlope;

/** A cohesionless slope on which the phreatic line emerges. */
public final class DownstreamSlope implements Calculator {
    private static final Parameter<Double> SLOPE =
            Parameter.number("m", Messages.SLOPE, Unit.ONE, Range.above(0).atMost(100));
    private static final Parameter<Double> PHI = Parameter.number(
            "phi", Messages.PHI, Unit.DEGREE, Range.atLeast(0.1).below(90));
    private static final Parameter<Double> GAMMA_SAT = Parameter.number(
                    "gammaSat",
                    Messages.GAMMA_SAT,
                    Unit.KN_PER_M3,
                    Range.above(Heave.GAMMA_W).atMost(100))
            .optional();

    @Override
    public Text summary() {
        return Messages.SLOPE_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.AS_PRINTED, Sources.formula("(7)"), Messages.SLOPE_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SLOPE, PHI, GAMMA_SAT);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        WetSlope slope = new WetSlope(arguments.get(SLOPE), arguments.get(PHI));
        boolean stands = slope.verdict().met();
        slope.addRequired(result);
        slope.addStep(result);
        Outcomes.add(slope.verdict(), result);
        result.value("surfaceDrainRequired", "", Messages.DRAIN_REQUIRED, new Flag(!stands))
                .finding(Finding.note(stands ? Messages.NO_MARGIN : Messages.COVER));
        arguments.find(GAMMA_SAT).ifPresent(gamma -> {
            double tan = Math.tan(Math.toRadians(slope.phi()));
            Amount factor = Amount.factor(slope.m() * tan * (gamma - Heave.GAMMA_W) / gamma);
            result.value("Finfinite", "F", Messages.INFINITE, factor)
                    .step(
                            Messages.INFINITE,
                            "F = m tan φ (γsat − γw) / γsat",
                            Substitution.of("{0} · {1} · ({2} − {3}) / {2}", slope.m(), tan, gamma, Heave.GAMMA_W),
                            factor,
                            Sources.ADDED);
            if (stands && factor.value() < 1) {
                result.finding(Finding.warning(Messages.LIGHT_SOIL));
            }
        });
    }
}
