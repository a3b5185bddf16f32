package org.scarp.ui.forms;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.api.value.UnitSystem;
import org.scarp.engine.input.ArgumentReader;
import org.scarp.engine.input.ArgumentTexts;
import org.scarp.model.support.Labels;
import org.scarp.ui.widgets.Property;

/** A number that is held in one unit, and is shown and typed in the user's. */
public record NumberField(Unit unit, Range range, Locale locale) {
    private static final MathContext SHOWN = new MathContext(6);
    private static final MathContext KEPT = new MathContext(12);

    /** Below this, as for a permeability, zeros are too many to count. */
    private static final double SMALL = 1e-3;

    public Unit shownUnit() {
        return UnitSystem.of(locale).shown(unit);
    }

    public Text label(Text name) {
        return Labels.withUnit(name, shownUnit());
    }

    public String show(double value) {
        double shown = shownUnit().equals(unit)
                ? value
                : new BigDecimal(unit.convert(value, shownUnit()), SHOWN).doubleValue();
        if (shown == 0 || !(Math.abs(shown) < SMALL)) {
            return Numbers.exact(shown, locale);
        }
        BigDecimal digits = BigDecimal.valueOf(shown);
        int exponent = digits.precision() - digits.scale() - 1;
        return Numbers.exact(digits.movePointLeft(exponent).doubleValue(), locale) + "E" + exponent;
    }

    /**
     * A number without a unit is in the shown one.
     *
     * @throws Refusal if it is no number, or out of range
     */
    public double parse(String text) {
        double typed = ArgumentReader.inRange(
                ArgumentReader.number(text.strip(), shownUnit(), locale), shownRange(), shownUnit());
        return Numbers.parse(text, locale).isPresent() && shownUnit().equals(unit)
                ? typed
                : new BigDecimal(shownUnit().convert(typed, unit), KEPT).doubleValue();
    }

    /** What may be typed. */
    public Text hint() {
        return ArgumentTexts.allowed(new Domain.Real(shownUnit(), shownRange()));
    }

    /** A field for a number that must be given. */
    public Property property(Text name, double value, DoubleConsumer change) {
        return new Property(
                label(name),
                Text.of(show(value)),
                Property.Tone.PLAIN,
                new Property.Typed(show(value), hint(), text -> change.accept(parse(text))));
    }

    private Range shownRange() {
        return new Range(
                unit.convert(range.min(), shownUnit()),
                range.minIncluded(),
                unit.convert(range.max(), shownUnit()),
                range.maxIncluded());
    }
}
