package org.scarp.ui.editor;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.scarp.api.geometry.Point;
import org.scarp.drawing.Colours;
import org.scarp.drawing.Viewport;
import org.scarp.model.SlipLine;
import org.scarp.model.Vertex;
import org.scarp.model.WaterLine;
import org.scarp.model.support.Elements;
import org.scarp.ui.Ui;

/** The handle of a vertex. It is larger to the pointer than to the eye. */
final class VertexFigure extends Figure {
    private static final int REACH = 6;

    private final Vertex vertex;
    private boolean selected;

    VertexFigure(Vertex vertex) {
        this.vertex = vertex;
        setCursor(Display.getCurrent().getSystemCursor(SWT.CURSOR_SIZEALL));
    }

    void place(Viewport view) {
        Point centre = view.toPixels(Elements.point(vertex));
        setBounds(new Rectangle(
                PicturePainter.pixel(centre.x()) - REACH,
                PicturePainter.pixel(centre.y()) - REACH,
                2 * REACH + 1,
                2 * REACH + 1));
    }

    void setSelected(boolean value) {
        selected = value;
        repaint();
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        int colour = vertex.eContainer() instanceof WaterLine
                ? Colours.WATER
                : vertex.eContainer() instanceof SlipLine ? Colours.SLIP : Colours.INK;
        int inset = selected ? 2 : 4;
        Rectangle box = getBounds().getCopy().shrink(inset, inset).resize(-1, -1);
        graphics.setLineWidth(1);
        graphics.setBackgroundColor(Ui.colour(selected ? Colours.SELECTION : Colours.PAPER));
        graphics.setForegroundColor(Ui.colour(colour));
        graphics.fillRectangle(box);
        graphics.drawRectangle(box);
    }
}
