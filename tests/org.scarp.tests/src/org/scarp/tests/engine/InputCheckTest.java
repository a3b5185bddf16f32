package org.scarp.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.engine.check.InputCheck;
import org.scarp.model.file.ProjectFile;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

class InputCheckTest {
    @Test
    void namesAndLocatesAGap() {
        Finding gap = check(layers(20, 0.3, 40, 10, 70, 10, 70, 0), "gap");
        Results.assertMentions(gap.message().in(Locale.ENGLISH), "stratum-1", "stratum-2", "0.3 m");
        assertEquals(Optional.of(new Point(20, 0.15)), gap.point());
    }

    @Test
    void namesAndLocatesAnOverlap() {
        Finding overlap = check(layers(20, 0, 40, 10, 70, 10, 70, -2), "overlap");
        assertEquals(Optional.of(new Point(70, -1)), overlap.point());
    }

    @Test
    void findsAStratumInsideAnotherAndOneDrawnTwice() {
        check(Slope.simple(10, 25).stratum(20, 5, 5, 45, 2, 50, 2, 48, 4), "overlap");
        check(Slope.simple(10, 25).stratum(20, 5, 5, 0, 0, 20, 0, 40, 10, 70, 10, 70, -10, 0, -10), "overlap");
    }

    @Test
    void findsStrataThatFailToMeetSideBySide() {
        check(
                new Slope().stratum(20, 5, 5, 0, 0, 10, 0, 10, 5, 0, 5).stratum(20, 5, 5, 11, 0, 20, 0, 20, 5, 11, 5),
                "in-pieces");
        check(layers(0, 0, 30, 0, 30, 5, 0, 5).stratum(20, 5, 5, 30.03, 0, 70, 0, 70, 5, 30.03, 5), "slit");
    }

    @Test
    void locatesASelfCrossingAndAnOverhang() {
        assertEquals(
                Optional.of(new Point(5, 5)),
                check(new Slope().stratum(20, 5, 5, 0, 0, 10, 10, 10, 0, 0, 10), "self-crossing")
                        .point());
        check(new Slope().stratum(20, 5, 5, 0, 0, 10, 0, 8, 5, 30, 5, 30, -5, 0, -5), "overhang");
    }

    @Test
    void joinsABermThatEndsWithinTheToleranceOfTheFace() {
        Slope rounded = Slope.simple(10, 25)
                .stratum(20, 10, 25, 10, 0, 20, 0, 26.667, 3.333, 16, 3.333)
                .circle(24, 24, 28);
        Slope whole = new Slope()
                .stratum(20, 10, 25, 0, 0, 10, 0, 16, 3.333, 26.667, 3.333, 40, 10, 70, 10, 70, -10, 0, -10)
                .circle(24, 24, 28);
        assertEquals(List.of(), InputCheck.of(rounded.project));
        assertEquals(whole.factor("lem.bishop"), rounded.factor("lem.bishop"), 1e-3);
    }

    @Test
    void namesAMissingMaterialAndImpossibleValues() {
        Slope slope = Slope.simple(-1, 95);
        List<Finding> findings = InputCheck.of(slope.project);
        Results.assertMentions(Results.messages(findings), "material-1", "c = -1", "phi = 95", "< 90");
        slope.section.getStrata().get(0).setMaterial(null);
        assertEquals(Optional.of("stratum-1"), check(slope, "no-material").element());
        check(Slope.simple(10, 25).seismic(1.5, 0), "impossible-value");
    }

    @Test
    void warnsOfUnlikelyMaterials() {
        Slope slope = Slope.simple(10, 25).circle(26, 24, 26);
        slope.material().setGamma(1.9);
        slope.material().setGammaSat(1.0);
        slope.material().setPhiSat(30.0);
        Result result = slope.run("lem.bishop");
        assertEquals(Status.OK, result.status());
        Stream.of("looks-like-density", "looks-buoyant", "stronger-when-saturated")
                .forEach(key -> Results.finding(result, key));
    }

    @Test
    void waterMayRunEitherWayButMustSpanTheSection() {
        assertEquals(
                Slope.simple(10, 25).water(0, -1, 70, 6).circle(26, 24, 26).factor("lem.bishop"),
                Slope.simple(10, 25).water(70, 6, 0, -1).circle(26, 24, 26).factor("lem.bishop"));
        assertEquals(
                Optional.of(new Point(30, 2)),
                check(Slope.simple(10, 25).water(0, -1, 30, 2), "water-too-short")
                        .point());
        check(Slope.simple(10, 25).water(0, -1, 30, 2, 25, 3, 70, 3), "turns-back");
        Results.finding(InputCheck.of(Slope.simple(10, 25).water(0, 4, 70, 4).project), "ponded");
    }

    @Test
    void refusesLoadsStructuresAndLinesThatCannotBe() {
        check(Slope.simple(10, 25).load(60, 80, 5, 5, 0), "outside-section");
        check(Slope.simple(10, 25).load(60, 60, 5, 5, 0), "no-width");
        check(Slope.simple(10, 25).piles(30, 8), "above-ground");
        check(Slope.simple(10, 25).line(20, 0, 45, 2, 45, 10), "turns-back");
        check(new Slope(), "no-strata");
    }

    @Test
    void anErrorStopsOnlyTheAnalysesThatItConcerns() {
        Slope slope = Slope.simple(10, 25).line(20, 0, 45, 2, 45, 10).circle(26, 24, 26);
        assertEquals(Status.OK, slope.run("lem.bishop").status());
    }

    private static Slope layers(double... upper) {
        return new Slope().stratum(20, 10, 25, 0, 0, 70, 0, 70, -10, 0, -10).stratum(20, 10, 25, upper);
    }

    /** The fault stops a calculation, is listed for the project, and survives a save. */
    private static Finding check(Slope slope, String key) {
        Results.assertRefused(slope.run("lem.bishop"), Status.INVALID_INPUT, key);
        return Results.finding(InputCheck.of(Slope.parse(ProjectFile.format(slope.project))), key);
    }
}
