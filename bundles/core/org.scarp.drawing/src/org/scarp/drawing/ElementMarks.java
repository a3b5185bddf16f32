package org.scarp.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Curve;
import org.scarp.api.geometry.Point;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.model.Anchor;
import org.scarp.model.Bar;
import org.scarp.model.DistributedLoad;
import org.scarp.model.Element;
import org.scarp.model.Load;
import org.scarp.model.PointLoad;
import org.scarp.model.Reinforcement;
import org.scarp.model.RetainingStructure;
import org.scarp.model.Search;
import org.scarp.model.Wall;
import org.scarp.model.WaterLine;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Ground;
import org.scarp.model.support.Labels;

/** Draws the water, loads, structures, weaknesses and surfaces of a scene. */
record ElementMarks(Sheet sheet, Viewport view, Ground ground, Locale locale) {
    static final Picture.Pen CONTACT = Picture.Pen.solid(Colours.CONTACT, 2);
    static final Picture.Pen BARRIER = new Picture.Pen(Colours.INK, 2, true);
    static final Picture.Pen CRACK = new Picture.Pen(0x8d5524, 1.2, true);

    private static final double LOAD_ARROW = 26;
    private static final double ARROW_SPACING = 13;
    private static final int MOST_ARROWS = 120;

    /** Drawn before the strata, which hide all of it but what stands above the ground. */
    void pond(WaterLine line) {
        List<Point> level = Elements.points(line).stream()
                .sorted(Comparator.comparingDouble(Point::x))
                .toList();
        if (line.isPonded() && line.getStrata().isEmpty() && Curve.isFunction(level) && !ground.isEmpty()) {
            Curve water = new Curve(level);
            List<Point> floor =
                    ground.part(Math.max(ground.left(), water.firstX()), Math.min(ground.right(), water.lastX()));
            List<Point> ring = new ArrayList<>(floor);
            Stream.concat(floor.stream(), level.stream())
                    .map(Point::x)
                    .filter(x -> water.covers(x) && x >= ground.left() && x <= ground.right())
                    .sorted(Comparator.reverseOrder())
                    .forEach(x -> ring.add(new Point(x, water.at(x))));
            sheet.polygon(Colours.POND, Picture.Pen.NONE, view.toPixels(ring));
        }
    }

    /** The line, with the usual triangle on its longest piece. */
    void water(WaterLine line) {
        List<Point> points = view.toPixels(Elements.points(line));
        sheet.line(new Picture.Pen(Colours.WATER, 1.6, true), points);
        IntStream.range(1, points.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        i -> Math.abs(points.get(i).x() - points.get(i - 1).x())))
                .map(i -> new Point(
                        (points.get(i).x() + points.get(i - 1).x()) / 2,
                        (points.get(i).y() + points.get(i - 1).y()) / 2))
                .ifPresent(at -> sheet.polygon(
                        Colours.PAPER,
                        Picture.Pen.solid(Colours.WATER, 1.2),
                        List.of(at, new Point(at.x() - 5, at.y() - 8), new Point(at.x() + 5, at.y() - 8))));
    }

    void trace(Element element, Picture.Pen pen) {
        Traces.of(element, ground).forEach(line -> sheet.line(pen, view.toPixels(line)));
    }

    void limits(Search search) {
        sheet.line(new Picture.Pen(Colours.SLIP, 1.2, true), view.toPixels(Traces.box(search)));
        range(Traces.entry(search, ground), Messages.ENTRY);
        range(Traces.exit(search, ground), Messages.EXIT);
    }

    /** A bar has a plate at its head, and an anchor a thick bonded length. */
    void tie(Reinforcement tie) {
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

    void structure(RetainingStructure structure) {
        List<Point> ends = view.toPixels(Traces.of(structure, ground).get(0));
        Point top = ends.get(0);
        double half = structure instanceof Wall ? 4 : 2.5;
        sheet.box(
                Colours.STRUCTURE,
                Picture.Pen.NONE,
                top.x() - half,
                top.y(),
                top.x() + half,
                ends.get(1).y());
        double reach = 20 / view.scale();
        boolean fallsRight = ground.at(structure.getX() + reach).y()
                <= ground.at(structure.getX() - reach).y();
        sheet.text(
                top.x() + (fallsRight ? 4 : -4),
                top.y() - 12,
                Labels.name(structure),
                fallsRight ? 0 : 1,
                Colours.STRUCTURE);
    }

    void load(Load load) {
        if (load instanceof PointLoad point) {
            Point tail = arrow(point.getX(), load, 1.4 * LOAD_ARROW, 2);
            sheet.text(
                    tail.x(), tail.y() - 9, new Amount(point.getForce(), Unit.KN_PER_M).in(locale), 0.5, Colours.LOAD);
        } else if (load instanceof DistributedLoad strip) {
            double span = strip.getX2() - strip.getX1();
            int gaps = (int) Math.min(MOST_ARROWS, Math.max(1, Math.abs(span) * view.scale() / ARROW_SPACING));
            double greatest = Math.max(1e-9, Math.max(Math.abs(strip.getQ1()), Math.abs(strip.getQ2())));
            List<Point> tails = new ArrayList<>();
            for (int i = 0; i <= gaps; i++) {
                double pressure = strip.getQ1() + (strip.getQ2() - strip.getQ1()) * i / gaps;
                tails.add(arrow(strip.getX1() + span * i / gaps, load, LOAD_ARROW * pressure / greatest, 1));
            }
            sheet.line(Picture.Pen.solid(Colours.LOAD, 1), tails);
            Amount last = new Amount(strip.getQ2(), Unit.KPA);
            Text label = strip.getQ1() == strip.getQ2()
                    ? last
                    : Text.format("{0} … {1}", new Amount(strip.getQ1(), Unit.KPA), last);
            Bounds bounds = Bounds.of(tails);
            sheet.text((bounds.minX() + bounds.maxX()) / 2, bounds.minY() - 9, label.in(locale), 0.5, Colours.LOAD);
        }
    }

    private void range(List<Point> line, Text label) {
        if (!line.isEmpty()) {
            List<Point> points = view.toPixels(line);
            sheet.line(Picture.Pen.solid(Colours.MET, 4), points);
            Point middle = view.toPixels(
                    ground.at((line.get(0).x() + line.get(line.size() - 1).x()) / 2));
            sheet.textIfFree(new Point(middle.x(), middle.y() - 12), label.in(locale), 0.5, Colours.MET);
        }
    }

    /** Returns the tail. */
    private Point arrow(double x, Load load, double length, double width) {
        Point head = view.toPixels(ground.at(x));
        double angle = Math.toRadians(load.getAngle());
        Point tail = new Point(head.x() - length * Math.sin(angle), head.y() - length * Math.cos(angle));
        sheet.arrow(Picture.Pen.solid(Colours.LOAD, width), tail, head);
        return tail;
    }
}
