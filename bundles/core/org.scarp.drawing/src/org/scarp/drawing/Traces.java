package org.scarp.drawing;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.scarp.api.geometry.Point;
import org.scarp.model.DistributedLoad;
import org.scarp.model.Element;
import org.scarp.model.GridSearch;
import org.scarp.model.HeadLine;
import org.scarp.model.MeshZone;
import org.scarp.model.Opening;
import org.scarp.model.OpeningSupport;
import org.scarp.model.Outline;
import org.scarp.model.PointLoad;
import org.scarp.model.RetainingStructure;
import org.scarp.model.Search;
import org.scarp.model.SlipCircle;
import org.scarp.model.Stratum;
import org.scarp.model.TensionCrack;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Ground;
import org.scarp.model.support.Openings;

/** The lines that stand for elements on a drawing, in metres. */
public final class Traces {
    private static final int ARC_STEPS = 90;

    private Traces() {}

    /** None for an element that has no place. A polygon's line is closed, and open water adds its surface. */
    public static List<List<Point>> of(Element element, Ground ground) {
        if (element instanceof HeadLine line) {
            return Stream.concat(
                            Stream.of(Elements.points(line)),
                            Pond.of(line, line.getHead(), ground).stream().map(Pond::surface))
                    .toList();
        }
        if (element instanceof Opening opening) {
            return List.of(closed(Openings.outline(opening)));
        }
        if (element instanceof OpeningSupport support) {
            return OpeningTraces.of(support);
        }
        if (element instanceof Outline outline) {
            List<Point> points = Elements.points(outline);
            return List.of(isPolygon(outline) ? closed(points) : points);
        }
        if (element instanceof DistributedLoad load) {
            return List.of(ground.part(load.getX1(), load.getX2()));
        }
        if (element instanceof PointLoad load) {
            return List.of(ground.part(load.getX(), load.getX()));
        }
        if (element instanceof RetainingStructure structure) {
            double x = structure.getX();
            return List.of(List.of(
                    structure.getTop() == null ? ground.at(x) : new Point(x, structure.getTop()),
                    new Point(x, structure.getBottom())));
        }
        if (element instanceof TensionCrack crack) {
            return List.of(ground.points().stream()
                    .map(point -> new Point(point.x(), point.y() - crack.getDepth()))
                    .toList());
        }
        if (element instanceof SlipCircle circle) {
            return List.of(arc(new Point(circle.getXc(), circle.getYc()), circle.getRadius(), ground));
        }
        return element instanceof Search search
                ? Stream.of(box(search), entry(search, ground), exit(search, ground))
                        .filter(line -> !line.isEmpty())
                        .toList()
                : List.of();
    }

    /** The part of a circle's lower half that lies in the ground, or all of it if none does. */
    public static List<Point> arc(Point centre, double radius, Ground ground) {
        List<Point> arc = IntStream.rangeClosed(0, ARC_STEPS)
                .mapToDouble(i -> Math.PI * i / ARC_STEPS)
                .mapToObj(angle ->
                        new Point(centre.x() - radius * Math.cos(angle), centre.y() - radius * Math.sin(angle)))
                .toList();
        int[] buried = IntStream.range(0, arc.size())
                .filter(i -> arc.get(i).y() < ground.at(arc.get(i).x()).y())
                .toArray();
        return buried.length == 0
                ? arc
                : arc.subList(Math.max(0, buried[0] - 1), Math.min(arc.size(), buried[buried.length - 1] + 2));
    }

    public static boolean isPolygon(Outline outline) {
        return outline instanceof Stratum || outline instanceof MeshZone || outline instanceof Opening;
    }

    public static List<Point> closed(List<Point> ring) {
        return Stream.concat(ring.stream(), ring.stream().limit(1)).toList();
    }

    static List<Point> box(Search search) {
        return search instanceof GridSearch grid
                ? closed(Sheet.corners(grid.getX1(), grid.getY1(), grid.getX2(), grid.getY2()))
                : List.of();
    }

    static List<Point> entry(Search search, Ground ground) {
        return range(search.getEntryFrom(), search.getEntryTo(), ground);
    }

    static List<Point> exit(Search search, Ground ground) {
        return range(search.getExitFrom(), search.getExitTo(), ground);
    }

    private static List<Point> range(@Nullable Double from, @Nullable Double to, Ground ground) {
        return from == null && to == null
                ? List.of()
                : ground.part(from == null ? ground.left() : from, to == null ? ground.right() : to);
    }
}
