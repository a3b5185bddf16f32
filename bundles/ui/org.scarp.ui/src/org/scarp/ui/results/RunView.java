package org.scarp.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.scarp.api.result.Status;
import org.scarp.api.text.Text;
import org.scarp.drawing.Colours;
import org.scarp.engine.Run;
import org.scarp.model.Analysis;
import org.scarp.ui.Session;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;
import org.scarp.ui.views.DocumentView;
import org.scarp.ui.widgets.Banner;

/** A view of the last run of the analysis in focus. A line over it says if there is none, or if it is stale. */
abstract class RunView extends DocumentView {
    private List<Object> shown = List.of();

    RunView(Text title) {
        super(title);
    }

    /** Creates the controls, and returns what shows a run that has an answer. */
    abstract Consumer<Run> createRunContent(Composite parent);

    /** Why a run has nothing for this view. */
    abstract Optional<Text> lack(Run run);

    @Override
    protected final Runnable createContent(Composite parent) {
        Banner state = new Banner(parent, Colours.INK);
        Composite body = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(body);
        Consumer<Run> show = createRunContent(body);
        return () -> {
            Optional<Document> document = Session.document();
            Optional<Analysis> analysis = document.flatMap(open -> open.focus().analysis());
            Optional<Run> run = analysis.flatMap(
                    focused -> document.orElseThrow().calculations().lastRun(focused));
            boolean stale = analysis.filter(
                            focused -> document.orElseThrow().calculations().looksStale(focused))
                    .isPresent();
            Optional<Text> missing = run.isPresent()
                    ? failure(run.get()).or(() -> lack(run.get()))
                    : Optional.of(
                            analysis.isEmpty()
                                    ? Messages.NO_ANALYSIS
                                    : document.orElseThrow().calculations().isCatchingUp()
                                            ? Messages.WAITING
                                            : Messages.NOT_RUN);
            state.show(stale ? Messages.STALE : missing.orElse(Text.EMPTY));
            state.label().setBackground(Ui.colour(stale ? Colours.CAUTION : Colours.PAPER));
            Banner.setShown(body, missing.isEmpty());
            List<Object> now = List.of(
                    run.map(Run::result),
                    Ui.locale(),
                    document.map(open -> open.focus().slice()));
            if (missing.isEmpty() && !now.equals(shown)) {
                shown = now;
                show.accept(run.orElseThrow());
            }
        };
    }

    private static Optional<Text> failure(Run run) {
        return run.result().status() == Status.OK
                ? Optional.empty()
                : Optional.of(Text.format(
                        "{0}. {1}",
                        run.headline(), run.result().findings().get(0).message()));
    }
}
