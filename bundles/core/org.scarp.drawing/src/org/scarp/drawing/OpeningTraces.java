package org.scarp.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.model.Bolts;
import org.scarp.model.Opening;
import org.scarp.model.OpeningSupport;
import org.scarp.model.Ring;
import org.scarp.model.support.Openings;

/** The lines that stand for an opening and its supports, in metres. */
public final class OpeningTraces {
    /** A frame, which has no thickness in the model, is drawn this share of the width inside the support before it. */
    private static final double FRAME = 0.02;

    private static final int MOST_BOLTS = 120;

    /** A corner moves no more than this many times as far as its sides. */
    private static final double LONGEST_MITRE = 3;

    private OpeningTraces() {}

    /** Anticlockwise, with no point repeated. */
    public static List<Point> outline(Opening opening) {
        List<Point> points =
                new ArrayList<>(Openings.outline(opening).stream().distinct().toList());
        double turn = IntStream.range(0, points.size())
                .mapToDouble(i -> (points.get(i).x() - next(points, i).x())
                        * (points.get(i).y() + next(points, i).y()))
                .sum();
        if (turn < 0) {
            Collections.reverse(points);
        }
        return points;
    }

    /** The bolts, each from its plate to its anchor; or else the inner face of the support. */
    public static List<List<Point>> of(OpeningSupport support) {
        Opening opening = (Opening) support.eContainer();
        if (outline(opening).size() < 3) {
            return List.of();
        }
        return support instanceof Bolts bolts
                ? bolts(outline(opening), bolts)
                : List.of(Traces.closed(inset(outline(opening), inset(support) + depth(support))));
    }

    /** How far inside the outline a support starts. */
    public static double inset(OpeningSupport support) {
        return ((Opening) support.eContainer())
                .getSupports().stream()
                        .takeWhile(other -> other != support)
                        .mapToDouble(OpeningTraces::depth)
                        .sum();
    }

    private static double depth(OpeningSupport support) {
        double width = Bounds.of(outline((Opening) support.eContainer())).width();
        return support instanceof Ring ring
                ? Math.max(0, Math.min(width / 2, ring.getThickness()))
                : support instanceof Bolts ? 0 : FRAME * width;
    }

    static List<Point> inset(List<Point> ring, double distance) {
        return IntStream.range(0, ring.size())
                .mapToObj(i -> {
                    Point here = ring.get(i);
                    Point before = inward(ring.get((i + ring.size() - 1) % ring.size()), here);
                    Point after = inward(here, next(ring, i));
                    double straight = 1 + before.x() * after.x() + before.y() * after.y();
                    double scale = distance / Math.max(straight, 2 / (LONGEST_MITRE * LONGEST_MITRE));
                    return new Point(
                            here.x() + scale * (before.x() + after.x()), here.y() + scale * (before.y() + after.y()));
                })
                .toList();
    }

    /** Evenly around the outline, from the middle of its highest part. */
    private static List<List<Point>> bolts(List<Point> ring, Bolts bolts) {
        double[] reached = new double[ring.size() + 1];
        double crown = 0;
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < ring.size(); i++) {
            reached[i + 1] = reached[i] + ring.get(i).distanceTo(next(ring, i));
            if (ring.get(i).y() >= highest) {
                highest = ring.get(i).y();
                crown = next(ring, i).y() == highest ? (reached[i] + reached[i + 1]) / 2 : reached[i];
                highest = Math.nextUp(highest);
            }
        }
        double perimeter = reached[ring.size()];
        long count =
                Math.max(1, Math.min(MOST_BOLTS, Math.round(perimeter / Math.max(1e-3, bolts.getSpacingAround()))));
        double length = Math.max(0, Math.min(1e3, bolts.getLength()));
        List<List<Point>> lines = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            double place = (crown + perimeter * k / count) % perimeter;
            int found = Arrays.binarySearch(reached, place);
            int side = found >= 0 ? found : -found - 2;
            Point from = ring.get(side);
            Point to = next(ring, side);
            double share = (place - reached[side]) / (reached[side + 1] - reached[side]);
            Point plate = new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
            Point inward = k == 0 ? new Point(0, -1) : inward(from, to);
            lines.add(List.of(plate, new Point(plate.x() - length * inward.x(), plate.y() - length * inward.y())));
        }
        return lines;
    }

    private static Point inward(Point from, Point to) {
        double length = from.distanceTo(to);
        return new Point((from.y() - to.y()) / length, (to.x() - from.x()) / length);
    }

    private static Point next(List<Point> ring, int index) {
        return ring.get((index + 1) % ring.size());
    }
}
