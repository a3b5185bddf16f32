package org.scarp.api.value;

import java.util.Locale;
import java.util.Map;

/**
 * The units in which a user sees forces. Like the language, it travels in the locale, so that an {@link Amount} inside
 * any text is shown in it. Values themselves never change.
 */
public enum UnitSystem {
    SI(""),
    TONNE_FORCE("tf");

    private static final Map<Unit, Unit> IN_TONNES = Map.of(
            Unit.KPA,
            Unit.TF_PER_M2,
            Unit.MPA,
            Unit.KGF_PER_CM2,
            Unit.KN,
            Unit.TF,
            Unit.MN,
            Unit.TF,
            Unit.KN_PER_M,
            Unit.TF_PER_M,
            Unit.MN_PER_M,
            Unit.TF_PER_M,
            Unit.KNM,
            Unit.TFM,
            Unit.KNM_PER_M,
            Unit.TFM_PER_M,
            Unit.KN_PER_M3,
            Unit.TF_PER_M3,
            Unit.MN_PER_M3,
            Unit.TF_PER_M3);

    private final String extension;

    UnitSystem(String extension) {
        this.extension = extension;
    }

    public static UnitSystem of(Locale locale) {
        return TONNE_FORCE.extension.equals(locale.getExtension(Locale.PRIVATE_USE_EXTENSION)) ? TONNE_FORCE : SI;
    }

    /** The same language, with these units. */
    public Locale in(Locale locale) {
        return new Locale.Builder()
                .setLanguage(locale.getLanguage())
                .setExtension(Locale.PRIVATE_USE_EXTENSION, extension)
                .build();
    }

    /** The unit that is shown for another. */
    public Unit shown(Unit unit) {
        return this == SI ? unit : IN_TONNES.getOrDefault(unit, unit);
    }

    /** The amount in the unit that is shown, with as many significant digits. */
    public Amount shown(Amount amount) {
        Unit unit = shown(amount.unit());
        int more = (int) Math.round(Math.log10(unit.size() / amount.unit().size()));
        return new Amount(
                amount.unit().convert(amount.value(), unit),
                unit,
                amount.decimals() < 0 ? Amount.AUTOMATIC : Math.max(0, amount.decimals() + more));
    }
}
