package org.scarp.ui.editor;

import java.util.List;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.tools.DragEditPartsTracker;
import org.scarp.model.Vertex;

/** A vertex that can be selected and dragged. */
final class VertexPart extends AbstractGraphicalEditPart {
    VertexPart(Vertex vertex) {
        setModel(vertex);
    }

    Vertex vertex() {
        return (Vertex) getModel();
    }

    @Override
    protected IFigure createFigure() {
        return new VertexFigure(vertex());
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.PRIMARY_DRAG_ROLE, new VertexDragPolicy(this));
    }

    @Override
    public void setSelected(int value) {
        super.setSelected(value);
        ((VertexFigure) getFigure()).setSelected(value != SELECTED_NONE);
    }

    /** One vertex is dragged, and it never leaves its section. */
    @Override
    public DragTracker getDragTracker(Request request) {
        return new DragEditPartsTracker(this) {
            @Override
            protected boolean isMove() {
                return true;
            }

            @Override
            protected List<VertexPart> createOperationSet() {
                return List.of(VertexPart.this);
            }
        };
    }
}
