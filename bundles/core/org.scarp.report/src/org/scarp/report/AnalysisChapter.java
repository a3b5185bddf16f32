package org.scarp.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EReference;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Status;
import org.scarp.api.result.Table;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Datum;
import org.scarp.drawing.ChartPicture;
import org.scarp.drawing.Extras;
import org.scarp.drawing.Picture;
import org.scarp.drawing.PlotPicture;
import org.scarp.drawing.SectionPicture;
import org.scarp.drawing.SketchPicture;
import org.scarp.drawing.TornadoPicture;
import org.scarp.engine.ProjectRun;
import org.scarp.engine.Run;
import org.scarp.engine.input.ArgumentTexts;
import org.scarp.engine.registry.LoadedMethod;
import org.scarp.engine.registry.MethodEntry;
import org.scarp.engine.registry.MethodKind;
import org.scarp.model.Analysis;
import org.scarp.model.ScarpPackage;
import org.scarp.model.Scenario;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Labels;
import org.scarp.model.support.Scene;

/** Writes the result of each analysis. A drawing or table that an earlier analysis has shown is referred to. */
final class AnalysisChapter {
    private static final double CHART_HEIGHT = 360;

    private final Html html;
    private final ProjectRun project;
    private final Map<Table, Integer> shownTables = new HashMap<>();
    private final Map<Drawing, Integer> shownDrawings = new HashMap<>();
    private final Map<Picture, Integer> shownPlots = new HashMap<>();

    private record Drawing(Scenario scenario, List<Sketch> overlays) {}

    AnalysisChapter(Html html, ProjectRun project) {
        this.html = html;
        this.project = project;
    }

    static Text number(Analysis analysis, ProjectRun project) {
        return Text.of("3." + (project.project().getAnalyses().indexOf(analysis) + 1));
    }

    void add(Analysis analysis) {
        Run run = project.of(analysis);
        Result result = run.result();
        html.element("h3", Text.format("{0}. {1}", number(analysis, project), project.title(analysis)));
        run.method().ifPresent(method -> addMethod(analysis, run, method));
        if (result.status() == Status.OK) {
            html.element("h4", Messages.RESULT);
            html.sheet(result.values().stream()
                    .map(value -> List.of(value.label(), Text.of(value.symbol()), value.datum()))
                    .toList());
        } else {
            html.element("p", "verdict unmet", run.headline());
        }
        for (Verdict verdict : result.verdicts()) {
            html.element(
                    "p",
                    verdict.met() ? "verdict met" : "verdict unmet",
                    Text.format("{0}. {1}", verdict, verdict.source()));
        }
        for (Finding finding : result.findings()) {
            html.element(
                    "p",
                    "finding " + finding.severity().key(),
                    Text.format("{0}. {1}", finding.severity(), finding.message()));
        }
        addFigures(analysis, result);
        if (!result.steps().isEmpty()) {
            html.element("h4", Messages.STEPS);
            html.steps(result.steps());
        }
        addTables(result);
    }

    private void addMethod(Analysis analysis, Run run, LoadedMethod method) {
        MethodEntry entry = method.entry();
        List<List<Text>> rows = new ArrayList<>();
        rows.add(List.of(
                Labels.of(ScarpPackage.Literals.ANALYSIS__METHOD),
                Text.format("{0}. {1}", entry.name(), method.summary())));
        rows.add(List.of(Messages.PROVENANCE, method.provenance()));
        rows.add(List.of(
                Messages.IMPLEMENTATION, Text.format("{0}, {1} {2}", entry.id(), entry.bundle(), entry.version())));
        if (entry.kind().needsSection()) {
            // A section method that slices nothing has no surface to name.
            boolean sliced = entry.kind() == MethodKind.SLICE
                    || analysis.getSurface() != null
                    || run.result().value("slices").isPresent();
            for (EReference feature : sliced
                    ? List.of(ScarpPackage.Literals.ANALYSIS__SCENARIO, ScarpPackage.Literals.ANALYSIS__SURFACE)
                    : List.of(ScarpPackage.Literals.ANALYSIS__SCENARIO)) {
                rows.add(List.of(
                        Labels.of(feature),
                        analysis.eIsSet(feature) ? Labels.value(analysis, feature) : Labels.absent(feature)));
            }
        }
        if (run.result().status() != Status.INVALID_INPUT) {
            method.parameters()
                    .forEach(parameter -> ArgumentTexts.value(parameter, run.arguments())
                            .ifPresent(value -> rows.add(List.of(
                                    Text.format("{0} ({1})", parameter.label(), parameter.key()),
                                    named(parameter, value)))));
        }
        html.sheet(rows);
    }

    /** A soil goes by its name, not its id. */
    private Text named(Parameter<?> parameter, Datum value) {
        return Elements.byId(project.project(), value.in(Locale.ROOT))
                .filter(element -> parameter.domain().equals(new Domain.Link(Domain.Link.Target.SOIL)))
                .map(element -> Text.of(Labels.name(element)))
                .orElse(value);
    }

    private void addFigures(Analysis analysis, Result result) {
        List<Sketch> overlays =
                result.sketches().stream().filter(Sketch::onSection).toList();
        if (!overlays.isEmpty() && analysis.getScenario() != null) {
            Drawing drawing = new Drawing(analysis.getScenario(), overlays);
            Text title = overlays.get(0).title();
            if (shownDrawings.containsKey(drawing)) {
                html.element("p", "quiet", Messages.SEE_FIGURE.with(title, shownDrawings.get(drawing)));
            } else {
                Scene.of(drawing.scenario())
                        .ifPresent(scene -> shownDrawings.put(
                                drawing,
                                html.figure(
                                        title,
                                        new SectionPicture(
                                                        scene,
                                                        List.of(),
                                                        overlays,
                                                        Extras.of(drawing.scenario()),
                                                        html.locale)
                                                .draw(HtmlReport.FIGURE_WIDTH, HtmlReport.FIGURE_HEIGHT))));
            }
        }
        result.sketches().stream()
                .filter(sketch -> !sketch.onSection())
                .forEach(sketch -> html.figure(
                        sketch.title(),
                        SketchPicture.of(sketch, HtmlReport.FIGURE_WIDTH, HtmlReport.FIGURE_HEIGHT, html.locale)));
        result.plots().forEach(plot -> addPlot(new PlotPicture(plot, html.locale)));
        result.fields().forEach(field -> addPlot(new PlotPicture(field, html.locale)));
        result.tornadoes()
                .forEach(tornado -> html.figure(
                        tornado.title(),
                        TornadoPicture.of(
                                tornado, HtmlReport.FIGURE_WIDTH, 2 * HtmlReport.FIGURE_HEIGHT, html.locale)));
        result.charts()
                .forEach(chart -> html.figure(
                        chart.title(), ChartPicture.of(chart, HtmlReport.FIGURE_WIDTH, CHART_HEIGHT, html.locale)));
    }

    /** Of many frames, the first, the middle and the last. */
    private void addPlot(PlotPicture picture) {
        int last = picture.plot().frames().size() - 1;
        IntStream.of(0, last / 2, last)
                .distinct()
                .forEach(frame -> addOnce(
                        picture.title(frame), picture.draw(frame, HtmlReport.FIGURE_WIDTH, HtmlReport.FIGURE_HEIGHT)));
    }

    private void addOnce(Text title, Picture picture) {
        if (shownPlots.containsKey(picture)) {
            html.element("p", "quiet", Messages.SEE_FIGURE.with(title, shownPlots.get(picture)));
        } else {
            shownPlots.put(picture, html.figure(title, picture));
        }
    }

    private void addTables(Result result) {
        List<Text> references = new ArrayList<>();
        for (Table table : result.tables()) {
            if (shownTables.containsKey(table)) {
                references.add(Messages.SEE_TABLE.with(table.title(), shownTables.get(table)));
                continue;
            }
            List<List<Text>> rows = table.rows().stream()
                    .map(row -> row.stream().map(AnalysisChapter::withoutUnit).toList())
                    .toList();
            shownTables.put(
                    table,
                    html.table(
                            table.title(),
                            table.columns().stream()
                                    .map(AnalysisChapter::heading)
                                    .toList(),
                            rows));
            html.element(
                    "p",
                    "key",
                    Text.join(
                            "; ",
                            table.columns().stream()
                                    .filter(column -> !column.symbol().isEmpty())
                                    .map(column -> Text.format("{0}: {1}", column.symbol(), column.label()))
                                    .toList()));
        }
        html.element("p", "quiet", Text.join(" ", references));
    }

    private static Text withoutUnit(Datum cell) {
        return cell instanceof Amount amount ? amount::digits : cell;
    }

    private static Text heading(Table.Column column) {
        Text name = column.symbol().isEmpty() ? column.label() : Text.of(column.symbol());
        return Labels.withUnit(name, column.unit());
    }
}
