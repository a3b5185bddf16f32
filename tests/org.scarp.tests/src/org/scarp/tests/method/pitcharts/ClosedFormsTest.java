package org.scarp.tests.method.pitcharts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.scarp.tests.Calculation.calc;
import static org.scarp.tests.Calculation.cos;
import static org.scarp.tests.Calculation.sin;
import static org.scarp.tests.Calculation.tan;
import static org.scarp.tests.Results.assertRefused;
import static org.scarp.tests.Results.column;
import static org.scarp.tests.Results.number;
import static org.scarp.tests.Results.option;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;

class ClosedFormsTest {
    /** Rankine's depth, 2 c tan(45° + φ / 2) / γ, in one rock and under a cover. */
    @Test
    void theCrackIsRankines() {
        assertEquals(2 * 60 * tan(60) / 20, number(calc("tension-crack-depth", "C=60 phi=30 gamma=20"), "H90"), 1e-9);
        assertEquals(
                2 + (2 * 60 * tan(60) - 36) / 20,
                number(calc("tension-crack-depth", "C=60 phi=30 gamma=20 layers=2;18;40;20"), "H90"),
                1e-9);
        assertEquals(
                2 * 10 * tan(55) / 18,
                number(calc("tension-crack-depth", "C=60 phi=30 gamma=20 layers=2;18;10;20"), "H90"),
                1e-9);
    }

    /** The statics of a block on a plane, held by tension over its crack, with the worst crack found by trial. */
    @Test
    void aVerticalFaceIsTheWorstBlock() {
        Result undercut = calc("vertical-undercut-height", "beta=35 Cj=20 phiJ=15 C=300 phi=30 gamma=24 sigmaP=5");
        assertEquals(block(20, 15, 35, 5), number(undercut, "Hcrack"), 1e-3);
        assertEquals(
                block(80, 30, 60, 30),
                number(calc("vertical-slope-height", "C=80 phi=30 gamma=24 sigmaP=30"), "Hcrack"),
                1e-3);
        // The printed height is that at which the block behind a crack of h′ just slides.
        double crack = number(undercut, "hPrime");
        double width = (number(undercut, "H") - crack) / tan(35);
        double weight = 24 * width * (number(undercut, "H") + crack) / 2;
        assertEquals(
                weight * sin(35) - 5 * crack * cos(35),
                (weight * cos(35) + 5 * crack * sin(35)) * tan(15) + 20 * width / cos(35),
                1e-9);
        assertEquals(
                "rock-mass",
                option(calc("vertical-undercut-height", "beta=10 Cj=20 phiJ=15 C=80 phi=30 gamma=24"), "governs"));
    }

    /** On Mohr's circle the two planes that mobilise φ′ lie θ′ and θ from the slip lines of the rock. */
    @Test
    void kinksLieOnMohrsCircle() {
        Result result = calc("slip-kink-angles", "phi=30 phiJ=12");
        DoubleUnaryOperator obliquity = fromMajor -> sin(30) * sin(2 * fromMajor) / (1 - sin(30) * cos(2 * fromMajor));
        assertEquals(tan(12), obliquity.applyAsDouble(30 - number(result, "thetaPrime")), 1e-9);
        assertEquals(tan(12), obliquity.applyAsDouble(30 + number(result, "theta")), 1e-9);
    }

    /** Exact for a slope without cohesion, whose factor is tan φ / tan α. */
    @Test
    void theFactorFromAnAngle() {
        assertEquals(
                tan(36) / tan(28),
                number(calc("safety-factor-from-angle", "alpha=28 alpha1=30 n1={}", tan(36) / tan(30)), "n"),
                1e-9);
        assertRefused(
                calc("safety-factor-from-angle", "alpha=20 alpha1=30 n1=1.2"), Status.NO_SOLUTION, "angles-apart");
    }

    @Test
    void aRegeneratedChartAgreesWithItsScheme() {
        String rock = "C=90 phi=27 gamma=21 n=1.2 k=0.2 J=0.1 beta=4 Cj=15 phiJ=12";
        Result chart = calc("limit-chart", "scheme=gentle " + rock);
        int row = column(chart, "limits", "alpha").length / 2;
        double height = number(calc("gentle-bedding", rock + " alpha={}", column(chart, "limits", "alpha")[row]), "H");
        assertEquals(height, column(chart, "limits", "H")[row], 1e-3 * height);
        assertEquals(3, chart.charts().get(0).series().size());
    }

    @Test
    void muddledReadingsAreRefused() {
        assertRefused(
                calc("chart-interpolation", "k=0.3 readings=0.2;;;47|0.5;;;;38"), Status.INVALID_INPUT, "one-kind");
        assertRefused(
                calc("chart-interpolation", "k=0.3 readings=0.2;;;47|0.2;;;38"), Status.INVALID_INPUT, "read-twice");
    }

    private static double block(double c, double phi, double beta, double tensile) {
        return IntStream.range(1, 40_000)
                .mapToDouble(step -> {
                    double width = step / 4000.0;
                    double push = 24 * width * (sin(beta) - cos(beta) * tan(phi));
                    double pull = tensile * (cos(beta) + sin(beta) * tan(phi));
                    double rise = width * tan(beta);
                    double crack = (c * width / cos(beta) - push * rise / 2) / (push - pull);
                    return push > pull && crack >= 0 ? crack + rise : Double.POSITIVE_INFINITY;
                })
                .min()
                .orElseThrow();
    }
}
