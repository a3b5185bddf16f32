package org.scarp.tests.method.landslidepressure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.model.PileRow;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;
import org.scarp.tests.odm.OdmCase;

class LandslidePressureTest {
    private static final String ID = "odm.pressure";
    private static final List<String> FORCES = List.of("Pa", "Pb", "P");

    @ParameterizedTest
    @CsvSource({"simplified,simplified", "force,force", "moment,moment", "general,gle"})
    void reproducesTablesG1ToG4OfTheOdm(String variant, String name) {
        OdmCase printed = OdmCase.named("khosta-pressure-" + name);
        Result result = printed.slope().run(ID, "variant=" + variant);
        for (String key : FORCES) {
            printed.assertColumn(key, Results.column(result, "pressure", key));
            assertEquals(OdmCase.numbers(printed.expected().get(key))[17], Results.number(result, key), 3);
        }
        assertEquals(18, Results.number(result, "section"));
    }

    @ParameterizedTest
    @CsvSource({"simplified,simplified", "force,force", "moment,moment", "general,gle"})
    void agreesWithTheComputedCases(String variant, String name) {
        for (String id : OdmCase.COMPUTED) {
            OdmCase computed = OdmCase.named(id);
            Result result = run(computed, computed.slope(), variant);
            List<Double> xs = DoubleStream.of(Results.column(result, "pressure", "x"))
                    .boxed()
                    .toList();
            double[] sections = OdmCase.numbers(computed.json().get("sections_x"));
            for (String key : FORCES) {
                double[] column = Results.column(result, "pressure", key);
                assertForces(
                        computed.expected()
                                .getAsJsonObject("pressure_at_sections")
                                .getAsJsonObject(name)
                                .get(key),
                        DoubleStream.of(sections)
                                .map(x -> column[xs.indexOf(x)])
                                .toArray());
                if (name.equals("gle")) {
                    assertForces(
                            computed.expected()
                                    .getAsJsonObject("gle_diagram_all_faces")
                                    .get(key),
                            column);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"force,force", "general,gle"})
    void dividesTheSlideBetweenTiers(String variant, String name) {
        OdmCase computed = OdmCase.named("computed-long-slide-two-tiers");
        Result result = run(computed, computed.slope().piles(70, 15).piles(40, 25), variant);
        for (String key : FORCES) {
            JsonArray expected = new JsonArray();
            computed.expected()
                    .getAsJsonObject("tiers")
                    .getAsJsonArray(name)
                    .forEach(tier -> expected.add(tier.getAsJsonObject().get(key)));
            assertForces(expected, Results.column(result, "tiers", key));
        }
        assertEquals(Results.column(result, "tiers", "P")[0], Results.number(result, "P"));
    }

    @Test
    void labelsTheFallbackWhereNoLambdaExists() {
        OdmCase computed = OdmCase.named("computed-dry-cut");
        Result result = run(computed, computed.slope().piles(12, 5), "general");
        Results.finding(result, "fallback-at-structure");
        Results.assertMentions(
                Results.finding(result, "fallback-sections").message().in(Locale.ENGLISH), "4–6");
    }

    @Test
    void warnsOfTensionUntilItIsDropped() {
        Slope slope = OdmCase.named("computed-dry-cut").slope().piles(20, 5);
        Result kept = slope.run(ID, "variant=force");
        Result dropped = slope.run(ID, "variant=force", "dropTension=true");
        assertTrue(Results.has(kept, "carries-tension"));
        assertFalse(Results.has(dropped, "carries-tension"));
        assertTrue(Results.number(dropped, "Pa") > Results.number(kept, "Pa"));
    }

    @Test
    void withoutResistanceThePressureIsTheThrust() {
        Result result = Slope.khosta().run(ID, "resistance=false");
        assertEquals(0, Results.number(result, "Pb"));
        assertEquals(1732.37, Results.number(result, "P"), 3); // Table Г.4.
    }

    /** At the slope's own factor, Pa is K times the interslice force and Pb is that force itself. */
    @Test
    void atTheSlopesOwnFactorItGivesTheIntersliceForce() {
        Result janbu = Slope.khosta().run("lem.janbu");
        double factor = Results.number(janbu, "fos");
        double thrust = Results.column(janbu, "forces", "E")[16];
        Result result = Slope.khosta().run(ID, "variant=force", "Ka=" + factor, "Kb=" + factor);
        assertEquals(factor * thrust, Results.number(result, "Pa"), 1e-4);
        assertEquals(thrust, Results.number(result, "Pb"), 1e-4);
    }

    @Test
    void isTheSameForAMirroredSlope() {
        Result right = Slope.khosta().run(ID);
        Result left = Slope.khosta().transformed(-1, 0, 0).run(ID);
        assertArrayEquals(Results.column(right, "pressure", "P"), Results.column(left, "pressure", "P"), 1e-5);
        assertEquals(-45.52, Results.column(left, "pressure", "x")[17], 1e-9);
    }

    @Test
    void saysWhenAStructureCannotWork() {
        Slope slope = Slope.khosta();
        ((PileRow) slope.section.getStructures().get(0)).setBottom(82);
        Results.finding(slope.run(ID), "too-short");
        ((PileRow) slope.section.getStructures().get(0)).setX(60);
        ((PileRow) slope.section.getStructures().get(0)).setBottom(75);
        Result outside = slope.run(ID);
        Results.finding(outside, "outside-mass");
        assertTrue(outside.value("P").isEmpty());
    }

    @Test
    void needsAFactor() {
        Slope slope = Slope.khosta();
        slope.scenario.setRequiredFactor(null);
        Results.assertRefused(slope.run(ID), Status.INVALID_INPUT, "no-factor");
    }

    private static Result run(OdmCase computed, Slope slope, String variant) {
        return slope.run(
                ID,
                "variant=" + variant,
                "function=" + computed.json().get("function").getAsString());
    }

    /** The tolerance of the computed cases on given slices: the larger of 1 kN/m and 0.2 %. */
    private static void assertForces(JsonElement expected, double[] actual) {
        double[] numbers = OdmCase.numbers(expected);
        assertEquals(numbers.length, actual.length);
        for (int i = 0; i < numbers.length; i++) {
            assertEquals(numbers[i], actual[i], Math.max(1, 0.002 * numbers[i]), "entry " + i);
        }
    }
}
