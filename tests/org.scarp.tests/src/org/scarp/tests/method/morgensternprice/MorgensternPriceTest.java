package org.scarp.tests.method.morgensternprice;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.model.SlipLine;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;
import org.scarp.tests.odm.OdmCase;

class MorgensternPriceTest {
    private static final String ID = "lem.morgenstern-price";

    @Test
    void reproducesTableV4OfTheOdm() {
        OdmCase printed = OdmCase.named("khosta-fos-gle");
        Result result = printed.slope().run(ID);
        printed.assertValue("K", Results.number(result, "fos"));
        assertEquals(0.584, Results.number(result, "lambda"), 0.002);
        printed.assertForces(result);
    }

    @Test
    void agreesWithTheComputedCases() {
        for (String id : OdmCase.COMPUTED) {
            OdmCase computed = OdmCase.named(id);
            String function = "function=" + computed.json().get("function").getAsString();
            computed.assertComputed("gle_K", ID, "fos", function);
            computed.assertComputed("gle_lambda", ID, "lambda", function);
        }
    }

    @Test
    void doesNotDependOnTheRotationCentre() {
        Slope slope = Slope.khosta();
        Result printed = slope.run(ID);
        ((SlipLine) slope.surface()).setXc(20.0);
        ((SlipLine) slope.surface()).setYc(200.0);
        Result moved = slope.run(ID);
        assertEquals(Results.number(printed, "fos"), Results.number(moved, "fos"), 1e-8);
        assertEquals(Results.number(printed, "lambda"), Results.number(moved, "lambda"), 1e-7);
    }

    @Test
    void aTabulatedConstantIsSpencersMethodWithLambdaScaled() {
        Result spencer = Slope.khosta().run("lem.spencer");
        Result tabulated = Slope.khosta().run(ID, "function=tabulated", "F=0 0.5|1 0.5");
        assertEquals(Results.number(spencer, "fos"), Results.number(tabulated, "fos"), 1e-8);
        assertEquals(2 * Results.number(spencer, "lambda"), Results.number(tabulated, "lambda"), 1e-7);
    }

    @Test
    void refusesATableThatIsShortMissingOrUnused() {
        Results.assertRefused(
                Slope.khosta().run(ID, "function=tabulated", "F=0 1|0.9 1"), Status.INVALID_INPUT, "table-too-short");
        Results.assertRefused(Slope.khosta().run(ID, "function=tabulated"), Status.INVALID_INPUT, "missing-parameter");
        Results.assertRefused(Slope.khosta().run(ID, "F=0 1|1 1"), Status.INVALID_INPUT, "table-not-chosen");
    }

    @Test
    void saysSoWhenNoLambdaInTheRangeServes() {
        Results.assertRefused(Slope.khosta().run(ID, "lambdaMin=0", "lambdaMax=0.3"), Status.NO_SOLUTION, "no-lambda");
    }
}
