package org.scarp.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;
import org.scarp.api.result.Result;
import org.scarp.model.file.ProjectFile;
import org.scarp.ui.Perspective;
import org.scarp.ui.Settings;
import org.scarp.ui.results.TablesView;

/** A cofferdam from its wizard to its remedy, with the mouse. */
class CofferdamTest extends WindowTest {
    @Test
    void aFailedCheckLeadsToItsPlaceAndIsRemediedInOneStep() {
        Robot.run(() -> Settings.Switch.LIVE.set(false));
        open("example:lock-cofferdam");
        Robot.run(() -> document().edit(() -> {
            // The main combination of the first analysis is enough here.
            document().project().getAnalyses().remove(1);
            document().project().getAnalyses().get(0).getInputs().get(0).setValue("0");
        }));
        Robot.run(() -> document().calculations().runAll());
        Robot.run(Perspective.ANSWERS::show);
        assertEquals(1, answer());
        Robot.openTab("Tables");
        Result result = Robot.get(() -> document()
                        .calculations()
                        .currentRun(document().project().getAnalyses().get(0)))
                .orElseThrow()
                .result();
        org.scarp.api.result.Table checks = result.table("checks").orElseThrow();
        Robot.click(Robot.cell(table(TablesView.ID), 1, 1));
        Robot.await(
                "the place",
                () -> document()
                        .focus()
                        .place()
                        .equals(Optional.of(checks.places().get(1))));
        String before = content();
        Robot.press("Adopt");
        Robot.await("the drain", () -> ProjectFile.format(document().project()).contains("Surface drain"));
        Robot.key("ctrl+z");
        Robot.await(
                "the undo", () -> before.equals(ProjectFile.format(document().project())));
    }

    @Test
    void theWizardRecommendsAJunctionForWhatIsTyped() {
        Robot.click(Robot.find("Cofferdam", Canvas.class, card -> "Cofferdam".equals(card.getData())));
        Robot.label("Recommended junction: clay cutoff");
        Robot.click(Robot.find(
                "the thickness",
                org.eclipse.swt.widgets.Text.class,
                field -> field.getData() instanceof Label name
                        && name.getText().startsWith("Thickness of the pervious")));
        Robot.key("ctrl+a");
        Robot.type("12");
        Robot.label("Recommended junction: concrete cutoff");
    }
}
