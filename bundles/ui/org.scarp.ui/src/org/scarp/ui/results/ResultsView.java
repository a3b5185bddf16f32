package org.scarp.ui.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.scarp.api.result.Status;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Text;
import org.scarp.drawing.Colours;
import org.scarp.editing.Additions;
import org.scarp.engine.Governing;
import org.scarp.engine.Run;
import org.scarp.model.Analysis;
import org.scarp.model.Project;
import org.scarp.model.ScarpFactory;
import org.scarp.model.ScarpPackage;
import org.scarp.model.Scenario;
import org.scarp.model.SlipSurface;
import org.scarp.model.support.Labels;
import org.scarp.ui.Icons;
import org.scarp.ui.Session;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Calculations;
import org.scarp.ui.document.Document;
import org.scarp.ui.document.Editing;
import org.scarp.ui.views.DocumentView;
import org.scarp.ui.widgets.Banner;
import org.scarp.ui.widgets.Grid;
import org.scarp.ui.widgets.Property;

/** The answers and verdicts: a row for each method, and a column for each scenario. A click shows one. */
public final class ResultsView extends DocumentView {
    public static final String ID = "org.scarp.ui.results";

    private static final int LONGEST_INPUT = 24;

    private List<Scenario> columns = List.of();
    private Map<Line, List<Analysis>> lines = Map.of();

    /** What the analyses of a row have in common. The second analysis of a scenario that has it starts another. */
    private record Line(String method, boolean alone, Optional<SlipSurface> surface, List<String> inputs, int repeat) {}

    public ResultsView() {
        super(Messages.RESULTS);
    }

    @Override
    protected Runnable createContent(Composite parent) {
        Banner state = new Banner(parent, Colours.FAINT);
        Grid grid = new Grid(parent, DocumentView::history);
        Banner worst = new Banner(parent, Colours.INK);
        worst.label().setFont(Ui.font(9, true));
        grid.onPick((row, column) -> {
            List<Analysis> analyses = lines.getOrDefault(row.key(), List.of());
            Optional<Scenario> scenario = column > 0 && column <= columns.size()
                    ? Optional.of(columns.get(column - 1))
                    : Session.document().flatMap(document -> document.focus().scenario());
            in(analyses, scenario)
                    .or(() -> analyses.stream()
                            .filter(any -> column == 0 || any.getScenario() == null)
                            .findFirst())
                    .ifPresent(analysis -> withDocument(document -> document.select(analysis)));
        });
        grid.onDelete(row -> withDocument(document -> {
            if (document.focus().selection() instanceof Analysis) {
                new Editing(document).delete();
            }
        }));
        return () -> {
            arrange(Session.document().map(Document::project).orElseGet(ScarpFactory.eINSTANCE::createProject));
            worst.show(Session.document().map(ResultsView::governing).orElse(Text.EMPTY));
            state.show(lines.isEmpty() ? Messages.NO_ANALYSIS : Text.EMPTY);
            grid.show(
                    headings(),
                    lines.entrySet().stream()
                            .map(line -> row(Session.document().orElseThrow(), line.getKey(), line.getValue()))
                            .toList());
            Optional<Analysis> focused =
                    Session.document().flatMap(document -> document.focus().analysis());
            lines.forEach((line, analyses) -> focused.filter(analyses::contains)
                    .ifPresent(analysis -> grid.mark(
                            line,
                            1
                                    + (analysis.getScenario() == null
                                            ? columns.size()
                                            : columns.indexOf(analysis.getScenario())))));
        };
    }

    private List<Text> headings() {
        List<Text> headings = new ArrayList<>(List.of(Messages.METHOD));
        columns.forEach(scenario -> headings.add(heading(scenario)));
        if (hasLastColumn()) {
            headings.add(columns.isEmpty() ? Messages.ANSWER : Messages.WITHOUT_SCENARIO);
        }
        return headings;
    }

    /** It is for the analyses that have no scenario. */
    private boolean hasLastColumn() {
        return columns.isEmpty() || lines.keySet().stream().anyMatch(Line::alone);
    }

    private void arrange(Project project) {
        columns = List.copyOf(project.getScenarios());
        lines = new LinkedHashMap<>();
        for (Analysis analysis : project.getAnalyses()) {
            List<String> inputs = analysis.getInputs().stream()
                    .map(input -> input.getKey() + "=" + brief(input.getValue()))
                    .sorted()
                    .toList();
            Line line = IntStream.iterate(0, n -> n + 1)
                    .mapToObj(n -> new Line(
                            analysis.getMethod(),
                            analysis.getScenario() == null,
                            Optional.ofNullable(analysis.getSurface()),
                            inputs,
                            n))
                    .filter(free -> in(lines.getOrDefault(free, List.of()), Optional.ofNullable(analysis.getScenario()))
                            .isEmpty())
                    .findFirst()
                    .orElseThrow();
            lines.computeIfAbsent(line, fresh -> new ArrayList<>()).add(analysis);
        }
    }

    /** A table or a surface goes by its hash. */
    private static String brief(String value) {
        return value.length() > LONGEST_INPUT ? "#" + Integer.toHexString(value.hashCode()) : value;
    }

    /** Only once every analysis has run on the present input, since any of them may be the one. */
    private static Text governing(Document document) {
        Calculations calculations = document.calculations();
        boolean complete = document.project().getAnalyses().stream()
                .allMatch(analysis -> calculations.currentRun(analysis).isPresent());
        return complete
                ? Text.join(
                        " ",
                        Governing.statements(Governing.byScenario(
                                document.project(),
                                analysis -> calculations.currentRun(analysis).flatMap(Run::factor))))
                : Text.EMPTY;
    }

    private Grid.Row row(Document document, Line line, List<Analysis> analyses) {
        Analysis first = analyses.get(0);
        List<Line> namesakes = lines.keySet().stream()
                .filter(other -> other.method().equals(line.method()))
                .toList();
        // An analysis's own name often holds its scenario's, so it names a row only if nothing else tells rows apart.
        Text title = Icons.methodName(first);
        if (namesakes.stream()
                .anyMatch(other -> !other.equals(line)
                        && other.surface().equals(line.surface())
                        && (!first.getName().isBlank()
                                || lines.getOrDefault(other, analyses)
                                        .get(0)
                                        .getName()
                                        .isBlank()))) {
            title = first.getName().isBlank()
                    ? Text.format(
                            "{0} ({1})",
                            title,
                            line.inputs().isEmpty()
                                    ? String.valueOf(namesakes.indexOf(line) + 1)
                                    : String.join(", ", line.inputs()))
                    : Text.of(first.getName());
        } else if (namesakes.stream().anyMatch(other -> !other.surface().equals(line.surface()))) {
            title = Text.format(
                    "{0} · {1}",
                    title,
                    line.surface().map(Icons::name).orElse(Labels.absent(ScarpPackage.Literals.ANALYSIS__SURFACE)));
        }
        List<Property> cells = new ArrayList<>(List.of(Property.fixed(Messages.METHOD, title, Property.Tone.PLAIN)));
        for (Scenario scenario : columns) {
            cells.add(in(analyses, Optional.of(scenario))
                    .map(analysis -> answer(document.calculations(), analysis))
                    .orElseGet(() -> gap(document, first, scenario)));
        }
        if (hasLastColumn()) {
            cells.add(
                    line.alone()
                            ? answer(document.calculations(), first)
                            : Property.fixed(Text.EMPTY, Text.EMPTY, Property.Tone.FAINT));
        }
        return new Grid.Row(line, cells);
    }

    private static Property answer(Calculations calculations, Analysis analysis) {
        return calculations
                .lastRun(analysis)
                .map(run -> {
                    List<Verdict> verdicts = run.result().verdicts();
                    if (calculations.looksStale(analysis)) {
                        return Property.fixed(
                                Text.EMPTY, Messages.STALE_VALUE.with(run.headline()), Property.Tone.FAINT);
                    }
                    Text text = verdicts.stream()
                            .min(Comparator.comparing(Verdict::met))
                            .map(worst -> Text.format(
                                    "{0}  {1} {2}", run.headline(), worst.met() ? "✓" : "✗", worst.outcome()))
                            .orElseGet(run::headline);
                    return Property.fixed(
                            Text.EMPTY,
                            text,
                            run.result().status() != Status.OK || !run.meetsRequirements()
                                    ? Property.Tone.BAD
                                    : verdicts.isEmpty() ? Property.Tone.PLAIN : Property.Tone.GOOD);
                })
                .orElseGet(() -> Property.fixed(Text.EMPTY, Text.of("…"), Property.Tone.FAINT));
    }

    /** An empty cell offers to fill itself. */
    private static Property gap(Document document, Analysis like, Scenario scenario) {
        return like.getScenario() == null
                ? Property.fixed(Text.EMPTY, Text.EMPTY, Property.Tone.FAINT)
                : new Property(
                        Text.EMPTY,
                        Text.of("+"),
                        Property.Tone.FAINT,
                        new Property.Listed(List.of(new Property.Choice(
                                Messages.ADD_HERE,
                                false,
                                () -> Additions.repeat(document.focus().target(), like, scenario)))));
    }

    private static Text heading(Scenario scenario) {
        return scenario.getRequiredFactor() == null
                ? Text.of(Labels.name(scenario))
                : Text.format("{0}, [K] = {1}", Labels.name(scenario), scenario.getRequiredFactor());
    }

    private static Optional<Analysis> in(List<Analysis> analyses, Optional<Scenario> scenario) {
        return analyses.stream()
                .filter(analysis -> Optional.ofNullable(analysis.getScenario()).equals(scenario))
                .findFirst();
    }
}
