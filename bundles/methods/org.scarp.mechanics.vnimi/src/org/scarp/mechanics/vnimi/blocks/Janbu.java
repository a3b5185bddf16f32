package org.scarp.mechanics.vnimi.blocks;

import java.util.List;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;

/**
 * Janbu's simplified method with his correction, which is not in the rules. It checks the force polygon, whose blocks
 * cannot turn: on a deep arc in weak ground they must shear through any strong cover, and so overrate the factor.
 */
public record Janbu() implements Solver {
    private static final Reference SOURCE = new Reference(Messages.JANBU, Text.EMPTY);

    /** A rising base with a smaller m locks. */
    private static final double LEAST_M = 0.2;

    /** The d / L at which the correction is greatest. */
    private static final double DEEPEST = 1 / 2.8;

    @Override
    public boolean upright() {
        return true;
    }

    @Override
    public double reserve(Prism prism, double factor) {
        double plain = factor / correction(prism);
        double sum = 0;
        for (Slice slice : Slice.of(prism)) {
            if (slice.sin() < 0 && m(slice, plain) < LEAST_M) {
                return Double.POSITIVE_INFINITY;
            }
            sum += resisting(slice, plain) / plain - driving(slice);
        }
        return sum;
    }

    @Override
    public void explain(Prism prism, double factor, Result.Builder result) {
        List<Slice> slices = Slice.of(prism);
        double correction = correction(prism);
        double plain = factor / correction;
        double resisting =
                slices.stream().mapToDouble(slice -> resisting(slice, plain)).sum();
        double driving = slices.stream().mapToDouble(Janbu::driving).sum();
        result.finding(Finding.note(Messages.JANBU_GOVERNS))
                .table(new SliceSums(slices)
                        .table(
                                slice -> (slice.down()
                                                - (slice.cohesion() - slice.water() * slice.tanPhi())
                                                        * slice.sin()
                                                        / plain)
                                        / m(slice, plain),
                                slice -> resisting(slice, plain),
                                Janbu::driving)
                        .build())
                .step(
                        Messages.CORRECTION,
                        "f0 = 1 + b (d/L − 1.4 (d/L)²)",
                        Substitution.of("1 + {0} · ({1} − {2} · {1}²)", soilCoefficient(prism), depthRatio(prism), 1.4),
                        Amount.factor(correction),
                        SOURCE)
                .step(
                        Messages.JANBU_FACTOR,
                        "n = f0 · ΣR / ΣT",
                        Substitution.of("{0} · {1} / {2}", correction, resisting, driving),
                        Amount.factor(correction * resisting / driving),
                        SOURCE);
    }

    private static double m(Slice slice, double plain) {
        return slice.cos() + slice.sin() * slice.tanPhi() / plain;
    }

    private static double resisting(Slice slice, double plain) {
        double effective = Math.max(0, slice.down() / slice.cos() - slice.water());
        return (slice.cohesion() + effective * slice.tanPhi()) / m(slice, plain);
    }

    private static double driving(Slice slice) {
        return slice.down() * slice.sin() / slice.cos() + slice.out();
    }

    private static double correction(Prism prism) {
        double ratio = depthRatio(prism);
        return 1 + soilCoefficient(prism) * (ratio - 1.4 * ratio * ratio);
    }

    private static double soilCoefficient(Prism prism) {
        boolean cohesive = false;
        boolean frictional = false;
        for (Prism.Block block : prism.blocks()) {
            cohesive |= block.base().cohesion() > 0;
            frictional |= block.base().tanPhi() > 0;
        }
        return !frictional ? 0.69 : !cohesive ? 0.31 : 0.5;
    }

    /** The depth of the surface under its chord, over the chord's length. */
    private static double depthRatio(Prism prism) {
        Point exit = prism.exit();
        Point head = prism.nodes().get(0);
        double run = head.x() - exit.x();
        double rise = head.y() - exit.y();
        double greatest = 0;
        for (Point node : prism.nodes()) {
            greatest = Math.max(greatest, (node.x() - exit.x()) * rise - (node.y() - exit.y()) * run);
        }
        return Math.min(DEEPEST, greatest / (run * run + rise * rise));
    }
}
