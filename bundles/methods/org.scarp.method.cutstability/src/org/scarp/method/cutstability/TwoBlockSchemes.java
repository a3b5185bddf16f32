package org.scarp.method.cutstability;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Provenance;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.rockcut.CutInputs;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.schemes.Mass;
import org.scarp.mechanics.rockcut.schemes.PlanarSlide;
import org.scarp.mechanics.rockcut.schemes.Plane;
import org.scarp.mechanics.rockcut.schemes.TwoBlocks;
import org.scarp.mechanics.rockcut.stability.Failure;
import org.scarp.mechanics.rockcut.stability.Failures;
import org.scarp.mechanics.slope.ShearStrength;

/** The schemes in which an upper block on a steep set thrusts on a lower one. The set keeps its dip as α varies. */
public final class TwoBlockSchemes {
    private static final Provenance SUBSTITUTE = SchemeCalculator.substitute(Messages.REMARK_BLOCKS);
    private static final Parameter<Double> ANGLE =
            Term.ANGLE.input(Range.atLeast(1).below(90));
    private static final Parameter<Double> LOWER_DIP =
            Plane.LOWER_DIP.input(Range.atLeast(0).below(90));
    private static final Parameter<Double> LOWER_COHESION =
            Parameter.number("C1", Messages.LOWER_COHESION, Unit.KPA, CutInputs.COHESIONS);
    private static final Parameter<Double> LOWER_FRICTION =
            Parameter.number("rho1", Messages.LOWER_FRICTION, Unit.DEGREE, CutInputs.FRICTIONS);

    private TwoBlockSchemes() {}

    /** The face follows the set, unless the set's dip is a parameter. */
    private static DoubleFunction<Plane> upper(Reading reading) {
        double dip = reading.arguments().find(SchemeCalculator.DIP).orElse(reading.alpha());
        reading.requireSteep(dip);
        return reading.joints(dip);
    }

    private static Parameter<?>[] inputs(boolean steep, Parameter<?>... lower) {
        return Stream.of(
                        Stream.<Parameter<?>>of(ANGLE),
                        Stream.<Parameter<?>>of(SchemeCalculator.DIP).filter(dip -> steep),
                        Stream.<Parameter<?>>of(CutInputs.JOINT_COHESION, CutInputs.JOINT_FRICTION),
                        Stream.of(lower))
                .flatMap(group -> group)
                .toArray(Parameter<?>[]::new);
    }

    /** The lower plane shears the mass. */
    abstract static class AcrossBeds extends SchemeCalculator {
        AcrossBeds(Text summary, boolean steep) {
            super(summary, SUBSTITUTE, inputs(steep, CutInputs.MASS_COHESION, CutInputs.FRICTION));
        }

        @Override
        Failures failures(Reading reading) {
            DoubleFunction<Plane> upper = upper(reading);
            Mass rock = reading.rock();
            return (alpha, factor) -> List.of(new Failure(
                    TwoBlocks.acrossBeds(alpha, rock.reduced(factor), upper.apply(factor)),
                    rock.gamma(),
                    Optional.of(rock.strength())));
        }
    }

    /** The lower plane is a second set, on which one block may also slide alone. */
    abstract static class OnTwoSets extends SchemeCalculator {
        private static final Term PLANAR = Term.metres("HpPlanar", "Hp(III)", Messages.PLANAR_ALONE);

        OnTwoSets(Text summary, boolean steep) {
            super(
                    summary,
                    SUBSTITUTE,
                    inputs(steep, LOWER_DIP, LOWER_COHESION, LOWER_FRICTION, SECTION_COHESION, SECTION_FRICTION));
        }

        @Override
        Failures failures(Reading reading) {
            double dip = reading.arguments().get(LOWER_DIP);
            reading.requireUndercut(dip);
            DoubleFunction<Plane> upper = upper(reading);
            ShearStrength strength = reading.strength(Messages.LOWER_SET, LOWER_COHESION, LOWER_FRICTION);
            Optional<ShearStrength> rock = reading.rockIfGiven();
            double gamma = reading.gamma();
            return (alpha, factor) -> {
                Plane lower = new Plane(dip, strength.reduced(factor));
                return List.of(
                        new Failure(TwoBlocks.onTwoSets(alpha, gamma, upper.apply(factor), lower), gamma, rock),
                        new Failure(new PlanarSlide(alpha, gamma, lower), gamma, rock));
            };
        }

        @Override
        void complete(Reading reading) {
            Arguments arguments = reading.arguments();
            ShearStrength strength = new ShearStrength(arguments.get(LOWER_COHESION), arguments.get(LOWER_FRICTION));
            Plane lower = new Plane(arguments.get(LOWER_DIP), strength.reduced(reading.factor()));
            double alone = new PlanarSlide(reading.alpha(), reading.gamma(), lower).limitHeight();
            if (Double.isFinite(alone)) {
                reading.working().value(PLANAR, alone);
            }
        }
    }

    /** Scheme IV. */
    public static final class FaceOnBedding extends AcrossBeds {
        public FaceOnBedding() {
            super(Messages.SUMMARY_04, false);
        }
    }

    /** Scheme V. */
    public static final class SteepBedding extends AcrossBeds {
        public SteepBedding() {
            super(Messages.SUMMARY_05, true);
        }
    }

    /** Scheme VI. */
    public static final class TwoSetsFace extends OnTwoSets {
        public TwoSetsFace() {
            super(Messages.SUMMARY_06, false);
        }
    }

    /** Scheme VII. */
    public static final class TwoSets extends OnTwoSets {
        public TwoSets() {
            super(Messages.SUMMARY_07, true);
        }
    }
}
