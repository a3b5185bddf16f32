package org.scarp.tests.fem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.api.geometry.Point;
import org.scarp.api.method.Progress;
import org.scarp.api.section.SizedZone;
import org.scarp.fem.mesh.Area;
import org.scarp.fem.mesh.Linework;
import org.scarp.fem.mesh.Locator;
import org.scarp.fem.mesh.Mesher;
import org.scarp.fem.mesh.Sizes;
import org.scarp.fem.mesh.Triangles;

/** Invariants of any mesh: it fills each polygon exactly, its triangles meet side to side, and they are well shaped. */
class MeshTest {
    private static final List<Point> BOX = points(0, 0, 60, 0, 60, 20, 0, 20);

    @Test
    void hasNoAngleBelowItsLimitAndKeepsToItsSize() {
        Triangles mesh = mesh(1.5, List.of(points(0, 0, 70, 0, 70, 20, 40, 20, 20, 10, 0, 10)));
        for (int t = 0; t < mesh.count(); t++) {
            assertTrue(mesh.leastAngle(t) >= Mesher.LEAST_ANGLE - 1e-6);
            assertTrue(mesh.size(t) <= 1.5 * Math.sqrt(1.5));
        }
    }

    @Test
    void aSeamThinnerThanTheElementsGetsItsOwnWellShapedOnes() {
        Triangles mesh = mesh(
                2,
                List.of(
                        points(0, 0, 60, 0, 60, 9, 0, 5),
                        points(0, 5, 60, 9, 60, 9.2, 0, 5.2),
                        points(0, 5.2, 60, 9.2, 60, 20, 0, 20)));
        IntStream.range(0, mesh.count()).forEach(t -> assertTrue(mesh.leastAngle(t) >= Mesher.LEAST_ANGLE - 1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 1, 5, 20})
    void aLensWithSharpTipsSpoilsOnlyTheTrianglesInsideIt(double degrees) {
        double half = 20 * Math.tan(Math.toRadians(degrees / 2));
        List<Point> lens = points(10, 10, 30, 10 - half, 50, 10, 30, 10 + half);
        Triangles mesh = mesh(
                2,
                List.of(
                        lens,
                        points(0, 0, 60, 0, 60, 10, 50, 10, 30, 10 - half, 10, 10, 0, 10),
                        points(0, 10, 10, 10, 30, 10 + half, 50, 10, 60, 10, 60, 20, 0, 20)));
        assertTrue(mesh.count() < 6000);
        Area inside = new Area(lens);
        for (int t = 0; t < mesh.count(); t++) {
            assertTrue(inside.holds(mesh.centre(t).x(), mesh.centre(t).y()) || mesh.leastAngle(t) > 20);
        }
    }

    @Test
    void followsRandomLinesThatCrossAndStickOutAtSurveyCoordinates() {
        Random random = new Random(6);
        UnaryOperator<Point> far = point -> new Point(point.x() + 4_500_000, point.y() + 2_000);
        for (int attempt = 0; attempt < 25; attempt++) {
            List<List<Point>> lines = Stream.generate(() -> Stream.of(
                                    new Point(2 + 56 * random.nextDouble(), 1 + 18 * random.nextDouble()),
                                    new Point(2 + 56 * random.nextDouble(), 1 + 28 * random.nextDouble()))
                            .map(far)
                            .toList())
                    .limit(6)
                    .toList();
            List<List<Point>> box = List.of(BOX.stream().map(far).toList());
            Triangles mesh = checked(box, new Linework(box, lines), Sizes.of(3, List.of()));
            for (List<Point> line : lines) {
                double inside = Math.min(
                        1,
                        Math.abs((2_020 - line.get(0).y())
                                / Math.max(1e-9, line.get(1).y() - line.get(0).y())));
                double covered = Arrays.stream(mesh.sidesOn(line))
                                .mapToDouble(mesh::length)
                                .sum()
                        / 2;
                assertTrue(covered > inside * line.get(0).distanceTo(line.get(1)) - 0.02);
            }
        }
    }

    @Test
    void aZoneMakesItsOwnTrianglesSmaller() {
        SizedZone zone = new SizedZone(points(10, 5, 15, 5, 15, 10, 10, 10), 0.3);
        Triangles mesh = checked(List.of(BOX), new Linework(List.of(BOX), List.of()), Sizes.of(4, List.of(zone)));
        Locator locator = new Locator(mesh);
        assertTrue(mesh.size(locator.find(12, 7)) < 0.37);
        assertTrue(mesh.size(locator.find(50, 10)) > 2);
        assertEquals(-1, locator.find(30, 20.1));
    }

    @Test
    void aCutPartsItsNodesButNotItsTip() {
        List<Point> wall = points(30, 20, 30, 8);
        Triangles whole = checked(List.of(BOX), new Linework(List.of(BOX), List.of(wall)), Sizes.of(2, List.of()));
        Set<Integer> sides = Arrays.stream(whole.sidesOn(wall)).boxed().collect(Collectors.toSet());
        assertEquals(
                whole.nodeCount() + sides.size() / 2,
                whole.split(sides::contains).nodeCount());
    }

    @Test
    void stopsAtItsLimit() {
        assertEquals(
                Optional.empty(),
                Mesher.mesh(new Linework(List.of(BOX), List.of()), Sizes.of(0.1, List.of()), 2000, Progress.NONE));
    }

    static Triangles mesh(double size, List<List<Point>> polygons) {
        return checked(polygons, new Linework(polygons, List.of()), Sizes.of(size, List.of()));
    }

    private static Triangles checked(List<List<Point>> polygons, Linework linework, Sizes sizes) {
        Triangles mesh = Mesher.mesh(linework, sizes, 100_000, Progress.NONE).orElseThrow();
        for (List<Point> polygon : polygons) {
            Area area = new Area(polygon);
            double filled = IntStream.range(0, mesh.count())
                    .filter(t -> area.holds(mesh.centre(t).x(), mesh.centre(t).y()))
                    .mapToDouble(mesh::area)
                    .sum();
            assertEquals(area.size(), filled, 1e-6 * area.size());
        }
        // Euler's formula for a disc holds only if no node hangs on a side.
        long outline = Arrays.stream(mesh.twin).filter(twin -> twin < 0).count();
        assertEquals(2L * mesh.nodeCount() - outline - 2, mesh.count());
        return mesh;
    }

    static List<Point> points(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
                .toList();
    }
}
