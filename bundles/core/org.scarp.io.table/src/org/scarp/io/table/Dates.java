package org.scarp.io.table;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.scarp.api.result.Refusal;
import org.scarp.model.file.AttributeValues;

/** Reads the dates of one column, with or without a time of day. */
final class Dates {
    private static final String TIME = "(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,]\\d++)?)?\\s*+([ap]m)?";
    private static final Pattern TIME_ALONE = Pattern.compile("(?i)" + TIME);
    private static final Pattern DATE = Pattern.compile("(?iu)(\\d{1,4}|\\p{L}{3,9})(\\.\\s?|[/\\s-])"
            + "(\\d{1,2}|\\p{L}{3,9})(?:\\.\\s?|,\\s|[/\\s-])(\\d{1,4})(?:\\s?г\\.?)?(?:,?[\\sT]++" + TIME
            + "\\s*+(Z|[+-]\\d\\d(?::?\\d\\d)?)?)?");
    private static final List<String> MONTHS = List.of(
            "jan|янв",
            "feb|фев",
            "mar|мар",
            "apr|апр",
            "may|ма[йя]",
            "jun|июн",
            "jul|июл",
            "aug|авг",
            "sep|сен",
            "oct|окт",
            "nov|ноя",
            "dec|дек");
    private static final int YEAR = 12;

    /** As in spreadsheets, the years 00 to 29 are of this century. */
    private static final int CENTURY_TURN = 30;

    private final boolean dayFirst;
    private final boolean monthFirst;

    /** The order in {@code 01/02/2024} is told by any cell with a day above 12. */
    Dates(List<String> cells) {
        List<Matcher> open = cells.stream()
                .flatMap(cell -> match(cell).stream())
                .filter(Dates::needsOrder)
                .toList();
        dayFirst = open.stream().anyMatch(date -> Integer.parseInt(date.group(1)) > YEAR);
        monthFirst = open.stream().anyMatch(date -> Integer.parseInt(date.group(3)) > YEAR);
    }

    static boolean isDate(String cell) {
        return match(cell).isPresent();
    }

    static boolean isTime(String cell) {
        return TIME_ALONE.matcher(cell).matches();
    }

    /** @throws Refusal if the cell is no date, or an ambiguous one */
    long seconds(String cell) {
        Supplier<Refusal> bad = () -> Refusal.invalidInput(Messages.NOT_A_DATE, AttributeValues.excerpt(cell));
        Matcher date = match(cell).orElseThrow(bad);
        if (needsOrder(date) && dayFirst == monthFirst && number(date, 1) != number(date, 3)) {
            throw Refusal.invalidInput(Messages.AMBIGUOUS_DATE, cell);
        }
        boolean yearFirst = date.group(1).matches("\\d{4}");
        boolean swapped = !isDigits(date.group(1)) || needsOrder(date) && monthFirst;
        int year = number(date, yearFirst ? 1 : 4);
        int hour = number(date, 5);
        try {
            return LocalDateTime.of(
                            year >= 100 ? year : year + (year < CENTURY_TURN ? 2000 : 1900),
                            number(date, swapped ? 1 : 3),
                            number(date, yearFirst ? 4 : swapped ? 3 : 1),
                            date.group(8) == null
                                    ? hour
                                    : hour % 12 + (date.group(8).equalsIgnoreCase("pm") ? 12 : 0),
                            number(date, 6),
                            number(date, 7))
                    .toEpochSecond(
                            ZoneOffset.of(Objects.toString(date.group(9), "Z").toUpperCase(Locale.ROOT)));
        } catch (DateTimeException e) {
            throw bad.get();
        }
    }

    /** With dots between its parts, a date starts with its day in every country. */
    private static boolean needsOrder(Matcher date) {
        return date.group(1).matches("\\d{1,2}")
                && isDigits(date.group(3))
                && !date.group(2).startsWith(".");
    }

    private static Optional<Matcher> match(String cell) {
        return Optional.of(DATE.matcher(cell))
                .filter(Matcher::matches)
                .filter(date -> number(date, 1) > 0 && number(date, 3) > 0)
                .filter(date -> !isDigits(date.group(1))
                        || !isDigits(date.group(3))
                        || !date.group(2).isBlank())
                .filter(date -> date.group(1).matches("\\d{4}") || date.group(4).length() % 2 == 0);
    }

    /** A month's name counts as its number. Anything else, or nothing, is 0. */
    private static int number(Matcher date, int group) {
        String part = Objects.toString(date.group(group), "0");
        return isDigits(part)
                ? Integer.parseInt(part)
                : IntStream.range(0, YEAR)
                                .filter(i -> part.substring(0, 3)
                                        .toLowerCase(Locale.ROOT)
                                        .matches(MONTHS.get(i)))
                                .findFirst()
                                .orElse(-1)
                        + 1;
    }

    private static boolean isDigits(String part) {
        return Character.isDigit(part.charAt(0));
    }
}
