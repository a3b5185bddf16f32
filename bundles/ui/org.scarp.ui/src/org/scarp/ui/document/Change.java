package org.scarp.ui.document;

import java.util.Optional;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.gef.commands.Command;
import org.scarp.model.Project;

/** A command whose undo and redo come from EMF's change recorder. An edit that throws is rolled back. */
public final class Change extends Command {
    private final Project project;
    private final Runnable edit;
    private Optional<ChangeDescription> recorded = Optional.empty();

    public Change(Project project, Runnable edit) {
        this.project = project;
        this.edit = edit;
    }

    @Override
    public void execute() {
        ChangeRecorder recorder = new ChangeRecorder(project);
        try {
            edit.run();
            recorded = Optional.of(recorder.endRecording());
        } catch (RuntimeException e) {
            recorder.endRecording().apply();
            throw e;
        } finally {
            recorder.dispose();
        }
    }

    @Override
    public void undo() {
        recorded.orElseThrow().applyAndReverse();
    }

    @Override
    public void redo() {
        undo();
    }
}
