package org.scarp.ui.widgets;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Widget;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.drawing.Colours;
import org.scarp.ui.Ui;

/** The label and the control of one property in a form of two columns. */
final class FormRow {
    private static final int POINTS = 9;
    private static final int TABLE_HEIGHT = 120;
    private static final int TEXT_HEIGHT = 64;

    private final History history;
    private final Runnable resized;
    private final Label label;
    private final Control control;
    private final Banner error;
    private final Optional<Grid> grid;
    private Property property;
    /** What the field held before the typing began. */
    private Optional<Property.Typed> beforeTyping = Optional.empty();

    private boolean updating;

    FormRow(Composite parent, Property property, History history, Runnable resized) {
        this.property = property;
        this.history = history;
        this.resized = resized;
        Property.Editor editor = property.editor();
        boolean wide = editor instanceof Property.Heading || editor instanceof Property.Tabular || isLong(editor);
        label = text(parent, editor instanceof Property.Heading);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .span(wide ? 2 : 1, 1)
                .grab(wide, false)
                .hint(40, SWT.DEFAULT)
                .indent(0, wide ? 5 : 0)
                .applyTo(label);
        grid = editor instanceof Property.Tabular ? Optional.of(createGrid(parent)) : Optional.empty();
        control = grid.<Control>map(Grid::control).orElseGet(() -> createControl(parent, editor));
        GridDataFactory.swtDefaults()
                .align(editor instanceof Property.Toggle ? SWT.BEGINNING : SWT.FILL, SWT.CENTER)
                .span(wide ? 2 : 1, 1)
                .grab(true, false)
                .hint(
                        editor instanceof Property.Toggle ? SWT.DEFAULT : 40,
                        grid.isPresent() ? TABLE_HEIGHT : isLong(editor) ? TEXT_HEIGHT : SWT.DEFAULT)
                .applyTo(control);
        error = new Banner(parent, Colours.SLIP);
        error.label().setBackground(Ui.colour(Colours.PAPER));
        error.label().setFont(Ui.font(POINTS, false));
    }

    boolean canShow(Property other) {
        return other.editor().getClass() == property.editor().getClass()
                && isLong(other.editor()) == isLong(property.editor());
    }

    boolean isRefused() {
        return !error.label().getText().isEmpty();
    }

    void setLabelWidth(int width) {
        ((GridData) label.getLayoutData()).widthHint = width;
    }

    void dispose() {
        Stream.of(label, control, error.label()).forEach(Widget::dispose);
    }

    /** Returns whether its size may have changed. */
    boolean show(Property shown) {
        property = shown;
        updating = true;
        boolean changed = setText(label, shown.label());
        control.setForeground(Ui.colour(
                shown.editor() instanceof Property.Typed
                        ? Colours.INK
                        : shown.tone().colour()));
        if (shown.editor() instanceof Property.Typed typed && control instanceof org.eclipse.swt.widgets.Text field) {
            if (beforeTyping.isEmpty() && !isRefused() && !field.getText().equals(typed.text())) {
                field.setText(typed.text());
            }
            field.setMessage(typed.text().isEmpty() ? Ui.text(shown.value()) : "");
            field.setToolTipText(Ui.label(typed.hint()));
        } else if (shown.editor() instanceof Property.Listed && control instanceof org.eclipse.swt.widgets.Text field) {
            field.setText("▾ " + Ui.text(shown.value()));
            field.setToolTipText(Ui.label(shown.value()));
        } else if (shown.editor() instanceof Property.Command command) {
            ((Button) control).setText(Ui.label(shown.value()));
            control.setEnabled(!command.orders().isEmpty());
        } else if (shown.editor() instanceof Property.Menu) {
            ((Button) control).setText(Ui.label(shown.value()));
        } else if (shown.editor() instanceof Property.Toggle toggle) {
            ((Button) control).setSelection(toggle.on());
        } else if (shown.editor() instanceof Property.Tabular table) {
            grid.orElseThrow()
                    .show(
                            table.headings(),
                            IntStream.range(0, table.rows().size())
                                    .mapToObj(i -> new Grid.Row(i, table.rows().get(i)))
                                    .toList());
        } else if (shown.editor() instanceof Property.Fixed) {
            changed |= setText((Label) control, shown.value());
        }
        updating = false;
        return changed;
    }

    private Control createControl(Composite parent, Property.Editor editor) {
        if (editor instanceof Property.Toggle) {
            Button check = new Button(parent, SWT.CHECK);
            check.setBackground(Ui.colour(Colours.PAPER));
            check.addListener(
                    SWT.Selection,
                    event -> history.edit(
                            () -> ((Property.Toggle) property.editor()).change().accept(check.getSelection())));
            return check;
        }
        if (editor instanceof Property.Command || editor instanceof Property.Menu) {
            Button button = Ui.button(parent, Text.EMPTY, this::pressed);
            button.setFont(Ui.font(POINTS, false));
            return button;
        }
        if (editor instanceof Property.Heading || editor instanceof Property.Fixed) {
            return editor instanceof Property.Heading
                    ? new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL)
                    : text(parent, false);
        }
        var field = new org.eclipse.swt.widgets.Text(
                parent,
                (isLong(editor) ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE)
                        | SWT.BORDER
                        | (editor instanceof Property.Listed ? SWT.READ_ONLY : SWT.NONE));
        field.setFont(Ui.font(POINTS, false));
        field.setBackground(Ui.colour(editor instanceof Property.Listed ? Colours.PANEL : Colours.PAPER));
        field.setData(label);
        if (editor instanceof Property.Listed) {
            Runnable open = () -> ((Property.Listed) property.editor()).open(field, 0, field.getSize().y, history);
            field.setCursor(field.getDisplay().getSystemCursor(SWT.CURSOR_ARROW));
            field.addListener(SWT.MouseUp, event -> open.run());
            field.addListener(SWT.KeyDown, event -> {
                if (event.character == ' ' || event.keyCode == SWT.ARROW_DOWN) {
                    open.run();
                }
            });
        } else {
            listenToTyping(field);
        }
        return field;
    }

    private static boolean isLong(Property.Editor editor) {
        return editor instanceof Property.Typed typed && typed.isLong();
    }

    private void pressed() {
        List<Property.Order> orders = property.editor() instanceof Property.Menu menu
                ? menu.orders().get()
                : ((Property.Command) property.editor()).orders();
        if (orders.size() == 1 && property.editor() instanceof Property.Command) {
            obey(orders.get(0), history);
        } else {
            Ui.popUp(
                    control,
                    0,
                    control.getSize().y,
                    menu -> orders.forEach(order -> menu.add(Ui.action(order.label(), () -> obey(order, history)))));
        }
    }

    private static void obey(Property.Order order, History target) {
        try {
            order.prepare().get().ifPresent(target::edit);
        } catch (Refusal e) {
            Ui.showError(e.finding().message());
        }
    }

    private void listenToTyping(org.eclipse.swt.widgets.Text field) {
        field.addListener(SWT.Modify, event -> {
            if (!updating) {
                type(field.getText());
            }
        });
        Listener end = event -> {
            if (beforeTyping.isPresent()) {
                beforeTyping = Optional.empty();
                history.commit();
            }
        };
        field.addListener(SWT.FocusOut, end);
        field.addListener(SWT.DefaultSelection, end);
        field.addListener(
                SWT.FocusIn,
                event -> field.getDisplay().asyncExec(() -> {
                    if (!field.isDisposed()
                            && field.isFocusControl()
                            && beforeTyping.isEmpty()
                            && !isLong(property.editor())) {
                        field.selectAll();
                    }
                }));
        field.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE && (beforeTyping.isPresent() || isRefused())) {
                event.doit = false;
                field.setText(
                        beforeTyping.orElse((Property.Typed) property.editor()).text());
                beforeTyping = Optional.empty();
                refuse(Text.EMPTY);
                history.abandon();
            }
        });
    }

    private void type(String text) {
        Property.Typed typed = beforeTyping.orElse((Property.Typed) property.editor());
        beforeTyping = Optional.of(typed);
        try {
            history.preview(this, () -> typed.change().accept(text));
            refuse(Text.EMPTY);
        } catch (Refusal e) {
            refuse(e.finding().message());
        }
    }

    private void refuse(Text reason) {
        boolean before = isRefused();
        error.show(reason);
        control.setBackground(Ui.colour(isRefused() ? Colours.mix(Colours.PAPER, Colours.SLIP, 0.12) : Colours.PAPER));
        if (before || isRefused()) {
            resized.run();
        }
    }

    private Grid createGrid(Composite parent) {
        Grid table = new Grid(parent, () -> history);
        table.onPaste(text -> ((Property.Tabular) property.editor()).paste().accept(text));
        table.onDelete(row -> history.edit(
                () -> ((Property.Tabular) property.editor()).delete().accept((Integer) row.key())));
        return table;
    }

    private static Label text(Composite parent, boolean bold) {
        Label text = new Label(parent, SWT.WRAP);
        text.setFont(Ui.font(POINTS, bold));
        text.setBackground(Ui.colour(Colours.PAPER));
        text.setForeground(Ui.colour(Colours.INK));
        return text;
    }

    private static boolean setText(Label target, Text text) {
        boolean changed = !target.getText().equals(Ui.label(text));
        if (changed) {
            target.setText(Ui.label(text));
        }
        return changed;
    }
}
