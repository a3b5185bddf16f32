package org.scarp.tests.method.janbu;

import org.junit.jupiter.api.Test;
import org.scarp.api.result.Result;
import org.scarp.tests.Results;
import org.scarp.tests.odm.OdmCase;

class JanbuTest {
    @Test
    void reproducesTableV2OfTheOdm() {
        OdmCase printed = OdmCase.named("khosta-fos-force");
        Result result = printed.slope().run("lem.janbu");
        printed.assertValue("K", Results.number(result, "fos"));
        printed.assertForces(result);
    }

    @Test
    void agreesWithTheComputedCases() {
        OdmCase.COMPUTED.forEach(id -> OdmCase.named(id).assertComputed("force_Kf", "lem.janbu", "fos"));
    }
}
