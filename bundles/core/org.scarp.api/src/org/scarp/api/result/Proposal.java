package org.scarp.api.result;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.scarp.api.template.Draft;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Text;

/** Changes to the project that a method offers. The user adopts all of them in one step, or none. */
public record Proposal(Text label, List<Change> changes) {
    public Proposal {
        changes = List.copyOf(changes);
    }

    /** Tags, attributes and values are those of version 1 of the {@code .scarp} format. */
    public sealed interface Change {}

    /** Sets an attribute of the element with an id. An empty value takes an optional attribute away. */
    public record Setting(String element, String attribute, String value) implements Change {
        public Setting(String element, String attribute, double value) {
            this(element, attribute, Numbers.exact(value, Locale.ROOT));
        }
    }

    /** Adds an element to the project or to the analysed section. One that has its id and its kind is changed. */
    public record Addition(Draft element) implements Change {}

    /**
     * Adds a variant of the analysed scenario, with that scenario's slice analyses, or changes the one added before.
     *
     * @param key tells it from the other variants
     * @param stage the index of a stage of the section; if empty, the scenario's own
     * @param loads whether the scenario's loads act
     * @param structures whether its structures do
     */
    public record Situation(
            String key,
            Text name,
            OptionalInt stage,
            boolean loads,
            boolean structures,
            double kh,
            double requiredFactor)
            implements Change {}
}
