package org.scarp.mechanics.cofferdam;

import org.scarp.api.result.Reference;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.result.Verdict;
import org.scarp.api.value.Amount;

/** An acting gradient against a critical one that is divided by γn: conditions (6) and (9). */
public record GradientLimit(double acting, double critical, double gammaN, boolean heave) {
    /** The paper's γn in condition (6). */
    public static final double GAMMA_N = 1.1;

    static GradientLimit ofErosion(double acting, double critical, double gammaN) {
        return new GradientLimit(acting, critical, gammaN, false);
    }

    public static GradientLimit ofHeave(double acting, double critical, double gammaN) {
        return new GradientLimit(acting, critical, gammaN, true);
    }

    public double allowed() {
        return critical / gammaN;
    }

    public Verdict verdict() {
        return Verdict.atMost(
                heave ? "heave" : "contact-erosion",
                heave ? Messages.NO_HEAVE : Messages.NO_EROSION,
                Amount.factor(acting),
                Amount.factor(allowed()),
                source());
    }

    private Reference source() {
        return Sources.formula(heave ? "(9)" : "(6)");
    }

    public void addStep(Result.Builder result) {
        result.step(
                Messages.ALLOWED,
                "[I] = Icr / γn",
                Substitution.of("{0} / {1}", critical, gammaN),
                Amount.factor(allowed()),
                source());
    }

    /** Adds the values {@code Icr}, {@code Iallow} and {@code passes}, and the verdict. */
    public void addValues(Result.Builder result) {
        result.value("Icr", "Icr", heave ? Messages.HEAVE_GRADIENT : Messages.EROSION_GRADIENT, Amount.factor(critical))
                .value("Iallow", "[I]", Messages.ALLOWED, Amount.factor(allowed()));
        Outcomes.add(verdict(), result);
    }
}
