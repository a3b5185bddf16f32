package org.scarp.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.api.Test;
import org.scarp.api.geometry.Point;
import org.scarp.editing.Additions;
import org.scarp.editing.Shape;
import org.scarp.model.HeadLine;
import org.scarp.model.SeepageKind;
import org.scarp.model.support.Elements;
import org.scarp.ui.Perspective;
import org.scarp.ui.results.FieldsView;
import org.scarp.ui.results.PlotCanvas;
import org.scarp.ui.widgets.PictureCanvas;
import org.scarp.ui.widgets.PicturePainter;

/** The tools and the view of finite elements, with the mouse. */
class FiniteElementsTest extends WindowTest {
    @Test
    void theFirstHeadLineFollowsTheGroundAndTurnsSeepageOnInOneStep() {
        open("example:road-cut");
        Robot.run(() -> document()
                .edit(() ->
                        document().focus().scenario().orElseThrow().getWater().clear()));
        settle();
        String before = content();
        List<Point> ground =
                Robot.get(() -> document().focus().target().ground().corners());
        Point first = ground.get(0);
        Point crest = ground.get(2);
        draw(Shape.HEAD, first.x(), first.y(), crest.x(), crest.y());
        HeadLine line = (HeadLine) section().getSeepageLines().get(0);
        assertTrue(Elements.points(line).containsAll(ground.subList(0, 3)));
        assertEquals(Math.max(first.y(), crest.y()), line.getHead());
        assertEquals(
                SeepageKind.UNCONFINED,
                Robot.get(() -> document().focus().scenario()).orElseThrow().getSeepage());
        Robot.screenshot("head-line");
        Robot.key("ctrl+z");
        Robot.await("the undo", () -> before.equals(content()));
    }

    @Test
    void aFieldIsReadUnderThePointerAndAlongALineAtEachTime() {
        open("example:road-cut");
        Robot.run(() -> document().perform(target -> Additions.addAnalysis(target, "test.head", false)));
        Robot.run(Perspective.ANSWERS::show);
        answer();
        Robot.openTab("Fields");
        PlotCanvas canvas = Robot.find("the plot", PlotCanvas.class, any -> true);
        Robot.click(on(canvas, 20, 6));
        awaitReading(60);
        Robot.click(Robot.control(FieldsView.ID, Scale.class));
        Robot.key("Home");
        Robot.click(on(canvas, 20, 6));
        awaitReading(20);

        double scale = Robot.get(canvas::view).scale();
        Robot.click(on(canvas, 20, 6), 4);
        Robot.await("the zoom", () -> canvas.view().scale() > 1.05 * scale);
        Robot.drag(on(canvas, 10, 3), on(canvas, 30, 9));
        PictureCanvas chart = Robot.control(FieldsView.ID, PictureCanvas.class);
        Robot.await("the chart", () -> chart.isVisible() && chart.getLocation().y > 0);
        Robot.press("Mesh");
    }

    private static void awaitReading(double metres) {
        Robot.find("a head of " + metres, Label.class, label -> {
            Matcher reading = Pattern.compile("\\): +([\\d.]+) m").matcher(label.getText());
            return reading.find() && Math.abs(Double.parseDouble(reading.group(1)) - metres) < 0.02 * metres;
        });
    }

    private static org.eclipse.swt.graphics.Point on(PlotCanvas canvas, double x, double y) {
        return Robot.get(() -> {
            Point pixel = canvas.view().toPixels(new Point(x, y));
            return canvas.toDisplay(PicturePainter.pixel(pixel.x()), PicturePainter.pixel(pixel.y()));
        });
    }
}
