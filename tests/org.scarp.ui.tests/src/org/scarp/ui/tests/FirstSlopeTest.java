package org.scarp.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scarp.editing.Shape;
import org.scarp.model.Material;
import org.scarp.ui.Perspective;
import org.scarp.ui.Session;
import org.scarp.ui.Settings;

/** From the empty window to a saved slope, with mouse and keyboard. */
class FirstSlopeTest extends WindowTest {
    @TempDir
    private Path folder;

    @Test
    void drawsRunsDragsAnchorsUndoesRedoesSavesAndReopens() throws IOException {
        Robot.run(() -> Settings.Switch.LIVE.set(false));
        create("Empty section");
        String blank = content();
        draw(Shape.GROUND, 0, 0, 15, 0, 35, 10, 55, 10);
        draw(Shape.LAYER, 5, -3, 45, 3);
        Robot.fill("Cohesion", "20,5");
        draw(Shape.WATER, 5, -1, 18, -1, 50, 6);
        draw(Shape.STRIP_LOAD, 38, 10, 46, 10);
        Robot.fill("Pressure,", "30");
        assertEquals(
                List.of(15.0, 20.5),
                section().getStrata().stream()
                        .map(stratum -> ((Material) stratum.getMaterial()).getC())
                        .toList());

        Robot.key("F5");
        double drawn = answer();
        Robot.run(() -> Settings.Switch.LIVE.set(true));
        Robot.hold(at(35, 10), at(28, 10));
        double steeper = answer();
        assertTrue(
                Robot.get(document()::isInGesture) && steeper < drawn - 0.1,
                "A steeper face is less safe, before the button is up");
        Robot.release();

        draw(Shape.ANCHOR, 20, 4, 44, -4);
        Robot.fill("Tensile", "200");
        assertTrue(answer() > steeper + 0.02, "An anchor holds");
        String finished = content();

        // Five shapes, three typed values and the drag.
        IntStream.range(0, 9).forEach(step -> {
            assertNotEquals(blank, content());
            Robot.key("ctrl+z");
        });
        Robot.await("the undo", () -> !document().canUndo());
        assertEquals(blank, content());
        IntStream.range(0, 9).forEach(step -> Robot.key("ctrl+y"));
        Robot.await("the redo", () -> !document().canRedo());
        assertEquals(finished, content());
        double factor = answer();

        Path file = folder.resolve("first.scarp");
        Robot.key("ctrl+s");
        Robot.chooseFile("Save the Project", file);
        Robot.await("the save", () -> !editor().isDirty());
        assertEquals(finished, Files.readString(file));
        Robot.focus("Scarp");
        Robot.key("ctrl+w");
        Robot.await("the welcome page", () -> Perspective.current() == Perspective.START);
        Robot.click(Robot.label("first.scarp"));
        Robot.await("the file", () -> Session.document().isPresent());
        assertEquals(finished, content());
        assertEquals(factor, answer());
    }
}
