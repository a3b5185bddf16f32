package org.scarp.tests.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.scarp.api.geometry.Point;
import org.scarp.editing.Clip;
import org.scarp.editing.Grips;
import org.scarp.editing.Shape;
import org.scarp.editing.Snapping;
import org.scarp.engine.check.InputCheck;
import org.scarp.model.Anchor;
import org.scarp.model.Element;
import org.scarp.model.Material;
import org.scarp.model.Outline;
import org.scarp.model.PileRow;
import org.scarp.model.SlipCircle;
import org.scarp.model.Stratum;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Ground;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

class ElementEditsTest {
    private final Drawing drawing = new Drawing(Slope.simple(10, 25));

    @Test
    void aWaterLineSpansTheSectionAndReplacesTheScenariosOwn() {
        drawing.draw(Shape.WATER, 20, -1, 50, 3);
        Element second = drawing.draw(Shape.WATER, 50, 5, 20, 0);
        assertEquals(List.of(second), drawing.slope.section.getWaterLines());
        assertEquals(List.of(second), drawing.slope.scenario.getWater());
        assertEquals(Drawing.points(0, 0, 20, 0, 50, 5, 70, 5), Elements.points((Outline) second));
    }

    /** The points lie on the circle of radius 25 about (20, 25), by the triangles 15-20-25 and 7-24-25. */
    @Test
    void aCircleIsDrawnThroughThreePointsAndBecomesTheSurface() {
        SlipCircle circle = (SlipCircle) drawing.draw(Shape.SLIP_CIRCLE, 20, 0, 40, 10, 27, 1);
        assertEquals(List.of(20.0, 25.0, 25.0), List.of(circle.getXc(), circle.getYc(), circle.getRadius()));
        assertSame(circle, drawing.analysis.getSurface());
        assertEquals("no-circle", drawing.refusal(Shape.SLIP_CIRCLE, 20, 0, 40, 10, 30, 9));
        assertEquals("no-circle", drawing.refusal(Shape.SLIP_CIRCLE, 20, 0, 40, 10, 30, 5));
    }

    @Test
    void anAnchorHasItsHeadAtTheFaceAndHoldsNothingAtFirst() {
        double before = drawing.factor();
        Anchor anchor = (Anchor) drawing.draw(Shape.ANCHOR, 50, -2, 30, 5);
        assertEquals(Drawing.points(30, 5, 50, -2), Elements.points(anchor));
        Results.finding(InputCheck.of(drawing.analysis), "no-capacity");
        assertEquals(before, drawing.factor(), 0.002);
    }

    @Test
    void aPileRowFollowsTheGroundWhenItsTopIsDraggedAlongIt() {
        PileRow row = (PileRow) drawing.draw(Shape.PILES, 30, 5, 31, -6);
        Grips.of(row).get(0).moveTo(new Point(34, 7), drawing.target().ground());
        assertNull(row.getTop());
        Grips.of(row).get(0).moveTo(new Point(34, 4), drawing.target().ground());
        Grips.shift(row, 0.1, 3);
        assertEquals(List.of(34.1, 4.0, -6.0), List.of(row.getX(), row.getTop(), row.getBottom()));
    }

    @Test
    void aStratumPastedIntoAnotherProjectBringsItsMaterial() throws FileProblem {
        Stratum lens = (Stratum) drawing.draw(Shape.POLYGON, 30, -2, 40, -4, 50, -2, 40, 0);
        ((Material) lens.getMaterial()).setC(3);
        Drawing other = new Drawing(Slope.simple(40, 5));
        Stratum pasted = (Stratum) new Clip(lens).paste(other.target());
        new Clip(drawing.slope.section).paste(other.target());
        other.assertSound();
        assertEquals(3, ((Material) pasted.getMaterial()).getC());
        assertEquals(Elements.points(lens).size(), pasted.getVertices().size());
        String saved = ProjectFile.format(other.slope.project);
        assertEquals(
                saved,
                ProjectFile.format(ProjectFile.parse(saved.getBytes(StandardCharsets.UTF_8))
                        .project()));
    }

    @Test
    void snappingPrefersVerticesThenLinesAndKeepsAnUnmovedCoordinate() {
        Snapping snapping = new Snapping(List.of(Drawing.points(7_500_020, 0, 7_500_040, 10)), 10);
        assertEquals(
                new Point(7_500_040, 10),
                snapping.snap(new Point(7_500_040.3, 10.4), Optional.empty(), false)
                        .point());
        assertEquals(
                new Point(7_500_030.5, 5.25),
                snapping.snap(new Point(7_500_030.46, 5.4), Optional.empty(), false)
                        .point());
        Optional<Point> origin = Optional.of(new Point(7_500_050.123456, 3));
        assertEquals(
                new Point(7_500_050.123456, 8.5),
                snapping.snap(new Point(7_500_050.3, 8.41), origin, false).point());
        assertEquals(
                new Point(7_500_060, 3),
                snapping.snap(new Point(7_500_060.1, 6), origin, true).point());
    }

    @Test
    void theGroundHasItsStepsAndCorners() {
        Ground ground = Ground.of(new Slope()
                .stratum(20, 1, 1, 0, 0, 10, 0, 10, 4, 20, 4, 20, -5, 0, -5)
                .stratum(20, 1, 1, 10, 4, 10, 6, 15, 6, 20, 6, 20, 4)
                .section
                .getStrata());
        assertEquals(Drawing.points(0, 0, 10, 0, 10, 6, 20, 6), ground.corners());
        assertEquals(6, ground.at(10).y());
    }
}
