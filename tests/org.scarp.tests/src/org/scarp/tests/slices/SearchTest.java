package org.scarp.tests.slices;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.api.input.Arguments;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Result;
import org.scarp.api.result.Table;
import org.scarp.api.slices.IntersliceFunction;
import org.scarp.api.slices.SliceSolvers;
import org.scarp.api.value.Option;
import org.scarp.engine.check.Snapshots;
import org.scarp.model.Analysis;
import org.scarp.slices.Slicing;
import org.scarp.slices.Solving;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

class SearchTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "circleSearch|slices='50'",
                "noncircularSearch|slices='20'",
                "gridSearch|x1='20' x2='35' y1='12' y2='35'"
            })
    void theResultIsTheSameOnAnyNumberOfThreads(String tag, String attributes) {
        Analysis analysis = seam().with(tag, attributes).analysis("lem.spencer");
        List<List<Table>> results = IntStream.of(1, 2, 5)
                .mapToObj(threads -> {
                    Solving solving = new Solving(
                            () -> SliceSolvers.general(IntersliceFunction.CONSTANT, Arguments.NONE),
                            OptionalDouble.empty(),
                            threads);
                    Result.Builder result = Result.builder();
                    Slicing.of(
                                    Snapshots.of(analysis.getScenario()),
                                    Snapshots.surface(analysis),
                                    solving,
                                    Progress.NONE)
                            .describe(result);
                    return result.build().tables();
                })
                .toList();
        assertEquals(results.get(0), results.get(1));
        assertEquals(results.get(0), results.get(2));
    }

    @Test
    void spencerFindsTheSameMinimumAloneAndBesideBishop() {
        Slope both = Slope.simple(10, 25);
        both.analysis("lem.bishop");
        Analysis spencer = both.analysis("lem.spencer");
        assertEquals(
                Slope.simple(10, 25).factor("lem.spencer"),
                Results.number(
                        Slope.ENGINE
                                .run(both.project, Progress.NONE)
                                .of(spencer)
                                .result(),
                        "fos"));
    }

    @Test
    void bothSearchesFindAThinSeam() {
        Result circle = seam().run("lem.spencer");
        Result polyline = seam().with("noncircularSearch", "").run("lem.spencer");
        Stream.of(circle, polyline)
                .forEach(result -> assertTrue(
                        DoubleStream.of(Results.column(result, "slices", "c")).anyMatch(c -> c == 0)));
        assertTrue(Results.number(polyline, "fos") < Results.number(circle, "fos"));
        assertTrue(Results.number(polyline, "fos")
                <= seam().line(18, 0, 21, -2.2, 37, -2.2, 47, 10).factor("lem.spencer"));
    }

    @Test
    void theNoncircularSearchFollowsAContact() {
        Result result = Slope.simple(30, 30)
                .with("weakContact", "c='0' phi='10'", 20, 0, 36, 2, 56, 10)
                .with("noncircularSearch", "")
                .run("lem.spencer");
        double along = Slope.simple(30, 30)
                .with("weakContact", "c='0' phi='10'", 20, 0, 36, 2, 56, 10)
                .line(20, 0, 36, 2, 56, 10)
                .factor("lem.spencer");
        assertTrue(Results.number(result, "fos") <= along + 0.002, Results.number(result, "fos") + " " + along);
    }

    @Test
    void aSearchLooksAtBothFacesOfADamAndListsThem() {
        Slope dam = new Slope().stratum(20, 5, 30, 0, 0, 20, 0, 50, 10, 56, 10, 72, 0, 95, 0, 95, -10, 0, -10);
        Result result = dam.run("lem.bishop");
        double[] entries = Results.column(result, "mechanisms", "entry");
        double[] exits = Results.column(result, "mechanisms", "exit");
        assertTrue(exits[0] > entries[0]);
        int left = IntStream.range(0, exits.length)
                .filter(row -> exits[row] < entries[row])
                .findFirst()
                .orElseThrow();
        assertEquals(
                dam.with("circleSearch", "direction='left'").factor("lem.bishop"),
                Results.column(result, "mechanisms", "fos")[left],
                1e-6);
    }

    /** One low, steep bench of many fails by itself, as it would alone. */
    @Test
    void findsALocalFailureOnOneBench() {
        DoubleStream.Builder outline = DoubleStream.builder().add(0).add(0);
        for (int bench = 0; bench < 15; bench++) {
            outline.add(40 + 30 * bench)
                    .add(6 * bench)
                    .add(40 + 30 * bench + (bench == 11 ? 3 : 9))
                    .add(6 * bench + 6);
        }
        Slope wall = new Slope()
                .stratum(
                        20,
                        10,
                        30,
                        outline.add(560)
                                .add(90)
                                .add(560)
                                .add(-30)
                                .add(0)
                                .add(-30)
                                .build()
                                .toArray());
        double alone = new Slope()
                .stratum(20, 10, 30, 0, 0, 20, 0, 23, 6, 45, 6, 45, -10, 0, -10)
                .factor("lem.bishop");
        assertEquals(alone, wall.factor("lem.bishop"), 0.003);
    }

    @ParameterizedTest
    @ValueSource(strings = {"circleSearch", "noncircularSearch"})
    void rangesHoldTheEndsAndAMinimumOnThemIsFlagged(String tag) {
        Result result = Slope.simple(10, 25)
                .with(tag, "entryFrom='52' entryTo='60' exitFrom='5' exitTo='25'")
                .run("lem.spencer");
        assertEquals(52, Results.column(result, "mechanisms", "entry")[0], 1e-3);
        assertTrue(Results.column(result, "mechanisms", "exit")[0] <= 25);
        Results.finding(result, "minimum-at-range");
    }

    @Test
    void aGridFindsTheAutomaticMinimumOrSaysThatItIsOnItsEdge() {
        Result around = Slope.simple(10, 25)
                .with("gridSearch", "x1='15' x2='35' y1='12' y2='40'")
                .run("lem.bishop");
        assertEquals(Slope.simple(10, 25).factor("lem.bishop"), Results.number(around, "fos"), 0.003);
        assertFalse(Results.has(around, "minimum-at-grid"));
        Results.finding(
                Slope.simple(10, 25)
                        .with("gridSearch", "x1='30' x2='35' y1='12' y2='40'")
                        .run("lem.bishop"),
                "minimum-at-grid");
    }

    @ParameterizedTest
    @ValueSource(strings = {"circleSearch", "noncircularSearch"})
    void noSurfaceCrossesABarrier(String tag) {
        Result result = Slope.simple(10, 25)
                .with("barrier", "", 30, 5, 30, -3)
                .with(tag, "")
                .run("lem.spencer");
        double[] xs = Results.column(result, "slices", "xL");
        double[] ys = Results.column(result, "slices", "yL");
        assertTrue(Results.number(result, "fos") > Slope.simple(10, 25).factor("lem.spencer") + 0.1);
        IntStream.range(1, xs.length)
                .filter(i -> xs[i - 1] > 30 && xs[i] <= 30)
                .forEach(i -> assertTrue(Math.min(ys[i], ys[i - 1]) < -2.95));
    }

    @Test
    void aCompositeSearchBeatsCirclesOnAWeakLayerOverRock() {
        Supplier<Slope> slope = () -> new Slope()
                .stratum(20, 20, 25, 0, 0, 20, 0, 40, 10, 70, 10, 70, -2, 0, -2)
                .stratum(20, 0, 10, 0, -2, 70, -2, 70, -2.3, 0, -2.3);
        assertTrue(slope.get().with("circleSearch", "composite='true'").factor("lem.spencer")
                < slope.get().factor("lem.spencer") - 0.05);
    }

    /** A toe at −60° in φ = 40° has m ≤ 0 for any factor up to 1.45. */
    @Test
    void aSteepToeIsCountedInASearchAndFlaggedOnAGivenLine() {
        Table outcomes = Slope.simple(2, 40)
                .load(52, 56, 300, 300, 0)
                .run("lem.bishop")
                .table("search")
                .orElseThrow();
        assertTrue(outcomes.column("outcome").stream()
                .anyMatch(outcome -> ((Option) outcome).key().equals("small-m-alpha")));
        Result given = Slope.simple(2, 40)
                .seismic(0.3, 0)
                .line(19, 0, 19.3, -0.52, 35, 1, 48, 10)
                .run("lem.janbu");
        assertTrue(Results.number(given, "fos") > Math.tan(Math.toRadians(60)) * Math.tan(Math.toRadians(40)));
        Results.finding(given, "small-m-alpha");
    }

    @Test
    void aThrustLineOutsideTheMassIsFlaggedUntilACrackRelievesIt() {
        Results.finding(Slope.simple(35, 15).circle(26, 20, 22).run("lem.spencer"), "thrust-line-outside");
        Result cracked = Slope.simple(35, 15)
                .with("tensionCrack", "depth='5'")
                .circle(26, 20, 22)
                .run("lem.spencer");
        assertFalse(
                Results.has(cracked, "thrust-line-outside") || Results.has(cracked, "face-tension"),
                Results.messages(cracked.findings()));
    }

    @Test
    void aSearchSaysWhenCirclesThatItCannotSolveMayBeWorse() {
        Results.finding(Slope.simple(10, 25).run("lem.spencer", "lambdaMax=0.2"), "unsolved-may-be-lower");
    }

    @Test
    void aSolverThatThrowsOnAHelperThreadFailsTheSearchWithItsOwnError() {
        Analysis analysis = Slope.simple(10, 25).analysis("lem.bishop");
        AtomicInteger made = new AtomicInteger();
        Solving solving = new Solving(
                () -> {
                    if (made.incrementAndGet() > 1) {
                        throw new ArithmeticException();
                    }
                    return SliceSolvers.momentEquilibrium();
                },
                OptionalDouble.empty(),
                3);
        assertThrows(
                ArithmeticException.class,
                () -> Slicing.of(
                        Snapshots.of(analysis.getScenario()), Snapshots.surface(analysis), solving, Progress.NONE));
    }

    private static Slope seam() {
        return new Slope()
                .stratum(20, 25, 25, 0, 0, 20, 0, 40, 10, 70, 10, 70, -2, 0, -2)
                .stratum(20, 0, 8, 0, -2, 70, -2, 70, -2.2, 0, -2.2)
                .stratum(20, 40, 30, 0, -2.2, 70, -2.2, 70, -15, 0, -15);
    }
}
