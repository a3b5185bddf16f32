package org.scarp.ui.editor;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.part.EditorPart;
import org.scarp.api.text.Text;
import org.scarp.drawing.Viewport;
import org.scarp.ui.Session;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;
import org.scarp.ui.document.DocumentInput;
import org.scarp.ui.export.Saving;
import org.scarp.ui.files.Keeper;
import org.scarp.ui.files.Projects;
import org.scarp.ui.widgets.Deferred;

/** Shows the section or the opening in focus, and owns the document's life in the workbench. */
public final class ProjectEditor extends EditorPart implements ISaveablePart2 {
    public static final String ID = "org.scarp.ui.editor";

    private final Toolbox toolbox = new Toolbox(this);
    private Optional<EditorPane> pane = Optional.empty();
    private Optional<Keeper> keeper = Optional.empty();
    private boolean shownDirty;
    /** The state whose loss the user has agreed to. */
    private Optional<Object> givenUp = Optional.empty();

    public Document document() {
        return ((DocumentInput) getEditorInput()).document();
    }

    public Keeper keeper() {
        return keeper.orElseThrow();
    }

    public GraphicalViewer viewer() {
        return pane.orElseThrow().viewer();
    }

    public Viewport view() {
        return pane.orElseThrow().canvas().view();
    }

    public void fit() {
        pane.orElseThrow().canvas().fit();
    }

    /** The whole of what is drawn, whatever the zoom. */
    public void addExports(IMenuManager menu) {
        Saving.offerDrawing(menu, Text.of(document().name()), new SectionMarks(document())::figure);
    }

    /** Zooms about the middle. */
    public void zoom(double factor) {
        pane.orElseThrow().canvas().zoom(factor, view().width() / 2, view().height() / 2);
    }

    public void addTools(IMenuManager menu) {
        for (Toolbox.Entry entry : document().focus().opening().isPresent() ? Toolbox.OF_OPENING : Toolbox.ENTRIES) {
            if (entry.startsGroup()) {
                menu.add(new Separator());
            }
            Action action = Ui.action(entry.label(), () -> pane.orElseThrow().choose(entry));
            action.setImageDescriptor(Ui.icon(entry.label().key()));
            menu.add(action);
        }
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        toolbox.setCommandStack(document().history());
        setPartName(document().name());
    }

    @Override
    public void createPartControl(Composite parent) {
        Deferred refresh = new Deferred(parent, this::refresh);
        keeper = Optional.of(new Keeper(document(), refresh::request));
        pane = Optional.of(new EditorPane(parent, document(), toolbox, refresh::request));
        document().addListener(refresh::request);
        document().addListener(this::showDirty);
        Session.listen(parent, refresh::request);
        refresh();
    }

    @Override
    public void setFocus() {
        pane.ifPresent(shown -> shown.viewer().getControl().setFocus());
    }

    @Override
    public boolean isDirty() {
        return document().isDirty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        monitor.setCanceled(!Projects.save(document(), false));
    }

    @Override
    public void doSaveAs() {
        Projects.save(document(), true);
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    /** Saves here rather than later, so that a save that fails or is called off keeps the editor open. */
    @Override
    public int promptToSaveOnClose() {
        givenUp = Optional.of(document().revision()).filter(revision -> Projects.settle(document()));
        return givenUp.isPresent() ? NO : CANCEL;
    }

    @Override
    public void dispose() {
        keeper.ifPresent(kept ->
                kept.close(isDirty() && !givenUp.equals(Optional.of(document().revision()))));
        pane = Optional.empty();
        document().stop();
        super.dispose();
    }

    private void refresh() {
        pane.ifPresent(shown -> {
            document().calculations().update();
            shown.refresh(keeper());
            setPartName(document().name());
        });
    }

    private void showDirty() {
        if (shownDirty != isDirty()) {
            shownDirty = isDirty();
            firePropertyChange(IEditorPart.PROP_DIRTY);
        }
    }
}
