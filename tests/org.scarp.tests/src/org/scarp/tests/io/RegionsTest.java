package org.scarp.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scarp.api.geometry.Point;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Status;
import org.scarp.io.section.Imported;
import org.scarp.io.section.SourceFile;
import org.scarp.model.Analysis;
import org.scarp.model.SlipCircle;
import org.scarp.model.WaterLine;
import org.scarp.model.support.Elements;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

/** The slope is (0, 0) (20, 0) (40, 10) (70, 10) over y = −10: 400 m² above y = 0, and 700 m² below. */
class RegionsTest {
    private static final double[] SURFACE = {0, 0, 20, 0, 40, 10, 70, 10};
    private static final double[] OUTLINE = {0, 0, 20, 0, 40, 10, 70, 10, 70, -10, 0, -10};
    private static final double[] UPPER = {0, 0, 20, 0, 40, 10, 70, 10, 70, -4, 0, -4};
    private static final double[] LOWER = {0, -4, 70, -4, 70, -10, 0, -10};
    private static final double[] LENS = {30, -4, 40, -2, 50, -4, 40, -6};
    private static final String GROUND = Dxfs.polyline("Ground", false, SURFACE);
    private static final OptionalDouble BOTTOM = OptionalDouble.of(-10);

    @Test
    void oneSectionIsReadAlikeHoweverItIsDrawn() {
        String top = Dxfs.loose("Clay", 0, -4, 70, -4);
        List<String> ways = List.of(
                Dxfs.polyline("Loam", true, UPPER) + Dxfs.polyline("Clay", true, LOWER),
                Dxfs.hatch("Loam", UPPER) + Dxfs.hatch("Clay", LOWER) + Dxfs.polyline("0", true, OUTLINE) + GROUND,
                Dxfs.polyline("Loam", true, OUTLINE) + top,
                Dxfs.loose("Loam", UPPER)
                        + Dxfs.loose("Loam", 0, -4, 0, 0)
                        + Dxfs.loose("Clay", LOWER)
                        + Dxfs.loose("Clay", 0, -10, 0, -4),
                Dxfs.loose("Loam", SURFACE) + top + Dxfs.loose("0", 0, 0, 0, -10, 70, -10, 70, 10));
        for (String way : ways) {
            Made made = Made.drawn(way);
            assertEquals(Map.of("Loam", 680.0, "Clay", 420.0), made.areas(), way);
            assertEquals(List.of(), made.warnings(), way);
        }
    }

    @Test
    void openLinesAreClosedBySidesAndABottom() {
        Made made = Made.drawn(GROUND + Dxfs.loose("Clay", -1, -4, 71, -4), 0.01, BOTTOM);
        assertEquals(Map.of("Soil 1", 680.0, "Clay", 420.0), made.areas());
        assertEquals(List.of(), made.warnings());
        Results.assertMentions(Results.messages(Made.drawn(GROUND).findings()), "bottom at -10 m");
        assertEquals(
                Map.of("Подошва суглинка", 680.0, "Soil 1", 420.0),
                Made.drawn(GROUND + Dxfs.loose("Подошва~суглинка", 0, -4, 70, -4), 0.01, BOTTOM)
                        .areas());
        assertEquals(
                Map.of("Soil 1", 680.0, "Soil 2", 420.0),
                Made.drawn(Dxfs.loose("0", SURFACE) + Dxfs.loose("0", -1, -4, 71, -4), 0.01, BOTTOM)
                        .areas());
    }

    @Test
    void shuffledLinesWithSmallGapsAreJoinedAtSurveyCoordinates() {
        Random random = new Random(11);
        for (int trial = 0; trial < 20; trial++) {
            List<String> lines = new ArrayList<>();
            double[] path = DoubleStream.concat(DoubleStream.of(OUTLINE), DoubleStream.of(0, 0, 0, -4, 70, -4))
                    .toArray();
            for (int i : new int[] {0, 2, 4, 6, 8, 10, 14}) {
                int first = i;
                lines.add(Dxfs.loose(
                        "0",
                        IntStream.range(first, first + 4)
                                .mapToDouble(k ->
                                        path[k] + (k % 2 == 0 ? 7_500_000 : 1200) + 0.005 * (random.nextDouble() - 0.5))
                                .toArray()));
            }
            Collections.shuffle(lines, random);
            Made made = Made.drawn(String.join("", lines));
            assertEquals(List.of(), made.warnings());
            assertEquals(680, made.areas().getOrDefault("Soil 1", 0.0), 0.5);
            assertEquals(420, made.areas().getOrDefault("Soil 2", 0.0), 0.5);
        }
    }

    @Test
    void aBermThatEndsOnTheFaceLeavesNoSliver() {
        Made made = Made.drawn(Dxfs.polyline("Loam", true, OUTLINE)
                + Dxfs.polyline("Berm", true, 12, 0, 20, 0, 26.667, 3.333, 17, 3.333));
        assertEquals(2, made.section().getStrata().size());
        assertEquals(1100, made.areas().getOrDefault("Loam", 0.0), 0.011);
        assertEquals(List.of(), made.warnings());
    }

    @Test
    void aLensCountsOnce() {
        String lens = Dxfs.polyline("Sand", true, LENS);
        Made between = Made.drawn(GROUND + Dxfs.loose("Clay", 0, -4, 70, -4) + lens, 0.01, BOTTOM);
        assertEquals(Map.of("Soil 1", 660.0, "Sand", 40.0, "Clay", 400.0), between.areas());
        assertEquals(3, between.section().getStrata().size());
        for (String host : List.of(Dxfs.polyline("Loam", true, OUTLINE), Dxfs.hatch("Loam", OUTLINE, LENS))) {
            Made within = Made.drawn(host + lens);
            assertEquals(Map.of("Loam", 1060.0, "Sand", 40.0), within.areas());
            assertEquals(List.of(), within.warnings());
        }
    }

    @Test
    void aGapBeyondTheToleranceIsLocatedAndAWideToleranceKeepsAThinSeam() {
        String lines = GROUND + Dxfs.loose("Seam", 0, -3.8, 69.7, -3.8) + Dxfs.loose("Clay", 0, -4, 70, -4);
        Made open = Made.drawn(lines, 0.01, BOTTOM);
        assertEquals(List.of("loose-end", "unused-layer"), open.warnings());
        assertEquals(
                Optional.of(new Point(69.7, -3.8)),
                Results.finding(open.findings(), "loose-end").point());
        Made joined = Made.drawn(lines.replace("69.7", "69.9"), 0.15, BOTTOM);
        assertEquals(Map.of("Soil 1", 666.0, "Seam", 14.0, "Clay", 420.0), joined.areas());
        assertEquals(
                joined.areas(),
                Made.drawn(lines.replace("69.7", "70"), 1, BOTTOM).areas());
    }

    @Test
    void aBrokenGroundIsRefused() {
        String below = Dxfs.loose("Clay", 0, -4, 70, -4);
        for (String rest : List.of(Dxfs.loose("Ground", 20.5, 0, 70, 10), Dxfs.loose("Ground", 20, 0.5, 70, 10))) {
            Refusal refusal =
                    assertThrows(Refusal.class, () -> Made.drawn(Dxfs.loose("Ground", 0, 0, 20, 0) + rest + below));
            Results.assertMentions(refusal.getMessage(), "broken at (20, 0");
        }
    }

    @Test
    void aSheetsFrameAndLegendAreNoSoilAndOverlapsAreTold() {
        Made made = Made.drawn(GROUND
                + Dxfs.polyline("Loam", true, OUTLINE)
                + Dxfs.polyline("0", true, -20, -50, 90, -50, 90, 30, -20, 30)
                + Dxfs.hatch("Loam", new double[] {0, -20, 5, -20, 5, -23, 0, -23}));
        assertEquals(Map.of("Loam", 1100.0), made.areas());
        assertEquals(List.of("apart"), made.warnings());
        Made overlapping = Made.drawn(
                Dxfs.polyline("Loam", true, UPPER) + Dxfs.polyline("Clay", true, 0, -3, 70, -3, 70, -10, 0, -10));
        assertEquals(Map.of("Loam", 610.0, "Clay", 490.0), overlapping.areas());
        assertEquals(List.of("overlap"), overlapping.warnings());
    }

    @Test
    void waterRunsEitherWayAndItsExtensionIsStated() {
        Made made = Made.drawn(GROUND + Dxfs.loose("УГВ", 30, 2, 20, -1, 0, -1));
        WaterLine line = made.section().getWaterLines().get(0);
        assertEquals(Dxfs.points(0, -1, 20, -1, 30, 2, 70, 2), Elements.points(line));
        assertEquals(List.of(line), made.project().getScenarios().get(0).getWater());
        assertEquals(List.of("water-extended"), made.warnings());
    }

    @Test
    void anImportedSlopeWithAnArcHasTheFactorOfTheTypedOne() {
        Made made = Made.drawn(GROUND + "0 ARC 8 Slip~surface 10 26 20 24 40 26 50 240 51 335");
        Analysis analysis = made.project().getAnalyses().get(0);
        Results.assertRefused(Slope.ENGINE.run(analysis, Progress.NONE).result(), Status.INVALID_INPUT, "no-values");
        SourceFile.pasted("name;gamma;c;phi\nsoil 1;20;10;25", Locale.ENGLISH)
                .materials("", note -> {})
                .forEach(material -> new Imported(Optional.empty(), Map.of(), List.of(material), List.of())
                        .addTo(made.project(), "", List.of(), Locale.ENGLISH));
        assertEquals(
                26, assertInstanceOf(SlipCircle.class, analysis.getSurface()).getRadius());
        assertEquals(
                Slope.simple(10, 25).circle(26, 24, 26).factor("lem.bishop"),
                Results.number(Slope.ENGINE.run(analysis, Progress.NONE).result(), "fos"),
                1e-9);
    }

    @Test
    void aMeshOfLinesIsRefused() {
        String mesh = IntStream.range(0, 500)
                .mapToObj(i -> Dxfs.loose("A", i, 0, i, 500) + Dxfs.loose("A", 0, i, 500, i))
                .collect(Collectors.joining());
        assertEquals(
                "too-tangled",
                assertThrows(Refusal.class, () -> Made.drawn(mesh)).finding().key());
    }
}
