package org.scarp.ui.widgets;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.scarp.drawing.Colours;
import org.scarp.drawing.Picture;
import org.scarp.report.Figures;
import org.scarp.ui.Ui;
import org.scarp.ui.export.Saving;

/** Shows a picture that is made for the canvas's size. */
public final class PictureCanvas extends Canvas {
    private Optional<Source> source = Optional.empty();

    /** Makes a picture of a size in pixels. */
    @FunctionalInterface
    public interface Source {
        Picture draw(double width, double height);

        /** The same for a file. */
        default Figures.Sized figure() {
            return Figures.of(this::draw, Ui.locale());
        }
    }

    public PictureCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        setBackground(Ui.colour(Colours.PAPER));
        setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true));
        addPaintListener(event -> source.ifPresent(shown -> PicturePainter.paint(
                event.gc,
                shown.draw(getClientArea().width, getClientArea().height).marks())));
        Ui.contextMenu(this, menu -> source.ifPresent(shown -> Saving.offerDrawing(menu, shown::figure)));
    }

    public void show(Source picture) {
        source = Optional.of(picture);
        redraw();
    }

    public void clear() {
        source = Optional.empty();
        redraw();
    }
}
