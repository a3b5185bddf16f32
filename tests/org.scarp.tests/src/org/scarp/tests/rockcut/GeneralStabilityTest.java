package org.scarp.tests.rockcut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Status;
import org.scarp.model.Analysis;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

class GeneralStabilityTest {
    private static final String CHECK = "general-stability-check";
    private static final String STRONG = "H=10 A=180 Cm=20tf/m2 rho=30 gamma=2.5tf/m3 K=1 ";

    /** Clauses 2.4 and 2.5, on each side of each border. */
    @Test
    void setsAreClassified() {
        assertEquals(
                List.of("unfavourable", "flat", "crossing", "into-hill", "horizontal", "vertical", "unfavourable"),
                Cuts.keys(
                        Cuts.run(
                                "joint-orientation-class",
                                "alpha=60 A=10 K=1 sets=;21;10;20|;20;10;20|;50;40;20|;50;190;20|;0;0;20|;90;10;20"
                                        + "|;50;341;20"),
                        "sets",
                        "orientation"));
        // 18° is flatter than ρj = 20°, but steeper than its design value of 15.6°.
        assertEquals(
                List.of("unfavourable"),
                Cuts.keys(Cuts.run("joint-orientation-class", "alpha=60 A=10 sets=;18;10;20"), "sets", "orientation"));
    }

    /** Table 1. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ':',
            value = {
                "alpha=90:I",
                "alpha=60:XII",
                "alpha=60 weathered=true:XII XIII",
                "alpha=90 sets=;40;180;20:I II",
                "alpha=60 sets=;40;180;20:III IX",
                "alpha=60 sets=;60;180;20:IV IX",
                "alpha=55 sets=;72;180;20:V IX",
                "alpha=60 sets=;60;180;20|;30;180;20:III IV VI IX",
                "alpha=60 sets=;70;180;20|;30;180;20:III V VII IX",
                "alpha=60 sets=;30;180;20|;60;0;20:III VIII IX",
                "alpha=60 sets=;10;0;20:IX X",
                "alpha=60 sets=;11;0;20:IX",
                "alpha=70 sets=;50;130;20|;50;230;20:IX XI",
                "alpha=35 sets=;50;130;20|;50;230;20:IX"
            })
    void schemesAreChosen(String cut, String schemes) {
        assertEquals(
                List.of(schemes.split(" ")),
                Cuts.keys(Cuts.run("scheme-selection", "A=180 K=1 " + cut), "schemes", "scheme"));
    }

    @Test
    void theLeastLimitGovernsAndIsNamed() {
        Result result = Cuts.run(
                CHECK, "H=10 alpha=60 A=0 Cm=900 rho=30 gamma=2.3tf/m3 K=1 sets=;35;10;15;2tf/m2|;60;180;15;2tf/m2");
        assertEquals("III", Results.option(result, "scheme"));
        assertEquals(List.of("III", "VIII", "IX"), Cuts.keys(result, "schemes", "scheme"));
        assertEquals(8.232, Results.number(result, "Hp"), 1e-3);
        assertEquals(8.851, Results.column(result, "schemes", "Hp")[1], 1e-3);
        assertFalse(result.verdicts().get(0).met());
        assertEquals(
                List.of("scheme-III", "scheme-VIII", "scheme-IX", "stereonet"),
                result.sketches().stream().map(Sketch::key).toList());
        Results.finding(result, "toppling");
    }

    /** By its own condition, scheme III would give thousands of metres just past each of these borders. */
    @Test
    void theLimitDoesNotJumpBetweenSchemes() {
        Result undercut = Cuts.run(CHECK, STRONG + "alpha=50.01 sets=;50;180;15;2tf/m2");
        assertEquals(60.8, Results.number(undercut, "Hp"), 0.3);
        Results.finding(undercut, "beyond-governs");
        Results.finding(undercut, "substitute-governs");
        double flat = Cuts.limit(CHECK, STRONG + "alpha=50 sets=;15;180;15;2tf/m2");
        assertEquals(flat, Cuts.limit(CHECK, STRONG + "alpha=50 sets=;15.01;180;15;2tf/m2"), 0.01 * flat);
    }

    /** The surface of appendix 5 alone would let the face of 33° stand higher than the one of 32°. */
    @Test
    void weakBedsUnderAFaceNearTheFrictionAngle() {
        double before = Double.POSITIVE_INFINITY;
        for (int alpha : List.of(29, 32, 33, 35, 39, 41)) {
            double limit =
                    Cuts.limit("scheme-10-bedded", "alpha=%s beta=8 Cm=30 rho=30 Cj=5 rhoJ=10 gamma=24 K=1", alpha);
            assertTrue(limit < before, alpha + "°");
            before = limit;
        }
    }

    @Test
    void theActualFactorAndTheSteepestAngleAreLimits() {
        Random random = new Random(29);
        for (int i = 0; i < 3; i++) {
            int turn = random.nextInt(100);
            IntFunction<String> site =
                    north -> ("H=20 Cm=70 rho=30 gamma=24 A=%d " + "sets=;%d;%d;20;25|;60;%d;22;20|;55;%d;22;20")
                            .formatted(100 + north, 5 + turn / 2, 110 + north, 50 + north, 160 + north);
            Result result = Cuts.run(CHECK, site.apply(0) + " alpha=60");
            double factor = Results.number(result, "fos");
            double steepest = Results.number(result, "alphaMax");
            double limit = Results.number(result, "Hp");
            assertEquals(factor >= 1.3, result.verdicts().get(0).met());
            assertEquals(limit, Cuts.limit(CHECK, site.apply(turn) + " alpha=60"), 1e-6 * limit);
            assertTrue(Cuts.limit(CHECK, site.apply(0) + " alpha=" + steepest) >= 20);
            assertTrue(Cuts.limit(CHECK, site.apply(0) + " alpha=" + (steepest + 0.02)) < 20);
            if (factor >= 1) {
                assertEquals(20, Cuts.limit(CHECK, site.apply(0) + " alpha=60 K=" + factor), 0.01);
            }
        }
    }

    /** Without cohesion the factor is tan ρj / tan β, and the face may not undercut the beds. */
    @Test
    void bedsWithoutCohesion() {
        Result result = Cuts.run("scheme-03-planar", "H=10 alpha=60 beta=35 Cj=0 rhoJ=30 gamma=24");
        assertEquals(0, Results.number(result, "Hp"));
        assertEquals(Cuts.tan(30) / Cuts.tan(35), Results.number(result, "fos"), 1e-5);
        assertEquals(35, Results.number(result, "alphaMax"));
        assertEquals(0, Cuts.limit("scheme-09-circular", "alpha=31 Cm=0 rho=30 gamma=24 K=1"));
    }

    /** Clause 2.11: the slope over an outcrop is a slope of its own. */
    @Test
    void anInterlayerCountsFromItsOutcrop() {
        String cut = "H=20 alpha=60 A=0 Cm=900 rho=30 gamma=2.3tf/m3 K=1 interlayers=;35;0;15;2tf/m2;";
        assertEquals(7 + 8.232, Cuts.limit(CHECK, cut + 7), 1e-3);
        Results.assertRefused(Cuts.run(CHECK, cut + 20), Status.INVALID_INPUT, "interlayer-above");
    }

    @Test
    void waterLowersTheLimitEvenWhereTheDrySurfaceDoesNotForm() {
        String slope = "H=22 Cm=52 rho=26 gamma=23.5 K=1 ";
        double dry = Cuts.limit("scheme-09-circular", slope + "alpha=55");
        double[] wet = DoubleStream.of(100, 15, 8, 0)
                .map(depth -> Cuts.limit("scheme-09-circular", slope + "alpha=55 zw=" + depth))
                .toArray();
        assertEquals(dry, wet[0], 1e-4);
        assertTrue(wet[0] > wet[1] && wet[1] > wet[2] && wet[2] > wet[3], Arrays.toString(wet));
        assertTrue(
                Cuts.run("scheme-09-circular", slope + "alpha=25").value("Hp").isEmpty());
        Results.finding(Cuts.run("scheme-09-circular", slope + "alpha=25 zw=0"), "wet-surface");
        // Formula (1) takes only from the normal force, which counts for nothing without friction.
        String clay = "alpha=45 Cm=50 rho=0 gamma=20 K=1";
        assertEquals(Cuts.limit("scheme-09-circular", clay), Cuts.limit("scheme-09-circular", clay + " zw=0"), 1e-4);
        Results.finding(Cuts.run(CHECK, STRONG + "alpha=60 zw=2 sets=;35;180;15;20"), "dry-only");
    }

    @ParameterizedTest
    @CsvSource({
        "scheme-03-planar, alpha=30 beta=35, not-undercut",
        "scheme-03-planar, alpha=60 beta=15, held-by-friction",
        "scheme-05-steep-bedding, alpha=60 beta=40 Cm=90 rho=30, not-steeper",
        "scheme-10-bedded, alpha=60 beta=16 Cm=90 rho=30, not-favourable",
        "scheme-10-quick, alpha=45 beta=15 Cm=90 rho=30, lost-cell",
        "scheme-10-quick, alpha=85 beta=0 Cm=90 rho=30, outside-table",
        "scheme-11-wedge, alpha=60 A=0 tau1=30 A1=0 tau2=70 A2=60, no-wedge"
    })
    void anImpossibleMechanismHasNoNumber(String id, String inputs, String reason) {
        Results.assertRefused(Cuts.run(id, inputs + " Cj=20 rhoJ=15 gamma=24 K=1"), Status.NO_SOLUTION, reason);
    }

    @Test
    void theVerticalFaceIsCappedByTheMass() {
        assertEquals(
                2 * 10 / 20.0 / Cuts.tan(30),
                Cuts.limit("scheme-02-vertical-unfavourable", "beta=30 Cj=50 rhoJ=20 Cm=10 rho=30 gamma=20 K=1"),
                1e-9);
    }

    /** Appendix 5: with Cj = 0, ζ = tan 26° / tan 20° − 1.28; its table is signed the other way. */
    @ParameterizedTest
    @CsvSource({"50, 0, 0.815, 0.150", "60, -10, 1, 0.100", "50, 10, 0.785, 0.250", "55, 5, 0.82, 0.19", "80, -20, 1, 0"
    })
    void theQuickEstimateFollowsItsTable(double alpha, double dip, double base, double slope) {
        Result result =
                Cuts.run("scheme-10-quick", "alpha=%s beta=%s Cm=98 rho=26 Cj=0 rhoJ=20 gamma=25 K=1", alpha, dip);
        assertEquals(
                (base - (Cuts.tan(26) / Cuts.tan(20) - 1.28) * slope) * Results.number(result, "H0"),
                Results.number(result, "Hp"),
                1e-9);
    }

    /** On a plane, Spencer's method is the same statics. Elsewhere its interslice forces differ from the scheme's. */
    @ParameterizedTest
    @CsvSource({
        "scheme-03-planar, H=10 alpha=60 beta=35 Cj=30 rhoJ=20, 0.002",
        "scheme-08-back-joint, H=10 alpha=60 delta=35 psi=90 Cj=30 rhoJ=20, 0.002",
        "scheme-04-face-on-bedding, H=30 alpha=50 Cj=25 rhoJ=18 Cm=120 rho=33, 0.1",
        "scheme-07-two-sets, H=15 alpha=50 beta=60 Cj=5 rhoJ=18 delta=30 C1=60 rho1=18, 0.1",
        "scheme-09-circular, H=22 alpha=55 Cm=67 rho=32, 0.1",
        "scheme-09-circular, H=22 alpha=35 Cm=67 rho=32 zw=8, 0.1",
        "scheme-10-bedded, H=40 alpha=50 beta=5 Cm=120 rho=32 Cj=10 rhoJ=24, 0.1"
    })
    void spencerAgreesOnTheOpenedSection(String id, String inputs, double share) {
        Slope slope = Slope.simple(10, 20);
        double factor =
                Results.number(Slope.adopt(slope.analysis("tsniis." + id, (inputs + " gamma=24").split(" "))), "fos");
        Analysis given = slope.project.getAnalyses().get(1);
        assertEquals("lem.spencer", given.getMethod());
        assertEquals(
                factor, Results.number(Slope.ENGINE.run(given, Progress.NONE).result(), "fos"), share * factor);
    }
}
