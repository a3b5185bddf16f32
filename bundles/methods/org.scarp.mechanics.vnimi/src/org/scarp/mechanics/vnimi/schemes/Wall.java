package org.scarp.mechanics.vnimi.schemes;

import static org.scarp.mechanics.vnimi.Symbols.GAMMA;
import static org.scarp.mechanics.vnimi.Symbols.GRADIENT;
import static org.scarp.mechanics.vnimi.Symbols.WETNESS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.scarp.api.geometry.Curve;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.result.Refusal;
import org.scarp.api.section.Contact;
import org.scarp.api.section.Groundwater;
import org.scarp.api.section.Region;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.Soil;
import org.scarp.api.section.Strength;
import org.scarp.api.section.SurfaceLoad;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.blocks.Frame;
import org.scarp.mechanics.vnimi.blocks.Massif;
import org.scarp.mechanics.vnimi.blocks.Mechanism;

/**
 * A wall, bench or dump with its toe at the origin and level ground on both sides.
 *
 * @param face its corners from the toe to the crest
 * @param wetness k: the water table follows the face up to k H
 * @param gradient J: from there it rises into the mass, never above the ground
 * @param base a weak layer under it, on firm ground; without one the rock goes on down
 */
public record Wall(
        List<Point> face,
        double gamma,
        ShearStrength rock,
        double wetness,
        double gradient,
        Optional<Layer> base,
        List<SurfaceLoad> loads) {
    /** How far the ground reaches round the wall, in heights. */
    private static final double REACH = 4;

    /** @param ru the pore pressure as a share of the overburden, in place of the water table's */
    public record Layer(double thickness, double gamma, ShearStrength strength, OptionalDouble ru) {}

    public static List<Point> plane(double height, double alpha) {
        return List.of(new Point(0, 0), new Point(height * Degrees.cot(alpha), height));
    }

    public static Wall dry(List<Point> face, double gamma, ShearStrength rock) {
        return new Wall(face, gamma, rock, 0, 0, Optional.empty(), List.of());
    }

    /** With the rock and water of the shared parameters. */
    public static Wall of(Arguments arguments, List<Point> face) {
        return of(arguments, face, arguments.get(GAMMA), Symbols.rock(arguments));
    }

    public static Wall of(Arguments arguments, List<Point> face, double gamma, ShearStrength rock) {
        if (rock.c() == 0 && rock.phi() == 0) {
            throw Refusal.invalidInput(Terms.NO_STRENGTH);
        }
        return new Wall(
                face, gamma, rock, arguments.get(WETNESS), arguments.get(GRADIENT), Optional.empty(), List.of());
    }

    public Wall on(Layer layer) {
        return new Wall(face, gamma, rock, wetness, gradient, Optional.of(layer), loads);
    }

    public Wall under(SurfaceLoad load) {
        return new Wall(face, gamma, rock, wetness, gradient, base, List.of(load));
    }

    public Point crest() {
        return face.get(face.size() - 1);
    }

    public double height() {
        return crest().y();
    }

    /** The overall angle, from toe to crest. */
    public double alpha() {
        return Math.rint(Mechanism.dip(crest(), face.get(0)) * 1e9) / 1e9;
    }

    public boolean isWet() {
        return wetness > 0 || gradient > 0;
    }

    public Site site() {
        return site(List.of(), 0);
    }

    /** @param depth how far under the toe the slip surfaces may go, if that is more than the wall is high */
    public Site site(List<Contact> contacts, double depth) {
        double size = height() + depth + base.map(Layer::thickness).orElse(0.0);
        double loaded = loads.stream()
                .mapToDouble(
                        load -> load instanceof SurfaceLoad.Strip strip ? strip.x2() : ((SurfaceLoad.Line) load).x())
                .reduce(crest().x(), Math::max);
        return new Site(
                this, new Massif(section(contacts, -REACH * size, loaded + REACH * size, -REACH * size), Frame.PLAIN));
    }

    /** The ground between two x, on either side of the face. */
    public List<Point> ground(double left, double right) {
        List<Point> line = new ArrayList<>(List.of(new Point(left, 0)));
        line.addAll(face);
        line.add(new Point(right, height()));
        return line;
    }

    /** The standard water table of clause 5.2.2. On a vertical face it leans by a hair. */
    public List<Point> waterTable(double left, double right) {
        double level = wetness * height();
        List<Point> ground = ground(left, right);
        List<Point> line = new ArrayList<>(ground.subList(0, 2));
        int next = 2;
        while (next < ground.size() - 1 && ground.get(next).y() < level) {
            line.add(ground.get(next++));
        }
        Point below = ground.get(next - 1);
        Point above = ground.get(next);
        double seep = level <= below.y()
                ? below.x()
                : below.x() + (above.x() - below.x()) * (level - below.y()) / (above.y() - below.y());
        DoubleUnaryOperator table = x -> level + gradient * (x - seep);
        Point before = new Point(seep, level);
        line.add(before);
        for (Point corner : ground.subList(next, ground.size())) {
            double first = before.y() - table.applyAsDouble(before.x());
            double last = corner.y() - table.applyAsDouble(corner.x());
            if (first * last < 0) {
                double x = before.x() + (corner.x() - before.x()) * first / (first - last);
                line.add(new Point(x, table.applyAsDouble(x)));
            }
            line.add(new Point(corner.x(), Math.min(corner.y(), table.applyAsDouble(corner.x()))));
            before = corner;
        }
        return rising(line, 1e-6 * height());
    }

    /** The same line with x that grows by at least a step. */
    static List<Point> rising(List<Point> line, double step) {
        List<Point> rising = new ArrayList<>(line.subList(0, 1));
        for (Point point : line) {
            Point last = rising.get(rising.size() - 1);
            if (point.distanceTo(last) > step) {
                rising.add(new Point(Math.max(point.x(), last.x() + step), point.y()));
            }
        }
        return rising;
    }

    /** The outline of the rock: down to a level, or to the weak layer. */
    List<Point> outline(double left, double right, double bottom) {
        List<Point> outline = new ArrayList<>(ground(left, right));
        if (base.isPresent()) {
            outline.remove(0);
            outline.add(new Point(right, 0));
        } else {
            outline.addAll(List.of(new Point(right, bottom), new Point(left, bottom)));
        }
        return outline;
    }

    static List<Point> outline(Layer layer, double left, double right) {
        return List.of(
                new Point(left, 0),
                new Point(0, 0),
                new Point(right, 0),
                new Point(right, -layer.thickness()),
                new Point(left, -layer.thickness()));
    }

    private SectionSnapshot section(List<Contact> contacts, double left, double right, double bottom) {
        List<Region> regions = new ArrayList<>(
                List.of(region("rock", gamma, rock, OptionalDouble.empty(), outline(left, right, bottom))));
        base.ifPresent(layer ->
                regions.add(region("base", layer.gamma(), layer.strength(), layer.ru(), outline(layer, left, right))));
        List<Groundwater> water = isWet()
                ? List.of(new Groundwater(new Curve(waterTable(left, right)), Set.of(), Vnimi.WATER, false))
                : List.of();
        return new SectionSnapshot(
                regions,
                water,
                List.of(),
                contacts,
                Optional.empty(),
                loads,
                List.of(),
                List.of(),
                0,
                0,
                OptionalDouble.empty(),
                Optional.empty(),
                List.of());
    }

    private static Region region(
            String id, double gamma, ShearStrength strength, OptionalDouble ru, List<Point> outline) {
        Soil.State state = new Soil.State(gamma, new Strength.MohrCoulomb(strength.c(), strength.phi()));
        return new Region(
                id,
                id,
                new Soil(id, id, state, state, ru, Optional.empty(), Optional.empty(), Optional.empty()),
                outline);
    }
}
