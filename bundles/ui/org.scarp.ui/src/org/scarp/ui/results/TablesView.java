package org.scarp.ui.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.scarp.api.result.Table;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Datum;
import org.scarp.api.value.UnitSystem;
import org.scarp.engine.Run;
import org.scarp.model.support.Labels;
import org.scarp.report.Cells;
import org.scarp.ui.Settings;
import org.scarp.ui.Ui;
import org.scarp.ui.views.DocumentView;
import org.scarp.ui.widgets.Grid;
import org.scarp.ui.widgets.Property;

/** The tables of a run, one at a time. A heading's tooltip explains its symbol. */
public final class TablesView extends RunView {
    public static final String ID = "org.scarp.ui.tables";

    public TablesView() {
        super(Messages.TABLES);
    }

    @Override
    Optional<Text> lack(Run run) {
        return run.result().tables().isEmpty() ? Optional.of(Messages.NO_TABLES) : Optional.empty();
    }

    @Override
    Consumer<Run> createRunContent(Composite parent) {
        Combo titles = new Combo(parent, SWT.READ_ONLY);
        titles.setFont(Ui.font(9, false));
        GridDataFactory.swtDefaults().indent(4, 2).hint(420, SWT.DEFAULT).applyTo(titles);
        Grid grid = new Grid(parent, DocumentView::history);
        List<Table> tables = new ArrayList<>();
        titles.addListener(SWT.Selection, event -> show(grid, tables.get(titles.getSelectionIndex())));
        grid.onPick((row, column) -> tables.get(titles.getSelectionIndex()).places().stream()
                .skip((Integer) row.key())
                .findFirst()
                .ifPresent(place -> withDocument(document -> document.focus()
                        .analysis()
                        .ifPresent(analysis -> document.reveal(analysis, Optional.of(place))))));
        return run -> {
            tables.clear();
            tables.addAll(run.result().tables());
            String[] names =
                    tables.stream().map(table -> Ui.text(table.title())).toArray(String[]::new);
            if (!Arrays.equals(names, titles.getItems())) {
                int same = List.of(names).indexOf(titles.getText());
                titles.setItems(names);
                titles.select(Math.max(0, same));
            }
            show(grid, tables.get(titles.getSelectionIndex()));
        };
    }

    private static void show(Grid grid, Table table) {
        UnitSystem units = Settings.units();
        grid.exportAs(() -> new Cells(Ui.locale()).grid(table));
        grid.show(
                table.columns().stream()
                        .map(column -> Labels.withUnit(
                                column.symbol().isEmpty() ? column.label() : Text.of(column.symbol()),
                                units.shown(column.unit())))
                        .toList(),
                IntStream.range(0, table.rows().size())
                        .mapToObj(row -> new Grid.Row(
                                row,
                                IntStream.range(0, table.columns().size())
                                        .mapToObj(i -> {
                                            Datum cell = table.rows().get(row).get(i);
                                            return Property.fixed(
                                                    table.columns().get(i).label(),
                                                    cell instanceof Amount amount ? units.shown(amount)::digits : cell,
                                                    Property.Tone.PLAIN);
                                        })
                                        .toList()))
                        .toList());
    }
}
