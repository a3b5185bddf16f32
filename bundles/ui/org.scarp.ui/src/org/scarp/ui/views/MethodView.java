package org.scarp.ui.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.scarp.api.result.Refusal;
import org.scarp.drawing.Colours;
import org.scarp.engine.registry.LoadedMethod;
import org.scarp.model.Analysis;
import org.scarp.ui.Session;
import org.scarp.ui.Ui;
import org.scarp.ui.forms.PropertySheet;
import org.scarp.ui.widgets.Form;
import org.scarp.ui.widgets.Prose;

/** The form of the analysis in focus, under what its method does and where it comes from. */
public final class MethodView extends DocumentView {
    public static final String ID = "org.scarp.ui.method";

    public MethodView() {
        super(Messages.METHOD);
    }

    @Override
    protected Runnable createContent(Composite parent) {
        Prose about = new Prose(parent);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, 104).applyTo(about.control());
        Form form = new Form(parent, DocumentView::history);
        return () -> {
            Optional<Analysis> analysis =
                    Session.document().flatMap(document -> document.focus().analysis());
            analysis.ifPresentOrElse(
                    shown -> describe(about, shown.getMethod()),
                    () -> about.line(Messages.NO_ANALYSIS, Colours.FAINT, false));
            about.show();
            form.show(
                    analysis,
                    analysis.map(shown -> new PropertySheet(Session.document().orElseThrow(), Ui.locale()).of(shown))
                            .orElse(List.of()));
        };
    }

    /** Adds a method's name, summary and provenance, or why it cannot be loaded. */
    static void describe(Prose prose, String methodId) {
        try {
            LoadedMethod method = Session.ENGINE.methods().load(methodId);
            prose.line(method.entry().name(), Colours.INK, true)
                    .line(method.summary(), Colours.INK, false)
                    .line(method.provenance(), Colours.FAINT, false);
        } catch (Refusal e) {
            prose.line(e.finding().message(), Colours.SLIP, false);
        }
    }
}
