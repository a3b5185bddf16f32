package org.scarp.method.safetycase;

import java.util.Optional;
import java.util.OptionalDouble;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Datum;
import org.scarp.api.value.Option;

/**
 * A row of the table of checks.
 *
 * @param place in the section's coordinates
 * @param verdict empty for a row that only advises or informs
 */
record Check(
        Option name,
        Datum demand,
        Datum capacity,
        Phrase outcome,
        Point place,
        Text remark,
        Optional<Verdict> verdict) {
    static Check judged(Option name, double demand, double capacity, Verdict verdict, Point place, Text remark) {
        return new Check(
                name,
                Amount.factor(demand),
                Amount.factor(capacity),
                verdict.met() ? Messages.MET : Messages.NOT_MET,
                place,
                remark,
                Optional.of(verdict));
    }

    /** One that is met because what it guards against cannot happen. */
    static Check idle(Option name, Verdict verdict, Point place, Text reason) {
        return new Check(name, new Blank(), new Blank(), Messages.MET, place, reason, Optional.of(verdict));
    }

    static Check advised(Option name, double demand, double capacity, Point place, Text ifMet, Text ifNot) {
        boolean met = demand <= capacity;
        return new Check(
                name,
                Amount.factor(demand),
                Amount.factor(capacity),
                met ? Messages.MET : Messages.NOT_ADVISED,
                place,
                met ? ifMet : ifNot,
                Optional.empty());
    }

    /** One that could not be made. It counts as not met, under the verdict with this key and requirement. */
    static Check lacking(Option name, String key, Text requirement, Reference source, Point place, Text reason) {
        return new Check(
                name,
                new Blank(),
                new Blank(),
                Messages.NOT_CHECKED,
                place,
                reason,
                Optional.of(new Verdict(key, requirement, false, Messages.NOT_CHECKED, source)));
    }

    boolean fails() {
        return verdict.filter(own -> !own.met()).isPresent();
    }

    /** Demand over capacity, where both are known and there is some capacity. */
    OptionalDouble use() {
        return demand instanceof Amount asked && capacity instanceof Amount given && given.value() > 0
                ? OptionalDouble.of(asked.value() / given.value())
                : OptionalDouble.empty();
    }

    Check withDemand(double value) {
        return new Check(name, Amount.factor(value), capacity, outcome, place, remark, verdict);
    }

    /** The same with a sentence more in its remark. */
    Check saying(Text more) {
        Text both = locale -> (remark.in(locale) + " " + more.in(locale)).strip();
        return new Check(name, demand, capacity, outcome, place, both, verdict);
    }
}
