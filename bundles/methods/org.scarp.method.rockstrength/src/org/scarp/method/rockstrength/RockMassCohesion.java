package org.scarp.method.rockstrength;

import static org.scarp.mechanics.vnimi.Symbols.CONTACT_COHESION;
import static org.scarp.mechanics.vnimi.Symbols.HEIGHT;
import static org.scarp.mechanics.vnimi.Working.number;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.tables.MassCohesion;

/** Formulas (6.1) and (6.2). */
public final class RockMassCohesion extends Rule {
    private static final Parameter<Double> JOINT = Parameter.of(
                    "Cj", Messages.JOINT_COHESION, CONTACT_COHESION.domain())
            .withDefault(0.0);

    public RockMassCohesion() {
        super(
                Messages.MASS_SUMMARY,
                Origin.RECONSTRUCTED,
                Vnimi.formula("6.1.1", "(6.2)"),
                Messages.MASS_REMARK,
                joined(
                        List.of(MassCohesion.SAMPLE, JOINT, HEIGHT),
                        MassCohesion.PARAMETERS.toArray(Parameter<?>[]::new)));
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        MassCohesion cohesion = MassCohesion.of(arguments, arguments.get(MassCohesion.SAMPLE), arguments.get(JOINT));
        if (cohesion.lambda().isEmpty() && arguments.get(HEIGHT) <= cohesion.blockSize()) {
            throw Refusal.invalidInput(Messages.BLOCK_TOO_LARGE);
        }
        cohesion.explain(arguments.get(HEIGHT), working);
        if (cohesion.lambda().isEmpty()) {
            working.value("a", "a", Messages.COEFFICIENT, number(cohesion.a()));
        }
    }
}
