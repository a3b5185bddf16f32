package org.scarp.tests.slices;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.api.geometry.Point;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Sketch;
import org.scarp.engine.Run;
import org.scarp.slices.SliceBody;
import org.scarp.slices.TrialSurface;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

class MassDetailsTest {
    @ParameterizedTest
    @ValueSource(doubles = {1, -1})
    void theForcesOnEverySliceOfARigorousMethodBalanceByThemselves(double mirror) {
        Slope slope = Slope.simple(10, 25)
                .water(0, -1, 20, -1, 45, 5, 70, 5)
                .load(41, 46, 20, 20, 10)
                .seismic(0.1, 0.05)
                .transformed(mirror, 0, 0);
        Run run = Slope.ENGINE.run(slope.analysis("lem.spencer"), Progress.NONE);
        assertEquals(
                Results.number(run.result(), "slices"), run.details().slices().size());
        for (SliceBody slice : run.details().slices()) {
            assertTrue(
                    slice.forces().stream().noneMatch(force -> force.symbol().equals("U")), "slice " + slice.number());
            SliceBody.Force shear = slice.forces().stream()
                    .filter(force -> force.symbol().equals("T"))
                    .findFirst()
                    .orElseThrow();
            assertTrue(shear.x() * mirror > 0);
            List<Sketch.Arrow> arrows = slice.polygon().shapes().stream()
                    .filter(Sketch.Arrow.class::isInstance)
                    .map(Sketch.Arrow.class::cast)
                    .toList();
            assertEquals(
                    0,
                    arrows.get(arrows.size() - 1).to().distanceTo(arrows.get(0).from()),
                    1e-3 * shear.size());
        }
    }

    @Test
    void theOrdinaryMethodShowsWhatItLeavesOver() {
        Run run = Slope.ENGINE.run(Slope.simple(10, 25).analysis("lem.ordinary"), Progress.NONE);
        SliceBody slice = run.details().slices().get(5);
        assertEquals(
                List.of("W", "N", "T", "U"),
                slice.forces().stream().map(SliceBody.Force::symbol).toList());
        Point middle = new Point(
                (slice.outline().get(0).x() + slice.outline().get(2).x()) / 2,
                (slice.outline().get(0).y() + slice.outline().get(2).y()) / 2);
        assertEquals(Optional.of(slice), run.details().sliceAt(middle));
    }

    @Test
    void theSampleOfTrialsStartsWithTheCriticalOne() {
        Run run = Slope.ENGINE.run(Slope.simple(10, 25).analysis("lem.bishop"), Progress.NONE);
        List<Double> factors =
                run.details().trials().stream().map(TrialSurface::factor).toList();
        assertEquals(Results.number(run.result(), "fos"), factors.get(0));
        assertEquals(factors.stream().sorted().toList(), factors);
        assertTrue(factors.size() > 20);
    }
}
