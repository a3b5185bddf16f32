package org.scarp.tests.method.stress;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scarp.tests.Results.assertRefused;
import static org.scarp.tests.Results.column;
import static org.scarp.tests.Results.number;

import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.engine.Run;
import org.scarp.model.Anchor;
import org.scarp.model.Geomaterial;
import org.scarp.model.SeepageKind;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

class StressTest {
    private static final String ID = "fe.stress";
    private static final String COARSE = "refinements=0";
    private static final String SOIL = "gamma='20' c='500' phi='30' modulus='10000' nu='0.3' ";
    private static final String ROCK = "gamma='0' c='1e6' phi='0' modulus='1e9' nu='0'";
    /** E (1 − ν) / ((1 + ν) (1 − 2ν)). */
    private static final double OEDOMETRIC = 10_000 * 0.7 / (1.3 * 0.4);

    /** The patch test: a layer between rollers under a uniform load and its weight is exact on any mesh. */
    @Test
    void aLoadedLayer() {
        Result result = layer(SOIL).load(0, 20, 100, 100, 0).run(ID, "x=7.3", "y=-4");
        assertEquals(180, number(result, "sigmaY"), 1e-6);
        assertEquals(180 * 0.3 / 0.7, number(result, "sigmaX"), 1e-6);
        assertEquals(0, number(result, "tauXY"), 1e-6);
        assertEquals((100 * 10 + 20 * 50) / OEDOMETRIC, number(result, "displacement"), 1e-9);
    }

    /** Terzaghi's principle: water over the ground changes no effective stress. */
    @Test
    void submergedSoilHasItsBuoyantWeight() {
        Result result = layer(SOIL).water(0, 7, 20, 7).run(ID, "x=7", "y=-4", COARSE);
        assertEquals(4 * 10.19, number(result, "sigmaY"), 1e-6);
        assertEquals(11 * 9.81, number(result, "u"), 1e-6);
    }

    /** Upward flow with a gradient i takes i γw off the buoyant weight. */
    @Test
    void seepageLiftsTheSoil() {
        Slope slope = layer(SOIL + "kx='1e-5'")
                .with("headLine", "head='1'", 0, 0, 20, 0)
                .with("headLine", "head='6' openWater='false'", 0, -10, 20, -10);
        slope.scenario.setSeepage(SeepageKind.UNCONFINED);
        assertEquals(4 * (10.19 - 0.5 * 9.81), number(slope.run(ID, "x=7", "y=-4", COARSE), "sigmaY"), 1e-4);
    }

    /** Formulas (12), (12a) and (14) of the ODM. */
    @Test
    void theK0Procedure() {
        Result result = layer(SOIL).water(0, 2, 20, 2).run(ID, "initial=k0", "x=7", "y=-4", COARSE);
        assertEquals(0.5 * 4 * 10.19, number(result, "sigmaX"), 1e-6);
        assertEquals(0, number(result, "displacement"), 1e-12);
        assertEquals(
                1.8 * 80,
                number(layer(SOIL + "k0='1.8'").run(ID, "initial=k0", "x=7", "y=-4", COARSE), "sigmaX"),
                1e-6);
        assertRefused(
                new Slope().soil(SOIL, 0, 0, 30, 0, 10, 10, 0, 10).run(ID, "initial=k0"),
                Status.INVALID_INPUT,
                "not-level");
    }

    /** Conditions (13) and (15) of the ODM, for sand of 30°. */
    @Test
    void initialStressesThatSandCannotHoldAreFlagged() {
        String sand = "gamma='20' c='0' phi='30' modulus='1e4' ";
        Result result = layer(sand + "nu='0.2'").run(ID, "x=7", "y=-4", COARSE);
        assertTrue(Results.has(result, "low-nu"));
        assertEquals(80 / 3.0, number(result, "sigmaX"), 0.1);
        assertFalse(Results.has(layer(sand + "nu='0.3'").run(ID, COARSE), "low-nu"));
        assertTrue(Results.has(layer(sand + "nu='0.3' k0='0.3'").run(ID, "initial=k0", COARSE), "k0-outside"));
    }

    /** A layer of 3 m that is dug off or put on moves the top of the one below by γ h H / M. */
    @Test
    void diggingAndFilling() {
        Slope dug = layer(SOIL).soil(SOIL, 0, 0, 20, 0, 20, 3, 0, 3);
        dug.lastStratum().setRemovedIn(dug.stage());
        assertEquals(600 / OEDOMETRIC, number(dug.run(ID, "x=5", "y=0", COARSE), "uy"), 1e-9);
        Slope filled = layer(SOIL).soil(SOIL, 0, 0, 20, 0, 20, 3, 0, 3);
        filled.lastStratum().setAddedIn(filled.stage());
        assertEquals(-600 / OEDOMETRIC, number(filled.run(ID, "x=5", "y=0", COARSE), "uy"), 1e-9);
    }

    /** Timoshenko's cantilever under a uniform load w: δ = w L⁴ / 8EI + w L² / (2 κ G A), with κ = 5/6. */
    @Test
    void aCantileverOfSoil() {
        Slope tower = tower("gamma='20' c='1e6' phi='0' modulus='1e7' nu='0'").seismic(0.5, 0);
        double exact = 10 * 1e4 / (8 * 1e7 / 12) + 10 * 100 / (2 * 5.0 / 6 * 5e6);
        assertEquals(exact, number(tower.run(ID, "seismicDirection=right", "x=0", "y=10"), "ux"), 0.005 * exact);
        assertRefused(tower.run(ID), Status.INVALID_INPUT, "which-way");
    }

    /** A beam with a force at its end, in soil too soft to help: δ = P L³ / 3EI, M = P L and V = P. */
    @ParameterizedTest
    @CsvSource({
        "wall,bendingStiffness='1e3' axialStiffness='1e7'",
        "pileRow,spacing='2' bendingStiffness='2e3' axialStiffness='2e7'"
    })
    void aCantileverBeam(String kind, String stiffness) {
        Result result = tower("gamma='0' c='1e6' phi='0' modulus='0.01' nu='0'")
                .with(kind, "x='0' bottom='-1.5' " + stiffness)
                .force(0, 0.1, 90)
                .run(ID, "x=0", "y=10", "size=0.12", COARSE);
        assertEquals(100 / 3e3, number(result, "ux"), 0.005 * 100 / 3e3);
        assertEquals(1, number(result, "M"), 0.005);
        Chart shear = result.charts().stream()
                .filter(chart -> chart.key().equals("shear"))
                .findFirst()
                .orElseThrow();
        shear.series().get(0).points().stream()
                .filter(point -> point.y() > 0)
                .forEach(point -> assertEquals(0.1, Math.abs(point.x()), 0.001));
    }

    /** Rankine: sand that follows a smooth, yielding wall presses with tan²(45° − φ/2) γ z, and M = Ka γ H³ / 6. */
    @Test
    void activePressureOnAWall() {
        Result result = retained("").run(ID, "initial=k0", "x=10.02", "y=2", COARSE);
        assertEquals(20 * 2 / 3.0, number(result, "sigmaX"), 0.05 * 20 * 2 / 3);
        assertEquals(20 * 64 / 18.0, number(result, "M"), 0.05 * 20 * 64 / 18);
    }

    @Test
    void aWallThatCannotTakeTheMomentFalls() {
        assertRefused(retained("moment='55'").run(ID, "initial=k0", COARSE), Status.NO_SOLUTION, "fails");
    }

    /**
     * A hinged post held by a tie halfway up: by moments about its foot, the tie carries twice the force on its top.
     */
    @Test
    void aTieHoldsAPost() {
        Slope slope = new Slope()
                .soil(ROCK, -5, 0, 12, 0, 12, -2, -5, -2)
                .soil("gamma='0' c='1e6' phi='0' modulus='0.01' nu='0'", -1, 0, 6, 0, 6, 10, -1, 10)
                .soil(ROCK, 6, 0, 12, 0, 12, 10, 6, 10)
                .with("wall", "x='0' bottom='0' bendingStiffness='1e5' axialStiffness='1e7'")
                .with("anchor", "tension='100' spacing='2' axialStiffness='2e5' bond='40' bondLength='3'", 0, 5, 10, 5)
                .force(0, 10, -90);
        assertEquals(20, column(slope.run(ID, COARSE), "structures", "N")[1], 0.1);
        // The tie takes 50 kN/m and its bond 60; with less bond it pulls out at 30.
        assertEquals(2.5, slope.factor("fe.strength-reduction", COARSE), 0.021);
        ((Anchor) slope.section.getStructures().get(1)).setBond(20.0);
        assertEquals(1.5, slope.factor("fe.strength-reduction", COARSE), 0.021);
    }

    @Test
    void whatIsMissingIsNamed() {
        assertRefused(Slope.simple(10, 20).run(ID), Status.INVALID_INPUT, "no-stiffness");
        assertRefused(layer(SOIL).piles(5, -5).run(ID), Status.INVALID_INPUT, "no-pile-stiffness");
        assertRefused(
                layer(SOIL).with("nail", "tension='9' spacing='1'", 5, 0, 9, -4).run(ID),
                Status.INVALID_INPUT,
                "no-tie-stiffness");
        assertRefused(layer(SOIL).run(ID, "size=0.02"), Status.INVALID_INPUT, "too-fine");
        assertRefused(
                layer(SOIL)
                        .madeOf("powerMaterial", "gamma='20' a='1' b='0.8' modulus='1e4' nu='0.3'")
                        .run(ID),
                Status.INVALID_INPUT,
                "not-mohr-coulomb");
    }

    @Test
    void aStratumWithNothingUnderItIsNamed() {
        Slope slope = layer(SOIL);
        slope.lastStratum().setAddedIn(slope.stage());
        slope.soil(SOIL, 0, 0, 20, 0, 20, 3, 0, 3).lastStratum().setName("Roof");
        Results.assertMentions(
                assertRefused(slope.run(ID), Status.INVALID_INPUT, "unsupported")
                        .message()
                        .in(Locale.ENGLISH),
                "Roof");
    }

    @ParameterizedTest
    @ValueSource(strings = {ID, "fe.strength-reduction", "fe.seepage"})
    void aRunReportsItsProgressAndCanBeCancelled(String method) {
        Slope slope = new Slope()
                .pervious("modulus='1e4' nu='0.3' kx='1e-5'", 0, 0, 30, 0, 10, 10, 0, 10)
                .with("headLine", "head='5'", 0, 0, 0, 10)
                .with("seepageFace", "", 10, 10, 30, 0);
        Run run = Slope.ENGINE.run(slope.analysis(method), fraction -> {
            if (fraction > 0) {
                throw new CancellationException();
            }
        });
        assertEquals(Status.CANCELLED, run.result().status());
    }

    private static Slope layer(String soil) {
        return new Slope().soil(soil, 0, 0, 20, 0, 20, -10, 0, -10);
    }

    /** A column 1 m wide and 10 m high, on rock. */
    private static Slope tower(String soil) {
        return new Slope().soil(ROCK, -3, 0, 3, 0, 3, -2, -3, -2).soil(soil, -0.5, 0, 0.5, 0, 0.5, 10, -0.5, 10);
    }

    /** Sand 4 m deep behind a smooth wall that stands in rock, after the sand in front is dug away. */
    private static Slope retained(String wall) {
        String sand = "gamma='20' c='0' phi='30' modulus='1e5' nu='0.3' dilation='30'";
        Slope slope = new Slope()
                .stratum(20, 0, 0, 6, 0, 20, 0, 20, -2, 6, -2)
                .madeOf("impenetrableMaterial", "gamma='20' modulus='1e7' nu='0.2'")
                .soil(sand, 10, 0, 20, 0, 20, 4, 10, 4);
        Geomaterial material = slope.lastStratum().getMaterial();
        slope.soil(sand, 6, 0, 10, 0, 10, 4, 6, 4).lastStratum().setRemovedIn(slope.stage());
        slope.lastStratum().setMaterial(material);
        return slope.with("weakContact", "c='0' phi='0'", 10, 0, 20, 0)
                .with(
                        "wall",
                        "x='10' bottom='-1.5' bendingStiffness='2e4' axialStiffness='1e7' frictionRatio='0' " + wall);
    }
}
