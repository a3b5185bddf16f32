package org.scarp.mechanics.vnimi.blocks;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Curve;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;

/**
 * Algebraic summation over vertical slices. With an envelope it is the shear-stress method, formula (5.9).
 *
 * @param envelope τ against σ; beyond its ends their values hold
 */
public record Summation(Optional<Curve> envelope) implements Solver {
    public static final Summation PLAIN = new Summation(Optional.empty());

    @Override
    public boolean upright() {
        return true;
    }

    @Override
    public double reserve(Prism prism, double factor) {
        double sum = 0;
        for (Slice slice : slices(prism)) {
            sum += slice.resisting() / factor - slice.driving();
        }
        return sum;
    }

    @Override
    public void explain(Prism prism, double factor, Result.Builder result) {
        new SliceSums(slices(prism)).explain(result);
        List<Slice> plain = Slice.of(prism);
        envelope.filter(curve -> IntStream.range(0, plain.size()).anyMatch(i -> !curve.covers(stress(prism, plain, i))))
                .ifPresent(curve -> result.finding(Finding.warning(Messages.BEYOND_ENVELOPE)));
    }

    /** On an envelope the whole strength of a base stands in the place of C l. */
    private List<Slice> slices(Prism prism) {
        List<Slice> plain = Slice.of(prism);
        return envelope.map(curve -> IntStream.range(0, plain.size())
                        .mapToObj(i -> {
                            Slice slice = plain.get(i);
                            double tau = curve.at(
                                    Math.max(curve.firstX(), Math.min(curve.lastX(), stress(prism, plain, i))));
                            return new Slice(
                                    slice.down(),
                                    slice.out(),
                                    slice.sin(),
                                    slice.cos(),
                                    0,
                                    tau * prism.blocks().get(i).base().length(),
                                    slice.water());
                        })
                        .toList())
                .orElse(plain);
    }

    private static double stress(Prism prism, List<Slice> slices, int index) {
        return slices.get(index).effective() / prism.blocks().get(index).base().length();
    }
}
