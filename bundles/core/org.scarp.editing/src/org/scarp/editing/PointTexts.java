package org.scarp.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Translations;
import org.scarp.model.ScarpPackage;
import org.scarp.model.file.AttributeValues;
import org.scarp.model.support.Schema;

/** Reads coordinates that are typed, or pasted from a spreadsheet or a text file. */
public final class PointTexts {
    private static final int MOST_ROWS = 20_000;
    private static final Pattern LETTER = Pattern.compile("\\p{L}");
    private static final Pattern X = Pattern.compile("[xXхХ](?!\\p{L}).*");
    private static final Pattern Y = Pattern.compile("[yYуУzZ](?!\\p{L}).*");

    private PointTexts() {}

    /**
     * A point to a row. Empty rows, and titles before the first point, are passed over. A heading that names x and y
     * picks them from any number of columns.
     *
     * @throws Refusal that names the first row that is no point
     */
    public static List<Point> table(String text, Locale locale) {
        List<String> lines =
                text.replace("\ufeff", "").lines().limit(MOST_ROWS + 1L).toList();
        if (lines.size() > MOST_ROWS) {
            throw Refusal.invalidInput(Messages.TOO_MANY_POINTS, MOST_ROWS);
        }
        List<Point> points = new ArrayList<>();
        List<Integer> columns = List.of();
        for (int row = 1; row <= lines.size(); row++) {
            String line = lines.get(row - 1);
            List<String> cells = cells(line, locale);
            List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
            if (filled.isEmpty()) {
                continue;
            }
            if (points.isEmpty() && columns.isEmpty() && isTitle(filled)) {
                columns = heading(cells, line);
                continue;
            }
            List<String> pair = columns.isEmpty()
                    ? filled
                    : columns.stream()
                            .filter(column -> column < cells.size())
                            .map(cells::get)
                            .toList();
            if (points.isEmpty() && pair.stream().allMatch(cell -> cell.matches("[(\\[]?[mм][)\\]]?"))) {
                continue;
            }
            if (pair.size() != 2) {
                throw Refusal.invalidInput(Messages.BAD_ROW, row, AttributeValues.excerpt(line));
            }
            try {
                points.add(new Point(coordinate(pair.get(0), locale), coordinate(pair.get(1), locale)));
            } catch (Refusal e) {
                throw Refusal.invalidInput(Messages.BAD_CELL, row, e.finding().message());
            }
        }
        if (points.isEmpty()) {
            throw Refusal.invalidInput(Messages.NO_POINTS);
        }
        return points;
    }

    /** {@code x y}; or from the last point {@code @dx dy}, or {@code @length<angle} anticlockwise from +x. */
    public static Point typed(String text, Optional<Point> last, Locale locale) {
        boolean relative = text.strip().startsWith("@");
        String rest = relative ? text.strip().substring(1) : text;
        List<String> cells = relative && rest.contains("<") ? List.of(rest.split("<")) : cells(rest, locale);
        if (cells.size() != 2 || relative && last.isEmpty()) {
            throw Refusal.invalidInput(Messages.BAD_POINT);
        }
        double one = coordinate(cells.get(0), locale);
        double other = coordinate(cells.get(1), locale);
        if (!relative) {
            return new Point(one, other);
        }
        boolean polar = rest.contains("<");
        return new Point(
                Snapping.sum(
                        last.orElseThrow().x(),
                        polar ? Snapping.millimetres(one * Math.cos(Math.toRadians(other))) : one),
                Snapping.sum(
                        last.orElseThrow().y(),
                        polar ? Snapping.millimetres(one * Math.sin(Math.toRadians(other))) : other));
    }

    /** Rows that a spreadsheet takes. */
    public static String format(List<Point> points, Locale locale) {
        return points.stream()
                .map(point -> Numbers.exact(point.x(), locale) + "\t" + Numbers.exact(point.y(), locale) + "\n")
                .collect(Collectors.joining());
    }

    /** @throws Refusal if the text is no number, or one beyond the model's limit */
    public static double coordinate(String cell, Locale locale) {
        double value =
                AttributeValues.number(cell.replaceAll("(?<=\\d)[ \\u00a0\\u202f](?=\\d{3}(?!\\d))", ""), locale);
        if (!Schema.range(ScarpPackage.Literals.VERTEX__X).contains(value)) {
            throw Refusal.invalidInput(Messages.TOO_FAR, value);
        }
        return value;
    }

    /** A comma divides cells only where nothing else does, and it cannot be a decimal mark. */
    private static List<String> cells(String line, Locale locale) {
        String trimmed = line.replace('\u00a0', ' ').strip();
        String divider;
        if (line.contains("\t") || line.contains(";")) {
            divider = line.contains("\t") ? "\t" : ";";
        } else if (trimmed.matches(".*(,\\s|\\s,|\",|,\").*")) {
            divider = "\\s*,\\s+|\\s+,|(?<=\"),|,(?=\")";
        } else if (trimmed.contains(" ") && !LETTER.matcher(trimmed).find()) {
            divider = " +";
        } else {
            divider =
                    trimmed.contains(",") && !(Translations.isRussian(locale) && trimmed.matches("[^.,]*\\d,\\d[^.,]*"))
                            ? ","
                            : " +";
        }
        return Stream.of((line.contains("\t") ? line : trimmed).split(divider, -1))
                .map(cell -> cell.replace("\"", "").replace('\u00a0', ' ').strip())
                .toList();
    }

    /** A title starts with a word and does not end in two numbers, as a named point would. */
    private static boolean isTitle(List<String> cells) {
        Predicate<String> numeric = cell -> cell.matches("[+−-]?[.,]?\\d.*");
        return LETTER.matcher(cells.get(0)).find()
                        && !numeric.test(cells.get(0))
                        && cells.stream().filter(numeric).count() < 2
                        && !(cells.size() == 2 && cells.get(0).length() <= 2 && numeric.test(cells.get(1)))
                || cells.stream().noneMatch(numeric);
    }

    /** The columns of x and y, if the cells name both. */
    private static List<Integer> heading(List<String> cells, String line) {
        List<String> names = line.contains("\t") || line.contains(";")
                ? cells
                : cells.stream()
                        .flatMap(cell -> Stream.of(cell.split(" +")))
                        .filter(word -> !word.matches("[(\\[]?[mм][)\\]]?"))
                        .toList();
        List<Integer> columns = Stream.of(X, Y)
                .flatMap(axis -> IntStream.range(0, names.size())
                        .filter(i -> axis.matcher(names.get(i)).matches())
                        .boxed()
                        .limit(1))
                .toList();
        return columns.size() == 2 ? columns : List.of();
    }
}
