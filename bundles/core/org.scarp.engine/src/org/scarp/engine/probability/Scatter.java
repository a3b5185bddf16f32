package org.scarp.engine.probability;

import java.util.Objects;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.scarp.api.input.Range;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Amount;
import org.scarp.engine.study.Variable;
import org.scarp.model.Distribution;
import org.scarp.model.RandomVariable;

/** The distribution of one number. Its mean and deviation are those before any truncation. */
final class Scatter {
    static final NormalDistribution STANDARD = new NormalDistribution(null, 0, 1);

    /** A draw beyond an open end of the possible values is set this share of the mean inside it. */
    private static final double INSIDE = 1e-6;

    private static final double TAIL = 1e-16;

    final RandomVariable source;
    final Variable variable;
    final double mean;
    private final boolean lognormal;
    private final double centre;
    private final double spread;
    private final double lowShare;
    private final double highShare;
    private final double least;
    private final double most;

    /** @throws Refusal that names the random variable */
    Scatter(RandomVariable source, Variable variable, double mean) {
        this.source = source;
        this.variable = variable;
        this.mean = mean;
        lognormal = source.getDistribution() == Distribution.LOGNORMAL;
        double min = Objects.requireNonNullElse(source.getMin(), Double.NEGATIVE_INFINITY);
        double max = Objects.requireNonNullElse(source.getMax(), Double.POSITIVE_INFINITY);
        if (!(source.getSd() > 0) || lognormal && mean <= 0 || min > mean || max < mean || min == max) {
            Messages reason = !(source.getSd() > 0)
                    ? Messages.NO_SCATTER
                    : lognormal && mean <= 0 ? Messages.NOT_POSITIVE : Messages.BAD_LIMITS;
            throw Refusal.invalidInput(Finding.error(reason, variable.label(), new Amount(mean, variable.unit()))
                    .about(source.getId()));
        }
        spread = lognormal ? Math.sqrt(Math.log1p(Math.pow(source.getSd() / mean, 2))) : source.getSd();
        centre = lognormal ? Math.log(mean) - spread * spread / 2 : mean;
        lowShare = shareBelow(min);
        highShare = shareBelow(max);
        Range range = variable.range();
        double margin = INSIDE * Math.max(Math.abs(mean), source.getSd());
        least = range.min() + (range.minIncluded() ? 0 : margin);
        most = range.max() - (range.maxIncluded() ? 0 : margin);
    }

    /** The value with a standard normal score. */
    double at(double score) {
        double kept = lowShare == 0 && highShare == 1
                ? score
                : score(lowShare + STANDARD.cumulativeProbability(score) * (highShare - lowShare));
        double value = centre + spread * kept;
        return Math.min(most, Math.max(least, lognormal ? Math.exp(value) : value));
    }

    /** The share of draws that are impossible, such as a negative cohesion, and are set to the limit. */
    double clampedShare() {
        return (Math.max(0, shareBelow(least) - lowShare) + Math.max(0, highShare - shareBelow(most)))
                / (highShare - lowShare);
    }

    static double score(double share) {
        return STANDARD.inverseCumulativeProbability(Math.min(1 - TAIL, Math.max(TAIL, share)));
    }

    private double shareBelow(double value) {
        return lognormal && value <= 0
                ? 0
                : STANDARD.cumulativeProbability(((lognormal ? Math.log(value) : value) - centre) / spread);
    }
}
