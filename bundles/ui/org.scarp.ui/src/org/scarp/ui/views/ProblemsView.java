package org.scarp.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
import org.scarp.model.Analysis;
import org.scarp.model.Element;
import org.scarp.model.support.Elements;
import org.scarp.ui.Messages;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;

/** The findings of the input check and of the results, in full. A click selects the element that one is about. */
public final class ProblemsView extends DocumentView {
    public static final String ID = "org.scarp.ui.problems";

    private static final int MOST_SHOWN = 40;

    public ProblemsView() {
        super(Messages.PROBLEMS_VIEW);
    }

    @Override
    protected Runnable createContent(Composite parent) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        Composite list = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(list);
        scroller.setContent(list);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        Runnable measure = () -> scroller.setMinHeight(list.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
        scroller.addListener(SWT.Resize, event -> measure.run());
        return () -> {
            Stream.of(list.getChildren()).forEach(Control::dispose);
            document().ifPresent(document -> fill(list, document));
            list.layout();
            measure.run();
        };
    }

    private static void fill(Composite list, Document document) {
        List<Finding> findings = document.calculations().findings();
        for (Finding finding : findings.subList(0, Math.min(MOST_SHOWN, findings.size()))) {
            Optional<Element> element = finding.element().flatMap(id -> Elements.byId(document.project(), id));
            Label row = addRow(
                    list,
                    finding.severity(),
                    element.filter(Analysis.class::isInstance)
                            .map(analysis -> Text.format("{0}: {1}", nameOf(analysis, document), finding.message()))
                            .orElseGet(finding::message));
            element.ifPresent(target -> {
                row.setCursor(list.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
                // Later, since selecting rebuilds this list.
                row.addListener(SWT.MouseUp, event -> list.getDisplay().asyncExec(() -> document.select(target)));
            });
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
        row.setText(Ui.label(message));
        row.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
        return row;
    }
}
