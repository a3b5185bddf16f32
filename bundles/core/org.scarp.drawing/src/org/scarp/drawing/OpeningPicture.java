package org.scarp.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.opening.Contour;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Sketch;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.model.Bolts;
import org.scarp.model.Opening;
import org.scarp.model.OpeningSupport;
import org.scarp.model.Ring;
import org.scarp.model.SteelSets;
import org.scarp.model.YieldingSupport;
import org.scarp.model.support.Labels;
import org.scarp.model.support.Openings;

/**
 * Draws an opening with its support to scale, straight from the model, inside the zones that a method has found.
 *
 * @param overlays sketches of results, whose areas lie under the opening
 * @param stale whether they are of an earlier input
 */
public record OpeningPicture(Opening opening, List<Sketch> overlays, boolean stale, Locale locale)
        implements ModelPicture {
    private static final int ROCK = 0xf1ede3;
    private static final int CONCRETE = 0xaab3ba;
    private static final Picture.Pen WALL = Picture.Pen.solid(Colours.INK, 1.5);
    private static final double HEADING = 22;
    private static final double ARROW = 22;

    /** The view reaches at least and at most this many times the half size of the opening from its middle. */
    private static final double LEAST_REACH = 1.6;

    private static final double MOST_REACH = 10;

    public OpeningPicture(Opening opening, Locale locale) {
        this(opening, List.of(), false, locale);
    }

    @Override
    public Viewport fit(double width, double height) {
        return Viewport.fit(extent(), width, height, margins(width));
    }

    @Override
    public Viewport.Margins frame(double width) {
        return ScaleFrame.extent(legend(), width);
    }

    /** All of it, no higher than it needs to be. */
    public Picture draw(double width, double mostHeight) {
        return draw(Viewport.fitWidth(extent(), width, mostHeight, margins(width)));
    }

    @Override
    public Picture draw(Viewport view) {
        Sheet sheet = new Sheet();
        ScaleFrame frame = new ScaleFrame(view, legend(), locale);
        drawRock(sheet, view);
        frame.drawGrid(sheet);
        drawContent(sheet, view);
        drawStresses(sheet, view);
        sheet.box(Colours.PAPER, Picture.Pen.NONE, 0, 0, view.width(), HEADING - 2);
        sheet.text(ScaleFrame.LEFT + 6, 10, heading().in(locale), 0, Colours.INK);
        frame.drawScales(sheet);
        return sheet.picture(view.width(), view.height());
    }

    @Override
    public Picture thumbnail(double width, double height) {
        Sheet sheet = new Sheet();
        sheet.box(ROCK, Picture.Pen.solid(Colours.BOUNDARY, 1), 8, 8, width - 8, height - 6);
        drawContent(sheet, Viewport.fit(extent(), width, height, new Viewport.Margins(8, 9, 8, 7)));
        return sheet.picture(width, height);
    }

    /** The rock ends at the ground surface, if that is in sight. */
    private void drawRock(Sheet sheet, Viewport view) {
        double surface = contour()
                .filter(any -> opening.getDepth() != null && Math.abs(opening.getDepth()) < 1e6)
                .map(shape -> view.toPixels(new Point(0, shape.centre().y() + opening.getDepth()))
                        .y())
                .orElse(0.0);
        sheet.box(
                ROCK, Picture.Pen.NONE, 0, Math.max(0, Math.min(surface, view.height())), view.width(), view.height());
        if (surface > 0 && surface < view.height()) {
            sheet.line(SketchPicture.pen(Sketch.Role.GROUND), 0, surface, view.width(), surface);
        }
    }

    private void drawContent(Sheet sheet, Viewport view) {
        for (Sketch.Area zone : zones()) {
            Picture.Pen pen = SketchPicture.pen(zone.role());
            sheet.polygon(
                    stale || zone.role() == Sketch.Role.GROUND ? ROCK : tint(zone.role()),
                    stale ? new Picture.Pen(Colours.FAINT, 1.5, true) : Picture.Pen.solid(pen.colour(), 1),
                    view.toPixels(zone.points()));
        }
        List<Point> outline = OpeningTraces.outline(opening);
        sheet.polygon(Colours.PAPER, Picture.Pen.NONE, view.toPixels(outline));
        for (OpeningSupport support : outline.size() < 3 ? List.<OpeningSupport>of() : opening.getSupports()) {
            if (support instanceof Ring) {
                sheet.polygon(
                        CONCRETE,
                        Picture.Pen.NONE,
                        view.toPixels(OpeningTraces.inset(outline, OpeningTraces.inset(support))));
                sheet.polygon(
                        Colours.PAPER,
                        Picture.Pen.solid(Colours.STRUCTURE, 0.8),
                        view.toPixels(OpeningTraces.of(support).get(0)));
            } else {
                OpeningTraces.of(support).forEach(line -> sheet.line(pen(support), view.toPixels(line)));
            }
        }
        sheet.line(WALL, view.toPixels(Traces.closed(outline)));
        shapes().filter(shape -> !stale && !(shape instanceof Sketch.Area))
                .forEach(shape -> SketchPicture.draw(shape, sheet, view, locale));
    }

    /** Arrows at the top and the left edge of the view. */
    private void drawStresses(Sheet sheet, Viewport view) {
        Openings.stress(opening).stream()
                .filter(q -> Double.isFinite(q * opening.getK0()))
                .forEach(q -> {
                    Picture.Pen pen = Picture.Pen.solid(Colours.LOAD, 1.5);
                    double x = ScaleFrame.LEFT + 14;
                    double y = view.height() - frame(view.width()).bottom() - 12;
                    sheet.arrow(pen, new Point(x, HEADING + 2), new Point(x, HEADING + 2 + ARROW));
                    sheet.text(
                            x + 8,
                            HEADING + 12,
                            Text.format("q = {0}", new Amount(q, Unit.MPA)).in(locale),
                            0,
                            Colours.LOAD);
                    sheet.arrow(pen, new Point(x - 10, y), new Point(x - 10 + ARROW, y));
                    sheet.text(
                            x + ARROW - 4,
                            y,
                            Text.format("K0 q = {0}", new Amount(q * opening.getK0(), Unit.MPA))
                                    .in(locale),
                            0,
                            Colours.LOAD);
                });
    }

    private Text heading() {
        Bounds box = Bounds.of(Openings.outline(opening));
        List<Text> parts = new ArrayList<>();
        contour().ifPresent(shape -> {
            Amount height = new Amount(box.height(), Unit.METRE, 2);
            parts.add(
                    shape.isCircle()
                            ? Text.format("Ø {0}", height)
                            : Text.format("{0} × {1}", new Amount(box.width(), Unit.ONE, 2), height));
            parts.add(Text.format("S = {0}", new Amount(shape.area(), Unit.SQUARE_METRE, 1)));
        });
        Stream.ofNullable(opening.getDepth())
                .forEach(depth -> parts.add(Text.format("H = {0}", new Amount(depth, Unit.METRE))));
        return Text.join("; ", parts);
    }

    private Optional<Contour> contour() {
        try {
            return Optional.of(Openings.contour(opening));
        } catch (Refusal e) {
            return Optional.empty();
        }
    }

    private static Picture.Pen pen(OpeningSupport support) {
        if (support instanceof Bolts) {
            return Picture.Pen.solid(Colours.STRUCTURE, 1.5);
        }
        return support instanceof SteelSets
                ? Picture.Pen.solid(Colours.WATER, 2.5)
                : Picture.Pen.solid(support instanceof YieldingSupport ? Colours.CONTACT : Colours.LOAD, 2.5);
    }

    private static int tint(Sketch.Role role) {
        return Colours.mix(SketchPicture.pen(role).colour(), Colours.PAPER, 0.7);
    }

    private Stream<Sketch.Shape> shapes() {
        return overlays.stream().flatMap(sketch -> sketch.shapes().stream());
    }

    private List<Sketch.Area> zones() {
        return shapes().filter(Sketch.Area.class::isInstance)
                .map(Sketch.Area.class::cast)
                .toList();
    }

    private List<Legend.Entry> legend() {
        return Stream.concat(
                        zones().stream()
                                .map(Sketch.Area::role)
                                .filter(role -> role != Sketch.Role.GROUND)
                                .map(role -> new Legend.Entry(CadDrawings.name(role, locale), tint(role), false)),
                        opening.getSupports().stream()
                                .map(support -> support instanceof Ring
                                        ? new Legend.Entry(Labels.name(support), CONCRETE, false)
                                        : new Legend.Entry(Labels.name(support), List.of(pen(support)))))
                .distinct()
                .toList();
    }

    /** Marked points have their texts to the right. */
    private Viewport.Margins margins(double width) {
        Viewport.Margins frame = frame(width);
        double right = extent().get(1).x();
        double texts = shapes().filter(Sketch.Dot.class::isInstance)
                .map(Sketch.Dot.class::cast)
                .mapToDouble(dot ->
                        Sheet.textWidth(dot.text().in(locale)) * (dot.at().x() < right ? 0.7 : 1))
                .max()
                .orElse(0);
        return new Viewport.Margins(
                frame.left() + 8, HEADING + 24, 8 + Math.min(width * 0.4, texts), frame.bottom() + 22);
    }

    /** Two corners of a square around the opening. */
    private List<Point> extent() {
        Bounds own = Bounds.of(Openings.outline(opening));
        double x = (own.minX() + own.maxX()) / 2;
        double y = (own.minY() + own.maxY()) / 2;
        double half = Math.max(own.width(), own.height()) / 2;
        double reach = Stream.concat(
                        shapes().map(SketchPicture::points),
                        opening.getSupports().stream().flatMap(support -> OpeningTraces.of(support).stream()))
                .flatMap(List::stream)
                .mapToDouble(point -> Math.max(Math.abs(point.x() - x), Math.abs(point.y() - y)))
                .reduce(LEAST_REACH * half, Math::max);
        reach = Math.min(reach, MOST_REACH * half);
        return List.of(new Point(x - reach, y - reach), new Point(x + reach, y + reach));
    }
}
