package org.scarp.tests.method.soilstatistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.model.RandomVariable;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

class SoilStatisticsTest {
    /** The example of Excel's documentation for SKEW and KURT. */
    @Test
    void givesTheUsualSampleEstimates() {
        Result result = Slope.calculate("odm.soil-statistics", "values=3|4|5|2|3|4|5|6|4|7");
        assertEquals(4.3, Results.number(result, "mean"), 1e-12);
        assertEquals(Math.sqrt(20.1 / 9), Results.number(result, "sd"), 1e-12);
        assertEquals(0.359543, Results.number(result, "skewness"), 1e-6);
        assertEquals(-0.1518, Results.number(result, "kurtosis"), 1e-4);
        assertEquals(List.of(), result.findings());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tests=A\t10\t20\nA\t14\t22\nB\t30\t\n",
                "tests=Испытания\r\n\r\nИГЭ\tСцепление, кПа\tφ, °\r\nA\t10,0\t20\r\n\t14\t22\r\n\r\nB\t30\r\n",
                "tests=element,c,phi\nA,\"10,0\",20\nA,14,22\nB,30,\nTotal,54,42",
                "tests=φ, град;ИГЭ;Сцепление с (кПа)\n20;A;10\n22;A;14\n;B;30",
                "tests=PHI, °;Element;C, kPa\n20;A;10\n22;a;14\n;B;0.03 MPa"
            })
    void aSpreadsheetsTableIsGroupedByElement(String table) {
        Result result = Slope.calculate("odm.soil-statistics", table);
        assertArrayEquals(new double[] {12, 30}, Results.column(result, "c", "mean"), 1e-12);
        assertArrayEquals(new double[] {Math.sqrt(8), Double.NaN}, Results.column(result, "c", "sd"), 1e-12);
        assertArrayEquals(new double[] {21}, Results.column(result, "phi", "mean"));
        assertTrue(Results.has(result, "too-few"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tests=element;c;phi;E\nA;10;20;15", "tests=element;c, kN;phi\nA;0.01;20"})
    void aHeadingOfAnotherColumnOrUnitIsRefused(String table) {
        Results.assertRefused(Slope.calculate("odm.soil-statistics", table), Status.INVALID_INPUT, "bad-value");
    }

    @Test
    void aMistypedFirstValueIsNoTitleAndAnOutlierIsKept() {
        Results.assertRefused(
                Slope.calculate("odm.soil-statistics", "values=1O|12|11"), Status.INVALID_INPUT, "bad-value");
        Result result = Slope.calculate("odm.soil-statistics", "values=Borehole 12|10|11|12|11|10|110");
        assertEquals(6, Results.number(result, "n"));
        assertTrue(Results.has(result, "outlier"));
    }

    /** ODM 218.2.006-2010, 7.7.4 to 7.7.6. */
    @Test
    void theLostScatterOfCohesionMustBeGiven() {
        Results.assertRefused(
                Slope.calculate("odm.strength-scatter", "ct=20", "phiT=10"), Status.INVALID_INPUT, "missing-parameter");
        Slope slope = Slope.simple(1, 1);
        Slope.adopt(slope.analysis("odm.strength-scatter", "ct=20", "phiT=10", "Vc=0.3", "soil=material-1"));
        assertEquals(
                List.of(6.0, 1.41),
                slope.project.getRandomVariables().stream()
                        .map(RandomVariable::getSd)
                        .toList());
        Result high = Slope.calculate("odm.high-water-reduction", "K=1.4", "Krequired=1.2");
        assertEquals(1.176, Results.number(high, "Khigh"), 1e-12);
        assertFalse(high.verdicts().get(0).met());
    }
}
