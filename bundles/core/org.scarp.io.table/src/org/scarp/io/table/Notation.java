package org.scarp.io.table;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Numbers;

/**
 * How a table writes its numbers. {@code 1,200} is read by what the other cells show.
 *
 * @param commas whether a cell has a comma that can only be a decimal mark
 * @param points the same for a point
 * @param commaExpected whether the separator or the language goes with decimal commas
 */
public record Notation(boolean commas, boolean points, boolean commaExpected) {
    private static final int LONGEST = 80;
    private static final Pattern NUMERIC =
            Pattern.compile("(?iu)[+−–-]?([.,]?\\d(?!.*\\p{L}{5}).*|nan|inf|infinity|∞)|#?(n/a|н/д)|#\\S+[!?]");
    private static final Pattern GROUPING = Pattern.compile("['’ \\u00a0\\u202f\\u2009]");
    private static final Pattern WITH_UNIT = Pattern.compile("([+−–-]?)(\\d{1,3}(?:" + GROUPING
            + "\\d{3})++(?:[.,]\\d++)?|[\\d.,]++)([eE][+-]?\\d++)?\\s*+([\\p{L}%°].*)?");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");
    private static final Pattern DOUBTFUL = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern FRACTION = Pattern.compile("\\d*[.,]\\d+");

    /** A number with a decimal point, and the unit that follows it. */
    record Parts(String number, String unit) {}

    static Notation of(List<DataRow> rows, boolean commaExpected) {
        boolean commas = false;
        boolean points = false;
        for (DataRow row : rows) {
            for (String cell : row.cells()) {
                boolean tells = !commas && cell.contains(",") || !points && cell.contains(".");
                String digits = tells ? match(cell).map(Notation::digits).orElse("") : "";
                if (!digits.isEmpty()
                        && !isDoubtful(digits)
                        && FRACTION.matcher(ungrouped(digits)).matches()) {
                    commas |= ungrouped(digits).contains(",");
                    points |= ungrouped(digits).contains(".");
                }
            }
        }
        return new Notation(commas, points, commaExpected);
    }

    /** Whether a cell is meant as a number or date, even if it is mistyped or a spreadsheet's error. */
    public static boolean isNumeric(String cell) {
        return cell.length() <= LONGEST && (NUMERIC.matcher(cell).matches() || Dates.isDate(cell));
    }

    /** Whether a word is a number without a unit. */
    static boolean isBare(String word) {
        return match(word)
                .filter(parts -> parts.group(4) == null && Character.isDigit(word.charAt(word.length() - 1)))
                .map(Notation::digits)
                .filter(digits -> digits.matches("\\d*[.,]?\\d+"))
                .isPresent();
    }

    /** Whether digits such as {@code 1.200} could be a fraction or thousands. */
    static boolean isDoubtful(String digits) {
        return DOUBTFUL.matcher(digits).matches();
    }

    /**
     * The cell with its number in the form that reads alike in any language. Any other cell stays as it is.
     *
     * @throws Refusal if the number may mean two things
     */
    public String plain(String cell) {
        return parts(cell)
                .map(parts -> (parts.number + " " + parts.unit).strip())
                .orElse(cell);
    }

    /** Empty if the cell is no number. */
    Optional<Parts> parts(String cell) {
        return match(cell)
                .map(parts -> new Parts(
                        (parts.group(1).matches("[+]?") ? "" : "-")
                                + withPoint(digits(parts), parts.group(3) != null, cell)
                                + Objects.toString(parts.group(3), ""),
                        Objects.toString(parts.group(4), "")))
                .filter(parts -> Numbers.parse(parts.number, Locale.ROOT).isPresent());
    }

    private String withPoint(String digits, boolean exponent, String cell) {
        if (!isDoubtful(digits)) {
            return ungrouped(digits).replace(',', '.');
        }
        boolean fraction = digits.contains(",") ? commas || !points && commaExpected : points || !commas;
        if (!fraction && !exponent) {
            throw Refusal.invalidInput(
                    Messages.AMBIGUOUS_NUMBER,
                    cell,
                    digits.contains(",") ? digits.replace(',', '.') : digits.replace('.', ','),
                    digits.replaceAll("[.,]", ""));
        }
        return digits.replace(',', '.');
    }

    private static String ungrouped(String digits) {
        return COMMA_GROUPS.matcher(digits).matches()
                ? digits.replace(",", "")
                : POINT_GROUPS.matcher(digits).matches() ? digits.replace(".", "") : digits;
    }

    private static String digits(Matcher parts) {
        return GROUPING.matcher(parts.group(2)).replaceAll("");
    }

    private static Optional<Matcher> match(String cell) {
        return cell.length() > LONGEST
                ? Optional.empty()
                : Optional.of(WITH_UNIT.matcher(cell)).filter(Matcher::matches);
    }
}
