package org.scarp.ui;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.swt.program.Program;
import org.scarp.manual.Manual;
import org.scarp.model.file.FileProblem;

/** Opens the manual in the system's browser. */
final class Help {
    private Help() {}

    static void contents() {
        open(Manual.contents(Ui.locale()));
    }

    static void page(String name) {
        open(Manual.page(name, Ui.locale()));
    }

    private static void open(String page) {
        Path folder = Settings.home().resolve("manual");
        try {
            Manual.write(folder);
        } catch (IOException e) {
            Ui.showError(Messages.NO_MANUAL.with(
                    folder.toString(), FileProblem.of(e).reason().message()));
            return;
        }
        if (!Program.launch(folder.resolve(page).toString())) {
            Ui.showError(Messages.NO_BROWSER.with(folder.resolve(page).toString()));
        }
    }
}
