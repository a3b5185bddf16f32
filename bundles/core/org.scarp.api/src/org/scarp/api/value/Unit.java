package org.scarp.api.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.scarp.api.text.Text;
import org.scarp.api.text.Translations;

/**
 * A unit of measurement. As a text it is its symbol. A method may make its own.
 *
 * @param quantity what it measures
 * @param symbol its spelling in ASCII, as in JSON and on the command line
 * @param english its symbol in English text
 * @param russian its symbol in Russian text
 * @param size its size in the quantity's base unit, which is made of m, kN, t, s and degrees
 */
public record Unit(Quantity quantity, String symbol, String english, String russian, double size) implements Text {
    private static final double TONNE_FORCE = 9.80665;
    private static final double DAY_SECONDS = 86_400;
    private static final List<Unit> KNOWN = new ArrayList<>();

    public static final Unit ONE = known(Quantity.NUMBER, "", "", "", 1);
    public static final Unit PERCENT = known(Quantity.NUMBER, "%", "%", "%", 0.01);
    public static final Unit METRE = known(Quantity.LENGTH, "m", "m", "м", 1);
    public static final Unit CENTIMETRE = known(Quantity.LENGTH, "cm", "cm", "см", 0.01);
    public static final Unit MILLIMETRE = known(Quantity.LENGTH, "mm", "mm", "мм", 0.001);
    public static final Unit SQUARE_METRE = known(Quantity.AREA, "m2", "m²", "м²", 1);
    public static final Unit SQUARE_CENTIMETRE = known(Quantity.AREA, "cm2", "cm²", "см²", 1e-4);
    public static final Unit DEGREE = known(Quantity.ANGLE, "deg", "°", "°", 1);
    public static final Unit RADIAN = known(Quantity.ANGLE, "rad", "rad", "рад", 180 / Math.PI);
    public static final Unit KPA = known(Quantity.STRESS, "kPa", "kPa", "кПа", 1);
    public static final Unit PA = known(Quantity.STRESS, "Pa", "Pa", "Па", 0.001);
    public static final Unit MPA = known(Quantity.STRESS, "MPa", "MPa", "МПа", 1e3);
    public static final Unit GPA = known(Quantity.STRESS, "GPa", "GPa", "ГПа", 1e6);
    public static final Unit KN_PER_M2 = known(Quantity.STRESS, "kN/m2", "kN/m²", "кН/м²", 1);
    public static final Unit TF_PER_M2 = known(Quantity.STRESS, "tf/m2", "tf/m²", "тс/м²", TONNE_FORCE);
    public static final Unit KGF_PER_CM2 = known(Quantity.STRESS, "kgf/cm2", "kgf/cm²", "кгс/см²", 10 * TONNE_FORCE);
    public static final Unit KN = known(Quantity.FORCE, "kN", "kN", "кН", 1);
    public static final Unit MN = known(Quantity.FORCE, "MN", "MN", "МН", 1e3);
    public static final Unit TF = known(Quantity.FORCE, "tf", "tf", "тс", TONNE_FORCE);
    public static final Unit KN_PER_M = known(Quantity.FORCE_PER_LENGTH, "kN/m", "kN/m", "кН/м", 1);
    public static final Unit MN_PER_M = known(Quantity.FORCE_PER_LENGTH, "MN/m", "MN/m", "МН/м", 1e3);
    public static final Unit TF_PER_M = known(Quantity.FORCE_PER_LENGTH, "tf/m", "tf/m", "тс/м", TONNE_FORCE);
    public static final Unit KNM_PER_M = known(Quantity.MOMENT_PER_LENGTH, "kN*m/m", "kN·m/m", "кН·м/м", 1);
    public static final Unit TFM_PER_M = known(Quantity.MOMENT_PER_LENGTH, "tf*m/m", "tf·m/m", "тс·м/м", TONNE_FORCE);
    public static final Unit KNM = known(Quantity.MOMENT, "kN*m", "kN·m", "кН·м", 1);
    public static final Unit TFM = known(Quantity.MOMENT, "tf*m", "tf·m", "тс·м", TONNE_FORCE);
    public static final Unit KNM2 = known(Quantity.BENDING_STIFFNESS, "kN*m2", "kN·m²", "кН·м²", 1);
    public static final Unit KNM2_PER_M =
            known(Quantity.BENDING_STIFFNESS_PER_LENGTH, "kN*m2/m", "kN·m²/m", "кН·м²/м", 1);
    public static final Unit PER_METRE = known(Quantity.PER_LENGTH, "1/m", "1/m", "1/м", 1);

    public static final Unit KN_PER_M3 = known(Quantity.UNIT_WEIGHT, "kN/m3", "kN/m³", "кН/м³", 1);
    public static final Unit MN_PER_M3 = known(Quantity.UNIT_WEIGHT, "MN/m3", "MN/m³", "МН/м³", 1e3);
    public static final Unit TF_PER_M3 = known(Quantity.UNIT_WEIGHT, "tf/m3", "tf/m³", "тс/м³", TONNE_FORCE);
    public static final Unit T_PER_M3 = known(Quantity.DENSITY, "t/m3", "t/m³", "т/м³", 1);
    public static final Unit G_PER_CM3 = known(Quantity.DENSITY, "g/cm3", "g/cm³", "г/см³", 1);
    public static final Unit KG_PER_M3 = known(Quantity.DENSITY, "kg/m3", "kg/m³", "кг/м³", 0.001);
    public static final Unit SECOND = known(Quantity.TIME, "s", "s", "с", 1);
    public static final Unit HOUR = known(Quantity.TIME, "h", "h", "ч", 3600);
    public static final Unit DAY = known(Quantity.TIME, "day", "day", "сут", DAY_SECONDS);
    public static final Unit YEAR = known(Quantity.TIME, "year", "year", "год", 365.25 * DAY_SECONDS);
    public static final Unit M_PER_S = known(Quantity.VELOCITY, "m/s", "m/s", "м/с", 1);
    public static final Unit CM_PER_S = known(Quantity.VELOCITY, "cm/s", "cm/s", "см/с", 0.01);
    public static final Unit M_PER_DAY = known(Quantity.VELOCITY, "m/day", "m/day", "м/сут", 1 / DAY_SECONDS);
    public static final Unit MM_PER_DAY = known(Quantity.VELOCITY, "mm/day", "mm/day", "мм/сут", 0.001 / DAY_SECONDS);
    public static final Unit M2_PER_S = known(Quantity.DISCHARGE_PER_LENGTH, "m2/s", "m²/s", "м²/с", 1);
    public static final Unit M2_PER_DAY =
            known(Quantity.DISCHARGE_PER_LENGTH, "m2/day", "m²/day", "м²/сут", 1 / DAY_SECONDS);

    /** Converts a value in this unit to another unit of the same quantity. */
    public double convert(double value, Unit target) {
        if (!quantity.equals(target.quantity)) {
            throw new IllegalArgumentException("Cannot convert " + symbol + " to " + target.symbol);
        }
        return size == target.size ? value : value * size / target.size;
    }

    /** This unit, and every predefined one of the same quantity. */
    public List<Unit> alternatives() {
        return Stream.concat(Stream.of(this), KNOWN.stream().filter(unit -> unit.quantity.equals(quantity)))
                .distinct()
                .toList();
    }

    /** The alternative that is spelt so, in either language and any letter case. */
    public Optional<Unit> alternative(String spelling) {
        String wanted = plain(spelling);
        return alternatives().stream()
                .filter(unit -> Stream.of(unit.symbol, unit.english, unit.russian)
                        .anyMatch(known -> plain(known).equals(wanted)))
                .findFirst();
    }

    @Override
    public String in(Locale locale) {
        return Translations.isRussian(locale) ? russian : english;
    }

    private static String plain(String spelling) {
        return spelling.toLowerCase(Locale.ROOT)
                .replace('²', '2')
                .replace('³', '3')
                .replaceAll("[\\s^]", "");
    }

    private static Unit known(Quantity quantity, String symbol, String english, String russian, double size) {
        Unit unit = new Unit(quantity, symbol, english, russian, size);
        KNOWN.add(unit);
        return unit;
    }
}
