package org.scarp.tests.method.bishop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.api.result.Result;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;
import org.scarp.tests.odm.OdmCase;

class BishopTest {
    @Test
    void reproducesTableV3OfTheOdm() {
        OdmCase printed = OdmCase.named("khosta-fos-moment");
        Result result = printed.slope().run("lem.bishop");
        printed.assertValue("K", Results.number(result, "fos"));
        printed.assertForces(result);
    }

    @Test
    void agreesWithTheComputedCases() {
        OdmCase.COMPUTED.forEach(id -> OdmCase.named(id).assertComputed("moment_Km", "lem.bishop", "fos"));
    }

    /** Archimedes: under still water a slope is as stable as a dry one of buoyant weight. */
    @ParameterizedTest
    @ValueSource(doubles = {15, 50})
    void aSubmergedSlopeEqualsABuoyantOne(double level) {
        Slope wet = Slope.simple(10, 25).water(0, level, 70, level).circle(26, 24, 26);
        Slope dry = Slope.simple(10, 25).circle(26, 24, 26);
        dry.material().setGamma(20 - 9.81);
        // The two agree in the limit of thin slices, since the uplift on a base is taken at its middle.
        Stream.of(wet, dry).forEach(slope -> slope.surface().setSlices(1000));
        assertEquals(dry.factor("lem.bishop"), wet.factor("lem.bishop"), 1e-5);
    }
}
