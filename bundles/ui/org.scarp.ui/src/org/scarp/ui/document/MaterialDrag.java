package org.scarp.ui.document;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.widgets.Control;
import org.scarp.model.Geomaterial;
import org.scarp.ui.Session;

/** Lets a material be dragged from a list to the drawing. */
public final class MaterialDrag {
    private MaterialDrag() {}

    /** The drag starts only if what is selected in the list is a material. */
    public static void allow(Control list) {
        DragSource source = new DragSource(list, DND.DROP_COPY);
        source.setTransfer(LocalSelectionTransfer.getTransfer());
        source.addListener(DND.DragStart, event -> {
            Optional<EObject> material = Session.document()
                    .map(document -> document.focus().selection())
                    .filter(Geomaterial.class::isInstance);
            event.doit = material.isPresent();
            LocalSelectionTransfer.getTransfer()
                    .setSelection(new StructuredSelection(material.stream().toList()));
        });
    }

    public static Optional<Geomaterial> dragged() {
        return LocalSelectionTransfer.getTransfer().getSelection() instanceof IStructuredSelection selection
                        && selection.getFirstElement() instanceof Geomaterial material
                ? Optional.of(material)
                : Optional.empty();
    }
}
