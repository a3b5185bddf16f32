package org.scarp.engine.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Text;
import org.scarp.api.value.Quantity;
import org.scarp.api.value.Unit;
import org.scarp.io.table.DataColumn;
import org.scarp.io.table.DataRow;
import org.scarp.io.table.DataSheet;
import org.scarp.io.table.Field;
import org.scarp.io.table.Layout;
import org.scarp.io.table.Notation;

/**
 * The cells of a table or curve parameter, from a sheet. Headings may name the columns in any order, by key, symbol or
 * label, and may give other units. Without them, the columns are in their declared order.
 */
public final class TableText {
    private static final int MOST_ROWS = 100_000;
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[;|\t\"]|^# ");

    private final List<Parameter<?>> columns;
    private final List<Field> fields;
    private final Layout layout;
    private final List<DataRow> rows;

    private TableText(List<Parameter<?>> columns, DataSheet sheet) {
        this.columns = columns;
        boolean numeric = columns.stream().anyMatch(TableText::isNumber);
        fields = columns.stream().map(column -> field(column, numeric)).toList();
        layout = new Layout(sheet, fields, isNumber(columns.get(0)));
        // Where no column holds numbers, a row of words is no title.
        rows = numeric || layout.found() > 0 ? layout.rows() : sheet.rows();
        if (rows.size() > MOST_ROWS) {
            throw Refusal.invalidInput(Messages.TOO_MANY_ROWS, MOST_ROWS);
        }
    }

    /**
     * The cells of a typed or held text, in the order of the columns. Its rows end with a line break or "|".
     *
     * @throws Refusal if there are too many rows, too many cells in one, or a heading that names an unknown column
     */
    public static List<List<String>> grid(List<Parameter<?>> columns, String text, Locale locale) {
        return rows(columns, DataSheet.of(text, DataSheet.Origin.TYPED, columns.size() == 1, locale)).stream()
                .map(DataRow::cells)
                .toList();
    }

    /**
     * The rows under their numbers in the sheet, each with a cell for every column. A number has a decimal point, and
     * is in its column's unit unless the cell has its own. Dates become the time since the earliest.
     */
    public static List<DataRow> rows(List<Parameter<?>> columns, DataSheet sheet) {
        return new TableText(columns, sheet).read();
    }

    /** The text in which a project holds some cells. Blank rows are left out. */
    public static String format(List<List<String>> rows) {
        return rows.stream()
                .filter(row -> !row.stream().allMatch(String::isBlank))
                .map(row -> row.stream()
                        .map(cell -> NEEDS_QUOTES.matcher(cell).find() ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
                        .collect(Collectors.joining(";", "", row.size() == 1 ? ";" : "")))
                .collect(Collectors.joining("|"));
    }

    private List<DataRow> read() {
        List<DataColumn> places = layout.found() > 0 ? named() : inOrder();
        List<Function<DataRow, String>> readers = IntStream.range(0, columns.size())
                .mapToObj(i -> reader(columns.get(i), places.get(i)))
                .toList();
        return rows.stream()
                .map(row -> new DataRow(
                        row.number(),
                        readers.stream().map(reader -> reader.apply(row)).toList()))
                .filter(row -> !row.filled().isEmpty())
                .toList();
    }

    /** An unknown column is passed over only if no declared one is missing, for which it might be meant. */
    private List<DataColumn> named() {
        List<DataColumn> places =
                new ArrayList<>(fields.stream().map(layout::column).toList());
        List<DataColumn> others =
                layout.others().stream().filter(other -> !other.hasTimes(rows)).toList();
        int[] missing = IntStream.range(0, places.size())
                .filter(i -> !places.get(i).exists())
                .toArray();
        if (missing.length == 1 && others.size() == 1 && standsFor(others.get(0), missing[0])) {
            places.set(missing[0], others.get(0));
            return places;
        }
        for (DataColumn other : others) {
            if (other.heading().text().isEmpty()
                    && rows.stream().map(other::text).anyMatch(Notation::isNumeric)) {
                refuseCells(other);
            }
            if (missing.length > 0) {
                throw Refusal.invalidInput(Messages.UNKNOWN_COLUMN, other.name(), keys());
            }
        }
        return places;
    }

    /** The one unknown column stands for the one required column that is missing, if its unit or its dates show so. */
    private boolean standsFor(DataColumn other, int index) {
        return columns.get(index).required()
                && columns.get(index).domain() instanceof Domain.Real real
                && (other.heading().isIn(real.unit()) || isTime(real.unit()) && other.hasDates(rows));
    }

    /** A table may start further right than the first column of its sheet. */
    private List<DataColumn> inOrder() {
        List<DataColumn> filled = layout.filled().stream()
                .filter(column -> !column.hasTimes(rows))
                .toList();
        List<DataColumn> data =
                filled.stream().filter(column -> !layout.isRemark(column)).toList();
        if (data.size() == columns.size()) {
            return data;
        }
        filled.stream()
                .filter(column -> column.index() >= columns.size())
                .findFirst()
                .ifPresent(this::refuseCells);
        return IntStream.range(0, columns.size()).mapToObj(layout::column).toList();
    }

    private void refuseCells(DataColumn extra) {
        DataRow first = rows.stream()
                .filter(row -> !extra.text(row).isEmpty())
                .findFirst()
                .orElseThrow();
        throw Refusal.invalidInput(Messages.IN_ROW, first.number(), Messages.TOO_MANY_CELLS.with(keys()));
    }

    private Function<DataRow, String> reader(Parameter<?> column, DataColumn place) {
        if (!isNumber(column)) {
            return place::text;
        }
        Unit unit = unit(column);
        Function<DataRow, String> plain =
                row -> place.located(row, () -> place.notation().plain(place.text(row)));
        boolean dates = isTime(unit) && place.hasDates(rows);
        if (!dates && place.heading().factor(unit) == 1) {
            return plain;
        }
        Function<DataRow, OptionalDouble> numbers = dates ? place.elapsed(rows, unit) : place.numbers(unit);
        return row -> numbers.apply(row).stream()
                .mapToObj(number -> Numbers.exact(number, Locale.ROOT))
                .findFirst()
                .orElse("");
    }

    private String keys() {
        return columns.stream().map(Parameter::key).collect(Collectors.joining(", "));
    }

    private static Field field(Parameter<?> column, boolean byLabelToo) {
        return byLabelToo
                ? Field.of(column.key(), column.label(), unit(column))
                : Field.named(Text.of(column.key()), column.key().toLowerCase(Locale.ROOT));
    }

    private static Unit unit(Parameter<?> column) {
        return column.domain() instanceof Domain.Real real ? real.unit() : Unit.ONE;
    }

    private static boolean isNumber(Parameter<?> column) {
        return column.domain() instanceof Domain.Real || column.domain() instanceof Domain.Whole;
    }

    private static boolean isTime(Unit unit) {
        return unit.quantity().equals(Quantity.TIME);
    }
}
