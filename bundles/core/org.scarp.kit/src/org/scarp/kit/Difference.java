package org.scarp.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scarp.api.result.Result;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Datum;

/** The first thing in which two results differ, as each has it. */
record Difference(Text first, Text second) {
    private static final double SAME = 1e-5;

    /** A mirrored section gets another mesh. */
    private static final double SAME_ON_A_MESH = 0.05;

    /** Status, values and tables must agree to the last digit. */
    static Optional<Difference> exact(Result one, Result other) {
        List<String> first = contents(one);
        List<String> second = contents(other);
        return IntStream.range(0, Math.min(first.size(), second.size()))
                .filter(i -> !first.get(i).equals(second.get(i)))
                .mapToObj(i -> new Difference(Text.of(first.get(i)), Text.of(second.get(i))))
                .findFirst();
    }

    /** Numbers must agree in size: a coordinate or a moment may change its sign. On a mesh only the first counts. */
    static Optional<Difference> mirrored(Result one, Result other) {
        if (one.status() != other.status()) {
            return Optional.of(new Difference(
                    Text.of(one.status().key()), Text.of(other.status().key())));
        }
        boolean meshed = !one.fields().isEmpty() || !one.plots().isEmpty();
        return one.values().stream()
                .filter(value -> value.datum() instanceof Amount)
                .limit(meshed ? 1 : Long.MAX_VALUE)
                .filter(value -> !(other.value(value.key()).orElseGet(Blank::new) instanceof Amount image
                        && agree(((Amount) value.datum()).value(), image.value(), meshed ? SAME_ON_A_MESH : SAME)))
                .map(value -> new Difference(
                        Text.of(value.key() + " = " + shown(value.datum())),
                        Text.of(shown(other.value(value.key()).orElseGet(Blank::new)))))
                .findFirst();
    }

    private static boolean agree(double one, double other, double share) {
        return Math.abs(Math.abs(one) - Math.abs(other))
                <= share * Math.max(Math.abs(one), Math.abs(other)) + SAME * SAME;
    }

    private static List<String> contents(Result result) {
        List<String> lines = new ArrayList<>(List.of(result.status().key()));
        result.values().forEach(value -> lines.add(value.key() + " = " + shown(value.datum())));
        result.tables()
                .forEach(table -> table.rows()
                        .forEach(row -> lines.add(table.key() + " "
                                + row.stream().map(Difference::shown).toList())));
        lines.add(result.values().size() + " / " + result.tables().size());
        return lines;
    }

    private static String shown(Datum datum) {
        return datum instanceof Amount amount ? String.valueOf(amount.value()) : datum.in(Locale.ENGLISH);
    }
}
