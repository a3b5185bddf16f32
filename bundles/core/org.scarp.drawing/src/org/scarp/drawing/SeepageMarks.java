package org.scarp.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.model.Cutoff;
import org.scarp.model.Drain;
import org.scarp.model.FluxLine;
import org.scarp.model.HeadLine;
import org.scarp.model.Membrane;
import org.scarp.model.MeshZone;
import org.scarp.model.SeepageFace;
import org.scarp.model.SeepageLine;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Ground;

/** Draws seepage boundaries and mesh zones. */
record SeepageMarks(Sheet sheet, Viewport view, Ground ground, Locale locale) {
    static final Picture.Pen ZONE = new Picture.Pen(0x5c6bc0, 1, true);
    private static final Picture.Pen IDLE = new Picture.Pen(Colours.HELPER, 2, true);
    private static final int FLUX = 0x00838f;
    private static final int FACE = 0x29b6f6;
    private static final int DRAIN = 0x2e7d32;
    private static final int MEMBRANE = 0xad1457;
    private static final double SPACING = 16;
    private static final int MOST_SIGNS = 200;

    /** A drain looks perforated, and a membrane double. */
    static List<Picture.Pen> pens(SeepageLine line) {
        Picture.Pen body = Picture.Pen.solid(colour(line), line instanceof Cutoff || line instanceof Drain ? 4.5 : 3);
        if (line instanceof Drain) {
            return List.of(body, new Picture.Pen(Colours.PAPER, 2, true));
        }
        return line instanceof Membrane ? List.of(body, Picture.Pen.solid(Colours.PAPER, 0.8)) : List.of(body);
    }

    private static int colour(SeepageLine line) {
        if (line instanceof HeadLine) {
            return Colours.WATER;
        }
        if (line instanceof FluxLine) {
            return FLUX;
        }
        if (line instanceof SeepageFace) {
            return FACE;
        }
        return line instanceof Drain ? DRAIN : line instanceof Membrane ? MEMBRANE : Colours.INK;
    }

    /** Drawn before the strata. */
    void pond(HeadLine line, double time) {
        Pond.of(line, Pond.level(line, time), ground)
                .forEach(pond -> sheet.polygon(Colours.POND, Picture.Pen.NONE, view.toPixels(pond.ring())));
    }

    /** A line of a scenario without seepage. */
    void idle(SeepageLine line) {
        sheet.line(IDLE, view.toPixels(Elements.points(line)));
    }

    void line(SeepageLine line, double time) {
        List<Point> points = view.toPixels(Elements.points(line));
        if (points.size() < 2) {
            return;
        }
        Picture.Pen thin = Picture.Pen.solid(colour(line), 1);
        pens(line).forEach(pen -> sheet.line(pen, points));
        if (line instanceof HeadLine head) {
            level(head, Pond.level(head, time));
        } else if (line instanceof FluxLine flux) {
            along(points, (at, air) -> {
                Point far = Probe.between(at, air, 14);
                sheet.arrow(thin, flux.getFlux() < 0 ? at : far, flux.getFlux() < 0 ? far : at);
            });
            label(points, 26, new Amount(flux.getFlux(), Unit.M_PER_S), FLUX);
        } else if (line instanceof SeepageFace) {
            along(points, (at, air) -> sheet.line(thin, List.of(at, Probe.between(at, air, 7))));
        }
    }

    void zone(MeshZone zone) {
        List<Point> ring = view.toPixels(Traces.closed(Elements.points(zone)));
        sheet.line(ZONE, ring);
        ring.stream()
                .min(Comparator.comparingDouble(corner -> corner.x() + corner.y()))
                .ifPresent(corner -> sheet.textIfFree(
                        new Point(corner.x() + 6, corner.y() + 11),
                        "△ " + new Amount(zone.getSize(), Unit.METRE).in(locale),
                        0,
                        ZONE.colour()));
    }

    private void level(HeadLine line, double level) {
        Amount amount = new Amount(level, Unit.METRE);
        List<Pond> ponds = Pond.of(line, level, ground);
        if (level != line.getHead()) {
            Pond.of(line, line.getHead(), ground)
                    .forEach(pond ->
                            sheet.line(new Picture.Pen(Colours.WATER, 0.8, true), view.toPixels(pond.surface())));
        }
        if (ponds.isEmpty()) {
            label(view.toPixels(Elements.points(line)), 14, Text.format("H = {0}", amount), Colours.WATER);
        }
        for (Pond pond : ponds) {
            List<Point> surface = view.toPixels(pond.surface());
            Point at = Probe.between(surface.get(0), surface.get(1), 0.5);
            sheet.line(Picture.Pen.solid(Colours.WATER, 1.2), surface);
            sheet.polygon(
                    Colours.PAPER,
                    Picture.Pen.solid(Colours.WATER, 1.2),
                    List.of(at, new Point(at.x() - 5, at.y() - 8), new Point(at.x() + 5, at.y() - 8)));
            sheet.text(at.x(), at.y() - 17, amount.in(locale), 0.5, Colours.WATER);
        }
    }

    /** Over the middle of the longest piece, or beside it towards the middle of the section if that is upright. */
    private void label(List<Point> points, double gap, Text text, int colour) {
        int end = IntStream.range(1, points.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> points.get(i).distanceTo(points.get(i - 1))))
                .orElseThrow();
        Point middle = Probe.between(points.get(end - 1), points.get(end), 0.5);
        if (Math.abs(middle.x() - points.get(end).x()) < 2) {
            boolean left = view.toMetres(middle.x(), 0).x() < (ground.left() + ground.right()) / 2;
            sheet.text(middle.x() + (left ? 8 : -8), middle.y(), text.in(locale), left ? 0 : 1, colour);
        } else {
            sheet.text(middle.x(), middle.y() - gap, text.in(locale), 0.5, colour);
        }
    }

    /** Gives evenly spaced points of a line, each with the point one pixel out of the ground from it. */
    private void along(List<Point> points, BiConsumer<Point, Point> sign) {
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            double length = from.distanceTo(to);
            int count = (int) Math.min(MOST_SIGNS, Math.round(length / SPACING));
            for (int k = 0; k < count; k++) {
                Point at = Probe.between(from, to, (k + 0.5) / count);
                Point one = new Point(at.x() + (to.y() - from.y()) / length, at.y() - (to.x() - from.x()) / length);
                Point other = Probe.between(one, at, 2);
                sign.accept(at, height(one) > height(other) ? one : other);
            }
        }
    }

    /** How far a pixel is out of the section; a base is told from the ground by lying deep under it. */
    private double height(Point pixel) {
        Point place = view.toMetres(pixel.x(), pixel.y());
        double over = place.y() - ground.at(place.x()).y();
        if (place.x() < ground.left() || place.x() > ground.right()) {
            return Double.MAX_VALUE;
        }
        return over > 0 ? 1e9 + over : -over;
    }
}
