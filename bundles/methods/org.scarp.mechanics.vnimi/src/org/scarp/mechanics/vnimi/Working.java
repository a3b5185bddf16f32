package org.scarp.mechanics.vnimi;

import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Datum;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.ShearStrength;

/** Writes a result as a hand calculation, whose steps cite one place of the rules. */
public record Working(Result.Builder result, Reference source, Progress progress) {
    /** The same result, citing another place. */
    public Working citing(Reference other) {
        return new Working(result, other, progress);
    }

    /** A working of its own, for what is found first but is not the headline. */
    public Working aside() {
        return new Working(Result.builder(), source, progress);
    }

    /** Adds the values, steps and findings of a working that was kept {@linkplain #aside aside}. */
    public void adopt(Working aside) {
        Result done = aside.result.build();
        done.values().forEach(value -> result.value(value.key(), value.symbol(), value.label(), value.datum()));
        done.steps()
                .forEach(step ->
                        result.step(step.title(), step.formula(), step.substitution(), step.result(), step.source()));
        done.findings().forEach(result::finding);
    }

    /** A value without a step. */
    public Working value(String key, String symbol, Text label, Datum datum) {
        result.value(key, symbol, label, datum);
        return this;
    }

    /** A step whose pattern takes the numbers, as in {@link Substitution#of}; with none, the value is looked up. */
    public Working step(Text title, Datum datum, String formula, String pattern, double... numbers) {
        result.step(
                title, formula, numbers.length == 0 ? Text.EMPTY : Substitution.of(pattern, numbers), datum, source);
        return this;
    }

    /** A value with its step. Its symbol is the left side of the formula. */
    public Working derive(String key, Text label, Datum datum, String formula, String pattern, double... numbers) {
        return value(key, formula.split(" = ")[0], label, datum).step(label, datum, formula, pattern, numbers);
    }

    /** A value that is read from a table of the rules. */
    public Working lookUp(String key, String symbol, Text label, Datum datum) {
        return derive(key, label, datum, symbol, "");
    }

    public Working warn(Phrase phrase, Object... arguments) {
        result.finding(Finding.warning(phrase, arguments));
        return this;
    }

    public Working note(Phrase phrase, Object... arguments) {
        result.finding(Finding.note(phrase, arguments));
        return this;
    }

    /** Adds the steps that divide a strength by a factor, unless that is 1. */
    public ShearStrength design(ShearStrength strength, double factor, boolean contact) {
        ShearStrength design = strength.reduced(factor);
        String prime = contact ? "′" : "";
        if (factor != 1) {
            citing(Vnimi.formula("6.2.2", "(6.11)"))
                    .step(
                            contact ? Terms.DESIGN_CONTACT_COHESION : Terms.DESIGN_COHESION,
                            stress(design.c()),
                            "Cn" + prime + " = C" + prime + " / n",
                            "{0} / {1}",
                            strength.c(),
                            factor)
                    .step(
                            contact ? Terms.DESIGN_CONTACT_FRICTION : Terms.DESIGN_FRICTION,
                            degrees(design.phi()),
                            "φn" + prime + " = arctan(tan φ" + prime + " / n)",
                            "arctan(tan {0}° / {1})",
                            strength.phi(),
                            factor);
        }
        return design;
    }

    /** Adds the value H90 with its step. */
    public double crackDepth(ShearStrength design, double gamma) {
        citing(Vnimi.formula("5.1.1", "(5.2)"))
                .derive(
                        "H90",
                        Terms.CRACK_DEPTH,
                        metres(design.crackDepth(gamma)),
                        "H90 = 2 Cn cot(45° − φn / 2) / γ",
                        "2 · {0} · cot(45° − {1}° / 2) / {2}",
                        design.c(),
                        design.phi(),
                        gamma);
        return design.crackDepth(gamma);
    }

    public static Amount metres(double value) {
        return new Amount(value, Unit.METRE, 2);
    }

    public static Amount degrees(double value) {
        return new Amount(value, Unit.DEGREE, 2);
    }

    public static Amount stress(double value) {
        return new Amount(value, Unit.KPA, 1);
    }

    public static Amount force(double value) {
        return new Amount(value, Unit.KN_PER_M, 1);
    }

    public static Amount number(double value) {
        return new Amount(value, Unit.ONE);
    }
}
