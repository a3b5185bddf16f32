package org.scarp.method.designbasis;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.slices.Odm;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** The vehicle surcharge of the ODM's worked example (ODM 218.2.006-2010, 8.1). */
public final class TrafficLoad implements Calculator {
    /** The length and the width of a wheel's print, in metres. */
    private static final double PRINT_LENGTH = 0.2;

    private static final double PRINT_WIDTH = 0.8;

    private static final Parameter<Double> CLASS = Parameter.number(
                    "k", Messages.LOAD_CLASS, Unit.ONE, Range.above(0).atMost(100))
            .withDefault(8.3);
    private static final Parameter<Integer> AXLES = Parameter.of(
                    "axles", Messages.AXLES, new Domain.Whole(Range.atLeast(1).atMost(40)))
            .withDefault(4);
    private static final Parameter<Double> AXLE = Parameter.number(
                    "axleLoad", Messages.AXLE_LOAD, Unit.KN, Range.above(0).atMost(1000))
            .withDefault(18.0);
    private static final Parameter<Double> BASE = Parameter.number(
                    "base", Messages.BASE, Unit.METRE, Range.atLeast(0).atMost(100))
            .withDefault(3.6);
    private static final Parameter<Double> TRACK = Parameter.number(
                    "track", Messages.TRACK, Unit.METRE, Range.above(0).atMost(20))
            .withDefault(2.7);
    private static final Parameter<Double> FACTOR = Parameter.number(
                    "gammaF", Messages.LOAD_FACTOR, Unit.ONE, Range.atLeast(1).atMost(3))
            .withDefault(1.1);

    @Override
    public Text summary() {
        return Messages.TRAFFIC_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.RECONSTRUCTED, Odm.clause("8.1"), Messages.TRAFFIC_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CLASS, AXLES, AXLE, BASE, TRACK, FACTOR);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        int axles = arguments.get(AXLES);
        Amount normative = new Amount(
                axles
                        * arguments.get(AXLE)
                        * arguments.get(CLASS)
                        / ((arguments.get(BASE) + PRINT_LENGTH) * (arguments.get(TRACK) + PRINT_WIDTH)),
                Unit.KPA,
                1);
        Amount design = new Amount(arguments.get(FACTOR) * normative.value(), Unit.KPA, 1);
        result.value("q", "q", Messages.DESIGN_LOAD, design)
                .value("qn", "qn", Messages.NORMATIVE_LOAD, normative)
                .step(
                        Messages.NORMATIVE_LOAD,
                        "qn = n P k / ((L + 0.2) (B + 0.8))",
                        Substitution.of(
                                "{0} · {1} · {2} / (({3} + {4}) · ({5} + {6}))",
                                axles,
                                arguments.get(AXLE),
                                arguments.get(CLASS),
                                arguments.get(BASE),
                                PRINT_LENGTH,
                                arguments.get(TRACK),
                                PRINT_WIDTH),
                        normative,
                        Odm.clause("8.1"))
                .step(
                        Messages.DESIGN_LOAD,
                        "q = γf qn",
                        Substitution.of("{0} · {1}", arguments.get(FACTOR), normative.value()),
                        design,
                        Odm.clause("8.1"));
    }
}
