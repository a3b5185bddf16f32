package org.scarp.ui.export;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.scarp.api.text.Text;
import org.scarp.model.file.ProjectFile;
import org.scarp.ui.Session;
import org.scarp.ui.Settings;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;

/** The system's dialog for a file to write. */
public final class SaveDialog {
    private SaveDialog() {}

    /** The question about replacing is asked here, once the extension has been added. */
    public static Optional<Path> choose(Text title, String name, String extension) {
        FileDialog dialog = new FileDialog(Ui.window().getShell(), SWT.SAVE);
        dialog.setText(Ui.text(title));
        dialog.setFilterExtensions(new String[] {"*." + extension, "*"});
        dialog.setFileName(
                name.replaceFirst("\\." + ProjectFile.EXTENSION + "$", "").replaceAll("[\\\\/:*?\"<>|\\p{Cc}]", "_")
                        + "." + extension);
        Session.document()
                .flatMap(Document::file)
                .map(file -> file.path().toString())
                .or(() -> Settings.recentFiles().stream().findFirst())
                .map(file -> new File(file).getParent())
                .ifPresent(dialog::setFilterPath);
        return Optional.ofNullable(dialog.open())
                .map(typed ->
                        typed.toLowerCase(Locale.ROOT).endsWith("." + extension) ? typed : typed + "." + extension)
                .map(typed -> Path.of(typed).toAbsolutePath().normalize())
                .filter(file -> !Files.exists(file)
                        || Ui.ask(Messages.REPLACE_FILE.with(file), Messages.REPLACE, org.scarp.ui.Messages.CANCEL)
                                == 0);
    }
}
