package org.scarp.method.loosening;

import static org.scarp.mechanics.tunnel.Calculation.ratio;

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
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Sources;

/** The loosening of the ring between two deep benchmarks. */
public final class BulkingFactor implements Calculator {
    private static final Range RADIUS = Range.atLeast(0.01).atMost(1000);
    private static final Range MOVE = Range.atLeast(-100).atMost(100);
    private static final Parameter<Double> INNER = Parameter.number("a1", Messages.INNER_RADIUS, Unit.METRE, RADIUS);
    private static final Parameter<Double> OUTER = Parameter.number("a2", Messages.OUTER_RADIUS, Unit.METRE, RADIUS);
    private static final Parameter<Double> INNER_MOVE = Parameter.number("u1", Messages.INNER_MOVE, Unit.METRE, MOVE);
    private static final Parameter<Double> OUTER_MOVE = Parameter.number("u2", Messages.OUTER_MOVE, Unit.METRE, MOVE);

    @Override
    public Text summary() {
        return Messages.BULKING_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.SUBSTITUTE, Sources.REVIEW, Messages.BULKING_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(INNER, OUTER, INNER_MOVE, OUTER_MOVE);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        double inner = arguments.get(INNER);
        double outer = arguments.get(OUTER);
        double innerNow = inner - arguments.get(INNER_MOVE);
        double outerNow = outer - arguments.get(OUTER_MOVE);
        if (inner >= outer || innerNow <= 0 || innerNow >= outerNow) {
            throw Refusal.invalidInput(Messages.BAD_BENCHMARKS);
        }
        double factor = (outerNow * outerNow - innerNow * innerNow) / (outer * outer - inner * inner);
        result.value("Kp", "Kp", Messages.FACTOR, ratio(factor))
                .value("epsV", "εv", Messages.VOLUME, ratio(factor - 1));
        new Calculation(result)
                .step(
                        Messages.FACTOR,
                        "Kp = ((a2 − u2)² − (a1 − u1)²) / (a2² − a1²)",
                        ratio(factor),
                        Sources.OWN_RULE,
                        "(({0} − {1})^2 − ({2} − {3})^2) / ({0}^2 − {2}^2)",
                        outer,
                        arguments.get(OUTER_MOVE),
                        inner,
                        arguments.get(INNER_MOVE))
                .step(Messages.VOLUME, "εv = Kp − 1", ratio(factor - 1), Sources.OWN_RULE, "{0} − 1", factor);
        if (factor < 1) {
            result.finding(Finding.warning(Messages.COMPACTED));
        }
    }
}
