package org.scarp.ui.document;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.scarp.api.geometry.Point;
import org.scarp.model.Analysis;
import org.scarp.model.DistributedLoad;
import org.scarp.model.Element;
import org.scarp.model.Outline;
import org.scarp.model.PointLoad;
import org.scarp.model.Project;
import org.scarp.model.Reinforcement;
import org.scarp.model.RetainingStructure;
import org.scarp.model.ScarpPackage;
import org.scarp.model.Scenario;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Scene;
import org.scarp.model.support.Schema;

/**
 * Adds elements that need no drawing. Values that only the engineer can know start at zero, for the check to point at.
 */
public final class Additions {
    /** What can be added. */
    public static final List<EClass> TYPES = containments()
            .flatMap(containment -> Schema.childTypes(containment).stream())
            .filter(type -> type != ScarpPackage.Literals.SECTION
                    && type != ScarpPackage.Literals.STRATUM
                    && type != ScarpPackage.Literals.SLIP_LINE)
            .toList();

    private Additions() {}

    /** Adds an element to the project or to the section in focus, in one undoable step, and selects it. */
    public static void add(Document document, EClass type) {
        Project project = document.project();
        Scene scene = document.focus().scene();
        Element element = (Element) EcoreUtil.create(type);
        element.setId(Elements.freshId(project, type));
        place(element, scene);
        connect(element, document);
        EReference containment = containment(type);
        EObject owner = containment.getEContainingClass().isInstance(project) ? project : scene.section();
        document.edit(() -> Schema.children(owner, containment).add(element));
        document.select(element);
    }

    /** The list of the project or of a section that takes elements of a type. */
    public static EReference containment(EClass type) {
        return containments()
                .filter(containment -> containment.getEReferenceType().isSuperTypeOf(type))
                .findFirst()
                .orElseThrow();
    }

    private static Stream<EReference> containments() {
        return Stream.of(ScarpPackage.Literals.PROJECT, ScarpPackage.Literals.SECTION)
                .flatMap(owner -> owner.getEAllContainments().stream());
    }

    /** Whatever has a place starts in the middle of the section, on whole metres, to be moved from there. */
    private static void place(Element element, Scene scene) {
        double left = scene.corners().stream().mapToDouble(Point::x).min().orElse(0);
        double right = scene.corners().stream().mapToDouble(Point::x).max().orElse(0);
        double middle = Math.rint((left + right) / 2);
        double bottom = scene.corners().stream().mapToDouble(Point::y).min().orElse(0);
        if (element instanceof DistributedLoad load) {
            load.setX1(middle);
            load.setX2(middle + Math.ceil((right - left) / 10));
        } else if (element instanceof PointLoad load) {
            load.setX(middle);
        } else if (element instanceof RetainingStructure structure) {
            structure.setX(middle);
            structure.setBottom(bottom);
        } else if (element instanceof Outline line) {
            double ground = scene.groundAt(middle).orElse(0);
            double level = Math.rint((ground + bottom) / 2);
            double uphill =
                    scene.groundAt(left).orElse(0) > scene.groundAt(right).orElse(0) ? left : right;
            line.getVertices()
                    .addAll(
                            element instanceof Reinforcement
                                    ? List.of(
                                            Elements.vertex(middle, ground),
                                            Elements.vertex(Math.rint((middle + uphill) / 2), level))
                                    : List.of(Elements.vertex(left, level), Elements.vertex(right, level)));
        }
    }

    /** A scenario or analysis starts with what the editor shows. */
    private static void connect(Element element, Document document) {
        Scene scene = document.focus().scene();
        if (element instanceof Scenario scenario && scene.section().eContainer() != null) {
            scenario.setSection(scene.section());
            scene.water().stream().findFirst().ifPresent(scenario.getWater()::add);
        } else if (element instanceof Analysis analysis) {
            document.project().getScenarios().stream()
                    .filter(scenario -> scenario.getSection() == scene.section())
                    .findFirst()
                    .ifPresent(analysis::setScenario);
            document.focus().analysis().ifPresent(shown -> {
                analysis.setMethod(shown.getMethod());
                analysis.setScenario(shown.getScenario());
                analysis.setSurface(shown.getSurface());
            });
        }
    }
}
