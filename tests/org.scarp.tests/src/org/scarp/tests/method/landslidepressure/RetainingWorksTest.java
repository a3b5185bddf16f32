package org.scarp.tests.method.landslidepressure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scarp.api.geometry.Point;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.model.Analysis;
import org.scarp.model.Element;
import org.scarp.model.PileRow;
import org.scarp.model.Project;
import org.scarp.model.SlipLine;
import org.scarp.model.support.Elements;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

class RetainingWorksTest {
    /** Every pair of faces is tried with the pressure method itself. */
    @Test
    void noOtherPairOfRowsHasALesserLoad() {
        Slope slope = Slope.khosta();
        double[] places = ((SlipLine) slope.surface())
                .getBoundaries().stream()
                        .mapToDouble(x -> x)
                        .filter(x -> x >= 26 && x <= 52)
                        .toArray();
        double least = Double.POSITIVE_INFINITY;
        for (double upper : places) {
            for (double lower :
                    DoubleStream.of(places).filter(x -> x >= upper + 5).toArray()) {
                Slope tried = Slope.khosta();
                tried.section.getStructures().clear();
                Result result = tried.piles(upper, 70).piles(lower, 70).run("odm.pressure");
                least = Results.has(result, "unstable-below") ? least : Math.min(least, Results.number(result, "P"));
            }
        }
        Result best = Slope.adopt(
                slope.analysis("odm.tier-placement", "rows=2", "ranges=52;26", "distance=5", "embedment=4"));
        assertEquals(least, Results.number(best, "P"), 0.05);
        assertEquals(2, slope.section.getStructures().size());
        assertEquals(Results.number(best, "P"), Results.number(slope.run("odm.pressure"), "P"), 1e-6);
    }

    @Test
    void moreRowsCarryLessAndAMirroredSlopeTheSame() {
        double[] loads = IntStream.rangeClosed(1, 3)
                .mapToDouble(rows -> Results.number(Slope.khosta().run("odm.tier-placement", "rows=" + rows), "P"))
                .toArray();
        assertTrue(loads[0] > loads[1] && loads[1] > loads[2]);
        assertEquals(
                loads[2],
                Results.number(Slope.khosta().transformed(-1, 0, 0).run("odm.tier-placement", "rows=3"), "P"),
                1e-3);
    }

    /** On a plane without cohesion, every part has K = tan φ / tan α. */
    @Test
    void aSlopeThatFailsBelowEveryPlaceHasNoLayout() {
        Slope slope = Slope.simple(0, 15).line(20, 0, 50, 10);
        slope.scenario.setRequiredFactor(1.2);
        Results.assertRefused(slope.run("odm.tier-placement"), Status.NO_SOLUTION, "none-stable");
        Results.assertRefused(
                slope.run("odm.tier-placement", "rows=3", "distance=20"), Status.NO_SOLUTION, "too-few-places");
        Result result = slope.piles(35, -5).run("odm.pressure", "variant=force");
        assertEquals(3 * Math.tan(Math.toRadians(15)), Results.number(result, "KBelow"), 1e-8);
        assertTrue(Results.has(result, "unstable-below"));
    }

    @Test
    void aRowThatResistsItsLoadMakesTheSlopeMeetItsRequirement() {
        Slope slope = Slope.khosta();
        ((PileRow) slope.section.getStructures().get(0)).setSpacing(2.5);
        Result pressure = Slope.adopt(slope.analysis("odm.pressure", "variant=force"));
        assertEquals(
                2.5 * Results.number(pressure, "P"),
                ((PileRow) slope.section.getStructures().get(0)).getShear(),
                1);
        assertTrue(slope.factor("lem.janbu") >= 1.2);
        // The triangle over depth holds the same force.
        Point peak = pressure.charts().get(1).series().get(0).points().get(1);
        assertEquals(Results.number(pressure, "P"), -peak.x() * peak.y() / 2, 1e-9);
    }

    @Test
    void theFrontIsTheWorstScenarioOfEachSectionJoinedByStraightLines() {
        Slope slope = Slope.khosta();
        double axis = Results.number(Slope.khosta().run("odm.pressure"), "P");
        slope.section.setStation(10.0);
        Analysis front = slope.analysis("odm.pressure-front", "s=15");
        Results.assertRefused(Slope.ENGINE.run(front, Progress.NONE).result(), Status.INVALID_INPUT, "few-stations");

        Project other = Slope.khosta().seismic(0.1, 0).project;
        Elements.all(other, Element.class).forEach(element -> element.setId(element.getId() + "-flank"));
        other.getSections().get(0).setStation(30.0);
        double flank = Results.number(Slope.khosta().seismic(0.1, 0).run("odm.pressure"), "P");
        slope.project.getMaterials().addAll(other.getMaterials());
        slope.project.getSections().addAll(other.getSections());
        slope.project.getScenarios().addAll(other.getScenarios());
        slope.project.getAnalyses().addAll(other.getAnalyses());
        slope.analysis("odm.pressure", "Ka=1", "Kb=1");
        Result result = Slope.ENGINE.run(front, Progress.NONE).result();
        assertEquals(0.75 * axis + 0.25 * flank, Results.number(result, "P"), 1e-9);
        assertEquals(10 * (axis + flank), Results.number(result, "total"), 1e-6);
    }
}
