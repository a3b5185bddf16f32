package org.scarp.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Status;
import org.scarp.api.result.Table;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Text;
import org.scarp.api.value.UnitSystem;
import org.scarp.drawing.Extras;
import org.scarp.drawing.OpeningPicture;
import org.scarp.drawing.Picture;
import org.scarp.drawing.PlotPicture;
import org.scarp.drawing.SectionPicture;
import org.scarp.engine.ProjectRun;
import org.scarp.engine.Run;
import org.scarp.model.Analysis;
import org.scarp.model.Element;
import org.scarp.model.Scenario;
import org.scarp.model.support.Scene;
import org.scarp.report.document.Block.Tone;

/** Writes the result of each analysis. A drawing or table that an earlier analysis has shown is referred to. */
final class AnalysisChapter {
    private final Composer composer;
    private final ProjectRun project;
    private final Map<Table, Integer> shownTables = new HashMap<>();
    private final Map<Drawing, Integer> shownDrawings = new HashMap<>();
    private final Map<Picture, Integer> shownPlots = new HashMap<>();

    private record Drawing(Element subject, List<Sketch> overlays) {}

    AnalysisChapter(Composer composer, ProjectRun project) {
        this.composer = composer;
        this.project = project;
    }

    void add(Analysis analysis, Text number) {
        Run run = project.of(analysis);
        Result result = run.result();
        composer.heading(2, Text.format("{0}. {1}", number, project.title(analysis)));
        run.method().ifPresent(method -> new MethodSheet(composer, analysis, run).add(method));
        if (result.status() == Status.OK) {
            composer.heading(3, Messages.RESULT);
            composer.sheet(result.values().stream()
                    .map(value -> List.<Text>of(value.label(), Cells.symbol(value.symbol()), value.datum()))
                    .toList());
        } else {
            composer.paragraph(Tone.UNMET, run.headline());
        }
        for (Verdict verdict : result.verdicts()) {
            composer.paragraph(
                    verdict.met() ? Tone.MET : Tone.UNMET, Text.format("{0}. {1}", verdict, verdict.source()));
        }
        // A table of places is the answer itself, and is read beside the drawing.
        addTables(result, table -> !table.places().isEmpty());
        result.findings().forEach(this::addFinding);
        if (composer.shows(Topic.DRAWINGS)) {
            addDrawings(analysis, result);
        }
        if (composer.shows(Topic.PLOTS)) {
            addPlots(result);
        }
        if (composer.shows(Topic.STEPS) && !result.steps().isEmpty()) {
            composer.heading(3, Messages.STEPS);
            composer.paragraph(
                    Tone.QUIET, UnitSystem.of(composer.locale) == UnitSystem.SI ? Text.EMPTY : Messages.STEPS_IN_SI);
            composer.steps(result.steps());
        }
        if (composer.shows(Topic.TABLES)) {
            addTables(result, table -> table.places().isEmpty());
        }
    }

    private void addFinding(Finding finding) {
        Tone tone =
                switch (finding.severity()) {
                    case ERROR -> Tone.ERROR;
                    case WARNING -> Tone.WARNING;
                    case NOTE -> Tone.NOTE;
                };
        if (tone != Tone.NOTE || composer.shows(Topic.NOTES)) {
            composer.paragraph(tone, Text.format("{0}. {1}", finding.severity(), finding.message()));
        }
    }

    private void addDrawings(Analysis analysis, Result result) {
        List<Sketch> overlays =
                result.sketches().stream().filter(Sketch::onSection).toList();
        if (!overlays.isEmpty() && analysis.getOpening() != null && analysis.getScenario() == null) {
            addOnce(
                    shownDrawings,
                    new Drawing(analysis.getOpening(), overlays),
                    overlays.get(0).title(),
                    () -> Figures.of(new OpeningPicture(analysis.getOpening(), overlays, false, composer.locale)));
        } else if (!overlays.isEmpty() && analysis.getScenario() != null) {
            Scenario scenario = analysis.getScenario();
            Scene.of(scenario)
                    .ifPresent(scene -> addOnce(
                            shownDrawings,
                            new Drawing(scenario, overlays),
                            overlays.get(0).title(),
                            () -> Figures.of(new SectionPicture(
                                    scene, List.of(), overlays, Extras.of(scenario), composer.locale))));
        }
        result.sketches().stream()
                .filter(sketch -> !sketch.onSection())
                .forEach(sketch -> composer.figure(sketch.title(), Figures.of(sketch, composer.locale)));
    }

    private void addPlots(Result result) {
        result.plots().forEach(plot -> addPlot(new PlotPicture(plot, composer.locale)));
        result.fields().forEach(field -> addPlot(new PlotPicture(field, composer.locale)));
        result.tornadoes().forEach(tornado -> composer.figure(tornado.title(), Figures.of(tornado, composer.locale)));
        for (Chart chart : result.charts()) {
            Figures.Sized figure = Figures.of(chart, composer.locale);
            addOnce(shownPlots, figure.picture(), chart.title(), () -> figure);
        }
    }

    /** Of many frames, the first, the middle and the last. */
    private void addPlot(PlotPicture picture) {
        int last = picture.plot().frames().size() - 1;
        IntStream.of(0, last / 2, last).distinct().forEach(frame -> {
            Figures.Sized figure = Figures.of(picture, frame, composer.locale);
            addOnce(shownPlots, figure.picture(), picture.title(frame), () -> figure);
        });
    }

    private <T> void addOnce(Map<T, Integer> shown, T content, Text title, Supplier<Figures.Sized> figure) {
        if (shown.containsKey(content)) {
            composer.paragraph(Tone.QUIET, Messages.SEE_FIGURE.with(title, shown.get(content)));
        } else {
            shown.put(content, composer.figure(title, figure.get()));
        }
    }

    private void addTables(Result result, Predicate<Table> wanted) {
        List<Text> references = new ArrayList<>();
        for (Table table : result.tables().stream().filter(wanted).toList()) {
            if (shownTables.containsKey(table)) {
                references.add(Messages.SEE_TABLE.with(table.title(), shownTables.get(table)));
            } else {
                shownTables.put(table, composer.table(table));
            }
        }
        composer.paragraph(Tone.QUIET, Text.join(" ", references));
    }
}
