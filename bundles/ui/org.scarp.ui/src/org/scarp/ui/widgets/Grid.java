package org.scarp.ui.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Widget;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.drawing.Colours;
import org.scarp.io.table.DataRow;
import org.scarp.io.table.DataSheet;
import org.scarp.model.file.AttributeValues;
import org.scarp.report.document.Block;
import org.scarp.ui.Ui;
import org.scarp.ui.export.Saving;

/** A table whose cells are edited in place. Ctrl+C copies all of it for a spreadsheet, and its menu saves it. */
public final class Grid {
    private static final int WIDEST = 400;
    private static final int NARROWEST = 64;

    private final Composite holder;
    private final org.eclipse.swt.widgets.Table table;
    private final Banner error;
    private final Supplier<History> history;
    private final TableEditor cellEditor;
    private List<Row> rows = List.of();
    private List<String> headings = List.of();
    private int column;
    private int pressed = -1;
    private BiConsumer<Row, Integer> onPick = (row, index) -> {};
    private Consumer<Row> onDelete = row -> {};
    private Consumer<String> onPaste = this::pasteCells;

    private Supplier<Block.Grid> exported = this::asShown;

    /** A row, with what it stands for. */
    public record Row(Object key, Optional<Image> image, List<Property> cells) {
        public Row(Object key, List<Property> cells) {
            this(key, Optional.empty(), cells);
        }
    }

    public Grid(Composite parent, Supplier<History> history) {
        this.history = history;
        holder = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(holder);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(holder);
        table = new org.eclipse.swt.widgets.Table(holder, SWT.SINGLE | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(table);
        table.setFont(Ui.font(9, false));
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        error = new Banner(holder, Colours.SLIP);
        cellEditor = new TableEditor(table);
        cellEditor.grabHorizontal = true;
        table.addListener(
                SWT.MouseDown,
                event -> cellAt(event, (row, index) -> {
                    pressed = row;
                    column = index;
                    onPick.accept(rows.get(row), index);
                }));
        // The first column, where it has an image, is what a row is dragged by, so it takes a double click.
        table.addListener(
                SWT.MouseUp,
                event -> cellAt(event, (row, index) -> {
                    if (event.button == 1
                            && row == pressed
                            && (index > 0
                                    || event.count > 1
                                    || rows.get(row).image().isEmpty())) {
                        edit(row, index);
                    }
                }));
        table.addListener(SWT.KeyUp, event -> {
            if ((event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) && table.getSelectionIndex() >= 0) {
                onPick.accept(rows.get(table.getSelectionIndex()), column);
            }
        });
        table.addListener(SWT.KeyDown, this::keyPressed);
        Ui.contextMenu(table, menu -> Saving.offerTable(menu, exported.get()));
    }

    public Composite control() {
        return holder;
    }

    public org.eclipse.swt.widgets.Table table() {
        return table;
    }

    /** What to do when the user goes to a cell. */
    public void onPick(BiConsumer<Row, Integer> listener) {
        onPick = listener;
    }

    public void onDelete(Consumer<Row> listener) {
        onDelete = listener;
    }

    /** An edit for pasted text, in place of filling cells from the current one on. */
    public void onPaste(Consumer<String> edit) {
        onPaste = edit;
    }

    /** What is copied and saved in place of the rounded texts. */
    public void exportAs(Supplier<Block.Grid> exact) {
        exported = exact;
    }

    public void paste() {
        String text = Clipboards.get();
        change(() -> onPaste.accept(text));
    }

    public void show(List<Text> columns, List<Row> content) {
        List<String> titles = columns.stream().map(Ui::text).toList();
        boolean sameRows = content.stream()
                .map(Row::key)
                .toList()
                .equals(rows.stream().map(Row::key).toList());
        if (!sameRows || !titles.equals(headings)) {
            closeField();
            error.show(Text.EMPTY);
        }
        boolean grown = !titles.equals(headings);
        if (grown) {
            table.removeAll();
            Stream.of(table.getColumns()).forEach(Widget::dispose);
            titles.forEach(title -> new TableColumn(table, SWT.LEFT).setText(title));
            // GTK stretches the last column.
            new TableColumn(table, SWT.LEFT).setWidth(16);
            headings = titles;
        }
        rows = content;
        table.setItemCount(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            grown |= fill(table.getItem(i), rows.get(i));
        }
        for (int i = 0; grown && i < titles.size(); i++) {
            TableColumn packed = table.getColumn(i);
            int before = packed.getWidth();
            packed.pack();
            packed.setWidth(Math.max(before, Math.max(NARROWEST, Math.min(WIDEST, packed.getWidth() + 8))));
            packed.setToolTipText(
                    rows.isEmpty() ? "" : Ui.label(rows.get(0).cells().get(i).label()));
        }
    }

    /** Selects the row with a key, or none. */
    public void select(Object key) {
        int index = rows.stream().map(Row::key).toList().indexOf(key);
        if (index < 0) {
            table.deselectAll();
        } else if (index != table.getSelectionIndex()) {
            table.setSelection(index);
        }
    }

    /** Highlights one cell in place of the selected row, whose colour would hide those of its cells. */
    public void mark(Object key, int index) {
        table.deselectAll();
        for (int row = 0; row < rows.size(); row++) {
            for (int i = 0; i < headings.size(); i++) {
                table.getItem(row)
                        .setBackground(
                                i, rows.get(row).key().equals(key) && i == index ? Ui.colour(Colours.HIGHLIGHT) : null);
            }
        }
    }

    /** Returns whether a text got longer. */
    private static boolean fill(TableItem item, Row row) {
        boolean grown = false;
        for (int i = 0; i < row.cells().size(); i++) {
            Property cell = row.cells().get(i);
            String text = Ui.text(cell.value()).replace('\n', ' ');
            if (!text.equals(item.getText(i))) {
                grown |= text.length() > item.getText(i).length();
                item.setText(i, text);
            }
            if (!Ui.colour(cell.tone().colour()).equals(item.getForeground(i))) {
                item.setForeground(i, Ui.colour(cell.tone().colour()));
            }
        }
        if (item.getImage() != row.image().orElse(null)) {
            item.setImage(row.image().orElse(null));
        }
        return grown;
    }

    private void cellAt(Event event, BiConsumer<Integer, Integer> work) {
        TableItem item = table.getItem(new org.eclipse.swt.graphics.Point(event.x, event.y));
        if (item != null) {
            IntStream.range(0, headings.size())
                    .filter(i -> event.x < item.getBounds(i).x + item.getBounds(i).width)
                    .findFirst()
                    .ifPresent(index -> work.accept(table.indexOf(item), index));
        }
    }

    private Block.Grid asShown() {
        return Saving.table(
                headings,
                rows.stream()
                        .map(row -> row.cells().stream()
                                .map(cell -> cell.editor() instanceof Property.Typed typed
                                        ? typed.text()
                                        : Ui.text(cell.value()))
                                .toList())
                        .toList());
    }

    private void keyPressed(Event event) {
        int row = table.getSelectionIndex();
        if (Clipboards.isKey(event, 'c')) {
            Saving.copy(exported.get());
        } else if (Clipboards.isKey(event, 'v')) {
            paste();
        } else if (row >= 0 && event.keyCode == SWT.DEL) {
            onDelete.accept(rows.get(row));
        } else if (row >= 0 && (event.character == SWT.CR || event.keyCode == SWT.F2)) {
            edit(row, Math.min(column, headings.size() - 1));
        }
    }

    private void edit(int row, int index) {
        closeField();
        column = index;
        Property.Editor editor = rows.get(row).cells().get(index).editor();
        var bounds = table.getItem(row).getBounds(index);
        if (editor instanceof Property.Listed listed) {
            listed.open(table, bounds.x, bounds.y + bounds.height, history.get());
        } else if (editor instanceof Property.Toggle toggle) {
            change(() -> toggle.change().accept(!toggle.on()));
        } else if (editor instanceof Property.Typed typed) {
            openField(row, index, typed.text());
        }
    }

    private void openField(int row, int index, String text) {
        var field = new org.eclipse.swt.widgets.Text(table, SWT.SINGLE);
        History target = history.get();
        field.setText(text);
        field.selectAll();
        BooleanSupplier apply = () -> field.getText().equals(text)
                || change(
                        target,
                        () -> ((Property.Typed) rows.get(row).cells().get(index).editor())
                                .change()
                                .accept(field.getText()));
        field.addListener(SWT.FocusOut, event -> {
            if (cellEditor.getEditor() == field) {
                apply.getAsBoolean();
                closeField();
            }
        });
        field.addListener(SWT.Verify, event -> {
            // Several cells from a spreadsheet.
            if (event.text.strip().matches("(?s).*[\t\n].*")) {
                event.doit = false;
                closeField();
                paste();
            }
        });
        field.addListener(SWT.Traverse, event -> {
            int step = event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : event.detail == SWT.TRAVERSE_TAB_PREVIOUS ? -1 : 0;
            if (step != 0 || event.detail == SWT.TRAVERSE_RETURN || event.detail == SWT.TRAVERSE_ESCAPE) {
                boolean done = event.detail == SWT.TRAVERSE_ESCAPE || apply.getAsBoolean();
                event.detail = SWT.TRAVERSE_NONE;
                event.doit = true;
                if (done) {
                    closeField();
                    table.setFocus();
                    // After the owner has shown the change.
                    table.getDisplay().timerExec(30, () -> moveOn(row * headings.size() + index, step));
                }
            }
        });
        cellEditor.setEditor(field, table.getItem(row), index);
        field.setFocus();
    }

    private void moveOn(int from, int step) {
        for (int at = from + step;
                step != 0 && !table.isDisposed() && at >= 0 && at < rows.size() * headings.size();
                at += step) {
            if (rows.get(at / headings.size()).cells().get(at % headings.size()).editor() instanceof Property.Typed) {
                table.setSelection(at / headings.size());
                onPick.accept(rows.get(at / headings.size()), at % headings.size());
                edit(at / headings.size(), at % headings.size());
                return;
            }
        }
    }

    /** It is disposed later, since this may be one of its own events. */
    private void closeField() {
        Control field = cellEditor.getEditor();
        if (field != null) {
            cellEditor.setEditor(null);
            field.setVisible(false);
            table.getDisplay().asyncExec(field::dispose);
        }
    }

    /** Fills cells from the current one on. */
    public void pasteCells(String text) {
        int row = Math.max(0, table.getSelectionIndex());
        for (DataRow line : DataSheet.of(text, DataSheet.Origin.CLIPBOARD, true, Ui.locale())
                .rows()) {
            for (int i = 0; i < line.cells().size(); i++) {
                if (row >= rows.size()
                        || column + i >= headings.size()
                        || !(rows.get(row).cells().get(column + i).editor() instanceof Property.Typed typed)) {
                    throw Refusal.invalidInput(Messages.DOES_NOT_FIT, AttributeValues.excerpt(line.cell(i)));
                }
                typed.change().accept(line.cell(i));
            }
            row++;
        }
    }

    private void change(Runnable edit) {
        change(history.get(), edit);
    }

    private boolean change(History target, Runnable edit) {
        try {
            target.edit(edit);
            error.show(Text.EMPTY);
            return true;
        } catch (Refusal e) {
            error.show(e.finding().message());
            return false;
        }
    }
}
