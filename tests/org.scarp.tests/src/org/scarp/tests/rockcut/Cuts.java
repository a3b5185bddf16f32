package org.scarp.tests.rockcut;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.api.value.Option;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

/** Runs the TsNIIS methods in tests. */
final class Cuts {

    private Cuts() {}

    /** The inputs are pairs of key and value between spaces, with %s for each number. */
    static Result run(String id, String inputs, Object... numbers) {
        return Slope.calculate("tsniis." + id, inputs.formatted(numbers).split(" "));
    }

    static double limit(String id, String inputs, Object... numbers) {
        return Results.number(run(id, inputs, numbers), "Hp");
    }

    static List<String> keys(Result result, String table, String column) {
        assertEquals(Status.OK, result.status(), () -> Results.messages(result.findings()));
        return result.table(table).orElseThrow().column(column).stream()
                .map(cell -> cell instanceof Option option ? option.key() : cell.in(Locale.ENGLISH))
                .toList();
    }

    static double sin(double degrees) {
        return Math.sin(Math.toRadians(degrees));
    }

    static double cos(double degrees) {
        return Math.cos(Math.toRadians(degrees));
    }

    static double tan(double degrees) {
        return Math.tan(Math.toRadians(degrees));
    }

    /** By the shoelace formula, of corners given as x, y, x, y and so on. */
    static double area(double... xy) {
        double twice = 0;
        for (int i = 0; i < xy.length; i += 2) {
            twice += xy[i] * xy[(i + 3) % xy.length] - xy[(i + 2) % xy.length] * xy[i + 1];
        }
        return Math.abs(twice) / 2;
    }
}
