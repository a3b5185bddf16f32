package org.scarp.method.cutdesign;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.rockcut.CutInputs;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.rockcut.schemes.Mass;
import org.scarp.mechanics.rockcut.stability.SetInputs;
import org.scarp.mechanics.rockcut.strength.Beds;
import org.scarp.mechanics.rockcut.strength.Weakening;
import org.scarp.mechanics.slope.ShearStrength;

/** The strength of the mass before any reduction, from the beds and the joints. */
final class RockMass {
    private static final Parameter<Double> SPACING = Weakening.SPACING.optional();
    static final Parameter<List<Arguments>> SETS =
            SetInputs.table(CutInputs.JOINT_COHESION, SPACING).optional();
    static final Parameter<Double> BLOCK =
            Parameter.number("l", Messages.BLOCK, Unit.METRE, CutInputs.LENGTHS).optional();
    static final Parameter<Double> JOINT_COHESION = Parameter.number(
                    "Cj", Messages.JOINT_COHESION, Unit.KPA, CutInputs.COHESIONS)
            .optional();
    static final Parameter<Double> FIELD_COHESION = Parameter.number(
                    "Cm", Messages.FIELD_COHESION, Unit.KPA, CutInputs.COHESIONS)
            .optional();

    private RockMass() {}

    static Mass of(Arguments arguments, double factor, Working working) {
        Beds beds = new Beds(arguments, working);
        double gamma = CutInputs.plausible(beds.unitWeight(), working);
        double friction = beds.friction();
        if (arguments.find(FIELD_COHESION).isPresent()) {
            working.note(Messages.FIELD_TAKEN);
            return new Mass(gamma, new ShearStrength(arguments.get(FIELD_COHESION), friction));
        }
        double sample = beds.cohesion();
        double a = Weakening.coefficient(arguments, sample / factor, working);
        List<Arguments> sets = CutInputs.rows(arguments, SETS, SetInputs.MOST_SETS);
        double joint = arguments
                .find(JOINT_COHESION)
                .or(() -> sets.stream()
                        .map(set -> set.get(CutInputs.JOINT_COHESION))
                        .min(Double::compare))
                .orElseThrow(() -> Refusal.invalidInput(Messages.NO_JOINT_COHESION));
        double block = arguments.find(BLOCK).orElseGet(() -> {
            List<Double> spacings =
                    sets.stream().flatMap(set -> set.find(SPACING).stream()).toList();
            if (sets.isEmpty() || spacings.size() < sets.size()) {
                throw Refusal.invalidInput(Messages.NO_BLOCK);
            }
            return Weakening.blockSize(spacings, working);
        });
        double cohesion = Weakening.massCohesion(sample, joint, a, arguments.get(CutInputs.HEIGHT), block, working);
        return new Mass(gamma, new ShearStrength(cohesion, friction));
    }
}
