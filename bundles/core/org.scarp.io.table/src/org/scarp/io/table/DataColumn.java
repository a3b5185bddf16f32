package org.scarp.io.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.model.file.AttributeValues;

/**
 * Reads the cells of one column. Its refusals name row and column.
 *
 * @param index from 0, or −1 for a column that is not there
 */
public record DataColumn(int index, Heading heading, Notation notation) {
    private static final MathContext KEPT = new MathContext(14);

    public boolean exists() {
        return index >= 0;
    }

    public String text(DataRow row) {
        return row.cell(index);
    }

    /** Reads the numbers in a unit, from the cell's own or else the heading's. An empty cell has none. */
    public Function<DataRow, OptionalDouble> numbers(Unit unit) {
        double factor = heading.factor(unit);
        return row -> text(row).isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(located(row, () -> number(text(row), unit, factor)));
    }

    /** The same, where every row must have a number. */
    public ToDoubleFunction<DataRow> requiredNumbers(Unit unit) {
        Function<DataRow, OptionalDouble> numbers = numbers(unit);
        return row -> numbers.apply(row).orElseThrow(() -> refusal(row, Messages.NO_VALUE));
    }

    public boolean hasDates(List<DataRow> rows) {
        return rows.stream().map(this::text).anyMatch(Dates::isDate);
    }

    /** Whether it holds times of day alone, which belong to the dates before it. */
    public boolean hasTimes(List<DataRow> rows) {
        return rows.stream().map(this::text).allMatch(cell -> cell.isEmpty() || Dates.isTime(cell));
    }

    /** Reads dates as the time since the earliest of them. */
    public Function<DataRow, OptionalDouble> elapsed(List<DataRow> rows, Unit unit) {
        boolean timed = new DataColumn(index + 1, heading, notation).hasTimes(rows);
        Dates dates = new Dates(rows.stream().map(this::text).toList());
        Map<Integer, Long> seconds = new HashMap<>();
        for (DataRow row : rows) {
            if (!text(row).isEmpty()) {
                String moment = (text(row) + " " + (timed ? row.cell(index + 1) : "")).strip();
                seconds.put(row.number(), located(row, () -> dates.seconds(moment)));
            }
        }
        long first = Collections.min(seconds.values());
        return row -> text(row).isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Unit.SECOND.convert(seconds.getOrDefault(row.number(), first) - first, unit));
    }

    /** Runs some reading of a row's cell, and puts the place before its refusal. */
    public <T> T located(DataRow row, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (Refusal e) {
            throw refusal(row, e.finding().message());
        }
    }

    public Refusal refusal(DataRow row, Text reason) {
        return Refusal.invalidInput(Messages.IN_CELL, row.number(), name(), reason);
    }

    /** The heading in quotes, or else the column's number. */
    public Text name() {
        return heading.text().isEmpty()
                ? Text.of(String.valueOf(index + 1))
                : Messages.QUOTED.with(AttributeValues.excerpt(heading.text()));
    }

    private double number(String cell, Unit unit, double ownFactor) {
        Notation.Parts parts = notation.parts(cell).orElse(new Notation.Parts(cell, ""));
        double value = AttributeValues.number(parts.number(), Locale.ROOT);
        double factor = parts.unit().isEmpty() ? ownFactor : Units.requireFactor(parts.unit(), unit);
        double converted = factor == 1
                ? value
                : BigDecimal.valueOf(value)
                        .multiply(new BigDecimal(factor), KEPT)
                        .doubleValue();
        if (!Double.isFinite(converted)) {
            throw Refusal.invalidInput(Messages.HUGE, cell);
        }
        return converted;
    }
}
