package org.scarp.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import org.eclipse.swt.widgets.Button;
import org.junit.jupiter.api.Test;
import org.scarp.model.ScarpFactory;
import org.scarp.ui.Perspective;
import org.scarp.ui.Settings;
import org.scarp.ui.files.Projects;
import org.scarp.ui.views.CatalogueView;
import org.scarp.ui.widgets.Clipboards;

/** The design of a rock cut, and the library for its curves. */
class RockCutTest extends WindowTest {

    /** Scheme III governs, and its limit height is in proportion to 1 / (1 − √(cot α tan β)). */
    @Test
    void theWizardLeadsToTheFormOfTheWholeDesign() {
        create("Rock cut");
        double inclined = answer();
        Robot.fill("Angle of the face", "90");
        double root = Math.sqrt(Math.tan(Math.toRadians(35)) / Math.tan(Math.toRadians(65)));
        assertEquals(inclined * (1 - root), answer(), 1e-6);
        Robot.click(Robot.find(
                "the button over the drawing",
                Button.class,
                button -> button.getParent().getClass().getSimpleName().equals("AnswerBar")));
        Robot.await("the section", () -> document().project().getSections().size() == 2);
    }

    @Test
    void aCurveOfTheLibraryServesAnotherProject() throws IOException {
        String name = "Site";
        Files.deleteIfExists(Settings.home().resolve("curves/alpha_deg-e_m_year/Site.csv"));
        addIntensity();
        Robot.run(() -> Clipboards.put("30;0\n90;0,12\n"));
        var table = Robot.find("the curve", org.eclipse.swt.widgets.Table.class, RockCutTest::isCurve);
        Robot.run(table::setFocus);
        Robot.key("ctrl+v");
        assertEquals(0.06, answer(), 1e-9);
        Robot.press("Take or Keep…");
        Robot.key("Down");
        Robot.key("Return");
        Robot.focus("Curve library");
        Robot.type(name);
        Robot.key("Return");
        Robot.focus("Scarp");

        Robot.run(() -> Projects.openNew(ScarpFactory.eINSTANCE.createProject()));
        addIntensity();
        Robot.press("Take or Keep…");
        Robot.key("Down");
        Robot.key("Return");
        assertEquals(0.06, answer(), 1e-9);
    }

    private static boolean isCurve(org.eclipse.swt.widgets.Table table) {
        return table.getColumnCount() > 0 && table.getColumn(0).getText().startsWith("α");
    }

    private static void addIntensity() {
        Robot.run(Perspective.METHODS::show);
        Robot.openTab("Catalogue");
        Robot.click(Robot.control(CatalogueView.ID, org.eclipse.swt.widgets.Text.class));
        Robot.key("ctrl+a");
        Robot.type("tsniis.ravelling-intensity");
        Robot.press("Add to the Project");
        Robot.fill("Angle of the face", "60");
    }
}
