package org.scarp.editing;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Range;
import org.scarp.api.opening.Contour;
import org.scarp.drawing.OpeningTraces;
import org.scarp.model.Bolts;
import org.scarp.model.Element;
import org.scarp.model.Opening;
import org.scarp.model.OpeningShape;
import org.scarp.model.OpeningSupport;
import org.scarp.model.Ring;
import org.scarp.model.ScarpFactory;
import org.scarp.model.ScarpPackage;
import org.scarp.model.SteelSets;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Openings;
import org.scarp.model.support.Schema;

/** Adds openings and supports, and changes their shapes and sizes. */
public final class OpeningEdits {
    private static final double FIRST_WIDTH = 5;
    private static final double STEEL_MODULUS = 200_000;

    /** Of the points of an arc, every so many are kept when it becomes a drawn outline. */
    private static final int THINNING = 4;

    private OpeningEdits() {}

    /** A circle in the first rock mass, or in a new one. */
    static Opening add(Target target) {
        Opening opening = ScarpFactory.eINSTANCE.createOpening();
        opening.setWidth(FIRST_WIDTH);
        opening.setRockMass(target.project().getRockMasses().stream()
                .findFirst()
                .orElseGet(() -> target.addNamed(ScarpFactory.eINSTANCE.createRockMass())));
        return target.addNamed(opening);
    }

    /** It gets sizes that can be seen and dragged; its strength is the engineer's to give. */
    static void sketchIn(OpeningSupport support) {
        if (support instanceof Ring ring) {
            ring.setThickness(0.2);
            ring.setNu(0.2);
        } else if (support instanceof Bolts bolts) {
            bolts.setLength(2.5);
            bolts.setSpacing(1);
            bolts.setSpacingAround(1);
            bolts.setModulus(STEEL_MODULUS);
        } else if (support instanceof SteelSets sets) {
            sets.setSpacing(1);
            sets.setModulus(STEEL_MODULUS);
        }
    }

    /** Gives the opening that is shown, or else a new one, a drawn outline. */
    static Opening draw(Target target, List<Point> points) {
        List<Point> outline = Contour.drawn(points).points();
        Opening opening = target.opening().orElseGet(() -> add(target));
        VertexEdits.replace(opening, outline);
        return opening;
    }

    /** Another shape within the same width and height. */
    public static void reshape(Opening opening, OpeningShape shape) {
        if (opening.getShape() == shape) {
            return;
        }
        List<Point> old = Openings.outline(opening);
        opening.setShape(shape);
        Stream.of(
                        ScarpPackage.Literals.OPENING__WIDTH,
                        ScarpPackage.Literals.OPENING__HEIGHT,
                        ScarpPackage.Literals.OPENING__RISE,
                        ScarpPackage.Literals.OPENING__AREA,
                        ScarpPackage.Literals.OUTLINE__VERTICES)
                .forEach(opening::eUnset);
        if (shape == OpeningShape.DRAWN) {
            IntStream.range(0, old.size())
                    .filter(i -> i % THINNING == 0 || isCorner(old, i))
                    .mapToObj(old::get)
                    .forEach(point -> opening.getVertices()
                            .add(Elements.vertex(Snapping.millimetres(point.x()), Snapping.millimetres(point.y()))));
            return;
        }
        set(opening, ScarpPackage.Literals.OPENING__WIDTH, span(old, Point::x));
        if (shape != OpeningShape.CIRCLE) {
            set(opening, ScarpPackage.Literals.OPENING__HEIGHT, span(old, Point::y));
        }
    }

    /** Whether the sides that meet at a point differ in length, as the chords of an arc do not. */
    private static boolean isCorner(List<Point> ring, int index) {
        Point here = ring.get(index);
        return ring.size() <= THINNING
                || Math.abs(here.distanceTo(ring.get(index - 1)) - here.distanceTo(ring.get((index + 1) % ring.size())))
                        > 1e-6;
    }

    private static double span(List<Point> points, ToDoubleFunction<Point> axis) {
        DoubleSummaryStatistics range = points.stream().mapToDouble(axis).summaryStatistics();
        return points.isEmpty() ? FIRST_WIDTH : range.getMax() - range.getMin();
    }

    /** The grips of an opening that is not drawn, or of a support. */
    static List<Grip> grips(Element element) {
        List<EAttribute> sizes = element instanceof Opening opening
                ? Openings.sizes(opening)
                : element instanceof Ring
                        ? List.of(ScarpPackage.Literals.RING__THICKNESS)
                        : element instanceof Bolts ? List.of(ScarpPackage.Literals.BOLTS__LENGTH) : List.of();
        return sizes.stream()
                .filter(size -> size != ScarpPackage.Literals.OPENING__AREA)
                .filter(size -> !(element instanceof OpeningSupport support)
                        || !OpeningTraces.of(support).isEmpty())
                .<Grip>map(size -> new Grip.OfSize(element, size))
                .toList();
    }

    /** Width and height are held at the right side and the crown, and the rise at the left end of the vault. */
    static Point place(Element element, EAttribute size) {
        if (element instanceof OpeningSupport support) {
            List<Point> line = OpeningTraces.of(support).get(0);
            return support instanceof Bolts ? line.get(1) : lowest(line);
        }
        Opening opening = (Opening) element;
        double width = Openings.width(opening);
        double height = opening.getShape() == OpeningShape.CIRCLE ? 0 : Openings.height(opening);
        double wall = opening.getShape() == OpeningShape.ARCH ? height - Openings.rise(opening, width) : height;
        if (size == ScarpPackage.Literals.OPENING__WIDTH) {
            return new Point(width / 2, wall / 2);
        }
        return size == ScarpPackage.Literals.OPENING__HEIGHT ? new Point(0, height) : new Point(-width / 2, wall);
    }

    /** The middle of the lowest part of a line. */
    private static Point lowest(List<Point> line) {
        double level = line.stream().mapToDouble(Point::y).min().orElseThrow();
        DoubleSummaryStatistics floor = line.stream()
                .filter(point -> point.y() < level + 1e-9)
                .mapToDouble(Point::x)
                .summaryStatistics();
        return new Point((floor.getMin() + floor.getMax()) / 2, level);
    }

    /** A size that is dragged takes the place of the area, and a vault stays within its walls. */
    static void drag(Element element, EAttribute size, Point place) {
        if (!(element instanceof Opening opening)) {
            set(
                    element,
                    size,
                    (Double) element.eGet(size)
                            + place.y()
                            - place(element, size).y());
            return;
        }
        set(opening, ScarpPackage.Literals.OPENING__WIDTH, Openings.width(opening));
        opening.setArea(null);
        set(
                opening,
                size,
                size == ScarpPackage.Literals.OPENING__WIDTH
                        ? 2 * place.x()
                        : size == ScarpPackage.Literals.OPENING__HEIGHT
                                ? place.y()
                                : Openings.height(opening) - place.y());
        if (opening.getRise() != null) {
            opening.setRise(Openings.rise(opening, opening.getWidth()));
        }
    }

    private static void set(Element element, EAttribute size, double metres) {
        Range range = Schema.range(size);
        element.eSet(size, Math.min(range.max(), Math.max(Math.max(0.01, range.min()), Snapping.millimetres(metres))));
    }
}
