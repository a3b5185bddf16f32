package org.scarp.tests.slices;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.engine.Run;
import org.scarp.model.CircleSearch;
import org.scarp.model.ScarpFactory;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

class CircleSearchTest {
    /** Giam and Donald (1989), ACADS problem 1(a); Bishop's method gives 0.987. */
    @Test
    void findsTheAcadsMinimumFacingEitherWay() {
        Slope slope = new Slope().stratum(20, 3, 19.6, 20, 20, 70, 20, 70, 35, 50, 35, 30, 25, 20, 25);
        Result result = slope.run("lem.bishop");
        assertEquals(0.987, Results.number(result, "fos"), 0.005);
        assertEquals(Results.number(result, "fos"), slope.transformed(-1, 0, 0).factor("lem.bishop"), 1e-9);
        assertTrue(result.findings().stream().noneMatch(finding -> finding.key().startsWith("minimum-at")));
    }

    /** Taylor (1937): a vertical face in clay stands to γH / c = 3.83. */
    @Test
    void findsTaylorsToeCircleOnAVerticalFace() {
        Slope cut = new Slope().stratum(20, 25, 0, 0, 0, 10, 0, 10, 5, 30, 5, 30, -5, 0, -5);
        assertEquals(3.83 * 25 / 100, cut.factor("lem.bishop"), 0.003);
    }

    /** The infinite slope: tan φ / tan β. */
    @Test
    void callsTheMinimumOfASandSlopeASkinSlideUnlessADepthIsSet() {
        Slope sand = Slope.simple(0, 35);
        Result skin = sand.run("lem.bishop");
        assertEquals(2 * Math.tan(Math.toRadians(35)), Results.number(skin, "fos"), 0.002);
        Results.finding(skin, "skin-slide");
        CircleSearch deep = ScarpFactory.eINSTANCE.createCircleSearch();
        deep.setMinDepth(3);
        assertTrue(sand.surface(deep).factor("lem.bishop") > 1.45);
    }

    @Test
    void flagsAMinimumOnTheBaseAndTensionAtTheCrest() {
        Result clay = Slope.simple(20, 0).run("lem.bishop");
        Results.finding(clay, "minimum-at-base");
        Results.finding(clay, "face-tension");
    }

    @Test
    void coversALoadFarBehindTheCrest() {
        Slope weaker = Slope.simple(30, 5).load(52, 56, 300, 300, 0);
        assertTrue(weaker.factor("lem.bishop") < Slope.simple(30, 5).factor("lem.bishop") - 0.05);
        Result result = Slope.simple(10, 25).load(52, 56, 600, 600, 0).run("lem.bishop");
        assertTrue(Results.number(result, "fos") < Slope.simple(10, 25).factor("lem.bishop") - 0.05);
        assertTrue(DoubleStream.of(Results.column(result, "slice-loads", "D")).sum() > 0);
    }

    @Test
    void noGivenCircleBeatsTheSearch() {
        double least = Slope.simple(10, 25).water(0, -1, 20, -1, 70, 8).factor("lem.bishop");
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 40; i++) {
            double y = random.nextDouble(16, 28);
            Slope slope = Slope.simple(10, 25)
                    .water(0, -1, 20, -1, 70, 8)
                    .circle(random.nextDouble(22, 29), y, y + random.nextDouble(0.8, 3));
            assertTrue(slope.factor("lem.bishop") >= least - 1e-4);
        }
    }

    @Test
    void levelGroundHasNoCriticalCircle() {
        Result result =
                new Slope().stratum(20, 10, 25, 0, 0, 40, 0, 40, -10, 0, -10).run("lem.bishop");
        Results.assertRefused(result, Status.NO_SOLUTION, "search-failed");
    }

    @Test
    void stopsWhenItIsCancelled() {
        Run run = Slope.ENGINE.run(Slope.simple(10, 25).analysis("lem.spencer"), fraction -> {
            if (fraction > 0.1) {
                throw new CancellationException();
            }
        });
        Results.assertRefused(run.result(), Status.CANCELLED, "was-cancelled");
    }
}
