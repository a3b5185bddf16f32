package org.scarp.method.cutstability;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.scarp.api.input.Parameter;
import org.scarp.mechanics.rockcut.CutInputs;
import org.scarp.mechanics.rockcut.schemes.BackJoint;
import org.scarp.mechanics.rockcut.schemes.PlanarSlide;
import org.scarp.mechanics.rockcut.schemes.Plane;
import org.scarp.mechanics.rockcut.schemes.Scheme;
import org.scarp.mechanics.rockcut.stability.Failure;
import org.scarp.mechanics.rockcut.stability.Failures;
import org.scarp.mechanics.slope.ShearStrength;

/** The schemes in which one block slides on a set. */
public final class OneBlockSchemes {

    private OneBlockSchemes() {}

    /** Scheme II. Off the vertical it is scheme III. */
    public static final class VerticalUnfavourable extends SchemeCalculator {
        public VerticalUnfavourable() {
            super(
                    Messages.SUMMARY_02,
                    reconstructed(Messages.REMARK_PLANAR),
                    DIP,
                    CutInputs.JOINT_COHESION,
                    CutInputs.JOINT_FRICTION,
                    Parameter.of("Cm", Messages.CAP_COHESION, SECTION_COHESION.domain())
                            .optional(),
                    SECTION_FRICTION);
        }

        @Override
        Failures failures(Reading reading) {
            Failures planar = planar(reading);
            if (reading.rockIfGiven().isEmpty()) {
                reading.working().note(Messages.UNCAPPED);
                return planar;
            }
            Failures cap = MassSchemes.circle(Scheme.IX, reading.rock(), Optional.empty());
            return (alpha, factor) -> List.of(
                    planar.at(alpha, factor).get(0), cap.at(alpha, factor).get(0));
        }
    }

    /** Scheme III. */
    public static final class Planar extends SchemeCalculator {
        public Planar() {
            super(
                    Messages.SUMMARY_03,
                    reconstructed(Messages.REMARK_PLANAR),
                    CutInputs.ANGLE,
                    DIP,
                    CutInputs.JOINT_COHESION,
                    CutInputs.JOINT_FRICTION,
                    SECTION_COHESION,
                    SECTION_FRICTION);
        }

        @Override
        Failures failures(Reading reading) {
            return planar(reading);
        }
    }

    /** Scheme VIII. */
    public static final class WithBackJoint extends SchemeCalculator {
        private static final Parameter<Double> BASE = Plane.LOWER_DIP.input(DIPS);
        private static final Parameter<Double> BACK = Plane.BACK_DIP.input(CutInputs.ANGLES);

        public WithBackJoint() {
            super(
                    Messages.SUMMARY_08,
                    substitute(Messages.REMARK_08),
                    CutInputs.ANGLE,
                    BASE,
                    BACK,
                    CutInputs.JOINT_COHESION,
                    CutInputs.JOINT_FRICTION,
                    SECTION_COHESION,
                    SECTION_FRICTION);
        }

        @Override
        Failures failures(Reading reading) {
            DoubleFunction<Plane> base =
                    reading.undercutJoints(reading.arguments().get(BASE));
            double back = reading.arguments().get(BACK);
            Optional<ShearStrength> rock = reading.rockIfGiven();
            return (alpha, factor) -> List.of(new Failure(
                    new BackJoint(alpha, reading.gamma(), base.apply(factor), back), reading.gamma(), rock));
        }
    }

    private static Failures planar(Reading reading) {
        DoubleFunction<Plane> plane = reading.undercutJoints(reading.arguments().get(SchemeCalculator.DIP));
        Optional<ShearStrength> rock = reading.rockIfGiven();
        return (alpha, factor) -> List.of(
                new Failure(new PlanarSlide(alpha, reading.gamma(), plane.apply(factor)), reading.gamma(), rock));
    }
}
