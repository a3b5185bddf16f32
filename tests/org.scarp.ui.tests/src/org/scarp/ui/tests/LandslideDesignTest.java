package org.scarp.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.junit.jupiter.api.Test;
import org.scarp.editing.Additions;
import org.scarp.engine.Run;
import org.scarp.model.Analysis;
import org.scarp.ui.views.ScatterView;

/** The steps of a landslide design, with the mouse. */
class LandslideDesignTest extends WindowTest {
    @Test
    void situationsAreAdoptedInOneStepAndTheGoverningOneIsNamed() {
        open("example:khosta");
        String before = content();
        Robot.run(() -> document().perform(target -> Additions.addAnalysis(target, "odm.design-situations", true)));
        Robot.fill("Seismic intensity", "9");
        Robot.click(Robot.find(
                "the kind of slope",
                org.eclipse.swt.widgets.Text.class,
                field -> field.getData() instanceof Label name && name.getText().equals("Slope")));
        Robot.key("Down");
        Robot.key("Return");
        Robot.press("Adopt");
        Robot.openTab("Results");
        Robot.label("Governing situation: Earthquake of 9 points");
        Robot.screenshot("situations");
        IntStream.range(0, 4).forEach(step -> Robot.key("ctrl+z"));
        Robot.await("the undo", () -> !document().canUndo());
        assertEquals(before, content());
    }

    @Test
    void theLoadOfAPileRowFollowsItsDrag() {
        open("example:khosta");
        Analysis pressure = document().project().getAnalyses().get(5);
        Robot.run(() -> document().select(pressure));
        double before = answer();
        Robot.hold(at(45.52, 77.5), at(38, 77.5));
        assertTrue(Math.abs(answer() - before) > 20 && Robot.get(document()::isInGesture));
    }

    @Test
    void aRandomVariableGivesTheAnalysisAProbability() {
        open("example:road-cut");
        Robot.openTab("Scatter");
        ToolBar tools = Robot.control(ScatterView.ID, ToolBar.class);
        Robot.click(Robot.get(() -> tools.toDisplay(12, 10)));
        Robot.key("Down");
        Robot.key("Return");
        Robot.fill("Standard deviation", "1,5");
        answer();
        Run run = Robot.get(() -> document()
                        .calculations()
                        .currentRun(document().project().getAnalyses().get(0)))
                .orElseThrow();
        assertEquals(10_000, run.amount("sampleCount").orElseThrow().value());
        Robot.screenshot("scatter");
        Robot.openTab("Diagrams");
    }
}
