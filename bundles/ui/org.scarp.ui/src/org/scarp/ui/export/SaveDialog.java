package org.scarp.ui.export;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

    /**
     * A name without one of the extensions gets that of the chosen filter. The question about replacing is asked here,
     * once the extension has been added.
     */
    public static Optional<Path> choose(Text title, String name, List<String> extensions) {
        FileDialog dialog = new FileDialog(Ui.window().getShell(), SWT.SAVE);
        dialog.setText(Ui.text(title));
        dialog.setFilterExtensions(extensions.stream().map(extension -> "*." + extension).toArray(String[]::new));
        // With several formats the name has no extension, which would outweigh the filter.
        dialog.setFileName(name.replaceFirst("\\." + ProjectFile.EXTENSION + "$", "")
                        .replaceAll("[\\\\/:*?\"<>|\\p{Cc}]", "_")
                + (extensions.size() == 1 ? "." + extensions.get(0) : ""));
        Session.document()
                .flatMap(Document::file)
                .map(file -> file.path().toString())
                .or(() -> Settings.recentFiles().stream().findFirst())
                .map(file -> new File(file).getParent())
                .ifPresent(dialog::setFilterPath);
        return Optional.ofNullable(dialog.open())
                .map(typed -> extensions.stream().anyMatch(extension -> typed.toLowerCase(Locale.ROOT).endsWith("." + extension))
                        ? typed
                        : typed + "." + extensions.get(Math.max(0, dialog.getFilterIndex())))
                .map(typed -> Path.of(typed).toAbsolutePath().normalize())
                .filter(file -> !Files.exists(file)
                        || Ui.ask(Messages.REPLACE_FILE.with(file), Messages.REPLACE, org.scarp.ui.Messages.CANCEL) == 0);
    }
}
