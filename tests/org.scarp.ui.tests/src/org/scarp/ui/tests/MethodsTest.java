package org.scarp.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scarp.ui.views.CatalogueView;
import org.scarp.ui.widgets.Clipboards;
import org.scarp.ui.widgets.PictureCanvas;

/** The catalogue, the generated forms and the studies, on a method that the workbench has never heard of. */
class MethodsTest extends WindowTest {
    @Test
    void aCalculatorIsFoundFilledSolvedAndStopped() {
        Robot.press("Methods and Calculators");
        search("bishop lem");
        Robot.find(
                "the reason",
                StyledText.class,
                text -> text.getText().contains("Does not apply here: it needs a section"));
        search("column test.");
        Robot.press("Add to the Project");
        Robot.fill("Load", "2 tf/m2");
        pasteInto("h, m", "gamma, kN/m³\th, m\n18,5\t2\n20\t3\n");
        pasteInto("z, m", "0;1\n10;0,5\n");
        assertEquals(2 * 9.80665 * 0.75 + 18.5 * 2 + 20 * 3, answer(), 1e-9);
        Robot.openTab("Diagrams");
        Robot.find("the sketch", PictureCanvas.class, canvas -> canvas.getSize().y > 100);

        Robot.openTab("Solve, Sweep");
        Robot.fill("Target", "115");
        Robot.press("Solve");
        Robot.press("Adopt");
        Robot.await(
                "the load",
                () -> document().project().getAnalyses().get(0).getInputs().stream()
                        .anyMatch(input -> input.getValue().equals("24")));
        assertEquals(115, answer(), 1e-9);

        Robot.click(Robot.find("the flag", Button.class, button -> (button.getStyle() & SWT.CHECK) != 0));
        Robot.openTab("Progress");
        Robot.label("Soil column: 50 %");
        Robot.press("Stop");
        Robot.label("Nothing is running");
        assertTrue(Robot.get(() -> document()
                .calculations()
                .looksStale(document().project().getAnalyses().get(0))));
    }

    @Test
    void aMethodSaysWhetherItAppliesToTheSection() {
        open("example:khosta");
        Robot.key("ctrl+3");
        Robot.openTab("Catalogue");
        search("lem.janbu");
        // ODM 218.2.006-2010, table В.2.
        Robot.find("the trial", StyledText.class, text -> text.getText().contains("it gives: K = 0.766"));
        Robot.run(() -> document().edit(() -> section().getStrata().get(0).setMaterial(null)));
        Robot.find("the reason", StyledText.class, text -> text.getText().contains("Does not apply here: Stratum"));
        assertEquals(6, document().project().getAnalyses().size());
    }

    @Test
    void aSurfaceIsLoadedFromAFile(@TempDir Path folder) throws IOException {
        Robot.press("Methods and Calculators");
        search("fos-3d-columns");
        Robot.press("Add to the Project");
        for (int level : List.of(4, 0)) {
            Path file = Files.writeString(
                    folder.resolve(level + ".xyz"),
                    "0 0 " + level + "\n50 0 " + (level - 25) + "\n0 30 " + level + "\n");
            Robot.press("Load from a File…");
            Robot.chooseFile(level == 0 ? "Slip surface" : "Ground surface", file);
            Robot.focus("Scarp");
        }
        Robot.fill("Unit weight,", "20");
        Robot.fill("Cohesion", "0");
        Robot.fill("Friction", "45");
        // A dry plane of 1:2 without cohesion has K = tan φ / tan α.
        assertEquals(2, answer(), 1e-6);
    }

    private static void search(String words) {
        Robot.click(Robot.control(CatalogueView.ID, org.eclipse.swt.widgets.Text.class));
        Robot.key("ctrl+a");
        Robot.type(words);
    }

    private static void pasteInto(String heading, String text) {
        Robot.run(() -> Clipboards.put(text));
        var table = Robot.find(
                heading,
                org.eclipse.swt.widgets.Table.class,
                other -> other.getColumnCount() > 0
                        && other.getColumn(0).getText().equals(heading));
        Robot.run(table::setFocus);
        Robot.key("ctrl+v");
        Robot.await("the rows", () -> table.getItemCount() == 3);
    }
}
