package org.scarp.method.softening;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.Terms;
import org.scarp.mechanics.tunnel.TunnelInputs;

/** Formula (19). */
public final class RelaxationTime implements Calculator {
    private static final Parameter<Double> STRESS =
            TunnelInputs.stress("sigma1", Messages.TEST_STRESS, TunnelInputs.STRENGTH);
    private static final Parameter<Double> LIFE =
            Parameter.number("t1", Messages.TEST_TIME, Unit.SECOND, TunnelInputs.DURATION);

    @Override
    public Text summary() {
        return Messages.RELAXATION_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.RECONSTRUCTED, Sources.formula(19), Messages.RELAXATION_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(TunnelInputs.SIGMA_C, TunnelInputs.SIGMA_INF, STRESS, LIFE);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        double first = arguments.get(TunnelInputs.SIGMA_C);
        double last = arguments.get(TunnelInputs.SIGMA_INF);
        double held = arguments.get(STRESS);
        if (held <= last || held >= first) {
            throw Refusal.invalidInput(Messages.STRESS_OUTSIDE, held, last, first);
        }
        Amount time = new Amount(arguments.get(LIFE) / Math.log1p((first - held) / (held - last)), Unit.SECOND);
        result.value("t0", "t0", Terms.RELAXATION, time);
        new Calculation(result)
                .step(
                        Terms.RELAXATION,
                        "t0 = t1 / ln((σc − σ∞) / (σ1 − σ∞))",
                        time,
                        Sources.formula(19),
                        "{0} / ln(({1} − {2}) / ({3} − {2}))",
                        arguments.get(LIFE),
                        first,
                        last,
                        held);
    }
}
