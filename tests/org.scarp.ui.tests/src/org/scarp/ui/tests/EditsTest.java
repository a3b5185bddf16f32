package org.scarp.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.scarp.api.geometry.Point;
import org.scarp.engine.Engine;
import org.scarp.engine.check.InputCheck;
import org.scarp.engine.registry.MethodRegistry;
import org.scarp.examples.Examples;
import org.scarp.model.Element;
import org.scarp.model.Project;
import org.scarp.model.Stratum;
import org.scarp.model.Vertex;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;
import org.scarp.model.support.Elements;
import org.scarp.ui.document.Additions;
import org.scarp.ui.document.Document;
import org.scarp.ui.document.VertexMove;
import org.scarp.ui.views.Property;
import org.scarp.ui.views.PropertySheet;

/** Every edit is compared on the whole model after execute, undo and redo. */
class EditsTest {
    private Document document;

    @BeforeEach
    void open() throws FileProblem {
        Project project = Examples.open("example:khosta", Locale.ENGLISH).project();
        document = Robot.get(() -> new Document(project, Optional.empty(), new Engine(MethodRegistry.discover())));
    }

    @Test
    void movingAnyInnerVertexKeepsTheStrataJoined() {
        // A corner of three strata, the end of an edge, and a corner of the loam that lies on that edge of the clay.
        Stratum clay = document.project().getSections().get(0).getStrata().get(3);
        Vertex onEdge = Elements.vertex(23.18, 94.035);
        document.project().getSections().get(0).getStrata().get(1).getVertices().add(4, onEdge);
        for (Vertex vertex :
                List.of(clay.getVertices().get(1), clay.getVertices().get(0), onEdge)) {
            assertUndoable(() ->
                    document.edit(() -> VertexMove.apply(vertex, new Point(vertex.getX(), vertex.getY() - 0.3))));
            assertEquals(List.of(), InputCheck.of(document.project()));
        }
    }

    @Test
    void everyAdditionAndDeletionIsUndoable() {
        Additions.TYPES.forEach(type -> assertUndoable(() -> Additions.add(document, type)));
        for (Element element : Elements.all(document.project(), Element.class)) {
            assertUndoable(() -> document.edit(() -> EcoreUtil.delete(element, true)));
            Robot.run(document.history()::undo);
        }
    }

    @Test
    void everyChoiceOfEveryPropertyIsUndoable() {
        for (Element element : Elements.all(document.project(), Element.class)) {
            for (Property property : Robot.get(() -> new PropertySheet(document, Locale.ENGLISH).of(element))) {
                if (property.editor() instanceof Property.Listed listed) {
                    listed.choices().stream()
                            .filter(choice -> !choice.current())
                            .forEach(choice -> {
                                assertUndoable(() -> document.edit(choice.change()));
                                Robot.run(document.history()::undo);
                            });
                }
            }
        }
    }

    @Test
    void anEditThatThrowsLeavesNoTrace() {
        String before = content();
        Robot.run(() -> assertThrows(
                IllegalStateException.class,
                () -> document.edit(() -> {
                    document.project().getMaterials().get(0).setGamma(99);
                    throw new IllegalStateException();
                })));
        assertEquals(before, content());
        assertFalse(document.isDirty());
    }

    private void assertUndoable(Runnable edit) {
        String before = content();
        Robot.run(edit);
        String after = content();
        assertNotEquals(before, after);
        Robot.run(document.history()::undo);
        assertEquals(before, content());
        Robot.run(document.history()::redo);
        assertEquals(after, content());
    }

    private String content() {
        return Robot.get(() -> ProjectFile.format(document.project()));
    }
}
