package org.scarp.ui.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.scarp.api.geometry.Point;
import org.scarp.drawing.Picture;
import org.scarp.drawing.Traces;
import org.scarp.editing.Grip;
import org.scarp.editing.Grips;
import org.scarp.editing.Picking;
import org.scarp.model.Element;
import org.scarp.model.Stratum;
import org.scarp.model.support.Ground;
import org.scarp.ui.document.Document;

/** The section in focus, with a child for each point that can be dragged. */
final class SectionPart extends AbstractGraphicalEditPart {
    /** With more grips in view, only those of the selection or of the ground are offered, and not all of them. */
    private static final int MOST_GRIPS = 400;

    private static final double GRIP_PIXELS = 14;

    private final Document document;
    private final Runnable viewChanged;
    private List<Picture.Mark> feedback = List.of();
    private List<Grip> grips = List.of();
    private boolean dragging;

    SectionPart(Document document, Runnable viewChanged) {
        this.document = document;
        this.viewChanged = viewChanged;
        setModel(document);
    }

    Document document() {
        return document;
    }

    SectionFigure canvas() {
        return (SectionFigure) getFigure();
    }

    /** While something is dragged, the same grips stay on offer. */
    void setDragging(boolean value) {
        dragging = value;
    }

    /** What a tool shows over everything else. */
    void showFeedback(List<Picture.Mark> marks) {
        feedback = marks;
        getViewer().getControl().redraw();
    }

    List<Picture.Mark> feedback() {
        return feedback;
    }

    /** The lines that are drawn now, to snap to. */
    List<List<Point>> lines() {
        return document.focus().shown().stream()
                .flatMap(element -> Traces.of(element, canvas().ground()).stream())
                .toList();
    }

    /** The element whose line passes by a place, or else the stratum that holds it. A selected line comes first. */
    Optional<Element> elementAt(Point place) {
        return lineAt(place)
                .filter(element -> !(element instanceof Stratum))
                .or(() -> Picking.stratumAt(document.focus().scene(), place))
                .or(() -> lineAt(place));
    }

    Optional<Element> lineAt(Point place) {
        List<Element> shown = new ArrayList<>(document.focus().shown());
        document.focus()
                .element()
                .filter(element -> shown.contains(element) && !(element instanceof Stratum))
                .ifPresent(shown::add);
        return Picking.lineAt(shown, canvas().ground(), place, canvas().view().scale());
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new BackgroundTracker(this);
    }

    @Override
    public void refresh() {
        super.refresh();
        for (Object child : getChildren()) {
            ((GripPart) child).refresh();
        }
    }

    @Override
    protected IFigure createFigure() {
        return new SectionFigure(document, viewChanged);
    }

    @Override
    protected void createEditPolicies() {
        // Tools and trackers edit through the document.
    }

    @Override
    protected void refreshVisuals() {
        canvas().reload();
    }

    /** GEF keeps a part only for the very same object, so known grips are used again. */
    @Override
    protected List<Grip> getModelChildren() {
        if (!dragging) {
            Map<Grip, Grip> known = grips.stream().collect(Collectors.toMap(grip -> grip, grip -> grip));
            grips = offered().stream()
                    .map(grip -> known.getOrDefault(grip, grip))
                    .toList();
        }
        return grips;
    }

    /** Of grips at one place the selected element's is offered, and else a stratum's. */
    private List<Grip> offered() {
        Ground ground = canvas().ground();
        Optional<Element> selected = document.focus().element();
        Map<Point, Grip> byPlace = new LinkedHashMap<>();
        document.focus().shown().stream()
                .sorted(Comparator.comparingInt(
                        element -> selected.equals(Optional.of(element)) ? 2 : element instanceof Stratum ? 1 : 0))
                .flatMap(element -> Grips.of(element).stream())
                .forEach(grip -> byPlace.put(grip.at(ground), grip));
        byPlace.keySet().removeIf(place -> !canvas().isInView(place));
        if (byPlace.size() <= MOST_GRIPS) {
            return List.copyOf(byPlace.values());
        }
        Set<Point> surface = new HashSet<>(ground.points());
        Map<Point, Grip> byCell = new LinkedHashMap<>();
        byPlace.forEach((place, grip) -> {
            if (selected.equals(Optional.of(grip.element()))
                    || surface.contains(place)
                    || !(grip instanceof Grip.OfVertex)) {
                Point at = canvas().view().toPixels(place);
                byCell.merge(
                        new Point(Math.floor(at.x() / GRIP_PIXELS), Math.floor(at.y() / GRIP_PIXELS)),
                        grip,
                        (first, next) -> next.subject() == document.focus().selection() ? next : first);
            }
        });
        return List.copyOf(byCell.values());
    }
}
