package org.scarp.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Severity;
import org.scarp.api.text.Text;
import org.scarp.drawing.Colours;
import org.scarp.model.Analysis;
import org.scarp.model.Element;
import org.scarp.model.support.Elements;
import org.scarp.ui.Icons;
import org.scarp.ui.Perspective;
import org.scarp.ui.Session;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;

/** The findings of the input check and of the results, in full. A click leads to the element and the place. */
public final class ProblemsView extends DocumentView {
    public static final String ID = "org.scarp.ui.problems";

    private static final int MOST_SHOWN = 40;

    private List<Object> shown = List.of();

    public ProblemsView() {
        super(Messages.PROBLEMS);
    }

    @Override
    protected Runnable createContent(Composite parent) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(scroller);
        Composite list = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(list);
        list.setBackground(Ui.colour(Colours.PAPER));
        list.setBackgroundMode(SWT.INHERIT_DEFAULT);
        scroller.setContent(list);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        Runnable measure = () -> scroller.setMinHeight(list.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
        scroller.addListener(SWT.Resize, event -> measure.run());
        return () -> {
            Optional<Document> document = Session.document();
            // Until the check has seen the new input, an empty list would be a false comfort.
            if (document.isPresent() && !document.get().calculations().isReviewed() && shown.contains(document)) {
                return;
            }
            List<Finding> findings =
                    document.map(open -> open.calculations().findings()).orElse(List.of());
            boolean reviewed =
                    document.filter(open -> open.calculations().isReviewed()).isPresent();
            List<Object> state = List.of(
                    document,
                    reviewed,
                    findings.stream()
                            .map(finding -> List.of(Ui.text(finding.message()), finding.element()))
                            .toList());
            if (!state.equals(shown)) {
                shown = state;
                Stream.of(list.getChildren()).forEach(Control::dispose);
                document.filter(open -> reviewed).ifPresent(open -> fill(list, open, findings));
                list.layout();
                measure.run();
            }
        };
    }

    private static void fill(Composite list, Document document, List<Finding> findings) {
        for (Finding finding : findings.subList(0, Math.min(MOST_SHOWN, findings.size()))) {
            Optional<Element> element = finding.element().flatMap(id -> Elements.byId(document.project(), id));
            Label row = addRow(
                    list,
                    finding.severity(),
                    element.filter(Analysis.class::isInstance)
                            .map(analysis -> Text.format("{0}: {1}", Icons.name(analysis), finding.message()))
                            .orElseGet(finding::message));
            if (element.isPresent() || finding.point().isPresent()) {
                row.setCursor(list.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
                row.addListener(SWT.MouseUp, event -> {
                    document.reveal(
                            element.map(EObject.class::cast).orElseGet(document.focus()::selection), finding.point());
                    Perspective.reveal(PropertiesView.ID);
                });
            }
        }
        if (findings.isEmpty() || findings.size() > MOST_SHOWN) {
            addRow(
                    list,
                    Severity.NOTE,
                    findings.isEmpty()
                            ? Messages.NO_PROBLEMS
                            : Messages.MORE_PROBLEMS.with(findings.size() - MOST_SHOWN));
        }
    }

    private static Label addRow(Composite list, Severity severity, Text message) {
        Label icon = new Label(list, SWT.NONE);
        icon.setImage(Ui.image(severity.key()));
        icon.setToolTipText(Ui.text(severity));
        icon.setLayoutData(new GridData(SWT.LEFT, SWT.TOP, false, false));
        Label row = new Label(list, SWT.WRAP);
        row.setFont(Ui.font(9, false));
        row.setText(Ui.label(message));
        row.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
        return row;
    }
}
