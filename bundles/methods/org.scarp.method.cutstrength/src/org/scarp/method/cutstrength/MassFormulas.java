package org.scarp.method.cutstrength;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.value.Quantity;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.rockcut.CutCalculator;
import org.scarp.mechanics.rockcut.CutInputs;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.rockcut.stability.SetInputs;
import org.scarp.mechanics.rockcut.strength.Beds;
import org.scarp.mechanics.rockcut.strength.Weakening;
import org.scarp.mechanics.slope.ShearStrength;

/** The formulas that lead from samples to the design strength of the mass. */
public final class MassFormulas {

    private MassFormulas() {}

    /** The substitute for formula (12). */
    public static final class CohesionFromUniaxial extends CutCalculator {
        public CohesionFromUniaxial() {
            super(
                    Messages.UCS_SUMMARY,
                    new Provenance(Origin.SUBSTITUTE, Tsniis.formula("4.6", 12), Messages.UCS_REMARK),
                    CutInputs.UNIAXIAL,
                    CutInputs.FRICTION);
        }

        @Override
        protected void calculate(Arguments arguments, Working working, Progress progress) {
            working.value(
                    Term.COHESION,
                    Beds.fromUniaxial(arguments.get(CutInputs.UNIAXIAL), arguments.get(CutInputs.FRICTION), working));
            Beds.flagSubstitute(working);
        }
    }

    /** Clause 4.13. */
    public static final class LayerWeighting extends CutCalculator {
        public LayerWeighting() {
            super(
                    Messages.LAYERS_SUMMARY,
                    new Provenance(Origin.AS_PRINTED, Tsniis.clause("4.13"), Messages.LAYERS_REMARK),
                    Beds.TABLE,
                    Beds.WEAKEST);
        }

        @Override
        protected void calculate(Arguments arguments, Working working, Progress progress) {
            Beds beds = new Beds(arguments, working);
            working.value(Term.COHESION, beds.cohesion());
            working.value(Term.FRICTION, beds.friction());
            working.value(Term.UNIT_WEIGHT, beds.unitWeight());
        }
    }

    /** Clause 2.9. */
    public static final class DesignStrength extends CutCalculator {
        private static final Parameter<Double> JOINT_COHESION = CutInputs.JOINT_COHESION.optional();
        private static final Parameter<Double> JOINT_FRICTION = CutInputs.JOINT_FRICTION.optional();

        public DesignStrength() {
            super(
                    Messages.DESIGN_SUMMARY,
                    new Provenance(Origin.AS_PRINTED, Tsniis.clause("2.9"), Messages.DESIGN_REMARK),
                    CutInputs.COHESION,
                    CutInputs.FRICTION,
                    JOINT_COHESION,
                    JOINT_FRICTION,
                    CutInputs.FACTOR);
        }

        @Override
        protected void calculate(Arguments arguments, Working working, Progress progress) {
            double factor = CutInputs.factor(arguments, working);
            ShearStrength rock = working.reduce(
                    Messages.ROCK,
                    new ShearStrength(arguments.get(CutInputs.COHESION), arguments.get(CutInputs.FRICTION)),
                    factor);
            working.value(Term.DESIGN_COHESION, rock.c());
            working.value(Term.DESIGN_FRICTION, rock.phi());
            working.value(Term.factor("tanRhoD", "tan ρd", Messages.DESIGN_TANGENT), rock.tan());
            Working joints = working.under(Messages.JOINTS);
            arguments
                    .find(JOINT_COHESION)
                    .ifPresent(cohesion -> working.value(
                            Term.stress("CjD", "Cjd", Messages.DESIGN_JOINT_COHESION),
                            joints.reduceCohesion(cohesion, factor)));
            arguments
                    .find(JOINT_FRICTION)
                    .ifPresent(friction -> working.value(
                            Term.degrees("rhoJD", "ρjd", Messages.DESIGN_JOINT_FRICTION),
                            joints.reduceFriction(friction, factor)));
        }
    }

    /** Formulas (14) and (15). */
    public static final class BlockSize extends CutCalculator {
        private static final Parameter<List<Arguments>> SETS =
                CutInputs.table("spacings", Messages.SPACINGS, Weakening.SPACING);

        public BlockSize() {
            super(
                    Messages.BLOCK_SUMMARY,
                    new Provenance(Origin.RECONSTRUCTED, Tsniis.formula("4.12", 14), Messages.BLOCK_REMARK),
                    SETS);
        }

        @Override
        protected void calculate(Arguments arguments, Working working, Progress progress) {
            List<Double> spacings = CutInputs.rows(arguments, SETS, SetInputs.MOST_SETS).stream()
                    .map(row -> row.get(Weakening.SPACING))
                    .toList();
            working.value(Weakening.BLOCK, Weakening.blockSize(spacings, working));
        }
    }

    /** Formula (13), on design cohesions. */
    public static final class MassCohesion extends CutCalculator {
        private static final Parameter<Double> BLOCK = Weakening.BLOCK.input(CutInputs.LENGTHS);

        public MassCohesion() {
            super(
                    Messages.MASS_SUMMARY,
                    new Provenance(Origin.RECONSTRUCTED, Tsniis.formula("4.11", 13), Messages.MASS_REMARK),
                    CutInputs.COHESION,
                    CutInputs.JOINT_COHESION,
                    CutInputs.HEIGHT,
                    BLOCK,
                    Weakening.COEFFICIENT,
                    Weakening.CURVE);
        }

        @Override
        protected void calculate(Arguments arguments, Working working, Progress progress) {
            double sample = arguments.get(CutInputs.COHESION);
            working.value(
                    Term.MASS_COHESION,
                    Weakening.massCohesion(
                            sample,
                            arguments.get(CutInputs.JOINT_COHESION),
                            Weakening.coefficient(arguments, sample, working),
                            arguments.get(CutInputs.HEIGHT),
                            arguments.get(BLOCK),
                            working));
            working.note(Messages.REDUCE_ONCE);
        }
    }

    /** Clause 4.16. */
    public static final class UnitWeight extends CutCalculator {
        private static final Parameter<Double> MASS = Parameter.number(
                "P", Messages.SAMPLE_MASS, CutInputs.GRAM, Range.atLeast(0.01).atMost(1e7));
        private static final Parameter<Double> VOLUME = Parameter.number(
                "W",
                Messages.SAMPLE_VOLUME,
                new Unit(new Quantity("volume"), "cm3", "cm³", "см³", 1e-6),
                Range.atLeast(0.01).atMost(1e7));

        public UnitWeight() {
            super(
                    Messages.WEIGHT_SUMMARY,
                    new Provenance(Origin.RECONSTRUCTED, Tsniis.clause("4.16"), Messages.WEIGHT_REMARK),
                    MASS,
                    VOLUME);
        }

        @Override
        protected void calculate(Arguments arguments, Working working, Progress progress) {
            double gravity = Unit.TF_PER_M3.size();
            double mass = arguments.get(MASS);
            double volume = arguments.get(VOLUME);
            working.answer(
                    Term.UNIT_WEIGHT,
                    "g P / W",
                    gravity * mass / volume,
                    Tsniis.clause("4.16"),
                    "{0} · {1} / {2}",
                    gravity,
                    mass,
                    volume);
        }
    }
}
