package org.scarp.tests.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scarp.api.geometry.Mesh;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Field;
import org.scarp.api.result.Plot;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.api.value.UnitSystem;
import org.scarp.drawing.ChartPicture;
import org.scarp.drawing.Contours;
import org.scarp.drawing.Picture;
import org.scarp.drawing.PlotPicture;
import org.scarp.drawing.Probe;
import org.scarp.drawing.Svg;
import org.scarp.tests.Results;

class PlotsTest {
    private static final double SURVEY = 7_500_000;

    @Test
    void contoursCutThroughTrianglesAndLeaveHoles() {
        Contours ramp = new Contours(field(4, SURVEY, (x, y) -> x));
        assertEquals(100, area(ramp.above(-1)), 1e-6);
        assertEquals(67, area(ramp.above(3.3)), 1e-6);
        assertEquals(50, area(ramp.above(5)), 1e-6);
        assertEquals(List.of(), ramp.above(10));

        List<List<Point>> aroundPit = new Contours(field(60, 0, (x, y) -> Math.hypot(x - 5, y - 5))).above(3);
        assertEquals(2, aroundPit.size());
        assertEquals(100 - 9 * Math.PI, area(aroundPit), 0.05);
        aroundPit.forEach(ring -> assertEquals(ring.get(0), ring.get(ring.size() - 1)));
    }

    @Test
    void doubledNodesLeaveNoSeamAndKeepTheJump() {
        Field wall = jump();
        assertEquals(1, new Contours(wall).above(0).size());
        assertEquals(1, area(new Contours(wall).above(2)), 1e-12);
        List<Point> curve = new Probe(wall)
                .along(new Point(0, 0.3), new Point(2, 0.3))
                .series()
                .get(0)
                .points();
        assertEquals(
                List.of(1.0, 3.0),
                curve.stream()
                        .filter(point -> Math.abs(point.x() - 1) < 1e-9)
                        .map(Point::y)
                        .toList());
    }

    @Test
    void aFieldIsReadAtPointsAndAlongLines() {
        Probe probe = new Probe(field(5, SURVEY, (x, y) -> 2 * x + y));
        assertEquals(9.3, probe.at(new Point(SURVEY + 3.1, 3.1)).orElseThrow().value(), 1e-6);
        assertEquals(30, probe.at(new Point(SURVEY + 10, 10)).orElseThrow().value(), 1e-6);
        assertEquals(Optional.empty(), probe.at(new Point(SURVEY - 0.01, 5)));

        // Along edges, from outside to outside.
        List<Chart.Series> curves =
                probe.along(new Point(SURVEY - 5, 4), new Point(SURVEY + 15, 4)).series();
        assertEquals(1, curves.size());
        List<Point> points = curves.get(0).points();
        assertEquals(10, points.size());
        assertEquals(5, points.get(0).x(), 1e-6);
        assertEquals(15, points.get(9).x(), 1e-6);
        points.forEach(point -> assertEquals(2 * (point.x() - 5) + 4, point.y(), 1e-6));
        Chart beside = probe.along(new Point(0, 0), new Point(1, 1));
        assertEquals(List.of(), beside.series());
        assertFalse(ChartPicture.of(beside, 400, 200, Locale.ENGLISH).marks().isEmpty());
    }

    @Test
    void theLegendIsRoundAndFollowsTheUnits() {
        Field stress = field(10, 0, (x, y) -> 19.3 * x);
        assertTrue(texts(draw(stress, Locale.ENGLISH)).containsAll(List.of("20", "200", "kPa", "0 … 193 kPa")));
        assertTrue(
                texts(draw(stress, UnitSystem.TONNE_FORCE.in(Locale.ENGLISH))).containsAll(List.of("18", "tf/m²")));
        assertTrue(texts(draw(field(10, 0, (x, y) -> 3e-9 * x), Locale.ENGLISH))
                .containsAll(List.of("2", "30", "×10⁻⁹ kPa")));
    }

    @Test
    void aConstantFieldHasOneClassAndAPeakDoesNotTakeThemAll() {
        for (double value : new double[] {0, 1e-9, -47.5}) {
            assertEquals(1, patches(draw(field(3, 0, (x, y) -> value * (1 + 1e-14 * x)), Locale.ENGLISH)));
        }
        Picture peaked = draw(field(40, 0, (x, y) -> x == 5 && y == 5 ? 5000 : 10 * x), Locale.ENGLISH);
        assertTrue(texts(peaked).containsAll(List.of("100+", "0 … 5000 kPa")));
    }

    @Test
    void framesShareTheirClasses() {
        List<Plot.Frame> frames = IntStream.of(1, 10)
                .mapToObj(day -> new Plot.Frame(Text.of("<" + day + ">"), field(4, 0, (x, y) -> day * x), List.of()))
                .toList();
        PlotPicture plot = new PlotPicture(new Plot("u", Text.of("u"), Plot.Style.CONTOURS, frames), Locale.ENGLISH);
        assertEquals(1, patches(plot.draw(0, 880, 560)));
        assertEquals(10, patches(plot.draw(1, 880, 560)));
        Results.assertMentions(Svg.of(plot.draw(1, 880, 560), ""), "u, &lt;10&gt;");
    }

    @Test
    void aLargeMeshMakesASmallFile() {
        Field large = field(122, 0, (x, y) -> Math.sin(x) * Math.cos(y));
        assertTrue(Svg.of(draw(large, Locale.ENGLISH), "").length() < 60_000);
        PlotPicture mesh = new PlotPicture(Plot.of(Plot.Style.MESH, large, List.of()), Locale.ENGLISH);
        assertTrue(Svg.of(mesh.draw(0, 880, 560), "").length() < 500_000);
    }

    @Test
    void smallNumbersOnAChartShareAPowerOfTen() {
        Chart chart = new Chart(
                "q",
                Text.of("Discharge"),
                new Chart.Axis(Text.of("n"), Unit.ONE),
                new Chart.Axis(Text.of("v"), Unit.M_PER_S),
                List.of(new Chart.Series("v", Text.of("v"), List.of(new Point(1, 1e-5), new Point(2, 4e-5)))),
                List.of());
        assertTrue(texts(ChartPicture.of(chart, 600, 300, Locale.ENGLISH)).containsAll(List.of("40", "v, ×10⁻⁶ m/s")));
    }

    private static Picture draw(Field field, Locale locale) {
        return new PlotPicture(field, locale).draw(0, 880, 560);
    }

    private static long patches(Picture picture) {
        return picture.marks().stream().filter(Picture.Patch.class::isInstance).count();
    }

    private static List<String> texts(Picture picture) {
        return picture.marks().stream()
                .filter(Picture.Caption.class::isInstance)
                .map(mark -> ((Picture.Caption) mark).text())
                .toList();
    }

    /** A square of 10 m, whose triangles turn both ways. */
    private static Field field(int cells, double left, DoubleBinaryOperator value) {
        List<Point> nodes = new ArrayList<>();
        List<Mesh.Triangle> triangles = new ArrayList<>();
        for (int i = 0; i <= cells; i++) {
            for (int j = 0; j <= cells; j++) {
                int node = nodes.size();
                nodes.add(new Point(left + 10.0 * i / cells, 10.0 * j / cells));
                if (i < cells && j < cells) {
                    triangles.add(new Mesh.Triangle(node, node + 1, node + cells + 1));
                    triangles.add(new Mesh.Triangle(node + 1, node + cells + 1, node + cells + 2));
                }
            }
        }
        double[] values = nodes.stream()
                .mapToDouble(node -> value.applyAsDouble(node.x() - left, node.y()))
                .toArray();
        return new Field("u", Text.of("u"), Unit.KPA, new Mesh(nodes, triangles), values);
    }

    /** Two unit squares side by side with nodes of their own, at 1 and at 3. */
    private static Field jump() {
        List<Point> nodes = IntStream.range(0, 8)
                .mapToObj(i -> new Point(i / 4 + i % 2, i / 2 % 2))
                .toList();
        List<Mesh.Triangle> triangles = IntStream.of(0, 1, 4, 5)
                .mapToObj(i -> new Mesh.Triangle(i, i + 1, i + 2))
                .toList();
        return new Field(
                "u", Text.of("u"), Unit.KPA, new Mesh(nodes, triangles), new double[] {1, 1, 1, 1, 3, 3, 3, 3});
    }

    private static double area(List<List<Point>> rings) {
        return rings.stream()
                .flatMapToDouble(ring -> IntStream.range(1, ring.size())
                        .mapToDouble(i -> (ring.get(i - 1).x() - ring.get(i).x())
                                * (ring.get(i - 1).y() + ring.get(i).y())
                                / 2))
                .sum();
    }
}
