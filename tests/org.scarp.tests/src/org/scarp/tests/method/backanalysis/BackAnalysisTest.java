package org.scarp.tests.method.backanalysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.scarp.api.geometry.Point;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.model.Analysis;
import org.scarp.model.SlipLine;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;
import org.scarp.tests.odm.OdmCase;

class BackAnalysisTest {
    private static final String ID = "odm.back-analysis";
    // A wedge on the plane from (20, 0) to (50, 10), 50 m² at 20 kN/m³: K = (c L + W cos α tan φ) / (W sin α).
    private static final double LENGTH = Math.hypot(30, 10);
    private static final double DRIVING = 1000 * 10 / LENGTH;
    private static final double NORMAL = 1000 * 30 / LENGTH;

    private final Slope wedge = Slope.simple(12, 20).line(20, 0, 50, 10);

    @Test
    void fitsTheCohesionOrTheFrictionOfASlidingBlock() {
        Result clay = wedge.run(ID, bounds("rule=cohesion"));
        assertEquals((DRIVING - NORMAL * Math.tan(Math.toRadians(8))) / LENGTH, Results.number(clay, "c"), 0.001);
        assertEquals(8, Results.number(clay, "phi"));
        Result sand = wedge.run(ID, bounds("rule=friction", "state=stabilised"));
        assertEquals(
                Math.toDegrees(Math.atan((1.1 * DRIVING - 2 * LENGTH) / NORMAL)), Results.number(sand, "phi"), 0.001);
        assertEquals("phi", sand.values().get(0).key());
    }

    @Test
    void theProportionalRuleAndTheWholeCurveGiveTheTarget() {
        Result result = wedge.run(ID, bounds("rule=proportional", "test=unconsolidated"));
        assertEquals(
                (1 - Results.number(result, "c") / 12) / (1 - 0.24),
                (1 - Results.number(result, "phi") / 20) / (1 - 0.34),
                1e-3);
        List<Point> curve = result.charts().get(0).series().get(0).points();
        assertTrue(curve.size() > 8);
        curve.forEach(point ->
                assertEquals(1, (point.y() * LENGTH + NORMAL * Math.tan(Math.toRadians(point.x()))) / DRIVING, 2e-4));
    }

    @Test
    void aTargetOutsideTheBoundsGivesBothFactorsAndNoValue() {
        Finding reason = Results.assertRefused(
                wedge.run(ID, bounds("rule=cohesion", "K=2")), Status.NO_SOLUTION, "out-of-bounds");
        Results.assertMentions(reason.message().in(Locale.ENGLISH), "0.622", "1.622");
    }

    @Test
    void aSoilOffTheSurfaceOrOfAnotherModelIsNamed() {
        Slope layered = wedge.stratum(20, 5, 30, 0, -10, 70, -10, 70, -20, 0, -20);
        Results.assertRefused(
                layered.run(ID, "soil=material-2", "rule=cohesion", "cMin=1", "phiMin=5", "cFact=9", "phiFact=9"),
                Status.NO_SOLUTION,
                "no-effect");
        Results.assertRefused(
                layered.run(ID, "soil=nothing", "rule=cohesion", "cMin=1", "phiMin=5", "cFact=9", "phiFact=9"),
                Status.INVALID_INPUT,
                "no-such-element");
    }

    @Test
    void agreesWithTheComputedCaseAndAdoptsItsAnswer() {
        OdmCase computed = OdmCase.named("computed-layered-wet-seismic");
        for (String slicing : List.of("given_slices", "own_slices")) {
            Slope slope = computed.slope();
            if (slicing.equals("own_slices")) {
                ((SlipLine) slope.surface()).getBoundaries().clear();
            }
            Result result = Slope.adopt(slope.analysis(
                    ID,
                    "soil=clay",
                    "values=saturated",
                    "rule=cohesion",
                    "cMin=10",
                    "phiMin=12",
                    "cFact=24",
                    "phiFact=14"));
            assertEquals(
                    18.22,
                    Results.number(result, "c"),
                    computed.json()
                            .getAsJsonObject("tolerance")
                            .getAsJsonObject(slicing)
                            .get("back_analysis_value")
                            .getAsDouble());
            assertEquals(Results.number(result, "Kreached"), slope.factor("lem.morgenstern-price"));
        }
    }

    @Test
    void layersAreFittedOneAfterAnotherEachToItsOwnTarget() {
        Slope slope = new Slope()
                .stratum(20, 20, 20, 30, 5, 40, 10, 70, 10, 70, 5)
                .stratum(20, 30, 20, 0, 0, 20, 0, 30, 5, 70, 5, 70, -10, 0, -10)
                .line(31, 5.5, 45, 10);
        Analysis shallow = slope.analysis("lem.spencer");
        slope.analysis(ID, bounds("rule=cohesion", "method=lem.spencer"));
        slope.circle(25, 22, 24);
        Slope.adopt(slope.analysis(
                ID,
                "soil=material-2",
                "rule=cohesion",
                "cMin=1",
                "phiMin=10",
                "cFact=40",
                "phiFact=20",
                "K=1.2",
                "chained=true",
                "method=lem.spencer"));
        assertEquals(1, Slope.ENGINE.run(shallow, Progress.NONE).factor().orElseThrow(), 3e-4);
        assertEquals(1.2, slope.factor("lem.spencer"), 3e-4);
    }

    @Test
    void aSearchIsRepeatedForEveryStrength() {
        Slope slope = Slope.simple(12, 20);
        Slope.adopt(slope.analysis(ID, bounds("rule=proportional", "test=prepared", "method=lem.bishop")));
        assertEquals(1, slope.factor("lem.bishop"), 0.001);
    }

    /** ODM 218.2.006-2010, 7.7.2 and 7.7.3. */
    @Test
    void transitionCoefficientsApplyToTheAngle() {
        Result quick = Slope.calculate("odm.transition-coefficients", "cn=50", "phiN=20", "test=unconsolidated");
        assertEquals(12, Results.number(quick, "ct"), 1e-12);
        assertEquals(6.8, Results.number(quick, "phiT"), 1e-12);
        Slope.adopt(
                wedge.analysis("odm.transition-coefficients", "cn=50", "phiN=20", "test=prepared", "soil=material-1"));
        assertEquals(
                List.of(34.0, 15.8),
                List.of(wedge.material().getC(), wedge.material().getPhi()));
    }

    private static String[] bounds(String... more) {
        return Stream.concat(
                        Stream.of("soil=material-1", "cMin=2", "phiMin=8", "cFact=12", "phiFact=20"), Stream.of(more))
                .toArray(String[]::new);
    }
}
