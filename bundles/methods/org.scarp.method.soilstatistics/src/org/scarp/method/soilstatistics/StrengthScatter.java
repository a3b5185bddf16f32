package org.scarp.method.soilstatistics;

import java.util.List;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Proposal;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.slices.Odm;
import org.scarp.api.template.Draft;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** The deviations of strength for a Monte Carlo analysis (ODM 218.2.006-2010, 7.7.4 and 7.7.5). */
public final class StrengthScatter implements Calculator {
    private static final Range VARIATIONS = Range.above(0).atMost(2);

    private static final Parameter<Double> COHESION = Parameter.number(
            "ct", Messages.C_SLIDING, Unit.KPA, Range.atLeast(0).atMost(1e5));
    private static final Parameter<Double> FRICTION = Parameter.number(
            "phiT", Messages.PHI_SLIDING, Unit.DEGREE, Range.atLeast(0).atMost(80));
    private static final Parameter<Double> C_VARIATION =
            Parameter.number("Vc", Messages.C_VARIATION, Unit.ONE, VARIATIONS);
    private static final Parameter<Double> PHI_VARIATION = Parameter.number(
                    "Vphi", Messages.PHI_VARIATION, Unit.ONE, VARIATIONS)
            .withDefault(0.141);
    private static final Parameter<String> SOIL = Parameter.of(
                    "soil", Messages.SOIL, new Domain.Link(Domain.Link.Target.SOIL))
            .optional();

    @Override
    public Text summary() {
        return Messages.SCATTER_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.RECONSTRUCTED, Odm.clause("7.7.4–7.7.5"), Messages.SCATTER_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(COHESION, FRICTION, C_VARIATION, PHI_VARIATION, SOIL);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        Amount cohesion = new Amount(arguments.get(C_VARIATION) * arguments.get(COHESION), Unit.KPA);
        Amount friction = new Amount(arguments.get(PHI_VARIATION) * arguments.get(FRICTION), Unit.DEGREE);
        result.value("sdC", "SD(c)", Messages.C_DEVIATION, cohesion)
                .value("sdPhi", "SD(φ)", Messages.PHI_DEVIATION, friction)
                .step(
                        Messages.C_DEVIATION,
                        "SD(c) = Vc ct",
                        Substitution.of("{0} · {1}", arguments.get(C_VARIATION), arguments.get(COHESION)),
                        cohesion,
                        Odm.clause("7.7.4–7.7.5"))
                .step(
                        Messages.PHI_DEVIATION,
                        "SD(φ) = Vφ φt",
                        Substitution.of("{0} · {1}", arguments.get(PHI_VARIATION), arguments.get(FRICTION)),
                        friction,
                        Odm.clause("7.7.4–7.7.5"));
        arguments
                .find(SOIL)
                .ifPresent(soil -> result.proposal(new Proposal(
                        Messages.ADOPT,
                        Stream.concat(
                                        changes(soil, "c", arguments.get(COHESION), cohesion),
                                        changes(soil, "phi", arguments.get(FRICTION), friction))
                                .toList())));
    }

    private static Stream<Proposal.Change> changes(String soil, String property, double mean, Amount deviation) {
        Draft variable = Draft.element("randomVariable", soil + "-" + property, Text.EMPTY)
                .set("element", soil)
                .set("property", property)
                .set("distribution", "lognormal")
                .set("sd", Math.rint(deviation.value() * 1e6) / 1e6);
        return Stream.<Proposal.Change>of(new Proposal.Setting(soil, property, mean), new Proposal.Addition(variable))
                .limit(mean > 0 ? 2 : 1);
    }
}
