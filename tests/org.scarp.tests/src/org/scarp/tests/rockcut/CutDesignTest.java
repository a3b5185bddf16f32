package org.scarp.tests.rockcut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Proposal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.api.result.Step;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Translations;
import org.scarp.api.value.Amount;
import org.scarp.drawing.SketchPicture;
import org.scarp.engine.Adoption;
import org.scarp.model.Analysis;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;
import org.scarp.tests.report.Arithmetic;

class CutDesignTest {
    private static final String ROCK = "beds=;1;24;32;4000 a=22 l=0.2 Cj=30 ";
    private static final String CURVE = " eGroup=15;0|35;0.005|90;0.1";
    private static final String PASTE = " Cw=3.5tf/m2 rhoW=12 gammaWeathered=2tf/m3";

    /** Example 1 of appendix 10, which prints Cm = 5.3 tf/m² and uses scheme IX. */
    @Test
    void theFirstExampleInOnePath() {
        Result result = Cuts.run(
                "cut-design",
                "H=22 alpha=55 A=180 beds=;76;2.4tf/m3;32;60tf/m2|;24;2.4tf/m3;34;1420tf/m2 "
                        + "sets=;72;180;21;3.5tf/m2 l=0.134 a=22");
        assertEquals(5.3, Results.number(result, "Cm") / 1.3 / 9.80665, 0.02);
        assertEquals(List.of("V", "IX"), Cuts.keys(result, "schemes", "scheme"));
        assertEquals("IX", Results.option(result, "scheme"));
        assertEquals(30.7, Results.number(result, "Hp"), 0.1);
        Results.finding(result, "no-group");
        assertEquals(
                List.of(true, false),
                result.verdicts().stream().map(Verdict::met).toList());
    }

    /** Example 2: 1:1.5 fails and 1:2 passes, so the proposal lies between them. */
    @Test
    void theSecondExampleInOnePath() {
        Result result = Cuts.run("cut-design", ROCK + "H=16 alpha=33 group=V Krequired=1.3" + PASTE);
        assertEquals("XIII", Results.option(result, "scheme"));
        assertEquals(14.635, Results.number(result, "Hp"), 0.01);
        assertEquals("individual", Results.option(result, "design"));
        double proposed = Results.number(result, "n");
        // The face goes 0.6 m further down, into its trench.
        DoubleUnaryOperator limit = ratio -> Cuts.limit(
                "scheme-13-weathered-layer",
                "alpha=%s C=3.5tf/m2 rho=12 gamma=2tf/m3",
                90 - Math.toDegrees(Math.atan(ratio)));
        assertTrue(proposed > 1.5 && proposed <= 2);
        assertTrue(limit.applyAsDouble(proposed) >= 16.6 && limit.applyAsDouble(proposed - 0.05) < 16.6);
    }

    @Test
    void aTypicalDesignIsProposedOnlyIfItPasses() {
        Result sound = Cuts.run("cut-design", ROCK + "H=12 alpha=60 group=III" + CURVE);
        assertEquals("typical", Results.option(sound, "design"));
        assertEquals(1.25, Results.number(sound, "n"));
        Result weak = Cuts.run("cut-design", "beds=;1;24;20 Cm=15 H=12 alpha=60 group=III" + CURVE);
        assertEquals("individual", Results.option(weak, "design"));
        assertTrue(Results.number(weak, "alphaProposed") <= Results.number(weak, "alphaMax"));
    }

    @Test
    void theShelfHoldsTheTalusOfTheProposedFace() {
        Result result = Cuts.run("cut-design", ROCK + "H=20 alpha=50 group=II r=0.8" + CURVE);
        double talus = Results.number(
                Cuts.run(
                        "ravelling-with-talus",
                        "H=20 years=20 r=0.8 alpha=%s" + CURVE,
                        Results.number(result, "alphaProposed")),
                "B");
        assertEquals(talus + 0.05, Results.number(result, "shelf"), 0.05);
    }

    @Test
    void aLostChartIsAskedFor() {
        Results.assertMentions(
                Results.assertRefused(
                                Cuts.run("cut-design", "H=20 alpha=50 beds=;1;24;32;4000 l=0.2 Cj=30 group=II"),
                                Status.INVALID_INPUT,
                                "no-coefficient")
                        .message()
                        .in(Locale.ENGLISH),
                "Fig. 12");
        Results.finding(Cuts.run("cut-design", ROCK + "H=20 alpha=50 group=II"), "no-curve");
        Result soil = Cuts.run("cut-design", ROCK + "H=10 alpha=50 group=IV");
        Results.finding(soil, "no-paste");
        assertTrue(soil.value("n").isEmpty());
    }

    /** Any plausible cut has an answer whose steps add up, whose sketches can be drawn, and whose section is sound. */
    @Test
    void randomCuts() {
        Random random = new Random(41);
        Set<String> seen = new TreeSet<>();
        for (int i = 0; i < 30 || seen.size() < 13; i++) {
            assertTrue(i < 100, seen::toString);
            String inputs = randomCut(random);
            Slope slope = Slope.simple(10, 20);
            Analysis analysis = slope.analysis("tsniis.cut-design", inputs.split(" "));
            Result result = Slope.ENGINE.run(analysis, Progress.NONE).result();
            assertEquals(Status.OK, result.status(), () -> inputs + Results.messages(result.findings()));
            seen.addAll(Cuts.keys(result, "schemes", "scheme"));
            result.steps().forEach(step -> assertAddsUp(step, inputs));
            result.sketches().forEach(sketch -> SketchPicture.of(sketch, 600, 400, Translations.RUSSIAN));
            if (result.value("fos").isPresent()) {
                assertEquals(
                        Results.number(result, "fos") >= 1.3,
                        result.verdicts().get(0).met(),
                        inputs);
            }
            for (Proposal proposal : result.proposals()) {
                new Adoption(analysis, Slope.ENGINE.methods(), Locale.ENGLISH).apply(proposal.changes());
                List<Finding> findings =
                        Slope.ENGINE.review(slope.project, Progress.NONE).findings();
                assertEquals(
                        "",
                        Results.messages(
                                findings.stream().filter(Finding::isError).toList()),
                        inputs);
            }
        }
    }

    static String randomCut(Random random) {
        int alpha = random.nextInt(6) == 0 ? 90 : 10 * random.nextInt(2, 9);
        String sets = IntStream.range(0, random.nextInt(4))
                .mapToObj(i -> ";%d;%d;%d;%d"
                        .formatted(
                                10 * random.nextInt(10),
                                List.of(180, 180, 170, 0, 130, 240).get(random.nextInt(6)),
                                random.nextInt(10, 30),
                                10 * random.nextInt(5)))
                .collect(Collectors.joining("|"));
        boolean soil = random.nextInt(5) == 0;
        return "H=%d alpha=%d A=180 beds=;1;24;%d Cm=%d"
                        .formatted(random.nextInt(4, 40), alpha, random.nextInt(20, 40), random.nextInt(20, 200))
                + (sets.isEmpty() ? "" : " sets=" + sets)
                + (soil ? " group=IV Krequired=1.2" + PASTE : " group=" + "I".repeat(random.nextInt(1, 4)) + CURVE)
                + (random.nextInt(5) == 0 ? " zw=" + random.nextInt(10) : "")
                + (random.nextInt(3) == 0 ? " priceCut=2 priceClear=40" : "");
    }

    /** The numbers are shown to five digits, and differences of them lose some. */
    private static void assertAddsUp(Step step, String inputs) {
        String numbers = step.substitution().in(Locale.ENGLISH);
        if (!numbers.isEmpty()) {
            double expected = ((Amount) step.result()).value();
            assertEquals(
                    expected,
                    new Arithmetic(numbers).sum(),
                    5e-3 * Math.abs(expected) + 5e-3,
                    () -> inputs + ": " + step.equation(Locale.ENGLISH));
        }
    }
}
