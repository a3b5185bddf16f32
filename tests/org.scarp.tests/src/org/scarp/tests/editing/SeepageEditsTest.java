package org.scarp.tests.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.scarp.api.geometry.Point;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Refusal;
import org.scarp.drawing.Extras;
import org.scarp.drawing.SectionPicture;
import org.scarp.drawing.Svg;
import org.scarp.drawing.Traces;
import org.scarp.editing.Additions;
import org.scarp.editing.Clip;
import org.scarp.editing.Grips;
import org.scarp.editing.Picking;
import org.scarp.editing.Removal;
import org.scarp.editing.Shape;
import org.scarp.editing.VertexEdits;
import org.scarp.model.Element;
import org.scarp.model.HeadLine;
import org.scarp.model.MeshZone;
import org.scarp.model.Outline;
import org.scarp.model.ScarpPackage;
import org.scarp.model.SeepageKind;
import org.scarp.model.Stage;
import org.scarp.model.Vertex;
import org.scarp.model.Wall;
import org.scarp.model.support.Elements;
import org.scarp.report.HtmlReport;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

class SeepageEditsTest {
    private final Drawing drawing =
            new Drawing(new Slope().stratum(20, 10, 25, 0, 0, 20, 0, 40, 10, 70, 10, 70, -10, 0, -10));
    private final Slope slope = drawing.slope;

    @Test
    void aHeadLineFollowsTheOutlineAndTurnsSeepageOn() {
        HeadLine line = (HeadLine) drawing.draw(Shape.HEAD, 32, 6, 0, -4);
        assertEquals(Drawing.points(32, 6, 20, 0, 0, 0, 0, -4), Elements.points(line));
        assertEquals(6, line.getHead());
        assertEquals(SeepageKind.UNCONFINED, slope.scenario.getSeepage());

        slope.scenario.setSeepage(SeepageKind.NONE);
        assertEquals(
                2,
                ((Outline) drawing.draw(Shape.FLUX, 0, -10, 70, -10))
                        .getVertices()
                        .size());
        assertEquals(
                4,
                ((Outline) drawing.draw(Shape.FLUX, 0, 0, 70, 10)).getVertices().size());
        assertEquals(
                Drawing.points(70, -10, 70, 8), Elements.points((Outline) drawing.draw(Shape.HEAD, 70, -10, 70, 8)));
        assertEquals(SeepageKind.NONE, slope.scenario.getSeepage());
    }

    @Test
    void aScenarioWithAWaterLineKeepsIt() {
        slope.water(0, -1, 70, 5);
        drawing.draw(Shape.CUTOFF, 45, 10, 45, -5);
        assertEquals(SeepageKind.NONE, slope.scenario.getSeepage());
    }

    @Test
    void linesStayOnTheGroundThatMoves() {
        Outline head = (Outline) drawing.draw(Shape.HEAD, 0, 0, 32, 6);
        Outline face = (Outline) drawing.draw(Shape.SEEPAGE_FACE, 34, 7, 40, 10);
        Outline drain = (Outline) drawing.draw(Shape.DRAIN, 30, -2, 50, -2);
        VertexEdits.move(slope.section.getStrata().get(0).getVertices().get(1), new Point(10, 0));
        assertEquals(Drawing.points(0, 0, 10, 0, 28, 6), Elements.points(head));
        assertEquals(Drawing.points(34, 8, 40, 10), Elements.points(face));
        assertEquals(Drawing.points(30, -2, 50, -2), Elements.points(drain));

        Vertex added = VertexEdits.insert(slope.section.getStrata().get(0), new Point(5, 0));
        VertexEdits.move(added, new Point(5, -1));
        assertEquals(Drawing.points(0, 0, 5, -1, 10, 0, 28, 6), Elements.points(head));
        Removal.remove(drawing.target(), added);
        assertEquals(Drawing.points(0, 0, 10, 0, 28, 6), Elements.points(head));
    }

    @Test
    void aPondIsPickedAndDraggedByItsSurface() {
        HeadLine line = (HeadLine) drawing.draw(Shape.HEAD, 0, 0, 32, 6);
        assertEquals(Optional.of(line), pick(10, 6));
        Grips.shift(line, 3, -2);
        assertEquals(4, line.getHead());
        assertEquals(Drawing.points(0, 0, 20, 0, 32, 6), Elements.points(line));
        assertEquals(
                Drawing.points(0, 4, 28, 4),
                Traces.of(line, drawing.target().ground()).get(1));
    }

    @Test
    void aMeshZoneIsAPolygon() {
        MeshZone zone = (MeshZone) drawing.draw(Shape.MESH_ZONE, 20, -5, 40, -5, 40, 5);
        assertEquals(1, zone.getSize());
        assertEquals(Optional.of(zone), pick(30, 0));
        assertThrows(
                Refusal.class,
                () -> Removal.remove(drawing.target(), zone.getVertices().get(0)));
        assertSame(
                VertexEdits.insert(zone, new Point(30, 0)), zone.getVertices().get(3));
        new Clip(zone).paste(drawing.target());
        assertEquals(2, slope.section.getMeshZones().size());
        assertEquals("not-a-polygon", drawing.refusal(Shape.MESH_ZONE, 0, 0, 1, 1, 2, 2));
        assertEquals("not-a-polygon", drawing.refusal(Shape.MESH_ZONE, 0, 0, 4, 4, 4, 0, 0, 3));
    }

    @Test
    void thePictureShowsTheLevelAtTheScenariosTimeAndOnlyWithSeepage() {
        HeadLine line = (HeadLine) drawing.draw(Shape.HEAD, 0, 0, 32, 6);
        Results.assertMentions(picture(), ">6 m<");
        line.getTimes().add(10.0);
        line.getHeads().add(2.0);
        slope.scenario.setTime(2.5);
        Results.assertMentions(picture(), ">5 m<");
        slope.scenario.setSeepage(SeepageKind.NONE);
        assertFalse(picture().contains(">5 m<") || picture().contains(line.getName()));
    }

    @Test
    void aStructureAppearsInItsStageUntilThatIsRemoved() {
        Stage first = (Stage) Additions.add(drawing.target(), ScarpPackage.Literals.STAGE);
        Stage second = (Stage) Additions.add(drawing.target(), ScarpPackage.Literals.STAGE);
        Wall wall = (Wall) drawing.draw(Shape.WALL, 30, 5, 30, -5);
        wall.setAddedIn(second);
        slope.scenario.setStage(first);
        assertFalse(picture().contains(wall.getName()));
        Removal.remove(drawing.target(), second);
        assertEquals(null, wall.getAddedIn());
        Results.assertMentions(picture(), wall.getName());
    }

    @Test
    void theReportNamesSeepageOnlyWhereThereIsSome() {
        assertFalse(report().contains("seep"));
        drawing.draw(Shape.HEAD, 0, 0, 32, 6);
        Results.assertMentions(report(), "Unit weight of seeping water");
    }

    private String report() {
        return HtmlReport.render(List.of(Slope.ENGINE.run(slope.project, Progress.NONE)), Locale.ENGLISH);
    }

    private Optional<Element> pick(double x, double y) {
        return Picking.lineAt(
                Picking.shown(drawing.target().scene(), List.of()),
                drawing.target().ground(),
                new Point(x, y),
                20);
    }

    private String picture() {
        return Svg.of(
                new SectionPicture(
                                drawing.target().scene(),
                                List.of(),
                                List.of(),
                                Extras.of(slope.scenario),
                                Locale.ENGLISH)
                        .draw(880, 560),
                "");
    }
}
