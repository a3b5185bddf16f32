package org.scarp.mechanics.rockcut;

import java.util.Optional;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.value.Datum;
import org.scarp.mechanics.slope.ShearStrength;

/**
 * Writes a calculation into a result.
 *
 * @param heading starts the title of each step, where one result holds several calculations
 */
public record Working(Result.Builder result, Optional<Text> heading) {

    public Working(Result.Builder result) {
        this(result, Optional.empty());
    }

    public Working under(Text title) {
        return new Working(result, Optional.of(title));
    }

    public void value(Term term, double value) {
        result.value(term.key(), term.symbol(), term.label(), term.of(value));
    }

    public void value(String key, Text label, Datum datum) {
        result.value(key, "", label, datum);
    }

    /** Adds a step, and returns its value. {@code formula} is the right side; {@code pattern} takes the numbers. */
    public double step(Term term, String formula, double value, Reference source, String pattern, double... numbers) {
        result.step(
                heading.map(title -> Text.format("{0}. {1}", title, term.label()))
                        .orElse(term.label()),
                formula.isEmpty() ? term.symbol() : term.symbol() + " = " + formula,
                Substitution.of(pattern, numbers),
                term.of(value),
                source);
        return value;
    }

    /** The same for a value that is summed, looked up or searched for. */
    public double step(Term term, String formula, double value, Reference source) {
        return step(term, formula, value, source, "");
    }

    /** A step whose value is also an answer. */
    public double answer(Term term, String formula, double value, Reference source, String pattern, double... numbers) {
        value(term, value);
        return step(term, formula, value, source, pattern, numbers);
    }

    public void note(Phrase phrase, Object... arguments) {
        result.finding(Finding.note(phrase, arguments));
    }

    public void warn(Phrase phrase, Object... arguments) {
        result.finding(Finding.warning(phrase, arguments));
    }

    /** Divides a strength by the factor of safety, with the steps. */
    public ShearStrength reduce(Text of, ShearStrength given, double factor) {
        Working part = under(of);
        return new ShearStrength(part.reduceCohesion(given.c(), factor), part.reduceFriction(given.phi(), factor));
    }

    public double reduceCohesion(double cohesion, double factor) {
        return step(
                Term.DESIGN_COHESION, "C / K", cohesion / factor, Tsniis.clause("2.9"), "{0} / {1}", cohesion, factor);
    }

    public double reduceFriction(double friction, double factor) {
        return step(
                Term.DESIGN_FRICTION,
                "arctan(tan ρ / K)",
                new ShearStrength(0, friction).reduced(factor).phi(),
                Tsniis.clause("2.9"),
                "arctan(tan {0}° / {1})",
                friction,
                factor);
    }
}
