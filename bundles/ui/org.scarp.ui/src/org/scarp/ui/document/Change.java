package org.scarp.ui.document;

import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.gef.commands.Command;
import org.scarp.model.Project;

/** A command whose undo and redo come from EMF's change recorder. It is made by running its edit. */
final class Change extends Command {
    private final ChangeDescription recorded;

    /** An edit that throws is rolled back. */
    Change(Project project, Runnable edit) {
        ChangeRecorder recorder = new ChangeRecorder(project);
        try {
            edit.run();
            recorded = recorder.endRecording();
        } catch (RuntimeException e) {
            recorder.endRecording().apply();
            throw e;
        } finally {
            recorder.dispose();
        }
    }

    boolean isEmpty() {
        return recorded.getObjectChanges().isEmpty();
    }

    @Override
    public void execute() {
        // The edit has been run already, so that it could be shown before it entered the history.
    }

    @Override
    public void undo() {
        recorded.applyAndReverse();
    }

    @Override
    public void redo() {
        undo();
    }
}
