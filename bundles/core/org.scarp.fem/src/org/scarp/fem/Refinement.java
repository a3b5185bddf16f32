package org.scarp.fem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNull;
import org.scarp.api.elements.Meshing;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Field;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Plot;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Table;
import org.scarp.api.result.Value;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Unit;
import org.scarp.fem.mesh.Mesher;
import org.scarp.fem.mesh.Sizes;
import org.scarp.fem.mesh.Triangles;

/** Solves on ever finer meshes until the answer settles, and keeps the history. */
final class Refinement<T extends @NonNull Object> {
    /** A triangle with an angle below this, in degrees, is worth a word. */
    private static final double SHARP = 10;

    private final List<Pass> passes = new ArrayList<>();
    private final Problem<T> problem;
    private final Meshing meshing;
    private final T solution;
    private final Triangles mesh;

    /** What is solved on each mesh. */
    interface Problem<S extends @NonNull Object> {
        /** @param coarser the solution on the mesh before */
        S solve(Triangles mesh, Optional<S> coarser, Progress progress);

        /** The number that should settle. */
        Value answer(S solution);

        /** By triangle, how much a finer mesh would help. */
        double[] need(S solution);

        /** The size below which no triangle is refined. */
        default double leastSize(S solution) {
            return 0;
        }

        /** A change of the answer that counts as none, however small the answer is. */
        double resolution(S solution);
    }

    private record Pass(int triangles, Value answer, double resolution) {
        Amount amount() {
            return (Amount) answer.datum();
        }
    }

    Refinement(MeshPlan plan, Meshing meshing, Problem<T> problem, Progress progress) {
        this.problem = problem;
        this.meshing = meshing;
        Sizes sizes = plan.sizes();
        Triangles current = Mesher.mesh(plan.linework(), sizes, plan.most(), progress.part(0, 0))
                .orElseThrow(() -> Refusal.invalidInput(Messages.TOO_INTRICATE, plan.most()));
        T latest = pass(current, Optional.empty(), progress);
        while (passes.size() <= meshing.refinements() && !isSettled()) {
            sizes = sizes.refined(current, problem.need(latest), problem.leastSize(latest));
            double done = share(passes.size());
            Optional<Triangles> finer = Mesher.mesh(plan.linework(), sizes, plan.most(), progress.part(done, done));
            if (finer.isEmpty()) {
                break;
            }
            current = finer.get();
            latest = pass(current, Optional.of(latest), progress);
        }
        solution = latest;
        mesh = current;
    }

    T solution() {
        return solution;
    }

    private T pass(Triangles triangles, Optional<T> coarser, Progress progress) {
        T solved = problem.solve(triangles, coarser, progress.part(share(passes.size()), share(passes.size() + 1)));
        passes.add(new Pass(triangles.count(), problem.answer(solved), problem.resolution(solved)));
        return solved;
    }

    private double share(int done) {
        return (double) done / (meshing.refinements() + 1);
    }

    private double change(int pass) {
        return passes.get(pass).amount().value() - passes.get(pass - 1).amount().value();
    }

    private boolean isSettled() {
        Pass last = passes.get(passes.size() - 1);
        return passes.size() > 1
                && Math.abs(change(passes.size() - 1))
                        <= Math.max(
                                meshing.tolerance() * Math.abs(last.amount().value()), last.resolution() * (1 + 1e-9));
    }

    /** What an engineer should know before trusting the answer. */
    private List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        Amount last = passes.get(passes.size() - 1).amount();
        if (passes.size() == 1) {
            findings.add(Finding.note(Messages.NOT_REFINED));
        } else if (!isSettled()) {
            findings.add(Finding.warning(
                    Messages.UNSETTLED, passes.get(passes.size() - 2).amount(), last));
        }
        int sharpest = IntStream.range(0, mesh.count())
                .boxed()
                .min(Comparator.comparingDouble(mesh::leastAngle))
                .orElseThrow();
        if (mesh.leastAngle(sharpest) < SHARP) {
            findings.add(Finding.note(
                            Messages.SHARP,
                            new Amount(mesh.leastAngle(sharpest), Unit.DEGREE, 1),
                            mesh.centre(sharpest))
                    .at(mesh.centre(sharpest)));
        }
        return findings;
    }

    /** @param shown the part of the last mesh that is there at the end */
    void describe(Result.Builder result, Triangles shown, List<Sketch.Shape> overlay) {
        findings().forEach(result::finding);
        Value answer = passes.get(0).answer();
        Unit unit = passes.get(0).amount().unit();
        result.table(Table.builder("refinement", Messages.HISTORY, passes.size())
                .ordinals("mesh", Messages.MESH)
                .numbers(
                        "elements",
                        "",
                        Messages.ELEMENTS,
                        Unit.ONE,
                        0,
                        row -> passes.get(row).triangles())
                .cells(
                        new Table.Column(answer.key(), answer.symbol(), answer.label(), unit),
                        row -> passes.get(row).amount())
                .cells(
                        new Table.Column("change", "", Messages.CHANGE, Unit.PERCENT),
                        row -> row == 0 || passes.get(row).amount().value() == 0
                                ? new Blank()
                                : new Amount(
                                        100
                                                * change(row)
                                                / passes.get(row).amount().value(),
                                        Unit.PERCENT,
                                        2))
                .build());
        Field sizes = new Field(
                "mesh", Messages.MESH_PLOT, Unit.METRE, shown.toMesh(), shown.averaged(side -> shown.size(side / 3)));
        result.plot(Plot.of(Plot.Style.MESH, sizes, overlay));
    }
}
