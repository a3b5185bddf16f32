package org.scarp.method.backanalysis;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Proposal;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.slices.Odm;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;

/** Strength at the moment of sliding (ODM 218.2.006-2010, 7.7.1 to 7.7.3). */
public final class TransitionCoefficients implements Calculator {
    private static final Parameter<Double> COHESION =
            Parameter.number("cn", Messages.C_NORMATIVE, Unit.KPA, Shear.COHESIONS);
    private static final Parameter<Double> FRICTION =
            Parameter.number("phiN", Messages.PHI_NORMATIVE, Unit.DEGREE, Shear.ANGLES);
    private static final Parameter<String> SOIL = Parameter.of(
                    "soil", Messages.SOIL_TO_SET, new Domain.Link(Domain.Link.Target.SOIL))
            .optional();

    @Override
    public Text summary() {
        return Messages.TRANSITION_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.AS_PRINTED, Odm.clause("7.7.1–7.7.3"), Messages.TRANSITION_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(COHESION, FRICTION, Shear.TEST, SOIL);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        Shear ratios = Shear.transition(arguments.get(Shear.TEST));
        Shear sliding = new Shear(ratios.c() * arguments.get(COHESION), ratios.phi() * arguments.get(FRICTION));
        result.value("ct", "ct", Messages.C_SLIDING, sliding.cohesion())
                .value("phiT", "φt", Messages.PHI_SLIDING, sliding.angle())
                .step(
                        Messages.C_SLIDING,
                        "ct = kc cn",
                        Substitution.of("{0} · {1}", ratios.c(), arguments.get(COHESION)),
                        sliding.cohesion(),
                        Odm.clause("7.7.1–7.7.3"))
                .step(
                        Messages.PHI_SLIDING,
                        "φt = kφ φn",
                        Substitution.of("{0} · {1}", ratios.phi(), arguments.get(FRICTION)),
                        sliding.angle(),
                        Odm.clause("7.7.1–7.7.3"));
        arguments
                .find(SOIL)
                .ifPresent(soil -> result.proposal(new Proposal(
                        Messages.ADOPT.with(sliding),
                        List.copyOf(sliding.rounded().settings(soil, "c", "phi")))));
    }
}
