package org.scarp.method.cutstability;

import java.util.List;
import java.util.stream.Collectors;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.value.Flag;
import org.scarp.api.value.Words;
import org.scarp.mechanics.rockcut.CutCalculator;
import org.scarp.mechanics.rockcut.CutInputs;
import org.scarp.mechanics.rockcut.Listing;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.rockcut.schemes.JointSet;
import org.scarp.mechanics.rockcut.schemes.Mass;
import org.scarp.mechanics.rockcut.stability.Assessment;
import org.scarp.mechanics.rockcut.stability.JointReport;
import org.scarp.mechanics.rockcut.stability.Jointing;
import org.scarp.mechanics.rockcut.stability.SetInputs;

/** The steps that start from the joint sets of a face. */
public final class JointChecks {
    private static final Parameter<List<Arguments>> ANGLES_ONLY = SetInputs.table(CutInputs.JOINT_COHESION.optional());

    private JointChecks() {}

    private static Jointing jointing(Arguments arguments, Parameter<List<Arguments>> table, Working working) {
        double factor = CutInputs.factor(arguments, working);
        List<JointSet> sets = SetInputs.sets(arguments, table);
        return new Jointing(
                arguments.get(CutInputs.ANGLE),
                sets.isEmpty() ? 0 : arguments.get(SetInputs.FACE_DIRECTION),
                sets.stream().map(set -> set.reduced(factor)).toList());
    }

    /** Clauses 2.4 and 2.5. */
    public static final class OrientationClass extends CutCalculator {
        public OrientationClass() {
            super(
                    Messages.ORIENTATION_SUMMARY,
                    new Provenance(Origin.AS_PRINTED, Tsniis.clause("2.4, 2.5"), Messages.ORIENTATION_REMARK),
                    CutInputs.ANGLE,
                    SetInputs.FACE_DIRECTION,
                    ANGLES_ONLY,
                    CutInputs.FACTOR);
        }

        @Override
        protected void calculate(Arguments arguments, Working working, Progress progress) {
            Jointing jointing = jointing(arguments, ANGLES_ONLY, working);
            working.value("favourable", Messages.FAVOURABLE, new Flag(jointing.isFavourable()));
            JointReport.add(jointing, working);
        }
    }

    /** The conditions of table 1. */
    public static final class SchemeSelection extends CutCalculator {
        private static final Parameter<List<Arguments>> SETS = ANGLES_ONLY.optional();
        private static final Parameter<Boolean> WEATHERED = Parameter.flag("weathered", Messages.WEATHERED, false);

        public SchemeSelection() {
            super(
                    Messages.SELECTION_SUMMARY,
                    SchemeCalculator.reconstructed(Messages.SELECTION_REMARK),
                    CutInputs.ANGLE,
                    SetInputs.FACE_DIRECTION.optional(),
                    SETS,
                    WEATHERED,
                    CutInputs.FACTOR);
        }

        @Override
        protected void calculate(Arguments arguments, Working working, Progress progress) {
            Jointing jointing = jointing(arguments, SETS, working);
            List<Jointing.Choice> choices = jointing.choices(arguments.get(WEATHERED)).stream()
                    .filter(choice -> !choice.beyond())
                    .toList();
            working.value(
                    "schemes",
                    Messages.SCHEMES,
                    Words.of(choices.stream()
                            .map(choice -> choice.scheme().toString())
                            .distinct()
                            .collect(Collectors.joining(", "))));
            working.result()
                    .table(new Listing<>("schemes", Messages.SCHEMES, choices)
                            .words(
                                    "scheme",
                                    Messages.SCHEME,
                                    choice -> choice.scheme().option())
                            .words("surfaces", Messages.SURFACES, Jointing.Choice::names)
                            .build());
            JointReport.add(jointing, working);
        }
    }

    /** Clauses 2.9 to 2.11. */
    public static final class GeneralStability extends CutCalculator {
        private static final Parameter<List<Arguments>> SETS =
                SetInputs.table(CutInputs.JOINT_COHESION).optional();

        public GeneralStability() {
            super(
                    Messages.GENERAL_SUMMARY,
                    new Provenance(Origin.RECONSTRUCTED, Tsniis.clause("2.9–2.11"), Messages.GENERAL_REMARK),
                    CutInputs.HEIGHT,
                    CutInputs.ANGLE,
                    SetInputs.FACE_DIRECTION.optional(),
                    CutInputs.MASS_COHESION,
                    CutInputs.FRICTION,
                    CutInputs.UNIT_WEIGHT,
                    CutInputs.FACTOR,
                    SETS,
                    SetInputs.INTERLAYERS,
                    SetInputs.WATER_DEPTH,
                    SetInputs.PASTE_COHESION,
                    SetInputs.PASTE_FRICTION,
                    SetInputs.PASTE_WEIGHT);
        }

        @Override
        protected void calculate(Arguments arguments, Working working, Progress progress) {
            Reading reading = new Reading(arguments, working);
            Mass rock = new Mass(reading.gamma(), reading.rockIfGiven().orElseThrow());
            Assessment.check(
                    SetInputs.site(arguments, SETS, rock),
                    reading.alpha(),
                    arguments.get(CutInputs.HEIGHT),
                    reading.factor(),
                    working,
                    progress);
        }
    }
}
