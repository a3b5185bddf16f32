package org.scarp.ui.views;

import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.scarp.api.text.Text;
import org.scarp.model.Element;
import org.scarp.model.Opening;
import org.scarp.model.OpeningSupport;
import org.scarp.model.Project;
import org.scarp.model.ScarpPackage;
import org.scarp.model.Section;
import org.scarp.model.support.Labels;
import org.scarp.model.support.Schema;
import org.scarp.ui.Icons;
import org.scarp.ui.document.Document;

/** The nodes of the project tree: the project, then its elements in groups. Vertices and inputs are not listed. */
final class ProjectTree implements ITreeContentProvider {

    private record Group(EObject owner, EReference containment) {}

    Text label(Object node) {
        if (node instanceof Group group) {
            return Labels.of(group.containment());
        }
        if (node instanceof Element element) {
            return Icons.name(element);
        }
        String name = ((Project) node).getName();
        return name.isBlank() ? Labels.of(ScarpPackage.Literals.PROJECT) : Text.of(name);
    }

    @Override
    public Object[] getElements(Object input) {
        Project project = ((Document) input).project();
        return Stream.concat(Stream.of(project), groups(project)).toArray();
    }

    @Override
    public Object[] getChildren(Object node) {
        if (node instanceof Group group) {
            return Schema.children(group.owner(), group.containment()).toArray();
        }
        if (node instanceof Opening opening) {
            return opening.getSupports().toArray();
        }
        return node instanceof Section section ? groups(section).toArray() : new Object[0];
    }

    @Override
    public @Nullable Object getParent(Object node) {
        if (node instanceof OpeningSupport support) {
            return support.eContainer();
        }
        if (node instanceof Element element && element.eContainer() != null) {
            return new Group(element.eContainer(), element.eContainmentFeature());
        }
        return node instanceof Group group && group.owner() instanceof Section ? group.owner() : null;
    }

    @Override
    public boolean hasChildren(Object node) {
        return getChildren(node).length > 0;
    }

    private static Stream<Group> groups(EObject owner) {
        return owner.eClass().getEAllContainments().stream()
                .filter(owner::eIsSet)
                .map(containment -> new Group(owner, containment));
    }
}
