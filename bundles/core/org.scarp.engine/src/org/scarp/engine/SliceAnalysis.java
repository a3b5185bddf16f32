package org.scarp.engine;

import java.util.Optional;
import org.scarp.api.input.Arguments;
import org.scarp.api.method.Progress;
import org.scarp.api.method.SectionContext;
import org.scarp.api.method.SectionMethod;
import org.scarp.api.method.SliceMethod;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.Support;
import org.scarp.api.slices.Odm;
import org.scarp.api.slices.SliceSolver;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.value.Amount;
import org.scarp.slices.Outcome;
import org.scarp.slices.Slicing;
import org.scarp.slices.SolutionCheck;
import org.scarp.slices.Surface;

/** What the platform does around a slice method or a section method: slicing, tables, drawing and verdict. */
final class SliceAnalysis implements SectionContext {
    private final SectionSnapshot section;
    private final Surface surface;
    private final Result.Builder result;
    private final Progress progress;
    private Optional<Slicing> slicing = Optional.empty();

    SliceAnalysis(SectionSnapshot section, Surface surface, Result.Builder result, Progress progress) {
        this.section = section;
        this.surface = surface;
        this.result = result;
        this.progress = progress;
    }

    void run(SliceMethod method, Arguments arguments) {
        SliceSolver solver = method.solver(arguments);
        SlicedMass mass = slice(solver);
        Outcome outcome = new Outcome();
        if (!outcome.solve(solver, mass)) {
            throw Refusal.noSolution(outcome.reason());
        }
        double factor = outcome.factor();
        result.value("fos", "K", Messages.FACTOR, Amount.factor(factor));
        SolutionCheck.describe(mass, solver.forces(mass), factor, result);
        solver.explain(mass, result);
        section.requiredFactor().ifPresent(required -> result.verdict(Odm.stability(factor, required)));
        for (Support support : section.supports()) {
            if ((support.x() - mass.foot(0).x())
                            * (support.x() - mass.foot(mass.count()).x())
                    <= 0) {
                result.finding(
                        Finding.note(Messages.STRUCTURE_IGNORED, support.name()).about(support.id()));
            }
        }
        slicing.orElseThrow().addValues(result);
    }

    void run(SectionMethod method, Arguments arguments) {
        method.analyse(this, arguments, result, progress);
        if (slicing.isPresent()) {
            slicing.get().addValues(result);
            if (surface.shape() instanceof Surface.Search) {
                result.finding(Finding.note(Messages.ON_CRITICAL_CIRCLE));
            }
        }
    }

    @Override
    public SectionSnapshot section() {
        return section;
    }

    @Override
    public SlicedMass slice(SliceSolver ranking) {
        if (slicing.isPresent()) {
            throw new IllegalStateException("An analysis is sliced once");
        }
        Slicing sliced = Slicing.of(section, surface, ranking, progress);
        slicing = Optional.of(sliced);
        sliced.describe(result);
        return sliced.mass();
    }
}
