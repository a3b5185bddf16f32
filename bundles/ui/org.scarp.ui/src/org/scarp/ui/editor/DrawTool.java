package org.scarp.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.drawing.Colours;
import org.scarp.drawing.Picture;
import org.scarp.editing.Shape;
import org.scarp.editing.Snapping;
import org.scarp.io.section.PointTable;
import org.scarp.ui.Perspective;
import org.scarp.ui.Ui;
import org.scarp.ui.views.PropertiesView;
import org.scarp.ui.widgets.Clipboards;

/** Collects points by click, keyboard or paste, and draws a shape from them. Without a shape, it measures. */
final class DrawTool extends SectionTool {
    private final Optional<Shape> shape;
    private final List<Point> points = new ArrayList<>();
    private List<List<Point>> lines = List.of();
    private Object revision = new Object();

    DrawTool(SectionPart section, Optional<Shape> shape) {
        super(section);
        this.shape = shape;
        setDefaultCursor(Display.getCurrent().getSystemCursor(SWT.CURSOR_CROSS));
    }

    Optional<Point> last() {
        return points.stream().reduce((earlier, later) -> later);
    }

    void add(Point point) {
        if (!last().equals(Optional.of(point))) {
            points.add(point);
        }
        showFeedback(new Snapping.Snap(point, Snapping.Kind.GRID));
        if (shape.map(drawn -> drawn.isComplete(points.size())).orElse(points.size() == 2)) {
            finish();
        }
    }

    /** A line that is refused stays, so that its last points can be taken back. */
    void finish() {
        if (points.isEmpty()) {
            getDomain().loadDefaultTool();
        } else if (shape.isEmpty()) {
            section.document().tell(measurement(points.get(0), last().orElseThrow()));
            points.clear();
        } else if (section.document().perform(target -> shape.orElseThrow().draw(target, points))) {
            getDomain().loadDefaultTool();
            Perspective.reveal(PropertiesView.ID);
        } else if (shape.orElseThrow().isComplete(points.size())) {
            points.clear();
        }
    }

    void keyPressed(Event event) {
        if (event.character == SWT.CR) {
            finish();
        } else if (event.keyCode == SWT.BS && !points.isEmpty()) {
            points.remove(points.size() - 1);
            handleMove();
        } else if (Clipboards.isKey(event, 'v') && shape.isPresent()) {
            try {
                List<Point> pasted = PointTable.pasted(Clipboards.get(), Ui.locale());
                points.addAll(pasted);
                finish();
            } catch (Refusal e) {
                section.document().tell(e.finding().message());
            }
        }
    }

    @Override
    public void deactivate() {
        if (section.isActive()) {
            section.showFeedback(List.of());
        }
        super.deactivate();
    }

    @Override
    protected boolean handleButtonDown(int button) {
        if (button == 1) {
            Point point = snap().point();
            // The second click of a double click may land a pixel or two aside.
            if (last().filter(last ->
                            last.distanceTo(pointer()) * section.canvas().view().scale() < 4)
                    .isEmpty()) {
                add(point);
            }
        }
        return true;
    }

    @Override
    protected boolean handleDoubleClick(int button) {
        if (button == 1 && points.size() > 1) {
            finish();
        }
        return true;
    }

    @Override
    protected boolean handleMove() {
        showFeedback(snap());
        return true;
    }

    @Override
    protected boolean handleDrag() {
        return handleMove();
    }

    private Snapping.Snap snap() {
        if (revision != section.document().revision()) {
            revision = section.document().revision();
            lines = section.lines();
        }
        return snapping(lines.isEmpty() ? List.of(List.of()) : lines).snap(pointer(), last(), isSquare());
    }

    private void showFeedback(Snapping.Snap next) {
        List<Point> given = Stream.concat(points.stream(), Stream.of(next.point()))
                .distinct()
                .toList();
        List<Point> line = shape.map(
                        drawn -> drawn.outline(given, section.canvas().ground()))
                .orElse(given);
        List<Picture.Mark> marks = new ArrayList<>(List.of(
                new Picture.Stroke(section.canvas().view().toPixels(line), Picture.Pen.solid(Colours.SELECTION, 2))));
        marks.addAll(cursor(
                next,
                last().filter(last -> !last.equals(next.point()))
                        .map(last -> Text.format(
                                "{0}  {1}  {2}",
                                next.point(),
                                new Amount(last.distanceTo(next.point()), Unit.METRE, 2),
                                angle(last, next.point())))
                        .orElse(next.point())));
        section.showFeedback(marks);
    }

    private static Text measurement(Point from, Point to) {
        return Messages.MEASURED.with(
                new Amount(from.distanceTo(to), Unit.METRE),
                new Amount(to.x() - from.x(), Unit.METRE),
                new Amount(to.y() - from.y(), Unit.METRE),
                angle(from, to));
    }

    /** To the horizontal. */
    private static Amount angle(Point from, Point to) {
        return new Amount(
                Math.toDegrees(Math.atan2(Math.abs(to.y() - from.y()), Math.abs(to.x() - from.x()))), Unit.DEGREE, 1);
    }
}
