package org.scarp.ui.editor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.scarp.api.geometry.Point;
import org.scarp.model.Outline;
import org.scarp.model.Vertex;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Scene;
import org.scarp.ui.document.Document;

/** The section in focus, with a child for each place at which a vertex can be dragged. */
final class SectionPart extends AbstractGraphicalEditPart {
    private final Document document;

    SectionPart(Document document) {
        this.document = document;
        setModel(document);
    }

    Document document() {
        return document;
    }

    SectionFigure canvas() {
        return (SectionFigure) getFigure();
    }

    @Override
    protected IFigure createFigure() {
        return new SectionFigure(document);
    }

    @Override
    protected void createEditPolicies() {
        // Vertices carry their own policy, and the background only pans and picks.
    }

    /** Of vertices at one place a stratum's is offered, unless another outline is selected. */
    @Override
    protected List<Vertex> getModelChildren() {
        Scene scene = document.focus().scene();
        List<Outline> outlines = new ArrayList<>(scene.water());
        document.focus().surfaces().stream()
                .filter(Outline.class::isInstance)
                .forEach(line -> outlines.add((Outline) line));
        outlines.addAll(scene.active(Outline.class));
        outlines.addAll(scene.strata());
        Elements.owner(document.focus().selection(), Outline.class)
                .filter(outlines::contains)
                .ifPresent(outlines::add);
        Map<Point, Vertex> byPlace = new LinkedHashMap<>();
        outlines.forEach(
                outline -> outline.getVertices().forEach(vertex -> byPlace.put(Elements.point(vertex), vertex)));
        return List.copyOf(byPlace.values());
    }

    @Override
    protected void refreshVisuals() {
        canvas().reload();
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new BackgroundTracker(this);
    }
}
