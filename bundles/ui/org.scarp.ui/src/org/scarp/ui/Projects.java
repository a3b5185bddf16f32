package org.scarp.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.scarp.api.text.Text;
import org.scarp.engine.Engine;
import org.scarp.engine.registry.MethodRegistry;
import org.scarp.examples.Examples;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;
import org.scarp.model.file.UserFiles;
import org.scarp.report.HtmlReport;
import org.scarp.ui.document.Document;
import org.scarp.ui.document.DocumentInput;
import org.scarp.ui.editor.ProjectEditor;

/** Opens, saves and reports projects, with the dialogs that this takes. */
public final class Projects {
    private static final Engine ENGINE = new Engine(MethodRegistry.discover());

    private Projects() {}

    /**
     * Opens a file or {@code example:NAME}, or shows why it cannot be opened. A file that is open comes to the front.
     */
    public static void open(String source) {
        try {
            Optional<Path> file = Examples.isExample(source)
                    ? Optional.empty()
                    : Optional.of(UserFiles.path(source).toAbsolutePath().normalize());
            Optional<ProjectEditor> open = file.flatMap(Projects::editorOf);
            if (open.isPresent()) {
                Ui.window().getActivePage().activate(open.get());
                return;
            }
            Document document =
                    new Document(Examples.open(source, Locale.getDefault()).project(), file, ENGINE);
            Ui.window().getActivePage().openEditor(new DocumentInput(document), ProjectEditor.ID);
        } catch (FileProblem e) {
            Ui.showError(e.describe(source));
        } catch (PartInitException e) {
            Ui.showError(Text.of(e.toString()));
        }
    }

    public static void chooseAndOpen() {
        Optional.ofNullable(dialog(SWT.OPEN, Messages.OPEN_TITLE, ProjectFile.EXTENSION)
                        .open())
                .ifPresent(Projects::open);
    }

    /** The editor on top, whichever part has the focus. */
    public static Optional<ProjectEditor> activeEditor() {
        return Optional.ofNullable(Ui.window().getActivePage())
                .map(IWorkbenchPage::getActiveEditor)
                .filter(ProjectEditor.class::isInstance)
                .map(ProjectEditor.class::cast);
    }

    /** Saves under the document's own name, or asks for one. Returns whether it was saved. */
    public static boolean save(Document document, boolean askForName) {
        Optional<Path> file = document.file()
                .filter(known -> !askForName)
                .or(() -> chooseTarget(document, Messages.SAVE_TITLE, ProjectFile.EXTENSION));
        if (file.isEmpty()) {
            return false;
        }
        if (editorOf(file.get()).filter(editor -> editor.document() != document).isPresent()) {
            Ui.showError(Messages.ALREADY_OPEN.with(file.get()));
            return false;
        }
        try {
            document.saveAs(file.get());
            return true;
        } catch (FileProblem e) {
            Ui.showError(Messages.NOT_SAVED.with(e.describe(file.get().toString())));
            return false;
        }
    }

    /** Runs the analyses anew, so that a report never shows results of other input. */
    static void exportReport(Document document) {
        chooseTarget(document, Messages.REPORT_TITLE, "html")
                .ifPresent(file -> document.calculations().run(run -> {
                    try {
                        HtmlReport.write(List.of(run), Locale.getDefault(), file);
                    } catch (FileProblem e) {
                        Display.getDefault().asyncExec(() -> Ui.showError(e.describe(file.toString())));
                    }
                }));
    }

    private static Optional<ProjectEditor> editorOf(Path file) {
        return Stream.of(Ui.window().getActivePage().getEditorReferences())
                .map(reference -> reference.getEditor(false))
                .filter(ProjectEditor.class::isInstance)
                .map(ProjectEditor.class::cast)
                .filter(editor -> editor.document().file().equals(Optional.of(file)))
                .findFirst();
    }

    private static Optional<Path> chooseTarget(Document document, Text title, String extension) {
        FileDialog dialog = dialog(SWT.SAVE, title, extension);
        dialog.setFileName(
                document.name()
                                .replaceFirst("\\." + ProjectFile.EXTENSION + "$", "")
                                .replaceAll("[\\\\/:*?\"<>|]", "_") + "." + extension);
        document.file().ifPresent(file -> dialog.setFilterPath(file.getParent().toString()));
        // The question about replacing is asked here, once the extension has been added.
        return Optional.ofNullable(dialog.open())
                .map(name -> Path.of(
                                name.toLowerCase(Locale.ROOT).endsWith("." + extension) ? name : name + "." + extension)
                        .toAbsolutePath()
                        .normalize())
                .filter(file -> !Files.exists(file)
                        || Ui.ask(Messages.REPLACE_FILE.with(file), Messages.REPLACE, Messages.CANCEL) == 0);
    }

    private static FileDialog dialog(int style, Text title, String extension) {
        FileDialog dialog = new FileDialog(Ui.window().getShell(), style);
        dialog.setText(Ui.text(title));
        dialog.setFilterExtensions(new String[] {"*." + extension, "*"});
        return dialog;
    }
}
