package org.scarp.api.input;

import java.util.List;
import org.scarp.api.geometry.Curve;
import org.scarp.api.geometry.Relief;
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

    /** The id of something that the user picks from a list. The method learns from its use whether it exists. */
    record Link(Target target) implements Domain<String> {
        /** What is listed. */
        public enum Target {
            /** The project's materials, and the weak contacts of the analysed section. */
            SOIL,
            SLICE_METHOD
        }
    }

    /** A surface in three dimensions, from a Surfer grid or XYZ points. The project holds the data themselves. */
    record Grid() implements Domain<Relief> {}

    /** A table with a row for each layer, joint set or reading. Its columns hold single values. */
    record Rows(List<Parameter<?>> columns) implements Domain<List<Arguments>> {
        public Rows {
            columns = List.copyOf(columns);
            if (columns.stream()
                    .anyMatch(column -> column.domain() instanceof Rows
                            || column.domain() instanceof Points
                            || column.domain() instanceof Grid)) {
                throw new IllegalArgumentException("A column cannot hold a table, a curve or a grid");
            }
        }
    }

    /** A curve that the user enters point by point, such as a reading of a printed chart. */
    record Points(Parameter<Double> x, Parameter<Double> y) implements Domain<Curve> {}
}
