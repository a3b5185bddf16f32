package org.scarp.ui.document;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.scarp.api.geometry.Point;
import org.scarp.model.Analysis;
import org.scarp.model.DistributedLoad;
import org.scarp.model.Element;
import org.scarp.model.PointLoad;
import org.scarp.model.Project;
import org.scarp.model.ScarpPackage;
import org.scarp.model.Scenario;
import org.scarp.model.Structure;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Scene;
import org.scarp.model.support.Schema;

/**
 * Adds elements that need no drawing. Values that only the engineer can know start at zero, for the check to point at.
 */
public final class Additions {
    /** What can be added. */
    public static final List<EClass> TYPES = List.of(
            ScarpPackage.Literals.MATERIAL,
            ScarpPackage.Literals.DISTRIBUTED_LOAD,
            ScarpPackage.Literals.POINT_LOAD,
            ScarpPackage.Literals.PILE_ROW,
            ScarpPackage.Literals.WALL,
            ScarpPackage.Literals.CIRCLE_SEARCH,
            ScarpPackage.Literals.SCENARIO,
            ScarpPackage.Literals.ANALYSIS);

    private Additions() {}

    /** Adds an element to the project or to the section in focus, in one undoable step, and selects it. */
    public static void add(Document document, EClass type) {
        Project project = document.project();
        Scene scene = document.focus().scene();
        Element element = (Element) EcoreUtil.create(type);
        element.setId(Elements.freshId(project, type));
        place(element, scene);
        connect(element, document);
        document.edit(() -> Stream.of(project, scene.section())
                .forEach(owner -> owner.eClass().getEAllContainments().stream()
                        .filter(containment -> containment.getEReferenceType().isInstance(element))
                        .forEach(containment ->
                                Schema.children(owner, containment).add(element))));
        document.select(element);
    }

    /** Loads and structures start in the middle of the section, on whole metres. */
    private static void place(Element element, Scene scene) {
        double left = scene.corners().stream().mapToDouble(Point::x).min().orElse(0);
        double right = scene.corners().stream().mapToDouble(Point::x).max().orElse(0);
        double middle = Math.rint((left + right) / 2);
        if (element instanceof DistributedLoad load) {
            load.setX1(middle);
            load.setX2(middle + Math.ceil((right - left) / 10));
        } else if (element instanceof PointLoad load) {
            load.setX(middle);
        } else if (element instanceof Structure structure) {
            structure.setX(middle);
            structure.setBottom(
                    scene.corners().stream().mapToDouble(Point::y).min().orElse(0));
        }
    }

    /** A scenario or analysis starts with what the editor shows. */
    private static void connect(Element element, Document document) {
        Scene scene = document.focus().scene();
        if (element instanceof Scenario scenario && scene.section().eContainer() != null) {
            scenario.setSection(scene.section());
            scene.water().stream().findFirst().ifPresent(scenario::setWater);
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
