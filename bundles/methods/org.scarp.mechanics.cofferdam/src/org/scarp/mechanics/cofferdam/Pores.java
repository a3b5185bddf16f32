package org.scarp.mechanics.cofferdam;

import java.util.OptionalDouble;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** The pores of a coarse soil by formulas (3) to (5). Sizes are in mm. */
public record Pores(double eta, double porosity, double d17, OptionalDouble givenChi) {
    private static final double WIDEST_GRADING = 25;

    public double mean() {
        return 0.46 * Math.pow(eta, 1.0 / 6) * porosity / (1 - porosity) * d17;
    }

    /** @throws Refusal if the grading is too wide for formula (4), and χ is not given */
    public double chi() {
        if (givenChi.isEmpty() && eta > WIDEST_GRADING) {
            throw Refusal.invalidInput(Messages.WIDE_GRADING, eta);
        }
        return givenChi.orElse(1 + 0.05 * eta);
    }

    public double greatest() {
        return chi() * mean();
    }

    public void addMeanStep(Result.Builder result) {
        result.step(
                Messages.MEAN_PORE,
                "D0 = 0.46 η^(1/6) n d17 / (1 − n)",
                Substitution.of("{0} · {1} · {2} · {3} / (1 − {2})", 0.46, Math.pow(eta, 1.0 / 6), porosity, d17),
                millimetres(mean()),
                Sources.formula("(5)"));
    }

    public void addSteps(Result.Builder result) {
        addMeanStep(result);
        if (givenChi.isEmpty()) {
            result.step(
                    Messages.CHI,
                    "χ = 1 + 0.05 η",
                    Substitution.of("1 + {0} · {1}", 0.05, eta),
                    new Amount(chi(), Unit.ONE),
                    Sources.formula("(4)"));
        }
        result.step(
                Messages.GREATEST_PORE,
                "D0max = χ D0",
                Substitution.of("{0} · {1}", chi(), mean()),
                millimetres(greatest()),
                Sources.formula("(3)"));
    }

    public void addValues(Result.Builder result) {
        result.value("D0max", "D0max", Messages.GREATEST_PORE, millimetres(greatest()))
                .value("D0", "D0", Messages.MEAN_PORE, millimetres(mean()))
                .value("chi", "χ", Messages.CHI, new Amount(chi(), Unit.ONE));
    }

    static Amount millimetres(double size) {
        return new Amount(size, Unit.MILLIMETRE);
    }
}
