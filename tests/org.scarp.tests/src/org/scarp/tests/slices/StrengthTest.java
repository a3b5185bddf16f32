package org.scarp.tests.slices;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scarp.api.geometry.Curve;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.api.section.Strength;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

/** Expected values are those of a rigid block, or of an equivalent Mohr-Coulomb soil. */
class StrengthTest {
    private static final double LENGTH = Math.hypot(30, 10);
    /** The block on the plane from (20, 0) to (50, 10) weighs 1000 kN/m. */
    private static final double DRIVE = 1000 * 10 / LENGTH;

    private static final double NORMAL = 1000 * 30 / LENGTH;

    @Test
    void cohesionGrowsBelowALevelOrBelowTheTopOfTheStratum() {
        Slope belowLevel = block().madeOf("material", "gamma='20' c='5' phi='0' cRate='2' cDatum='10'");
        assertEquals((5 + 2 * 5) * LENGTH / DRIVE, belowLevel.factor("lem.janbu"), 1e-8);
        Slope belowTop = block().madeOf("material", "gamma='20' c='5' phi='0' cRate='2'");
        assertEquals((5 + 2 * 50.0 / 30) * LENGTH / DRIVE, belowTop.factor("lem.janbu"), 1e-8);
    }

    @Test
    void straightEnvelopesEqualMohrCoulomb() {
        double tan = Math.tan(Math.toRadians(25));
        for (String method : Slope.SLICE_METHODS) {
            double expected = circle(Slope.simple(0, 25)).factor(method);
            assertEquals(
                    expected,
                    circle(Slope.simple(0, 0))
                            .madeOf("powerMaterial", "gamma='20' b='1' a='" + tan + "'")
                            .factor(method),
                    1e-7,
                    method);
            assertEquals(
                    expected,
                    circle(Slope.simple(0, 0))
                            .madeOf("tabulatedMaterial", "gamma='20' sigma='0 1000' tau='0 " + 1000 * tan + "'")
                            .factor(method),
                    1e-7,
                    method);
        }
    }

    @Test
    void eachSliceEndsOnATabulatedEnvelopeWhichIsNeverExtrapolated() {
        Result result = circle(Slope.simple(0, 0))
                .madeOf("tabulatedMaterial", "gamma='20' sigma='0 30 80' tau='5 30 45'")
                .run("lem.spencer");
        Curve envelope = new Curve(
                List.of(new Point(-1e3, 5), new Point(0, 5), new Point(30, 30), new Point(80, 45), new Point(1e4, 45)));
        assertOnEnvelope(result, envelope::at);
        Results.finding(result, "beyond-envelope");
    }

    /** The envelope is found here on its own, as the highest of the Mohr circles that satisfy the criterion. */
    @Test
    void eachSliceEndsOnTheHoekBrownEnvelope() {
        Result result = circle(Slope.simple(0, 0))
                .madeOf("hoekBrownMaterial", "gamma='25' sigmaCi='3000' gsi='25' mi='8' disturbance='0.5'")
                .run("lem.bishop");
        Strength.HoekBrown rock = Strength.HoekBrown.of(3000, 25, 8, 0.5);
        double tensile = -rock.s() * 3000 / rock.mb();
        assertOnEnvelope(
                result,
                sigma -> IntStream.rangeClosed(0, 20_000)
                        .mapToDouble(i -> tensile + (sigma - tensile) * i / 20_000)
                        .map(minor -> (sigma - minor)
                                * (minor
                                        + 3000 * Math.pow(Math.max(0, rock.mb() * minor / 3000 + rock.s()), rock.a())
                                        - sigma))
                        .map(squared -> Math.sqrt(Math.max(0, squared)))
                        .max()
                        .orElseThrow());
    }

    /** For intact rock the criterion is the original one: mb = mi, s = 1, a = ½. */
    @Test
    void intactRockHasTheOriginalConstants() {
        assertEquals(new Strength.HoekBrown(1, 10, 1, 0.5), Strength.HoekBrown.of(1, 100, 10, 0));
    }

    @Test
    void anisotropyFollowsTheInclinationInTheSectionsAxes() {
        String bedded = "gamma='20' c='50' phi='40' angleFrom='15' angleTo='25' cAlong='2' phiAlong='20'";
        assertEquals(
                blockFactor(2, 20),
                block().madeOf("anisotropicMaterial", bedded).factor("lem.janbu"),
                1e-8);
        assertEquals(
                blockFactor(50, 40),
                block().transformed(-1, 0, 0)
                        .madeOf("anisotropicMaterial", bedded)
                        .factor("lem.janbu"),
                1e-8);
    }

    @Test
    void aContactGivesItsStrengthToALineAlongIt() {
        Slope along = block().with("weakContact", "c='1' phi='15'", 20, 0, 50, 10);
        assertEquals(blockFactor(1, 15), along.factor("lem.janbu"), 1e-8);
        Result beside = block().with("weakContact", "c='1' phi='15'", 20, -0.03, 50, 9.97)
                .run("lem.janbu");
        assertEquals(blockFactor(10, 25), Results.number(beside, "fos"), 1e-8);
        Results.finding(beside, "beside-contact");
    }

    @Test
    void impenetrableRockIsABaseThatACompositeFollows() {
        Supplier<Slope> cover = () -> new Slope().stratum(20, 10, 25, 0, 0, 20, 0, 40, 10, 70, 10, 70, -1, 0, -1);
        Supplier<Slope> onRock = () -> cover.get()
                .stratum(0, 0, 0, 0, -1, 70, -1, 70, -10, 0, -10)
                .madeOf("impenetrableMaterial", "gamma='25'");
        Results.assertRefused(onRock.get().circle(26, 22, 26).run("lem.spencer"), Status.INVALID_INPUT, "below-base");
        String composite = "xc='26' yc='22' radius='26' composite='true'";
        assertEquals(
                cover.get().with("slipCircle", composite).factor("lem.spencer"),
                onRock.get().with("slipCircle", composite).factor("lem.spencer"),
                1e-9);
    }

    @Test
    void noSurfaceCutsAnImpenetrableLens() {
        Slope slope = new Slope()
                .stratum(20, 10, 25, 0, 0, 20, 0, 20, -3, 22, -3, 22, 1, 40, 10, 70, 10, 70, -10, 0, -10)
                .stratum(0, 0, 0, 20, 0, 22, 1, 22, -3, 20, -3)
                .madeOf("impenetrableMaterial", "gamma='24'");
        Result searched = slope.run("lem.bishop");
        assertTrue(DoubleStream.of(Results.column(searched, "slices", "c")).allMatch(c -> c == 10));
        Results.assertRefused(slope.circle(26, 24, 26).run("lem.bishop"), Status.INVALID_INPUT, "cuts-impenetrable");
    }

    @Test
    void incompleteStrengthsAreRefused() {
        Results.assertRefused(
                block().madeOf("tabulatedMaterial", "gamma='20' sigma='10 20' tau='5 9'")
                        .run("lem.janbu"),
                Status.INVALID_INPUT,
                "bad-envelope");
        Results.assertRefused(
                block().madeOf("anisotropicMaterial", "gamma='20' c='5' phi='5' angleFrom='10'")
                        .run("lem.janbu"),
                Status.INVALID_INPUT,
                "bad-sectors");
        Results.assertRefused(
                block().madeOf("material", "gamma='20' c='5' phi='5' d='10'").run("lem.janbu"),
                Status.INVALID_INPUT,
                "needs");
    }

    private static void assertOnEnvelope(Result result, DoubleUnaryOperator envelope) {
        double[] lengths = Results.column(result, "slices", "l");
        double[] normals = Results.column(result, "forces", "NEffective");
        double[] strengths = Results.column(result, "forces", "S");
        IntStream.range(0, lengths.length)
                .forEach(i -> assertEquals(
                        envelope.applyAsDouble(normals[i] / lengths[i]),
                        strengths[i] / lengths[i],
                        0.02,
                        "slice " + i));
    }

    private static Slope block() {
        return Slope.simple(10, 25).line(20, 0, 50, 10);
    }

    private static Slope circle(Slope slope) {
        return slope.circle(26, 24, 26);
    }

    private static double blockFactor(double c, double phi) {
        return (c * LENGTH + NORMAL * Math.tan(Math.toRadians(phi))) / DRIVE;
    }
}
