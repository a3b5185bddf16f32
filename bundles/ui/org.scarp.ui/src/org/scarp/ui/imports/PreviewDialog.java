package org.scarp.ui.imports;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Severity;
import org.scarp.api.text.Text;
import org.scarp.drawing.Colours;
import org.scarp.ui.Ui;
import org.scarp.ui.widgets.Banner;

/** A wizard with controls on the left, and on the right a preview over what was found. It reads in the background. */
abstract class PreviewDialog extends Dialog {
    /** Without its extension. */
    protected final String name;

    protected final Destination destination = new Destination();

    private final String source;
    private Runnable refresh = () -> {};
    private boolean busy;
    private Optional<Runnable> waiting = Optional.empty();
    private Optional<Finding> failure = Optional.empty();

    PreviewDialog(String source) {
        super(Ui.window().getShell());
        this.source = source;
        name = source.replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** Fills the left side and feeds the preview. Returns what brings both up to date. */
    abstract Runnable createControls(Composite left, Preview preview);

    abstract Text hint();

    abstract List<Finding> findings();

    abstract boolean isReady();

    abstract void finish();

    final void refresh() {
        refresh.run();
    }

    /** Only the last of several requests that wait is served. */
    final <T> void inBackground(Supplier<T> work, Consumer<T> then) {
        if (busy) {
            waiting = Optional.of(() -> inBackground(work, then));
            return;
        }
        busy = true;
        failure = Optional.empty();
        Display display = Display.getCurrent();
        Job.createSystem("Scarp", monitor -> {
                    Runnable handOver = attempt(work, then);
                    if (!display.isDisposed()) {
                        display.asyncExec(() -> {
                            busy = false;
                            handOver.run();
                            Optional<Runnable> next = waiting;
                            waiting = Optional.empty();
                            next.ifPresent(Runnable::run);
                            refresh();
                        });
                    }
                })
                .schedule();
    }

    @Override
    protected final boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected final Control createDialogArea(Composite parent) {
        getShell().setText(Ui.text(Messages.TITLE.with(source)));
        Composite area = new Composite(parent, SWT.NONE);
        area.setBackground(Ui.colour(Colours.PAPER));
        area.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridDataFactory.fillDefaults().grab(true, true).hint(1160, 640).applyTo(area);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(8, 8)
                .spacing(8, 0)
                .applyTo(area);
        Composite left = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(false, true).hint(430, 100).applyTo(left);
        GridLayoutFactory.fillDefaults().applyTo(left);
        Composite right = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(right);
        GridLayoutFactory.fillDefaults().applyTo(right);
        Banner hint = new Banner(right, Colours.FAINT);
        Runnable own = createControls(left, new Preview(right));
        StyledText found = new StyledText(right, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        found.setFont(Ui.font(9, false));
        found.setMargins(6, 4, 6, 4);
        found.setBackground(Ui.colour(Colours.PANEL));
        found.setAlwaysShowScrollBars(false);
        GridDataFactory.fillDefaults().hint(100, 140).applyTo(found);
        refresh = () -> {
            if (!area.isDisposed()) {
                own.run();
                hint.show(busy ? Messages.WORKING : hint());
                list(found, Stream.concat(failure.stream(), findings().stream()).toList());
                getButton(OK).setEnabled(!busy && failure.isEmpty() && isReady());
            }
        };
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected final void createButtonsForButtonBar(Composite parent) {
        createButton(parent, CANCEL, Ui.text(org.scarp.ui.Messages.CANCEL), false);
        // Enter ends the typing of a field, and must not end the wizard.
        createButton(parent, OK, Ui.text(Messages.IMPORT), false);
        refresh();
    }

    @Override
    protected final void okPressed() {
        refresh();
        if (getButton(OK).isEnabled()) {
            super.okPressed();
            finish();
        }
    }

    private <T> Runnable attempt(Supplier<T> work, Consumer<T> then) {
        try {
            T outcome = work.get();
            return () -> then.accept(outcome);
        } catch (RuntimeException | OutOfMemoryError e) {
            return () -> failure = Optional.of(
                    e instanceof Refusal refusal ? refusal.finding() : Finding.error(Messages.FAILED, e.toString()));
        }
    }

    /** The gravest first. */
    private static void list(StyledText target, List<Finding> findings) {
        List<String> texts =
                findings.stream().map(finding -> Ui.text(finding.message())).toList();
        if (texts.equals(target.getData())) {
            return;
        }
        target.setData(texts);
        target.setText("");
        for (Finding finding : findings.stream()
                .sorted(Comparator.comparing(Finding::severity))
                .toList()) {
            int start = target.getCharCount();
            String kind = Ui.text(finding.severity()) + ": ";
            target.append(kind + Ui.text(finding.message()) + "\n");
            int colour = finding.isError()
                    ? Colours.SLIP
                    : finding.severity() == Severity.WARNING ? Colours.SELECTION : Colours.FAINT;
            target.setStyleRange(new StyleRange(start, kind.length(), Ui.colour(colour), null, SWT.BOLD));
        }
    }
}
