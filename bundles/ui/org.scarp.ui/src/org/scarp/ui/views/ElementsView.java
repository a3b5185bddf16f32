package org.scarp.ui.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.scarp.api.text.Text;
import org.scarp.drawing.Colours;
import org.scarp.model.Element;
import org.scarp.model.Project;
import org.scarp.ui.Icons;
import org.scarp.ui.Session;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;
import org.scarp.ui.document.Editing;
import org.scarp.ui.forms.PropertySheet;
import org.scarp.ui.widgets.Banner;
import org.scarp.ui.widgets.Grid;
import org.scarp.ui.widgets.Property;

/** A table with a row for each element of one kind. */
abstract class ElementsView extends DocumentView {
    ElementsView(Text title) {
        super(title);
    }

    abstract List<Element> elements(Project project);

    /** Every row has the same cells. Their labels are the headings. */
    abstract List<Property> cells(PropertySheet sheet, Element element);

    Text whenEmpty() {
        return Messages.NONE_YET;
    }

    /** Adds the button that makes an element. */
    abstract void equip(ToolBar tools, Grid grid);

    @Override
    protected final Runnable createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
        Banner hint = new Banner(parent, Colours.FAINT);
        ToolBar tools = toolBar(parent, SWT.VERTICAL);
        Grid grid = new Grid(parent, DocumentView::history);
        equip(tools, grid);
        addTool(tools, "delete", org.scarp.ui.Messages.DELETE, this::delete);
        grid.onPick((row, column) -> withDocument(document -> document.select((Element) row.key())));
        grid.onDelete(row -> withDocument(this::delete));
        return () -> {
            List<Grid.Row> rows = Session.document().stream()
                    .flatMap(document -> elements(document.project()).stream()
                            .map(element -> new Grid.Row(
                                    element,
                                    Optional.of(Icons.of(element)),
                                    cells(new PropertySheet(document, Ui.locale()), element))))
                    .toList();
            grid.show(
                    rows.stream()
                            .limit(1)
                            .flatMap(row -> row.cells().stream())
                            .map(Property::label)
                            .toList(),
                    rows);
            hint.show(rows.isEmpty() ? whenEmpty() : Text.EMPTY);
            withDocument(document -> grid.select(document.focus().selection()));
        };
    }

    private void delete(Document document) {
        if (elements(document.project()).contains(document.focus().selection())) {
            new Editing(document).delete();
        }
    }
}
