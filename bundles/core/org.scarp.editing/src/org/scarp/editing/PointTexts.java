package org.scarp.editing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Numbers;
import org.scarp.io.table.DataSheet;
import org.scarp.model.ScarpPackage;
import org.scarp.model.file.AttributeValues;
import org.scarp.model.support.Schema;

/** Reads a point that is typed, and writes points for a spreadsheet. */
public final class PointTexts {
    private PointTexts() {}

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

    private static List<String> cells(String text, Locale locale) {
        return DataSheet.of(text, DataSheet.Origin.CLIPBOARD, false, locale).rows().stream()
                .flatMap(row -> row.cells().stream())
                .toList();
    }
}
