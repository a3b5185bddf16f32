package org.scarp.model.support;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.scarp.api.geometry.Point;
import org.scarp.api.opening.Contour;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Unit;
import org.scarp.model.Opening;
import org.scarp.model.OpeningShape;
import org.scarp.model.ScarpPackage;

/** The geometry and the stress of openings, which the model holds in several ways. */
public final class Openings {
    private static final double WIDEST = 1e5;
    private static final int HALVINGS = 70;

    private Openings() {}

    /** The sizes that an opening's shape reads. */
    public static List<EAttribute> sizes(Opening opening) {
        EAttribute width = ScarpPackage.Literals.OPENING__WIDTH;
        EAttribute height = ScarpPackage.Literals.OPENING__HEIGHT;
        EAttribute area = ScarpPackage.Literals.OPENING__AREA;
        return switch (opening.getShape()) {
            case CIRCLE -> List.of(width, area);
            case RECTANGLE -> List.of(width, height, area);
            case ARCH -> List.of(width, height, ScarpPackage.Literals.OPENING__RISE, area);
            case DRAWN -> List.of();
        };
    }

    /** @throws Refusal if the sizes or vertices make no outline. It needs a width or an area, and any height. */
    public static Contour contour(Opening opening) {
        if (opening.getShape() == OpeningShape.DRAWN) {
            return Contour.drawn(Elements.points(opening));
        }
        double width = width(opening);
        return opening.getShape() == OpeningShape.ARCH && opening.getRise() != null
                ? Contour.arch(width, height(opening), opening.getRise())
                : shaped(opening, width);
    }

    /** The outline to draw, also of an opening that is unfinished or wrong. */
    public static List<Point> outline(Opening opening) {
        return opening.getShape() == OpeningShape.DRAWN
                ? Elements.points(opening)
                : shaped(opening, width(opening)).points();
    }

    /** The width as given, or that which gives the area. */
    public static double width(Opening opening) {
        if (opening.getWidth() != null || opening.getArea() == null) {
            return size(opening.getWidth());
        }
        double narrow = 0;
        double wide = WIDEST;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (narrow + wide) / 2;
            if (shaped(opening, middle).area() < opening.getArea()) {
                narrow = middle;
            } else {
                wide = middle;
            }
        }
        return size(wide);
    }

    /** The height of an arch or a rectangle. */
    public static double height(Opening opening) {
        return size(opening.getHeight());
    }

    /** The rise of an arch's vault, as far as its width and height allow. */
    public static double rise(Opening opening, double width) {
        return Math.min(Math.min(width / 2, height(opening)), Objects.requireNonNullElse(opening.getRise(), width / 2));
    }

    /** The vertical stress in MPa: as measured, or else the weight of the rock above. */
    public static OptionalDouble stress(Opening opening) {
        if (opening.getStress() != null) {
            return OptionalDouble.of(opening.getStress());
        }
        return opening.getDepth() == null || opening.getRockMass() == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(Unit.KPA.convert(opening.getRockMass().getGamma() * opening.getDepth(), Unit.MPA));
    }

    private static Contour shaped(Opening opening, double width) {
        return switch (opening.getShape()) {
            case ARCH -> Contour.arch(width, height(opening), rise(opening, width));
            case RECTANGLE -> Contour.rectangle(width, height(opening));
            case CIRCLE, DRAWN -> Contour.circle(width);
        };
    }

    /** A size that is missing or impossible is drawn as a metre; the input check reports it. */
    private static double size(@Nullable Double given) {
        return given != null && given >= 1 / WIDEST && given <= WIDEST ? given : 1;
    }
}
