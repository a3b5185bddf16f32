package org.scarp.io.section;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Range;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.editing.Snapping;
import org.scarp.model.Background;
import org.scarp.model.ScarpFactory;
import org.scarp.model.ScarpPackage;
import org.scarp.model.support.Schema;

/**
 * Where a scan lies. Its pixels count right and up from its lower left corner; they are turned, then scaled.
 *
 * @param across the metres in a pixel horizontally
 * @param angle anticlockwise, in degrees
 */
public record Placement(Point corner, double across, double up, double angle) {
    private static final double LEAST_PIXELS = 10;
    private static final double ASKEW = 3;

    /** A worse fit, as a share of the marks' spread, is more than careless clicking. */
    private static final double MISFIT = 0.02;

    /** A point of the scan whose coordinates are known. */
    public record Mark(Point pixel, Point metres) {}

    public static Placement of(Background background, Scan scan) {
        Range sizes = Schema.range(ScarpPackage.Literals.BACKGROUND__WIDTH);
        DoubleUnaryOperator possible = size -> Math.min(sizes.max(), Math.max(sizes.min(), size));
        return new Placement(
                new Point(background.getX(), background.getY()),
                possible.applyAsDouble(background.getWidth()) / scan.width(),
                possible.applyAsDouble(background.getHeight()) / scan.height(),
                background.getAngle());
    }

    /**
     * Two marks give one scale and the turn. Three give both scales, and a check.
     *
     * @throws Refusal if the marks are too close, in a line, or mirrored
     */
    public static Placement fit(List<Mark> marks, Consumer<Finding> notes) {
        Mark first = marks.get(0);
        List<Point> pixels = marks.stream()
                .skip(1)
                .map(mark -> minus(mark.pixel, first.pixel))
                .toList();
        List<Point> metres = marks.stream()
                .skip(1)
                .map(mark -> minus(mark.metres, first.metres))
                .toList();
        Point p = pixels.get(0);
        Point m = metres.get(0);
        // With two marks, a third is imagined at right angles, which keeps the scales equal.
        Point q = marks.size() > 2 ? pixels.get(1) : new Point(-p.y(), p.x());
        Point n = marks.size() > 2 ? metres.get(1) : new Point(-m.y(), m.x());
        double area = cross(p, q);
        double reach = Math.max(Math.hypot(p.x(), p.y()), Math.hypot(q.x(), q.y()));
        if (!(Math.abs(area) > LEAST_PIXELS * reach) || Math.abs(cross(m, n)) < 1e-6) {
            throw Refusal.invalidInput(Messages.MARKS_TOO_CLOSE);
        }
        if (area * cross(m, n) < 0) {
            throw Refusal.invalidInput(Messages.MARKS_MIRRORED);
        }
        // The gradients of x and y over the scan; without error they are across (cos, −sin) and up (sin, cos).
        Point ofX = new Point((m.x() * q.y() - n.x() * p.y()) / area, (n.x() * p.x() - m.x() * q.x()) / area);
        Point ofY = new Point((m.y() * q.y() - n.y() * p.y()) / area, (n.y() * p.x() - m.y() * q.x()) / area);
        double across = Math.hypot(ofX.x(), ofX.y());
        double up = Math.hypot(ofY.x(), ofY.y());
        double angle = Math.toDegrees(Math.atan2(ofY.x() / up - ofX.y() / across, ofX.x() / across + ofY.y() / up));
        Placement unmoved = new Placement(new Point(0, 0), across, up, angle);
        List<Point> shifts = marks.stream()
                .map(mark -> minus(mark.metres, unmoved.toMetres(mark.pixel)))
                .toList();
        Point corner = new Point(
                shifts.stream().mapToDouble(Point::x).average().orElseThrow(),
                shifts.stream().mapToDouble(Point::y).average().orElseThrow());
        double misfit = shifts.stream().mapToDouble(corner::distanceTo).max().orElseThrow();
        notes.accept(
                marks.size() > 2
                        ? Finding.note(
                                Messages.SCAN_SCALES,
                                new Amount(across / up, Unit.ONE, 2),
                                new Amount(misfit, Unit.ONE, 2))
                        : Finding.note(Messages.SCAN_ONE_SCALE));
        if (misfit > MISFIT * reach * Math.min(across, up)) {
            notes.accept(Finding.warning(Messages.SCAN_MISFIT, new Amount(misfit, Unit.ONE, 2)));
        }
        if (Math.abs(Math.IEEEremainder(angle, 90)) > ASKEW) {
            notes.accept(Finding.warning(Messages.SCAN_TURNED, new Amount(angle, Unit.ONE, 1)));
        }
        return new Placement(corner, across, up, angle);
    }

    /** A new element that holds an image so placed, with its numbers rounded well below a pixel. */
    public Background background(String image, Scan scan) {
        Background background = ScarpFactory.eINSTANCE.createBackground();
        background.setImage(image);
        background.setX(Snapping.millimetres(corner.x()));
        background.setY(Snapping.millimetres(corner.y()));
        background.setWidth(Snapping.millimetres(across * scan.width()));
        background.setHeight(Snapping.millimetres(up * scan.height()));
        background.setAngle(Math.rint(angle * 1e4) / 1e4 + 0.0);
        return background;
    }

    public Point toMetres(Point pixel) {
        Point turned = turned(pixel, angle);
        return new Point(corner.x() + across * turned.x(), corner.y() + up * turned.y());
    }

    public Point toPixels(Point metres) {
        return turned(new Point((metres.x() - corner.x()) / across, (metres.y() - corner.y()) / up), -angle);
    }

    /** In metres. */
    public List<Point> corners(Scan scan) {
        return Stream.of(
                        new Point(0, 0),
                        new Point(scan.width(), 0),
                        new Point(scan.width(), scan.height()),
                        new Point(0, scan.height()))
                .map(this::toMetres)
                .toList();
    }

    private static Point turned(Point point, double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return new Point(point.x() * cos - point.y() * sin, point.x() * sin + point.y() * cos);
    }

    private static Point minus(Point one, Point other) {
        return new Point(one.x() - other.x(), one.y() - other.y());
    }

    private static double cross(Point one, Point other) {
        return one.x() * other.y() - one.y() * other.x();
    }
}
