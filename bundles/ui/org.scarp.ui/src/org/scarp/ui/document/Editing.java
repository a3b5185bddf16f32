package org.scarp.ui.document;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.editing.Additions;
import org.scarp.editing.Clip;
import org.scarp.editing.Removal;
import org.scarp.editing.Shape;
import org.scarp.io.section.PointTable;
import org.scarp.model.Element;
import org.scarp.model.Opening;
import org.scarp.model.Project;
import org.scarp.model.ScarpPackage;
import org.scarp.model.Scenario;
import org.scarp.model.Section;
import org.scarp.model.Vertex;
import org.scarp.model.support.Labels;
import org.scarp.model.support.Schema;
import org.scarp.ui.Icons;
import org.scarp.ui.Session;
import org.scarp.ui.Ui;
import org.scarp.ui.widgets.Clipboards;

/** The commands on the selection that the menus, the editor and the lists share. */
public final class Editing {
    /** The last element that was copied, with the text that went to the system's clipboard for it. */
    private static Optional<Map.Entry<String, Clip>> copied = Optional.empty();

    private final Document document;

    public Editing(Document document) {
        this.document = document;
    }

    /** Gives a control the keys for copy, cut, paste and delete. */
    public static void bindKeys(Control control) {
        control.addListener(
                SWT.KeyDown,
                event -> Session.document().ifPresent(document -> new Editing(document).keyPressed(event)));
    }

    public void keyPressed(Event event) {
        if (event.keyCode == SWT.DEL) {
            delete();
        } else if (Clipboards.isKey(event, 'c')) {
            copy();
        } else if (Clipboards.isKey(event, 'x')) {
            cut();
        } else if (Clipboards.isKey(event, 'v')) {
            paste();
        }
    }

    public void addClipboardActions(IMenuManager menu) {
        boolean selected = document.focus().element().isPresent();
        menu.add(new Separator());
        add(menu, Messages.CUT, "Ctrl+X", selected, this::cut);
        add(menu, Messages.COPY, "Ctrl+C", selected, this::copy);
        add(menu, Messages.PASTE, "Ctrl+V", true, this::paste);
        add(menu, org.scarp.ui.Messages.DELETE, "Del", selected, this::delete);
    }

    public void addAdditions(IMenuManager menu) {
        menu.add(new Separator());
        menu.add(Ui.menu(Messages.ADD_MATERIAL, this::addMaterialKinds));
        Additions.TYPES.stream()
                .filter(type -> !ScarpPackage.Literals.GEOMATERIAL.isSuperTypeOf(type))
                .forEach(type -> menu.add(Ui.action(Messages.ADD.with(Labels.of(type)), () -> add(type))));
        if (document.focus().opening().isPresent()) {
            menu.add(Ui.menu(
                    Messages.ADD_SUPPORT,
                    kinds -> Schema.childTypes(ScarpPackage.Literals.OPENING__SUPPORTS)
                            .forEach(type -> kinds.add(Ui.action(Labels.of(type), () -> add(type))))));
        }
    }

    public void addMaterialKinds(IMenuManager menu) {
        Schema.childTypes(ScarpPackage.Literals.PROJECT__MATERIALS)
                .forEach(type -> menu.add(Ui.action(Labels.of(type), () -> add(type))));
        menu.add(Ui.action(Messages.FROM_CATALOGUE, () -> new MaterialPicker(document).open()));
    }

    public void add(EClass type) {
        document.perform(target -> Additions.add(target, type));
    }

    /** Asks first if this changes the meaning of something else, as a scenario that loses its water would. */
    public void delete() {
        EObject selection = document.focus().selection();
        if (selection instanceof Project) {
            return;
        }
        EObject next = selection instanceof Vertex ? selection.eContainer() : document.project();
        List<Text> users = selection instanceof Element element
                ? Removal.users(document.project(), element).stream()
                        .map(Icons::name)
                        .toList()
                : List.of();
        Phrase question = selection instanceof Scenario || selection instanceof Section || selection instanceof Opening
                ? Messages.DELETE_WITH
                : Messages.DELETE_USED;
        if (users.isEmpty()
                || Ui.ask(
                                question.with(Labels.element((Element) selection), Text.join(", ", users)),
                                org.scarp.ui.Messages.DELETE,
                                org.scarp.ui.Messages.CANCEL)
                        == 0) {
            document.perform(target -> {
                Removal.remove(target, selection);
                return next;
            });
        }
    }

    public void copy() {
        document.focus().element().map(Clip::new).ifPresent(clip -> {
            String text = Clipboards.asText(clip.text(Ui.locale()));
            copied = Optional.of(Map.entry(text, clip));
            Clipboards.put(text);
        });
    }

    /** Pastes a copied element. Coordinates from another program draw the ground, or the opening that is shown. */
    public void paste() {
        String text = Clipboards.get();
        document.perform(target -> copied.filter(clip ->
                        clip.getKey().lines().toList().equals(text.lines().toList()))
                .map(clip -> clip.getValue().paste(target))
                .orElseGet(() -> (target.opening().isPresent() ? Shape.OPENING : Shape.GROUND)
                        .draw(target, PointTable.pasted(text, Ui.locale()))));
    }

    private void cut() {
        document.focus().element().ifPresent(element -> {
            document.select(element);
            copy();
            delete();
        });
    }

    private static void add(IMenuManager menu, Text label, String key, boolean enabled, Runnable work) {
        Action action = Ui.action(Text.format("{0}\t{1}", label, key), work);
        action.setEnabled(enabled);
        menu.add(action);
    }
}
