package org.scarp.io.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Turns the groups of an entity into its figure. */
final class Figures {
    private static final int CLOSED = 1;
    private static final int TEXT_BOX = 8;
    private static final int POLYLINE_PATH = 2;

    private Figures() {}

    /** Empty if the entity lacks what defines it. A LINE, an ELLIPSE and a SPLINE are in world coordinates. */
    static Optional<Block.Drawn> of(Entity entity, String layer) {
        Axes own = Axes.of(entity.normal());
        if (entity.type().equals("HATCH")) {
            Axes plane = own.moved(new Vector(0, 0, entity.number(30, 0)));
            return loops(entity).map(loops -> new Block.Drawn(layer, plane, loops, true));
        }
        Optional<Figure> figure =
                switch (entity.type()) {
                    case "LINE" -> line(entity);
                    case "LWPOLYLINE" -> polyline(entity, 0, entity.size(), entity.isFlagged(CLOSED));
                    case "ELLIPSE" -> ellipse(entity);
                    case "SPLINE" ->
                        Spline.read(entity, 0, entity.size(), (int) entity.number(71, 3), 41, entity.isFlagged(CLOSED));
                    default -> arc(entity);
                };
        Axes axes =
                switch (entity.type()) {
                    case "LWPOLYLINE" -> own.moved(new Vector(0, 0, entity.number(38, 0)));
                    case "ARC", "CIRCLE" -> own;
                    default -> Axes.WORLD;
                };
        return figure.map(found -> new Block.Drawn(layer, axes, List.of(found), false));
    }

    private static Optional<Figure> line(Entity entity) {
        Vector from = entity.point(10);
        Vector to = entity.point(11);
        return IntStream.of(10, 20, 11, 21).allMatch(entity::has)
                ? Optional.of(new Figure.Polyline(
                        new double[] {from.x(), from.y(), from.z(), to.x(), to.y(), to.z()}, false, false))
                : Optional.empty();
    }

    /** A bulge follows its vertex, and is left out where it is zero. */
    private static Optional<Figure> polyline(Entity entity, int from, int to, boolean closed) {
        int count = (int)
                IntStream.range(from, to).filter(i -> entity.code(i) == 10).count();
        double[] vertices = new double[3 * count];
        int vertex = -1;
        int ordinates = 0;
        for (int i = from; i < to; i++) {
            if (entity.code(i) == 10) {
                vertices[3 * ++vertex] = entity.value(i);
            } else if (vertex >= 0 && (entity.code(i) == 20 || entity.code(i) == 42)) {
                vertices[3 * vertex + (entity.code(i) == 20 ? 1 : 2)] = entity.value(i);
                ordinates += entity.code(i) == 20 ? 1 : 0;
            }
        }
        return count > 0 && ordinates == count
                ? Optional.of(new Figure.Polyline(vertices, true, closed))
                : Optional.empty();
    }

    private static Optional<Figure> arc(Entity entity) {
        double radius = entity.number(40, 0);
        boolean whole = entity.type().equals("CIRCLE");
        return radius <= 0
                ? Optional.empty()
                : Optional.of(Figure.Conic.between(
                        entity.point(10),
                        Vector.X.times(radius),
                        Vector.Y.times(radius),
                        Math.toRadians(whole ? 0 : entity.number(50, 0)),
                        Math.toRadians(whole ? 360 : entity.number(51, 360))));
    }

    private static Optional<Figure> ellipse(Entity entity) {
        Vector major = entity.point(11);
        return major.length() == 0
                ? Optional.empty()
                : Optional.of(Figure.Conic.between(
                        entity.point(10),
                        major,
                        entity.normal().cross(major).times(entity.number(40, 1)),
                        entity.number(41, 0),
                        entity.number(42, 2 * Math.PI)));
    }

    /** Each path starts with group 92, and the pattern after the last with 75. The box around a text is no boundary. */
    private static Optional<List<Figure>> loops(Entity entity) {
        int first = entity.find(92, 0);
        int last = Math.min(entity.find(75, first), entity.find(98, first));
        List<Figure> loops = new ArrayList<>();
        for (int from = first; from < last; ) {
            int to = Math.min(last, entity.find(92, from + 1));
            int kind = (int) entity.value(from);
            Optional<Figure> loop =
                    (kind & POLYLINE_PATH) != 0 ? polyline(entity, from, to, true) : edges(entity, from, to);
            if ((kind & TEXT_BOX) == 0) {
                if (loop.isEmpty()) {
                    return Optional.empty();
                }
                loops.add(loop.get());
            }
            from = to;
        }
        return loops.isEmpty() ? Optional.empty() : Optional.of(List.copyOf(loops));
    }

    /** Each edge starts with group 72. */
    private static Optional<Figure> edges(Entity entity, int start, int end) {
        int[] starts =
                IntStream.range(start, end).filter(i -> entity.code(i) == 72).toArray();
        List<Figure> edges = IntStream.range(0, starts.length)
                .mapToObj(i -> edge(entity, starts[i], i + 1 < starts.length ? starts[i + 1] : end))
                .flatMap(Optional::stream)
                .toList();
        return edges.isEmpty() || edges.size() < starts.length ? Optional.empty() : Optional.of(new Figure.Loop(edges));
    }

    private static Optional<Figure> edge(Entity entity, int from, int to) {
        IntToDoubleFunction group =
                code -> DoubleStream.of(entity.all(code, from, to)).findFirst().orElse(0);
        Vector first = new Vector(group.applyAsDouble(10), group.applyAsDouble(20), 0);
        Vector second = new Vector(group.applyAsDouble(11), group.applyAsDouble(21), 0);
        int kind = (int) entity.value(from);
        if (kind == 1) {
            return Optional.of(new Figure.Polyline(
                    new double[] {first.x(), first.y(), 0, second.x(), second.y(), 0}, false, false));
        }
        if (kind == 4) {
            return Spline.read(entity, from, to, (int) group.applyAsDouble(94), 42, false);
        }
        if (kind != 2 && kind != 3) {
            return Optional.empty();
        }
        // The angles of a clockwise edge are measured clockwise, and those of an ellipse are true angles.
        double way = DoubleStream.of(entity.all(73, from, to)).anyMatch(flag -> flag == 0) ? -1 : 1;
        double ratio = kind == 2 ? 1 : group.applyAsDouble(40);
        Vector major = kind == 2 ? Vector.X.times(group.applyAsDouble(40)) : second;
        return Optional.of(Figure.Conic.between(
                first,
                major,
                Vector.Z.cross(major).times(way * ratio),
                parameter(group.applyAsDouble(50), ratio),
                parameter(group.applyAsDouble(51), ratio)));
    }

    /** In the same turn as the angle, so that a whole turn stays one. */
    private static double parameter(double degrees, double ratio) {
        double angle = Math.toRadians(degrees);
        return angle + Math.IEEEremainder(Math.atan2(Math.sin(angle), ratio * Math.cos(angle)) - angle, 2 * Math.PI);
    }
}
