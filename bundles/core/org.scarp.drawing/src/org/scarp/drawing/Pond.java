package org.scarp.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.section.Seepage;
import org.scarp.model.HeadLine;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Ground;

/** Open water over a stretch of a head line, in metres. */
record Pond(List<Point> floor, double level, double left, double right) {
    /** How far water is drawn out from an upright face, as a share of its depth. */
    private static final double STUB = 0.12;

    static List<Pond> of(HeadLine line, double level, Ground ground) {
        List<Pond> ponds = new ArrayList<>();
        List<Point> points = line.isOpenWater() ? Elements.points(line) : List.of();
        List<Point> floor = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            if (i > 0 && points.get(i - 1).y() < level != point.y() < level) {
                Point before = points.get(i - 1);
                floor.add(Probe.between(before, point, (level - before.y()) / (point.y() - before.y())));
            }
            if (point.y() < level) {
                floor.add(point);
            }
            if (!floor.isEmpty() && (point.y() >= level || i + 1 == points.size())) {
                ponds.add(over(List.copyOf(floor), level, ground));
                floor.clear();
            }
        }
        return ponds;
    }

    /** The level after some days. */
    static double level(HeadLine line, double time) {
        List<Point> later = IntStream.range(
                        0, Math.min(line.getTimes().size(), line.getHeads().size()))
                .mapToObj(i -> new Point(line.getTimes().get(i), line.getHeads().get(i)))
                .toList();
        return new Seepage.Head(line.getHead(), later, true).at(time);
    }

    List<Point> surface() {
        return List.of(new Point(left, level), new Point(right, level));
    }

    List<Point> ring() {
        Bounds box = Bounds.of(floor);
        if (isUpright(floor)) {
            return Sheet.corners(left, box.minY(), right, level);
        }
        List<Point> ring = new ArrayList<>(floor);
        ring.add(new Point(floor.get(floor.size() - 1).x(), level));
        ring.add(new Point(floor.get(0).x(), level));
        return ring;
    }

    private static Pond over(List<Point> floor, double level, Ground ground) {
        Bounds box = Bounds.of(floor);
        if (!isUpright(floor)) {
            return new Pond(floor, level, box.minX(), box.maxX());
        }
        double x = box.minX();
        double reach = STUB * Math.max(level - box.minY(), (ground.right() - ground.left()) / 4);
        boolean airOnLeft = x <= ground.left() + 0.01
                || x < ground.right() - 0.01
                        && ground.at(x - 0.01).y() < ground.at(x + 0.01).y();
        return new Pond(floor, level, airOnLeft ? x - reach : x, airOnLeft ? x : x + reach);
    }

    private static boolean isUpright(List<Point> line) {
        return line.stream().allMatch(point -> Math.abs(point.x() - line.get(0).x()) < 0.01);
    }
}
