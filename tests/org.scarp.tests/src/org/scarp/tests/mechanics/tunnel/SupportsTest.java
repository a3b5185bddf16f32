package org.scarp.tests.mechanics.tunnel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scarp.tests.Results.number;
import static org.scarp.tests.mechanics.tunnel.Tunnels.BRITTLE;
import static org.scarp.tests.mechanics.tunnel.Tunnels.assertAlike;
import static org.scarp.tests.mechanics.tunnel.Tunnels.assertNear;
import static org.scarp.tests.mechanics.tunnel.Tunnels.calc;
import static org.scarp.tests.mechanics.tunnel.Tunnels.passes;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.model.Analysis;
import org.scarp.model.Project;
import org.scarp.model.Ring;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

/** The lines of supports, their equilibrium with the rock, and the searches for one that passes. */
class SupportsTest {
    private static final String RADIUS_OF_2 = "S=" + 4 * Math.PI;
    private static final String RING = "<ring id='s' thickness='0.2' strength='25' modulus='25000' nu='0.2' %s/>";

    /** Hoop force P R in a thin ring; a bolt is a bar of stiffness E A / l. */
    @Test
    void linesFollowFromStatics() {
        Result thin = calc("support-ring", RADIUS_OF_2 + " thickness=0.002 Ec=30000 nuC=0.2 fc=30");
        assertNear(30 * 0.002 / 2, number(thin, "Pmax"), 1e-3);
        assertNear(30_000 / 0.96 * 0.002 / 2, number(thin, "ks"), 1e-3);
        Result sets = calc("support-sets", RADIUS_OF_2 + " As=40cm2 fy=300 Es=200000 sl=0.5");
        assertNear(300 * 0.004 / 0.5 / 2, number(sets, "Pmax"), 1e-12);
        assertNear(300 / 200_000.0, number(sets, "Uel"), 1e-12);
        Result bolts = calc("support-bolts", RADIUS_OF_2 + " l=3 db=20mm T=100 Es=200000 sl=1.25 sc=0.8 slip=0.01");
        assertNear(0.1, number(bolts, "Pmax"), 1e-12);
        assertNear((0.1 * 3 / (200_000 * Math.PI * 1e-4) + 0.01) / 2, number(bolts, "Uel"), 1e-12);
        Results.assertRefused(
                calc("support-ring", RADIUS_OF_2 + " thickness=2.5 Ec=1 nuC=0 fc=1"),
                Status.INVALID_INPUT,
                "ring-fills");
    }

    /** In elastic rock (q − P) / 2G = U0 + P / ks. */
    @Test
    void elasticRockMeetsASpring() {
        Result result = calc("support-equilibrium", BRITTLE + " sigmaC=50 U0=0.002 ks=1000 Pmax=3");
        assertNear((20 - 4000 * 0.002) / (1 + 4), number(result, "P"), 1e-12);
        assertTrue(passes(result));
        assertFalse(passes(calc("support-equilibrium", BRITTLE + " sigmaC=50 U0=0.002 ks=1000 Pmax=3 Krequired=1.3")));
    }

    @Test
    void twoHalvesActAsOneAndTheFirstToFailLimitsThem() {
        assertAlike(
                calc("support-equilibrium", BRITTLE + " U0=0.01 ks=200 Pmax=2"),
                calc("support-equilibrium", BRITTLE + " supports=0.01;100;1|0.01;100;1"),
                1e-9,
                "P",
                "U",
                "capacityRatio",
                "Pmax");
        Result unlike = calc("support-equilibrium", BRITTLE + " supports=0.01;100;2|0.01;100;0.2");
        assertNear(0.4, number(unlike, "Pmax"), 1e-9);
        assertFalse(passes(unlike));
        assertNear(
                number(unlike, "P"),
                DoubleStream.of(Results.column(unlike, "supports", "P")).sum(),
                1e-9);
    }

    @Test
    void aYieldedSupportLeavesTheRestOfTheLoadToARigidOne() {
        Result result = calc("support-equilibrium", BRITTLE + " supports=0.005;500;0.2;0.1|0.012;200;2");
        double[] loads = Results.column(result, "supports", "P");
        assertEquals(0.2, loads[0], 1e-12);
        assertNear(200 * (number(result, "U") - 0.012), loads[1], 1e-9);
        assertNear(2 / loads[1], number(result, "capacityRatio"), 1e-9);
        assertTrue(passes(result));
    }

    @Test
    void eachKindFailsInItsOwnWay() {
        String weak = BRITTLE + " U0=0.01 ks=200 Pmax=0.3";
        assertFalse(passes(calc("support-equilibrium", weak)));
        assertTrue(passes(calc("support-equilibrium", weak + " travel=0.009")));
        assertFalse(passes(calc("support-equilibrium", weak + " travel=0.008")));
        assertFalse(passes(calc("support-equilibrium", weak + " travel=0.009 Uallowed=0.018")));
        assertFalse(passes(calc("support-equilibrium", weak + " kind=yielding Pmax=0.05 S=16 gamma=0.025")));
        assertFalse(passes(calc("support-equilibrium", weak + " kind=yielding phi=0 sigmaRes=0")));
        assertAlike(
                calc("baklashov-kartozia", Tunnels.ROCK + " P=0.3"),
                calc("support-equilibrium", weak + " kind=constant"),
                1e-12,
                "r12",
                "U");
        Result touching = calc("support-equilibrium", BRITTLE + " U0=0.02 kind=constant Pmax=2");
        assertEquals("elastic-support", Results.option(touching, "state"));
        assertNear(0.02, number(touching, "U"), 1e-9);
    }

    /** Frictionless rock without residual strength flows at Pcr until the support takes all of that. */
    @Test
    void aLevelCurveStillLoadsTheSupport() {
        Result result = calc("support-equilibrium", BRITTLE + " phi=0 sigmaRes=0 U0=0.01 ks=1000 Pmax=15");
        assertNear(12, number(result, "P"), 1e-9);
        assertNear(0.022, number(result, "U"), 1e-6);
    }

    @Test
    void rockThatLoosenedBeforeContactMustBeCarriedWhole() {
        String late = BRITTLE + " S=16 gamma=0.025 U0=0.05 ks=200 Pmax=%s";
        Result strong = calc("support-equilibrium", late, 1);
        assertTrue(number(strong, "Pv") > number(strong, "Pmin"));
        assertFalse(passes(calc("support-equilibrium", late, (number(strong, "Pv") + number(strong, "Pmin")) / 2)));
    }

    @Test
    void theLightestRingPassesAndAThinnerOneDoesNot() {
        Random random = new Random(3);
        for (int attempt = 0; attempt < 6; attempt++) {
            String given = BRITTLE + " " + RADIUS_OF_2 + " U0=" + (0.006 + 0.01 * random.nextDouble()) + " Krequired="
                    + (1 + random.nextDouble());
            Result found = calc("lightest-ring", given + " Ec=25000 nuC=0.2 fc=30");
            assertTrue(passes(found));
            for (double less : new double[] {0, 0.01}) {
                Result ring = calc(
                        "support-ring",
                        RADIUS_OF_2 + " Ec=25000 nuC=0.2 fc=30 thickness=%s",
                        number(found, "thickness") - less);
                assertEquals(
                        less == 0,
                        passes(calc(
                                "support-equilibrium",
                                given + " ks=%s Pmax=%s",
                                number(ring, "ks"),
                                number(ring, "Pmax"))));
            }
        }
        Results.assertRefused(
                calc("lightest-ring", BRITTLE + " S=16 U0=0.02 Uallowed=0.01 Ec=25000 nuC=0.2 fc=30"),
                Status.NO_SOLUTION,
                "no-ring-passes");
    }

    @Test
    void theWindowOfInstallationEndsWhereAVerdictTurns() {
        String given = BRITTLE + " ks=200 Pmax=1 Uallowed=0.018";
        Result window = calc("latest-installation", given);
        assertNear(0.018, number(window, "U"), 1e-9);
        for (double shift : new double[] {-1e-6, 1e-6}) {
            assertEquals(
                    shift < 0,
                    passes(calc("support-equilibrium", given + " U0=%s", number(window, "U0latest") + shift)));
            assertEquals(
                    shift > 0,
                    passes(calc("support-equilibrium", given + " U0=%s", number(window, "U0earliest") + shift)));
        }
        assertTrue(calc("latest-installation", BRITTLE + " ks=200 Pmax=1")
                .value("U0latest")
                .isEmpty());
        Results.assertRefused(calc("latest-installation", given + " Pmax=0.1"), Status.NO_SOLUTION, "never-passes");
    }

    /** Vlachopoulos and Diederichs: u / umax = 1 − (1 − exp(−0.15 r) / 3) exp(−1.5 L / (R r)), with r = √7 here. */
    @Test
    void aDistanceBehindTheFaceGivesTheStart() {
        Result result = Tunnels.run(Tunnels.project(
                "width='4' stress='20'", RING.formatted("distance='3' gap='0.004'"), "baklashov-kartozia"));
        double zone = Math.sqrt(7);
        assertNear(
                0.0245 * (1 - (1 - Math.exp(-0.15 * zone) / 3) * Math.exp(-2.25 / zone)) + 0.002,
                Results.column(result, "supports", "U0")[0],
                1e-9);
        Results.assertRefused(
                Tunnels.run(Tunnels.project("width='4' stress='20'", RING.formatted("distance='3'"), "liberman")),
                Status.NO_SOLUTION,
                "no-profile");
    }

    @ParameterizedTest
    @CsvSource({"lightest-ring, distance='2'", "latest-installation, distance='1'", "latest-installation, gap='0.001'"})
    void anAdoptedDesignPasses(String method, String start) {
        Project project = Tunnels.project(
                "width='4' stress='20' allowedDisplacement='0.04' requiredFactor='1.5'",
                RING.formatted(start),
                method,
                "model=baklashov-kartozia");
        Analysis analysis = project.getAnalyses().get(0);
        project.getOpenings().get(0).getSupports().forEach(ring -> ((Ring) ring).setThickness(0.1));
        Result design = Slope.adopt(analysis);
        assertEquals(1, design.proposals().size());
        analysis.setMethod("tunnel.support-equilibrium");
        assertTrue(passes(Tunnels.run(project)));
        assertAlike(design, Tunnels.run(project), 1e-9, "P", "U");
    }
}
