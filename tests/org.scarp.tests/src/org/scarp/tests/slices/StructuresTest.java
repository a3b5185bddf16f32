package org.scarp.tests.slices;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.api.value.Option;
import org.scarp.model.PileRow;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

/** A vertical cut in clay, 5 m high, on a plane at 45°: it resists and drives with 250 / √2 kN/m. */
class StructuresTest {
    static List<String> methods() {
        return Slope.SLICE_METHODS;
    }

    /** The horizontal tie gives a fifth of the driving force: 100 / 80 if it is active, 120 / 100 if it is passive. */
    @ParameterizedTest
    @MethodSource("methods")
    void anActiveForceLowersTheDriveAndAPassiveOneRaisesTheResistance(String method) {
        Map.of("active", 1.25, "passive", 1.2).forEach((application, expected) -> {
            Result result = cut().with(
                            "anchor", "tension='100' spacing='2' application='" + application + "'", 10, 2, 25, 2)
                    .run(method);
            assertEquals(expected, Results.number(result, "fos"), 1e-4);
            assertEquals(
                    application,
                    ((Option) result.table("structures")
                                    .orElseThrow()
                                    .column("application")
                                    .get(0))
                            .key());
        });
    }

    /** The tie runs from x = 10 to 18, and is crossed at x = 12. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            nail         | tension='30' spacing='1' bond='10'                    | 30 | tensile-capacity
            nail         | tension='90' spacing='2' bond='10'                    | 30 | pull-out
            nail         | tension='90' spacing='1' bond='10' headCapacity='15'  | 35 | stripping
            anchor       | tension='90' spacing='1' bond='10' bondLength='4'     | 40 | pull-out
            anchor       | tension='90' spacing='1' headCapacity='25'            | 25 | stripping
            geosynthetic | tension='90' bond='10'                                | 20 | stripping
            geosynthetic | tension='45'                                          | 45 | tensile-capacity
            """)
    void aTieGivesItsLeastCapacity(String tag, String attributes, double force, String limit) {
        Result result = cut().with(tag, attributes, 10, 2, 18, 2).run("lem.janbu");
        assertEquals(1 + force / 250, Results.number(result, "fos"), 1e-6);
        assertEquals(
                limit,
                ((Option) result.table("structures")
                                .orElseThrow()
                                .column("limit")
                                .get(0))
                        .key());
    }

    @Test
    void aStructureThatIsNotCrossedGivesNothing() {
        assertEquals(
                1,
                cut().with("nail", "tension='90' spacing='1'", 10, 4, 13, 4)
                        .with("nail", "tension='90' spacing='1'", 14, 1, 25, 1)
                        .with("wall", "x='12' bottom='3' shear='90'")
                        .factor("lem.janbu"),
                1e-9);
    }

    @Test
    void aSheetThroughTheWholeMassHoldsOnlyWhereItIsStretched() {
        for (double[] ends : new double[][] {{5, -1, 60, -1}, {60, -1, 5, -1}}) {
            Result result = Slope.simple(10, 25)
                    .with("geosynthetic", "tension='50'", ends)
                    .circle(26, 24, 26)
                    .run("lem.bishop");
            assertArrayEquals(
                    new double[] {26 + Math.sqrt(26 * 26 - 25 * 25)}, Results.column(result, "structures", "x"), 0.02);
        }
    }

    @Test
    void aTieThroughTheCrackHoldsToo() {
        Result result = cut().with("tensionCrack", "depth='2'")
                .with("nail", "tension='30' spacing='1'", 10, 4, 20, 4)
                .run("lem.janbu");
        assertArrayEquals(new double[] {13}, Results.column(result, "structures", "x"), 1e-8);
    }

    @Test
    void pilesAndWallsResistWithTheirShear() {
        assertEquals(
                1.2,
                cut().with("pileRow", "x='12' bottom='-4' spacing='3' shear='150'")
                        .factor("lem.spencer"),
                1e-4);
        assertEquals(
                1.25,
                cut().with("wall", "x='10' bottom='-4' shear='50' application='active'")
                        .factor("lem.janbu"),
                1e-6);
    }

    /** Ito and Matsui (1975) for φ = 0, integrated over the 3 m above the plane; their general formula tends to it. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.001})
    void pilesResistWithTheForceOfItoAndMatsui(double phi) {
        Slope slope = cut().with("pileRow", "x='12' bottom='-4' spacing='4' diameter='1' itoMatsui='true'");
        slope.material().setPhi(phi);
        double perPile = 25 * (4 * (3 * Math.log(4 / 3.0) + Math.tan(Math.PI / 8) / 3) - 2) * 3 + 20 * 3 * 3 / 2.0;
        assertEquals(perPile / 4, Results.column(slope.run("lem.janbu"), "structures", "capacity")[0], 0.02);
        ((PileRow) slope.section.getStructures().get(0)).setShear(40.0);
        assertEquals(10, Results.column(slope.run("lem.janbu"), "structures", "capacity")[0], 1e-9);
    }

    @Test
    void landslidePressureLeavesOutTheResistanceOfTheRowItself() {
        Slope slope = Slope.khosta();
        PileRow row = (PileRow) slope.section.getStructures().get(0);
        row.setSpacing(2.0);
        row.setShear(2400.0);
        assertEquals(1172.4, Results.number(slope.run("odm.pressure"), "P"), 3); // ODM 218.2.006-2010, table Г.4.
        assertTrue(slope.factor("lem.janbu") > 1.1);
    }

    @Test
    void incompleteStructuresAreRefused() {
        Results.assertRefused(
                cut().with("pileRow", "x='12' bottom='-4' shear='150'").run("lem.janbu"),
                Status.INVALID_INPUT,
                "needs");
        Results.assertRefused(
                cut().with("pileRow", "x='12' bottom='-4' spacing='1' diameter='1' itoMatsui='true'")
                        .run("lem.janbu"),
                Status.INVALID_INPUT,
                "piles-touch");
        Results.assertRefused(
                cut().with("nail", "tension='9' spacing='1'", 10, 2).run("lem.janbu"),
                Status.INVALID_INPUT,
                "needs-two-ends");
    }

    private static Slope cut() {
        return new Slope()
                .stratum(20, 25, 0, 0, 0, 10, 0, 10, 5, 30, 5, 30, -5, 0, -5)
                .line(10, 0, 15, 5);
    }
}
