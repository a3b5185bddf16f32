package org.scarp.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Sketch;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.model.Anchor;
import org.scarp.model.Bar;
import org.scarp.model.Barrier;
import org.scarp.model.DistributedLoad;
import org.scarp.model.GridSearch;
import org.scarp.model.Load;
import org.scarp.model.PointLoad;
import org.scarp.model.Reinforcement;
import org.scarp.model.RetainingStructure;
import org.scarp.model.SlipCircle;
import org.scarp.model.SlipLine;
import org.scarp.model.SlipSurface;
import org.scarp.model.Stratum;
import org.scarp.model.Wall;
import org.scarp.model.WeakContact;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Labels;
import org.scarp.model.support.Scene;

/**
 * Draws a scene to scale, straight from the model, so that unfinished geometry shows too.
 *
 * @param surfaces the slip surfaces to show as they are given
 * @param overlays sketches of results
 * @param headlines shown at the top
 */
public record SectionPicture(
        Scene scene, List<SlipSurface> surfaces, List<Sketch> overlays, List<Text> headlines, Locale locale) {
    private static final double ROOM_FOR_LOADS = 66;
    private static final double LOAD_ARROW = 26;
    private static final double ARROW_SPACING = 13;
    private static final int MOST_ARROWS = 120;
    private static final int ARC_STEPS = 90;
    private static final Picture.Pen CONTACT = Picture.Pen.solid(0x00897b, 2);
    private static final Picture.Pen BARRIER = new Picture.Pen(Colours.INK, 2, true);

    /** The view that shows all strata, and the water over them. */
    public Viewport fit(double width, double height) {
        return Viewport.fit(extent(), width, height, ScaleFrame.margins(legend(), width, ROOM_FOR_LOADS));
    }

    /** The pixels that scales and legend take on each side. */
    public Viewport.Margins frame(double width) {
        return ScaleFrame.extent(legend(), width);
    }

    /** The whole section, no higher than it needs to be. Its legend also explains the dashed lines of results. */
    public Picture draw(double width, double mostHeight) {
        List<Legend.Entry> entries = new ArrayList<>(legend());
        overlays.forEach(sketch -> SketchPicture.legendEntry(sketch, locale).ifPresent(entries::add));
        return draw(
                Viewport.fitWidth(extent(), width, mostHeight, ScaleFrame.margins(entries, width, ROOM_FOR_LOADS)),
                entries);
    }

    public Picture draw(Viewport view) {
        return draw(view, legend());
    }

    private Picture draw(Viewport view, List<Legend.Entry> entries) {
        Sheet sheet = new Sheet();
        ScaleFrame frame = new ScaleFrame(view, entries, locale);
        frame.drawGrid(sheet);
        for (Stratum stratum : scene.strata()) {
            sheet.polygon(
                    Colours.of(stratum.getMaterial()),
                    Picture.Pen.solid(Colours.BOUNDARY, 1),
                    view.toPixels(Elements.points(stratum)));
        }
        scene.water()
                .forEach(line ->
                        sheet.line(new Picture.Pen(Colours.WATER, 2, true), view.toPixels(Elements.points(line))));
        surfaces.stream()
                .filter(surface -> overlays.isEmpty() || surface instanceof GridSearch)
                .forEach(surface ->
                        sheet.line(new Picture.Pen(Colours.SLIP, 1.5, true), view.toPixels(points(surface))));
        scene.active(WeakContact.class)
                .forEach(contact -> sheet.line(CONTACT, view.toPixels(Elements.points(contact))));
        scene.active(Barrier.class).forEach(barrier -> sheet.line(BARRIER, view.toPixels(Elements.points(barrier))));
        scene.active(Reinforcement.class).forEach(tie -> drawTie(sheet, view, tie));
        scene.active(RetainingStructure.class).forEach(structure -> drawStructure(sheet, view, structure));
        scene.active(Load.class).forEach(load -> drawLoad(sheet, view, load));
        overlays.forEach(sketch -> SketchPicture.draw(sketch, sheet, view, locale));
        frame.drawScales(sheet);
        for (int i = 0; i < headlines.size(); i++) {
            sheet.boldText(view.width() - 12, 13 + 17 * i, headlines.get(i).in(locale), 1, Colours.INK);
        }
        return sheet.picture(view.width(), view.height());
    }

    private List<Point> extent() {
        List<Point> corners = scene.corners();
        Bounds bounds = Bounds.of(corners);
        Stream<Point> water = scene.water().stream()
                .flatMap(line -> Elements.points(line).stream())
                .filter(point -> point.x() >= bounds.minX() && point.x() <= bounds.maxX() && point.y() > bounds.maxY());
        Stream<Point> grids =
                surfaces.stream().filter(GridSearch.class::isInstance).flatMap(grid -> points(grid).stream());
        return Stream.of(corners.stream(), water, grids)
                .flatMap(points -> points)
                .toList();
    }

    private List<Legend.Entry> legend() {
        List<Legend.Entry> entries = new ArrayList<>();
        scene.strata().stream()
                .map(Stratum::getMaterial)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(material -> entries.add(new Legend.Entry(Labels.name(material), Colours.of(material), false)));
        scene.water().forEach(line -> entries.add(new Legend.Entry(Labels.name(line), Colours.WATER, true)));
        scene.active(WeakContact.class)
                .forEach(contact -> entries.add(new Legend.Entry(Labels.name(contact), CONTACT.colour(), true)));
        scene.active(Barrier.class)
                .forEach(barrier -> entries.add(new Legend.Entry(Labels.name(barrier), BARRIER.colour(), true)));
        return entries;
    }

    /** A line as it is drawn, the part of a circle that lies in the ground, or the box of a grid. */
    private List<Point> points(SlipSurface surface) {
        if (surface instanceof GridSearch grid) {
            Point first = new Point(grid.getX1(), grid.getY1());
            return List.of(
                    first,
                    new Point(grid.getX2(), grid.getY1()),
                    new Point(grid.getX2(), grid.getY2()),
                    new Point(grid.getX1(), grid.getY2()),
                    first);
        }
        if (surface instanceof SlipCircle circle) {
            List<Point> arc = IntStream.rangeClosed(0, ARC_STEPS)
                    .mapToDouble(i -> Math.PI * i / ARC_STEPS)
                    .mapToObj(angle -> new Point(
                            circle.getXc() - circle.getRadius() * Math.cos(angle),
                            circle.getYc() - circle.getRadius() * Math.sin(angle)))
                    .toList();
            int[] buried = IntStream.range(0, arc.size())
                    .filter(i -> arc.get(i).y() < scene.groundAt(arc.get(i).x()).orElse(Double.NEGATIVE_INFINITY))
                    .toArray();
            return buried.length == 0
                    ? arc
                    : arc.subList(Math.max(0, buried[0] - 1), Math.min(arc.size(), buried[buried.length - 1] + 2));
        }
        return surface instanceof SlipLine line ? Elements.points(line) : List.of();
    }

    /** A bar has a plate at its head, and an anchor a thick bonded length. */
    private static void drawTie(Sheet sheet, Viewport view, Reinforcement tie) {
        List<Point> ends = view.toPixels(Elements.points(tie));
        sheet.line(Picture.Pen.solid(Colours.STRUCTURE, 1.5), ends);
        if (tie instanceof Bar && ends.size() == 2 && ends.get(0).distanceTo(ends.get(1)) > 0) {
            Point head = ends.get(0);
            Point tail = ends.get(1);
            sheet.box(Colours.STRUCTURE, Picture.Pen.NONE, head.x() - 3, head.y() - 3, head.x() + 3, head.y() + 3);
            if (tie instanceof Anchor anchor && anchor.getBondLength() != null) {
                double share = Math.min(1, anchor.getBondLength() * view.scale() / head.distanceTo(tail));
                sheet.line(
                        Picture.Pen.solid(Colours.STRUCTURE, 5),
                        tail.x(),
                        tail.y(),
                        tail.x() + share * (head.x() - tail.x()),
                        tail.y() + share * (head.y() - tail.y()));
            }
        }
    }

    private void drawStructure(Sheet sheet, Viewport view, RetainingStructure structure) {
        Point top = structure.getTop() == null
                ? onGround(view, structure.getX())
                : view.toPixels(new Point(structure.getX(), structure.getTop()));
        double bottom = view.toPixels(new Point(structure.getX(), structure.getBottom()))
                .y();
        double half = structure instanceof Wall ? 4 : 2.5;
        sheet.box(Colours.STRUCTURE, Picture.Pen.NONE, top.x() - half, top.y(), top.x() + half, bottom);
        boolean fallsRight =
                onGround(view, structure.getX() + 20 / view.scale()).y()
                        >= onGround(view, structure.getX() - 20 / view.scale()).y();
        sheet.text(
                top.x() + (fallsRight ? 4 : -4),
                top.y() - 12,
                Labels.name(structure),
                fallsRight ? 0 : 1,
                Colours.STRUCTURE);
    }

    private void drawLoad(Sheet sheet, Viewport view, Load load) {
        if (load instanceof PointLoad point) {
            Point tail = drawArrow(sheet, onGround(view, point.getX()), load, 1.4 * LOAD_ARROW, 2);
            sheet.text(
                    tail.x(), tail.y() - 9, new Amount(point.getForce(), Unit.KN_PER_M).in(locale), 0.5, Colours.LOAD);
        } else if (load instanceof DistributedLoad strip) {
            double span = strip.getX2() - strip.getX1();
            int gaps = (int) Math.min(MOST_ARROWS, Math.max(1, Math.abs(span) * view.scale() / ARROW_SPACING));
            double greatest = Math.max(1e-9, Math.max(Math.abs(strip.getQ1()), Math.abs(strip.getQ2())));
            List<Point> tails = new ArrayList<>();
            for (int i = 0; i <= gaps; i++) {
                double pressure = strip.getQ1() + (strip.getQ2() - strip.getQ1()) * i / gaps;
                tails.add(drawArrow(
                        sheet,
                        onGround(view, strip.getX1() + span * i / gaps),
                        load,
                        LOAD_ARROW * pressure / greatest,
                        1));
            }
            sheet.line(Picture.Pen.solid(Colours.LOAD, 1), tails);
            Amount last = new Amount(strip.getQ2(), Unit.KPA);
            Text label = strip.getQ1() == strip.getQ2() ? last : Text.format("{0} … {1}", strip.getQ1(), last);
            Bounds bounds = Bounds.of(tails);
            sheet.text((bounds.minX() + bounds.maxX()) / 2, bounds.minY() - 9, label.in(locale), 0.5, Colours.LOAD);
        }
    }

    /** Returns the tail. */
    private static Point drawArrow(Sheet sheet, Point head, Load load, double length, double width) {
        double angle = Math.toRadians(load.getAngle());
        Point tail = new Point(head.x() - length * Math.sin(angle), head.y() - length * Math.cos(angle));
        sheet.arrow(Picture.Pen.solid(Colours.LOAD, width), tail, head);
        return tail;
    }

    private Point onGround(Viewport view, double x) {
        return view.toPixels(new Point(
                x, scene.groundAt(x).orElseGet(() -> Bounds.of(scene.corners()).maxY())));
    }
}
