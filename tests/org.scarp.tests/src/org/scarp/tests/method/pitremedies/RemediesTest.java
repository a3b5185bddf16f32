package org.scarp.tests.method.pitremedies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.scarp.tests.Calculation.calc;
import static org.scarp.tests.Calculation.cos;
import static org.scarp.tests.Calculation.sin;
import static org.scarp.tests.Calculation.tan;
import static org.scarp.tests.Results.number;
import static org.scarp.tests.Results.option;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scarp.api.result.Result;

class RemediesTest {
    /** With the buttress the resisting forces are n times the driving one. */
    @Test
    void aButtressGivesTheRequiredFactor() {
        double weight = number(calc("buttress", "n=1.3 f=0.6 P=5000 beta=25 L=40 Cj=10 phiJ=15"), "P0");
        double resisting = 5000 * cos(25) * tan(15) + 400;
        assertEquals(1.3, (resisting + 0.6 * weight) / (5000 * sin(25)), 1e-9);
        assertEquals(weight, number(calc("buttress", "n=1.3 f=0.6 T={} U={}", 5000 * sin(25), resisting), "P0"), 1e-6);
        assertEquals(0, number(calc("buttress", "n=1.3 f=0.6 T=100 U=200"), "P0"));
    }

    /** The face of the berm stands at the friction angle of its fill. */
    @Test
    void aFilterBermRestsAtItsFrictionAngle() {
        Result berm = calc("filter-berm", "hSeep=5 alpha=50 phi=32");
        assertEquals(tan(32), number(berm, "h") / (number(berm, "a") + 6 / tan(50)), 1e-9);
    }

    /** The rows of appendices 14 and 15. */
    @ParameterizedTest
    @CsvSource({
        "ground=little-jointed beta=30,piles",
        "ground=clay kf=0.001,electro-osmosis",
        "ground=loess kf=1,silicate",
        "ground=loam km=20,wells",
        "ground=loam km=5,drains"
    })
    void remediesFollowTheGround(String inputs, String remedy) {
        assertEquals(remedy, option(calc("remedy-selection", inputs), "remedy"));
    }
}
