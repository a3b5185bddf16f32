package org.scarp.ui.views;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Tree;
import org.scarp.ui.Icons;
import org.scarp.ui.Session;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;
import org.scarp.ui.document.Editing;
import org.scarp.ui.document.MaterialDrag;

/** The tree of the project's elements. */
public final class ProjectView extends DocumentView {
    public static final String ID = "org.scarp.ui.project";

    public ProjectView() {
        super(Messages.PROJECT);
    }

    @Override
    protected Runnable createContent(Composite parent) {
        TreeViewer tree = new TreeViewer(parent, SWT.SINGLE);
        Tree control = tree.getTree();
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(control);
        control.setFont(Ui.font(9, false));
        ProjectTree content = new ProjectTree();
        tree.setContentProvider(content);
        tree.setLabelProvider(LabelProvider.createTextImageProvider(
                node -> Ui.text(content.label(node)),
                node -> node instanceof EObject object ? Icons.of(object) : null));
        Listener select = event -> {
            if (tree.getStructuredSelection().getFirstElement() instanceof EObject selected) {
                withDocument(document -> document.select(selected));
            }
        };
        control.addListener(SWT.Selection, select);
        control.addListener(SWT.MenuDetect, event -> {
            var at = control.toControl(event.x, event.y);
            if (control.getItem(at) != null && control.getItem(at).getData() instanceof EObject clicked) {
                withDocument(document -> document.select(clicked));
            }
            withDocument(document -> Ui.popUp(control, at.x, at.y, menu -> {
                new Editing(document).addClipboardActions(menu);
                new Editing(document).addAdditions(menu);
                menu.add(Ui.action(org.scarp.ui.Messages.ADD_ANALYSIS, CatalogueView::show));
            }));
        });
        Editing.bindKeys(control);
        MaterialDrag.allow(control);
        return () -> {
            Document document = Session.document().orElse(null);
            if (tree.getInput() != document) {
                tree.setInput(document);
                tree.expandToLevel(2);
            }
            if (document != null) {
                tree.refresh();
                EObject selected =
                        document.focus().element().map(EObject.class::cast).orElseGet(document::project);
                Object current = tree.getStructuredSelection().getFirstElement();
                if (current != selected
                        && (current == null || current instanceof EObject || !control.isFocusControl())) {
                    tree.setSelection(new StructuredSelection(selected), true);
                }
            }
        };
    }
}
