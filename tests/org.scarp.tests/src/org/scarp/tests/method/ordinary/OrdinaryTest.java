package org.scarp.tests.method.ordinary;

import org.junit.jupiter.api.Test;
import org.scarp.api.result.Result;
import org.scarp.tests.Results;
import org.scarp.tests.odm.OdmCase;

class OrdinaryTest {
    @Test
    void reproducesTableV1OfTheOdm() {
        OdmCase printed = OdmCase.named("khosta-fos-simplified");
        Result result = printed.slope().run("lem.ordinary");
        printed.assertValue("Km", Results.number(result, "fos"));
        printed.assertValue("Kf", Results.number(result, "Kf"));
        printed.assertForces(result);
    }

    @Test
    void agreesWithTheComputedCases() {
        OdmCase.COMPUTED.forEach(id -> OdmCase.named(id).assertComputed("simplified_Km", "lem.ordinary", "fos"));
    }
}
