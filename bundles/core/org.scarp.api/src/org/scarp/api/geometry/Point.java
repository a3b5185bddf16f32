package org.scarp.api.geometry;

import java.util.Locale;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Text;
import org.scarp.api.text.Translations;

/** A point with finite coordinates. */
public record Point(double x, double y) implements Text {
    public Point {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new IllegalArgumentException("A point must be finite, but is " + x + ", " + y);
        }
    }

    public double distanceTo(Point other) {
        return Math.hypot(x - other.x, y - other.y);
    }

    /** The distance to the nearest point of a segment. */
    public double distanceTo(Point from, Point to) {
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        double squared = dx * dx + dy * dy;
        double along = squared == 0 ? 0 : Math.min(1, Math.max(0, ((x - from.x) * dx + (y - from.y) * dy) / squared));
        return Math.hypot(x - from.x - along * dx, y - from.y - along * dy);
    }

    @Override
    public String in(Locale locale) {
        return "(" + Numbers.brief(x, locale) + (Translations.isRussian(locale) ? "; " : ", ")
                + Numbers.brief(y, locale) + ")";
    }
}
