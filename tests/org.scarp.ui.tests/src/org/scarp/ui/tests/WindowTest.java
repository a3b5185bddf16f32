package org.scarp.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.api.value.Amount;
import org.scarp.api.value.UnitSystem;
import org.scarp.editing.Shape;
import org.scarp.engine.Run;
import org.scarp.model.Section;
import org.scarp.model.file.ProjectFile;
import org.scarp.ui.Perspective;
import org.scarp.ui.Session;
import org.scarp.ui.Settings;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;
import org.scarp.ui.editor.ProjectEditor;
import org.scarp.ui.files.Backup;
import org.scarp.ui.files.Projects;
import org.scarp.ui.widgets.PicturePainter;

/** What the tests of the real window share. None may leave an error in the log. */
abstract class WindowTest {
    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> logged.add(status);

    @BeforeEach
    final void watchTheLog() {
        Platform.addLogListener(log);
        Robot.focus("Scarp");
    }

    @AfterEach
    final void closeEverything(TestInfo test) {
        Robot.release();
        Robot.screenshot(test.getTestMethod().orElseThrow().getName());
        Robot.run(() -> {
            Stream.of(Ui.window().getShell().getShells()).forEach(Shell::close);
            Ui.window().getActivePage().closeAllEditors(false);
            Backup.abandoned().forEach(Backup::delete);
            Settings.Switch.LIVE.set(true);
            Settings.setUnits(UnitSystem.SI);
            Perspective.START.show();
        });
        Platform.removeLogListener(log);
        assertEquals(
                List.of(),
                logged.stream().filter(status -> status.matches(IStatus.ERROR)).toList());
    }

    static void open(String source) {
        Robot.run(() -> Projects.open(source));
        settle();
    }

    /** Goes through the welcome page and the wizard, with the values that it offers. */
    static void create(String template) {
        Robot.click(Robot.find(template, Canvas.class, card -> template.equals(card.getData())));
        Robot.press("Create");
        Robot.await("the project", () -> Session.document().isPresent());
        Robot.focus("Scarp");
        settle();
    }

    static void settle() {
        Robot.await(
                "the calculations",
                Duration.ofMinutes(3),
                () -> document().tasks().isIdle() && document().calculations().isReviewed());
    }

    /** Clicks the palette where its tooltip is the shape's. */
    static void choose(Shape shape) {
        Canvas palette = Robot.find(
                "the palette",
                Canvas.class,
                canvas -> canvas.getClass().getSimpleName().equals("Palette"));
        Robot.click(Robot.get(
                () -> palette.toDisplay(shape.compareTo(Shape.HEAD) < 0 ? 10 : palette.getSize().x - 10, 8)));
        Robot.click(Robot.get(() -> {
            Event probe = new Event();
            do {
                probe.y += 2;
                palette.notifyListeners(SWT.MouseMove, probe);
            } while (!Ui.label(shape.hint()).equals(palette.getToolTipText()) && probe.y < palette.getSize().y);
            return palette.toDisplay(40, probe.y + 4);
        }));
    }

    /** Clicks pairs of x and y; the last one twice, if the shape does not end by itself. */
    static void draw(Shape shape, double... coordinates) {
        String before = content();
        choose(shape);
        for (int i = 0; i < coordinates.length; i += 2) {
            if (i + 2 < coordinates.length || shape.isComplete(coordinates.length / 2)) {
                Robot.click(at(coordinates[i], coordinates[i + 1]));
            } else {
                Robot.doubleClick(at(coordinates[i], coordinates[i + 1]));
            }
        }
        Robot.await(shape.name(), () -> !before.equals(content()));
        settle();
    }

    /** The pixel of the screen at which a point of the section is drawn. */
    static org.eclipse.swt.graphics.Point at(double x, double y) {
        return Robot.get(() -> {
            Point pixel = editor().view().toPixels(new Point(x, y));
            return editor().viewer()
                    .getControl()
                    .toDisplay(PicturePainter.pixel(pixel.x()), PicturePainter.pixel(pixel.y()));
        });
    }

    /** The answer of the analysis in focus for the present input, once there is one. */
    static double answer() {
        Supplier<Optional<Run>> run =
                () -> document().focus().analysis().flatMap(document().calculations()::currentRun);
        Robot.await("an answer", () -> run.get().isPresent());
        Result result = Robot.get(run).orElseThrow().result();
        assertEquals(
                Status.OK,
                result.status(),
                () -> result.findings().get(0).message().in(Locale.ENGLISH));
        return ((Amount) result.values().get(0).datum()).value();
    }

    static String content() {
        return Robot.get(() -> ProjectFile.format(document().project()));
    }

    static Section section() {
        return document().project().getSections().get(0);
    }

    static ProjectEditor editor() {
        return Session.editor().orElseThrow();
    }

    static Document document() {
        return editor().document();
    }

    static org.eclipse.swt.widgets.Table table(String viewId) {
        return Robot.control(viewId, org.eclipse.swt.widgets.Table.class);
    }
}
