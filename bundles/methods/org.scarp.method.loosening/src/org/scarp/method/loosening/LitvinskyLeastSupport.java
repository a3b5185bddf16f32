package org.scarp.method.loosening;

import static org.scarp.mechanics.tunnel.Calculation.stress;

import java.util.List;
import java.util.Map;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.OpeningContext;
import org.scarp.api.method.OpeningMethod;
import org.scarp.api.method.Progress;
import org.scarp.api.opening.OpeningSnapshot;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Result;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.Surroundings;
import org.scarp.mechanics.tunnel.TunnelInputs;
import org.scarp.mechanics.tunnel.ground.GroundState;
import org.scarp.mechanics.tunnel.ground.LitvinskyGround;
import org.scarp.mechanics.tunnel.ground.Theory;
import org.scarp.mechanics.tunnel.output.GroundReport;

/** Formulas (20) and (21), and the equation of which both are limits. */
public final class LitvinskyLeastSupport implements OpeningMethod {
    private static final double NEAR_ONE = 1.5;

    @Override
    public Text summary() {
        return Messages.LEAST_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.RECONSTRUCTED, Sources.formula(20, 21), Messages.LEAST_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return TunnelInputs.join(
                List.of(TunnelInputs.Q),
                Theory.LITVINSKY.parameters(),
                List.of(TunnelInputs.GAMMA, TunnelInputs.AREA),
                TunnelInputs.SURROUNDINGS);
    }

    @Override
    public Map<String, String> inputsOf(OpeningSnapshot opening) {
        return TunnelInputs.of(opening);
    }

    @Override
    public void analyse(OpeningContext context, Arguments arguments, Result.Builder result, Progress progress) {
        Surroundings place = Surroundings.of(context.opening(), arguments);
        LitvinskyGround ground = LitvinskyGround.of(arguments);
        double weight = place.weight().orElseThrow();
        LitvinskyGround.Least least = ground.least(weight);
        result.value("PminGoverning", "Pmin", Messages.GOVERNING, stress(least.governing()))
                .value("Pmin", "Pmin,f", Messages.BY_FORMULA, stress(least.printed()))
                .value("PminGeneral", "Pmin,g", Messages.GENERAL, stress(least.general()))
                .value("formula", "", Messages.FORMULA, new Amount(least.formula(), Unit.ONE, 0));
        Calculation steps = new Calculation(result);
        place.explain(steps);
        GroundState state = ground.at(least.printed());
        new GroundReport(Theory.LITVINSKY, ground, place, result).add(state);
        GroundState general = ground.at(least.general());
        if (ground.onset() <= 0 || !state.isBounded() || !general.isBounded()) {
            return;
        }
        double k = ground.stability();
        if (least.formula() == 20) {
            steps.step(
                    Messages.BY_FORMULA,
                    "Pmin,f = γ0 R ln r12",
                    stress(least.printed()),
                    Sources.formula(20),
                    "{0} · ln({1})",
                    weight,
                    state.r12());
        } else {
            steps.step(
                    Messages.BY_FORMULA,
                    "Pmin,f = γ0 R / (K − 1)",
                    stress(least.printed()),
                    Sources.formula(21),
                    "{0} / ({1} − 1)",
                    weight,
                    k);
        }
        steps.step(
                Messages.GENERAL,
                "Pmin,g = γ0 R (1 − r12^(1 − K)) / (K − 1)",
                stress(least.general()),
                Sources.DERIVED,
                k == 1 ? "" : "{0} · (1 − {1}^(1 − {2})) / ({2} − 1)",
                weight,
                general.r12(),
                k);
        if (least.formula() == 21 ? k < NEAR_ONE : k < 1) {
            result.finding(Finding.warning(least.formula() == 21 ? Messages.NEAR_ONE : Messages.TOO_LOW, k));
        }
        if (least.governing() > ground.initialStress()) {
            result.finding(Finding.warning(Messages.ABOVE_STRESS));
        }
    }
}
