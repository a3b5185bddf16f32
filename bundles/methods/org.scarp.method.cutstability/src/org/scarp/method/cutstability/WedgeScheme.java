package org.scarp.method.cutstability;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.rockcut.CutInputs;
import org.scarp.mechanics.rockcut.schemes.JointSet;
import org.scarp.mechanics.rockcut.schemes.Wedge;
import org.scarp.mechanics.rockcut.stability.Failure;
import org.scarp.mechanics.rockcut.stability.Failures;
import org.scarp.mechanics.rockcut.stability.JointReport;
import org.scarp.mechanics.rockcut.stability.Jointing;
import org.scarp.mechanics.rockcut.stability.SetInputs;
import org.scarp.mechanics.slope.ShearStrength;

/** Scheme XI. */
public final class WedgeScheme extends SchemeCalculator {
    private static final List<Parameter<Double>> DIP_OF = IntStream.of(1, 2)
            .mapToObj(i -> Parameter.number("tau" + i, Messages.PLANE_DIP.with(i), Unit.DEGREE, SetInputs.DIPS))
            .toList();
    private static final List<Parameter<Double>> DIRECTION_OF = IntStream.of(1, 2)
            .mapToObj(i -> Parameter.number("A" + i, Messages.PLANE_DIRECTION.with(i), Unit.DEGREE, SetInputs.AZIMUTHS))
            .toList();
    private static final Parameter<Double> SECOND_COHESION = Parameter.number(
                    "Cj2", Messages.SECOND_COHESION, Unit.KPA, CutInputs.COHESIONS)
            .optional();
    private static final Parameter<Double> SECOND_FRICTION = Parameter.number(
                    "rhoJ2", Messages.SECOND_FRICTION, Unit.DEGREE, CutInputs.FRICTIONS)
            .optional();

    public WedgeScheme() {
        super(
                Messages.SUMMARY_11,
                substitute(Messages.REMARK_11),
                CutInputs.ANGLE,
                SetInputs.FACE_DIRECTION,
                DIP_OF.get(0),
                DIRECTION_OF.get(0),
                DIP_OF.get(1),
                DIRECTION_OF.get(1),
                CutInputs.JOINT_COHESION,
                CutInputs.JOINT_FRICTION,
                SECOND_COHESION,
                SECOND_FRICTION);
    }

    private static JointSet plane(Arguments arguments, int index) {
        double cohesion = arguments.get(CutInputs.JOINT_COHESION);
        double friction = arguments.get(CutInputs.JOINT_FRICTION);
        return new JointSet(
                Messages.PLANE.with(index + 1),
                arguments.get(DIP_OF.get(index)),
                arguments.get(DIRECTION_OF.get(index)),
                index == 0
                        ? new ShearStrength(cohesion, friction)
                        : new ShearStrength(
                                arguments.find(SECOND_COHESION).orElse(cohesion),
                                arguments.find(SECOND_FRICTION).orElse(friction)),
                0);
    }

    @Override
    Failures failures(Reading reading) {
        JointSet first = plane(reading.arguments(), 0);
        JointSet second = plane(reading.arguments(), 1);
        Stream.of(first, second).forEach(set -> reading.working().reduce(set.name(), set.strength(), reading.factor()));
        double direction = reading.arguments().get(SetInputs.FACE_DIRECTION);
        Failures failures = (alpha, factor) ->
                Wedge.of(alpha, direction, reading.gamma(), first.reduced(factor), second.reduced(factor)).stream()
                        .map(wedge -> new Failure(wedge, reading.gamma(), Optional.empty()))
                        .toList();
        if (failures.at(reading.alpha(), reading.factor()).isEmpty()) {
            throw Refusal.noSolution(Messages.NO_WEDGE);
        }
        return failures;
    }

    @Override
    void complete(Reading reading) {
        JointReport.add(
                new Jointing(
                        reading.alpha(),
                        reading.arguments().get(SetInputs.FACE_DIRECTION),
                        IntStream.of(0, 1)
                                .mapToObj(i -> plane(reading.arguments(), i).reduced(reading.factor()))
                                .toList()),
                reading.working());
    }
}
