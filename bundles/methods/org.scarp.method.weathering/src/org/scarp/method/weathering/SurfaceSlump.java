package org.scarp.method.weathering;

import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.rockcut.CutCalculator;
import org.scarp.mechanics.rockcut.CutInputs;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.rockcut.schemes.Mass;
import org.scarp.mechanics.rockcut.weathering.Slump;
import org.scarp.mechanics.rockcut.weathering.WeatheredDepth;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.ShearStrength;

/** The substitute for formula (11). */
public final class SurfaceSlump extends CutCalculator {
    private static final Parameter<Double> RATIO =
            Term.RATIO.input(Range.atLeast(0).atMost(50)).optional();
    private static final Parameter<Double> ANGLE = CutInputs.ANGLE.optional();
    private static final Parameter<Double> COHESION =
            Parameter.number("c", Messages.SOIL_COHESION, Unit.KPA, CutInputs.COHESIONS);
    private static final Parameter<Double> FRICTION =
            Parameter.number("phi", Messages.SOIL_FRICTION, Unit.DEGREE, CutInputs.FRICTIONS);
    private static final Parameter<Double> WEATHERED =
            WeatheredDepth.DEPTH.input(CutInputs.LENGTHS).optional();

    public SurfaceSlump() {
        super(
                Messages.SLUMP_SUMMARY,
                new Provenance(Origin.SUBSTITUTE, Tsniis.formula("3.8", 11), Messages.SLUMP_REMARK),
                RATIO,
                ANGLE,
                CutInputs.UNIT_WEIGHT,
                COHESION,
                FRICTION,
                Slump.DEPTH,
                WEATHERED,
                Slump.REQUIRED);
    }

    @Override
    protected void calculate(Arguments arguments, Working working, Progress progress) {
        CutInputs.refuseBoth(arguments, RATIO, ANGLE);
        double alpha = arguments
                .find(ANGLE)
                .or(() -> arguments.find(RATIO).map(ratio -> 90 - Degrees.atan(ratio)))
                .orElseThrow(() -> Refusal.invalidInput(Messages.NO_SLOPE));
        Mass soil = new Mass(
                arguments.get(CutInputs.UNIT_WEIGHT),
                new ShearStrength(arguments.get(COHESION), arguments.get(FRICTION)));
        Slump.of(soil, arguments.get(Slump.DEPTH), arguments.find(WEATHERED), working)
                .answer("K", alpha, arguments.find(Slump.REQUIRED), working);
    }
}
