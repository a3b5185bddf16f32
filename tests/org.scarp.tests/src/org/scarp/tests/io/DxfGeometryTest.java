package org.scarp.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.api.geometry.Point;
import org.scarp.io.dxf.Scale;
import org.scarp.io.dxf.Trace;

/** Expected points are closed forms, from the definitions in Autodesk's DXF Reference. */
class DxfGeometryTest {
    private static final double CHORD = 0.002;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 LWPOLYLINE 10 20 20 0 10 30 20 5 210 0 220 0 230 -1",
                "0 POLYLINE 66 1 210 0 220 0 230 -1 0 VERTEX 10 20 20 0 0 VERTEX 10 30 20 5 0 SEQEND",
                "0 LINE 10 -20 20 0 11 -30 21 5 210 0 220 0 230 -1",
                "0 POLYLINE 70 8 230 -1 0 VERTEX 10 -20 20 0 70 32 0 VERTEX 10 -30 20 5 70 32 0 SEQEND"
            })
    void aDownwardNormalMirrorsOnlyWhatIsInItsOwnPlane(String entity) {
        assertEquals(Dxfs.points(-20, 0, -30, 5), Dxfs.line(entity));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 LWPOLYLINE 10 0 20 0 42 1 10 10 20 0",
                "0 POLYLINE 0 VERTEX 10 0 20 0 42 1 0 VERTEX 10 10 20 0 0 SEQEND",
                "0 LWPOLYLINE 10 0 20 0 42 -1 10 -10 20 0 230 -1",
                "0 ARC 10 5 20 0 40 5 50 180 51 0",
                "0 ARC 10 -5 20 0 40 5 50 180 51 360 230 -1",
                "0 ELLIPSE 10 5 20 0 11 5 21 0 40 1 41 3.141592653589793 42 6.283185307179586",
                "0 ELLIPSE 10 5 20 0 11 5 21 0 40 1 41 0 42 3.141592653589793 230 -1",
                "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 2 40 2 40 2 41 1 41 0.7071067811865476 41 1 41"
                        + " 0.7071067811865476 41 1 10 0 20 0 10 0 20 -5 10 5 20 -5 10 10 20 -5 10 10 20 0"
            })
    void aHalfCircleHangsBelowItsChord(String entity) {
        List<Point> line = Dxfs.line(entity);
        Point centre = new Point(5, 0);
        assertTrue(line.containsAll(Dxfs.points(0, 0, 5, -5, 10, 0)), line::toString);
        line.forEach(point -> assertEquals(5, point.distanceTo(centre), 1e-8));
        assertTrue(line.stream().allMatch(point -> point.y() <= 0));
        assertEquals(5, Dxfs.distance(centre, line), CHORD);
    }

    @Test
    void theLastBulgeCountsOnlyIfThePolylineIsClosed() {
        String vertices = " 10 0 20 0 10 10 20 0 42 1";
        assertEquals(2, Dxfs.line("0 LWPOLYLINE" + vertices).size());
        List<Point> closed = Dxfs.line("0 LWPOLYLINE 70 1" + vertices);
        assertTrue(Trace.isClosed(closed) && closed.contains(new Point(5, 5)));
    }

    @Test
    void aSmoothedPolylineIsReadWithoutItsFrame() {
        assertEquals(
                Dxfs.points(0, 0, 1, 1),
                Dxfs.line("0 POLYLINE 70 4 0 VERTEX 10 9 20 9 70 16 0 VERTEX 10 0 20 0 70 8 0 VERTEX 10 1 20 1 70 "
                        + "8 0 SEQEND"));
    }

    /** The natural cubic through three points with equal chords is y = 4 (3t − t³) / 2 on its first half. */
    @Test
    void aSplineOfFitPointsPassesThroughThem() {
        String points = " 11 0 21 0 11 3 21 4 11 6 21 0";
        List<Point> line = Dxfs.line("0 SPLINE 71 3" + points);
        assertTrue(line.containsAll(Dxfs.points(0, 0, 3, 4, 6, 0)));
        assertEquals(0, Dxfs.distance(new Point(1.5, 2.75), line), CHORD);
        Point second = Dxfs.line("0 SPLINE 71 3 12 1 22 0 13 1 23 0" + points).get(1);
        assertEquals(0, second.y() / second.x(), 0.05);
        List<Point> ring = Dxfs.line("0 SPLINE 70 1 71 3 11 1 21 0 11 0 21 1 11 -1 21 0 11 0 21 -1");
        assertTrue(Trace.isClosed(ring));
        ring.forEach(point -> assertEquals(0, Dxfs.distance(new Point(-point.y(), point.x()), ring), 1e-6));
    }

    /** A clockwise edge counts its angles clockwise, and an ellipse's are true angles. */
    @Test
    void theEdgesOfAHatchMakeOneLoopWithoutItsSeedOrTextBox() {
        Trace hatch = Dxfs.traces(Dxfs.read(Dxfs.metres(
                        "",
                        "0 HATCH 10 0 20 0 30 0 91 2 92 1 93 2 72 2 10 0 20 0 40 4 50 180 51 360 73 0"
                                + " 72 3 10 0 20 0 11 4 21 0 40 0.5 50 0 51 135 73 0 97 0"
                                + " 92 10 72 0 73 1 93 3 10 0 20 0 10 1 20 0 10 1 20 1 97 0 75 0 98 1 10 99 20 99")))
                .get(0);
        List<Point> loop = hatch.lines().get(0);
        assertTrue(hatch.filled() && hatch.lines().size() == 1 && Trace.isClosed(loop));
        double diagonal = -4 / Math.sqrt(5);
        Dxfs.points(-4, 0, 0, 4, 4, 0, 0, -2, diagonal, diagonal)
                .forEach(point -> assertEquals(0, Dxfs.distance(point, loop), CHORD));
        assertTrue(loop.stream().allMatch(point -> point.x() < 5));
    }

    @Test
    void blocksNestWithTheirBasePointsScalesTurnsAndLayers() {
        String blocks = "0 BLOCK 2 Inner 10 1 20 0" + Dxfs.loose("0", 1, 0, 2, 1) + Dxfs.loose("Own", 1, 0, 1, 1)
                + "0 ENDBLK" + Dxfs.block("Outer", "0 INSERT 2 INNER 10 10 20 0 41 2 42 3 50 90");
        List<Trace> traces =
                Dxfs.traces(Dxfs.read(Dxfs.metres(blocks, "0 INSERT 8 Clay 2 outer 10 100 20 50 70 2 44 7 230 -1")));
        assertEquals(
                List.of("Clay", "Own", "Clay", "Own"),
                traces.stream().map(Trace::layer).toList());
        assertEquals(Dxfs.points(-110, 50, -107, 52), traces.get(0).lines().get(0));
        assertEquals(Dxfs.points(-117, 50, -114, 52), traces.get(2).lines().get(0));
    }

    @Test
    void aCurveIsCutIntoChordsAfterItIsScaled() {
        List<Trace> traces = new ArrayList<>();
        Dxfs.read(Dxfs.metres("", "0 CIRCLE 10 0 20 0 40 0.1"))
                .trace(new Scale(500, 100, 7_500_000, 1200), layer -> true, traces::add);
        for (double angle = 0; angle < 6; angle += 0.1) {
            Point onEllipse = new Point(7_500_000 + 50 * Math.cos(angle), 1200 + 10 * Math.sin(angle));
            assertEquals(0, Dxfs.distance(onEllipse, traces.get(0).lines().get(0)), CHORD);
        }
    }
}
