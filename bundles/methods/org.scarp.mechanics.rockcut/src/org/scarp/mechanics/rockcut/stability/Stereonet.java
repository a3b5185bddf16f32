package org.scarp.mechanics.rockcut.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Sketch;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.rockcut.schemes.Wedge;
import org.scarp.mechanics.slope.Degrees;

/**
 * The face, the sets and their intersections in the equal-angle projection of the lower hemisphere, with north up. A
 * line of sliding in the shaded part both comes out on the face and is steeper than the least design friction angle.
 */
final class Stereonet {
    private static final int STEPS = 90;
    private static final double RIM_LABEL = 1.09;
    /** How far inside its arc the face is named, in degrees. */
    private static final double LABEL_INSIDE = 8;

    private Stereonet() {}

    static Sketch of(Jointing jointing, List<JointReport.Crossing> crossings) {
        double friction = jointing.sets().stream()
                .mapToDouble(set -> set.strength().phi())
                .min()
                .orElse(0);
        List<Sketch.Shape> shapes = new ArrayList<>();
        if (friction < jointing.alpha()) {
            shapes.add(new Sketch.Area(Sketch.Role.SLIP_SURFACE, slidingZone(jointing, friction)));
        }
        addFrame(shapes);
        shapes.add(new Sketch.Line(Sketch.Role.OTHER_SURFACE, circle(friction, 0, 360)));
        shapes.add(new Sketch.Line(Sketch.Role.STRUCTURE, greatCircle(jointing.alpha(), jointing.direction(), 90)));
        jointing.sets()
                .forEach(set -> shapes.add(new Sketch.Line(
                        Sketch.Role.JOINT,
                        set.dip() == 0 ? circle(0, 0, 360) : greatCircle(set.dip(), set.direction(), 90))));
        shapes.add(new Sketch.Label(
                Sketch.Role.STRUCTURE, project(jointing.alpha() + LABEL_INSIDE, jointing.direction()), Messages.FACE));
        jointing.sets()
                .forEach(set ->
                        shapes.add(new Sketch.Dot(Sketch.Role.JOINT, project(set.dip(), set.direction()), set.name())));
        for (JointReport.Crossing crossing : crossings) {
            boolean wedge = jointing.formWedge(crossing.first(), crossing.second());
            shapes.add(new Sketch.Dot(
                    wedge ? Sketch.Role.SLIP_SURFACE : Sketch.Role.VECTOR,
                    project(crossing.line().plunge(), crossing.line().trend()),
                    wedge ? Wedge.PLUNGE.equalTo(crossing.line().plunge()) : Text.EMPTY));
        }
        shapes.add(new Sketch.Dot(
                Sketch.Role.OTHER_SURFACE,
                project(friction, Degrees.cos(jointing.direction()) < 0 ? 60 : 120),
                Messages.CONE.with(new Amount(friction, Unit.DEGREE, 1))));
        return new Sketch("stereonet", Messages.STEREONET, Sketch.Kind.DIAGRAM, shapes);
    }

    private static void addFrame(List<Sketch.Shape> shapes) {
        shapes.add(new Sketch.Line(Sketch.Role.GROUND, circle(0, 0, 360)));
        IntStream.of(30, 60).forEach(dip -> shapes.add(new Sketch.Line(Sketch.Role.CONSTRUCTION, circle(dip, 0, 360))));
        List<Text> points = List.of(Messages.NORTH, Messages.EAST, Messages.SOUTH, Messages.WEST);
        for (int azimuth = 0; azimuth < 360; azimuth += 10) {
            boolean cardinal = azimuth % 90 == 0;
            shapes.add(new Sketch.Line(
                    Sketch.Role.CONSTRUCTION, List.of(polar(cardinal ? 0 : 0.97, azimuth), polar(1, azimuth))));
            if (cardinal) {
                shapes.add(new Sketch.Label(Sketch.Role.VECTOR, polar(RIM_LABEL, azimuth), points.get(azimuth / 90)));
            }
        }
    }

    private static List<Point> slidingZone(Jointing jointing, double friction) {
        double reach = Math.toDegrees(Math.acos(Degrees.tan(friction) * Degrees.cot(jointing.alpha())));
        double direction = jointing.direction();
        return Stream.concat(
                        greatCircle(jointing.alpha(), direction, reach).stream(),
                        circle(friction, direction + reach, direction - reach).stream())
                .toList();
    }

    /** The lines of a plane whose trends are within some reach of its dip direction. */
    private static List<Point> greatCircle(double dip, double direction, double reach) {
        double turn = Math.toDegrees(Math.atan2(Degrees.sin(reach) * Degrees.cos(dip), Degrees.cos(reach)));
        double most = dip == 90 ? 90 : turn;
        return IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> most * (2.0 * i / STEPS - 1))
                .mapToObj(rake -> project(
                        Degrees.asin(Degrees.sin(dip) * Degrees.cos(rake)),
                        direction
                                + Math.toDegrees(Math.atan2(Degrees.sin(rake), Degrees.cos(rake) * Degrees.cos(dip)))))
                .toList();
    }

    private static List<Point> circle(double plunge, double from, double to) {
        return IntStream.rangeClosed(0, STEPS)
                .mapToObj(i -> project(plunge, from + (to - from) * i / STEPS))
                .toList();
    }

    private static Point project(double plunge, double trend) {
        return polar(Degrees.tan(45 - plunge / 2), trend);
    }

    private static Point polar(double radius, double azimuth) {
        return new Point(radius * Degrees.sin(azimuth), radius * Degrees.cos(azimuth));
    }
}
