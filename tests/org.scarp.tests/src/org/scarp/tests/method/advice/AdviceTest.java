package org.scarp.tests.method.advice;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scarp.api.result.Result;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

/** Expected answers are those of ODM 218.2.006-2010: 7.6, 7.2, table 1 and 7.11. */
class AdviceTest {
    @ParameterizedTest
    @CsvSource({
        "alpha=20,limit-equilibrium",
        "alpha=45,limit-equilibrium",
        "alpha=50,finite-elements",
        "alpha=20 widthRatio=2,columns",
        "alpha=20 spatial=true thick=true,finite-elements",
        "alpha=20 crossesStructure=true localFactor=true,combined",
        "alpha=60 farBelowOne=true,limit-equilibrium"
    })
    void recommendsAMethod(String inputs, String expected) {
        assertEquals(
                expected, Results.option(Slope.calculate("odm.method-selection", inputs.split(" ")), "recommended"));
    }

    @ParameterizedTest
    @CsvSource({"investment,2", "design,7", "working,9"})
    void countsTheSections(String stage, double expected) {
        assertEquals(
                expected,
                Results.number(
                        Slope.calculate(
                                "odm.design-sections",
                                "stage=" + stage,
                                "slopeTypes=3",
                                "slides=5",
                                "largeSlides=2",
                                "structures=4"),
                        "sections"));
    }

    @Test
    void theSurveyGrowsWithTheStageAndSaysWhatIsLost() {
        Result working = Slope.calculate("odm.survey-scope", "stage=working", "category=highest");
        assertEquals("1:200", working.value("scale").orElseThrow().in(Locale.ENGLISH));
        assertEquals("many-tests", Results.option(working, "tests"));
        assertEquals("lost-share", Results.option(working, "depth"));
        assertEquals(
                "none",
                Results.option(Slope.calculate("odm.survey-scope", "stage=working", "category=lowest"), "across"));
    }

    /** Rankine's pressure is 18 · 5² / 6 = 75 kN/m. */
    @ParameterizedTest
    @CsvSource({"P=74,wall", "P=76,piles", "P=74 deep=true,piles", "P=900 capacity=400,tiers"})
    void choosesTheStructure(String inputs, String expected) {
        assertEquals(
                expected,
                Results.option(
                        Slope.calculate("odm.structure-selection", (inputs + " h=5 gamma=18 phi=30").split(" ")),
                        "recommended"));
    }
}
