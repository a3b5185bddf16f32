package org.scarp.tests.slices;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.model.Analysis;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

class WaterTest {
    @Test
    void theDepthOfWaterOverASubmergedSlopeChangesNothing() {
        for (String method : Slope.SLICE_METHODS) {
            assertEquals(
                    Slope.simple(10, 25).water(0, 15, 70, 15).circle(26, 24, 26).factor(method),
                    Slope.simple(10, 25).water(0, 50, 70, 50).circle(26, 24, 26).factor(method),
                    1e-8,
                    method);
        }
    }

    @Test
    void aMethodWithoutSideForcesWarnsUnderAPond() {
        Results.finding(
                Slope.simple(10, 25).water(0, 8, 70, 8).circle(26, 24, 26).run("lem.ordinary"), "ponded-without-sides");
    }

    @Test
    void freeWaterGetsNoInertia() {
        Supplier<Slope> wet = () -> Slope.simple(10, 25).water(0, 8, 70, 8).circle(26, 24, 26);
        Result still = wet.get().run("lem.bishop");
        Result shaken = wet.get().seismic(0.2, 0).run("lem.bishop");
        assertEquals(0.2 * sum(still, "W"), sum(shaken, "H") - sum(still, "H"), 1e-8);
    }

    @Test
    void theCriticalSeismicCoefficientGivesAFactorOfOne() {
        for (Slope slope : List.of(
                Slope.simple(10, 25).water(0, 8, 70, 8).circle(26, 24, 26),
                Slope.simple(10, 25).water(0, 8, 70, 8))) {
            assertEquals(
                    1,
                    slope.seismic(Results.number(critical(slope), "khCritical"), 0)
                            .factor("lem.bishop"),
                    1e-3);
        }
    }

    /** A block without cohesion starts to slide at tan(φ − α). */
    @Test
    void theCriticalSeismicCoefficientOfABlock() {
        assertEquals(
                Math.tan(Math.toRadians(30) - Math.atan(1 / 3.0)),
                Results.number(critical(Slope.simple(0, 30).line(20, 0, 50, 10)), "khCritical"),
                1e-4);
        Result failing = critical(Slope.simple(0, 15).line(20, 0, 50, 10));
        assertTrue(failing.value("khCritical").isEmpty());
        Results.finding(failing, "no-critical-seismic");
    }

    /** Under a base 1 m wide at 60°, 10 kPa gives 20 kN/m. */
    @Test
    void porePressureActsNormalToTheBaseOverItsLength() {
        double rise = Math.sqrt(3);
        Slope slope = new Slope()
                .stratum(20, 50, 20, 0, 0, 10, 0, 10, 5 * rise, 30, 5 * rise, 30, -5, 0, -5)
                .water(0, 1 - 10 * rise, 30, 1 + 20 * rise)
                .with("slipLine", "boundaries='11 12 13 14'", 10, 0, 15, 5 * rise);
        slope.scenario.getWater().get(0).setGammaW(10);
        slope.scenario.getWater().get(0).setPonded(false);
        Result result = slope.run("lem.janbu");
        assertEquals(
                20, Results.column(result, "forces", "N")[2] - Results.column(result, "forces", "NEffective")[2], 1e-8);
    }

    @Test
    void aFloodedCrackAddsItsThrust() {
        Result dry = Slope.simple(20, 0)
                .with("tensionCrack", "depth='2'")
                .circle(26, 24, 26)
                .run("lem.bishop");
        Result flooded = Slope.simple(20, 0)
                .with("tensionCrack", "depth='2' waterDepth='2'")
                .circle(26, 24, 26)
                .run("lem.bishop");
        assertEquals(8, Results.column(dry, "slices", "yL")[0], 1e-8);
        assertEquals(19.62, sum(flooded, "H") - sum(dry, "H"), 1e-8);
        assertTrue(Results.number(flooded, "fos") < Results.number(dry, "fos"));
    }

    @Test
    void aCrackBelowTheWaterLineFillsToIt() {
        assertEquals(
                9.81 / 2,
                sum(
                        Slope.simple(20, 10)
                                .water(0, 0, 20, 0, 40, 9, 70, 9)
                                .with("tensionCrack", "depth='2'")
                                .circle(26, 24, 26)
                                .run("lem.bishop"),
                        "H"),
                1e-8);
    }

    @Test
    void aLineMayEndAtTheFootOfTheCrackButMustReachIt() {
        assertEquals(
                Slope.simple(10, 25)
                        .with("tensionCrack", "depth='2'")
                        .line(20, 0, 50, 10)
                        .factor("lem.janbu"),
                Slope.simple(10, 25)
                        .with("tensionCrack", "depth='2'")
                        .line(20, 0, 44, 8)
                        .factor("lem.janbu"),
                1e-9);
        Results.assertRefused(
                Slope.simple(10, 25)
                        .with("tensionCrack", "depth='5'")
                        .line(20, 0, 50, 10)
                        .run("lem.janbu"),
                Status.INVALID_INPUT,
                "above-crack");
    }

    @Test
    void eachStratumTakesItsOwnLine() {
        Slope slope = new Slope()
                .stratum(20, 10, 25, 20, 0, 40, 10, 70, 10, 70, 0)
                .stratum(20, 10, 25, 0, 0, 70, 0, 70, -10, 0, -10)
                .water(0, -1, 70, -1)
                .water(0, 6, 70, 6)
                .line(16, 0, 22, -3, 38, -3, 52, 10);
        Results.assertRefused(slope.run("lem.janbu"), Status.INVALID_INPUT, "two-water-lines");
        slope.scenario
                .getWater()
                .get(1)
                .getStrata()
                .add(slope.section.getStrata().get(1));
        Result result = slope.run("lem.janbu");
        double[] upper = Results.column(result, "slices", "yL");
        double[] lower = Results.column(result, "slices", "yR");
        double[] pressures = Results.column(result, "slice-loads", "u");
        for (int i = 0; i < pressures.length; i++) {
            double level = (upper[i] + lower[i]) / 2;
            assertEquals(level < 0 ? 9.81 * (6 - level) : 0, pressures[i], 1e-8);
        }
        assertEquals(0, sum(result, "D"), 1e-9);
    }

    @Test
    void aDrawdownOfFreelyDrainingSoilIsJustTheLowerWater() {
        Result result = drawdown(Slope.simple(10, 25)).run("lem.spencer");
        assertEquals(
                Slope.simple(10, 25).water(0, 0, 70, 0).circle(26, 24, 26).factor("lem.spencer"),
                Results.number(result, "fos"),
                1e-3);
        Results.finding(result, "all-drained");
    }

    /** The third stage never lets a slice be stronger than it would be drained. */
    @Test
    void aDrawdownIsNeverSaferThanTheDrainedSlope() {
        double drained = drawdown(Slope.simple(10, 25)).factor("lem.spencer");
        Result stiff = drawdown(Slope.simple(0, 0).madeOf("material", "gamma='20' c='10' phi='25' d='400' psi='20'"))
                .run("lem.spencer");
        assertTrue(Results.number(stiff, "KUndrained") > drained);
        assertTrue(Results.number(stiff, "fos") <= drained + 1e-3);
        Slope soft = drawdown(Slope.simple(0, 0).madeOf("material", "gamma='20' c='10' phi='25' d='8' psi='12'"));
        double given = soft.factor("lem.spencer");
        soft.project.getAnalyses().clear();
        soft.section.getSurfaces().clear();
        assertTrue(given < drained - 0.2 && soft.factor("lem.spencer") <= given);
    }

    private static Slope drawdown(Slope slope) {
        slope.water(0, 9, 70, 9).water(0, 0, 70, 0).circle(26, 24, 26);
        slope.scenario.getWaterBefore().add(slope.scenario.getWater().remove(0));
        return slope;
    }

    private static Result critical(Slope slope) {
        Analysis analysis = slope.analysis("lem.bishop");
        analysis.setCriticalSeismic(true);
        return Slope.ENGINE.run(analysis, Progress.NONE).result();
    }

    private static double sum(Result result, String column) {
        return DoubleStream.of(Results.column(result, "slice-loads", column)).sum();
    }
}
