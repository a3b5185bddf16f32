package org.scarp.ui.document;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.scarp.api.result.Finding;
import org.scarp.api.text.Text;
import org.scarp.editing.Additions;
import org.scarp.engine.registry.CatalogueRegistry;
import org.scarp.model.Material;
import org.scarp.model.ScarpPackage;
import org.scarp.ui.Ui;

/** Searches the material catalogues, and adds the chosen entry to the project. */
public final class MaterialPicker extends Dialog {
    private final Document document;
    private final CatalogueRegistry registry = CatalogueRegistry.discover();
    private Optional<CatalogueRegistry.Item> chosen = Optional.empty();

    public MaterialPicker(Document document) {
        super(Ui.window().getShell());
        this.document = document;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(Ui.text(Messages.CATALOGUE_TITLE));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        var search = new org.eclipse.swt.widgets.Text(area, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setMessage(Ui.text(Messages.CATALOGUE_SEARCH));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        var table = new org.eclipse.swt.widgets.Table(area, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        table.setHeaderVisible(true);
        table.setFont(Ui.font(9, false));
        GridDataFactory.fillDefaults().grab(true, true).hint(1100, 320).applyTo(table);
        int[] widths = {700, 80, 90, 60, 160};
        for (int i = 0; i < widths.length; i++) {
            TableColumn column = new TableColumn(table, SWT.NONE);
            column.setText(Ui.label(CatalogueRegistry.headings().get(i)));
            column.setWidth(widths[i]);
        }
        Label about = new Label(area, SWT.WRAP);
        about.setFont(Ui.font(9, false));
        GridDataFactory.fillDefaults().grab(true, false).hint(600, 120).applyTo(about);
        Runnable describe = () -> {
            chosen = Stream.of(table.getSelection())
                    .map(row -> (CatalogueRegistry.Item) row.getData())
                    .findFirst();
            about.setText(Ui.label(description()));
            Optional.ofNullable(getButton(IDialogConstants.OK_ID)).ifPresent(add -> add.setEnabled(chosen.isPresent()));
        };
        Runnable fill = () -> {
            table.removeAll();
            for (CatalogueRegistry.Item item : registry.search(search.getText())) {
                TableItem row = new TableItem(table, SWT.NONE);
                row.setText(item.cells().stream().map(Ui::text).toArray(String[]::new));
                row.setData(item);
            }
            table.select(0);
            describe.run();
        };
        search.addListener(SWT.Modify, event -> fill.run());
        table.addListener(SWT.Selection, event -> describe.run());
        table.addListener(SWT.DefaultSelection, event -> okPressed());
        fill.run();
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, Ui.text(Messages.CATALOGUE_ADD), true)
                .setEnabled(chosen.isPresent());
        createButton(parent, IDialogConstants.CANCEL_ID, Ui.text(org.scarp.ui.Messages.CLOSE_DIALOG), false);
    }

    @Override
    protected void okPressed() {
        chosen.ifPresent(item -> document.perform(target -> {
            Material material = (Material) Additions.add(target, ScarpPackage.Literals.MATERIAL);
            item.fill(material, Ui.locale());
            return material;
        }));
        super.okPressed();
    }

    private Text description() {
        return Text.join(
                "\n",
                Stream.concat(
                                chosen.map(item -> Stream.of(
                                                item.entry().name(),
                                                item.entry().details(),
                                                item.provenance(),
                                                Messages.CATALOGUE_CAUTIOUS))
                                        .orElseGet(() -> Stream.of(Messages.CATALOGUE_NOTHING)),
                                registry.problems().stream().map(Finding::message))
                        .filter(line -> !Ui.text(line).isEmpty())
                        .toList());
    }
}
