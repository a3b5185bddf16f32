package org.scarp.fem;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Mesh;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Field;
import org.scarp.api.result.Plot;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Table;
import org.scarp.api.section.Seepage;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.api.value.Words;
import org.scarp.fem.flow.FlowField;
import org.scarp.fem.flow.FlowLines;
import org.scarp.fem.flow.Phreatic;
import org.scarp.fem.mesh.Triangles;

/** The plots, tables and findings of a seepage run. */
record FlowReport(FlowRun run, Result.Builder result) {
    private static final int FRAMES = 10;

    void add() {
        FlowField last = run.last;
        result.sketch(run.sketch());
        result.plot(new Plot(
                "head", last.time == 0 ? Messages.FLOW_NET : Messages.HEAD, Plot.Style.CONTOURS, frames(this::heads)));
        result.plot(new Plot("porePressure", Messages.PORE_PRESSURE, Plot.Style.CONTOURS, frames(this::pressures)));
        addVelocityAndGradient(last);
        run.refinement.describe(result, last.mesh, section(last));
        List<Seepage.Boundary> all = last.aquifer.seepage.boundaries();
        int[] open = IntStream.range(0, all.size())
                .filter(b -> !(all.get(b).condition() instanceof Seepage.Closed))
                .toArray();
        result.table(Table.builder("boundaries", Messages.BOUNDARIES, open.length)
                .cells(
                        new Table.Column("boundary", "", Messages.BOUNDARY, Unit.ONE),
                        row -> Words.of(all.get(open[row]).name()))
                .numbers(
                        "inflow",
                        "",
                        Messages.INFLOW,
                        Unit.M2_PER_DAY,
                        Amount.AUTOMATIC,
                        row -> perDay(last.inflow(open[row])))
                .build());
        if (last.time > 0) {
            result.chart(new Chart(
                    "flow-time",
                    Messages.FLOW_TIME,
                    new Chart.Axis(Messages.TIME, Unit.DAY),
                    new Chart.Axis(Messages.DISCHARGE, Unit.M2_PER_DAY),
                    List.of(
                            series("inflow", Messages.ENTERS, FlowField::inflow),
                            series("outflow", Messages.LEAVES, FlowField::outflow)),
                    List.of()));
        }
        run.findings().forEach(result::finding);
    }

    private static double perDay(double flow) {
        return Unit.M2_PER_S.convert(flow, Unit.M2_PER_DAY);
    }

    private Chart.Series series(String key, Text label, ToDoubleFunction<FlowField> flow) {
        return new Chart.Series(
                key,
                label,
                run.refinement.solution().stream()
                        .map(state ->
                                new Point(Unit.SECOND.convert(state.time, Unit.DAY), perDay(flow.applyAsDouble(state))))
                        .toList());
    }

    private List<Plot.Frame> frames(Function<FlowField, Plot.Frame> frame) {
        List<FlowField> states = run.refinement.solution();
        return IntStream.rangeClosed(0, FRAMES)
                .map(i -> i * (states.size() - 1) / FRAMES)
                .distinct()
                .mapToObj(states::get)
                .map(frame)
                .toList();
    }

    private Text caption(FlowField state) {
        return run.last.time == 0
                ? Text.EMPTY
                : Text.format("t = {0}", new Amount(Unit.SECOND.convert(state.time, Unit.DAY), Unit.DAY));
    }

    private Plot.Frame heads(FlowField state) {
        List<Sketch.Shape> flow =
                Overlays.lines(Sketch.Role.FLOW_LINE, run.last.time == 0 ? FlowLines.of(state) : List.of());
        return new Plot.Frame(
                caption(state), WetPart.heads(state, "head", Messages.HEAD), Overlays.join(flow, section(state)));
    }

    private Plot.Frame pressures(FlowField state) {
        double gamma = state.aquifer.seepage.gamma();
        Field heads = WetPart.heads(state, "head", Messages.HEAD);
        double[] pressures = IntStream.range(0, heads.mesh().nodes().size())
                .mapToDouble(node -> gamma
                        * Math.max(
                                0,
                                heads.at(node) - heads.mesh().nodes().get(node).y()))
                .toArray();
        return new Plot.Frame(
                caption(state),
                new Field("porePressure", Messages.PORE_PRESSURE, Unit.KPA, heads.mesh(), pressures),
                section(state));
    }

    private void addVelocityAndGradient(FlowField state) {
        int[] region = state.aquifer.region;
        Triangles mesh = state.mesh.split(side -> region[side / 3] != region[state.mesh.twin[side] / 3]);
        double[] alongX = mesh.averaged(side -> state.velocity(side / 3).x());
        double[] alongY = mesh.averaged(side -> state.velocity(side / 3).y());
        double[] gradients = mesh.averaged(side ->
                state.isWet(state.mesh.corner[side]) ? state.gradient(side / 3).distanceTo(new Point(0, 0)) : 0);
        Mesh shown = mesh.toMesh();
        result.plot(Plot.of(
                Plot.Style.CONTOURS,
                new Field(
                        "velocity",
                        Messages.VELOCITY,
                        Unit.M_PER_DAY,
                        shown,
                        Overlays.lengths(alongX, alongY, Unit.M_PER_S.convert(1, Unit.M_PER_DAY))),
                Overlays.join(section(state), Overlays.arrows(mesh, alongX, alongY))));
        result.plot(Plot.of(
                Plot.Style.CONTOURS,
                new Field("gradient", Messages.GRADIENT, Unit.ONE, shown, gradients),
                section(state)));
    }

    /** The strata, the cutoffs and drains, and the phreatic line. */
    private static List<Sketch.Shape> section(FlowField state) {
        List<List<Point>> built = state.aquifer.seepage.boundaries().stream()
                .filter(boundary -> boundary.condition() instanceof Seepage.Closed
                        || boundary.condition().equals(new Seepage.Outlet(true)))
                .map(Seepage.Boundary::line)
                .toList();
        return Overlays.join(
                Overlays.join(Overlays.strata(state.aquifer.section), Overlays.lines(Sketch.Role.STRUCTURE, built)),
                Overlays.lines(Sketch.Role.WATER, new Phreatic(state).lines()));
    }
}
