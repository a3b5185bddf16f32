package org.scarp.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.scarp.model.Opening;
import org.scarp.model.OpeningShape;
import org.scarp.model.ScarpPackage;
import org.scarp.ui.document.Editing;

/** An opening in the editor, with the mouse. */
class OpeningTest extends WindowTest {
    @Test
    void theEquilibriumFollowsADragOfTheWallAndTypingOfTheDepth() {
        create("Tunnel or drift");
        String before = content();
        double pressure = answer();
        Opening opening = Robot.get(() -> document().focus().opening()).orElseThrow();

        Robot.hold(at(2.5, 0), at(3.5, 0));
        Robot.await("the wider opening", () -> opening.getWidth() > 6.5);
        assertNotEquals(pressure, answer());
        Robot.release();
        Robot.key("ctrl+z");
        Robot.await("the undo", () -> before.equals(content()));

        Robot.fill("Depth of the centre", "900");
        Robot.await("the depth", () -> opening.getDepth() == 900);
        assertTrue(answer() > pressure);

        settle();
        Robot.doubleClick(at(0, 2.5));
        Robot.await("a drawn outline", () -> opening.getShape() == OpeningShape.DRAWN);
        assertTrue(answer() > pressure);
    }

    @Test
    void anOpeningAndASectionTakeTurnsInOneProject() {
        open("example:road-cut");
        double factor = answer();
        Robot.run(() -> new Editing(document()).add(ScarpPackage.Literals.OPENING));
        Robot.run(() -> new Editing(document()).add(ScarpPackage.Literals.BOLTS));
        assertEquals(2, Robot.get(() -> document().focus().shown()).size());
        settle();

        Robot.run(() -> document().select(section()));
        assertTrue(Robot.get(() -> document().focus().opening()).isEmpty());
        assertEquals(factor, answer());
    }
}
