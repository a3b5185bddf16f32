package org.scarp.method.damcriterion;

import java.util.Arrays;
import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.result.Table;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.cofferdam.Shaking;
import org.scarp.mechanics.cofferdam.Sources;

/** The three directions of inertia, each on a dry cohesionless infinite slope. */
public final class SeismicCases implements Calculator {
    private static final Parameter<Double> SLOPE =
            Parameter.number("m", Messages.SLOPE, Unit.ONE, Range.above(0).atMost(100));
    private static final Parameter<Double> PHI =
            Parameter.number("phi", Messages.PHI, Unit.DEGREE, Range.above(0).below(90));

    @Override
    public Text summary() {
        return Messages.SEISMIC_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.AS_PRINTED, Sources.SEISMIC, Messages.SEISMIC_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Shaking.ACCELERATION, SLOPE, PHI);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        List<Shaking> cases = Shaking.cases(arguments.get(Shaking.ACCELERATION));
        double[] factors = cases.stream()
                .mapToDouble(shaking -> factor(shaking, arguments.get(SLOPE), arguments.get(PHI), result))
                .toArray();
        result.value(
                        "Finfinite",
                        "F",
                        Messages.LEAST,
                        Amount.factor(Arrays.stream(factors).min().orElseThrow()))
                .finding(Finding.note(Messages.SCENARIO_SIGN))
                .table(Table.builder("cases", Messages.CASES, cases.size())
                        .cells(
                                new Table.Column("direction", "", Messages.DIRECTION, Unit.ONE),
                                row -> cases.get(row).direction())
                        .numbers(
                                "kh",
                                "kh",
                                Messages.KH,
                                Unit.ONE,
                                4,
                                row -> cases.get(row).kh())
                        .numbers(
                                "kv",
                                "kv",
                                Messages.KV,
                                Unit.ONE,
                                4,
                                row -> cases.get(row).kv())
                        .numbers("Finfinite", "F", Messages.INFINITE, Unit.ONE, 3, row -> factors[row])
                        .build());
    }

    private static double factor(Shaking shaking, double m, double phi, Result.Builder result) {
        double tan = Math.tan(Math.toRadians(phi));
        double pressing = (1 - shaking.kv()) * m - shaking.kh();
        if (pressing <= 0) {
            throw Refusal.noSolution(Messages.LIFTS_OFF, shaking.direction());
        }
        double factor = tan * pressing / (1 - shaking.kv() + shaking.kh() * m);
        result.step(
                Messages.INFINITE_UNDER.with(shaking.direction()),
                "F = tan φ ((1 − kv) m − kh) / (1 − kv + kh m)",
                Substitution.of(
                        "{0} · ((1 − {1}) · {2} − {3}) / (1 − {1} + {3} · {2})", tan, shaking.kv(), m, shaking.kh()),
                Amount.factor(factor),
                Sources.ADDED);
        return factor;
    }
}
