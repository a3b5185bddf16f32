package org.scarp.method.cutstability;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.rockcut.CutInputs;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.rockcut.schemes.BeddedSlide;
import org.scarp.mechanics.rockcut.schemes.CircularSlide;
import org.scarp.mechanics.rockcut.schemes.Mass;
import org.scarp.mechanics.rockcut.schemes.PlanarSlide;
import org.scarp.mechanics.rockcut.schemes.Plane;
import org.scarp.mechanics.rockcut.schemes.Scheme;
import org.scarp.mechanics.rockcut.stability.Assessment;
import org.scarp.mechanics.rockcut.stability.Failure;
import org.scarp.mechanics.rockcut.stability.Failures;
import org.scarp.mechanics.rockcut.stability.SetInputs;
import org.scarp.mechanics.slope.ShearStrength;

/** The schemes whose slip surface runs through the mass. */
public final class MassSchemes {
    static final Parameter<Double> BEDDING = Parameter.number(
            "beta", Messages.BEDDING_DIP, Unit.DEGREE, Range.above(-90).below(90));

    private MassSchemes() {}

    static Failures circle(Scheme scheme, Mass mass, Optional<Double> waterDepth) {
        return (alpha, factor) -> List.of(new Failure(
                new CircularSlide(scheme, alpha, mass.reduced(factor), waterDepth),
                mass.gamma(),
                Optional.of(mass.strength())));
    }

    /** Scheme I. Off the vertical it is scheme IX. */
    public static final class VerticalFavourable extends SchemeCalculator {
        public VerticalFavourable() {
            super(Messages.SUMMARY_01, reconstructed(Messages.REMARK_01), CutInputs.MASS_COHESION, CutInputs.FRICTION);
        }

        @Override
        Failures failures(Reading reading) {
            return circle(Scheme.IX, reading.rock(), Optional.empty());
        }
    }

    /** The surface of appendix 4, or a reading of the chart that was drawn from it. */
    abstract static class OnCircle extends SchemeCalculator {
        private static final Parameter<Double> READING = Parameter.number(
                        "ratio", Messages.READING, Unit.ONE, Range.atLeast(1).atMost(100))
                .optional();
        private static final Term COMPUTED = Term.metres("HpComputed", "Hp′", Messages.COMPUTED);

        private final Scheme scheme;
        private final Parameter<Double> cohesion;

        OnCircle(Scheme scheme, Text summary, Parameter<Double> cohesion) {
            super(
                    summary,
                    new Provenance(Origin.RECONSTRUCTED, Tsniis.appendix(4), Messages.REMARK_CIRCULAR),
                    CutInputs.ANGLE,
                    cohesion,
                    CutInputs.FRICTION,
                    SetInputs.WATER_DEPTH,
                    READING);
            this.scheme = scheme;
            this.cohesion = cohesion;
        }

        private Mass mass(Reading reading) {
            return new Mass(
                    reading.gamma(),
                    reading.strength(
                            scheme == Scheme.XIII ? Messages.PASTE : Messages.ROCK, cohesion, CutInputs.FRICTION));
        }

        @Override
        Failures failures(Reading reading) {
            return circle(scheme, mass(reading), reading.arguments().find(SetInputs.WATER_DEPTH));
        }

        @Override
        void complete(Reading reading) {
            Arguments arguments = reading.arguments();
            ShearStrength design = new ShearStrength(arguments.get(cohesion), arguments.get(CutInputs.FRICTION))
                    .reduced(reading.factor());
            reading.working().value(Term.DESIGN_COHESION, design.c());
            reading.working().value(Term.DESIGN_FRICTION, design.phi());
        }

        @Override
        protected void calculate(Arguments arguments, Working working, Progress progress) {
            if (arguments.find(READING).isEmpty()) {
                super.calculate(arguments, working, progress);
                return;
            }
            if (arguments.find(SetInputs.WATER_DEPTH).isPresent()) {
                throw Refusal.invalidInput(Messages.READING_WET);
            }
            Reading reading = new Reading(arguments, working);
            Mass design = mass(reading).reduced(reading.factor());
            double vertical = design.explainCrackDepth(working);
            double ratio = arguments.get(READING);
            double limit = working.answer(
                    Term.LIMIT_HEIGHT,
                    "(Hp/H90) · H90",
                    ratio * vertical,
                    Tsniis.appendix(4),
                    "{0} · {1}",
                    ratio,
                    vertical);
            working.value(Term.VERTICAL_HEIGHT, vertical);
            CircularSlide circle = new CircularSlide(scheme, reading.alpha(), design, Optional.empty());
            if (Double.isFinite(circle.limitHeight())) {
                working.value(COMPUTED, circle.limitHeight());
            }
            if (limit > 0) {
                circle.sketches(Term.LIMIT_HEIGHT, limit).forEach(working.result()::sketch);
            }
            arguments.find(HEIGHT).ifPresent(height -> Assessment.judge(height, limit, working));
            working.note(Messages.READING_USED);
            complete(reading);
        }
    }

    /** Scheme IX. */
    public static final class Circular extends OnCircle {
        public Circular() {
            super(Scheme.IX, Messages.SUMMARY_09, CutInputs.MASS_COHESION);
        }
    }

    /** Scheme XII. */
    public static final class NoSets extends OnCircle {
        public NoSets() {
            super(Scheme.XII, Messages.SUMMARY_12, CutInputs.MASS_COHESION);
        }
    }

    /** Scheme XIII. */
    public static final class WeatheredLayer extends OnCircle {
        public WeatheredLayer() {
            super(
                    Scheme.XIII,
                    Messages.SUMMARY_13,
                    Parameter.of("C", Messages.PASTE_COHESION, CutInputs.COHESION.domain()));
        }
    }

    /** Scheme X. A vertical face has no prisms, and is scheme I. */
    public static final class Bedded extends SchemeCalculator {
        public Bedded() {
            super(
                    Messages.SUMMARY_10,
                    new Provenance(Origin.RECONSTRUCTED, Tsniis.appendix(5), Messages.REMARK_10),
                    CutInputs.ANGLE,
                    BEDDING,
                    CutInputs.MASS_COHESION,
                    CutInputs.FRICTION,
                    CutInputs.JOINT_COHESION,
                    CutInputs.JOINT_FRICTION,
                    SetInputs.WATER_DEPTH);
        }

        @Override
        Failures failures(Reading reading) {
            Mass rock = reading.rock();
            DoubleFunction<Plane> bedding = reading.joints(reading.arguments().get(BEDDING));
            Plane design = bedding.apply(reading.factor());
            if (design.dip() > design.strength().phi() + 1e-9) {
                throw Refusal.noSolution(
                        Messages.NOT_FAVOURABLE,
                        Plane.DIP.of(design.dip()),
                        Term.JOINT_FRICTION.of(design.strength().phi()));
            }
            reading.requireUndercut(design.dip());
            Optional<Double> water = reading.arguments().find(SetInputs.WATER_DEPTH);
            return (alpha, factor) -> {
                CircularSlide circle = new CircularSlide(Scheme.IX, alpha, rock.reduced(factor), water);
                Plane plane = bedding.apply(factor);
                // On the way to the actual factor, the beds may come to slide on their own.
                return Stream.concat(
                                Stream.of(alpha == 90 ? circle : BeddedSlide.of(circle, circle.limitHeight(), plane)),
                                Stream.of(new PlanarSlide(alpha, rock.gamma(), plane))
                                        .filter(slide -> plane.slides()))
                        .map(mechanism -> new Failure(mechanism, rock.gamma(), Optional.of(rock.strength())))
                        .toList();
            };
        }
    }
}
