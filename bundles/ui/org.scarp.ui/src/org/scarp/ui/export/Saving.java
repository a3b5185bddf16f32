package org.scarp.ui.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.IMenuManager;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Text;
import org.scarp.drawing.CadDrawing;
import org.scarp.model.Project;
import org.scarp.model.file.FileProblem;
import org.scarp.report.Exports;
import org.scarp.report.Figures;
import org.scarp.report.Format;
import org.scarp.report.ProjectChapters;
import org.scarp.report.document.Block;
import org.scarp.report.document.Cell;
import org.scarp.report.document.Report;
import org.scarp.report.document.RichText;
import org.scarp.report.sheets.Delimited;
import org.scarp.ui.Session;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;
import org.scarp.ui.widgets.Clipboards;

/** Saves what the workbench shows. Files are written in the background. */
public final class Saving {
    private interface Output {
        void write(Path file, Progress progress) throws FileProblem;
    }

    private Saving() {}

    /** Runs the analyses anew, so that a report never shows results of other input. */
    public static void report(Document document) {
        ReportDialog dialog = new ReportDialog();
        dialog.open();
        dialog.choice().ifPresent(choice -> {
            Project copy = EcoreUtil.copy(document.project());
            Format format = choice.format();
            save(Messages.REPORT_TITLE, document.name(), format, (file, progress) -> {
                Report report = ProjectChapters.compose(List.of(Session.ENGINE.run(copy, progress)), choice.settings());
                progress.report(1);
                if (format == Format.XLSX) {
                    if (report.tables().isEmpty()) {
                        throw Refusal.invalidInput(Messages.NO_TABLES);
                    }
                    Exports.tables(report.tables(), report.locale(), format, file);
                } else {
                    Exports.report(report, format, file);
                }
            });
        });
    }

    /** Adds a command for each format of drawings. */
    public static void offerDrawing(IMenuManager menu, Text title, Supplier<Figures.Sized> source) {
        for (Format format : Format.DRAWINGS) {
            menu.add(Ui.action(Messages.SAVE_AS.with(format), () -> {
                // The model may change while the file is written.
                Figures.Sized shown = source.get();
                CadDrawing cad = shown.cad().get();
                Block.Figure figure =
                        new Block.Figure(0, Ui.text(title), "", shown.picture(), shown.width(), () -> cad);
                save(
                        Messages.DRAWING_TITLE,
                        figure.title(),
                        format,
                        (file, progress) -> Exports.drawing(figure, format, file));
            }));
        }
    }

    /** The same for a picture that has no name. */
    public static void offerDrawing(IMenuManager menu, Supplier<Figures.Sized> source) {
        offerDrawing(menu, Messages.DRAWING, source);
    }

    public static void offerTable(IMenuManager menu, Block.Grid table) {
        Locale locale = Ui.locale();
        menu.add(Ui.action(Messages.COPY_TABLE, () -> copy(table)));
        for (Format format : Format.TABLES) {
            Output output = (file, progress) -> Exports.tables(List.of(table), locale, format, file);
            menu.add(Ui.action(
                    Messages.SAVE_AS.with(format), () -> save(Messages.TABLE_TITLE, table.title(), format, output)));
        }
    }

    public static void copy(Block.Grid table) {
        Clipboards.put(Delimited.tabs(table, Ui.locale()));
    }

    /** A table of texts as they are shown. A cell that reads as a number, and would be written so, is one. */
    public static Block.Grid table(List<String> headings, List<List<String>> rows) {
        return new Block.Grid(
                0,
                Ui.text(Messages.TABLE),
                "",
                headings.stream().map(Cell::of).toList(),
                rows.stream()
                        .map(row -> row.stream().map(Saving::cell).toList())
                        .toList(),
                RichText.of(""));
    }

    private static Cell cell(String text) {
        OptionalDouble number = text.matches("-?(0|[1-9]\\d{0,14})([.,]\\d+)?(E[+-]\\d+)?")
                ? Numbers.parse(text, Ui.locale())
                : OptionalDouble.empty();
        return new Cell(RichText.of(text), number);
    }

    private static void save(Text title, String name, Format format, Output output) {
        Optional<Document> owner = Session.document();
        SaveDialog.choose(title, name, format.extension()).ifPresent(file -> {
            Function<Progress, Text> work = progress -> {
                try {
                    output.write(file, progress);
                    return Messages.SAVED.with(file);
                } catch (FileProblem e) {
                    throw Refusal.invalidInput(Messages.NOT_SAVED, e.describe(file.toString()));
                }
            };
            owner.ifPresentOrElse(
                    document -> document.tasks()
                            .start(
                                    Messages.SAVING.with(file.getFileName()),
                                    work,
                                    document::tell,
                                    failure -> Ui.showError(failure.message())),
                    () -> saveAtOnce(work));
        });
    }

    /** A wizard's preview belongs to no project yet. */
    private static void saveAtOnce(Function<Progress, Text> work) {
        try {
            work.apply(Progress.NONE);
        } catch (Refusal e) {
            Ui.showError(e.finding().message());
        }
    }
}
