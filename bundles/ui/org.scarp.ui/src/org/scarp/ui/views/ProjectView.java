package org.scarp.ui.views;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.scarp.api.text.Text;
import org.scarp.examples.Examples;
import org.scarp.model.Element;
import org.scarp.model.Vertex;
import org.scarp.model.support.Labels;
import org.scarp.ui.Messages;
import org.scarp.ui.Projects;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Additions;
import org.scarp.ui.document.Document;

/** The tree of the project's elements; with no project open, the ways to open one. */
public final class ProjectView extends DocumentView {
    public static final String ID = "org.scarp.ui.project";

    public ProjectView() {
        super(Messages.PROJECT_VIEW);
    }

    @Override
    protected Runnable createContent(Composite parent) {
        StackLayout stack = new StackLayout();
        parent.setLayout(stack);
        Composite start = createStart(parent);
        TreeViewer tree = createTree(parent);
        return () -> {
            stack.topControl = document().isPresent() ? tree.getControl() : start;
            parent.layout();
            Document document = document().orElse(null);
            if (tree.getInput() != document) {
                tree.setInput(document);
                tree.expandToLevel(2);
            }
            if (document != null) {
                tree.refresh();
                EObject selected = document.focus().selection();
                if (tree.getStructuredSelection().getFirstElement() != selected) {
                    tree.setSelection(
                            selected instanceof Vertex ? StructuredSelection.EMPTY : new StructuredSelection(selected),
                            true);
                }
            }
        };
    }

    private static Composite createStart(Composite parent) {
        Composite start = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(10, 10).applyTo(start);
        showBanner(createBanner(start), Messages.START);
        addButton(start, Messages.OPEN, Projects::chooseAndOpen);
        Examples.NAMES.forEach(name -> addButton(
                start,
                Text.of(Examples.title(name, Locale.getDefault())),
                () -> Projects.open(Examples.PREFIX + name)));
        return start;
    }

    private static void addButton(Composite parent, Text label, Runnable work) {
        Button button = new Button(parent, SWT.PUSH | SWT.WRAP);
        button.setText(Ui.label(label));
        button.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
        button.addListener(SWT.Selection, event -> work.run());
    }

    private TreeViewer createTree(Composite parent) {
        TreeViewer tree = new TreeViewer(parent, SWT.SINGLE);
        ProjectTree content = new ProjectTree();
        tree.setContentProvider(content);
        tree.setLabelProvider(LabelProvider.createTextProvider(node -> Ui.text(content.label(node))));
        tree.addSelectionChangedListener(event -> {
            if (event.getStructuredSelection().getFirstElement() instanceof EObject selected) {
                document().ifPresent(document -> document.select(selected));
            }
        });
        tree.getControl().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL
                    && tree.getStructuredSelection().getFirstElement() instanceof Element element) {
                delete(element);
            }
        });
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> {
            Map<EReference, MenuManager> groups = new LinkedHashMap<>();
            for (EClass type : Additions.TYPES) {
                groups.computeIfAbsent(
                                Additions.containment(type),
                                group -> new MenuManager(Ui.text(Messages.ADD.with(Labels.of(group)))))
                        .add(Ui.action(
                                Labels.of(type),
                                () -> document().ifPresent(document -> Additions.add(document, type))));
            }
            groups.values().forEach(menu::add);
            if (tree.getStructuredSelection().getFirstElement() instanceof Element element) {
                menu.add(new Separator());
                menu.add(Ui.action(Messages.DELETE, () -> delete(element)));
            }
        });
        tree.getControl().setMenu(menu.createContextMenu(tree.getControl()));
        return tree;
    }

    /** Asks first if this changes the meaning of something else, as a scenario that loses its water would. */
    private void delete(Element element) {
        document().ifPresent(document -> {
            List<Text> users = EcoreUtil.UsageCrossReferencer.find(element, document.project()).stream()
                    .map(usage -> nameOf((Element) usage.getEObject(), document))
                    .toList();
            if (users.isEmpty()
                    || Ui.ask(
                                    Messages.DELETE_USED.with(Labels.element(element), Text.join(", ", users)),
                                    Messages.DELETE,
                                    Messages.CANCEL)
                            == 0) {
                document.edit(() -> EcoreUtil.delete(element, true));
            }
        });
    }
}
