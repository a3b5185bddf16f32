package org.scarp.method.seepagestrength;

import java.util.List;
import java.util.Optional;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Result;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.cofferdam.GradientLimit;
import org.scarp.mechanics.cofferdam.Outcomes;
import org.scarp.mechanics.cofferdam.Pores;
import org.scarp.mechanics.cofferdam.SandErosion;
import org.scarp.mechanics.cofferdam.Sources;

/** Erosion of sand along its contact with a coarser soil. */
public final class CohesionlessErosion implements Calculator {
    private static final Parameter<Double> D3 = Parameter.number("d3", Messages.D3, Unit.MILLIMETRE, Inputs.GRAIN);
    private static final Parameter<Double> PORE = Parameter.number(
                    "D0", Messages.MEAN_PORE, Unit.MILLIMETRE, Inputs.GRAIN)
            .optional();
    private static final Parameter<Double> THETA = Parameter.number(
                    "theta", Messages.THETA, Unit.DEGREE, Range.atLeast(0).atMost(180))
            .withDefault(90.0);
    private static final Parameter<Double> PHI1 = Parameter.number(
                    "phi1", Messages.PHI1, Unit.ONE, Range.atLeast(0.1).atMost(1))
            .withDefault(1.0);

    @Override
    public Text summary() {
        return Messages.SAND_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.ADDED, Sources.VNIIG, Messages.SAND_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                Inputs.ALONG,
                D3,
                Inputs.ETA.optional(),
                Inputs.N.optional(),
                Inputs.D17.optional(),
                PORE,
                THETA,
                PHI1,
                Inputs.GAMMA_N);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        Optional<Pores> pores = Inputs.poresUnless(PORE, arguments);
        pores.ifPresent(graded -> graded.addMeanStep(result));
        SandErosion erosion = new SandErosion(
                arguments.get(D3),
                pores.map(Pores::mean).orElseGet(() -> arguments.get(PORE)),
                arguments.get(THETA),
                arguments.get(PHI1));
        erosion.addSteps(result);
        if (erosion.isPossible()) {
            GradientLimit limit = erosion.limit(arguments.get(Inputs.ALONG), arguments.get(Inputs.GAMMA_N));
            limit.addValues(result);
            limit.addStep(result);
        } else {
            Outcomes.add(erosion.blocked(), result);
            result.finding(Finding.note(Messages.BLOCKED));
        }
        erosion.addRatio(result);
        result.finding(Finding.warning(Messages.ADVISORY));
    }
}
