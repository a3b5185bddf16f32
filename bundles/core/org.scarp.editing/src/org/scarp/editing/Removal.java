package org.scarp.editing;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.scarp.model.Correlation;
import org.scarp.model.Element;
import org.scarp.model.Opening;
import org.scarp.model.Project;
import org.scarp.model.RandomVariable;
import org.scarp.model.ScarpPackage;
import org.scarp.model.Scenario;
import org.scarp.model.Section;
import org.scarp.model.Stratum;
import org.scarp.model.Vertex;
import org.scarp.model.WaterLine;
import org.scarp.model.support.Elements;

/** Deletes vertices and elements. */
public final class Removal {
    private Removal() {}

    /**
     * The elements whose meaning changes without one. A scenario or an opening takes its analyses with it, and anything
     * its random variables.
     */
    public static List<Element> users(Project project, Element element) {
        return EcoreUtil.UsageCrossReferencer.find(element, project).stream()
                .filter(usage -> usage.getEStructuralFeature() != ScarpPackage.Literals.SCENARIO__INACTIVE)
                .map(usage -> (Element) usage.getEObject())
                .distinct()
                .toList();
    }

    public static void remove(Target target, EObject object) {
        if (object instanceof Vertex vertex) {
            VertexEdits.delete(vertex);
        } else if (object instanceof Stratum stratum) {
            StrataEdits.remove(target, stratum);
        } else if (object instanceof Element element) {
            users(target.project(), element).stream()
                    .filter(user -> element instanceof Scenario
                            || element instanceof Section
                            || element instanceof Opening
                            || user instanceof RandomVariable
                            || user instanceof Correlation)
                    .forEach(user -> remove(target, user));
            if (element instanceof Section || element instanceof Opening) {
                Elements.all(element, Element.class).stream()
                        .flatMap(part -> users(target.project(), part).stream())
                        .filter(RandomVariable.class::isInstance)
                        .toList()
                        .forEach(user -> remove(target, user));
            }
            detach(target.project(), element);
        }
    }

    /** A water line that loses its last stratum goes too, since without any it would apply to all the others. */
    static void detach(Project project, Element element) {
        users(project, element).stream()
                .filter(user ->
                        user instanceof WaterLine line && line.getStrata().equals(List.of(element)))
                .forEach(line -> EcoreUtil.delete(line, true));
        EcoreUtil.delete(element, true);
    }
}
