package org.scarp.ui.editor;

import java.util.List;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.scarp.api.geometry.Point;
import org.scarp.api.text.Text;
import org.scarp.drawing.Colours;
import org.scarp.drawing.Picture;
import org.scarp.drawing.Viewport;
import org.scarp.editing.Snapping;
import org.scarp.ui.Settings;
import org.scarp.ui.Ui;

/** A tool that works in metres. */
abstract class SectionTool extends AbstractTool {
    final SectionPart section;

    SectionTool(SectionPart section) {
        this.section = section;
    }

    final Point pointer() {
        return section.canvas().view().toMetres(getLocation().x, getLocation().y);
    }

    /** Ctrl leaves out the lines. */
    final Snapping snapping(List<List<Point>> lines) {
        return new Snapping(
                Settings.Switch.SNAP.isOn() && !getCurrentInput().isModKeyDown(SWT.MOD1) ? lines : List.of(),
                section.canvas().view().scale());
    }

    /** Shift keeps to the level or the plumb line. */
    final boolean isSquare() {
        return getCurrentInput().isShiftKeyDown();
    }

    /** A mark at a point, with text beside it that stays inside the drawing. */
    final List<Picture.Mark> cursor(Snapping.Snap snap, Text text) {
        Viewport view = section.canvas().view();
        Point at = view.toPixels(snap.point());
        String caption = Ui.text(text);
        double width = 7.2 * caption.length() + 8;
        double left = at.x() + 14 + width < view.width() ? at.x() + 14 : at.x() - 14 - width;
        double middle = at.y() > 34 ? at.y() - 20 : at.y() + 24;
        return List.of(
                new Picture.Stroke(
                        SectionMarks.ring(
                                at,
                                snap.kind() == Snapping.Kind.VERTEX ? 7 : snap.kind() == Snapping.Kind.LINE ? 4.5 : 2),
                        Picture.Pen.solid(Colours.SELECTION, 2)),
                new Picture.Fill(
                        List.of(
                                new Point(left, middle - 9),
                                new Point(left + width, middle - 9),
                                new Point(left + width, middle + 9),
                                new Point(left, middle + 9)),
                        Colours.CAUTION,
                        Picture.Pen.NONE),
                new Picture.Caption(new Point(left + width / 2, middle), caption, 0.5, Colours.INK, false));
    }

    /** The tool itself adds to the history, which is no reason to give up. */
    @Override
    protected final boolean handleCommandStackChanged() {
        return false;
    }

    @Override
    protected final String getCommandName() {
        return getClass().getSimpleName();
    }
}
