package org.scarp.tests.rockcut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.text.Numbers;
import org.scarp.tests.Results;

/** The single steps, against values worked out by hand from the guidelines' formulas and tables. */
class StepsTest {
    private static final String CURVE = " eGroup=20;0|40;0.02|90;0.12";

    @ParameterizedTest
    @CsvSource({
        "wet-dry-test, m0=400 sievings=3;20|6;100|10;300, Q, 75",
        "weathering-group, group=II, aMax, 0.057",
        "weathered-zone-depth, t=15 mCurve=0;0|10;1|20;1.4 r=0.8, m, 1.5",
        "weathered-zone-depth, t=20 group=III r=2, mMax, 5.5",
        "weathering-cycle-ratio, group=I test=10;5|30;15 mean=5;2.5|20;10|40;20, r, 1",
        "ravelling-intensity, alpha=65 r=2" + CURVE + ", e, 0.035",
        "ravelling-intensity, alpha=65 share2=0.25 eGroup2=0;0.01|90;0.01" + CURVE + ", e, 0.055",
        "strength-envelope-secant, envelope=0;100|1000;600, C, 100",
        "strength-envelope-secant, envelope=0;100|1000;600, rho, 26.565051",
        "intact-friction-table, rock=siltstone, rho, 31",
        "joint-friction-table, rock=limestone surface=uneven-smooth wet=false, rhoJ, 20",
        "joint-friction-table, rock=argillite, rhoJ, 11",
        "joint-cohesion-table, surface=uncompacted C=80, Cj, 40",
        "joint-cohesion-table, surface=igneous, Cj, 49.03325",
        "dynamic-probe, tests=5;2|10;2|15;2, R, 78453.2",
        "dynamic-probe, tests=5;2|10;2|15;2, cv, 0.5",
        "dynamic-probe, tests=10;2 correlation=0;0|1600kgf/cm2;4000, C, 2000",
        "layer-weighted-strength, beds=;1;24;30;500|;3;26;28;900 weakest=true, C, 500",
        "layer-weighted-strength, beds=;1;24;0;;1000|;3;26;28;900, C, 800",
        "block-size, spacings=0.1|0.2|0.2, l, 0.15",
        "mass-cohesion, C=1010 Cj=10 H=2.718281828459 l=1 aCurve=10;9|2010;29, Cm, 60",
        "unit-weight, P=480 W=200, gamma, 23.53596",
        "discounted-cost, variants=A;100;0;false|B;150;10|C;200;2 E=0.1 years=2 outlays=2;2;121, Z, 203.471074",
        "individual-design, group=IV H=20, nMin, 1.5"
    })
    void answers(String id, String inputs, String key, double expected) {
        assertEquals(expected, Results.number(Cuts.run(id, inputs), key), 1e-6 * expected);
    }

    @ParameterizedTest
    @CsvSource({
        "weathering-group, group=, no-group",
        "weathering-cycle-ratio, group=II test=4;5|8;10, no-mean",
        "weathering-cycle-ratio, group=III test=4;10|8;5, loss-falls",
        "weathered-zone-depth, t=20 group=V, no-depth",
        "weathered-zone-depth, t=30 mCurve=0;0|20;1, life-outside",
        "ravelling-with-talus, H=10 alpha=60 years=5, no-curve",
        "ravelling-intensity, alpha=15" + CURVE + ", angle-outside",
        "ravelling-with-clearing, H=2 alpha=60 years=20 eGroup=55;0.1|90;0.1, leaves-curve",
        "ravelling-with-clearing, H=0.1 alpha=60 years=100 e=2, worn-flat",
        "mass-cohesion, C=3000 Cj=30 H=22 l=0.1, no-coefficient",
        "mass-cohesion, C=3000 Cj=30 H=2 l=3 a=22, block-too-large",
        "typical-design, group=I H=10 favourable=true, bottom-lost",
        "wet-dry-test, m0=400 sievings=3;200|6;100, out-of-order",
        "strength-envelope-secant, envelope=0;100|100;150, no-crossing",
        "joint-friction-table, rock=clayey-sandstone, no-entry",
        "joint-cohesion-table, surface=slip-surfaces, lost-row",
        "discounted-cost, variants=A;100;0;false, none-stable"
    })
    void nothingIsGuessed(String id, String inputs, String reason) {
        Result result = Cuts.run(id, inputs);
        assertEquals(List.of(), result.values());
        Results.finding(result, reason);
    }

    @Test
    void aRateOnlySuggestsAGroup() {
        assertEquals("II", Results.option(Cuts.run("weathering-group", "rate=0.057"), "suggested"));
        assertEquals("slump", Results.option(Cuts.run("weathering-group", "rate=0.276"), "check"));
        assertTrue(Cuts.run("weathering-group", "rate=2").value("group").isEmpty());
    }

    /** The drawn rock has lost, and the drawn talus holds, just the debris of the table. */
    @Test
    void ravellingConservesVolume() {
        Random random = new Random(36);
        for (int i = 0; i < 20; i++) {
            double height = random.nextDouble(2, 20);
            double alpha = random.nextDouble(40, 90);
            String cut = "H=%s alpha=%s years=%s".formatted(height, alpha, random.nextInt(1, 200)) + CURVE;
            Result cleared = Cuts.run("ravelling-with-clearing", cut);
            double lost =
                    height * height * (1 / Cuts.tan(Results.number(cleared, "alphaEnd")) - 1 / Cuts.tan(alpha)) / 2;
            assertEquals(1.5 * lost, Results.number(cleared, "W"), 1e-6);
            Result left = Cuts.run("ravelling-with-talus", cut);
            List<Point> talus = ((Sketch.Area) left.sketches().get(0).shapes().get(1)).points();
            assertEquals(
                    Results.number(left, "W"),
                    Cuts.area(talus.stream()
                            .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                            .toArray()),
                    1e-6);
            assertTrue(Results.number(left, "h") <= height);
        }
        Results.finding(Cuts.run("ravelling-with-talus", "H=2 alpha=60 years=50 e=1"), "buried");
    }

    /** Table 2. */
    @ParameterizedTest
    @CsvSource({
        "group=IV H=6, 1.5, shelf, 1",
        "group=V H=12, 1.5, depth, 0.6",
        "group=II H=6.1, 1.25, bottom, 3",
        "group=III H=16, 1.25, depth, 1.1",
        "group=I H=4 bottom=5 n=0.5, 0.5, bottom, 5"
    })
    void typicalDesigns(String cut, double ratio, String key, double size) {
        Result result = Cuts.run("typical-design", cut + " favourable=true");
        assertEquals(ratio, Results.number(result, "n"));
        assertEquals(size, Results.number(result, key));
        assertTrue(result.sketches().get(0).shapes().stream()
                .anyMatch(shape -> shape instanceof Sketch.Dimension dimension
                        && dimension.from().distanceTo(dimension.to()) - size < 1e-9
                        && dimension.text().in(Locale.ROOT).equals(Numbers.fixed(size, 2, Locale.ROOT) + " m")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"group=IV H=12.1 favourable=true", "group=II H=5", "group=I H=5 favourable=true water=true"})
    void otherCutsAreIndividual(String cut) {
        assertEquals("individual", Results.option(Cuts.run("typical-design", cut), "design"));
    }

    /** Clause 5.7. */
    @Test
    void optionsAndSurvey() {
        assertEquals(
                List.of("possible", "favoured", "favoured", "possible", "possible"),
                Cuts.keys(Cuts.run("individual-design", "group=II H=12 nHill=1 costly=true"), "options", "standing"));
        assertEquals(
                List.of("possible", "too-steep", "possible", "favoured", "possible"),
                Cuts.keys(Cuts.run("individual-design", "group=II H=7 alphaMax=42"), "options", "standing"));
        Result survey = Cuts.run("survey-scope", "scheme=XIII sigmaC=50MPa favourable=true");
        assertEquals(
                List.of("rock-types", "orientation", "wet-dry", "unit-weight", "paste"),
                Cuts.keys(survey, "survey", "item"));
        Results.finding(survey, "strong-rock");
    }

    /** Over one year with a constant e, Z = p H² cot α / 2 + q e H / ((1 + E) sin α); clearing is dearest when flat. */
    @Test
    void theCheapestAngle() {
        String cut = "H=10 alphaMax=63.5 priceCut=2 ";
        Result steady = Cuts.run("cheapest-angle", cut + "priceClear=30 years=1 eGroup=0;0.05|90;0.05");
        assertEquals(63.5, Results.number(steady, "alphaBest"));
        assertEquals(100 / Cuts.tan(63.5) + 15 / 1.08 / Cuts.sin(63.5), Results.number(steady, "Z"), 1e-9);
        // Dear clearing makes it pay to flatten the face to where ravelling starts.
        assertEquals(
                40,
                Results.number(
                        Cuts.run("cheapest-angle", cut + "priceClear=900 eGroup=20;0|40;0|90;0.2"), "alphaBest"));
    }
}
