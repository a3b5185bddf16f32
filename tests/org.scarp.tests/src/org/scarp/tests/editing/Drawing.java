package org.scarp.tests.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.editing.Shape;
import org.scarp.editing.Target;
import org.scarp.engine.check.InputCheck;
import org.scarp.model.Analysis;
import org.scarp.model.Element;
import org.scarp.model.Geomaterial;
import org.scarp.model.Stratum;
import org.scarp.model.Vertex;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Scene;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

/** A project that is drawn as the editor would draw it. */
final class Drawing {
    final Slope slope;
    final Analysis analysis;

    Drawing(Slope slope) {
        this.slope = slope;
        analysis = slope.analysis("lem.bishop");
    }

    static List<Point> points(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
                .toList();
    }

    Target target() {
        return new Target(
                slope.project,
                Scene.of(slope.scenario).orElseThrow(),
                Optional.of(slope.scenario),
                Optional.of(analysis),
                Locale.ENGLISH);
    }

    Element draw(Shape shape, double... xy) {
        return shape.draw(target(), points(xy));
    }

    String refusal(Shape shape, double... xy) {
        return assertThrows(Refusal.class, () -> draw(shape, xy)).finding().key();
    }

    Vertex vertex(double x, double y) {
        return Elements.all(slope.section, Vertex.class).stream()
                .filter(vertex -> vertex.getX() == x && vertex.getY() == y)
                .findFirst()
                .orElseThrow();
    }

    double area() {
        return slope.section.getStrata().stream().mapToDouble(Drawing::area).sum();
    }

    double area(Geomaterial material) {
        return slope.section.getStrata().stream()
                .filter(stratum -> stratum.getMaterial() == material)
                .mapToDouble(Drawing::area)
                .sum();
    }

    double factor() {
        return Results.number(Slope.ENGINE.run(analysis, Progress.NONE).result(), "fos");
    }

    void assertSound() {
        assertEquals(
                "",
                Results.messages(InputCheck.of(analysis).stream()
                        .filter(Finding::isError)
                        .toList()));
    }

    static double area(Stratum stratum) {
        List<Point> ring = Elements.points(stratum);
        Point first = ring.get(0);
        return Math.abs(IntStream.range(2, ring.size())
                        .mapToDouble(i ->
                                (ring.get(i - 1).x() - first.x()) * (ring.get(i).y() - first.y())
                                        - (ring.get(i).x() - first.x())
                                                * (ring.get(i - 1).y() - first.y()))
                        .sum())
                / 2;
    }
}
