package org.scarp.drawing;

import java.util.List;
import java.util.Locale;
import org.scarp.api.geometry.Point;
import org.scarp.api.text.Numbers;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.model.support.Ground;

/** Writes the angle, ratio and height of each face of the ground that has room for them. */
final class Dimensions {
    private static final double LEAST_LENGTH = 30;
    private static final double LEAST_HEIGHT = 22;
    private static final double LEAST_ANGLE = 3;
    private static final Picture.Pen PEN = Picture.Pen.solid(Colours.HELPER, 1);

    private Dimensions() {}

    static void draw(Ground ground, Sheet sheet, Viewport view, Locale locale) {
        List<Point> corners = ground.corners();
        for (int i = 1; i < corners.size(); i++) {
            boolean rises = corners.get(i).y() > corners.get(i - 1).y();
            Point toe = corners.get(rises ? i - 1 : i);
            Point crest = corners.get(rises ? i : i - 1);
            double height = crest.y() - toe.y();
            double run = Math.abs(crest.x() - toe.x());
            double angle = Math.toDegrees(Math.atan2(height, run));
            Point low = view.toPixels(toe);
            Point high = view.toPixels(crest);
            if (angle < LEAST_ANGLE || low.distanceTo(high) < LEAST_LENGTH) {
                continue;
            }
            double outwards = rises ? -1 : 1;
            double anchor = rises ? 1 : 0;
            boolean tall = low.y() - high.y() >= LEAST_HEIGHT && Math.abs(low.x() - high.x()) > 4 * LEAST_LENGTH;
            String slope = Numbers.fixed(angle, 1, locale) + "°"
                    + (run > 0 ? "  1:" + Numbers.brief(Math.rint(100 * run / height) / 100, locale) : "");
            String rise = new Amount(Math.rint(100 * height) / 100, Unit.METRE).in(locale);
            double share = tall ? 0.7 : 0.5;
            Point middle = new Point(
                    low.x() + share * (high.x() - low.x()) + outwards * 8, low.y() + share * (high.y() - low.y()) - 9);
            sheet.textIfFree(
                    middle, tall ? slope : Numbers.fixed(angle, 1, locale) + "°, " + rise, anchor, Colours.FAINT);
            double x = low.x() + outwards * 12;
            if (tall
                    && sheet.textIfFree(
                            new Point(x + outwards * 5, (low.y() + high.y()) / 2 + 4), rise, anchor, Colours.FAINT)) {
                sheet.line(PEN, x, low.y(), x, high.y());
                sheet.line(new Picture.Pen(Colours.HELPER, 0.7, true), x + outwards * 4, high.y(), high.x(), high.y());
                sheet.line(PEN, x - 3, low.y() + 3, x + 3, low.y() - 3);
                sheet.line(PEN, x - 3, high.y() + 3, x + 3, high.y() - 3);
            }
        }
    }
}
