package org.scarp.ui.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.commands.CommandStack;
import org.scarp.engine.Engine;
import org.scarp.model.Project;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;

/** An open project with its one history, its selection and its calculations. It belongs to the UI thread. */
public final class Document {
    private final Project project;
    private final CommandStack history = new CommandStack();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Calculations calculations;
    private final Focus focus;
    private Optional<Path> file;
    private Object savedRevision;

    public Document(Project project, Optional<Path> file, Engine engine) {
        this.project = project;
        this.file = file;
        savedRevision = revision();
        focus = new Focus(project);
        calculations = new Calculations(this, engine);
        history.addCommandStackListener(event -> {
            calculations.review();
            changed();
        });
        calculations.review();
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

    public Focus focus() {
        return focus;
    }

    /** Empty for an example that has not been saved. */
    public Optional<Path> file() {
        return file;
    }

    public String name() {
        return file.map(path -> path.getFileName().toString()).orElseGet(project::getName);
    }

    /** Makes one undoable step. */
    public void edit(Runnable edit) {
        history.execute(new Change(project, edit));
    }

    public void select(EObject object) {
        if (object != focus.selection()) {
            focus.select(object);
            changed();
        }
    }

    public boolean isDirty() {
        return revision() != savedRevision;
    }

    public void saveAs(Path target) throws FileProblem {
        ProjectFile.save(project, target);
        file = Optional.of(target);
        savedRevision = revision();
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
        return history.getUndoCommand() == null ? history : history.getUndoCommand();
    }

    void changed() {
        listeners.forEach(Runnable::run);
    }
}
