package org.scarp.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.api.result.Value;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.drawing.ChartPicture;
import org.scarp.drawing.Colours;
import org.scarp.engine.Run;
import org.scarp.engine.study.Study;
import org.scarp.engine.study.Variable;
import org.scarp.model.Analysis;
import org.scarp.model.Element;
import org.scarp.model.support.Elements;
import org.scarp.ui.Perspective;
import org.scarp.ui.Session;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;
import org.scarp.ui.document.Tasks;
import org.scarp.ui.views.DocumentView;
import org.scarp.ui.widgets.Banner;
import org.scarp.ui.widgets.Form;
import org.scarp.ui.widgets.History;
import org.scarp.ui.widgets.PictureCanvas;
import org.scarp.ui.widgets.Property;

/** Solves for the input that gives a target, or sweeps an input into a chart, for any analysis. */
public final class StudyView extends DocumentView {
    public static final String ID = "org.scarp.ui.study";

    private Optional<StudySetup> setup = Optional.empty();
    private Optional<Tasks.Task> task = Optional.empty();
    private Optional<Outcome> outcome = Optional.empty();
    private Optional<Object> adopted = Optional.empty();
    private Optional<Element> followed = Optional.empty();

    /** The result of a study, with what it varied in which state of the model. */
    private record Outcome(Result result, Variable input, Object revision) {}

    public StudyView() {
        super(Messages.STUDY);
    }

    public static void show() {
        if (Perspective.current() != Perspective.METHODS) {
            (Session.document().isPresent() ? Perspective.ANSWERS : Perspective.METHODS).show();
        }
        Perspective.reveal(ID);
    }

    @Override
    protected Runnable createContent(Composite parent) {
        SashForm sash = split(parent);
        Composite left = new Composite(sash, SWT.NONE);
        Composite right = new Composite(sash, SWT.NONE);
        Stream.of(left, right).forEach(GridLayoutFactory.fillDefaults().spacing(0, 2)::applyTo);
        sash.setWeights(48, 52);
        Form form = new Form(left, () -> History.immediate(() -> withDocument(document -> document.tell(Text.EMPTY))));
        Composite buttons = new Composite(left, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(buttons);
        Button solve = Ui.button(buttons, Messages.SOLVE, () -> start(true));
        Button sweep = Ui.button(buttons, Messages.SWEEP, () -> start(false));
        Button adopt = Ui.button(buttons, Messages.ADOPT, () -> withDocument(this::adopt));
        Stream.of(solve, sweep, adopt).forEach(button -> button.setFont(Ui.font(9, false)));
        Banner answer = Banner.heading(right);
        Banner remarks = new Banner(right, Colours.FAINT);
        remarks.label().setFont(Ui.font(9, false));
        PictureCanvas chart = new PictureCanvas(right);
        return () -> {
            List<Property> rows = follow();
            form.show(setup.map(shown -> List.of(shown, shown.input, shown.output.key())), rows);
            Stream.of(solve, sweep).forEach(button -> button.setEnabled(setup.isPresent() && !form.hasErrors()));
            adopt.setEnabled(solution().isPresent());
            answer.show(Text.join(
                    ";  ",
                    outcome.stream()
                            .flatMap(last -> last.result().values().stream())
                            .toList()));
            remarks.show(remarks());
            outcome.stream()
                    .flatMap(last -> last.result().charts().stream())
                    .findFirst()
                    .ifPresentOrElse(
                            curve -> chart.show((width, height) -> ChartPicture.of(curve, width, height, Ui.locale())),
                            chart::clear);
        };
    }

    /** Starts afresh for another analysis, with a number of the selected element. Returns the rows of the form. */
    private List<Property> follow() {
        Optional<Analysis> analysis =
                Session.document().flatMap(document -> document.focus().analysis());
        Optional<Run> run = analysis.flatMap(
                focused -> Session.document().orElseThrow().calculations().lastRun(focused));
        List<Variable> inputs = run.flatMap(Run::method)
                .map(method -> Variable.of(analysis.orElseThrow(), method))
                .orElse(List.of());
        List<Value> outputs = run.map(StudySetup::outputs).orElse(List.of());
        Optional<Element> selected =
                Session.document().flatMap(document -> document.focus().element());
        Optional<Variable> own = inputs.stream()
                .filter(input -> input instanceof Variable.OfElement held
                        && selected.map(Element::getId).equals(Optional.of(held.id())))
                .findFirst();
        boolean moved = own.isPresent() && !selected.equals(followed) && outcome.isEmpty();
        followed = selected;
        if (moved
                || setup.filter(old -> analysis.equals(Optional.of(old.analysis)) && inputs.contains(old.input))
                        .isEmpty()) {
            task.ifPresent(Tasks.Task::cancel);
            outcome = Optional.empty();
            setup = inputs.isEmpty() || outputs.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new StudySetup(analysis.orElseThrow(), own.orElse(inputs.get(0)), outputs.get(0)));
        }
        return setup.map(shown -> shown.rows(inputs, outputs)).orElse(List.of());
    }

    private Text remarks() {
        if (setup.isEmpty()) {
            return Messages.NOTHING_TO_STUDY;
        }
        if (task.filter(Tasks.Task::isRunning).isPresent()) {
            return Text.format("{0} {1} %", Messages.WAITING, task.orElseThrow().percent());
        }
        Optional<Object> now = Session.document().map(Document::revision);
        return outcome.map(last -> Text.join(
                        " ",
                        Stream.concat(
                                        Stream.<Text>of(adopted.equals(now) ? Messages.ADOPTED : Messages.STALE)
                                                .filter(any -> !now.equals(Optional.of(last.revision()))),
                                        last.result().findings().stream().map(Finding::message))
                                .toList()))
                .orElse(Messages.STUDY_HINT);
    }

    private void start(boolean solve) {
        Document document = Session.document().orElseThrow();
        document.commit();
        StudySetup asked = setup.orElseThrow();
        Study study = new Study(Session.ENGINE, Elements.inCopy(asked.analysis), asked.input, asked.output);
        Variable input = asked.input;
        double from = asked.from;
        double to = asked.to;
        double target = asked.target;
        int intervals = asked.intervals;
        Object revision = document.revision();
        Consumer<Result> keep = result -> outcome = Optional.of(new Outcome(result, input, revision));
        task.ifPresent(Tasks.Task::cancel);
        outcome = Optional.empty();
        task = Optional.of(document.tasks()
                .start(
                        Text.format("{0}: {1}", Messages.STUDY, input.label()),
                        progress -> solve
                                ? study.solve(from, to, target, progress)
                                : study.sweep(from, to, intervals, progress),
                        keep,
                        failure -> keep.accept(Result.unanswered(Status.FAILED, List.of(failure)))));
        document.tell(Text.EMPTY);
    }

    /** The input that was found, if the model is still the one that it was found for. */
    private Optional<Amount> solution() {
        return outcome.filter(last -> Session.document().map(Document::revision).equals(Optional.of(last.revision())))
                .flatMap(last -> last.result().value(Study.SOLUTION))
                .map(Amount.class::cast);
    }

    private void adopt(Document document) {
        solution().ifPresent(found -> {
            document.edit(() -> outcome.orElseThrow().input().set(setup.orElseThrow().analysis, found.value()));
            adopted = Optional.of(document.revision());
        });
    }
}
