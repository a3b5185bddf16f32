package org.scarp.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.scarp.api.geometry.Point;
import org.scarp.drawing.Viewport;
import org.scarp.model.Section;
import org.scarp.model.support.Ground;
import org.scarp.model.support.Scene;
import org.scarp.ui.document.Document;
import org.scarp.ui.widgets.PicturePainter;

/** Paints the section through its own viewport, since GEF 3.2's zoom rounds to pixels and cannot draw everything. */
final class SectionFigure extends Figure {
    private static final double MOST_ZOOM = 500;
    private static final double LEAST_ZOOM = 0.1;

    private final Document document;
    private final SectionMarks marks;
    private final Runnable viewChanged;
    private Viewport view = new Viewport(0, 0, 1, 1, 1);
    /** Whether the view follows the window's size, as it does until the user zooms or pans. */
    private boolean fitted = true;

    private Ground ground = new Ground(List.of());
    private Optional<Section> section = Optional.empty();
    private Object revision = new Object();
    private Optional<Point> place = Optional.empty();
    private org.eclipse.draw2d.geometry.Rectangle area = new org.eclipse.draw2d.geometry.Rectangle();
    private Optional<Image> image = Optional.empty();

    SectionFigure(Document document, Runnable viewChanged) {
        this.document = document;
        this.viewChanged = viewChanged;
        marks = new SectionMarks(document);
        setPreferredSize(1, 1);
        addFigureListener(moved -> {
            if (fitted && !document.isInGesture()) {
                fit();
            } else {
                setView(view.resized(getBounds().width, getBounds().height));
            }
        });
    }

    Viewport view() {
        return view;
    }

    /** The ground as it was last drawn. */
    Ground ground() {
        return ground;
    }

    void show(Viewport chosen) {
        fitted = false;
        setView(chosen);
    }

    void fit() {
        fitted = true;
        setView(whole());
    }

    void zoom(double factor, double x, double y) {
        double zoom = view.scale() / whole().scale();
        show(view.zoomed(
                Math.min(Math.max(zoom, MOST_ZOOM), Math.max(Math.min(zoom, LEAST_ZOOM), zoom * factor)) / zoom, x, y));
    }

    boolean isInView(Point metres) {
        Point at = view.toPixels(metres);
        return area.contains(PicturePainter.pixel(at.x()), PicturePainter.pixel(at.y()));
    }

    /** Takes up a change of the document. An edit moves the view only if the section would be out of sight. */
    void reload() {
        Scene scene = document.focus().scene();
        boolean otherSection = !section.equals(Optional.of(scene.section()))
                || ground.isEmpty() && !scene.strata().isEmpty();
        section = Optional.of(scene.section());
        ground = Ground.of(scene.strata());
        measure();
        boolean edited = !document.isInGesture() && revision != document.revision();
        revision = edited ? document.revision() : revision;
        if (otherSection || edited && isLost(scene.corners())) {
            fit();
        }
        if (!place.equals(document.focus().place())) {
            place = document.focus().place();
            place.filter(point -> !isInView(point))
                    .map(view::toPixels)
                    .ifPresent(at -> show(view.moved(view.width() / 2 - at.x(), view.height() / 2 - at.y())));
        }
        discardImage();
        revalidate();
        repaint();
    }

    void discardImage() {
        image.ifPresent(Image::dispose);
        image = Optional.empty();
    }

    /** Grips that are panned under the scales are hidden with the rest. */
    @Override
    public org.eclipse.draw2d.geometry.Rectangle getClientArea(org.eclipse.draw2d.geometry.Rectangle client) {
        return client.setBounds(area);
    }

    @Override
    protected void layout() {
        for (Object child : getChildren()) {
            ((GripFigure) child).place(view);
        }
    }

    /** The picture is kept as an image, so that a tool's feedback costs no drawing. */
    @Override
    protected void paintFigure(Graphics graphics) {
        if (image.isEmpty()) {
            Image fresh =
                    new Image(Display.getCurrent(), Math.max(1, getBounds().width), Math.max(1, getBounds().height));
            image = Optional.of(fresh);
            GC gc = new GC(fresh);
            try {
                PicturePainter.paint(gc, marks.picture().draw(view).marks());
                gc.setClipping(area.x, area.y, area.width, area.height);
                PicturePainter.paint(gc, marks.highlights(view, ground));
            } finally {
                gc.dispose();
            }
        }
        graphics.drawImage(image.orElseThrow(), 0, 0);
    }

    private boolean isLost(List<Point> corners) {
        if (fitted) {
            return !corners.stream().allMatch(this::isInView) || whole().scale() > 2 * view.scale();
        }
        Point middle = view.toMetres(view.width() / 2, view.height() / 2);
        return corners.stream().noneMatch(this::isInView)
                && (middle.x() < ground.left() || middle.x() > ground.right());
    }

    private Viewport whole() {
        return marks.picture().fit(getBounds().width, getBounds().height);
    }

    private void setView(Viewport next) {
        view = next;
        measure();
        viewChanged.run();
        discardImage();
        revalidate();
        repaint();
    }

    /** The legend, and so the frame, depends on both the model and the width. */
    private void measure() {
        Viewport.Margins frame = marks.picture().frame(getBounds().width);
        area = new org.eclipse.draw2d.geometry.Rectangle(
                (int) frame.left(),
                0,
                getBounds().width - (int) frame.left(),
                getBounds().height - (int) frame.bottom());
    }
}
