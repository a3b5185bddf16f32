package org.scarp.ui.editor;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.scarp.api.geometry.Point;
import org.scarp.drawing.Colours;
import org.scarp.drawing.Viewport;
import org.scarp.model.Element;
import org.scarp.model.Load;
import org.scarp.model.SlipSurface;
import org.scarp.model.WaterLine;
import org.scarp.ui.Ui;
import org.scarp.ui.widgets.PicturePainter;

/** The handle of a grip. It is larger to the pointer than to the eye. */
final class GripFigure extends Figure {
    private static final int REACH = 6;

    private final int colour;
    private Point place = new Point(0, 0);
    private boolean selected;

    GripFigure(Element element) {
        colour = element instanceof WaterLine
                ? Colours.WATER
                : element instanceof SlipSurface ? Colours.SLIP : element instanceof Load ? Colours.LOAD : Colours.INK;
        setCursor(Display.getCurrent().getSystemCursor(SWT.CURSOR_SIZEALL));
    }

    void show(Point metres, boolean isSelected) {
        place = metres;
        selected = isSelected;
    }

    void place(Viewport view) {
        Point centre = view.toPixels(place);
        setBounds(new org.eclipse.draw2d.geometry.Rectangle(
                PicturePainter.pixel(centre.x()) - REACH,
                PicturePainter.pixel(centre.y()) - REACH,
                2 * REACH + 1,
                2 * REACH + 1));
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        int inset = selected ? 2 : 4;
        var box = getBounds().getCopy().shrink(inset, inset).resize(-1, -1);
        graphics.setLineWidth(1);
        graphics.setBackgroundColor(Ui.colour(selected ? Colours.SELECTION : Colours.PAPER));
        graphics.setForegroundColor(Ui.colour(colour));
        graphics.fillRectangle(box);
        graphics.drawRectangle(box);
    }
}
