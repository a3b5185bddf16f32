package org.scarp.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.ui.IViewReference;
import org.junit.jupiter.api.Test;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Status;
import org.scarp.api.value.UnitSystem;
import org.scarp.examples.Examples;
import org.scarp.model.Analysis;
import org.scarp.model.Material;
import org.scarp.model.Vertex;
import org.scarp.model.support.Elements;
import org.scarp.ui.Perspective;
import org.scarp.ui.Settings;
import org.scarp.ui.Ui;
import org.scarp.ui.files.Projects;
import org.scarp.ui.results.ResultsView;
import org.scarp.ui.views.CoordinatesView;
import org.scarp.ui.views.DocumentView;
import org.scarp.ui.views.MaterialsView;
import org.scarp.ui.widgets.Clipboards;

/** The section editor and the tables around it, with mouse and keyboard. */
class EditorTest extends WindowTest {
    @Test
    void aResultIsMarkedStaleUntilItIsRunAgain() {
        open("example:khosta");
        var results = table(ResultsView.ID);
        Robot.openTab("Results");
        // ODM 218.2.006-2010, table В.1.
        Robot.await("the verdict", () -> results.getItem(0).getText(1).equals("K = 0.771  ✗ not met"));
        Robot.run(() -> Settings.Switch.LIVE.set(false));
        Robot.drag(at(27.96, 99.98), at(27.96, 97));
        Robot.await("the mark", () -> results.getItem(0).getText(1).equals("K = 0.771 (out of date)"));
        Robot.key("F5");
        assertTrue(answer() > 0.78, "Taking soil off the head of a slide makes it safer");
    }

    @Test
    void waterAndLoadsAreDraggedWholeAndEscapeTakesADragBack() {
        open("example:road-cut");
        double before = answer();
        String original = content();
        Robot.hold(at(48, 4.7), at(48, 7));
        assertTrue(answer() < before - 0.05, "Higher water is less safe");
        Robot.key("Escape");
        Robot.release();
        assertEquals(original, content());
        assertFalse(document().canUndo());

        Robot.drag(at(34, 9.5), at(48, 9.5));
        assertTrue(answer() > before + 0.01, "A load behind the slide does not drive it");
        Robot.key("ctrl+c");
        Robot.key("ctrl+v");
        Robot.await("the copy", () -> section().getLoads().size() == 2);
        Robot.key("Delete");
        Robot.await("the deletion", () -> section().getLoads().size() == 1);
    }

    @Test
    void aVertexOnASharedBoundaryIsAddedTypedAndDeleted() {
        open("example:road-cut");
        long before = Elements.all(section(), Vertex.class).size();
        Robot.doubleClick(at(46, 2.75));
        Robot.await("the vertex", () -> Elements.all(section(), Vertex.class).size() == before + 2);
        Robot.type("4");
        Robot.type("5 -2.25");
        Robot.key("Return");
        Robot.await(
                "the move",
                () -> section().getStrata().stream()
                        .allMatch(stratum -> Elements.points(stratum).contains(new Point(45, -2.25))));
        Robot.key("Delete");
        Robot.await("the deletion", () -> Elements.all(section(), Vertex.class).size() == before);
    }

    @Test
    void aFaultLeadsToItsPlaceAndStopsTheRun() {
        open("example:road-cut");
        Robot.drag(at(27, 8), at(36, -4));
        settle();
        Finding fault = Robot.get(() -> document().calculations().findings().get(0));
        assertTrue(fault.isError() && fault.point().isPresent());
        Robot.click(Robot.find(
                "the problem",
                Label.class,
                label -> label.getText().equals(Ui.label(fault.message())) && label.getCursor() != null));
        Robot.await("the place", () -> document().focus().place().equals(fault.point()));
        assertEquals(
                Status.INVALID_INPUT,
                Robot.get(() -> document()
                                .calculations()
                                .currentRun(document().focus().analysis().orElseThrow()))
                        .orElseThrow()
                        .result()
                        .status());
    }

    @Test
    void surveyCoordinatesArePastedZoomedAndDragged() {
        create("Empty section");
        Robot.run(() -> Clipboards.put(
                "Profile 3\nX\tY\n\n7412300,25\t150\n7412315,25\t150\n7412335,25\t160\n7412355,25\t160\n"));
        Robot.openTab("Coordinates");
        Robot.click(table(CoordinatesView.ID));
        Robot.key("ctrl+v");
        Robot.await("the ground", () -> table(CoordinatesView.ID).getItemCount() == 4);
        double before = answer();
        var crest = at(7412335.25, 160);
        double scale = editor().view().scale();
        Robot.click(crest, 4);
        Robot.await("the zoom", () -> editor().view().scale() > scale);
        assertEquals(crest, at(7412335.25, 160));
        Robot.drag(crest, at(7412335.25, 163));
        assertEquals(
                "7412335.25",
                Robot.get(() -> table(CoordinatesView.ID).getItem(2).getText(1)));
        assertTrue(answer() < before - 0.1);
        Robot.openTab("Properties");
    }

    @Test
    void aMaterialIsEditedInTonnesAndDroppedOnAStratum() {
        open("example:road-cut");
        Robot.run(() -> Settings.setUnits(UnitSystem.TONNE_FORCE));
        Robot.openTab("Materials");
        Material clay = (Material) document().project().getMaterials().get(1);
        Robot.click(Robot.cell(table(MaterialsView.ID), 1, 2));
        Robot.type("2,5");
        Robot.key("Return");
        // A tonne-force is 9.80665 kN.
        Robot.await("the cohesion", () -> Math.abs(clay.getC() - 2.5 * 9.80665) < 1e-9);
        Robot.drag(Robot.cell(table(MaterialsView.ID), 1, 0), at(48, 6.5));
        Robot.await(
                "the drop", () -> section().getStrata().stream().allMatch(stratum -> stratum.getMaterial() == clay));
        Robot.fill("Friction", "steep");
        Robot.label("steep");
        Robot.key("ctrl+z");
        Robot.key("ctrl+z");
        Robot.await("the undo", () -> !editor().isDirty());
    }

    @Test
    void aClickInTheMassShowsThatSlice() {
        open("example:road-cut");
        Robot.click(at(26, 5.5));
        Spinner number = Robot.find(
                "the slice",
                Spinner.class,
                spinner -> spinner.getSelection() == document().focus().slice());
        List<Point> outline = Robot.get(() -> document()
                .calculations()
                .currentRun(document().focus().analysis().orElseThrow())
                .orElseThrow()
                .details()
                .slices()
                .get(number.getSelection() - 1)
                .outline());
        assertEquals(26, outline.get(0).x(), 0.6);
    }

    /** One analysis for each method of these examples. Seepage is slow, and has tests of its own. */
    @Test
    void everyViewShowsTheAnswerOfEveryMethod() {
        Set<String> methods = new HashSet<>();
        for (String example :
                List.of("khosta", "khosta-design", "excavation", "pit-wall", "jointed-cut", "deep-drift")) {
            open(Examples.PREFIX + example);
            List<Analysis> fresh = document().project().getAnalyses().stream()
                    .filter(analysis -> methods.add(analysis.getMethod()))
                    .toList();
            Set<String> views = new HashSet<>();
            for (Perspective perspective : List.of(Perspective.ANSWERS, Perspective.METHODS, Perspective.MODEL)) {
                Robot.run(perspective::show);
                for (IViewReference view :
                        Robot.get(() -> Ui.window().getActivePage().getViewReferences())) {
                    if (views.add(view.getId())) {
                        Robot.run(() -> Perspective.reveal(view.getId()));
                        DocumentView shown = assertInstanceOf(DocumentView.class, Robot.get(() -> view.getView(false)));
                        fresh.stream()
                                .limit(shown.getClass().getPackageName().endsWith("results") ? fresh.size() : 1)
                                .forEach(analysis -> Robot.run(() -> document().select(analysis)));
                    }
                }
            }
            Robot.run(() -> Ui.window().getActivePage().closeAllEditors(false));
        }
        Robot.run(() -> Projects.open("example:road-cut"));
        Robot.run(Perspective.MODEL::show);
        Stream.of("Properties", "Problems", "Project", "Results").forEach(Robot::openTab);
    }
}
