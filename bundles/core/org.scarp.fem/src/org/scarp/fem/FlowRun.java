package org.scarp.fem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.NonNull;
import org.scarp.api.elements.Flow;
import org.scarp.api.elements.Meshing;
import org.scarp.api.geometry.Point;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Value;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.fem.flow.Aquifer;
import org.scarp.fem.flow.FlowField;
import org.scarp.fem.flow.FlowSolver;
import org.scarp.fem.flow.Gradients;
import org.scarp.fem.flow.Phreatic;
import org.scarp.fem.mesh.Triangles;

/** The seepage of a scenario, on a mesh that was refined for its discharge. */
public final class FlowRun implements Flow {

    final Refinement<@NonNull List<FlowField>> refinement;
    final FlowField last;

    /** @throws Refusal if data are missing, or the flow does not settle */
    public FlowRun(SectionSnapshot section, Meshing meshing, Progress progress) {
        Aquifer.check(section);
        refinement = new Refinement<>(MeshPlan.forFlow(section, meshing), meshing, new Seeping(section), progress);
        last = lastOf(refinement.solution());
    }

    /** What an engineer should know before trusting the flow, apart from how its mesh settled. */
    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        if (!last.aquifer.seepage.confined()) {
            findings.add(
                    last.band > 1
                            ? Finding.warning(Messages.WIDE_BAND, last.band)
                            : Finding.note(Messages.BAND, last.band));
            new Phreatic(last)
                    .trappedUnderGround()
                    .ifPresent(place -> findings.add(
                            Finding.warning(Messages.TRAPPED, place).at(place)));
        }
        last.sealedPlace()
                .ifPresent(place ->
                        findings.add(Finding.warning(Messages.SEALED, place).at(place)));
        return findings;
    }

    private static FlowField lastOf(List<FlowField> states) {
        return states.get(states.size() - 1);
    }

    private record Seeping(SectionSnapshot section) implements Refinement.Problem<@NonNull List<FlowField>> {
        @Override
        public List<FlowField> solve(Triangles mesh, Optional<@NonNull List<FlowField>> coarser, Progress progress) {
            return new FlowSolver(new Aquifer(section, mesh), progress).solve(coarser.map(states -> states.get(0)));
        }

        @Override
        public Value answer(List<FlowField> states) {
            return new Value(
                    "discharge",
                    "Q",
                    Messages.DISCHARGE,
                    new Amount(lastOf(states).discharge(), Unit.M2_PER_S));
        }

        @Override
        public double[] need(List<FlowField> states) {
            return lastOf(states).need();
        }

        /** A flow that has all but died out needs no finer mesh. */
        @Override
        public double resolution(List<FlowField> states) {
            return 1e-4
                    * states.stream().mapToDouble(FlowField::discharge).max().orElseThrow();
        }
    }

    Sketch sketch() {
        return new Sketch(
                "phreatic", Messages.PHREATIC, true, Overlays.lines(Sketch.Role.WATER, new Phreatic(last).lines()));
    }

    public int nodeCount() {
        return last.mesh.nodeCount();
    }

    @Override
    public double inflow() {
        return last.inflow();
    }

    @Override
    public double outflow() {
        return last.outflow();
    }

    @Override
    public double stored() {
        return last.stored;
    }

    @Override
    public Optional<Point> exitPoint() {
        return last.exitPoint();
    }

    @Override
    public OptionalDouble head(Point point) {
        return last.head(point.x(), point.y());
    }

    @Override
    public OptionalDouble phreaticLevel(double x) {
        return new Phreatic(last).level(x);
    }

    @Override
    public Optional<Gradient> exitGradient(double length) {
        return new Gradients(last, length).exit();
    }

    @Override
    public List<ContactGradients> contactGradients(double length) {
        return new Gradients(last, length).contacts();
    }
}
