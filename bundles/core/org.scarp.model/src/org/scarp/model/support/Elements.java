package org.scarp.model.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.scarp.api.geometry.Point;
import org.scarp.model.Analysis;
import org.scarp.model.Element;
import org.scarp.model.Outline;
import org.scarp.model.Project;
import org.scarp.model.ScarpFactory;
import org.scarp.model.Vertex;

/** Finds the elements of a project. */
public final class Elements {
    private Elements() {}

    /** Every object of a type below {@code root}, in file order. */
    public static <T> List<T> all(EObject root, Class<T> type) {
        List<T> found = new ArrayList<>();
        root.eAllContents().forEachRemaining(object -> {
            if (type.isInstance(object)) {
                found.add(type.cast(object));
            }
        });
        return found;
    }

    public static Optional<Element> byId(Project project, String id) {
        return all(project, Element.class).stream()
                .filter(element -> element.getId().equals(id))
                .findFirst();
    }

    /** The same analysis in a copy of its project, for another thread or for trying changes. */
    public static Analysis inCopy(Analysis analysis) {
        Project project = (Project) analysis.eContainer();
        return EcoreUtil.copy(project).getAnalyses().get(project.getAnalyses().indexOf(analysis));
    }

    /** The object itself or its nearest container of a type. */
    public static <T> Optional<T> owner(EObject object, Class<T> type) {
        return Stream.iterate(object, Objects::nonNull, EObject::eContainer)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    /** An id for a new element of a class. */
    public static String freshId(Project project, EClass type) {
        Set<String> taken =
                all(project, Element.class).stream().map(Element::getId).collect(Collectors.toSet());
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> Schema.tag(type) + "-" + n)
                .filter(id -> !taken.contains(id))
                .findFirst()
                .orElseThrow();
    }

    public static Point point(Vertex vertex) {
        return new Point(vertex.getX(), vertex.getY());
    }

    public static List<Point> points(Outline outline) {
        return outline.getVertices().stream().map(Elements::point).toList();
    }

    public static Vertex vertex(double x, double y) {
        Vertex vertex = ScarpFactory.eINSTANCE.createVertex();
        vertex.setX(x);
        vertex.setY(y);
        return vertex;
    }
}
