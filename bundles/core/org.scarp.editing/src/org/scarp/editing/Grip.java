package org.scarp.editing;

import java.util.Comparator;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.scarp.api.geometry.Point;
import org.scarp.model.Element;
import org.scarp.model.SlipCircle;
import org.scarp.model.TensionCrack;
import org.scarp.model.Vertex;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Ground;
import org.scarp.slices.strata.Strata;

/** A point of an element that can be dragged. Two grips are equal if they move the same thing. */
public sealed interface Grip {
    Element element();

    /** What is selected with it. */
    default EObject subject() {
        return element();
    }

    Point at(Ground ground);

    void moveTo(Point place, Ground ground);

    /** A vertex of an outline. */
    record OfVertex(Element element, Vertex vertex) implements Grip {
        @Override
        public EObject subject() {
            return vertex;
        }

        @Override
        public Point at(Ground ground) {
            return Elements.point(vertex);
        }

        @Override
        public void moveTo(Point place, Ground ground) {
            VertexEdits.move(vertex, place);
        }
    }

    /** A point held in two attributes. Without a value for y, it lies on the ground. */
    record OfAttributes(Element element, EAttribute x, Optional<EAttribute> y) implements Grip {
        @Override
        public Point at(Ground ground) {
            double along = (Double) element.eGet(x);
            return y.map(element::eGet)
                    .map(level -> new Point(along, (Double) level))
                    .orElseGet(() -> ground.at(along));
        }

        /** A level that may be left out stays so while the point is on the ground, or is moved sideways only. */
        @Override
        public void moveTo(Point place, Ground ground) {
            boolean followsGround =
                    y.map(element::eGet).isEmpty() && place.y() == at(ground).y()
                            || Math.abs(place.y() - ground.at(place.x()).y()) < Strata.TOLERANCE;
            element.eSet(x, place.x());
            y.ifPresent(level ->
                    element.eSet(level, followsGround && !level.isRequired() ? null : Double.valueOf(place.y())));
        }
    }

    /** A size of an opening or of its support. */
    record OfSize(Element element, EAttribute size) implements Grip {
        @Override
        public Point at(Ground ground) {
            return OpeningEdits.place(element, size);
        }

        @Override
        public void moveTo(Point place, Ground ground) {
            OpeningEdits.drag(element, size, place);
        }
    }

    /** The lowest point of a circle. */
    record OfRadius(SlipCircle element) implements Grip {
        @Override
        public Point at(Ground ground) {
            return new Point(element.getXc(), Snapping.sum(element.getYc(), -element.getRadius()));
        }

        @Override
        public void moveTo(Point place, Ground ground) {
            element.setRadius(Math.max(
                    0.01, Snapping.millimetres(place.distanceTo(new Point(element.getXc(), element.getYc())))));
        }
    }

    /** The foot of a crack, under the highest ground. */
    record OfDepth(TensionCrack element) implements Grip {
        @Override
        public Point at(Ground ground) {
            Point crest = ground.points().stream()
                    .max(Comparator.comparingDouble(Point::y))
                    .orElse(new Point(0, 0));
            return new Point(crest.x(), Snapping.sum(crest.y(), -element.getDepth()));
        }

        @Override
        public void moveTo(Point place, Ground ground) {
            element.setDepth(Math.max(
                    0.01, Snapping.millimetres(element.getDepth() + at(ground).y() - place.y())));
        }
    }
}
