package org.scarp.tests.method.seepage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scarp.tests.Results.assertRefused;
import static org.scarp.tests.Results.number;

import org.junit.jupiter.api.Test;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.model.SeepageKind;
import org.scarp.tests.Slope;

class TransientFlowTest {
    private static final String ID = "fe.seepage";

    /** A step of 2 m at the end of a confined strip: h = H erfc(x / 2√(k t / Ss)), and Q = k H / √(π k t / Ss). */
    @Test
    void aSuddenRiseSpreadsAlongAStrip() {
        Slope strip = new Slope()
                .pervious("kx='1e-5' specificStorage='0.001'", 0, 0, 60, 0, 60, 1, 0, 1)
                .with("headLine", "head='0' times='0' heads='2' openWater='false'", 0, 0, 0, 1);
        strip.scenario.setSeepage(SeepageKind.CONFINED);
        strip.scenario.setTime(1.0 / 24);
        Result result = strip.run(ID, "x=5", "y=0.5");
        assertEquals(1.111, number(result, "head"), 0.02 * 1.111);
        assertEquals(2e-5 / Math.sqrt(Math.PI * 36), number(result, "discharge"), 0.02 * 1.88e-6);
        assertEquals(0, number(result, "balanceError"), 0.1);
        assertEquals(11, result.plots().get(0).frames().size());
    }

    /**
     * A small fall beside a deep water table is the same diffusion, with k h / Sy for k / Ss (Boussinesq, linearised).
     */
    @Test
    void aSmallFallDrainsThePores() {
        Slope bank = new Slope()
                .pervious("kx='1e-4' ky='1e-2' specificStorage='0' specificYield='0.2'", 0, 0, 80, 0, 80, 6, 0, 6)
                .with("headLine", "head='5.25' times='0' heads='4.75'", 0, 0, 0, 6);
        bank.scenario.setTime(1.0);
        // erfc(10 / (2 √(1e-4 · 5 / 0.2 · 86400))) = erfc(0.3402) = 0.6304.
        assertEquals(5.25 - 0.5 * 0.6304, number(bank.run(ID, "x=10", "refinements=0"), "phreaticY"), 0.03);
    }

    @Test
    void aDrawdownLagsAndThenSettlesToTheSteadyFlow() {
        Slope dam = dam("head='10' times='1' heads='6'");
        dam.scenario.setTime(1.0);
        double early = number(dam.run(ID, "x=5", "refinements=0"), "phreaticY");
        dam.scenario.setTime(400.0);
        Result late = dam.run(ID, "x=5", "refinements=0");
        Result steady = dam("head='6'").run(ID, "x=5", "refinements=0");
        assertTrue(early > number(steady, "phreaticY") + 1);
        assertEquals(number(steady, "phreaticY"), number(late, "phreaticY"), 0.02);
        assertEquals(number(steady, "discharge"), number(late, "discharge"), 0.005 * number(steady, "discharge"));
    }

    @Test
    void storageAndLevelsAreChecked() {
        Slope dam = dam("head='10'");
        dam.scenario.setTime(1.0);
        dam.lastStratum().getMaterial().setSpecificYield(null);
        assertRefused(dam.run(ID), Status.INVALID_INPUT, "no-storage");
        assertRefused(dam("head='10' times='1 2' heads='6'").run(ID), Status.INVALID_INPUT, "bad-levels");
        assertRefused(dam("head='10' times='2 1' heads='6 5'").run(ID), Status.INVALID_INPUT, "bad-levels");
    }

    private static Slope dam(String reservoir) {
        return new Slope()
                .pervious("kx='1e-5' specificStorage='1e-4' specificYield='0.2'", 0, 0, 10, 0, 10, 10, 0, 10)
                .with("headLine", reservoir, 0, 0, 0, 10)
                .with("headLine", "head='2'", 10, 0, 10, 10);
    }
}
