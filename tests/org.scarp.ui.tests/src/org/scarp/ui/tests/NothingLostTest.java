package org.scarp.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scarp.examples.Examples;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;
import org.scarp.ui.Session;
import org.scarp.ui.Settings;
import org.scarp.ui.Ui;
import org.scarp.ui.files.Projects;

/** Autosave, the question on closing, and files that change or cannot be written. */
class NothingLostTest extends WindowTest {
    @TempDir
    private Path folder;

    private Path file;

    @BeforeEach
    void openAndChangeAFile() throws FileProblem {
        file = folder.resolve("cut.scarp");
        ProjectFile.save(Examples.open("example:road-cut", Locale.ENGLISH).project(), file);
        open(file.toString());
        Robot.run(() -> document().edit(() -> document().project().setName("Mine")));
    }

    @Test
    void unsavedWorkIsAutosavedAndRestored() {
        String edited = content();
        Robot.await(
                "the copy",
                () -> copies().stream()
                        .anyMatch(copy -> copy.length() == edited.getBytes(StandardCharsets.UTF_8).length));
        Robot.run(() -> {
            Ui.window().getActivePage().closeAllEditors(false);
            Display.getCurrent().asyncExec(Projects::offerRecovery);
        });
        Robot.press("Restore");
        Robot.await("the project", () -> Session.document().isPresent());
        assertEquals(edited, content());
        assertTrue(Robot.get(() -> editor().isDirty() && Projects.save(document(), false)));
        Robot.await("the copy to go", () -> copies().isEmpty());
    }

    @Test
    void closingAsksAndOnlyARefusalLosesTheWork() throws IOException {
        String saved = Files.readString(file);
        Robot.key("ctrl+w");
        Robot.press("Cancel");
        assertTrue(Robot.get(editor()::isDirty));
        Robot.focus("Scarp");
        Robot.key("ctrl+w");
        Robot.press("Don't Save");
        Robot.await("the close", () -> Session.document().isEmpty() && copies().isEmpty());
        assertEquals(saved, Files.readString(file));
    }

    @Test
    void aChangeOnDiskIsToldNeverOverwrittenUnaskedAndItsReloadCanBeUndone() throws IOException {
        String theirs = Files.readString(file).replace("Road cut in loam", "Theirs");
        Files.writeString(file, theirs);
        Robot.label("Another program has changed");
        Robot.key("ctrl+s");
        Robot.press("Cancel");
        assertEquals(theirs, Files.readString(file));
        Robot.focus("Scarp");
        Robot.press("Reload");
        Robot.await("the reload", () -> !editor().isDirty());
        assertEquals(theirs, content());
        Robot.key("ctrl+z");
        Robot.await("the undo", () -> document().project().getName().equals("Mine"));
    }

    @Test
    void aSaveThatFailsKeepsTheProjectOpen() throws IOException {
        Files.delete(file);
        Files.delete(folder);
        Robot.key("ctrl+w");
        Robot.press("Save");
        Robot.label("The project was not saved");
        Robot.press("Close");
        assertTrue(Robot.get(editor()::isDirty));
    }

    private static List<File> copies() {
        return Stream.ofNullable(Settings.home()
                        .resolve("recovery")
                        .toFile()
                        .listFiles((parent, name) -> name.endsWith(".scarp")))
                .flatMap(Stream::of)
                .toList();
    }
}
