package org.scarp.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scarp.model.Material;
import org.scarp.model.Vertex;
import org.scarp.model.file.ProjectFile;
import org.scarp.model.support.Elements;
import org.scarp.ui.Projects;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;
import org.scarp.ui.editor.ProjectEditor;
import org.scarp.ui.views.ProblemsView;
import org.scarp.ui.views.PropertiesView;
import org.scarp.ui.views.ResultsView;

/** Uses the real window with mouse and keyboard. */
class WorkbenchTest {
    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> logged.add(status);

    @TempDir
    private Path folder;

    @BeforeEach
    void openTheExample() {
        Platform.addLogListener(log);
        Robot.run(() -> Projects.open("example:khosta"));
        Robot.await(
                "the slices",
                () -> !document()
                        .calculations()
                        .overlays(document().project().getAnalyses().get(0))
                        .isEmpty());
        Robot.focus("Scarp");
    }

    @AfterEach
    void closeEverything() {
        Robot.run(() -> Ui.window().getActivePage().closeAllEditors(false));
        Platform.removeLogListener(log);
        assertEquals(
                List.of(),
                logged.stream().filter(status -> status.matches(IStatus.ERROR)).toList());
    }

    @Test
    void opensDragsRunsUndoesSavesAndReopens() throws IOException {
        String original = content();
        Vertex crest = vertexAt(27.96, 99.98);
        drag(crest, 0, 18);
        Robot.await("the move", () -> crest.getY() < 99);
        assertEquals(27.96, crest.getX());
        String lowered = content();

        // Taking soil off the head of a slide makes it safer.
        assertTrue(runAndReadFactor() > 0.78);
        Robot.key("ctrl+z");
        Robot.await("the undo", () -> document().calculations().isStale());
        assertEquals(original, content());
        assertEquals(0.771, runAndReadFactor()); // ODM 218.2.006-2010, table В.1.
        assertEquals(
                "pressure",
                Robot.get(() -> ((ResultsView) Ui.window().getActivePage().findView(ResultsView.ID))
                        .chart()
                        .orElseThrow()
                        .key()));
        Robot.screenshot("workbench");

        Robot.key("ctrl+y");
        Robot.await("the redo", () -> editor().isDirty());
        Path file = folder.resolve("lowered.scarp");
        Robot.key("ctrl+s");
        Robot.chooseFile("Save the Project", file);
        Robot.await("the save", () -> !editor().isDirty());
        assertEquals(lowered, Files.readString(file));

        Robot.focus("Scarp");
        Robot.key("ctrl+w");
        Robot.await("the close", () -> Projects.activeEditor().isEmpty());
        Robot.key("ctrl+o");
        Robot.chooseFile("Open a Project", file);
        Robot.await("the file", () -> Projects.activeEditor().isPresent());
        assertEquals(lowered, content());
        assertEquals("lowered.scarp", Robot.get(() -> editor().getTitle()));
    }

    @Test
    void aFaultyDragIsReportedAndStopsTheRun() {
        drag(vertexAt(40.07, 95.44), 25, -20);
        Robot.await(
                "the problem",
                () -> Robot.descendants(Robot.control(ProblemsView.ID, Composite.class))
                        .anyMatch(control -> control instanceof org.eclipse.swt.widgets.Label label
                                && label.getText().contains("Old fill")));
        assertEquals("Input error", runAndReadResult());
    }

    @Test
    void aTypedValueIsOneUndoableStepAndAWrongOneChangesNothing() {
        Material fill =
                (Material) Robot.get(() -> document().project().getMaterials().get(0));
        Robot.run(() -> document().select(fill));
        typeProperty("Cohesion", "7,5");
        Robot.await("the value", () -> fill.getC() == 7.5);
        typeProperty("Friction", "steep");
        assertEquals(30, fill.getPhi());
        Robot.key("ctrl+z");
        Robot.await("the undo", () -> fill.getC() == 2 && !editor().isDirty());
    }

    private static void typeProperty(String label, String value) {
        Table table = Robot.control(PropertiesView.ID, Table.class);
        Robot.click(Robot.get(() -> {
            Rectangle cell = Stream.of(table.getItems())
                    .filter(item -> item.getText().startsWith(label))
                    .findFirst()
                    .orElseThrow()
                    .getBounds(1);
            return table.toDisplay(cell.x + 20, cell.y + cell.height / 2);
        }));
        Robot.type(value);
        Robot.key("Return");
    }

    private static double runAndReadFactor() {
        return Double.parseDouble(runAndReadResult().replace("K = ", ""));
    }

    private static String runAndReadResult() {
        Robot.key("F5");
        Robot.await(
                "the results",
                () -> document().calculations().results().isPresent()
                        && !document().calculations().isStale()
                        && !document().calculations().isRunning());
        Table table = Robot.control(ResultsView.ID, Table.class);
        return Robot.get(() -> table.getItem(0).getText(1));
    }

    private static Vertex vertexAt(double x, double y) {
        return Robot.get(() -> Elements.all(document().project(), Vertex.class).stream()
                .filter(vertex -> vertex.getX() == x && vertex.getY() == y)
                .findFirst()
                .orElseThrow());
    }

    private static void drag(Vertex vertex, int right, int down) {
        Point from = Robot.get(() -> {
            GraphicalViewer viewer = ((IEditorPart) editor()).getAdapter(GraphicalViewer.class);
            viewer.flush();
            IFigure figure = ((GraphicalEditPart) viewer.getEditPartRegistry().get(vertex)).getFigure();
            var centre = figure.getBounds().getCenter();
            figure.translateToAbsolute(centre);
            return viewer.getControl().toDisplay(centre.x, centre.y);
        });
        Robot.drag(from, new Point(from.x + right, from.y + down));
    }

    private static String content() {
        return Robot.get(() -> ProjectFile.format(document().project()));
    }

    private static ProjectEditor editor() {
        return Projects.activeEditor().orElseThrow();
    }

    private static Document document() {
        return editor().document();
    }
}
