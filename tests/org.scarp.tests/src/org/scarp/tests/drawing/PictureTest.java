package org.scarp.tests.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Chart;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.drawing.ChartPicture;
import org.scarp.drawing.Picture;
import org.scarp.drawing.SectionPicture;
import org.scarp.drawing.Svg;
import org.scarp.drawing.Viewport;
import org.scarp.model.support.Scene;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

class PictureTest {
    @Test
    void aSectionIsDrawnToOneScaleAndTheSameInSurveyCoordinates() {
        List<Point> near = stratumPixels(Slope.simple(10, 25));
        List<Point> far = stratumPixels(Slope.simple(10, 25).transformed(1, 7_500_000, 1200));
        assertEquals(
                -0.5,
                (near.get(2).y() - near.get(1).y())
                        / (near.get(2).x() - near.get(1).x()),
                1e-12);
        IntStream.range(0, near.size()).forEach(i -> assertEquals(0, near.get(i).distanceTo(far.get(i)), 1e-6));
    }

    @Test
    void zoomKeepsThePointUnderThePointer() {
        Viewport view = new Viewport(10, 50, 8, 800, 400);
        assertEquals(
                0, view.toMetres(300, 120).distanceTo(view.zoomed(2.5, 300, 120).toMetres(300, 120)), 1e-12);
    }

    @Test
    void emptyAndFlatContentCanBeDrawn() {
        Chart.Axis axis = new Chart.Axis(Text.of("x"), Unit.ONE);
        Chart flat = new Chart(
                "flat",
                Text.of("Flat"),
                axis,
                axis,
                List.of(new Chart.Series("P", Text.of("P"), List.of(new Point(1, 0), new Point(2, 0)))),
                List.of());
        Results.assertMentions(Svg.of(ChartPicture.of(flat, 0, 0, Locale.ENGLISH), ""), "Flat");
        assertFalse(picture(new Slope()).draw(800, 400).marks().isEmpty());
    }

    private static SectionPicture picture(Slope slope) {
        return new SectionPicture(Scene.of(slope.section), List.of(), List.of(), Locale.ENGLISH);
    }

    private static List<Point> stratumPixels(Slope slope) {
        return picture(slope).draw(800, 400).marks().stream()
                .filter(Picture.Fill.class::isInstance)
                .map(mark -> ((Picture.Fill) mark).points())
                .findFirst()
                .orElseThrow();
    }
}
