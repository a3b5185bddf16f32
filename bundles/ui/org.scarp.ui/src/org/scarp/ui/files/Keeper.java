package org.scarp.ui.files;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.scarp.api.text.Text;
import org.scarp.model.Project;
import org.scarp.model.file.FileProblem;
import org.scarp.ui.document.DiskFile;
import org.scarp.ui.document.Document;

/** Every two seconds, autosaves a document that has unsaved changes, and looks whether its file has changed. */
public final class Keeper {
    private static final int PERIOD_MILLISECONDS = 2000;
    private static final int CLOSE_SECONDS = 5;

    private final Document document;
    private final Runnable changed;
    private final Display display = Display.getCurrent();
    /** Only this thread touches the backup and the last stamp. */
    private final ExecutorService disk = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "Scarp autosave");
        thread.setDaemon(true);
        return thread;
    });

    private final Runnable tick = this::tick;
    private Backup backup = new Backup();
    private List<Object> lastStamp = List.of();
    private Optional<Object> backedUp = Optional.empty();
    private Optional<DiskFile> outdated = Optional.empty();
    private Optional<Text> failure = Optional.empty();

    /** The listener hears when there is something else to warn of. */
    public Keeper(Document document, Runnable changed) {
        this.document = document;
        this.changed = changed;
        display.timerExec(PERIOD_MILLISECONDS, tick);
    }

    /** Whether another program has changed or removed the document's file. */
    public boolean isChangedOnDisk() {
        return outdated.isPresent() && outdated.equals(document.file());
    }

    /** Why the last autosave failed, if it did. */
    public Optional<Text> failure() {
        return failure;
    }

    /** The copy stays if changes are about to be lost that the user has not given up. */
    public void close(boolean keepCopy) {
        display.timerExec(-1, tick);
        if (keepCopy) {
            autosave();
        }
        disk.execute(() -> {
            if (keepCopy) {
                backup.release();
            } else {
                backup.delete();
            }
        });
        disk.shutdown();
        try {
            disk.awaitTermination(CLOSE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Goes on with the copy that the document was restored from. */
    void takeOver(Backup restored) {
        backedUp = Optional.of(document.revision());
        disk.execute(() -> backup = restored);
    }

    private void tick() {
        if (document.isDirty()) {
            autosave();
        } else if (backedUp.isPresent() || failure.isPresent()) {
            backedUp = Optional.empty();
            disk.execute(() -> backup.delete());
            report(() -> failure = Optional.empty());
        }
        document.file().ifPresent(file -> disk.execute(() -> compare(file)));
        display.timerExec(PERIOD_MILLISECONDS, tick);
    }

    private void autosave() {
        if (backedUp.equals(Optional.of(document.revision())) && failure.isEmpty()) {
            return;
        }
        backedUp = Optional.of(document.revision());
        Project copy = EcoreUtil.copy(document.project());
        Optional<DiskFile> origin = document.file();
        disk.execute(() -> {
            try {
                backup.write(copy, origin);
                report(() -> failure = Optional.empty());
            } catch (FileProblem e) {
                Text reason = Messages.NO_AUTOSAVE.with(
                        e.describe(backup.file().getParent().toString()));
                report(() -> failure = Optional.of(reason));
            }
        });
    }

    /** The content is read only when the size or the time is new. */
    private void compare(DiskFile known) {
        List<Object> stamp = List.of(
                known,
                known.path().toFile().lastModified(),
                known.path().toFile().length());
        if (!stamp.equals(lastStamp)) {
            lastStamp = stamp;
            boolean differs = !known.reread().equals(known);
            report(() -> outdated = Optional.of(known).filter(file -> differs));
        }
    }

    private void report(Runnable update) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!disk.isShutdown()) {
                    update.run();
                    changed.run();
                }
            });
        }
    }
}
