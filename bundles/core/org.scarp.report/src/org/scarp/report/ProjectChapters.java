package org.scarp.report;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.framework.FrameworkUtil;
import org.scarp.api.result.Result;
import org.scarp.api.result.Severity;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Text;
import org.scarp.api.text.Translations;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.engine.Governing;
import org.scarp.engine.ProjectRun;
import org.scarp.engine.registry.LoadedMethod;
import org.scarp.model.Analysis;
import org.scarp.model.Project;
import org.scarp.model.ScarpPackage;
import org.scarp.model.support.Labels;
import org.scarp.report.document.Block;
import org.scarp.report.document.Block.Tone;
import org.scarp.report.document.Report;

/** Lays out the chapters of one project. */
public final class ProjectChapters {
    private final Composer composer;
    private final ProjectRun run;
    private final ReportSettings settings;
    /** The number of the chapter of analyses, to which the summary refers before it is written. */
    private final int analyses;

    private int chapter;

    private ProjectChapters(Composer composer, ProjectRun run, ReportSettings settings) {
        this.composer = composer;
        this.run = run;
        this.settings = settings;
        analyses = 1 + (composer.shows(Topic.SUMMARY) ? 1 : 0) + (composer.shows(Topic.INPUTS) ? 1 : 0);
    }

    /** One report of several projects, one after another. */
    public static Report compose(List<ProjectRun> projects, ReportSettings settings) {
        Composer composer = new Composer(settings);
        projects.forEach(run -> new ProjectChapters(composer, run, settings).add());
        Text title = Text.join(
                "; ", projects.stream().map(run -> title(run.project())).toList());
        return new Report(
                settings.locale(),
                title.in(settings.locale()),
                settings.text(ReportOption.FIRM),
                List.copyOf(composer.blocks()));
    }

    private void add() {
        Project project = run.project();
        if (composer.shows(Topic.TITLE)) {
            composer.blocks().add(titlePage());
        } else {
            composer.heading(0, title(project));
        }
        int start = composer.blocks().size();

        Narrative narrative = new Narrative(composer, run, this::number);
        if (composer.shows(Topic.SUMMARY)) {
            beginChapter(Messages.SUMMARY);
            addSummary();
            narrative.addOutcome();
            Governing.statements(narrative.scenarios()).forEach(composer::paragraph);
        }
        if (composer.shows(Topic.INPUTS)) {
            beginChapter(Messages.INPUTS);
            int before = composer.blocks().size();
            narrative.addSite();
            new InputChapter(composer).add(project);
            composer.paragraph(composer.blocks().size() == before ? Messages.INPUTS_WITH_ANALYSES : Text.EMPTY);
        }
        beginChapter(Messages.RESULTS);
        AnalysisChapter results = new AnalysisChapter(composer, run);
        project.getAnalyses().forEach(analysis -> results.add(analysis, number(analysis)));
        if (composer.shows(Topic.CONCLUSION)) {
            beginChapter(Messages.CONCLUSION);
            narrative.addConclusion();
        }
        if (composer.shows(Topic.VERSIONS)) {
            beginChapter(Messages.VERSIONS);
            addVersions();
        }
        if (composer.shows(Topic.CONTENTS)) {
            insertContents(start);
        }
    }

    private Text number(Analysis analysis) {
        return Text.of(analyses + "." + (run.project().getAnalyses().indexOf(analysis) + 1));
    }

    /** The first chapter, whichever it is, opens with the project's description. */
    private void beginChapter(Text title) {
        composer.heading(1, Text.format("{0}. {1}", ++chapter, title));
        if (chapter == 1) {
            composer.paragraph(Text.of(run.project().getDescription().strip()));
            composer.paragraph(Tone.QUIET, run.project().getSections().isEmpty() ? Text.EMPTY : Messages.PER_METRE);
        }
    }

    private Block.TitlePage titlePage() {
        Locale locale = composer.locale;
        Cells cells = new Cells(locale);
        return new Block.TitlePage(
                settings.text(ReportOption.FIRM),
                settings.logo(),
                Messages.TITLE.in(locale),
                run.project().getName().strip(),
                settings.text(ReportOption.CODE),
                Block.Grid.plain(
                        cells.row(List.of(Text.EMPTY, Messages.NAME, Messages.SIGNATURE, Messages.DATE)),
                        Stream.of(ReportOption.AUTHOR, ReportOption.CHECKER, ReportOption.APPROVER)
                                .map(role ->
                                        cells.row(List.of(role, Text.of(settings.text(role)), Text.EMPTY, Text.EMPTY)))
                                .toList()),
                Messages.MADE_BY
                        .with(
                                version(),
                                LocalDate.now()
                                        .format(DateTimeFormatter.ofPattern(
                                                Translations.isRussian(locale) ? "dd.MM.uuuu" : "uuuu-MM-dd")))
                        .in(locale));
    }

    private void insertContents(int start) {
        List<Block> blocks = composer.blocks();
        blocks.add(
                start,
                new Block.Contents(
                        Topic.CONTENTS.in(composer.locale),
                        blocks.subList(start, blocks.size()).stream()
                                .filter(block -> block instanceof Block.Heading heading && heading.level() <= 2)
                                .map(Block.Heading.class::cast)
                                .toList()));
    }

    private void addSummary() {
        List<List<Text>> rows = new ArrayList<>();
        for (Analysis analysis : run.project().getAnalyses()) {
            Result result = run.of(analysis).result();
            rows.add(List.of(
                    number(analysis),
                    run.title(analysis),
                    Labels.value(analysis, ScarpPackage.Literals.ANALYSIS__SCENARIO),
                    Cells.headline(run.of(analysis)),
                    brief(result.verdicts()),
                    new Amount(
                            result.findings().stream()
                                    .filter(finding -> finding.severity() == Severity.WARNING)
                                    .count(),
                            Unit.ONE)));
        }
        List<Text> headings = List.of(
                Messages.PART,
                Labels.of(ScarpPackage.Literals.ANALYSIS),
                Labels.of(ScarpPackage.Literals.SCENARIO),
                Messages.RESULT,
                Messages.VERDICT,
                Messages.WARNINGS);
        List<Integer> filled = IntStream.range(0, headings.size())
                .filter(column -> rows.isEmpty()
                        || rows.stream()
                                .anyMatch(row ->
                                        !row.get(column).in(composer.locale).isEmpty()))
                .boxed()
                .toList();
        composer.table(
                Messages.SUMMARY_TABLE,
                filled.stream().map(headings::get).toList(),
                rows.stream().map(row -> filled.stream().map(row::get).toList()).toList());
    }

    /** Of several verdicts, only those that are not met are named. */
    private static Text brief(List<Verdict> verdicts) {
        List<Verdict> unmet =
                verdicts.stream().filter(verdict -> !verdict.met()).toList();
        return verdicts.size() <= 1
                ? Text.join("", verdicts)
                : Messages.MET_COUNT.with(verdicts.size() - unmet.size(), verdicts.size(), Text.join("; ", unmet));
    }

    private void addVersions() {
        List<List<Text>> rows = new ArrayList<>();
        rows.add(List.of(Text.of("Scarp"), Text.EMPTY, Text.EMPTY, Text.of(version())));
        run.runs().values().stream()
                .flatMap(one -> one.method().stream())
                .map(LoadedMethod::entry)
                .distinct()
                .forEach(entry -> rows.add(
                        List.of(entry.name(), Text.of(entry.id()), Text.of(entry.bundle()), Text.of(entry.version()))));
        composer.table(
                Messages.VERSIONS_TABLE,
                List.of(Messages.COMPONENT, Messages.METHOD_ID, Messages.BUNDLE, Messages.VERSION),
                rows);
    }

    private static String version() {
        return FrameworkUtil.getBundle(ProjectChapters.class).getVersion().toString();
    }

    private static Text title(Project project) {
        return project.getName().isBlank() ? Messages.TITLE : Text.of(project.getName());
    }
}
