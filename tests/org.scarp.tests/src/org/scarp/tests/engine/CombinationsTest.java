package org.scarp.tests.engine;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.api.text.Translations;
import org.scarp.engine.ProjectRun;
import org.scarp.report.HtmlReport;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

/** Seeded mixtures of every feature end in an answer or a reasoned refusal, and in a report: never in a failure. */
class CombinationsTest {
    private static final List<String> MATERIALS = List.of(
            "material gamma='19' c='0' phi='33' ru='0.3'",
            "material gamma='19' c='30' phi='0' cRate='2'",
            "material gamma='20' gammaSat='21' c='8' phi='24' d='20' psi='12'",
            "anisotropicMaterial gamma='22' c='60' phi='35' angleFrom='0' angleTo='20' cAlong='3' phiAlong='16'",
            "powerMaterial gamma='20' a='2' b='0.75'",
            "tabulatedMaterial gamma='20' sigma='0 40 120' tau='4 30 55'",
            "hoekBrownMaterial gamma='25' sigmaCi='4000' gsi='20' mi='7' disturbance='0.7'",
            "impenetrableMaterial gamma='24'");

    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void neverFails(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Slope slope = section(random);
        addFeatures(slope, random);
        addSurface(slope, random);
        slope.scenario.setRequiredFactor(1.3);
        slope.analysis(
                random.nextInt(8) == 0
                        ? "odm.pressure"
                        : Slope.SLICE_METHODS.get(random.nextInt(Slope.SLICE_METHODS.size())));
        ProjectRun run = Slope.ENGINE.run(slope.project, Progress.NONE);
        Result result = run.runs().values().iterator().next().result();
        assertNotEquals(Status.FAILED, result.status(), Results.messages(result.findings()));
        assertFalse(HtmlReport.render(List.of(run), Translations.RUSSIAN).contains("NaN"));
    }

    private static Slope section(SplittableRandom random) {
        double run = random.nextInt(4) == 0 ? 0 : random.nextDouble(4, 25);
        double level = random.nextDouble(1, 8);
        double outcrop = 20 + run * level / 10;
        Slope slope = new Slope();
        for (double[] outline : new double[][] {
            {outcrop, level, 20 + run, 10, 70, 10, 70, level + 1},
            {0, 0, 20, 0, outcrop, level, 70, level + 1, 70, -10, 0, -10}
        }) {
            String[] material = MATERIALS.get(random.nextInt(MATERIALS.size())).split(" ", 2);
            slope.stratum(20, 0, 0, outline).madeOf(material[0], material[1]);
        }
        return slope;
    }

    private static void addFeatures(Slope slope, SplittableRandom random) {
        Stream.<Runnable>of(
                        () -> slope.water(0, random.nextDouble(-3, 14), 70, random.nextDouble(0, 14)),
                        () -> slope.scenario
                                .getWaterBefore()
                                .add(slope.water(0, 9, 70, 9)
                                        .scenario
                                        .getWater()
                                        .remove(slope.scenario.getWater().size() - 1)),
                        () -> slope.load(45, 55, 0, random.nextDouble(200), random.nextDouble(-30, 30))
                                .force(20, 50, 10),
                        () -> slope.seismic(random.nextDouble(0.3), 0),
                        () -> slope.with("tensionCrack", "depth='2' waterDepth='1'"),
                        () -> slope.with("weakContact", "c='0' phi='12'", 5, -2, 30, random.nextDouble(-4, 1), 65, 6),
                        () -> slope.with(
                                "nail",
                                "tension='" + random.nextInt(900) + "' spacing='1.5' bond='30'",
                                21,
                                0.2,
                                50,
                                -5),
                        () -> slope.with("pileRow", "x='26' bottom='-6' spacing='3' shear='300'"),
                        () -> slope.with("barrier", "", 10, -1, 25, -4, 25, -9))
                .filter(feature -> random.nextInt(3) == 0)
                .forEach(Runnable::run);
    }

    private static void addSurface(Slope slope, SplittableRandom random) {
        switch (random.nextInt(6)) {
            case 0 -> slope.line(random.nextDouble(10, 20), 0.5, 30, random.nextDouble(-8, 2), 60, 11);
            case 1 ->
                slope.with("slipCircle", "xc='30' yc='18' composite='true' radius='" + random.nextInt(12, 34) + "'");
            case 2 -> slope.with("noncircularSearch", "slices='8' exitFrom='" + random.nextInt(25) + "'");
            case 3 ->
                slope.with(
                        "gridSearch",
                        "slices='12' x1='10' x2='35' y1='10' y2='30' divisions='4' composite='" + random.nextBoolean()
                                + "'");
            default ->
                slope.with(
                        "circleSearch",
                        "slices='12' minDepth='" + random.nextInt(4) + "' composite='" + random.nextBoolean() + "'");
        }
    }
}
