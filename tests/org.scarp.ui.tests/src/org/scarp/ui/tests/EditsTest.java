package org.scarp.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.scarp.api.geometry.Point;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Refusal;
import org.scarp.editing.Additions;
import org.scarp.editing.Clip;
import org.scarp.editing.Grip;
import org.scarp.editing.Grips;
import org.scarp.editing.Removal;
import org.scarp.editing.Shape;
import org.scarp.editing.Target;
import org.scarp.editing.VertexEdits;
import org.scarp.engine.Adoption;
import org.scarp.engine.study.Variable;
import org.scarp.examples.Examples;
import org.scarp.model.Analysis;
import org.scarp.model.Element;
import org.scarp.model.Geomaterial;
import org.scarp.model.Material;
import org.scarp.model.Outline;
import org.scarp.model.PileRow;
import org.scarp.model.Project;
import org.scarp.model.Reinforcement;
import org.scarp.model.Vertex;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;
import org.scarp.model.support.Elements;
import org.scarp.ui.Session;
import org.scarp.ui.Settings;
import org.scarp.ui.document.Document;
import org.scarp.ui.forms.PropertySheet;
import org.scarp.ui.widgets.Property;

/** Every command is compared on the whole model after execute, undo and redo. */
class EditsTest {
    private Document document;

    @BeforeEach
    void open() throws FileProblem {
        Project project = Examples.open("example:road-cut", Locale.ENGLISH).project();
        Robot.run(() -> Settings.Switch.LIVE.set(false));
        document = Robot.get(() -> new Document(project, Optional.empty()));
    }

    @AfterEach
    void close() {
        Robot.run(document::stop);
        Robot.run(() -> Settings.Switch.LIVE.set(true));
    }

    @Test
    void everyShape() {
        for (Shape shape : Shape.values()) {
            assertUndoable(target -> shape.draw(target, points(shape)));
        }
    }

    @Test
    void everyGripAndEveryShift() {
        drawEverything();
        for (Element element : elements()) {
            for (Grip grip : Grips.of(element)) {
                assertUndoable(target -> {
                    Point at = grip.at(target.ground());
                    grip.moveTo(new Point(at.x() + 0.25, at.y() - 0.25), target.ground());
                });
            }
            if (!Grips.of(element).isEmpty()) {
                assertUndoable(target -> Grips.shift(element, 0.5, -0.5));
            }
        }
    }

    @Test
    void everyAdditionCopyAndDeletion() {
        drawEverything();
        Additions.TYPES.forEach(type -> assertUndoable(target -> Additions.add(target, type)));
        Session.ENGINE
                .methods()
                .entries()
                .forEach(entry -> assertUndoable(target ->
                        Additions.addAnalysis(target, entry.id(), entry.kind().needsSection())));
        assertUndoable(target -> Additions.repeat(
                target,
                target.analysis().orElseThrow(),
                target.project().getScenarios().get(1)));
        for (Element element : elements()) {
            assertUndoable(target -> new Clip(element).paste(target));
            assertUndoable(target -> Removal.remove(target, element));
        }
    }

    @Test
    void everyEditOfVertices() {
        drawEverything();
        for (Outline line : Elements.all(document.project(), Outline.class)) {
            List<Point> points = Elements.points(line);
            assertUndoable(target -> VertexEdits.replace(
                    line,
                    points.stream()
                            .map(point -> new Point(point.x(), point.y() + 1))
                            .toList()));
            if (!(line instanceof Reinforcement)) {
                // Not halfway, where a lens has cut the stratum on the other side.
                Point middle = new Point(
                        0.63 * points.get(0).x() + 0.37 * points.get(1).x(),
                        0.63 * points.get(0).y() + 0.37 * points.get(1).y());
                assertUndoable(target -> VertexEdits.insert(line, middle));
                List<Vertex> added = new ArrayList<>();
                Robot.run(() -> document.edit(() -> added.add(VertexEdits.insert(line, middle))));
                assertUndoable(target -> Removal.remove(target, added.get(0)));
            }
        }
    }

    @Test
    void everyPropertyOfEveryKindOfElement() {
        drawEverything();
        Additions.TYPES.forEach(type -> Robot.run(() -> document.perform(target -> Additions.add(target, type))));
        for (Element element : elements()) {
            for (Property property : Robot.get(() -> new PropertySheet(document, Locale.ENGLISH).of(element))) {
                if (property.editor() instanceof Property.Listed listed) {
                    listed.choices().stream()
                            .filter(choice -> !choice.current())
                            .forEach(choice ->
                                    assertUndoable(target -> choice.change().run()));
                } else if (property.editor() instanceof Property.Toggle toggle) {
                    assertUndoable(target -> toggle.change().accept(!toggle.on()));
                } else if (property.editor() instanceof Property.Typed typed) {
                    assertUndoable(target -> typeAnyAllowed(typed));
                }
            }
        }
    }

    @Test
    void everyAdoptedSolution() {
        Analysis analysis = document.project().getAnalyses().get(0);
        for (Variable variable : Variable.of(analysis, Session.ENGINE.methods().load(analysis.getMethod()))) {
            assertUndoable(
                    target -> variable.set(analysis, variable.value(analysis).orElse(0) + 0.125));
        }
    }

    @Test
    void everyProposalAndEveryRemovalOfADesign() throws FileProblem {
        Project design = Examples.open("example:khosta-design", Locale.ENGLISH).project();
        document = Robot.get(() -> new Document(design, Optional.empty()));
        Robot.run(() -> document.edit(() -> {
            ((Material) design.getMaterials().get(3)).setC(31);
            ((PileRow) design.getSections().get(0).getStructures().get(0)).setX(33);
        }));
        for (Analysis analysis : design.getAnalyses()) {
            Session.ENGINE
                    .run(analysis, Progress.NONE)
                    .result()
                    .proposals()
                    .forEach(proposal ->
                            assertUndoable(target -> new Adoption(analysis, Session.ENGINE.methods(), Locale.ENGLISH)
                                    .apply(proposal.changes())));
        }
        elements().forEach(element -> assertUndoable(target -> Removal.remove(target, element)));
    }

    @Test
    void aGestureIsOneStepAndAnEditThatThrowsLeavesNoTrace() {
        String before = content();
        Geomaterial loam = document.project().getMaterials().get(0);
        Robot.run(() -> {
            IntStream.range(20, 25).forEach(gamma -> document.preview(this, () -> loam.setGamma(gamma)));
            document.undo();
            assertThrows(
                    IllegalStateException.class,
                    () -> document.edit(() -> {
                        loam.setGamma(99);
                        throw new IllegalStateException();
                    }));
        });
        assertEquals(before, content());
        assertFalse(document.isDirty());
    }

    private static void typeAnyAllowed(Property.Typed typed) {
        for (String text : List.of("0,37", "0,93", "1,07", "13", "III")) {
            try {
                typed.change().accept(text);
                return;
            } catch (Refusal e) {
                // The next one may be in range.
            }
        }
    }

    private static List<Point> points(Shape shape) {
        List<Point> points =
                switch (shape) {
                    case GROUND -> List.of(new Point(0, 1), new Point(10, 1), new Point(15, 0));
                    case LAYER -> List.of(new Point(5, -7), new Point(50, -6));
                    case POLYGON, MESH_ZONE, OPENING ->
                        List.of(new Point(35, -4), new Point(45, -4), new Point(40, -1));
                    case SLIP_CIRCLE -> List.of(new Point(14, 0), new Point(34, 8), new Point(22, -1));
                    default -> List.of(new Point(21, 3), new Point(40, -2));
                };
        return shape.isComplete(1) ? points.subList(0, 1) : points;
    }

    private void drawEverything() {
        Stream.of(Shape.values())
                .forEach(shape ->
                        assertTrue(Robot.get(() -> document.perform(target -> shape.draw(target, points(shape))))));
        Robot.run(() -> document.select(document.project().getAnalyses().get(0)));
    }

    private List<Element> elements() {
        return Elements.all(document.project(), Element.class);
    }

    /** Leaves the model as it found it. */
    private void assertUndoable(Consumer<Target> edit) {
        String before = content();
        Robot.get(() -> {
            document.edit(() -> edit.accept(document.focus().target()));
            return true;
        });
        String after = content();
        assertNotEquals(before, after);
        Robot.run(document::undo);
        assertEquals(before, content());
        Robot.run(document::redo);
        assertEquals(after, content());
        Robot.run(document::undo);
    }

    private String content() {
        return Robot.get(() -> ProjectFile.format(document.project()));
    }
}
