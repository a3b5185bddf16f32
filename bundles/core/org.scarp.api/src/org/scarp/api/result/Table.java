package org.scarp.api.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Datum;
import org.scarp.api.value.Unit;

/**
 * A table of a result. Every row has a cell for each column, and amounts are in the column's unit.
 *
 * @param places for each row the point of the analysed section that it is about, or none at all. The workbench leads
 *     from a row to its place.
 */
public record Table(String key, Text title, List<Column> columns, List<List<Datum>> rows, List<Point> places) {
    public Table {
        columns = List.copyOf(columns);
        places = List.copyOf(places);
        if (!places.isEmpty() && places.size() != rows.size()) {
            throw new IllegalArgumentException("Table " + key + " needs a place for each row, or none");
        }
        rows = rows.stream().map(List::copyOf).toList();
        for (List<Datum> row : rows) {
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException("A row of table " + key + " does not match its columns");
            }
            for (int i = 0; i < row.size(); i++) {
                if (row.get(i) instanceof Amount amount
                        && !amount.unit().equals(columns.get(i).unit())) {
                    throw new IllegalArgumentException("A cell of table " + key + " is not in its column's unit");
                }
            }
        }
    }

    public Table(String key, Text title, List<Column> columns, List<List<Datum>> rows) {
        this(key, title, columns, rows, List.of());
    }

    /** The same table, with a place for each row. */
    public Table at(List<Point> points) {
        return new Table(key, title, columns, rows, points);
    }

    /** Starts a table that is filled column by column. */
    public static Builder builder(String key, Text title, int rowCount) {
        return new Builder(key, title, rowCount);
    }

    /** The cells of one column, from the top. */
    public List<Datum> column(String columnKey) {
        int index = columns.stream().map(Column::key).toList().indexOf(columnKey);
        if (index < 0) {
            throw new IllegalArgumentException("Table " + key + " has no column " + columnKey);
        }
        return rows.stream().map(row -> row.get(index)).toList();
    }

    /**
     * A column.
     *
     * @param symbol its short heading, explained by the label; if empty, the label is the heading
     */
    public record Column(String key, String symbol, Text label, Unit unit) {}

    /** Collects columns, each given as a function of the row's index. */
    public static final class Builder {
        private final String key;
        private final Text title;
        private final List<Column> columns = new ArrayList<>();
        private final List<List<Datum>> rows = new ArrayList<>();

        private Builder(String key, Text title, int rowCount) {
            this.key = key;
            this.title = title;
            IntStream.range(0, rowCount).forEach(row -> rows.add(new ArrayList<>()));
        }

        public Builder cells(Column column, IntFunction<Datum> cell) {
            columns.add(column);
            for (int row = 0; row < rows.size(); row++) {
                rows.get(row).add(cell.apply(row));
            }
            return this;
        }

        public Builder numbers(
                String columnKey, String symbol, Text label, Unit unit, int decimals, IntToDoubleFunction number) {
            return cells(
                    new Column(columnKey, symbol, label, unit),
                    row -> new Amount(number.applyAsDouble(row), unit, decimals));
        }

        /** A column that counts the rows from 1. */
        public Builder ordinals(String columnKey, Text label) {
            return numbers(columnKey, "", label, Unit.ONE, 0, row -> row + 1);
        }

        public Table build() {
            return new Table(key, title, columns, rows);
        }
    }
}
