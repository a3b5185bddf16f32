package org.scarp.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.scarp.model.Material;
import org.scarp.ui.document.MaterialPicker;

/** The design of a pit wall, and the material catalogues. */
class OpenPitTest extends WindowTest {
    @Test
    void aCalculatorShowsItsOwnDrawingUntilItIsOpenedAsASection() {
        open("example:footwall");
        Robot.run(() -> document().select(document().project().getAnalyses().get(1)));
        Robot.find(
                "the scheme",
                Composite.class,
                panel -> panel.getClass().getSimpleName().equals("CalculatorPanel") && panel.isVisible());
        Robot.press("Open as section");
        Robot.await(
                "the new section",
                () -> document().focus().scene().section()
                        != document().project().getSections().get(0));
        assertEquals(
                "vnimi.force-polygon",
                Robot.get(() -> document().focus().analysis().orElseThrow().getMethod()));
    }

    /** Appendix 17, table 2: peat has 0.12 kgf/cm² and 25°. */
    @Test
    void aMaterialIsTakenFromACatalogue() {
        open("example:footwall");
        Robot.run(() -> Display.getCurrent().asyncExec(() -> new MaterialPicker(document()).open()));
        Robot.focus("Material catalogues");
        Robot.type("peat soils 50");
        Robot.key("Return");
        Robot.focus("Scarp");
        Robot.await("the material", () -> document().project().getMaterials().size() == 2);
        Material peat = (Material) document().project().getMaterials().get(1);
        assertEquals(List.of(11.8, 25.0), List.of(peat.getC(), peat.getPhi()));
    }
}
