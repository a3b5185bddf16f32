package org.scarp.mechanics.tunnel.ground;

import static org.scarp.mechanics.tunnel.Calculation.stress;

import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Result;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.Terms;
import org.scarp.mechanics.tunnel.TunnelInputs;

/** Softening rock at a time, by which its strength and both moduli have relaxed as formula (18) says of strength. */
public final class AgeingGround extends SofteningGround {
    private final Arguments arguments;
    private final double time;

    private AgeingGround(Arguments arguments, double time) {
        super(
                arguments.get(TunnelInputs.Q),
                Friction.of(arguments.get(TunnelInputs.PHI)),
                new Values(
                        relaxed(arguments, TunnelInputs.SIGMA_C, TunnelInputs.SIGMA_INF, time),
                        arguments.get(TunnelInputs.SIGMA_RES),
                        relaxed(arguments, TunnelInputs.E0, TunnelInputs.E_INF, time)
                                / (2 * (1 + arguments.get(TunnelInputs.NU))),
                        relaxed(arguments, TunnelInputs.M0, TunnelInputs.M_INF, time),
                        arguments.get(TunnelInputs.BETA)));
        this.arguments = arguments;
        this.time = time;
    }

    /** The time is in seconds, and may be infinite. */
    public static AgeingGround at(Arguments arguments, double time) {
        TunnelInputs.requireAtMost(arguments, TunnelInputs.SIGMA_RES, TunnelInputs.SIGMA_INF);
        TunnelInputs.requireAtMost(arguments, TunnelInputs.SIGMA_INF, TunnelInputs.SIGMA_C);
        TunnelInputs.requireAtMost(arguments, TunnelInputs.E_INF, TunnelInputs.E0);
        return new AgeingGround(arguments, time);
    }

    private static double relaxed(Arguments arguments, Parameter<Double> first, Parameter<Double> last, double time) {
        return arguments.get(last)
                + (arguments.get(first) - arguments.get(last))
                        * Math.exp(-time / arguments.get(TunnelInputs.RELAXATION));
    }

    /** Adds σt by formula (18), with its step. */
    public static Amount explainStrength(Arguments arguments, double time, Calculation steps) {
        return explain(
                arguments,
                time,
                Terms.SIGMA_T,
                "σt = σ∞ + (σc − σ∞) exp(−t / t0)",
                TunnelInputs.SIGMA_C,
                TunnelInputs.SIGMA_INF,
                steps);
    }

    private static Amount explain(
            Arguments arguments,
            double time,
            Text title,
            String formula,
            Parameter<Double> first,
            Parameter<Double> last,
            Calculation steps) {
        Amount value = stress(relaxed(arguments, first, last, time));
        steps.step(
                title,
                formula,
                value,
                first == TunnelInputs.SIGMA_C ? Sources.formula(18) : Sources.OWN_RULE,
                "{0} + ({1} − {0}) · exp(−{2})",
                arguments.get(last),
                arguments.get(first),
                Math.min(1e3, time / arguments.get(TunnelInputs.RELAXATION)));
        return value;
    }

    @Override
    public Reaction atExcavation() {
        return new AgeingGround(arguments, 0);
    }

    @Override
    public void addDetails(GroundState state, Result.Builder result) {
        super.addDetails(state, result);
        result.value(
                        "sigmaT",
                        "σt",
                        Terms.SIGMA_T,
                        stress(relaxed(arguments, TunnelInputs.SIGMA_C, TunnelInputs.SIGMA_INF, time)))
                .value(
                        "Et",
                        "Et",
                        Messages.MODULUS_NOW,
                        stress(relaxed(arguments, TunnelInputs.E0, TunnelInputs.E_INF, time)))
                .value(
                        "Mt",
                        "Mt",
                        Messages.DROP_NOW,
                        stress(relaxed(arguments, TunnelInputs.M0, TunnelInputs.M_INF, time)));
    }

    @Override
    String peakSymbol() {
        return "σt";
    }

    @Override
    void explainOnset(Calculation steps) {
        explainStrength(arguments, time, steps);
        Amount modulus = explain(
                arguments,
                time,
                Messages.MODULUS_NOW,
                "Et = E∞ + (E0 − E∞) exp(−t / t0)",
                TunnelInputs.E0,
                TunnelInputs.E_INF,
                steps);
        explain(
                arguments,
                time,
                Messages.DROP_NOW,
                "M = M∞ + (M0 − M∞) exp(−t / t0)",
                TunnelInputs.M0,
                TunnelInputs.M_INF,
                steps);
        steps.step(
                Terms.SHEAR_MODULUS,
                "G = Et / (2 (1 + ν))",
                stress(1 / (2 * compliance())),
                Sources.DERIVED,
                "{0} / (2 · (1 + {1}))",
                modulus.value(),
                arguments.get(TunnelInputs.NU));
        super.explainOnset(steps);
    }
}
