package org.scarp.ui.views;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.scarp.api.text.Text;
import org.scarp.drawing.Colours;
import org.scarp.ui.Session;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;
import org.scarp.ui.document.Tasks;
import org.scarp.ui.widgets.Banner;

/** What has been running for a while, and the way to stop it. */
public final class ProgressView extends DocumentView {
    public static final String ID = "org.scarp.ui.progress";

    public ProgressView() {
        super(Messages.PROGRESS);
    }

    @Override
    protected Runnable createContent(Composite parent) {
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(parent);
        ProgressBar bar = new ProgressBar(parent, SWT.SMOOTH);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(bar);
        Button stop = Ui.button(parent, org.scarp.ui.Messages.CANCEL_RUN, () -> withDocument(Document::stop));
        Banner titles = new Banner(parent, Colours.INK);
        titles.label().setFont(Ui.font(9, false));
        return () -> {
            List<Tasks.Task> tasks =
                    Session.document().map(document -> document.tasks().slow()).orElse(List.of());
            bar.setSelection(tasks.stream().mapToInt(Tasks.Task::percent).min().orElse(0));
            stop.setEnabled(!tasks.isEmpty());
            titles.show(
                    tasks.isEmpty()
                            ? Messages.IDLE
                            : Text.join(
                                    "\n",
                                    tasks.stream()
                                            .map(task -> Text.format("{0}: {1} %", task.title(), task.percent()))
                                            .toList()));
        };
    }
}
