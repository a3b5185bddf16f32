package org.scarp.ui.editor;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.gef.DefaultEditDomain;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.ui.parts.GraphicalEditor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.scarp.drawing.Colours;
import org.scarp.drawing.Viewport;
import org.scarp.model.Vertex;
import org.scarp.ui.Messages;
import org.scarp.ui.Projects;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;
import org.scarp.ui.document.DocumentInput;

/** Shows the section in focus, and owns the document's life in the workbench. */
public final class ProjectEditor extends GraphicalEditor implements ISaveablePart2 {
    public static final String ID = "org.scarp.ui.editor";

    private final Runnable listener = this::refresh;

    public Document document() {
        return ((DocumentInput) getEditorInput()).document();
    }

    public void fit() {
        section().canvas().fit();
    }

    /** Zooms about the middle. */
    public void zoom(double factor) {
        Viewport view = section().canvas().view();
        section().canvas().zoom(factor, view.width() / 2, view.height() / 2);
    }

    /** Replaces GEF's, whose selection listener needs its own undo actions; the menus serve all views instead. */
    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        DefaultEditDomain domain = new DefaultEditDomain(this);
        domain.setCommandStack(document().history());
        setEditDomain(domain);
        setPartName(document().name());
    }

    @Override
    protected void configureGraphicalViewer() {
        GraphicalViewer viewer = getGraphicalViewer();
        FigureCanvas canvas = (FigureCanvas) viewer.getControl();
        canvas.setBackground(Ui.colour(Colours.PAPER));
        canvas.setScrollBarVisibility(FigureCanvas.NEVER);
        viewer.setEditPartFactory((context, model) ->
                model instanceof Vertex vertex ? new VertexPart(vertex) : new SectionPart(document()));
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            section().canvas().zoom(Math.pow(1.06, event.count), event.x, event.y);
            event.doit = false;
        });
        viewer.addSelectionChangedListener(event -> {
            if (((IStructuredSelection) event.getSelection()).getFirstElement() instanceof VertexPart part) {
                document().select(part.vertex());
            }
        });
    }

    @Override
    protected void initializeGraphicalViewer() {
        getGraphicalViewer().setContents(document());
        document().addListener(listener);
    }

    @Override
    public boolean isDirty() {
        return document().isDirty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        monitor.setCanceled(!Projects.save(document(), false));
    }

    /** Saves here rather than later, so that a save that fails or is called off keeps the editor open. */
    @Override
    public int promptToSaveOnClose() {
        return switch (Ui.ask(
                Messages.SAVE_CHANGES.with(document().name()), Messages.SAVE, Messages.DISCARD, Messages.CANCEL)) {
            case 0 -> Projects.save(document(), false) ? NO : CANCEL;
            case 1 -> NO;
            default -> CANCEL;
        };
    }

    @Override
    public void dispose() {
        document().removeListener(listener);
        document().calculations().cancel();
        super.dispose();
    }

    private SectionPart section() {
        return (SectionPart) getGraphicalViewer().getContents();
    }

    private void refresh() {
        section().refresh();
        if (((IStructuredSelection) getGraphicalViewer().getSelection()).getFirstElement() instanceof VertexPart part
                && part.vertex() != document().focus().selection()) {
            getGraphicalViewer().deselectAll();
        }
        setPartName(document().name());
        firePropertyChange(IEditorPart.PROP_DIRTY);
    }
}
