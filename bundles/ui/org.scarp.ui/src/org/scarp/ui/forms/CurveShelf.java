package org.scarp.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.scarp.api.input.Domain;
import org.scarp.api.text.Text;
import org.scarp.engine.input.CurveLibrary;
import org.scarp.ui.Settings;
import org.scarp.ui.Ui;
import org.scarp.ui.widgets.Property;

/**
 * The button under a curve that takes one from the user's library, or keeps it there.
 *
 * @param held the curve's text in the project
 */
record CurveShelf(CurveLibrary library, String held, Consumer<String> keep) {

    static Property row(Domain.Points axes, String held, Consumer<String> keep) {
        return new CurveShelf(new CurveLibrary(Settings.home().resolve("curves"), axes), held, keep).row();
    }

    private Property row() {
        return new Property(
                Messages.CURVE_LIBRARY, Messages.TAKE_OR_KEEP, Property.Tone.PLAIN, new Property.Menu(this::orders));
    }

    /** Read when the menu opens, since another window may have changed the library. */
    private List<Property.Order> orders() {
        List<String> names = library.names();
        List<Property.Order> orders = new ArrayList<>();
        for (String name : names) {
            orders.add(new Property.Order(Messages.TAKE_CURVE.with(name), () -> {
                String points = library.read(name);
                return Optional.of(() -> keep.accept(points));
            }));
        }
        orders.add(outsideProject(Messages.KEEP_CURVE, this::store));
        names.forEach(name -> orders.add(outsideProject(Messages.FORGET_CURVE.with(name), () -> {
            if (Ui.ask(Messages.ASK_FORGET.with(name), org.scarp.ui.Messages.DELETE, org.scarp.ui.Messages.CANCEL)
                    == 0) {
                library.remove(name);
            }
        })));
        return orders;
    }

    private static Property.Order outsideProject(Text label, Runnable work) {
        return new Property.Order(label, () -> {
            work.run();
            return Optional.empty();
        });
    }

    private void store() {
        library.parse(held);
        InputDialog dialog =
                new InputDialog(
                        Display.getCurrent().getActiveShell(),
                        Ui.text(Messages.CURVE_LIBRARY),
                        Ui.label(Messages.CURVE_NAME),
                        "",
                        name -> name == null || name.isBlank() ? "" : null) {
                    @Override
                    protected void createButtonsForButtonBar(@Nullable Composite parent) {
                        super.createButtonsForButtonBar(parent);
                        getButton(OK).setText(Ui.text(org.scarp.ui.Messages.SAVE));
                        getButton(CANCEL).setText(Ui.text(org.scarp.ui.Messages.CANCEL));
                    }
                };
        if (dialog.open() != Window.OK) {
            return;
        }
        String name = dialog.getValue().strip();
        Optional<String> taken =
                library.names().stream().filter(name::equalsIgnoreCase).findFirst();
        if (taken.isEmpty()
                || Ui.ask(Messages.ASK_REPLACE.with(taken.get()), Messages.REPLACE, org.scarp.ui.Messages.CANCEL)
                        == 0) {
            library.keep(taken.orElse(name), held);
        }
    }
}
