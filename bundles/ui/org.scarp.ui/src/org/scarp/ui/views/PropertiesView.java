package org.scarp.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.drawing.Colours;
import org.scarp.model.support.Labels;
import org.scarp.ui.Messages;
import org.scarp.ui.Ui;

/** Shows and edits the properties of the selection. */
public final class PropertiesView extends DocumentView {
    public static final String ID = "org.scarp.ui.properties";

    public PropertiesView() {
        super(Messages.PROPERTIES_VIEW);
    }

    @Override
    protected Runnable createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
        Label heading = createBanner(parent);
        heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        TableViewer table = createTable(parent);
        Label error = createBanner(parent);
        error.setForeground(Ui.colour(Colours.SLIP));
        addColumn(
                table,
                Messages.PROPERTY,
                56,
                Property.class,
                Property::label,
                row -> row.editor() instanceof Property.Fixed);
        addColumn(table, Messages.VALUE, 44, Property.class, Property::value, Property::absent)
                .setEditingSupport(new Editing(table, error));
        List<Object> shown = new ArrayList<>();
        return () -> {
            // Results that arrive while a value is typed must not end the typing.
            List<Object> state = document()
                    .map(document -> List.of(document.focus().selection(), document.revision()))
                    .orElse(List.of());
            if (!state.equals(shown) || !table.isCellEditorActive()) {
                shown.clear();
                shown.addAll(state);
                table.cancelEditing();
                table.setInput(document()
                        .map(document -> new PropertySheet(document, Locale.getDefault())
                                .of(document.focus().selection()))
                        .orElse(List.of()));
                showBanner(
                        heading,
                        document()
                                .map(document ->
                                        Labels.of(document.focus().selection().eClass()))
                                .orElse(Text.EMPTY));
                showBanner(error, Text.EMPTY);
            }
        };
    }

    private final class Editing extends EditingSupport {
        private final TextCellEditor field;
        private final ComboBoxCellEditor list;
        private final Label error;

        Editing(TableViewer table, Label error) {
            super(table);
            this.error = error;
            field = new TextCellEditor(table.getTable());
            list = new ComboBoxCellEditor(table.getTable(), new String[0], SWT.READ_ONLY);
            list.setActivationStyle(ComboBoxCellEditor.DROP_DOWN_ON_MOUSE_ACTIVATION);
            CCombo combo = (CCombo) list.getControl();
            combo.addListener(SWT.Selection, event -> {
                if (!combo.getListVisible()) {
                    table.applyEditorValue();
                }
            });
        }

        @Override
        protected boolean canEdit(Object row) {
            return !(((Property) row).editor() instanceof Property.Fixed);
        }

        @Override
        protected CellEditor getCellEditor(Object row) {
            if (((Property) row).editor() instanceof Property.Listed listed) {
                list.setItems(listed.choices().stream()
                        .map(choice -> Ui.text(choice.label()))
                        .toArray(String[]::new));
                return list;
            }
            return field;
        }

        @Override
        protected Object getValue(Object row) {
            Property.Editor editor = ((Property) row).editor();
            return editor instanceof Property.Listed listed
                    ? (Object) listed.choices().stream()
                            .map(Property.Choice::current)
                            .toList()
                            .indexOf(true)
                    : ((Property.Typed) editor).text();
        }

        @Override
        protected void setValue(Object row, Object value) {
            Property.Editor editor = ((Property) row).editor();
            if (editor instanceof Property.Listed listed
                    && value instanceof Integer index
                    && index >= 0
                    && !listed.choices().get(index).current()) {
                change(listed.choices().get(index).change());
            } else if (editor instanceof Property.Typed typed && !typed.text().equals(value)) {
                change(() -> typed.change().accept((String) value));
            }
        }

        private void change(Runnable edit) {
            try {
                document().ifPresent(document -> document.edit(edit));
            } catch (Refusal e) {
                showBanner(error, e.finding().message());
            }
        }
    }
}
