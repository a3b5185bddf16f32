package org.scarp.ui;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.scarp.engine.Engine;
import org.scarp.engine.registry.MethodRegistry;
import org.scarp.engine.registry.TemplateRegistry;
import org.scarp.ui.document.Document;
import org.scarp.ui.editor.ProjectEditor;

/** The installed methods, and the project on top. Listeners hear of any change of that project or of the settings. */
public final class Session {
    public static final Engine ENGINE = new Engine(MethodRegistry.discover());
    public static final TemplateRegistry TEMPLATES = TemplateRegistry.discover();

    private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();
    private static final Runnable RELAY = Session::changed;
    private static Optional<ProjectEditor> editor = Optional.empty();

    private Session() {}

    /** The editor on top, whichever part has the focus. */
    public static Optional<ProjectEditor> editor() {
        return editor;
    }

    public static Optional<Document> document() {
        return editor.map(ProjectEditor::document);
    }

    /** Listens for as long as a widget lives. */
    public static void listen(Widget owner, Runnable listener) {
        Runnable guarded = () -> {
            if (!owner.isDisposed()) {
                listener.run();
            }
        };
        LISTENERS.add(guarded);
        owner.addListener(SWT.Dispose, event -> LISTENERS.remove(guarded));
    }

    /** After a plugin was installed or removed: lists follow, and every open project is calculated anew. */
    public static void methodsChanged() {
        for (IEditorReference reference : Ui.window().getActivePage().getEditorReferences()) {
            if (reference.getEditor(false) instanceof ProjectEditor open) {
                open.document().calculations().forget();
            }
        }
        changed();
    }

    static void changed() {
        LISTENERS.forEach(Runnable::run);
    }

    /** Follows the editors of the window. When the last one closes, the welcome page comes back. */
    static void watch(IWorkbenchWindow window) {
        window.getPartService().addPartListener(new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference reference) {
                partBroughtToTop(reference);
            }

            @Override
            public void partBroughtToTop(IWorkbenchPartReference reference) {
                if (reference.getPart(false) instanceof ProjectEditor top) {
                    follow(Optional.of(top));
                }
            }

            @Override
            public void partClosed(IWorkbenchPartReference reference) {
                if (reference.getPart(false) instanceof ProjectEditor closed && editor.equals(Optional.of(closed))) {
                    follow(Optional.empty());
                    Display.getCurrent().asyncExec(() -> {
                        if (!PlatformUI.getWorkbench().isClosing()
                                && window.getActivePage().getEditorReferences().length == 0) {
                            Perspective.START.show();
                        }
                    });
                }
            }
        });
    }

    private static void follow(Optional<ProjectEditor> next) {
        if (!next.equals(editor)) {
            document().ifPresent(old -> {
                old.commit();
                old.removeListener(RELAY);
            });
            editor = next;
            document().ifPresent(current -> current.addListener(RELAY));
            changed();
        }
    }
}
