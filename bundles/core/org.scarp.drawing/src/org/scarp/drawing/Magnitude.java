package org.scarp.drawing;

import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;

/** The power of ten that is taken out of very small or very large numbers, and written once with their unit. */
record Magnitude(int exponent) {
    static final Magnitude ONE = new Magnitude(0);
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /** For numbers up to a size. Survey coordinates stay as they are. */
    static Magnitude of(double greatest) {
        return greatest < 1e-200 || greatest >= 0.01 && greatest < 1e8
                ? ONE
                : new Magnitude(3 * (int) Math.floor(Math.log10(greatest) / 3));
    }

    double reduce(double value) {
        return value * Math.pow(10, -exponent);
    }

    /** The unit of the reduced numbers, such as 10⁻⁶ m/s. */
    Text times(Unit unit) {
        if (exponent == 0) {
            return unit;
        }
        StringBuilder power = new StringBuilder("×10");
        String.valueOf(exponent).chars().forEach(sign -> power.append(sign == '-' ? '⁻' : RAISED.charAt(sign - '0')));
        return locale -> (power + " " + unit.in(locale)).strip();
    }
}
