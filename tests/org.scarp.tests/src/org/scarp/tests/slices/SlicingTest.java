package org.scarp.tests.slices;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.model.ScarpFactory;
import org.scarp.model.SlipLine;
import org.scarp.model.StrengthSet;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;
import org.scarp.tests.odm.OdmCase;

class SlicingTest {
    @Test
    void reproducesTablesB4ToB7OfTheOdm() {
        OdmCase printed = OdmCase.named("khosta-slice-model");
        Result result = printed.slope().run("lem.ordinary");
        List.of("alpha", "l", "c", "phi")
                .forEach(key -> printed.assertColumn(key, Results.column(result, "slices", key)));
        List.of("W", "x_g", "y_g", "D", "u")
                .forEach(key -> printed.assertColumn(key, Results.column(result, "slice-loads", key.replace("_", ""))));
        List.of("x", "e", "f", "R")
                .forEach(key -> printed.assertColumn("arm_" + key, Results.column(result, "slice-arms", key)));
        printed.assertColumn("arm_y", Results.column(printed.slope().run("odm.pressure"), "pressure", "y"));
    }

    /** ODM 218.2.006-2010, 5.2.9: its example cuts at these corners and crossings, printed to 0.01 m. */
    @Test
    void theRulesCutWhereTheOdmDoes() {
        Slope slope = Slope.khosta();
        ((SlipLine) slope.surface()).getBoundaries().clear();
        double[] faces = Results.column(slope.run("lem.bishop"), "slices", "xR");
        for (double cut : new double[] {
            22.17, 23.69, 24.06, 26.21, 27.96, 29.29, 29.48, 30.77, 31.72, 34.75, 35.55, 38.07, 40.07, 41.08, 44.04,
            45.52, 47.75, 51.29, 52.74
        }) {
            assertTrue(DoubleStream.of(faces).anyMatch(x -> Math.abs(x - cut) < 0.05), "a cut at " + cut);
        }
        assertTrue(DoubleStream.of(Results.column(slope.run("lem.bishop"), "slices", "b"))
                .allMatch(width -> width <= 35.72 / 50 + 1e-6));
    }

    @Test
    void theRotationCentreIsThatOfTheCircleThroughTheEndsAndTheDeepestPoint() {
        // Three points of the circle with centre (25, 25) and radius 25.
        Result result = new Slope()
                .stratum(20, 10, 25, 0, 1, 18, 1, 45, 10, 70, 10, 70, -10, 0, -10)
                .line(18, 1, 32, 1, 45, 10)
                .run("lem.bishop");
        assertEquals(25, Results.number(result, "xc"), 1e-9);
        assertEquals(25, Results.number(result, "yc"), 1e-9);
    }

    @Test
    void weightsAreExactWhateverTheBoundaries() {
        Slope slope = Slope.khosta();
        double given = DoubleStream.of(Results.column(slope.run("lem.ordinary"), "slice-loads", "W"))
                .sum();
        ((SlipLine) slope.surface()).getBoundaries().retainAll(List.of(33.23));
        Result coarse = slope.run("lem.ordinary");
        assertEquals(
                given,
                DoubleStream.of(Results.column(coarse, "slice-loads", "W")).sum(),
                1e-8);
        Results.finding(coarse, "boundary-missed");
    }

    @Test
    void aLensIsWeighedOnce() {
        Slope slope = new Slope()
                .stratum(20, 10, 25, 30, 5, 40, 10, 70, 10, 70, 5, 42, 5, 38, 7, 34, 5)
                .stratum(10, 10, 25, 34, 5, 38, 7, 42, 5, 38, 4.5)
                .stratum(20, 10, 25, 0, 0, 20, 0, 30, 5, 34, 5, 38, 4.5, 42, 5, 70, 5, 70, -10, 0, -10)
                .line(20, 0, 45, 0, 55, 10);
        // The mass has 200 m², of which the lens has 10.
        assertEquals(
                20 * 190 + 10 * 10,
                DoubleStream.of(Results.column(slope.run("lem.janbu"), "slice-loads", "W"))
                        .sum(),
                1e-8);
    }

    @Test
    void aLineOnABoundaryTakesTheSoilAbove() {
        Slope slope = new Slope()
                .stratum(20, 5, 20, 20, 0, 40, 10, 70, 10, 70, 0)
                .stratum(20, 500, 40, 0, 0, 70, 0, 70, -10, 0, -10)
                .line(20, 0, 40, -0.002, 50, 10);
        assertTrue(DoubleStream.of(Results.column(slope.run("lem.janbu"), "slices", "c"))
                .allMatch(c -> c == 5));
    }

    @Test
    void theScenarioChoosesStrengthsButWeightsFollowTheWater() {
        Slope slope = Slope.simple(10, 25).water(0, 0, 20, 0, 40, 6, 70, 6).line(20, 0, 40, 2, 50, 10);
        slope.material().setGammaSat(22.0);
        slope.material().setCSat(4.0);
        Map<StrengthSet, Set<Double>> expected = Map.of(
                StrengthSet.BY_WATER,
                Set.of(4.0, 10.0),
                StrengthSet.NATURAL,
                Set.of(10.0),
                StrengthSet.SATURATED,
                Set.of(4.0));
        expected.forEach((set, cohesions) -> {
            slope.scenario.setStrength(set);
            Result result = slope.run("lem.janbu");
            assertEquals(
                    cohesions,
                    DoubleStream.of(Results.column(result, "slices", "c"))
                            .boxed()
                            .collect(Collectors.toSet()));
            // The mass has 120 m², of which 50 are under water.
            assertEquals(
                    20 * 70 + 22 * 50,
                    DoubleStream.of(Results.column(result, "slice-loads", "W")).sum(),
                    1e-8);
        });
    }

    @Test
    void stagesAndSwitchesChooseWhatActs() {
        Slope staged = Slope.simple(10, 25)
                .stratum(20, 10, 25, 10, 0, 20, 0, 28, 4, 18, 4)
                .load(42, 48, 50, 50, 0)
                .circle(26, 24, 26);
        Stream.of("natural", "berm")
                .forEach(name -> staged.section.getStages().add(staged.identify(ScarpFactory.eINSTANCE.createStage())));
        staged.section.getStrata().get(1).setAddedIn(staged.section.getStages().get(1));
        staged.scenario.getInactive().add(staged.section.getLoads().get(0));
        double natural = Slope.simple(10, 25).circle(26, 24, 26).factor("lem.bishop");
        assertTrue(staged.factor("lem.bishop") > natural + 0.1);
        staged.scenario.setStage(staged.section.getStages().get(0));
        assertEquals(natural, staged.factor("lem.bishop"), 1e-12);
    }

    @Test
    void aLineIsTrimmedToTheGroundAndMayBeDrawnEitherWay() {
        double exact = Slope.simple(10, 25).line(20, 0, 40, 2, 50, 10).factor("lem.spencer");
        assertEquals(
                exact, Slope.simple(10, 25).line(60, 18, 40, 2, 20, 0, 15, 3).factor("lem.spencer"), 1e-9);
    }

    @Test
    void aSurfaceThatBoundsNoSingleMassIsRefusedWithItsPlace() {
        Results.assertRefused(
                Slope.simple(10, 25).circle(26, 40, 10).run("lem.bishop"), Status.INVALID_INPUT, "misses-ground");
        Results.assertRefused(
                Slope.simple(10, 25).circle(30, 14, 26).run("lem.bishop"), Status.INVALID_INPUT, "below-base");
        Results.assertRefused(
                Slope.simple(10, 25).circle(20, 40, 46).run("lem.bishop"), Status.INVALID_INPUT, "leaves-side");
        Results.assertRefused(
                Slope.simple(10, 25).circle(35, 6, 10).run("lem.bishop"), Status.INVALID_INPUT, "circle-overhangs");
        Finding buried = Results.assertRefused(
                Slope.simple(10, 25).line(20, 0, 45, 7).run("lem.bishop"), Status.INVALID_INPUT, "ends-underground");
        assertEquals(Optional.of(new Point(45, 7)), buried.point());
        Slope benches = new Slope()
                .stratum(20, 10, 25, 0, 0, 10, 0, 12, 5, 22, 5, 24, 10, 50, 10, 50, -10, 0, -10)
                .circle(10, 28, 25);
        Results.assertRefused(benches.run("lem.bishop"), Status.INVALID_INPUT, "several-masses");
    }
}
