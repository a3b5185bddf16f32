package org.scarp.ui.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.commands.CommandStack;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.editing.Target;
import org.scarp.model.Project;
import org.scarp.ui.Ui;
import org.scarp.ui.widgets.History;

/** An open project with its one history, its selection and its calculations. It belongs to the UI thread. */
public final class Document implements History {
    private final Project project;
    private final CommandStack history = new CommandStack();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Tasks tasks = new Tasks(this::changed);
    private final Focus focus;
    private final Calculations calculations;
    private Optional<Change> previewed = Optional.empty();
    private Optional<Object> gesture = Optional.empty();
    private Optional<DiskFile> file;
    private Object savedRevision;
    private Text notice = Text.EMPTY;

    public Document(Project project, Optional<DiskFile> file) {
        this.project = project;
        this.file = file;
        savedRevision = revision();
        focus = new Focus(project);
        calculations = new Calculations(this);
        calculations.update();
    }

    public Project project() {
        return project;
    }

    public CommandStack history() {
        return history;
    }

    public Calculations calculations() {
        return calculations;
    }

    public Tasks tasks() {
        return tasks;
    }

    public Focus focus() {
        return focus;
    }

    /** Empty for a project that has not been saved. */
    public Optional<DiskFile> file() {
        return file;
    }

    public String name() {
        return file.map(saved -> saved.path().getFileName().toString())
                .orElseGet(() -> project.getName().isBlank() ? Ui.text(Messages.UNTITLED) : project.getName());
    }

    @Override
    public void preview(Object owner, Runnable edit) {
        if (!gesture.equals(Optional.of(owner))) {
            commit();
        }
        previewed.ifPresent(Change::undo);
        previewed = Optional.empty();
        gesture = Optional.of(owner);
        notice = Text.EMPTY;
        try {
            previewed = Optional.of(new Change(project, edit)).filter(change -> !change.isEmpty());
        } catch (RuntimeException e) {
            gesture = Optional.empty();
            throw e;
        } finally {
            changed();
        }
    }

    @Override
    public void commit() {
        endGesture(history::execute);
    }

    @Override
    public void abandon() {
        endGesture(Change::undo);
    }

    /** Whether a drag or some typing is under way. */
    public boolean isInGesture() {
        return gesture.isPresent();
    }

    /** Makes one undoable step and selects what it returns, or tells why it cannot be made. Returns whether it was. */
    public boolean perform(Function<Target, EObject> edit) {
        List<EObject> made = new ArrayList<>();
        try {
            edit(() -> made.add(edit.apply(focus.target())));
        } catch (Refusal e) {
            tell(e.finding().message());
            return false;
        }
        select(made.get(0));
        return true;
    }

    public boolean canUndo() {
        return previewed.isPresent() || history.canUndo();
    }

    public boolean canRedo() {
        return previewed.isEmpty() && history.canRedo();
    }

    public void undo() {
        commit();
        if (history.canUndo()) {
            history.undo();
            tell(Text.EMPTY);
        }
    }

    public void redo() {
        commit();
        if (history.canRedo()) {
            history.redo();
            tell(Text.EMPTY);
        }
    }

    public void select(EObject object) {
        if (object != focus.selection()) {
            commit();
            focus.select(object);
            tell(Text.EMPTY);
        }
    }

    /** Selects an element, and points at a place on the drawing. */
    public void reveal(EObject object, Optional<Point> place) {
        select(object);
        focus.pointAt(place);
        changed();
    }

    public void chooseSlice(int number) {
        focus.chooseSlice(number);
        changed();
    }

    /** Shows a message under the drawing until the next step. */
    public void tell(Text message) {
        notice = message;
        changed();
    }

    public Text notice() {
        return notice;
    }

    /** Cancels all that is running. */
    public void stop() {
        calculations.pause();
        tasks.cancelAll();
    }

    public boolean isDirty() {
        return revision() != savedRevision;
    }

    /** Notes that the model, as it is now, is what a file holds. */
    public void markSaved(DiskFile saved) {
        file = Optional.of(saved);
        savedRevision = revision();
        changed();
    }

    /** Notes that no state of the history is on disk. */
    public void markUnsaved(Optional<DiskFile> onDisk) {
        file = onDisk;
        savedRevision = new Object();
        changed();
    }

    /** The listener hears of every change of model, selection, file and results. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** Identifies the state of the model: undoing back to a state gives its revision again. */
    public Object revision() {
        return previewed.isPresent()
                ? previewed.get()
                : history.getUndoCommand() == null ? history : history.getUndoCommand();
    }

    void changed() {
        calculations.update();
        listeners.forEach(Runnable::run);
    }

    private void endGesture(Consumer<Change> end) {
        if (gesture.isPresent()) {
            previewed.ifPresent(end);
            previewed = Optional.empty();
            gesture = Optional.empty();
            changed();
        }
    }
}
