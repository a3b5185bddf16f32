package org.scarp.api.result;

import java.util.Locale;
import org.scarp.api.text.Text;
import org.scarp.api.value.Datum;

/**
 * One line of a hand calculation, in plain Unicode text.
 *
 * @param formula the formula in symbols, with its left side: {@code K = Rm / Tm}
 * @param substitution the right side with the numbers put in; empty for a value that is looked up or summed
 * @param source where the formula is printed; a rule of the method's author says so instead
 */
public record Step(Text title, String formula, Text substitution, Datum result, Reference source) {
    /** Formula, numbers and result as one chain of equalities. */
    public String equation(Locale locale) {
        String numbers = substitution.in(locale);
        return formula + (numbers.isEmpty() ? "" : " = " + numbers) + " = " + result.in(locale);
    }
}
