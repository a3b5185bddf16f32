package org.scarp.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.Figure;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.scarp.api.geometry.Point;
import org.scarp.drawing.Colours;
import org.scarp.drawing.Picture;
import org.scarp.drawing.Viewport;
import org.scarp.model.Opening;
import org.scarp.model.Section;
import org.scarp.model.support.Ground;
import org.scarp.model.support.Scene;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;
import org.scarp.ui.widgets.PicturePainter;

/** Paints the section through its own viewport, since GEF 3.2's zoom rounds to pixels and cannot draw everything. */
final class SectionFigure extends Figure {
    private static final double MOST_ZOOM = 500;
    private static final double LEAST_ZOOM = 0.1;

    private final Document document;
    private final SectionMarks marks;
    private final Runnable viewChanged;
    private final ScanLayer scans = new ScanLayer();
    private Viewport view = new Viewport(0, 0, 1, 1, 1);
    /** Whether the view follows the window's size, as it does until the user zooms or pans. */
    private boolean fitted = true;

    private Ground ground = new Ground(List.of());
    private Optional<Section> section = Optional.empty();
    private Optional<Opening> opening = Optional.empty();
    private Object revision = new Object();
    private Optional<Point> place = Optional.empty();
    private org.eclipse.draw2d.geometry.Rectangle area = new org.eclipse.draw2d.geometry.Rectangle();
    private Optional<List<List<Picture.Mark>>> layers = Optional.empty();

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
                || ground.isEmpty()
                        && !scene.strata().isEmpty()
                        && scene.section().getBackgrounds().isEmpty();
        section = Optional.of(scene.section());
        ground = Ground.of(scene.strata());
        measure();
        boolean edited = !document.isInGesture() && revision != document.revision();
        revision = edited ? document.revision() : revision;
        boolean otherOpening = !opening.equals(document.focus().opening());
        opening = document.focus().opening();
        // The zones around an opening come and grow after the edit, so a fitted view keeps following them.
        boolean outgrown = opening.isPresent()
                ? fitted && !document.isInGesture() && !view.equals(whole())
                : edited && isLost(scene.corners());
        if (otherSection || otherOpening || outgrown) {
            fit();
        }
        if (!place.equals(document.focus().place())) {
            place = document.focus().place();
            place.filter(point -> !isInView(point))
                    .map(view::toPixels)
                    .ifPresent(at -> show(view.moved(view.width() / 2 - at.x(), view.height() / 2 - at.y())));
        }
        redraw();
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

    /** Paints under the grips, straight on the control: Draw2D has no hatching, and an image would blur when scaled. */
    void paint(GC gc) {
        if (layers.isEmpty()) {
            layers = Optional.of(List.of(marks.picture().draw(view).marks(), marks.highlights(view, ground)));
        }
        org.eclipse.swt.graphics.Rectangle clip = gc.getClipping();
        gc.setBackground(Ui.colour(Colours.PAPER));
        gc.fillRectangle(clip);
        PicturePainter.paint(gc, layers.orElseThrow().get(0));
        gc.setClipping(
                clip.intersection(new org.eclipse.swt.graphics.Rectangle(area.x, area.y, area.width, area.height)));
        section.ifPresent(shown -> scans.paint(gc, shown, view));
        PicturePainter.paint(gc, layers.orElseThrow().get(1));
        gc.setClipping(clip);
        gc.setLineAttributes(new LineAttributes(1));
    }

    @Override
    public void removeNotify() {
        scans.dispose();
        super.removeNotify();
    }

    private void redraw() {
        layers = Optional.empty();
        revalidate();
        repaint();
    }

    private boolean isLost(List<Point> corners) {
        if (fitted) {
            return !corners.stream().allMatch(this::isInView) || whole().scale() > 2 * view.scale();
        }
        Point middle = view.toMetres(view.width() / 2, view.height() / 2);
        return corners.stream().noneMatch(this::isInView)
                && (middle.x() < ground.left() || middle.x() > ground.right());
    }

    /** Until there are strata, the scan to trace is what there is to see. */
    private Viewport whole() {
        List<Point> scanned = section.filter(shown -> shown.getStrata().isEmpty())
                .map(scans::corners)
                .orElse(List.of());
        if (!scanned.isEmpty()) {
            return Viewport.fit(
                    scanned,
                    getBounds().width,
                    getBounds().height,
                    marks.picture().frame(getBounds().width));
        }
        return marks.picture().fit(getBounds().width, getBounds().height);
    }

    private void setView(Viewport next) {
        view = next;
        measure();
        viewChanged.run();
        redraw();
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
