package org.scarp.ui.editor;

import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.scarp.editing.Grip;

/** A point that can be dragged. */
final class GripPart extends AbstractGraphicalEditPart {
    GripPart(Grip grip) {
        setModel(grip);
    }

    Grip grip() {
        return (Grip) getModel();
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new GripTracker(section(), grip());
    }

    @Override
    protected IFigure createFigure() {
        return new GripFigure(grip().element());
    }

    @Override
    protected void createEditPolicies() {
        // The tracker edits the model as the pointer moves, which a policy's one command at the end cannot.
    }

    @Override
    protected void refreshVisuals() {
        ((GripFigure) getFigure())
                .show(
                        grip().at(section().canvas().ground()),
                        section().document().focus().selection() == grip().subject());
    }

    private SectionPart section() {
        return (SectionPart) getParent();
    }
}
