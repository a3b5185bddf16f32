package org.scarp.tests.method.seepagestrength;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scarp.tests.Results.assertRefused;
import static org.scarp.tests.Results.has;
import static org.scarp.tests.Results.number;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.tests.Slope;

/** The limits and warnings of the calculators. Their worked examples are in each bundle's verification.json. */
class CofferdamCalculatorsTest {
    private static Result calculate(String line) {
        String[] words = line.split(" ");
        return Slope.calculate("cofferdam." + words[0], Arrays.copyOfRange(words, 1, words.length));
    }

    @ParameterizedTest
    @CsvSource({
        "exit-heave rhoS=2.65 rhoD=2.65 Iexit=0.5,too-dense",
        "exit-heave rhoS=2.65 rhoD=1.5 n=0.4 Iexit=0.5,one-density",
        "exit-heave rhoS=1 n=0.4 Iexit=0.5,bad-value",
        "contact-erosion I=0.5 D0max=0.08 cohesive=false,not-for-sand",
        "contact-erosion I=0.5 D0max=18.225,too-coarse",
        "contact-erosion I=0.5 D0max=1 eta=10,pores-twice",
        "contact-erosion-noncohesive I=0.5 d3=0.1,no-pores",
        "crest-settlement H=16 t=1,bad-value",
        "settlement-allowance H=16 foundationThickness=9 designCrest=0,no-body-rule",
        "settlement-allowance H=6 foundationThickness=1.5 designCrest=0,no-foundation-rule",
        "settlement-allowance H=6 foundationThickness=5 designCrest=0 denseFoundation=false,no-foundation-rule",
        "foundation-settlement-time Sc=0.1 t=1,one-half-time"
    })
    void aFormulaIsNotUsedOutsideItsRange(String line, String reason) {
        assertRefused(calculate(line), Status.INVALID_INPUT, reason);
    }

    @ParameterizedTest
    @CsvSource({
        "exit-heave rhoS=1.7 n=0.5 Iexit=0.6,odd-density",
        "crest-settlement H=0.06 t=10,too-low",
        "settlement-allowance H=12 foundationThickness=5 designCrest=0,high",
        "stability-criterion structureClass=IV,recalled",
        "downstream-slope-seepage m=3.4 phi=31 gammaSat=17,light-soil",
        "cofferdam-layout-rules maxWaterLevel=1 crestLevel=2 mDry=2.5,dry-steep"
    })
    void aDoubtIsTold(String line, String finding) {
        assertTrue(has(calculate(line), finding));
    }

    @ParameterizedTest
    @CsvSource({
        // Formula (2) takes centimetres, whatever is typed.
        "contact-erosion I=0.5 D0max=0.008cm,Icr,14.093459",
        "pore-diameter eta=64 n=0.5 d17=1 chi=3,D0max,2.76",
        "stability-criterion structureClass=I combination=maximum-earthquake,Krequired,1.0625",
        "stability-criterion structureClass=I gammaN=1.1 combination=rare gammaLc=1,Krequired,1.1",
        "crest-settlement H=6 t=0,St,0",
        "crest-settlement H=6 t=1,timeFactor,0.5000736",
        "settlement-allowance H=20 foundationThickness=0 designCrest=50 bodySettlement=0.3,constructionCrest,50.3",
        // 0.197 · 4 m² / (1e-7 m²/s) is 0.2497 years.
        "foundation-settlement-time Sc=1 t=0.249702 cv=1e-7 d=2,St,0.5",
        "heave-surcharge z=1 I=0.5 Icr=0.9 gammaLoad=18,T,0"
    })
    void aValueFollowsFromItsFormula(String line, String key, double expected) {
        assertEquals(expected, number(calculate(line), key), 1e-5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cofferdam-layout-rules maxWaterLevel=105.2 crestLevel=105.7",
                "stability-criterion K=1.045 gammaN=1.1 gammaLc=0.95",
                "contact-erosion-noncohesive I=50 d3=0.7 D0=1"
            })
    void aValueOnItsLimitPasses(String line) {
        assertTrue(calculate(line).verdicts().get(0).met());
    }
}
