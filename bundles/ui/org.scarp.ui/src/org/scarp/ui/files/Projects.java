package org.scarp.ui.files;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.PartInitException;
import org.scarp.api.text.Text;
import org.scarp.examples.Examples;
import org.scarp.model.Project;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;
import org.scarp.model.file.UserFiles;
import org.scarp.model.support.Schema;
import org.scarp.ui.Perspective;
import org.scarp.ui.Session;
import org.scarp.ui.Settings;
import org.scarp.ui.Ui;
import org.scarp.ui.document.DiskFile;
import org.scarp.ui.document.Document;
import org.scarp.ui.document.DocumentInput;
import org.scarp.ui.editor.ProjectEditor;
import org.scarp.ui.export.SaveDialog;

/** Opens and saves projects, with the dialogs that this takes. */
public final class Projects {
    private Projects() {}

    /**
     * Opens a file or {@code example:NAME}, or shows why it cannot be opened. A file that is open comes to the front.
     */
    public static void open(String source) {
        try {
            if (Examples.isExample(source)) {
                show(new Document(Examples.open(source, Ui.locale()).project(), Optional.empty()));
                return;
            }
            Path path = UserFiles.path(source).toAbsolutePath().normalize();
            Optional<ProjectEditor> open = editorOf(path);
            if (open.isPresent()) {
                leaveStart();
                Ui.window().getActivePage().activate(open.get());
            } else {
                byte[] content = UserFiles.read(path);
                show(new Document(ProjectFile.parse(content).project(), Optional.of(DiskFile.of(path, content))));
            }
            Settings.addRecent(path);
        } catch (FileProblem e) {
            Ui.showError(e.describe(source));
        }
    }

    /** Opens a project that is in no file yet. */
    public static Document openNew(Project project) {
        Document document = new Document(project, Optional.empty());
        document.markUnsaved(Optional.empty());
        show(document);
        return document;
    }

    public static void chooseAndOpen() {
        FileDialog dialog = dialog(SWT.OPEN, Messages.OPEN_TITLE, ProjectFile.EXTENSION);
        Optional.ofNullable(dialog.open()).ifPresent(Projects::open);
    }

    /** Asks about each project that a window left unsaved when it was killed. */
    public static void offerRecovery() {
        for (Backup backup : Backup.abandoned()) {
            try {
                Project project = backup.read();
                String name =
                        backup.origin().map(file -> file.path().toString()).orElseGet(project::getName);
                int answer = Ui.ask(
                        Messages.RECOVER.with(name, backup.time()),
                        Messages.RESTORE,
                        Messages.THROW_AWAY,
                        Messages.LATER);
                if (answer == 0) {
                    Document document = new Document(project, Optional.empty());
                    document.markUnsaved(
                            backup.origin().filter(file -> editorOf(file.path()).isEmpty()));
                    show(document);
                    Session.editor().orElseThrow().keeper().takeOver(backup);
                } else if (answer == 1) {
                    backup.delete();
                } else {
                    backup.release();
                }
            } catch (FileProblem e) {
                if (Ui.ask(
                                Messages.UNRECOVERABLE.with(
                                        e.describe(backup.file().toString())),
                                Messages.LATER,
                                Messages.THROW_AWAY)
                        == 1) {
                    backup.delete();
                }
                backup.release();
            }
        }
    }

    /** Saves under the document's own name, or asks for one. Returns whether it was saved. */
    public static boolean save(Document document, boolean askForName) {
        document.commit();
        Optional<DiskFile> own = document.file().filter(known -> !askForName);
        if (own.isPresent()
                && Files.exists(own.get().path())
                && !own.get().reread().equals(own.get())) {
            int answer = Ui.ask(
                    Messages.OVERWRITE_CHANGED.with(own.get().path()),
                    org.scarp.ui.Messages.SAVE_AS,
                    Messages.REPLACE,
                    org.scarp.ui.Messages.CANCEL);
            if (answer != 1) {
                return answer == 0 && save(document, true);
            }
        }
        Optional<Path> file = own.map(DiskFile::path)
                .or(() -> SaveDialog.choose(Messages.SAVE_TITLE, document.name(), ProjectFile.EXTENSION));
        if (file.isEmpty()) {
            return false;
        }
        if (editorOf(file.get()).filter(editor -> editor.document() != document).isPresent()) {
            Ui.showError(Messages.ALREADY_OPEN.with(file.get()));
            return false;
        }
        try {
            document.markSaved(DiskFile.of(file.get(), ProjectFile.save(document.project(), file.get())));
            Settings.addRecent(file.get());
            return true;
        } catch (FileProblem e) {
            Ui.showError(Messages.NOT_SAVED.with(e.describe(file.get().toString())));
            return false;
        }
    }

    /** Asks whether to save before closing, and does so. Returns whether the project may close. */
    public static boolean settle(Document document) {
        int answer = Ui.ask(
                Messages.SAVE_CHANGES.with(document.name()),
                org.scarp.ui.Messages.SAVE,
                Messages.DISCARD,
                org.scarp.ui.Messages.CANCEL);
        return answer == 1 || answer == 0 && save(document, false);
    }

    /** Takes what the file holds now, as one undoable step. */
    public static void reload(Document document) {
        Path path = document.file().orElseThrow().path();
        try {
            byte[] content = UserFiles.read(path);
            Project fresh = ProjectFile.parse(content).project();
            document.edit(() -> fresh.eClass()
                    .getEAllStructuralFeatures()
                    .forEach(feature -> document.project()
                            .eSet(
                                    feature,
                                    feature.isMany()
                                            ? List.copyOf(Schema.values(fresh, feature))
                                            : fresh.eGet(feature))));
            document.markSaved(DiskFile.of(path, content));
        } catch (FileProblem e) {
            Ui.showError(e.describe(path.toString()));
        }
    }

    private static void show(Document document) {
        leaveStart();
        try {
            Ui.window().getActivePage().openEditor(new DocumentInput(document), ProjectEditor.ID);
        } catch (PartInitException e) {
            Ui.showError(Text.of(e.toString()));
        }
    }

    private static void leaveStart() {
        if (Perspective.current() == Perspective.START) {
            Perspective.MODEL.show();
        }
    }

    private static Optional<ProjectEditor> editorOf(Path file) {
        return Stream.of(Ui.window().getActivePage().getEditorReferences())
                .map(reference -> reference.getEditor(false))
                .filter(ProjectEditor.class::isInstance)
                .map(ProjectEditor.class::cast)
                .filter(editor -> editor.document().file().map(DiskFile::path).equals(Optional.of(file)))
                .findFirst();
    }

    private static FileDialog dialog(int style, Text title, String extension) {
        FileDialog dialog = new FileDialog(Ui.window().getShell(), style);
        dialog.setText(Ui.text(title));
        dialog.setFilterExtensions(new String[] {"*." + extension, "*"});
        Settings.recentFiles().stream()
                .findFirst()
                .map(File::new)
                .map(File::getParent)
                .ifPresent(dialog::setFilterPath);
        return dialog;
    }
}
