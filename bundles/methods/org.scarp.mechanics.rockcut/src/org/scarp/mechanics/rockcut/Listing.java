package org.scarp.mechanics.rockcut;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.scarp.api.result.Table;
import org.scarp.api.text.Text;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Datum;
import org.scarp.api.value.Unit;
import org.scarp.api.value.Words;

/** Makes a table with a row for each item of a list. */
public final class Listing<T> {
    private final List<T> items;
    private final Table.Builder table;

    public Listing(String key, Text title, List<T> items) {
        this.items = items;
        table = Table.builder(key, title, items.size());
    }

    /** A number that is not finite leaves its cell blank. */
    public Listing<T> numbers(Term term, ToDoubleFunction<T> number) {
        table.cells(term.column(), row -> {
            double value = number.applyAsDouble(items.get(row));
            return Double.isFinite(value) ? term.of(value) : new Blank();
        });
        return this;
    }

    public Listing<T> words(String key, Text label, Function<T, Text> text) {
        table.cells(new Table.Column(key, "", label, Unit.ONE), row -> {
            Text cell = text.apply(items.get(row));
            return cell instanceof Datum datum ? datum : new Words(cell);
        });
        return this;
    }

    public Table build() {
        return table.build();
    }
}
