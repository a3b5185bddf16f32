package org.scarp.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.scarp.ui.Settings;
import org.scarp.ui.Ui;
import org.scarp.ui.files.Projects;

/** What an editor takes from the system, it gives back. */
class LeakTest extends WindowTest {
    private static final int TIMES = 100;
    private static final int AGAIN = 20;
    /** Shared fonts and icons are made at the first openings. */
    private static final int WARM_UP = 3;

    @Test
    void anEditorThatIsClosedLeavesNoResourceOrWidget() {
        Robot.run(() -> {
            Settings.Switch.LIVE.set(false);
            Display.getCurrent().setTracking(true);
        });
        try {
            IntStream.range(0, WARM_UP).forEach(any -> openAndClose());
            Map<String, Long> before = Robot.get(LeakTest::held);
            assertNotEquals(
                    before,
                    Robot.get(() -> {
                        Font probe = new Font(Display.getCurrent(), "Sans", 9, SWT.NORMAL);
                        Map<String, Long> leaking = held();
                        probe.dispose();
                        return leaking;
                    }),
                    "A leak would show");
            IntStream.range(0, TIMES).forEach(any -> openAndClose());
            Map<String, Long> after = Robot.get(LeakTest::held);
            if (!after.equals(before)) {
                // The platform makes some widgets once, at a moment of its own. A leak goes on growing.
                IntStream.range(0, AGAIN).forEach(any -> openAndClose());
                assertEquals(after, Robot.get(LeakTest::held));
            }
        } finally {
            Robot.run(() -> Display.getCurrent().setTracking(false));
        }
    }

    private static void openAndClose() {
        Robot.run(() -> {
            Projects.open("example:road-cut");
            Ui.window().getShell().update();
        });
        Robot.run(() -> Ui.window().getActivePage().closeAllEditors(false));
    }

    /** By class. A colour holds nothing of the system's. */
    private static Map<String, Long> held() {
        Display display = Display.getCurrent();
        while (display.readAndDispatch()) {
            display.update();
        }
        return Stream.concat(
                        Stream.of(display.getDeviceData().objects),
                        Stream.of(display.getShells()).flatMap(Robot::descendants))
                .filter(held -> !(held instanceof Color))
                .collect(Collectors.groupingBy(
                        held -> held.getClass().getSimpleName(), TreeMap::new, Collectors.counting()));
    }
}
