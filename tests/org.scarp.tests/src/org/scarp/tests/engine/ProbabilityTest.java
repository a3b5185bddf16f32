package org.scarp.tests.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.api.result.Tornado;
import org.scarp.model.Analysis;
import org.scarp.model.Correlation;
import org.scarp.model.Distribution;
import org.scarp.model.Element;
import org.scarp.model.Material;
import org.scarp.model.RandomVariable;
import org.scarp.model.Sampling;
import org.scarp.model.ScarpFactory;
import org.scarp.model.file.ProjectFile;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

/**
 * On the wedge from (20, 0) to (50, 10), without friction, K = c / 10 at γ = 20. Φ is from tables of the normal law.
 */
class ProbabilityTest {
    private static final double PHI_MINUS_ONE = 0.158655;
    private static final double PHI_MINUS_TWO = 0.022750;

    private final Slope wedge = Slope.simple(12, 0).line(20, 0, 50, 10);

    @ParameterizedTest
    @CsvSource({"latin-hypercube,0.0001", "monte-carlo,0.008"})
    void aNormalCohesionGivesTheNormalLaw(String sampling, double tolerance) {
        random(wedge, wedge.material(), "c", 2);
        wedge.scenario.setRequiredFactor(1.2);
        Analysis analysis = sampled(wedge, "lem.janbu", 20_000);
        analysis.setSampling(Sampling.get(sampling));
        Result result = run(analysis);
        assertEquals(PHI_MINUS_ONE, Results.number(result, "pf"), tolerance);
        assertEquals(0.5, Results.number(result, "pfRequired"), 1.5 * tolerance);
        assertEquals(1, Results.number(result, "reliabilityIndex"), 0.001 + 3 * tolerance);
        assertEquals(
                2 * 1.96 * Math.sqrt(0.1587 * 0.8413 / 20_000),
                Results.number(result, "pfUpper") - Results.number(result, "pfLower"),
                3e-4);
        assertEquals(
                1.2 - 1.64485 * 0.2, result.tornadoes().get(0).bars().get(0).atLow(), 1e-5);
    }

    @Test
    void aTruncatedVariableLeavesOutItsTails() {
        RandomVariable cohesion = random(wedge, wedge.material(), "c", 2);
        cohesion.setMin(8.0);
        cohesion.setMax(14.0);
        Result result = run(sampled(wedge, "lem.janbu", 10_000));
        assertEquals(
                (PHI_MINUS_ONE - PHI_MINUS_TWO) / (1 - PHI_MINUS_ONE - PHI_MINUS_TWO),
                Results.number(result, "pf"),
                2e-4);
        assertEquals(0.8, Results.number(result, "sampleMin"), 0.001);
    }

    /** The ratio of two lognormal variables is lognormal, with the variance s1² + s2² − 2 ρ s1 s2 of its logarithm. */
    @Test
    void correlatedLognormalVariablesGiveALognormalFactor() {
        Correlation pair = wedge.identify(ScarpFactory.eINSTANCE.createCorrelation());
        pair.setFirst(random(wedge, wedge.material(), "c", 3));
        pair.setSecond(random(wedge, wedge.material(), "gamma", 2));
        pair.setCoefficient(0.6);
        wedge.project.getCorrelations().add(pair);
        wedge.project.getRandomVariables().forEach(variable -> variable.setDistribution(Distribution.LOGNORMAL));
        double one = Math.log(1 + 0.25 * 0.25);
        double other = Math.log(1 + 0.1 * 0.1);
        assertEquals(
                (Math.log(1.2) - one / 2 + other / 2) / Math.sqrt(one + other - 2 * 0.6 * Math.sqrt(one * other)),
                Results.number(run(sampled(wedge, "lem.janbu", 40_000)), "reliabilityIndexLognormal"),
                0.005);
    }

    @Test
    void aSoilWithoutStrengthFailsAndIsNoGap() {
        random(wedge, wedge.material(), "c", 12);
        Result result = run(sampled(wedge, "lem.janbu", 2000));
        assertEquals(2000, Results.number(result, "sampleCount"));
        assertEquals(0.433816, Results.number(result, "pf"), 0.001);
        Results.assertMentions(Results.finding(result, "clamped").message().in(Locale.ENGLISH), "15.9");
    }

    /** A variable of a load that never acts keeps the slices from being reused. */
    @ParameterizedTest
    @ValueSource(strings = {"lem.bishop", "lem.spencer", "lem.shakhunyants"})
    void reusedSlicesGiveWhatFreshOnesDo(String method) {
        Slope slope = new Slope()
                .stratum(18, 8, 25, 30, 5, 40, 10, 70, 10, 70, 5)
                .madeOf("powerMaterial", "gamma='18' a='1.5' b='0.8'")
                .stratum(20, 15, 18, 0, 0, 20, 0, 30, 5, 70, 5, 70, -10, 0, -10)
                .water(0, 1, 20, 1, 45, 6, 70, 6)
                .force(69, 10, 0)
                .seismic(0.05, 0)
                .with("anchor", "tension='80' spacing='2'", 26, 3, 55, -5)
                .circle(25, 22, 25);
        Material clay = (Material) slope.section.getStrata().get(1).getMaterial();
        clay.setCSat(15.0);
        clay.setGammaSat(21.0);
        clay.setCRate(0.5);
        Stream.of("c", "cSat", "phi", "gamma", "gammaSat", "cRate")
                .forEach(property -> random(slope, clay, property, 0.3));
        random(slope, slope.section.getStrata().get(0).getMaterial(), "a", 0.2);
        Analysis analysis = sampled(slope, method, 100);
        double[] reused = Slope.ENGINE.samples(analysis, 0, 1, Progress.NONE).orElseThrow();
        double mean = Results.number(run(analysis), "sampleMean");
        List<Tornado.Bar> bars = run(analysis).tornadoes().get(0).bars();
        random(slope, slope.section.getLoads().get(0), "force", 1);
        assertArrayEquals(
                reused, Slope.ENGINE.samples(analysis, 0, 1, Progress.NONE).orElseThrow(), 1e-9);
        Result fresh = run(analysis);
        assertEquals(mean, Results.number(fresh, "sampleMean"), 0.002);
        IntStream.range(0, bars.size())
                .forEach(i -> assertEquals(
                        bars.get(i).atHigh(),
                        fresh.tornadoes().get(0).bars().get(i).atHigh(),
                        1e-9));
        assertTrue(Results.has(fresh, "no-effect"));
    }

    @Test
    void aSearchForEachSampleFindsNoGreaterFactorThanTheFixedSurface() {
        Slope slope = Slope.simple(10, 20).with("tensionCrack", "depth='1'").water(0, -2, 70, 4);
        random(slope, slope.material(), "c", 4);
        random(slope, slope.section.getWaterLines().get(0), "level", 1);
        Analysis analysis = sampled(slope, "lem.bishop", 24);
        double[] fixed = Slope.ENGINE.samples(analysis, 0, 24, Progress.NONE).orElseThrow();
        analysis.setSearchEachSample(true);
        double[] searched = Slope.ENGINE.samples(analysis, 0, 24, Progress.NONE).orElseThrow();
        IntStream.range(0, 24).forEach(i -> assertTrue(searched[i] < 1.002 * fixed[i]));
        assertTrue(DoubleStream.of(searched).sum() < DoubleStream.of(fixed).sum());
    }

    @Test
    void samplesDependOnTheSeedAloneNotOnThreadsOrParts() {
        random(wedge, wedge.material(), "c", 2);
        random(wedge, wedge.scenario, "kh", 0.05);
        Analysis analysis = sampled(wedge, "lem.spencer", 333);
        double[] whole = Slope.ENGINE.samples(analysis, 0, 333, Progress.NONE).orElseThrow();
        try {
            for (String threads : List.of("1", "5")) {
                System.setProperty("scarp.threads", threads);
                assertArrayEquals(
                        Arrays.copyOfRange(whole, 70, 301),
                        Slope.ENGINE.samples(analysis, 70, 301, Progress.NONE).orElseThrow());
            }
        } finally {
            System.clearProperty("scarp.threads");
        }
        analysis.setSeed(2);
        assertFalse(Arrays.equals(
                whole, Slope.ENGINE.samples(analysis, 0, 333, Progress.NONE).orElseThrow()));
    }

    /** 0.84 K is above 1.26 for K above 1.5. */
    @Test
    void aCalculatorIsSampledToo() {
        Analysis analysis = wedge.analysis("odm.high-water-reduction", "K=1.3");
        analysis.setSamples(2000);
        random(wedge, analysis, "K", 0.1);
        assertTrue(Results.has(run(analysis), "no-limit"));
        analysis.setFailsAbove(1.26);
        assertEquals(PHI_MINUS_TWO, Results.number(run(analysis), "pf"), 0.0005);
        assertEquals(2, Results.number(run(analysis), "reliabilityIndex"), 0.005);
    }

    @Test
    void noFailureIsReportedAsALimitAndARunCanBeCancelled() {
        random(wedge, wedge.material(), "c", 0.1);
        Analysis analysis = sampled(wedge, "lem.janbu", 1000);
        // 1 − 0.025^(1/1000).
        Results.assertMentions(
                Slope.ENGINE.run(analysis, Progress.NONE).headline().in(Locale.ENGLISH), "Pf < 0.003682");
        analysis.setSamples(5_000_000);
        assertEquals(
                Status.CANCELLED,
                Slope.ENGINE
                        .run(analysis, fraction -> {
                            if (fraction > 0.051) {
                                throw new CancellationException();
                            }
                        })
                        .result()
                        .status());
    }

    @Test
    void wrongVariablesAreNamed() {
        Analysis analysis = sampled(wedge, "lem.janbu", 100);
        Results.assertRefused(run(analysis), Status.INVALID_INPUT, "no-variables");
        RandomVariable variable = random(wedge, wedge.material(), "cohesion", 0);
        assertEquals(
                Optional.of(variable.getId()),
                Results.assertRefused(run(analysis), Status.INVALID_INPUT, "no-property")
                        .element());
        variable.setProperty("c");
        Results.assertRefused(run(analysis), Status.INVALID_INPUT, "no-scatter");
        variable.setSd(1);
        variable.setMin(13.0);
        Results.assertRefused(run(analysis), Status.INVALID_INPUT, "bad-limits");
        variable.setMin(null);
        random(wedge, wedge.material(), "c", 1);
        Results.assertRefused(run(analysis), Status.INVALID_INPUT, "twice");
        assertTrue(EcoreUtil.equals(wedge.project, Slope.parse(ProjectFile.format(wedge.project))));
    }

    private static RandomVariable random(Slope slope, Element element, String property, double deviation) {
        RandomVariable variable = slope.identify(ScarpFactory.eINSTANCE.createRandomVariable());
        variable.setElement(element);
        variable.setProperty(property);
        variable.setSd(deviation);
        slope.project.getRandomVariables().add(variable);
        return variable;
    }

    private static Analysis sampled(Slope slope, String method, int samples) {
        Analysis analysis = slope.analysis(method);
        analysis.setSamples(samples);
        return analysis;
    }

    private static Result run(Analysis analysis) {
        return Slope.ENGINE.run(analysis, Progress.NONE).result();
    }
}
