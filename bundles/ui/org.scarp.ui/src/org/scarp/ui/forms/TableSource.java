package org.scarp.ui.forms;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.engine.input.ArgumentReader;
import org.scarp.io.table.DataSheet;
import org.scarp.io.table.TableFile;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.UserFiles;
import org.scarp.ui.Ui;
import org.scarp.ui.widgets.Property;

/** The row of a form that fills a table or a curve from a file. */
public final class TableSource {
    public static final String PATTERNS = "*.csv;*.xlsx;*.txt;*.tsv";

    private TableSource() {}

    /** @param fill gives the change that takes a sheet's cells, or refuses them */
    static Property row(Parameter<?> parameter, Function<DataSheet, Runnable> fill) {
        return new Property(
                Text.EMPTY,
                Messages.FROM_FILE,
                Property.Tone.PLAIN,
                new Property.Command(List.of(new Property.Order(
                        Messages.FROM_FILE,
                        () -> choose(parameter.label(), PATTERNS)
                                .flatMap(file -> read(
                                        file,
                                        ArgumentReader.columns(parameter.domain())
                                                        .size()
                                                == 1,
                                        fill))))));
    }

    /** Asks for a file whose name matches one of some patterns, in lower or upper case. */
    public static Optional<Path> choose(Text title, String patterns) {
        FileDialog dialog = new FileDialog(
                Optional.ofNullable(Display.getCurrent().getActiveShell())
                        .orElse(Ui.window().getShell()),
                SWT.OPEN);
        dialog.setText(Ui.text(title));
        dialog.setFilterExtensions(new String[] {patterns + ";" + patterns.toUpperCase(Locale.ROOT), "*"});
        dialog.setFilterNames(
                new String[] {patterns.replace("*.", "").replace(";", ", ").toUpperCase(Locale.ROOT), "*"});
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    private static Optional<Runnable> read(Path file, boolean single, Function<DataSheet, Runnable> fill) {
        try {
            TableFile tables = TableFile.read(UserFiles.read(file), Optional.empty(), single, Ui.locale());
            return sheet(tables).map(fill);
        } catch (FileProblem e) {
            throw TableFile.inFile(file.toString(), e.reason());
        } catch (Refusal e) {
            throw TableFile.inFile(file.toString(), e.finding());
        }
    }

    private static Optional<DataSheet> sheet(TableFile tables) {
        if (tables.sheets().size() == 1) {
            return Optional.of(tables.sheets().get(0));
        }
        SheetQuestion question = new SheetQuestion(tables.names());
        return question.open() == Dialog.OK ? Optional.of(tables.sheets().get(question.chosen)) : Optional.empty();
    }

    private static final class SheetQuestion extends Dialog {
        private final List<String> names;
        private int chosen;

        SheetQuestion(List<String> names) {
            super(Ui.window().getShell());
            this.names = names;
        }

        @Override
        @NonNullByDefault({})
        protected Control createDialogArea(Composite parent) {
            getShell().setText(Ui.text(Messages.WHICH_SHEET));
            Composite area = (Composite) super.createDialogArea(parent);
            var list = new org.eclipse.swt.widgets.List(area, SWT.SINGLE | SWT.BORDER | SWT.V_SCROLL);
            GridDataFactory.fillDefaults().grab(true, true).hint(320, 160).applyTo(list);
            names.forEach(list::add);
            list.select(0);
            list.addListener(SWT.Selection, event -> chosen = Math.max(0, list.getSelectionIndex()));
            list.addListener(SWT.DefaultSelection, event -> okPressed());
            return area;
        }

        @Override
        @NonNullByDefault({})
        protected void createButtonsForButtonBar(Composite parent) {
            createButton(parent, CANCEL, Ui.text(org.scarp.ui.Messages.CANCEL), false);
            createButton(parent, OK, Ui.text(Messages.TAKE_SHEET), true);
        }
    }
}
