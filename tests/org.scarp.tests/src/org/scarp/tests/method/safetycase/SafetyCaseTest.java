package org.scarp.tests.method.safetycase;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scarp.tests.Results.column;
import static org.scarp.tests.Results.number;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.api.result.Verdict;
import org.scarp.api.value.Flag;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;
import org.scarp.tests.examples.ExampleRuns;

class SafetyCaseTest {
    private static final String ID = "cofferdam.safety-case";

    private static Result example(String analysis) {
        return Objects.requireNonNull(ExampleRuns.of("lock-cofferdam").runs().get(analysis))
                .result();
    }

    /** The paper's own check: 3 against 2 / tan 31° = 3.329. */
    @Test
    void theLockCofferdamFailsWithoutADrainAndPassesWithOne() {
        Result without = example("without-drain");
        assertEquals(List.of("downstream-slope"), Dams.thatAre("not-met", without));
        assertEquals(3.328559, Dams.cell(without, "downstream-slope", "demand"), 1e-6);
        assertEquals(3, Dams.cell(without, "downstream-slope", "capacity"), 1e-9);
        Point exit = Dams.place(without, "downstream-slope");
        assertEquals(100 + (62 - exit.x()) / 3, exit.y(), 1e-3);
        assertEquals(2, without.proposals().size());
        Result with = example("with-drain");
        assertEquals(0, number(with, "failed"));
        assertTrue(with.verdicts().stream().allMatch(Verdict::met));
        assertEquals(List.of(), with.proposals());
        assertEquals(106.18, number(with, "constructionCrest"), 1e-9);
    }

    /** Two methods that share only the pore pressures must agree, face by face. */
    @Test
    void strengthReductionAgreesWithSpencerInAllNineCases() {
        for (Result result : List.of(example("without-drain"), example("with-drain"))) {
            double[] spencer = column(result, "cases", "spencer");
            double[] reduction = column(result, "cases", "reduction");
            assertEquals(9, spencer.length);
            IntStream.range(0, 9).forEach(row -> assertEquals(spencer[row], reduction[row], 0.06 * spencer[row]));
            assertTrue(spencer[1] < 0.9 * spencer[0], "The drawdown weakens the wet face");
            assertTrue(Dams.place(result, "wet-main").x() < 40
                    && Dams.place(result, "dry-main").x() > 40);
        }
    }

    /** A dry infinite slope of 1 : 3 with φ = 31°: 1.803 at rest, then with 0.1 g level, 30° up and 30° down. */
    @Test
    void aDrySandFaceSlidesInItsSkinAsAnInfiniteSlope() {
        Result result = Dams.run(Dams.quick("a=0.1 bodyC=0 q=0"));
        double[] surface = column(result, "cases", "surface");
        assertArrayEquals(new double[] {1.8026, 1.3404, 1.3725, 1.4053}, Arrays.copyOfRange(surface, 4, 8), 0.012);
        assertEquals(1.3404, Dams.cell(result, "dry-surface", "capacity"), 0.012);
        assertTrue(Results.has(result, "no-traffic") && Results.has(result, "no-drawdown"));
    }

    @Test
    void theCriterionTakesItsFactors() {
        Slope dam = Dams.quick("mDry=2.5 H=5.3");
        Dams.set(dam, "structureClass", "IV");
        Dams.set(dam, "gammaLc", "0.95");
        Result result = Dams.run(dam);
        assertEquals(1.045, Dams.cell(result, "wet-main", "demand"), 1e-12);
        assertTrue(Results.has(result, "recalled"));
        assertEquals(0.3, Dams.cell(result, "freeboard", "capacity"), 1e-9);
        assertTrue(Dams.thatAre("not-met", result).contains("freeboard"));
        assertEquals(List.of("dry-slope"), Dams.thatAre("not-advised", result));
    }

    @Test
    void contactsTakeTheGradientsOfTheSeepageAnalysis() {
        Slope dam = Dams.quick("seal=core");
        Result result = Dams.run(dam);
        double[] along = column(dam.run("fe.seepage", "refinements=0"), "contacts", "along");
        List<String> checks = Dams.keys(result, "check");
        double[] demands = IntStream.range(0, checks.size())
                .filter(row -> checks.get(row).equals("contact-erosion"))
                .mapToDouble(row -> column(result, "checks", "demand")[row])
                .toArray();
        assertEquals(4, demands.length);
        for (double demand : demands) {
            assertTrue(Arrays.stream(along).anyMatch(gradient -> gradient == demand));
        }
        // The paper's sand, by formulas (2) to (6).
        assertTrue(Arrays.stream(column(result, "checks", "capacity"))
                .anyMatch(allowed -> Math.abs(allowed - 13.776777) < 1e-5));
    }

    @Test
    void whatCannotBeCheckedDoesNotPass() {
        Slope dam = Dams.quick("seal=core");
        Dams.set(dam, "soils", "clay;cohesive;0.4|bed;cohesive;0.4|body;cohesionless;0.3;2.65;10;50;10");
        Dams.set(dam, "denseFoundation", "false");
        Result result = Dams.run(dam);
        assertEquals(Set.of("contact-erosion", "construction-crest"), Set.copyOf(Dams.thatAre("not-checked", result)));
        // Pores of over 18 mm hold no clay.
        assertEquals(List.of("contact-erosion"), Dams.thatAre("not-met", result));
        assertEquals(Optional.of(new Flag(false)), result.value("passes"));
        Results.assertMentions(Results.messages(result.findings()), "Add \"Deposits\"", "foundationSettlement");
    }

    @Test
    void aSectionThatIsNoCofferdamIsRefused() {
        Results.assertRefused(Slope.simple(10, 25).run(ID, "a=0"), Status.INVALID_INPUT, "no-seepage");
        Slope bank = new Slope()
                .pervious("kx='1e-6'", 0, 0, 20, 0, 40, 10, 70, 10, 70, -10, 0, -10)
                .with("headLine", "head='4'", 0, 0, 20, 0, 40, 10);
        Results.assertRefused(bank.run(ID, "a=0", "refinements=0"), Status.INVALID_INPUT, "no-dam");
        Results.assertRefused(bank.run(ID), Status.INVALID_INPUT, "missing-parameter");
    }

    @Test
    void cancellingStopsEveryCase() {
        Slope dam = Dams.quick("a=0.1");
        Result result = Slope.ENGINE
                .run(Dams.safetyCase(dam), fraction -> {
                    if (fraction > 0.15) {
                        throw new CancellationException();
                    }
                })
                .result();
        assertEquals(Status.CANCELLED, result.status());
    }
}
