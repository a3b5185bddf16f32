package org.scarp.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.osgi.framework.FrameworkUtil;
import org.scarp.api.result.Result;
import org.scarp.api.result.Severity;
import org.scarp.api.result.Status;
import org.scarp.api.text.Text;
import org.scarp.api.text.Translations;
import org.scarp.engine.Governing;
import org.scarp.engine.ProjectRun;
import org.scarp.engine.Run;
import org.scarp.model.Analysis;
import org.scarp.model.Project;
import org.scarp.model.ScarpPackage;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.Markup;
import org.scarp.model.file.UserFiles;
import org.scarp.model.support.Labels;

/** One self-contained HTML file: no script, and no reference to anything outside it. */
public final class HtmlReport {
    static final double FIGURE_WIDTH = 880;
    static final double FIGURE_HEIGHT = 560;

    private HtmlReport() {}

    /** Whether a report can be written under this file's extension. */
    public static boolean suits(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).matches("(?s).+\\.html?");
    }

    public static void write(List<ProjectRun> projects, Locale locale, Path file) throws FileProblem {
        UserFiles.write(file, render(projects, locale).getBytes(StandardCharsets.UTF_8));
    }

    public static String render(List<ProjectRun> projects, Locale locale) {
        Html html = new Html(locale);
        projects.forEach(run -> addProject(html, run));
        Text title = Text.join(
                "; ", projects.stream().map(run -> title(run.project())).toList());
        return String.join(
                "\n",
                "<!DOCTYPE html>",
                "<html lang=\"" + (Translations.isRussian(locale) ? "ru" : "en") + "\">",
                "<head><meta charset=\"utf-8\"/>",
                "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>",
                "<title>" + Markup.content(title.in(locale)) + "</title>",
                "<style>\n" + styleSheet() + "</style></head>",
                "<body>",
                html.body() + "</body></html>\n");
    }

    private static void addProject(Html html, ProjectRun run) {
        Project project = run.project();
        html.element("h1", title(project));
        html.element(
                "p",
                "quiet",
                Messages.MADE_BY.with(FrameworkUtil.getBundle(HtmlReport.class).getVersion(), LocalDate.now()));
        html.element("p", "description", Text.of(project.getDescription().strip()));
        html.element("h2", Text.format("1. {0}", Messages.SUMMARY));
        addSummary(html, run);
        Narrative narrative = new Narrative(html, run);
        Governing.statements(narrative.scenarios()).forEach(statement -> html.element("p", statement));
        html.element("h2", Text.format("2. {0}", Messages.INPUTS));
        narrative.addSite();
        new InputChapter(html).add(project);
        html.element("h2", Text.format("3. {0}", Messages.RESULTS));
        AnalysisChapter chapter = new AnalysisChapter(html, run);
        project.getAnalyses().forEach(chapter::add);
        narrative.addConclusion("4");
    }

    private static void addSummary(Html html, ProjectRun run) {
        List<Analysis> analyses = run.project().getAnalyses();
        List<List<Text>> rows = new ArrayList<>();
        for (Analysis analysis : analyses) {
            Result result = run.of(analysis).result();
            rows.add(List.of(
                    AnalysisChapter.number(analysis, run),
                    run.title(analysis),
                    Labels.value(analysis, ScarpPackage.Literals.ANALYSIS__SCENARIO),
                    run.of(analysis).headline(),
                    Text.join("; ", result.verdicts()),
                    Text.of(String.valueOf(result.findings().stream()
                            .filter(finding -> finding.severity() == Severity.WARNING)
                            .count()))));
        }
        html.table(
                Messages.SUMMARY_TABLE,
                List.of(
                        Messages.PART,
                        Labels.of(ScarpPackage.Literals.ANALYSIS),
                        Labels.of(ScarpPackage.Literals.SCENARIO),
                        Messages.RESULT,
                        Messages.VERDICT,
                        Messages.WARNINGS),
                rows);
        Collection<Run> runs = run.runs().values();
        long unanswered =
                runs.stream().filter(one -> one.result().status() != Status.OK).count();
        long checked =
                runs.stream().filter(one -> !one.result().verdicts().isEmpty()).count();
        long failed = runs.stream().filter(one -> !one.meetsRequirements()).count();
        if (failed > 0) {
            html.element("p", "verdict unmet", Messages.CONCLUSION_UNMET.with(failed, checked));
        }
        if (unanswered > 0) {
            html.element("p", "verdict unmet", Messages.CONCLUSION_UNANSWERED.with(unanswered, runs.size()));
        } else if (failed == 0) {
            html.element(
                    "p",
                    checked > 0 ? "verdict met" : "verdict",
                    checked > 0 ? Messages.CONCLUSION_MET : Messages.CONCLUSION_NONE);
        }
    }

    private static Text title(Project project) {
        return project.getName().isBlank() ? Messages.TITLE : Text.of(project.getName());
    }

    private static String styleSheet() {
        try (InputStream in = HtmlReport.class.getResourceAsStream("report.css")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
