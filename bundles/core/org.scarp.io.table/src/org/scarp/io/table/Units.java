package org.scarp.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.value.Quantity;
import org.scarp.api.value.Unit;
import org.scarp.model.file.AttributeValues;

/** Units as tables spell them, beyond the symbols that Scarp itself writes. */
public final class Units {
    public static final Unit FOOT = other(Quantity.LENGTH, "ft", "фут", 0.3048);
    public static final Unit INCH = other(Quantity.LENGTH, "in", "дюйм", 0.0254);
    public static final Unit KILOMETRE = other(Quantity.LENGTH, "km", "км", 1000);

    private static final double GRAVITY = Unit.TF.size();
    private static final double POUND_FORCE = 0.00045359237 * GRAVITY;
    private static final List<Unit> OTHERS = List.of(
            FOOT,
            INCH,
            KILOMETRE,
            other(Quantity.LENGTH, "dm", "дм", 0.1),
            other(Quantity.TIME, "min", "мин", 60),
            other(Quantity.TIME, "week", "нед", 7 * Unit.DAY.size()),
            other(Quantity.TIME, "month", "мес", Unit.YEAR.size() / 12),
            other(Quantity.STRESS, "bar", "бар", 100),
            other(Quantity.STRESS, "psf", "psf", POUND_FORCE / Math.pow(FOOT.size(), 2)),
            other(Quantity.STRESS, "psi", "psi", POUND_FORCE / Math.pow(INCH.size(), 2)),
            other(Quantity.UNIT_WEIGHT, "pcf", "pcf", POUND_FORCE / Math.pow(FOOT.size(), 3)));
    private static final Map<Pattern, String> SPELLINGS = Map.ofEntries(
                    Map.entry("met(er|re)s?|метр(ы|ов)?|masl|mabs|мабс|мбс", "m"),
                    Map.entry("millimet(er|re)s?", "mm"),
                    Map.entry("centimet(er|re)s?", "cm"),
                    Map.entry("feet|foot", "ft"),
                    Map.entry("inch(es)?", "in"),
                    Map.entry("degrees?|град(ус(ы|ов)?)?|º", "deg"),
                    Map.entry("d|days|сутки|суток|дн(и|ей)?|день", "day"),
                    Map.entry("hours?|hrs?|час(ы|ов)?", "h"),
                    Map.entry("sec(onds?)?|сек", "s"),
                    Map.entry("years|yr|лет|годы", "year"),
                    Map.entry("weeks|недели", "week"),
                    Map.entry("months|месяцы", "month"),
                    Map.entry("t/m2|т/м2", "tf/m2"),
                    Map.entry("kg/cm2|кг/см2", "kgf/cm2"))
            .entrySet()
            .stream()
            .collect(Collectors.toMap(entry -> Pattern.compile(entry.getKey()), Map.Entry::getValue));
    private static final Pattern FRACTION = Pattern.compile("[-–]|де|долиед(иницы)?|ед");
    private static final Pattern NOISE = Pattern.compile("[\\s^.()\\[\\]]");
    private static final int LONGEST = 24;
    private static final Map<String, Unit> BY_SYMBOL = symbols();

    private Units() {}

    public static boolean isKnown(String spelling) {
        return find(spelling).isPresent();
    }

    /** What a number in the spelt unit is multiplied by. A density stands for its unit weight. */
    public static OptionalDouble factor(String spelling, Unit target) {
        return target
                .alternative(spelling)
                .or(() -> find(spelling))
                .map(unit -> unit.quantity().equals(Quantity.DENSITY)
                                && target.quantity().equals(Quantity.UNIT_WEIGHT)
                        ? other(Quantity.UNIT_WEIGHT, "", "", unit.size() * GRAVITY)
                        : unit)
                .filter(unit -> unit.quantity().equals(target.quantity()))
                .stream()
                .mapToDouble(unit -> unit.convert(1, target))
                .findFirst();
    }

    /** @throws Refusal that lists the units, if the spelling is none of them */
    public static double requireFactor(String spelling, Unit target) {
        return factor(spelling, target)
                .orElseThrow(() -> Refusal.invalidInput(
                        Messages.BAD_UNIT,
                        AttributeValues.excerpt(spelling),
                        Text.join(
                                ", ",
                                Stream.concat(target.alternatives().stream(), OTHERS.stream())
                                        .filter(unit -> unit.quantity().equals(target.quantity()))
                                        .filter(unit -> !unit.symbol().isEmpty())
                                        .toList())));
    }

    private static Optional<Unit> find(String spelling) {
        if (spelling.length() > LONGEST) {
            return Optional.empty();
        }
        String wanted = plain(spelling);
        if (FRACTION.matcher(wanted).matches()) {
            return Optional.of(Unit.ONE);
        }
        String symbol = SPELLINGS.entrySet().stream()
                .filter(entry -> entry.getKey().matcher(wanted).matches())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(wanted);
        return Optional.ofNullable(BY_SYMBOL.get(symbol)).or(() -> rate(wanted));
    }

    /** Any length over any time. */
    private static Optional<Unit> rate(String spelling) {
        String[] sides = spelling.split("/");
        if (sides.length != 2) {
            return Optional.empty();
        }
        return find(sides[0])
                .filter(length -> length.quantity().equals(Quantity.LENGTH))
                .flatMap(length -> find(sides[1])
                        .filter(time -> time.quantity().equals(Quantity.TIME))
                        .map(time -> other(Quantity.VELOCITY, spelling, spelling, length.size() / time.size())));
    }

    private static Map<String, Unit> symbols() {
        Map<String, Unit> symbols = new HashMap<>();
        Stream.concat(
                        Stream.of(
                                        Unit.PERCENT,
                                        Unit.METRE,
                                        Unit.SQUARE_METRE,
                                        Unit.DEGREE,
                                        Unit.KPA,
                                        Unit.KN,
                                        Unit.KN_PER_M,
                                        Unit.KN_PER_M3,
                                        Unit.T_PER_M3,
                                        Unit.DAY,
                                        Unit.M_PER_S,
                                        Unit.PER_METRE)
                                .flatMap(unit -> unit.alternatives().stream()),
                        OTHERS.stream())
                .forEach(unit -> Stream.of(unit.symbol(), unit.english(), unit.russian())
                        .forEach(symbol -> symbols.put(plain(symbol), unit)));
        symbols.remove("");
        return symbols;
    }

    private static String plain(String spelling) {
        return NOISE.matcher(spelling.toLowerCase(Locale.ROOT).replace('²', '2').replace('³', '3'))
                .replaceAll("");
    }

    private static Unit other(Quantity quantity, String symbol, String russian, double size) {
        return new Unit(quantity, symbol, symbol, russian, size);
    }
}
