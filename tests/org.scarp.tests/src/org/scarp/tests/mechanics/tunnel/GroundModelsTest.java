package org.scarp.tests.mechanics.tunnel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scarp.tests.Results.number;
import static org.scarp.tests.mechanics.tunnel.Tunnels.assertAlike;
import static org.scarp.tests.mechanics.tunnel.Tunnels.assertNear;
import static org.scarp.tests.mechanics.tunnel.Tunnels.calc;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.api.value.Datum;
import org.scarp.api.value.Option;
import org.scarp.tests.Results;

/** The limits between the closed-form models, and what statics demands of each. */
class GroundModelsTest {
    private static final int TRIES = 12;
    private static final List<String> CURVES = List.of(
            "fenner",
            "labasse",
            "liberman",
            "baklashov-kartozia",
            "softening-dilatancy",
            "softening-dilatancy-time",
            "litvinsky",
            "elastoplastic-reference",
            "spherical-cavity");

    /** Random rock that fails under its pressure. */
    private record Case(
            double q,
            double pressure,
            double phi,
            double peak,
            double residual,
            double shear,
            double drop,
            double beta) {
        static Stream<Case> some() {
            Random random = new Random(5);
            return Stream.generate(() -> {
                        double q = 5 + 35 * random.nextDouble();
                        double peak = q * (0.3 + 0.7 * random.nextDouble());
                        return new Case(
                                q,
                                q * (0.005 + 0.05 * random.nextDouble()),
                                15 + 30 * random.nextDouble(),
                                peak,
                                peak * (0.1 + 0.5 * random.nextDouble()),
                                1000 + 9000 * random.nextDouble(),
                                500 + 20_000 * random.nextDouble(),
                                1 + 4 * random.nextDouble());
                    })
                    .limit(TRIES);
        }

        double sine() {
            return Math.sin(Math.toRadians(phi));
        }

        /** A model through the method that takes any, under a support of constant resistance. */
        Result by(String model, String more, Object... values) {
            return calc(
                    "support-equilibrium", all(model) + " U0=0 kind=constant Pmax=" + pressure + " " + more, values);
        }

        Result by(String model) {
            return by(model, "psi=0");
        }

        String all(String model) {
            return ("model=%s q=%s phi=%s sigmaC=%s sigmaRes=%s G=%s M=%s beta=%s nu=0.3 psi=0 epsV=0.1"
                            + " sigmaInf=%s E0=%s EInf=%s M0=%s MInf=%s t=1 t0=1")
                    .formatted(
                            model,
                            q,
                            phi,
                            peak,
                            residual,
                            shear,
                            drop,
                            beta,
                            0.7 * peak,
                            2.6 * shear,
                            2 * shear,
                            drop,
                            drop / 2);
        }
    }

    static Stream<Case> cases() {
        return Case.some();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void eachModelHasTheSimplerOnesAsItsLimits(Case rock) {
        Result brittle = rock.by("baklashov-kartozia");
        assertAlike(rock.by("fenner"), rock.by("labasse", "c=0"), 1e-10, "r12", "U", "UAssociated");
        assertAlike(rock.by("fenner"), rock.by("liberman", "sigmaC=0"), 1e-10, "r12", "U");
        assertAlike(rock.by("fenner"), rock.by("litvinsky", "sigmaT=0"), 1e-10, "r12");
        assertAlike(rock.by("liberman"), rock.by("baklashov-kartozia", "sigmaRes=0"), 1e-10, "r12", "U");
        assertAlike(rock.by("labasse"), rock.by("baklashov-kartozia", "sigmaRes=%s", rock.peak), 1e-10, "r12", "U");
        assertAlike(rock.by("labasse"), rock.by("softening-dilatancy", "sigmaRes=%s", rock.peak), 1e-10, "r12", "U");
        assertAlike(brittle, rock.by("softening-dilatancy", "M=1e14"), 1e-7, "r12", "r23", "U");
        assertAlike(brittle, rock.by("elastoplastic-reference", "nu=0.5"), 1e-10, "r12", "U");
        assertAlike(rock.by("softening-dilatancy"), rock.by("softening-dilatancy-time", "t=0"), 1e-10, "r12", "U");
        assertAlike(
                rock.by("softening-dilatancy", "sigmaC=%s G=%s M=%s", 0.7 * rock.peak, rock.shear / 1.3, rock.drop / 2),
                rock.by("softening-dilatancy-time", "t=1000"),
                1e-10,
                "r12",
                "U");
        double softening = number(rock.by("softening-dilatancy"), "r12");
        assertTrue(number(rock.by("labasse"), "r12") < softening && softening < number(brittle, "r12"));
    }

    /** Kastner's radius and Duncan Fama's displacement, as Hoek's Practical Rock Engineering gives them. */
    @ParameterizedTest
    @MethodSource("cases")
    void idealPlasticityIsKastnersAndDuncanFamas(Case rock) {
        double k = (1 + rock.sine()) / (1 - rock.sine());
        double onset = (2 * rock.q - rock.peak) / (1 + k);
        double radius = Math.pow(
                2 * (rock.q * (k - 1) + rock.peak) / ((1 + k) * ((k - 1) * rock.pressure + rock.peak)), 1 / (k - 1));
        assertNear(radius, number(rock.by("labasse"), "r12"), 1e-10);
        assertNear(
                (1.4 * (rock.q - onset) * radius * radius - 0.4 * (rock.q - rock.pressure)) / (2 * rock.shear),
                number(rock.by("elastoplastic-reference", "sigmaRes=%s", rock.peak), "U"),
                1e-10);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void curvesAreContinuousAcrossRegimesAndNeverTurnBack(Case rock) {
        for (String model : CURVES) {
            Result curve = calc("ground-reaction-curve", rock.all(model));
            double[] moved = Results.column(curve, "curve", "U");
            assertTrue(
                    IntStream.range(1, moved.length).allMatch(i -> moved[i] >= moved[i - 1] && moved[i] <= 1), model);
            for (String kink : List.of("Pcr", "P23")) {
                if (curve.value(kink).isPresent() && number(curve, kink) > 0) {
                    double at = number(curve, kink);
                    Result sides = calc(
                            "ground-reaction-curve", rock.all(model) + " P=%s|%s", at * (1 + 1e-9), at * (1 - 1e-9));
                    List<Datum> regimes = sides.table("curve").orElseThrow().column("regime");
                    assertNotEquals(regimes.get(0), regimes.get(1), model);
                    for (String column : List.of("U", "r12")) {
                        double[] pair = Results.column(sides, "curve", column);
                        assertEquals(pair[0], pair[1], 1e-6 * pair[0] + 1e-10, model + " " + kink);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void smallAnglesTendToTheFrictionlessForms(Case rock) {
        String strong = "sigmaC=%s sigmaRes=%s sigmaInf=%s".formatted(rock.q, 0.7 * rock.q, 0.8 * rock.q);
        for (String model :
                List.of("labasse", "baklashov-kartozia", "spherical-cavity", "softening-dilatancy", "litvinsky")) {
            assertAlike(rock.by(model, strong + " phi=0"), rock.by(model, strong + " phi=1e-9"), 1e-8, "r12", "U");
        }
        assertAlike(
                rock.by("elastoplastic-reference", strong + " phi=1e-6 psi=1e-6"),
                rock.by("elastoplastic-reference", strong + " phi=1e-12"),
                1e-6,
                "U");
        assertNear(
                Math.exp((rock.q - rock.pressure) / rock.q - 0.5),
                number(rock.by("labasse", strong + " phi=0"), "r12"),
                1e-10);
    }

    /** dσr/dr = m (σθ − σr) / r by the trapezoid rule, from the pressure at the wall out to the elastic rock. */
    @ParameterizedTest
    @MethodSource("cases")
    void profilesAreInEquilibriumAndMeetTheWall(Case rock) {
        for (String model : CURVES) {
            Result result = rock.by(model, "Pmax=%s", 0.1 * rock.q);
            double[] r = Results.column(result, "profile", "r");
            double[] radial = Results.column(result, "profile", "sigmaR");
            double[] hoop = Results.column(result, "profile", "sigmaTheta");
            double[] moved = Results.column(result, "profile", "u");
            assertNear(1, r[0], 1e-12);
            assertNear(number(result, "U"), moved[0], 1e-9);
            double sum = number(result, "P");
            for (int i = 1; i < r.length; i++) {
                double mean = (hoop[i] - radial[i] + hoop[i - 1] - radial[i - 1]) / 2;
                sum += (model.equals("spherical-cavity") ? 2 : 1) * mean * Math.log(r[i] / r[i - 1]);
                assertEquals(radial[i], sum, 0.01 * rock.q, model);
                assertTrue(moved[i] <= moved[i - 1] + 1e-12, model);
            }
        }
    }

    @Test
    void rockWithoutStrengthOrWithOverflowHasNoEquilibrium() {
        for (Result result : List.of(
                calc("fenner", "q=20 P=5 phi=0 G=2000"),
                calc("fenner", "q=20 P=1e-9 phi=0.01 G=2000"),
                calc("liberman", "q=20 P=0 phi=30 sigmaC=16 G=2000"),
                calc("softening-dilatancy", Tunnels.ROCK + " sigmaRes=0 phi=0 M=3000 beta=3 P=0"))) {
            assertEquals("unbounded", Results.option(result, "regime"));
            assertTrue(result.value("r12").isEmpty() && result.value("U").isEmpty());
            Results.finding(result, "no-equilibrium");
        }
    }

    @Test
    void doubtfulAnswersAreFlaggedAndContradictionsRefused() {
        Result far = calc("fenner", "q=20 P=0.01 phi=30 G=2000 S=16 H=50 category=II");
        Stream.of("large-strain", "closes", "reaches-surface", "category-stable", "rough")
                .forEach(key -> Results.finding(far, key));
        assertTrue(number(far, "ULarge") < 1);
        Results.finding(calc("litvinsky", "q=20 P=1 phi=0 sigmaT=16"), "no-loosening");
        Results.finding(calc("support-model-choice", "category=V q=5 sigmaC=16"), "category-unstable");
        assertEquals("rock-falls", Results.option(calc("support-model-choice", "category=III"), "basis"));
        for (String wrong : List.of("P=21", "P=1 sigmaRes=17")) {
            Results.assertRefused(
                    calc("baklashov-kartozia", Tunnels.ROCK + " " + wrong), Status.INVALID_INPUT, "exceeds");
        }
        Results.assertRefused(calc("fenner", "q=20 phi=30 G=2000"), Status.INVALID_INPUT, "missing-parameter");
        Results.assertRefused(calc("roof-load", "gamma=25 S=16 r23=2"), Status.INVALID_INPUT, "bad-value");
    }

    @Test
    void theComparisonRepeatsEachModelAndNamesThoseThatLackInputs() {
        Case rock = Case.some().findFirst().orElseThrow();
        Result all = calc("compare-models", rock.all("fenner") + " S=16 gamma=0.025 P=" + rock.pressure);
        List<String> models = all.table("models").orElseThrow().column("model").stream()
                .map(cell -> ((Option) cell).key())
                .toList();
        assertEquals(11, models.size());
        for (String model : CURVES) {
            Result own = rock.by(model, "S=16 gamma=0.025");
            for (String key : List.of("r12", "U", "Pv", "Pmin")) {
                double cell = Results.column(all, "models", key)[models.indexOf(model)];
                assertEquals(
                        own.value(key).isPresent() ? number(own, key) : Double.NaN, cell, 1e-10, model + " " + key);
            }
        }
        Results.assertMentions(
                Results.messages(calc("compare-models", Tunnels.ROCK + " P=1").findings()),
                "Softening and dilatancy is left out");
    }

    /** The generic test of random inputs seldom finds values that fit together. */
    @Test
    void extremeValuesThatFitTogetherNeverBreakAMethod() {
        Random random = new Random(11);
        Function<double[], Double> pick = values -> values[random.nextInt(values.length)];
        for (int attempt = 0; attempt < 2 * TRIES; attempt++) {
            double q = pick.apply(new double[] {1e-3, 1, 20, 1e4});
            double peak = Math.min(1e4, q * pick.apply(new double[] {0, 1e-9, 0.5, 2, 3}));
            Case rock = new Case(
                    q,
                    Math.max(1e-9, q * pick.apply(new double[] {0, 1e-6, 0.1, 1})),
                    pick.apply(new double[] {0, 1e-9, 1, 20, 45, 89.999}),
                    peak,
                    peak * pick.apply(new double[] {0, 1e-9, 0.7}),
                    pick.apply(new double[] {0.01, 2000, 1e12}),
                    pick.apply(new double[] {0.01, 3000, 1e15}),
                    pick.apply(new double[] {1, 3, 100}));
            String inputs = rock.all(CURVES.get(random.nextInt(CURVES.size()))) + " S=16 gamma=0.025";
            String support = " ks=" + pick.apply(new double[] {1e-6, 200, 1e15}) + " Pmax=" + rock.pressure;
            Map.of(
                            "support-equilibrium",
                            support + " U0=" + pick.apply(new double[] {0, 0.01, 0.9}),
                            "ground-reaction-curve",
                            "",
                            "min-support-pressure",
                            "",
                            "compare-models",
                            " P=" + rock.pressure,
                            "latest-installation",
                            support,
                            "lightest-ring",
                            " Ec=25000 nuC=0.2 fc=25 U0=0.01")
                    .forEach((method, more) -> {
                        Result result = calc(method, inputs + more);
                        assertNotEquals(
                                Status.FAILED,
                                result.status(),
                                () -> method + " " + inputs + more + Results.messages(result.findings()));
                    });
        }
    }
}
