package org.scarp.ui.results;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.scarp.api.geometry.Point;
import org.scarp.drawing.Colours;
import org.scarp.drawing.Picture;
import org.scarp.drawing.PlotPicture;
import org.scarp.drawing.Viewport;
import org.scarp.editing.Snapping;
import org.scarp.ui.Ui;
import org.scarp.ui.widgets.PicturePainter;

/** One frame of a plot. The wheel zooms, the other buttons pan, and the left one drags a line to read along. */
public final class PlotCanvas extends Canvas {
    private static final double WHEEL_ZOOM = 1.08;
    private static final double MOST_ZOOM = 500;
    private static final double LEAST_LINE_PIXELS = 6;

    private final Runnable changed;
    private Optional<PlotPicture> picture = Optional.empty();
    private int frame;
    private boolean withMesh;
    /** Empty while the plot fits the window. */
    private Optional<Viewport> chosen = Optional.empty();
    /** The plot is painted once, so that a line can be dragged over a large mesh. */
    private Optional<Image> painted = Optional.empty();

    private Optional<Point> pointer = Optional.empty();
    private Optional<Point> start = Optional.empty();
    private List<Point> line = List.of();

    /** @param changed hears of each move of the pointer or the line */
    PlotCanvas(Composite parent, Runnable changed) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        this.changed = changed;
        setBackground(Ui.colour(Colours.PAPER));
        setCursor(getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
        addPaintListener(event -> picture.ifPresent(shown -> paint(event.gc, shown)));
        addListener(SWT.Resize, event -> repaint());
        addListener(SWT.Dispose, event -> painted.ifPresent(Image::dispose));
        addListener(SWT.MouseVerticalWheel, this::zoom);
        addListener(SWT.MouseMove, this::move);
        addListener(SWT.MouseEnter, this::move);
        addListener(SWT.MouseDown, event -> {
            if (event.button == 1) {
                start = Optional.of(place(event.x, event.y));
            }
        });
        addListener(SWT.MouseUp, event -> {
            if (event.button == 1) {
                stretch(event);
                start = Optional.empty();
                changed.run();
            }
        });
        addListener(SWT.MouseExit, event -> {
            pointer = Optional.empty();
            changed.run();
        });
    }

    public Viewport view() {
        int width = getClientArea().width;
        int height = getClientArea().height;
        return chosen.map(view -> view.moved((width - view.width()) / 2, (height - view.height()) / 2)
                        .resized(width, height))
                .or(() -> picture.map(shown -> shown.fit(width, height)))
                .orElseGet(() -> new Viewport(0, 0, 1, width, height));
    }

    void show(PlotPicture next, int index, boolean mesh) {
        picture = Optional.of(next);
        frame = index;
        withMesh = mesh;
        repaint();
    }

    void fit() {
        chosen = Optional.empty();
        repaint();
    }

    /** Forgets the zoom and the line. */
    void reset() {
        line = List.of();
        fit();
    }

    /** In metres. */
    Optional<Point> pointer() {
        return pointer.filter(at -> picture.filter(shown -> area(shown).contains((int) at.x(), (int) at.y()))
                        .isPresent())
                .map(at -> place(at.x(), at.y()));
    }

    /** Its two ends in metres, or none. */
    List<Point> line() {
        return line;
    }

    boolean isDragging() {
        return start.isPresent();
    }

    private Rectangle area(PlotPicture shown) {
        Rectangle all = getClientArea();
        Viewport.Margins around = shown.frame(all.width);
        return new Rectangle(
                (int) around.left(),
                (int) around.top(),
                all.width - (int) around.left(),
                Math.max(0, all.height - (int) (around.top() + around.bottom())));
    }

    /** Rounded to what a pixel can tell. */
    private Point place(double x, double y) {
        Snapping snapping = new Snapping(List.of(), view().scale());
        Point exact = view().toMetres(x, y);
        return new Point(snapping.round(exact.x()), snapping.round(exact.y()));
    }

    private void move(Event event) {
        if ((event.stateMask & (SWT.BUTTON2 | SWT.BUTTON3)) != 0) {
            pointer.ifPresent(before -> chosen = Optional.of(view().moved(event.x - before.x(), event.y - before.y())));
            repaint();
        }
        pointer = Optional.of(new Point(event.x, event.y));
        stretch(event);
        changed.run();
    }

    /** A click takes the line away, and Shift keeps it level or plumb. */
    private void stretch(Event event) {
        start.ifPresent(from -> {
            Point to = place(event.x, event.y);
            if ((event.stateMask & SWT.SHIFT) != 0) {
                to = Math.abs(to.x() - from.x()) > Math.abs(to.y() - from.y())
                        ? new Point(to.x(), from.y())
                        : new Point(from.x(), to.y());
            }
            line = from.distanceTo(to) * view().scale() < LEAST_LINE_PIXELS ? List.of() : List.of(from, to);
            redraw();
        });
    }

    private void zoom(Event event) {
        event.doit = false;
        picture.ifPresent(shown -> {
            Viewport view = view();
            double now = view.scale() / shown.fit(view.width(), view.height()).scale();
            double next = Math.min(MOST_ZOOM, now * Math.pow(WHEEL_ZOOM, event.count));
            chosen = next <= 1 ? Optional.empty() : Optional.of(view.zoomed(next / now, event.x, event.y));
            repaint();
        });
    }

    private void repaint() {
        painted.ifPresent(Image::dispose);
        painted = Optional.empty();
        redraw();
    }

    private void paint(GC gc, PlotPicture shown) {
        Viewport view = view();
        if (painted.isEmpty()) {
            List<Picture.Mark> marks = shown.draw(frame, view, withMesh).marks();
            painted = Optional.of(new Image(
                    getDisplay(),
                    (canvas, width, height) -> {
                        canvas.setBackground(Ui.colour(Colours.PAPER));
                        canvas.fillRectangle(0, 0, width, height);
                        PicturePainter.paint(canvas, marks);
                    },
                    Math.max(1, getClientArea().width),
                    Math.max(1, getClientArea().height)));
        }
        gc.drawImage(painted.orElseThrow(), 0, 0);
        if (!line.isEmpty()) {
            gc.setClipping(area(shown));
            List<Point> ends = view.toPixels(line);
            PicturePainter.paint(
                    gc,
                    List.of(
                            new Picture.Stroke(ends, Picture.Pen.solid(Colours.PAPER, 4)),
                            new Picture.Stroke(ends, Picture.Pen.solid(Colours.LOAD, 2)),
                            new Picture.Caption(
                                    new Point(ends.get(0).x() - 8, ends.get(0).y() - 8), "A", 0.5, Colours.LOAD, true),
                            new Picture.Caption(
                                    new Point(ends.get(1).x() + 8, ends.get(1).y() - 8),
                                    "B",
                                    0.5,
                                    Colours.LOAD,
                                    true)));
        }
    }
}
