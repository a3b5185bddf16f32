package org.scarp.method.seepagestrength;

import java.util.List;
import java.util.Optional;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.cofferdam.CohesiveErosion;
import org.scarp.mechanics.cofferdam.Pores;
import org.scarp.mechanics.cofferdam.Sources;

/** Erosion of a cohesive soil along its contact with a coarse one. */
public final class ContactErosion implements Calculator {
    private static final Parameter<Double> PORE = Parameter.number(
                    "D0max", Messages.GREATEST_PORE, Unit.MILLIMETRE, Inputs.GRAIN)
            .optional();
    private static final Parameter<Boolean> COHESIVE = Parameter.flag("cohesive", Messages.COHESIVE, true);

    @Override
    public Text summary() {
        return Messages.EROSION_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.RECONSTRUCTED, Sources.formula("(2), (6)"), Messages.EROSION_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                Inputs.ALONG,
                Inputs.ETA.optional(),
                Inputs.N.optional(),
                Inputs.D17.optional(),
                Inputs.CHI,
                PORE,
                Inputs.GAMMA_N,
                COHESIVE);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        if (!arguments.get(COHESIVE)) {
            throw Refusal.invalidInput(Messages.NOT_FOR_SAND);
        }
        Optional<Pores> pores = Inputs.poresUnless(PORE, arguments);
        CohesiveErosion erosion = new CohesiveErosion(
                pores.map(Pores::greatest).orElseGet(() -> arguments.get(PORE)),
                arguments.get(Inputs.ALONG),
                arguments.get(Inputs.GAMMA_N));
        erosion.limit().addValues(result);
        pores.ifPresent(graded -> {
            graded.addValues(result);
            graded.addSteps(result);
        });
        erosion.addSteps(result);
        result.finding(Finding.note(Messages.ONLY_COHESIVE));
        if (!erosion.limit().verdict().met()) {
            result.finding(Finding.note(Messages.FINER_FILTER, erosion.greatestSafePore()));
        }
    }
}
