package org.scarp.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Sketch;
import org.scarp.api.text.Text;
import org.scarp.drawing.Colours;
import org.scarp.drawing.Picture;
import org.scarp.drawing.SectionPicture;
import org.scarp.drawing.Viewport;
import org.scarp.model.Element;
import org.scarp.model.Outline;
import org.scarp.model.Section;
import org.scarp.model.Stratum;
import org.scarp.model.support.Elements;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;
import org.scarp.ui.document.Focus;

/** Paints the section through its own viewport, since GEF 3.2's zoom rounds to pixels and cannot draw everything. */
final class SectionFigure extends Figure {
    private static final double MOST_ZOOM = 200;
    private static final double LEAST_ZOOM = 0.1;
    private static final int PROBLEM_RADIUS = 9;

    private final Document document;
    /** Empty while the view follows the window's size. */
    private Optional<Viewport> chosenView = Optional.empty();

    private Optional<Section> viewedSection = Optional.empty();
    private Optional<Viewport> fittedView = Optional.empty();
    private Optional<Picture> picture = Optional.empty();
    private List<Picture.Mark> feedback = List.of();

    SectionFigure(Document document) {
        this.document = document;
        setPreferredSize(1, 1);
        addFigureListener(moved -> {
            fittedView = Optional.empty();
            reload();
        });
    }

    Viewport view() {
        return chosenView
                .map(view -> view.resized(getBounds().width, getBounds().height))
                .orElseGet(this::fitted);
    }

    void show(Viewport view) {
        chosenView = Optional.of(view);
        reload();
    }

    void fit() {
        chosenView = Optional.empty();
        fittedView = Optional.empty();
        reload();
    }

    void zoom(double factor, double x, double y) {
        double zoom = view().scale() / fitted().scale();
        show(view().zoomed(Math.min(MOST_ZOOM, Math.max(LEAST_ZOOM, zoom * factor)) / zoom, x, y));
    }

    /** Takes up a change of the model or the view. An edit does not move the view; another section does. */
    void reload() {
        Optional<Section> section = Optional.of(document.focus().scene().section());
        if (!section.equals(viewedSection)) {
            viewedSection = section;
            chosenView = Optional.empty();
            fittedView = Optional.empty();
        }
        picture = Optional.empty();
        revalidate();
        repaint();
    }

    void showFeedback(List<Picture.Mark> marks) {
        feedback = marks;
        repaint();
    }

    @Override
    protected void layout() {
        Viewport view = view();
        for (Object child : getChildren()) {
            ((VertexFigure) child).place(view);
        }
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        if (picture.isEmpty()) {
            picture = Optional.of(content().draw(view()));
        }
        PicturePainter.paint(graphics, picture.orElseThrow().marks());
        graphics.pushState();
        graphics.clipRect(drawingArea());
        paintSelection(graphics);
        paintProblems(graphics);
        PicturePainter.paint(graphics, feedback);
        graphics.popState();
    }

    /** Vertices that are panned under the scales are hidden with the rest. */
    @Override
    public Rectangle getClientArea(Rectangle area) {
        return area.setBounds(drawingArea());
    }

    private Rectangle drawingArea() {
        Viewport.Margins frame = content().frame(getBounds().width);
        return new Rectangle(
                (int) frame.left(),
                0,
                getBounds().width - (int) frame.left(),
                getBounds().height - (int) frame.bottom());
    }

    private void paintSelection(Graphics graphics) {
        if (document.focus().selection() instanceof Outline outline
                && !outline.getVertices().isEmpty()) {
            List<Point> points = new ArrayList<>(view().toPixels(Elements.points(outline)));
            if (outline instanceof Stratum) {
                points.add(points.get(0));
            }
            PicturePainter.paint(
                    graphics, List.of(new Picture.Stroke(points, Picture.Pen.solid(Colours.SELECTION, 3))));
        }
    }

    private void paintProblems(Graphics graphics) {
        Set<String> shown = Elements.all(document.focus().scene().section(), Element.class).stream()
                .map(Element::getId)
                .collect(Collectors.toSet());
        graphics.setForegroundColor(Ui.colour(Colours.SLIP));
        graphics.setLineWidth(2);
        document.calculations().findings().stream()
                .filter(finding -> finding.isError()
                        && finding.element().filter(shown::contains).isPresent())
                .flatMap(finding -> finding.point().stream())
                .map(view()::toPixels)
                .forEach(at -> graphics.drawOval(
                        (int) at.x() - PROBLEM_RADIUS,
                        (int) at.y() - PROBLEM_RADIUS,
                        2 * PROBLEM_RADIUS,
                        2 * PROBLEM_RADIUS));
    }

    private Viewport fitted() {
        if (fittedView.isEmpty()) {
            fittedView = Optional.of(content().fit(getBounds().width, getBounds().height));
        }
        return fittedView.orElseThrow();
    }

    private SectionPicture content() {
        Focus focus = document.focus();
        List<Sketch> overlays =
                focus.analysis().map(document.calculations()::overlays).orElse(List.of());
        List<Text> headlines = new ArrayList<>();
        focus.analysis().flatMap(document.calculations()::currentRun).ifPresent(run -> {
            headlines.add(Text.format("{0}: {1}", run.methodName(), run.headline()));
            headlines.addAll(run.result().verdicts());
        });
        return new SectionPicture(focus.scene(), focus.surfaces(), overlays, headlines, Locale.getDefault());
    }
}
