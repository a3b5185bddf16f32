package org.scarp.tests.odm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.DoubleStream;
import org.scarp.api.result.Result;
import org.scarp.model.SlipLine;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

/** A case of expected.json, which gives its source and tolerances. Forces pass within the tolerance of the case. */
public record OdmCase(String id, JsonObject json) {
    public static final List<String> COMPUTED =
            List.of("computed-dry-cut", "computed-layered-wet-seismic", "computed-long-slide-two-tiers");

    public static OdmCase named(String id) {
        return new OdmCase(
                id,
                JsonParser.parseString(resource("expected.json"))
                        .getAsJsonObject()
                        .getAsJsonObject(id));
    }

    public static double[] numbers(JsonElement array) {
        return array.getAsJsonArray().asList().stream()
                .mapToDouble(item -> item.isJsonNull() ? Double.NaN : item.getAsDouble())
                .toArray();
    }

    /** The section of the case; that of the printed ones is the shipped example. */
    public Slope slope() {
        return COMPUTED.contains(id) ? new Slope(Slope.parse(resource(id + ".scarp"))) : Slope.khosta();
    }

    public JsonObject expected() {
        return json.getAsJsonObject("expected");
    }

    public void assertValue(String key, double actual) {
        assertEquals(expected().get(key).getAsDouble(), actual, tolerance(key), id + " " + key);
    }

    public void assertColumn(String key, double[] actual) {
        assertArrayEquals(numbers(expected().get(key)), actual, tolerance(key), id + " " + key);
    }

    /** Checks N and S, and E and X where they are printed. Those are listed by face, and are 0 on the first. */
    public void assertForces(Result result) {
        for (String key : List.of("N", "S", "E", "X")) {
            if (expected().has(key)) {
                double[] column = Results.column(result, "forces", key);
                assertColumn(
                        key,
                        "NS".contains(key)
                                ? column
                                : DoubleStream.concat(DoubleStream.of(0), DoubleStream.of(column))
                                        .toArray());
            }
        }
    }

    /** Checks a value of a computed case on its given slices, and on the slices of the ODM's rules. */
    public void assertComputed(String key, String method, String valueKey, String... inputs) {
        for (String slicing : List.of("given_slices", "own_slices")) {
            Slope slope = slope();
            if (slicing.equals("own_slices")) {
                ((SlipLine) slope.surface()).getBoundaries().clear();
            }
            double tolerance = json.getAsJsonObject("tolerance")
                    .getAsJsonObject(slicing)
                    .get(valueKey.equals("lambda") ? "lambda" : "K")
                    .getAsDouble();
            assertEquals(
                    expected().get(key).getAsDouble(),
                    Results.number(slope.run(method, inputs), valueKey),
                    tolerance,
                    id + " " + slicing);
        }
    }

    private double tolerance(String key) {
        JsonObject tolerances = json.getAsJsonObject("tolerance");
        return tolerances.get(tolerances.has(key) ? key : "default").getAsDouble();
    }

    private static String resource(String name) {
        try (InputStream in = OdmCase.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
