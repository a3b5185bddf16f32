package org.scarp.tests.method.designbasis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.api.value.Flag;
import org.scarp.api.value.Option;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

/** Expected values are from ODM 218.2.006-2010: table 3, formula (48), 7.5.4, and the example in 8.1. */
class RequiredFactorTest {
    @ParameterizedTest
    @CsvSource({"I,1.35,1.15", "II,1.25,1.15", "III,1.20,1.10", "IV,1.15,1.10"})
    void followsTable3(String protectedClass, double basic, double special) {
        assertEquals(basic, required("protectedClass=" + protectedClass));
        assertEquals(special, required("protectedClass=" + protectedClass, "combination=special"));
    }

    @Test
    void appliesThePeriodAndTheWorkingConditions() {
        assertEquals(1.2, required());
        assertEquals(0.95 * 1.2 / 0.9, required("period=construction", "gammaC=0.9"), 1e-11);
    }

    @Test
    void raisesByOneClassAndAsksAboveClassOne() {
        assertEquals(1.25, required("raised=true"));
        assertEquals(1.45, required("protectedClass=I", "raised=true", "gammaN=1.45"));
        Results.assertRefused(run("protectedClass=I", "raised=true"), Status.INVALID_INPUT, "missing-parameter");
        Results.assertRefused(
                run("protectedClass=I", "raised=true", "gammaN=1.2"), Status.INVALID_INPUT, "gamma-n-low");
        Results.assertRefused(run("protectedClass=I", "raised=true", "gammaN=1.6"), Status.INVALID_INPUT, "bad-value");
        Results.assertRefused(run("gammaN=1.4"), Status.INVALID_INPUT, "gamma-n-unused");
    }

    @ParameterizedTest
    @CsvSource({"0.825,failing,false", "1.001,at-limit,false", "1.1999,stable,false", "1.2,stable,true"})
    void givesStateAndVerdict(String factor, String state, boolean passes) {
        Result result = run("K=" + factor);
        assertEquals(state, ((Option) result.value("state").orElseThrow()).key());
        assertEquals(new Flag(passes), result.value("passes").orElseThrow());
        assertEquals(passes, result.verdicts().get(0).met());
    }

    @Test
    void aFactorEqualToAComputedRequirementMeetsIt() {
        assertTrue(run("protectedClass=IV", "period=construction", "K=1.0925")
                .verdicts()
                .get(0)
                .met());
    }

    private static double required(String... inputs) {
        return Results.number(run(inputs), "Krequired");
    }

    private static Result run(String... inputs) {
        return new Slope().run("odm.required-safety-factor", inputs);
    }
}
