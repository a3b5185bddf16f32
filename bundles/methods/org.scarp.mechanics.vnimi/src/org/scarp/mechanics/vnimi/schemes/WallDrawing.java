package org.scarp.mechanics.vnimi.schemes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Proposal;
import org.scarp.api.result.Sketch;
import org.scarp.api.section.SurfaceLoad;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.SchemeSection;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.blocks.Prism;
import org.scarp.mechanics.vnimi.blocks.PrismSketch;

/** A wall with its prism, as a sketch or as a section. */
public record WallDrawing(Wall wall, Prism prism, Optional<Scheme.Weakness> weakness) {
    public Sketch sketch(Text title) {
        return sketch("scheme", title);
    }

    public Sketch sketch(String key, Text title) {
        double height = wall.height();
        double left = Math.min(0, prism.exit().x()) - 0.3 * height;
        double right = reach() + 0.3 * height;
        double bottom = bottom() - 0.15 * height;
        List<Sketch.Shape> shapes = new ArrayList<>();
        wall.base()
                .ifPresent(layer -> shapes.add(new Sketch.Area(Sketch.Role.DEBRIS, Wall.outline(layer, left, right))));
        shapes.add(new Sketch.Line(Sketch.Role.GROUND, wall.ground(left, right)));
        if (wall.isWet()) {
            shapes.add(new Sketch.Line(Sketch.Role.WATER, wall.waterTable(left, right)));
        }
        weakness.map(weak -> clipped(weak.line(), left, right, bottom))
                .filter(line -> line.size() > 1)
                .ifPresent(line -> shapes.add(new Sketch.Line(Sketch.Role.JOINT, line)));
        shapes.addAll(PrismSketch.shapes(prism));
        for (SurfaceLoad load : wall.loads()) {
            double[] xs = load instanceof SurfaceLoad.Strip strip
                    ? new double[] {strip.x1(), (strip.x1() + strip.x2()) / 2, strip.x2()}
                    : new double[] {((SurfaceLoad.Line) load).x()};
            DoubleStream.of(xs)
                    .forEach(x -> shapes.add(
                            new Sketch.Arrow(Sketch.Role.FORCE, new Point(x, 1.2 * height), new Point(x, height))));
        }
        shapes.add(new Sketch.Dimension(
                new Point(right, 0),
                new Point(right, height),
                -1,
                Text.format("H = {0}", new Amount(height, Unit.METRE, 1))));
        shapes.add(new Sketch.Angle(
                Site.TOE, 0, wall.alpha(), Text.format("{0}", new Amount(wall.alpha(), Unit.DEGREE, 1))));
        double width = prism.entry().x() - wall.crest().x();
        if (width > 0.01 * height && wall.loads().isEmpty()) {
            shapes.add(new Sketch.Dimension(
                    wall.crest(), prism.entry(), 1, Text.format("a = {0}", new Amount(width, Unit.METRE, 1))));
        }
        return new Sketch(key, title, false, shapes);
    }

    /** "Open as section", with the force polygon's own search beside Spencer's method and strength reduction. */
    public Proposal section(String id, Text title, double required) {
        double size = wall.height() - bottom();
        double left = -Math.ceil(size - Math.min(0, prism.exit().x()));
        double right = Math.ceil(reach() + size);
        double bottom = -Math.ceil(size / 2 - bottom());
        SchemeSection section = new SchemeSection(id, title, required)
                .stratum(Terms.ROCK_MASS, wall.gamma(), wall.rock(), wall.outline(left, right, bottom));
        wall.base().ifPresent(layer -> {
            section.stratum(Messages.WEAK_LAYER, layer.gamma(), layer.strength(), Wall.outline(layer, left, right));
            layer.ru().ifPresent(section::porePressureRatio);
        });
        if (wall.isWet()) {
            section.water(Wall.rising(wall.waterTable(left, right), 0.002));
        }
        weakness.ifPresent(
                weak -> section.contact(Terms.CONTACT, weak.strength(), clipped(weak.line(), left, right, bottom)));
        for (SurfaceLoad load : wall.loads()) {
            if (load instanceof SurfaceLoad.Strip strip) {
                section.load(Messages.LOAD, strip.x1(), strip.x2(), strip.q1());
            } else if (load instanceof SurfaceLoad.Line line) {
                section.load(Messages.LOAD, line.x() - 0.5, line.x(), 2 * line.force());
            }
        }
        section.crack(prism.entry().y() - prism.nodes().get(0).y());
        section.analysis("polygon", "vnimi.force-polygon", Messages.POLYGON_SEARCH);
        return section.surface(Wall.rising(reversed(prism.nodes()), 0.002)).proposal();
    }

    private double reach() {
        return Stream.concat(
                        prism.nodes().stream().map(Point::x),
                        wall.loads().stream()
                                .map(load -> load instanceof SurfaceLoad.Strip strip
                                        ? strip.x2()
                                        : ((SurfaceLoad.Line) load).x()))
                .reduce(wall.crest().x(), Math::max);
    }

    private double bottom() {
        return prism.nodes().stream()
                .mapToDouble(Point::y)
                .reduce(-wall.base().map(Wall.Layer::thickness).orElse(0.0), Math::min);
    }

    private static List<Point> reversed(List<Point> line) {
        return IntStream.range(0, line.size())
                .mapToObj(i -> line.get(line.size() - 1 - i))
                .toList();
    }

    /** A straight line is cut to a box. A curved one lies inside it already. */
    private static List<Point> clipped(List<Point> line, double left, double right, double bottom) {
        if (line.size() > 2) {
            return line;
        }
        Point first = line.get(0);
        double slope = (line.get(1).y() - first.y()) / (line.get(1).x() - first.x());
        double atBottom = first.x() + (bottom - first.y()) / slope;
        double from = Math.max(Math.max(left, first.x()), slope > 0 ? atBottom : left);
        double to = Math.min(Math.min(right, line.get(1).x()), slope < 0 ? atBottom : right);
        return to > from
                ? DoubleStream.of(from, to)
                        .mapToObj(x -> new Point(x, first.y() + slope * (x - first.x())))
                        .toList()
                : List.of();
    }
}
