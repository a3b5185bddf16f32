package org.scarp.method.monitoring;

import static org.scarp.mechanics.vnimi.Working.number;

import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** Formula (7.2). */
public final class ObservedStrain extends Rule {
    /** Under this dip of the first vector, the formula only magnifies the errors of the survey. */
    static final double FLATTEST = 5;

    private static final Range DIPS = Range.atLeast(-90).atMost(90);
    private static final Parameter<Double> FAR = Symbols.distance("b1", Messages.FAR_DISPLACEMENT);
    private static final Parameter<Double> NEAR = Symbols.distance("b2", Messages.NEAR_DISPLACEMENT);
    private static final Parameter<Double> FAR_DIP = Parameter.number("alpha1", Messages.FAR_DIP, Unit.DEGREE, DIPS);
    private static final Parameter<Double> NEAR_DIP = Parameter.number("alpha2", Messages.NEAR_DIP, Unit.DEGREE, DIPS);
    private static final Parameter<Double> SPACING = Symbols.length("l", Messages.SPACING);

    public ObservedStrain() {
        super(
                Messages.STRAIN_SUMMARY,
                Origin.AS_PRINTED,
                Vnimi.formula("7.1.1", "(7.2)"),
                Messages.STRAIN_REMARK,
                FAR,
                FAR_DIP,
                NEAR,
                NEAR_DIP,
                SPACING);
    }

    static double strain(double far, double farDip, double near, double nearDip, double spacing) {
        return (near - far * Degrees.cos(nearDip - farDip)) / (spacing * Degrees.sin(farDip));
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        double dip = arguments.get(FAR_DIP);
        if (dip < 0.01) {
            throw Refusal.noSolution(Messages.HORIZONTAL);
        }
        working.derive(
                "g",
                Messages.SHEAR_STRAIN,
                number(strain(
                        arguments.get(FAR), dip, arguments.get(NEAR), arguments.get(NEAR_DIP), arguments.get(SPACING))),
                "g = (b2 − b1 cos(α2 − α1)) / (l sin α1)",
                "({0} − {1} · cos({2}° − {3}°)) / ({4} · sin {3}°)",
                arguments.get(NEAR),
                arguments.get(FAR),
                arguments.get(NEAR_DIP),
                dip,
                arguments.get(SPACING));
        if (dip < FLATTEST) {
            working.warn(Messages.NEARLY_HORIZONTAL);
        }
    }
}
