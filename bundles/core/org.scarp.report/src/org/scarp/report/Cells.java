package org.scarp.report;

import java.util.List;
import java.util.Locale;
import org.scarp.api.result.Table;
import org.scarp.api.result.Value;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.api.value.UnitSystem;
import org.scarp.engine.Run;
import org.scarp.model.support.Labels;
import org.scarp.report.document.Block;
import org.scarp.report.document.Cell;
import org.scarp.report.document.RichText;

/** Turns values into the cells of tables, in a locale's language and units. */
public record Cells(Locale locale) {
    /** A text that brings its own cell. */
    interface Typeset extends Text {
        Cell cell(Locale locale);

        @Override
        default String in(Locale locale) {
            return cell(locale).plain();
        }
    }

    /** A method's symbol, with its subscript. */
    static Typeset symbol(String symbol) {
        return locale -> Cell.of(RichText.symbol(symbol));
    }

    /** A run's first value, with its symbol typeset. */
    static Typeset headline(Run run) {
        String symbol =
                run.result().values().stream().findFirst().map(Value::symbol).orElse("");
        return locale -> {
            String line = run.headline().in(locale);
            return line.startsWith(symbol + " = ")
                    ? Cell.of(RichText.symbol(symbol).then(line.substring(symbol.length())))
                    : Cell.of(line);
        };
    }

    /** The number alone, for a column whose heading has the unit. */
    static Typeset digits(Amount amount) {
        return locale -> {
            Amount shown = UnitSystem.of(locale).shown(amount);
            return Cell.of(shown.digits(locale), shown.value());
        };
    }

    /** An input keeps all its digits, unless it is converted. */
    static Typeset input(double value, Unit unit) {
        return locale -> UnitSystem.of(locale).shown(unit).equals(unit)
                ? Cell.of(Numbers.exact(value, locale), value)
                : digits(new Amount(value, unit)).cell(locale);
    }

    /** A label with the unit in which its column is shown. */
    static Text heading(Text label, Unit unit) {
        return locale ->
                Labels.withUnit(label, UnitSystem.of(locale).shown(unit)).in(locale);
    }

    Cell of(Text text) {
        if (text instanceof Amount amount && amount.unit().equals(Unit.ONE)) {
            return digits(amount).cell(locale);
        }
        return text instanceof Typeset typeset ? typeset.cell(locale) : Cell.of(text.in(locale));
    }

    List<Cell> row(List<? extends Text> texts) {
        return List.<Text>copyOf(texts).stream().map(this::of).toList();
    }

    List<List<Cell>> rows(List<? extends List<? extends Text>> rows) {
        return List.<List<? extends Text>>copyOf(rows).stream().map(this::row).toList();
    }

    /** A method's table, without a number. */
    public Block.Grid grid(Table table) {
        RichText key = RichText.of("");
        for (Table.Column column : table.columns()) {
            if (!column.symbol().isEmpty()) {
                key = key.then(key.plain().isEmpty() ? "" : "; ")
                        .then(RichText.symbol(column.symbol()))
                        .then(Messages.MEANS.with(column.label()).in(locale));
            }
        }
        return new Block.Grid(
                0,
                table.title().in(locale),
                "",
                table.columns().stream().map(this::heading).toList(),
                table.rows().stream()
                        .map(row -> row.stream()
                                .map(cell -> cell instanceof Amount amount ? of(digits(amount)) : of(cell))
                                .toList())
                        .toList(),
                key);
    }

    private Cell heading(Table.Column column) {
        return column.symbol().isEmpty()
                ? of(heading(column.label(), column.unit()))
                : Cell.of(RichText.symbol(column.symbol())
                        .then(heading(Text.EMPTY, column.unit()).in(locale)));
    }
}
