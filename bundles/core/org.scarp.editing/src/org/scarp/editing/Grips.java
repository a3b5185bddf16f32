package org.scarp.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.scarp.model.DistributedLoad;
import org.scarp.model.Element;
import org.scarp.model.GridSearch;
import org.scarp.model.HeadLine;
import org.scarp.model.Opening;
import org.scarp.model.OpeningShape;
import org.scarp.model.OpeningSupport;
import org.scarp.model.Outline;
import org.scarp.model.PointLoad;
import org.scarp.model.RetainingStructure;
import org.scarp.model.ScarpPackage;
import org.scarp.model.Search;
import org.scarp.model.SlipCircle;
import org.scarp.model.TensionCrack;
import org.scarp.model.Vertex;
import org.scarp.model.WaterLine;

/** The grips of each kind of element. */
public final class Grips {
    private Grips() {}

    public static List<Grip> of(Element element) {
        if (element instanceof OpeningSupport
                || element instanceof Opening opening && opening.getShape() != OpeningShape.DRAWN) {
            return OpeningEdits.grips(element);
        }
        if (element instanceof Outline outline) {
            return outline.getVertices().stream()
                    .<Grip>map(vertex -> new Grip.OfVertex(element, vertex))
                    .toList();
        }
        if (element instanceof DistributedLoad) {
            return onGround(
                    element, ScarpPackage.Literals.DISTRIBUTED_LOAD__X1, ScarpPackage.Literals.DISTRIBUTED_LOAD__X2);
        }
        if (element instanceof PointLoad) {
            return onGround(element, ScarpPackage.Literals.POINT_LOAD__X);
        }
        if (element instanceof RetainingStructure) {
            return List.of(
                    free(
                            element,
                            ScarpPackage.Literals.RETAINING_STRUCTURE__X,
                            ScarpPackage.Literals.RETAINING_STRUCTURE__TOP),
                    free(
                            element,
                            ScarpPackage.Literals.RETAINING_STRUCTURE__X,
                            ScarpPackage.Literals.RETAINING_STRUCTURE__BOTTOM));
        }
        if (element instanceof SlipCircle circle) {
            return List.of(
                    free(element, ScarpPackage.Literals.SLIP_CIRCLE__XC, ScarpPackage.Literals.SLIP_CIRCLE__YC),
                    new Grip.OfRadius(circle));
        }
        if (element instanceof TensionCrack crack) {
            return List.of(new Grip.OfDepth(crack));
        }
        List<Grip> grips = new ArrayList<>();
        if (element instanceof GridSearch) {
            grips.add(free(element, ScarpPackage.Literals.GRID_SEARCH__X1, ScarpPackage.Literals.GRID_SEARCH__Y1));
            grips.add(free(element, ScarpPackage.Literals.GRID_SEARCH__X2, ScarpPackage.Literals.GRID_SEARCH__Y2));
        }
        if (element instanceof Search) {
            grips.addAll(onGround(
                    element,
                    ScarpPackage.Literals.SEARCH__ENTRY_FROM,
                    ScarpPackage.Literals.SEARCH__ENTRY_TO,
                    ScarpPackage.Literals.SEARCH__EXIT_FROM,
                    ScarpPackage.Literals.SEARCH__EXIT_TO));
        }
        return grips;
    }

    /**
     * Moves an element as a whole. Water moves up and down only, so that it still spans the section, and a structure
     * that stands on the ground sideways only. Of a stratum, only the stratum itself moves, and of a head line only the
     * level.
     */
    public static void shift(Element element, double dx, double dy) {
        if (element instanceof HeadLine line) {
            line.setHead(Snapping.sum(line.getHead(), dy));
        } else if (element instanceof Outline outline) {
            for (Vertex vertex : outline.getVertices()) {
                vertex.setX(Snapping.sum(vertex.getX(), element instanceof WaterLine ? 0 : dx));
                vertex.setY(Snapping.sum(vertex.getY(), dy));
            }
        } else if (element instanceof TensionCrack crack) {
            crack.setDepth(Math.max(0.01, Snapping.sum(crack.getDepth(), -dy)));
        } else {
            Map<EAttribute, Double> steps = new HashMap<>();
            for (Grip grip : of(element)) {
                if (grip instanceof Grip.OfAttributes held
                        && (held.y().isPresent() || !(element instanceof GridSearch))) {
                    steps.put(held.x(), dx);
                    held.y()
                            .filter(level -> !(element instanceof RetainingStructure))
                            .ifPresent(level -> steps.put(level, dy));
                }
            }
            steps.forEach(
                    (attribute, step) -> element.eSet(attribute, Snapping.sum((Double) element.eGet(attribute), step)));
        }
    }

    private static Grip free(Element element, EAttribute x, EAttribute y) {
        return new Grip.OfAttributes(element, x, Optional.of(y));
    }

    private static List<Grip> onGround(Element element, EAttribute... xs) {
        return Stream.of(xs)
                .filter(x -> element.eGet(x) != null)
                .<Grip>map(x -> new Grip.OfAttributes(element, x, Optional.empty()))
                .toList();
    }
}
