package org.scarp.io.section;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.model.file.AttributeValues;

/**
 * What the user says of a drawing.
 *
 * @param unit the metres in one unit, in place of the file's own
 * @param scaleX the 500 of a horizontal scale 1:500; negative to mirror
 * @param shiftX metres added after scaling
 * @param tolerance within which lines are joined, in metres
 * @param bottom the level at which the section is closed below
 * @param roles by the name of a layer in any letter case, or by {@link #OTHERS}
 */
public record Mapping(
        OptionalDouble unit,
        double scaleX,
        double scaleY,
        double shiftX,
        double shiftY,
        double tolerance,
        OptionalDouble bottom,
        Map<String, Role> roles) {

    /** Stands for every layer that is not named. No layer can be called so. */
    public static final String OTHERS = "*";

    public static final Range LEVELS = Range.atLeast(-1e8).atMost(1e8);
    public static final Range TOLERANCES = Range.atLeast(0.001).atMost(10);
    public static final Mapping DEFAULT =
            new Mapping(OptionalDouble.empty(), 1, 1, 0, 0, 0.01, OptionalDouble.empty(), Map.of());

    public Mapping {
        Map<String, Role> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        anyCase.putAll(roles);
        roles = Collections.unmodifiableMap(anyCase);
    }

    /**
     * Reads a scale, as {@code 1:500} or {@code 500}.
     *
     * @throws Refusal if it is neither, or absurd
     */
    public static double scale(String text, Locale locale) {
        String[] sides = text.split(":", 2);
        double scale = AttributeValues.number(sides[sides.length - 1], locale)
                / (sides.length == 2 ? AttributeValues.number(sides[0], locale) : 1);
        if (!(Math.abs(scale) >= 1e-6 && Math.abs(scale) <= 1e6)) {
            throw Refusal.invalidInput(Messages.BAD_SCALE, AttributeValues.excerpt(text));
        }
        return scale;
    }
}
