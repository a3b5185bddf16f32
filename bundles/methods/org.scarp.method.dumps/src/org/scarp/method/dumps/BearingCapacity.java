package org.scarp.method.dumps;

import static org.scarp.mechanics.vnimi.Symbols.COHESION;
import static org.scarp.mechanics.vnimi.Symbols.GAMMA;
import static org.scarp.mechanics.vnimi.Symbols.PHI;
import static org.scarp.mechanics.vnimi.Symbols.REQUIRED;
import static org.scarp.mechanics.vnimi.Working.degrees;
import static org.scarp.mechanics.vnimi.Working.number;
import static org.scarp.mechanics.vnimi.Working.stress;

import java.util.List;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Curve;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Verdict;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** Formulas (9.1) and (9.2), with table 5 of appendix 16. */
public final class BearingCapacity extends Rule {
    static final Parameter<Option> SUPPORT = Symbols.choice(
                    "support", Messages.SUPPORT, Messages.ROUND_BASE, Messages.SHOE)
            .withDefault(Option.of(Messages.ROUND_BASE));
    static final Parameter<Double> WIDTH = Parameter.number(
            "b", Messages.SUPPORT_WIDTH, Unit.METRE, Range.atLeast(0.1).atMost(100));
    static final Parameter<Double> PRESSURE =
            Parameter.number("q", Messages.PRESSURE, Unit.KPA, Range.atLeast(1).atMost(1e4));
    private static final Parameter<Double> LENGTH =
            Symbols.length("l", Messages.SHOE_LENGTH).optional();
    private static final Parameter<Double> SURCHARGE =
            Symbols.stress("qSurcharge", Messages.SURCHARGE).withDefault(0.0);
    private static final Parameter<Double> BUCKET = Parameter.number(
                    "P", Messages.BUCKET, Unit.KN, Range.atLeast(0).atMost(1e6))
            .withDefault(0.0);
    private static final Parameter<Double> REACH =
            Symbols.length("L", Messages.REACH).optional();
    /** Those beside the support's kind, width and pressure. */
    static final List<Parameter<?>> DETAILS = List.of(LENGTH, BUCKET, REACH, SURCHARGE);

    private static final Range TABULATED = Range.atLeast(5).atMost(35);
    /** For φ = 5°, 7° and so on: Nγ, Nc and Nq, each for a shoe and then for a base. */
    private static final double[][] TABLE = {
        {0.05, 0.06, 5.17, 6.31, 1.11, 1.35},
        {0.27, 0.33, 7.27, 8.8, 2.05, 2.5},
        {0.42, 0.51, 8.2, 10.0, 2.46, 3.0},
        {0.61, 0.75, 9.02, 11.0, 2.76, 3.37},
        {0.92, 1.12, 10.25, 12.5, 3.58, 4.37},
        {1.02, 1.25, 11.17, 13.6, 4.10, 5.0},
        {1.33, 1.62, 12.3, 15.0, 4.81, 5.87},
        {1.74, 2.12, 14.2, 17.3, 6.15, 7.5},
        {2.35, 2.87, 15.3, 18.75, 7.17, 8.75},
        {3.07, 3.75, 17.93, 21.85, 8.71, 10.62},
        {4.10, 5.00, 20.5, 25.00, 10.25, 12.50},
        {5.22, 6.37, 23.06, 28.12, 12.30, 15.00},
        {7.17, 8.75, 27.67, 33.75, 16.40, 20.00},
        {10.25, 12.50, 31.77, 38.75, 20.50, 25.00},
        {14.35, 17.50, 37.92, 46.25, 25.62, 31.25},
        {19.98, 24.37, 45.10, 55.00, 33.82, 41.25}
    };

    public BearingCapacity() {
        super(
                Messages.BEARING_SUMMARY,
                Origin.RECONSTRUCTED,
                Vnimi.formula("9.4", "(9.1), (9.2)"),
                Messages.BEARING_REMARK,
                joined(
                        List.of(SUPPORT, WIDTH, PRESSURE, COHESION, PHI, GAMMA, REQUIRED),
                        DETAILS.toArray(Parameter<?>[]::new)));
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        ShearStrength design = working.design(Symbols.rock(arguments), arguments.get(REQUIRED), false);
        if (!covers(design)) {
            throw Refusal.noSolution(Messages.OUTSIDE_BEARING, degrees(design.phi()));
        }
        check(arguments, design, "n", working);
    }

    static boolean covers(ShearStrength design) {
        return TABULATED.contains(rounded(design));
    }

    /** Adds the ratio under a key, with its steps and its verdict. */
    static void check(Arguments arguments, ShearStrength design, String key, Working result) {
        Working working = result.citing(Vnimi.formula("9.4", "(9.1), (9.2)"));
        boolean shoe = Symbols.is(arguments, SUPPORT, Messages.SHOE);
        double[] factors = IntStream.range(0, 3)
                .mapToDouble(kind -> new Curve(IntStream.range(0, TABLE.length)
                                .mapToObj(row -> new Point(5 + 2 * row, TABLE[row][2 * kind + (shoe ? 0 : 1)]))
                                .toList())
                        .at(rounded(design)))
                .toArray();
        double width = arguments.get(WIDTH);
        double capacity = width / 4 * arguments.get(GAMMA) * factors[0]
                + design.c() * factors[1]
                + arguments.get(SURCHARGE) * factors[2];
        boolean eccentric = arguments.get(BUCKET) > 0;
        double modulus = !eccentric
                ? 1
                : shoe ? width * Math.pow(arguments.get(LENGTH), 2) / 6 : Math.PI * Math.pow(width / 2, 3) / 4;
        double pressure =
                arguments.get(PRESSURE) + (eccentric ? arguments.get(REACH) * arguments.get(BUCKET) / modulus : 0);
        Amount ratio = Amount.factor(capacity / pressure);
        working.value(key, "nb", Messages.BEARING_RATIO, ratio)
                .citing(Vnimi.appendixTable("16", "5"))
                .lookUp("Ngamma", "Nγ", Messages.WEIGHT_FACTOR, number(factors[0]))
                .lookUp("Nc", "Nc", Messages.COHESION_FACTOR, number(factors[1]))
                .lookUp("Nq", "Nq", Messages.SURCHARGE_FACTOR, number(factors[2]));
        working.derive(
                "q0",
                Messages.CAPACITY,
                stress(capacity),
                "q0 = b γ Nγ / 4 + Cn Nc + qs Nq",
                "{0} · {1} · {2} / 4 + {3} · {4} + {5} · {6}",
                width,
                arguments.get(GAMMA),
                factors[0],
                design.c(),
                factors[1],
                arguments.get(SURCHARGE),
                factors[2]);
        if (eccentric) {
            working.derive(
                    "qEcc",
                    Messages.EDGE_PRESSURE,
                    stress(pressure),
                    shoe ? "qe = q + L P / (b l² / 6)" : "qe = q + L P / (π r³ / 4)",
                    "{0} + {1} · {2} / {3}",
                    arguments.get(PRESSURE),
                    arguments.get(REACH),
                    arguments.get(BUCKET),
                    modulus);
        }
        working.step(
                        Messages.BEARING_RATIO,
                        ratio,
                        eccentric ? "nb = q0 / qe" : "nb = q0 / q",
                        "{0} / {1}",
                        capacity,
                        pressure)
                .result()
                .verdict(Verdict.atLeast("bearing", Messages.BEARS, ratio, Amount.factor(1), working.source()));
    }

    private static double rounded(ShearStrength design) {
        return Math.rint(design.phi() * 1e6) / 1e6;
    }
}
