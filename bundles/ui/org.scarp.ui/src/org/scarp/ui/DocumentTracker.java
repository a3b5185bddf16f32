package org.scarp.ui;

import java.util.Optional;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.scarp.ui.document.Document;
import org.scarp.ui.editor.ProjectEditor;

/** Follows the project of the editor on top, and tells when it changes or another takes its place. */
public final class DocumentTracker implements IPartListener2 {
    private final IWorkbenchWindow window;
    private final Runnable listener;
    private Optional<Document> document = Optional.empty();

    public DocumentTracker(IWorkbenchWindow window, Runnable listener) {
        this.window = window;
        this.listener = listener;
        window.getPartService().addPartListener(this);
    }

    public Optional<Document> document() {
        return document;
    }

    public void dispose() {
        window.getPartService().removePartListener(this);
        document.ifPresent(old -> old.removeListener(listener));
    }

    @Override
    public void partActivated(IWorkbenchPartReference reference) {
        partBroughtToTop(reference);
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference reference) {
        if (reference.getPart(false) instanceof ProjectEditor editor) {
            follow(Optional.of(editor.document()));
        }
    }

    @Override
    public void partClosed(IWorkbenchPartReference reference) {
        if (reference.getPart(false) instanceof ProjectEditor editor
                && document.equals(Optional.of(editor.document()))) {
            follow(Optional.empty());
        }
    }

    private void follow(Optional<Document> next) {
        if (!next.equals(document)) {
            document.ifPresent(old -> old.removeListener(listener));
            document = next;
            document.ifPresent(current -> current.addListener(listener));
            listener.run();
        }
    }
}
