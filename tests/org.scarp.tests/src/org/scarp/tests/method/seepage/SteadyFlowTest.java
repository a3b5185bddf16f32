package org.scarp.tests.method.seepage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scarp.tests.Results.assertMentions;
import static org.scarp.tests.Results.assertRefused;
import static org.scarp.tests.Results.column;
import static org.scarp.tests.Results.number;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.api.result.Result;
import org.scarp.api.result.Severity;
import org.scarp.api.result.Status;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

class SteadyFlowTest {
    private static final String ID = "fe.seepage";

    /**
     * Charny (1951) for the discharge, Polubarinova-Kochina (1962) for the exit, a Baiocchi solution for the middle.
     */
    @Test
    void aRectangularDam() {
        Result result = dam("kx='1e-5'").run(ID, "x=5");
        assertEquals(4.8e-5, number(result, "discharge"), 0.02 * 4.8e-5);
        assertEquals(3.94, number(result, "exitY"), 0.02 * 3.94);
        assertEquals(8.024, number(result, "phreaticY"), 0.02 * 8.024);
        assertEquals(0, number(result, "balanceError"), 0.1);
        assertEquals(
                0,
                Arrays.stream(column(result, "boundaries", "inflow")).sum(),
                1e-3 * number(result, "dischargePerDay"));
        assertTrue(column(result, "refinement", "elements").length > 1);
    }

    /** Charny's discharge holds with kx alone, whatever ky is. */
    @Test
    void anisotropyAlongEitherAxis() {
        assertEquals(4.8e-5, number(dam("kx='1e-5' ky='2e-6'").run(ID), "discharge"), 0.01 * 4.8e-5);
        assertEquals(4.8e-5, number(dam("kx='2e-6' ky='1e-5' kAngle='90'").run(ID), "discharge"), 0.01 * 4.8e-5);
    }

    /** Water that runs along the beds of a tilted strip feels kx alone. */
    @Test
    void tiltedBeds() {
        Slope strip = new Slope()
                .pervious("kx='1e-5' ky='1e-7' kAngle='36.8698976458'", 0, 0, 8, 6, 7.4, 6.8, -0.6, 0.8)
                .with("headLine", "head='22' openWater='false'", 0, 0, -0.6, 0.8)
                .with("headLine", "head='20' openWater='false'", 8, 6, 7.4, 6.8);
        assertEquals(2e-6, number(strip.run(ID), "discharge"), 1e-12);
    }

    /** Pavlovsky's conformal mapping, in Harr (1962), for a head of 4 m on a layer of 10 m. */
    @ParameterizedTest
    @CsvSource({"5,2e-5,0.2396,cutoff", "3,2.699e-5,0.4162,wall"})
    void aSheetPile(double depth, double discharge, double gradient, String kind) {
        Slope slope = new Slope()
                .pervious("kx='1e-5'", -50, 0, 50, 0, 50, -10, -50, -10)
                .with("headLine", "head='4'", -50, 0, 0, 0)
                .with("headLine", "head='0'", 0, 0, 50, 0)
                .with(
                        kind,
                        kind.equals("wall") ? "x='0' impervious='true' bottom='" + -depth + "'" : "",
                        0,
                        0,
                        0,
                        -depth);
        Result result = slope.run(ID);
        assertEquals(discharge, number(result, "discharge"), 0.03 * discharge);
        assertEquals(gradient, number(result, "Iexit"), 0.03 * gradient);
    }

    /** Two soils in series: Q = H / Σ (L / k), on any mesh. */
    @Test
    void twoLayers() {
        Result result = new Slope()
                .pervious("name='a' kx='1e-4'", 0, 0, 2, 0, 2, 1, 0, 1)
                .pervious("name='b' kx='1e-6'", 2, 0, 3, 0, 3, 1, 2, 1)
                .with("headLine", "head='13'", 0, 0, 0, 1)
                .with("headLine", "head='10'", 3, 0, 3, 1)
                .run(ID);
        assertEquals(2.9411765e-6, number(result, "discharge"), 1e-6 * 2.9411765e-6);
        assertEquals(0.029411765, column(result, "contacts", "across")[0], 1e-6 * 0.029411765);
        assertEquals(2.9411765, column(result, "contacts", "across")[1], 1e-6 * 2.9411765);
        assertEquals(0, column(result, "contacts", "along")[1], 1e-6);
    }

    /** Charny's discharge for zones in series: Q = (H1² − H2²) / (2 Σ L / k). Water falls freely behind the core. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-5, 1e-6, 1e-8})
    void aCore(double k) {
        Result result = new Slope()
                .pervious("kx='1e-4'", 0, 0, 10, 0, 10, 12, 0, 12)
                .pervious("kx='" + k + "'", 10, 0, 15, 0, 15, 12, 10, 12)
                .pervious("kx='1e-4'", 15, 0, 25, 0, 25, 12, 15, 12)
                .with("headLine", "head='10'", 0, 0, 0, 12)
                .with("headLine", "head='2'", 25, 0, 25, 12)
                .run(ID);
        double exact = 96 / (2 * (20 / 1e-4 + 5 / k));
        assertEquals(exact, number(result, "discharge"), 0.015 * exact);
    }

    /** Dupuit's mound between two ditches, h² = h0² + w L² / 4k, which is close where the mound is flat. */
    @Test
    void rainMakesAMound() {
        Result result = new Slope()
                .pervious("kx='1e-5'", 0, 0, 50, 0, 50, 8, 0, 8)
                .with("headLine", "head='3'", 0, 0, 0, 8)
                .with("headLine", "head='3'", 50, 0, 50, 8)
                .with("fluxLine", "flux='2e-7'", 0, 8, 50, 8)
                .run(ID, "x=25");
        assertEquals(1e-5, number(result, "discharge"), 1e-8);
        assertEquals(Math.sqrt(9 + 12.5), number(result, "phreaticY"), 0.07);
    }

    @Test
    void aDrainInsideTheSoilTakesTheWaterOffTheFace() {
        Slope slope = embankment();
        Result before = slope.run(ID);
        Result after = slope.with("drain", "", 42, 0.01, 62, 0.01).run(ID);
        assertTrue(number(before, "exitY") > 2);
        assertEquals(Optional.empty(), after.value("exitY"));
        assertEquals(
                -number(after, "dischargePerDay"),
                column(after, "boundaries", "inflow")[2],
                0.002 * number(after, "dischargePerDay"));
    }

    @Test
    void aMembraneOverTheWholeFaceLetsNothingIn() {
        Result result = embankment().with("membrane", "", 0, 0, 30, 12).run(ID, "x=30");
        assertEquals(0, number(result, "discharge"), 1e-12);
    }

    @Test
    void aMirroredSectionAtSurveyCoordinatesGivesTheSameFlow() {
        Slope moved = embankment().transformed(-1, 3_400_000, 0);
        double discharge = number(embankment().run(ID), "discharge");
        assertEquals(discharge, number(moved.run(ID), "discharge"), 0.005 * discharge);
    }

    /** Still water is a level piezometric line, with its pond. */
    @Test
    void stillWaterGivesEverySliceMethodTheFactorOfALevelLine() {
        Slope byLine = Slope.simple(10, 25).water(0, 4, 70, 4).circle(26, 18, 20);
        Slope bySeepage = new Slope()
                .pervious("kx='1e-6'", 0, 0, 20, 0, 40, 10, 70, 10, 70, -10, 0, -10)
                .with("headLine", "head='4'", 0, 0, 20, 0, 40, 10)
                .circle(26, 18, 20);
        assertEquals(0, number(bySeepage.run(ID), "discharge"), 1e-15);
        Slope.SLICE_METHODS.forEach(
                method -> assertEquals(byLine.factor(method), bySeepage.factor(method), 2e-3, method));
    }

    @Test
    void whatIsMissingIsNamed() {
        assertRefused(Slope.simple(10, 20).run(ID), Status.INVALID_INPUT, "no-seepage");
        assertMentions(
                assertRefused(dam("name='Clay'").run(ID), Status.INVALID_INPUT, "no-permeability")
                        .message()
                        .in(Locale.ENGLISH),
                "Clay",
                "kx");
        assertRefused(dam("").run("lem.bishop"), Status.INVALID_INPUT, "no-permeability");
        assertRefused(dam("kx='1'").run(ID, "size=0.01"), Status.INVALID_INPUT, "too-fine");
        assertRefused(dam("kx='1'").with("seepageFace", "", 2, 5, 8, 5).run(ID), Status.INVALID_INPUT, "off-outline");
        assertRefused(dam("kx='1'").with("cutoff", "", 20, 5, 28, 5).run(ID), Status.INVALID_INPUT, "outside");
        assertRefused(dam("kx='1'").water(0, 5, 10, 5).run(ID), Status.INVALID_INPUT, "seepage-and-line");
        Slope block = new Slope().pervious("kx='1'", 0, 0, 9, 0, 9, 9, 0, 9);
        assertRefused(block.run(ID), Status.INVALID_INPUT, "no-source");
        assertRefused(block.with("fluxLine", "flux='1e-6'", 0, 9, 9, 9).run(ID), Status.INVALID_INPUT, "no-way-out");
    }

    @Test
    void waterUnderGroundWithoutAConditionIsFlagged() {
        Slope slope = embankment().with("headLine", "head='0.5'", 64.75, 0.5, 66, 0);
        slope.section.getSeepageLines().remove(1);
        assertEquals(Severity.WARNING, Results.finding(slope.run(ID), "trapped").severity());
        assertTrue(Results.has(slope.run("lem.bishop"), "trapped"));
    }

    private static Slope dam(String soil) {
        return new Slope()
                .pervious(soil, 0, 0, 10, 0, 10, 10, 0, 10)
                .with("headLine", "head='10'", 0, 0, 0, 10)
                .with("headLine", "head='2'", 10, 0, 10, 10);
    }

    private static Slope embankment() {
        return new Slope()
                .pervious("kx='1e-5'", 0, 0, 66, 0, 36, 12, 30, 12)
                .with("headLine", "head='10'", 0, 0, 30, 12)
                .with("seepageFace", "", 36, 12, 66, 0);
    }
}
