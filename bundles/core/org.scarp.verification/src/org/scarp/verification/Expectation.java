package org.scarp.verification;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.scarp.api.result.Result;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Datum;
import org.scarp.api.value.Flag;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.api.value.Words;

/**
 * What one answer of a worked example should be.
 *
 * @param quantity the key of a value, a cell as {@code table.column[row]}, or {@code status}
 * @param answer reads it from a result, in the unit of the expected value
 * @param printed whether the document gives the value, rather than a recomputation
 * @param tolerance the greatest difference that passes; empty for a printed value that is not reproduced
 */
public record Expectation(
        String quantity, Function<Result, Datum> answer, Datum expected, boolean printed, OptionalDouble tolerance) {
    /** What a relative tolerance allows round zero. */
    private static final double NOISE = 1e-12;

    /** The recomputed and the printed expectation of one check, as far as it has them. */
    static Stream<Expectation> of(Node check) {
        check.only("value table column row status unit recomputed relative absolute"
                + " printed printedRelative printedAbsolute");
        if (check.find("status").isPresent()) {
            String status = check.get("status").oneOf("ok", "no-solution", "invalid-input");
            return Stream.of(new Expectation(
                    "status", result -> word(result.status().key()), word(status), false, OptionalDouble.of(0)));
        }
        boolean cell = check.find("table").isPresent();
        String quantity = cell
                ? check.text("table") + "." + check.get("column").text() + "[" + (int) check.number("row") + "]"
                : check.get("value").text();
        String unit = check.text("unit");
        Function<Result, Datum> answer = result -> (cell ? cell(check, result) : result.value(quantity))
                .map(datum -> inUnit(datum, unit))
                .orElseGet(Blank::new);
        List<Expectation> both = new ArrayList<>();
        if (check.has("recomputed") || !check.has("printed")) {
            Datum expected =
                    datum(check.has("recomputed") ? check.find("recomputed") : Optional.of(check.get("recomputed")));
            OptionalDouble tolerance = tolerance(check, expected, "relative", "absolute");
            both.add(new Expectation(quantity, answer, expected, false, OptionalDouble.of(tolerance.orElse(NOISE))));
        }
        if (check.has("printed")) {
            Datum expected = datum(check.find("printed"));
            both.add(new Expectation(
                    quantity,
                    answer,
                    expected,
                    true,
                    tolerance(check, expected, "printedRelative", "printedAbsolute")));
        }
        return both.stream();
    }

    boolean accepts(Datum computed) {
        if (expected instanceof Amount wanted && computed instanceof Amount found) {
            return Math.abs(found.value() - wanted.value()) <= tolerance.orElse(0);
        }
        return expected instanceof Option wanted && computed instanceof Option found
                ? wanted.key().equals(found.key())
                : expected.equals(computed);
    }

    private static OptionalDouble tolerance(Node check, Datum expected, String relative, String absolute) {
        double size = expected instanceof Amount amount ? Math.abs(amount.value()) : 0;
        return Stream.concat(
                        check.find(relative).map(node -> Math.max(NOISE, size * node.number())).stream(),
                        check.find(absolute).map(Node::number).stream())
                .mapToDouble(allowed -> allowed)
                .max();
    }

    private static Optional<Datum> cell(Node check, Result result) {
        String column = check.text("column");
        int row = (int) check.number("row") - 1;
        return result.table(check.text("table"))
                .filter(table -> row >= 0
                        && row < table.rows().size()
                        && table.columns().stream().anyMatch(own -> own.key().equals(column)))
                .map(table -> table.column(column).get(row));
    }

    /** An option goes by its key, and a number in a unit of another quantity counts as no answer. */
    private static Datum inUnit(Datum datum, String unit) {
        if (datum instanceof Amount amount) {
            return (unit.isEmpty() ? Optional.of(amount.unit()) : amount.unit().alternative(unit))
                    .<Datum>map(wanted -> new Amount(amount.unit().convert(amount.value(), wanted), wanted))
                    .orElseGet(Blank::new);
        }
        if (datum instanceof Words words) {
            return word(words.in(Locale.ENGLISH));
        }
        return datum instanceof Option option ? word(option.key()) : datum;
    }

    private static Datum datum(Optional<Node> given) {
        return given.<Datum>map(node -> {
                    if (node.json() instanceof JsonPrimitive value && !value.isNumber()) {
                        return value.isBoolean() ? new Flag(value.getAsBoolean()) : word(node.text());
                    }
                    return new Amount(node.number(), Unit.ONE);
                })
                .orElseGet(Blank::new);
    }

    private static Datum word(String key) {
        return new Option(key, Text.of(key));
    }
}
