package org.scarp.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.scarp.drawing.Colours;
import org.scarp.ui.Ui;

/** Labelled fields, one under another. What is typed takes effect at once, and is one step when the field is left. */
public final class Form {
    private static final double LABEL_SHARE = 0.52;

    private final ScrolledComposite scroller;
    private final Composite content;
    private final Supplier<History> history;
    private final List<FormRow> rows = new ArrayList<>();
    private Object subject = new Object();

    public Form(Composite parent, Supplier<History> history) {
        this.history = history;
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(scroller);
        content = new Composite(scroller, SWT.NONE);
        content.setBackground(Ui.colour(Colours.PAPER));
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(6, 5)
                .spacing(6, 3)
                .applyTo(content);
        scroller.setContent(content);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> layOut());
    }

    public Control control() {
        return scroller;
    }

    /** Whether a field holds text that was refused. */
    public boolean hasErrors() {
        return rows.stream().anyMatch(FormRow::isRefused);
    }

    /** For the same subject, the rows that are there stay, so that typing goes on. */
    public void show(Object about, List<Property> properties) {
        int kept = 0;
        while (about.equals(subject)
                && kept < Math.min(rows.size(), properties.size())
                && rows.get(kept).canShow(properties.get(kept))) {
            kept++;
        }
        boolean changed = kept < rows.size() || kept < properties.size();
        if (!about.equals(subject)) {
            scroller.setOrigin(0, 0);
        }
        subject = about;
        List<FormRow> gone = List.copyOf(rows.subList(kept, rows.size()));
        rows.removeAll(gone);
        gone.forEach(FormRow::dispose);
        for (int i = 0; i < properties.size(); i++) {
            if (i >= kept) {
                rows.add(new FormRow(content, properties.get(i), history.get(), this::layOut));
            }
            changed |= rows.get(i).show(properties.get(i));
        }
        if (changed) {
            layOut();
        }
    }

    private void layOut() {
        int width = scroller.getClientArea().width;
        rows.forEach(row -> row.setLabelWidth((int) (LABEL_SHARE * (width - 18))));
        scroller.setMinHeight(content.computeSize(width, SWT.DEFAULT, true).y);
        content.layout(true);
    }
}
