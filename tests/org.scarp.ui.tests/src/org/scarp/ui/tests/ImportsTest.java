package org.scarp.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scarp.api.geometry.Point;
import org.scarp.editing.Additions;
import org.scarp.editing.Shape;
import org.scarp.model.Background;
import org.scarp.model.Material;
import org.scarp.model.Project;
import org.scarp.model.ScarpFactory;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Ground;
import org.scarp.ui.Session;
import org.scarp.ui.Ui;
import org.scarp.ui.files.Projects;
import org.scarp.ui.imports.Imports;
import org.scarp.ui.views.MaterialsView;
import org.scarp.ui.widgets.Clipboards;

/** Files and the clipboard come in through the real dialogs. */
class ImportsTest extends WindowTest {
    private static final String CHOOSE = "Import a Drawing, Table or Scan";

    @TempDir
    Path folder;

    /** On paper at 1:500 and 1:100, this is the slope (0, 0) (20, 0) (40, 10) (70, 10) over y = −10. */
    @Test
    void aDrawingIsScaledAndTakesItsMaterialsFromAPaste() throws IOException {
        Path file = Files.writeString(
                folder.resolve("cut.dxf"),
                ("0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2 ENTITIES 0 LWPOLYLINE 8 Loam 70"
                                + " 1 10 0 20 100 10 40 20 100 10 80 20 200 10 140 20 200 10 140 20 0"
                                + " 10 0 20 0 0 ENDSEC"
                                + " 0 EOF")
                        .replace(' ', '\n'));
        Robot.press("Import…");
        Robot.chooseFile(CHOOSE, file);
        Robot.focus("Import: cut.dxf");
        finding("under 1 m across");
        Robot.fill("Horizontal scale", "1:500");
        Robot.fill("Vertical scale", "100");
        Robot.fill("Add to y", "-10");
        finding("Regions: 1");
        finish();
        assertTrue(
                Robot.get(() -> Elements.points(section().getStrata().get(0))).contains(new Point(40, 10)));
        Robot.run(() -> Clipboards.put("Soil\tγ\tc, MPa\tφ\nLOAM\t20\t0,01\t25\n"));
        Robot.click(table(MaterialsView.ID));
        Robot.key("ctrl+v");
        Robot.await(
                "the values", () -> document().project().getMaterials().get(0).getGamma() == 20);
        assertEquals(
                10,
                Robot.get(() -> ((Material) document().project().getMaterials().get(0)).getC()));
        assertTrue(answer() > 1);
    }

    @Test
    void pastedLogsJoinAnOpenProjectAsOneStep() {
        open("example:road-cut");
        String before = content();
        Robot.run(() -> {
            Clipboards.put("Hole\tx\tCollar\tDepth\tSoil\nA\t0\t100\t2\tPeat\n\t\t\t9\tMarl\nB\t30\t108\t15\tMarl\n");
            Display.getCurrent().asyncExec(Imports::fromClipboard);
        });
        finding("Regions: 2");
        finish();
        assertEquals(2, Robot.get(() -> document().focus().scene().strata().size()));
        Robot.key("ctrl+z");
        Robot.await("the undo", () -> before.equals(content()));
    }

    @Test
    void aScanIsPlacedByTwoPoints() {
        ImageLoader image = new ImageLoader();
        image.data = new ImageData[] {new ImageData(400, 200, 24, new PaletteData(0xff0000, 0xff00, 0xff))};
        image.save(folder.resolve("scan.png").toString(), SWT.IMAGE_PNG);
        Robot.run(() -> Display.getCurrent().asyncExec(() -> Imports.open(folder.resolve("scan.png"))));
        Robot.focus("Import: scan.png");
        Robot.label("Click two points");
        Canvas preview = Robot.find(
                "the preview",
                Canvas.class,
                canvas -> canvas.getClass().getSimpleName().equals("Preview"));
        for (int quarter : new int[] {1, 3}) {
            Robot.click(Robot.get(() -> preview.toDisplay(quarter * preview.getSize().x / 4, preview.getSize().y / 2)));
        }
        Map.of("x1", "0", "y1", "0", "x2", "50", "y2", "0").forEach(Robot::fill);
        finish();
        Background scan = Robot.get(() -> section().getBackgrounds().get(0));
        assertEquals(100, scan.getWidth(), 2);
        assertEquals(-25, scan.getY(), 1);
        draw(Shape.GROUND, 0, 0, 20, 0, 40, 10, 70, 10);
        assertEquals(70, Robot.get(() -> Ground.of(section().getStrata()).right()), 0.5);
    }

    @Test
    void aTableParameterIsFilledFromAFile() throws IOException {
        Path file = Files.writeString(folder.resolve("layers.csv"), "Column 4\n\ngamma, tf/m3;h, cm\n2;150\n");
        Robot.run(() -> {
            Project project = ScarpFactory.eINSTANCE.createProject();
            Projects.openNew(project).perform(target -> Additions.addAnalysis(target, "test.column", false));
        });
        Robot.press("From CSV or XLSX…");
        Robot.chooseFile("Layers", file);
        Robot.await("the rows", () -> content().contains(">1.5;19.6133<"));
    }

    private static void finding(String part) {
        Robot.find(part, StyledText.class, text -> text.getText().contains(part));
    }

    private static void finish() {
        Robot.press("Import");
        Robot.await(
                "the project",
                () -> Session.document().isPresent() && Ui.window().getShell().getShells().length == 0);
        Robot.focus("Scarp");
        settle();
    }
}
