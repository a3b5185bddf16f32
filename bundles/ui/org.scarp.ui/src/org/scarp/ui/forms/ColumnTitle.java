package org.scarp.ui.forms;

import java.util.Locale;
import java.util.Map;
import org.scarp.api.input.Parameter;
import org.scarp.api.text.Text;

/**
 * The short title of a column of a table parameter: the symbol that its key spells, or its label if the key is a word.
 */
final class ColumnTitle {
    private static final int LONGEST_SYMBOL = 2;
    private static final int LONGEST_LABEL = 22;
    private static final Map<String, String> GREEK = Map.of(
            "alpha", "α", "beta", "β", "gamma", "γ", "eta", "η", "rho", "ρ", "sigma", "σ", "tau", "τ", "phi", "φ",
            "chi", "χ", "psi", "ψ");

    private ColumnTitle() {}

    static Text of(Parameter<?> column) {
        String stem = column.key().split("[^a-z]", 2)[0];
        String index = column.key().substring(stem.length());
        if (GREEK.containsKey(stem) && index.length() <= LONGEST_SYMBOL) {
            return Text.of(GREEK.get(stem) + index.toLowerCase(Locale.ROOT));
        }
        if (stem.length() <= LONGEST_SYMBOL && index.length() <= 2 * LONGEST_SYMBOL) {
            return Text.of(column.key());
        }
        return locale -> {
            String label = column.label().in(locale).split("[:;(]", 2)[0].strip();
            return label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL - 1) + "…" : label;
        };
    }
}
