package org.scarp.api.input;

import java.util.List;
import org.scarp.api.geometry.Curve;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;

/**
 * The values that a parameter may take. Forms, the command line and the input check are made from it.
 *
 * @param <T> the type in which the method receives the value
 */
public sealed interface Domain<T> {
    /** A number, received in {@code unit} whatever unit it was typed in. */
    record Real(Unit unit, Range range) implements Domain<Double> {}

    /** A whole number. */
    record Whole(Range range) implements Domain<Integer> {}

    /** Yes or no. */
    record YesNo() implements Domain<Boolean> {}

    /** One of the options. */
    record Choice(List<Option> options) implements Domain<Option> {
        public Choice {
            options = List.copyOf(options);
        }
    }

    /** Free text. */
    record Name() implements Domain<String> {}

    /** A table with a row for each layer, joint set or reading. Its columns hold single values. */
    record Rows(List<Parameter<?>> columns) implements Domain<List<Arguments>> {
        public Rows {
            columns = List.copyOf(columns);
            if (columns.stream()
                    .anyMatch(column -> column.domain() instanceof Rows || column.domain() instanceof Points)) {
                throw new IllegalArgumentException("A column cannot hold a table or a curve");
            }
        }
    }

    /** A curve that the user enters point by point, such as a reading of a printed chart. */
    record Points(Parameter<Double> x, Parameter<Double> y) implements Domain<Curve> {}
}
