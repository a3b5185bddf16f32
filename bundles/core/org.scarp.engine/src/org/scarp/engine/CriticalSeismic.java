package org.scarp.engine;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.slices.Unsolved;
import org.scarp.api.value.Amount;
import org.scarp.slices.Slicing;
import org.scarp.slices.Solving;
import org.scarp.slices.Surface;

/** Finds the horizontal seismic coefficient at which the factor is 1. A search is repeated for each coefficient. */
final class CriticalSeismic {
    private static final double[] BRACKETS = {0, 0.125, 0.25, 0.5, 1};
    private static final double TOLERANCE = 1e-5;
    /** A root that leaves the factor further from 1 than this is a jump between surfaces, not an answer. */
    private static final double FACTOR_TOLERANCE = 0.005;

    private static final int MOST_EVALUATIONS = 100;
    private static final double USUAL_EVALUATIONS = 10;

    private final SectionSnapshot section;
    private final Surface surface;
    private final Solving solving;
    private final Progress progress;
    private final Map<Double, Double> known = new HashMap<>();

    CriticalSeismic(SectionSnapshot section, Surface surface, Solving solving, Progress progress) {
        this.section = section;
        this.surface = surface;
        this.solving = solving;
        this.progress = progress;
    }

    /** The factor at the scenario's own coefficient stands whether or not this one is found. */
    void addTo(Result.Builder result) {
        try {
            result.value("khCritical", "μh,cr", Messages.CRITICAL_SEISMIC, Amount.factor(find()));
        } catch (Refusal e) {
            result.finding(
                    Finding.warning(Messages.NO_CRITICAL_SEISMIC, e.finding().message()));
        }
    }

    private double find() {
        if (excess(0) > 0) {
            throw Refusal.noSolution(Messages.FAILS_WITHOUT_EARTHQUAKE);
        }
        for (int i = 1; i < BRACKETS.length; i++) {
            if (excess(BRACKETS[i]) >= 0) {
                double root =
                        new BrentSolver(TOLERANCE).solve(MOST_EVALUATIONS, this::excess, BRACKETS[i - 1], BRACKETS[i]);
                if (Math.abs(excess(root)) > FACTOR_TOLERANCE) {
                    throw Refusal.noSolution(Messages.FACTOR_JUMPS, root);
                }
                return root;
            }
        }
        throw Refusal.noSolution(Messages.STANDS_AT_ONE);
    }

    /** 1 / K − 1, which is nearly linear in the coefficient. */
    private double excess(double kh) {
        double done = Math.min(1, known.size() / USUAL_EVALUATIONS);
        Progress part = progress.part(done, Math.min(1, done + 1 / USUAL_EVALUATIONS));
        return known.computeIfAbsent(kh, key -> {
            try {
                return 1
                                / Slicing.of(section.withSeismic(kh, section.kv()), surface, solving, part)
                                        .factor()
                        - 1;
            } catch (Refusal e) {
                if (e.finding().key().equals(Unsolved.NO_DRIVING_FORCE.key())) {
                    return -1.0;
                }
                throw e;
            }
        });
    }
}
