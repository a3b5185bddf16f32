package org.scarp.mechanics.rockcut.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.rockcut.CutInputs;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.schemes.JointSet;
import org.scarp.mechanics.rockcut.schemes.Mass;
import org.scarp.mechanics.slope.ShearStrength;

/** The inputs that describe the joints, the water and the weathered layer of a cut. */
public final class SetInputs {
    public static final int MOST_SETS = 8;
    public static final Range DIPS = Range.atLeast(0).atMost(90);
    public static final Range AZIMUTHS = Range.atLeast(0).atMost(360);
    static final Term DIP_TERM = Term.degrees("dip", "τ", Messages.DIP);
    static final Term DIRECTION_TERM = Term.degrees("A", "A", Messages.DIRECTION);

    public static final Parameter<Double> FACE_DIRECTION =
            Parameter.number("A", Messages.FACE_DIRECTION, Unit.DEGREE, AZIMUTHS);
    public static final Parameter<Double> WATER_DEPTH = Parameter.number(
                    "zw", Messages.WATER_DEPTH, Unit.METRE, Range.atLeast(0).atMost(1000))
            .optional();
    public static final Parameter<Double> PASTE_COHESION = Parameter.number(
                    "Cw", Messages.PASTE_COHESION, Unit.KPA, CutInputs.COHESIONS)
            .optional();
    public static final Parameter<Double> PASTE_FRICTION = Parameter.number(
                    "rhoW", Messages.PASTE_FRICTION, Unit.DEGREE, CutInputs.FRICTIONS)
            .optional();
    public static final Parameter<Double> PASTE_WEIGHT = Parameter.number(
                    "gammaWeathered", Messages.PASTE_WEIGHT, Unit.KN_PER_M3, CutInputs.WEIGHTS)
            .optional();

    private static final Parameter<Double> DIP = DIP_TERM.input(DIPS);
    private static final Parameter<Double> DIRECTION = DIRECTION_TERM.input(AZIMUTHS);
    private static final Parameter<Double> LEVEL =
            Parameter.number("y", Messages.LEVEL, Unit.METRE, Range.atLeast(0).atMost(1000));

    public static final Parameter<List<Arguments>> INTERLAYERS = CutInputs.table(
                    "interlayers",
                    Messages.INTERLAYERS,
                    CutInputs.NAME,
                    DIP,
                    DIRECTION,
                    CutInputs.JOINT_FRICTION,
                    CutInputs.JOINT_COHESION,
                    LEVEL)
            .optional();

    private SetInputs() {}

    /** A table of sets. Every such table starts with the same columns. */
    public static Parameter<List<Arguments>> table(Parameter<?>... more) {
        return CutInputs.table(
                "sets",
                Messages.SETS,
                Stream.concat(Stream.of(CutInputs.NAME, DIP, DIRECTION, CutInputs.JOINT_FRICTION), Stream.of(more))
                        .toArray(Parameter<?>[]::new));
    }

    /** A table without cohesions serves only to classify. */
    public static List<JointSet> sets(Arguments arguments, Parameter<List<Arguments>> table) {
        List<Arguments> rows = CutInputs.rows(arguments, table, MOST_SETS);
        return IntStream.range(0, rows.size())
                .mapToObj(i -> new JointSet(
                        CutInputs.name(rows, i, table == INTERLAYERS ? Messages.INTERLAYER : Messages.SET),
                        rows.get(i).get(DIP),
                        rows.get(i).get(DIRECTION),
                        new ShearStrength(
                                rows.get(i).find(CutInputs.JOINT_COHESION).orElse(0.0),
                                rows.get(i).get(CutInputs.JOINT_FRICTION)),
                        rows.get(i).find(LEVEL).orElse(0.0)))
                .toList();
    }

    /** The cut with its sets, interlayers, water and weathered layer. */
    public static Site site(Arguments arguments, Parameter<List<Arguments>> table, Mass rock) {
        List<JointSet> sets = new ArrayList<>(sets(arguments, table));
        List<JointSet> interlayers = sets(arguments, INTERLAYERS);
        for (int i = 0; i < interlayers.size(); i++) {
            if (interlayers.get(i).level() >= arguments.get(CutInputs.HEIGHT)) {
                throw Refusal.invalidInput(
                        Messages.INTERLAYER_ABOVE,
                        i + 1,
                        Term.HEIGHT.of(interlayers.get(i).level()));
            }
        }
        sets.addAll(interlayers);
        boolean weathered = Stream.of(PASTE_COHESION, PASTE_FRICTION, PASTE_WEIGHT)
                .anyMatch(input -> arguments.find(input).isPresent());
        return new Site(
                sets.isEmpty() ? 0 : arguments.get(FACE_DIRECTION),
                rock,
                sets,
                weathered
                        ? Optional.of(new Mass(
                                arguments.get(PASTE_WEIGHT),
                                new ShearStrength(arguments.get(PASTE_COHESION), arguments.get(PASTE_FRICTION))))
                        : Optional.empty(),
                arguments.find(WATER_DEPTH));
    }
}
