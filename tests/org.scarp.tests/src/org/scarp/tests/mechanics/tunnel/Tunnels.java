package org.scarp.tests.mechanics.tunnel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Result;
import org.scarp.api.value.Flag;
import org.scarp.model.Project;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

/** Runs the methods for openings in tests. */
final class Tunnels {
    static final String ROCK = "q=20 phi=30 sigmaC=16 sigmaRes=2 G=2000";
    static final String BRITTLE = "model=baklashov-kartozia " + ROCK;

    private Tunnels() {}

    /**
     * Inputs are separated by spaces, and fill their {@code %s} from the values. A later key replaces an earlier one.
     */
    static Result calc(String method, String inputs, Object... values) {
        Map<String, String> byKey = new LinkedHashMap<>();
        Stream.of(inputs.formatted(values).split(" ")).forEach(input -> byKey.put(input.split("=")[0], input));
        return Slope.calculate("tunnel." + method, byKey.values().toArray(String[]::new));
    }

    /** An opening {@code o} in the rock of {@link #ROCK}, with one analysis. */
    static Project project(String attributes, String children, String method, String... inputs) {
        return Slope.parse("""
                <scarp version="1">
                  <rockMass id="rock" gamma="25" sigmaC="16" phi="30" modulus="5000" nu="0.25" sigmaRes="2"
                      postPeakModulus="3000" beta="3"/>
                  <opening id="o" rockMass="rock" %s>%s</opening>
                  <analysis id="a" method="tunnel.%s" opening="o">%s</analysis>
                </scarp>""".formatted(
                        attributes,
                        children,
                        method,
                        Stream.of(inputs)
                                .map(input -> "<input key='" + input.replaceFirst("=", "'>") + "</input>")
                                .collect(Collectors.joining())));
    }

    static Result run(Project project) {
        return Slope.ENGINE.run(project.getAnalyses().get(0), Progress.NONE).result();
    }

    static boolean passes(Result result) {
        return ((Flag) result.value("passes")
                        .orElseThrow(() -> new AssertionError(Results.messages(result.findings()))))
                .value();
    }

    static void assertNear(double expected, double actual, double relative) {
        assertEquals(expected, actual, relative * Math.abs(expected) + 1e-14);
    }

    /** Both have the same values under some keys. */
    static void assertAlike(Result expected, Result actual, double relative, String... keys) {
        for (String key : keys) {
            assertNear(Results.number(expected, key), Results.number(actual, key), relative);
        }
    }
}
