package org.scarp.ui.imports;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.scarp.api.geometry.Point;
import org.scarp.drawing.Colours;
import org.scarp.drawing.Picture;
import org.scarp.drawing.Viewport;
import org.scarp.ui.Ui;

/** A canvas that zooms with the wheel and pans with a drag. Until then, it fits what it shows. */
final class Preview extends Canvas {
    private static final double ZOOM_STEP = 1.25;
    private static final double MOST_ZOOM = 1e5;
    private static final int CLICK = 4;
    private static final int RING_STEPS = 24;

    private List<Point> extent = List.of();
    private Viewport.Margins margins = new Viewport.Margins(0, 0, 0, 0);
    private BiConsumer<GC, Viewport> painter = (gc, view) -> {};
    private Consumer<Point> clicked = point -> {};
    private Optional<Viewport> chosen = Optional.empty();
    private Optional<Point> pressed = Optional.empty();
    private boolean dragged;

    Preview(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.BORDER);
        setBackground(Ui.colour(Colours.PAPER));
        setCursor(getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
        GridDataFactory.fillDefaults().grab(true, true).applyTo(this);
        addPaintListener(event -> painter.accept(event.gc, view()));
        addListener(SWT.MouseVerticalWheel, event -> {
            double factor = event.count > 0 ? ZOOM_STEP : 1 / ZOOM_STEP;
            double zoom = factor * view().scale() / whole().scale();
            if (zoom < MOST_ZOOM && zoom > 1 / MOST_ZOOM) {
                look(view().zoomed(factor, event.x, event.y));
            }
        });
        addListener(SWT.MouseDown, event -> {
            pressed = Optional.of(new Point(event.x, event.y));
            dragged = false;
        });
        addListener(
                SWT.MouseMove,
                event -> pressed.filter(from -> dragged || from.distanceTo(new Point(event.x, event.y)) > CLICK)
                        .ifPresent(from -> {
                            dragged = true;
                            pressed = Optional.of(new Point(event.x, event.y));
                            look(view().moved(event.x - from.x(), event.y - from.y()));
                        }));
        addListener(SWT.MouseUp, event -> {
            if (pressed.isPresent() && !dragged && event.button == 1) {
                clicked.accept(view().toMetres(event.x + 0.5, event.y + 0.5));
            }
            pressed = Optional.empty();
        });
    }

    /** The view stays as the user chose it for as long as the extent does. */
    void show(List<Point> points, Viewport.Margins free, BiConsumer<GC, Viewport> content) {
        chosen = chosen.filter(view -> points.equals(extent));
        extent = points;
        margins = free;
        painter = content;
        redraw();
    }

    void onClick(Consumer<Point> listener) {
        clicked = listener;
    }

    Viewport view() {
        return chosen.map(view -> view.resized(getClientArea().width, getClientArea().height))
                .orElseGet(this::whole);
    }

    /** Around a point in pixels. */
    static Picture.Mark ring(Point centre, int colour) {
        return new Picture.Stroke(
                IntStream.rangeClosed(0, RING_STEPS)
                        .mapToDouble(i -> 2 * Math.PI * i / RING_STEPS)
                        .mapToObj(
                                angle -> new Point(centre.x() + 8 * Math.cos(angle), centre.y() + 8 * Math.sin(angle)))
                        .toList(),
                Picture.Pen.solid(colour, 2));
    }

    private Viewport whole() {
        return Viewport.fit(extent, getClientArea().width, getClientArea().height, margins);
    }

    private void look(Viewport view) {
        chosen = Optional.of(view);
        redraw();
    }
}
