package org.scarp.tests.method.spencer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.scarp.tests.Slope;
import org.scarp.tests.odm.OdmCase;

class SpencerTest {
    /** Fredlund and Krahn (1977), the homogeneous dry slope, converted from feet and pounds. */
    @Test
    void reproducesFredlundAndKrahn() {
        Slope slope = new Slope()
                .stratum(18.8505, 28.7282, 20, 42.672, 6.096, 18.288, 18.288, 0, 18.288, 0, 0, 54.864, 0, 54.864, 6.096)
                .circle(36.576, 27.432, 24.384);
        assertEquals(2.073, slope.factor("lem.spencer"), 0.012);
    }

    @Test
    void agreesWithTheComputedLongSlide() {
        OdmCase computed = OdmCase.named("computed-long-slide-two-tiers");
        computed.assertComputed("gle_K", "lem.spencer", "fos");
        computed.assertComputed("gle_lambda", "lem.spencer", "lambda");
    }
}
