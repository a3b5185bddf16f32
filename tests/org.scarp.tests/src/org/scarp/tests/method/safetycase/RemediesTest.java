package org.scarp.tests.method.safetycase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scarp.tests.Results.number;

import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.api.result.Proposal;
import org.scarp.api.result.Result;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

/** A remedy, once adopted, must give sound geometry that meets the check. */
class RemediesTest {
    @ParameterizedTest
    @ValueSource(strings = {"seal=none", "seal=none junction=none hwDry=1 mDry=2.5"})
    void eitherDrainCuresTheSlopeWhicheverWayTheSectionFaces(String values) {
        Slope dam = Dams.quick(values);
        Slope mirrored = dam.transformed(-1, 3_400_000, 0);
        Result result = Dams.run(mirrored);
        assertEquals(number(Dams.run(dam), "fos"), number(result, "fos"), 0.02);
        assertTrue(Dams.thatAre("not-met", result).contains("downstream-slope"));
        assertEquals(2, result.proposals().size());
        for (Proposal proposal : result.proposals()) {
            Result after = Dams.run(Dams.with(mirrored, proposal));
            assertTrue(Dams.thatAre("met", after).contains("downstream-slope"));
            assertTrue(number(after, "fos") > number(result, "fos"));
        }
    }

    /**
     * Gravel carries the full head of 4 m under 2 m of clay, so I = 2, against Icr = 0.9 (20 / 9.81 − 1). The surcharge
     * is z γw (γn I − Icr) / γ = 1.38 m.
     */
    @Test
    void aClayCoverOverAnAquiferHeavesUntilItIsSurcharged() {
        String clay = "gamma='20' c='40' phi='20' kx='1e-9'";
        Slope dam = new Slope()
                .pervious("kx='1e-4'", 10, 0, 30, 5, 36, 5, 51, 0)
                .soil(clay, 0, 0, 65, 0, 65, -2, 0, -2)
                .pervious("kx='1e-3'", 0, -2, 65, -2, 65, -5, 0, -5)
                .with("headLine", "head='4'", 0, -5, 0, 0, 10, 0, 30, 5)
                .with("membrane", "", 10, -0.25, 10, 0, 30, 5)
                .with("headLine", "head='0'", 36, 5, 51, 0, 65, 0);
        String soils = dam.section.getStrata().stream()
                .map(stratum -> stratum.getMaterial().getId() + ";cohesive;0.4")
                .collect(Collectors.joining("|"));
        dam.analysis("cofferdam.safety-case", "a=0", "strengthReduction=false", "refinements=0", "soils=" + soils);
        Result result = Dams.run(dam);
        assertEquals(2, Dams.cell(result, "heave", "demand"), 0.02);
        assertEquals(0.9 * (20 / 9.81 - 1) / 1.1, Dams.cell(result, "heave", "capacity"), 0.005);
        assertTrue(Dams.thatAre("not-met", result).contains("heave")
                && Dams.place(result, "heave").x() > 50.9);
        Proposal surcharge = result.proposals().get(0);
        Results.assertMentions(surcharge.label().in(Locale.ENGLISH), "surcharge 1.4 m thick");
        assertTrue(Dams.thatAre("met", Dams.run(Dams.with(dam, surcharge))).contains("heave"));
    }

    @Test
    void aBermHoldsTheDryFaceOnAWeakFoundation() {
        Slope dam = Dams.quick("foundationPhi=10 foundationC=4");
        Result result = Dams.run(dam);
        assertTrue(Dams.thatAre("not-met", result).contains("dry-main"));
        Result after = Dams.run(Dams.with(dam, result.proposals().get(0)));
        assertTrue(Dams.cell(after, "dry-main", "capacity") >= 1.2);
    }
}
