package org.scarp.slices;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Sketch;
import org.scarp.api.slices.SliceForces;
import org.scarp.api.text.Text;

/**
 * One solved slice as a free body.
 *
 * @param number counted from 1 at the head
 * @param outline in the section's coordinates: the upslope foot, the downslope foot, then the two tops
 * @param forces those that are not zero; they sum to zero, since what the method leaves over is one of them
 */
public record SliceBody(int number, List<Point> outline, List<Force> forces) {
    /** A force below this share of the others is rounding. */
    private static final double NEGLIGIBLE = 1e-4;

    private static final double ARROW = 0.55;
    private static final double LABEL_GAP = 0.2;

    /** Where a force is drawn. */
    public enum Place {
        CENTRE,
        TOP,
        BASE,
        UPPER_FACE,
        LOWER_FACE,
        NOWHERE
    }

    /** A force in kN/m, with components along the section's x and y. */
    public record Force(String symbol, Text label, Place place, double x, double y) {
        public double size() {
            return Math.hypot(x, y);
        }
    }

    static SliceBody of(Slices mass, SliceForces solved, double factor, int i) {
        int way = mass.direction();
        double normal = solved.normal(i);
        double shear = solved.mobilised(i, factor);
        List<Force> forces = new ArrayList<>(List.of(
                new Force("W", Messages.WEIGHT, Place.CENTRE, 0, -mass.weight(i)),
                new Force(
                        "Q",
                        Messages.OTHER_FORCES,
                        Place.TOP,
                        way * mass.horizontal(i),
                        mass.weight(i) - mass.vertical(i)),
                new Force("N", Messages.NORMAL, Place.BASE, way * normal * mass.sin(i), normal * mass.cos(i)),
                new Force("T", Messages.MOBILISED, Place.BASE, -way * shear * mass.cos(i), shear * mass.sin(i)),
                new Force("EL", Messages.UPPER_THRUST, Place.UPPER_FACE, way * solved.thrust(i), 0),
                new Force("XL", Messages.UPPER_SHEAR, Place.UPPER_FACE, 0, -solved.shear(i)),
                new Force("ER", Messages.THRUST, Place.LOWER_FACE, -way * solved.thrust(i + 1), 0),
                new Force("XR", Messages.SHEAR, Place.LOWER_FACE, 0, solved.shear(i + 1))));
        forces.add(new Force(
                "U",
                Messages.UNBALANCED,
                Place.NOWHERE,
                -forces.stream().mapToDouble(Force::x).sum(),
                -forces.stream().mapToDouble(Force::y).sum()));
        double least = NEGLIGIBLE * (mass.weight(i) + Math.abs(normal));
        Point upper = mass.foot(i);
        Point lower = mass.foot(i + 1);
        int column = mass.terrain.columnAt(mass.x[i] + 1e-6 * mass.width(i));
        int nextColumn = mass.terrain.columnAt(mass.x[i + 1] - 1e-6 * mass.width(i));
        return new SliceBody(
                i + 1,
                List.of(
                        upper,
                        lower,
                        mass.terrain.frame.toSection(mass.x[i + 1], mass.terrain.ground(nextColumn, mass.x[i + 1])),
                        mass.terrain.frame.toSection(mass.x[i], mass.terrain.ground(column, mass.x[i]))),
                forces.stream().filter(force -> force.size() > least).toList());
    }

    boolean contains(Point place) {
        double share = (place.x() - outline.get(0).x())
                / (outline.get(1).x() - outline.get(0).x());
        return share >= 0
                && share <= 1
                && place.y() >= mix(outline.get(0), outline.get(1), share).y()
                && place.y() <= mix(outline.get(3), outline.get(2), share).y();
    }

    /** A diagram with the true inclination of the base. A real slice is too narrow to draw to scale. */
    public Sketch diagram() {
        double run = outline.get(1).x() - outline.get(0).x();
        double rise = outline.get(1).y() - outline.get(0).y();
        double scale = 1.1 / Math.hypot(run, rise);
        Point upperFoot = new Point(0, 0);
        Point lowerFoot = new Point(run * scale, rise * scale);
        double tilt =
                Math.max(-1, Math.min(1, (outline.get(2).y() - outline.get(3).y()) / Math.abs(run)))
                        * Math.abs(lowerFoot.x());
        Point upperTop = new Point(0, 1.3 + Math.max(0, lowerFoot.y() - tilt));
        Point lowerTop = new Point(lowerFoot.x(), upperTop.y() + tilt);
        List<Sketch.Shape> shapes = new ArrayList<>(
                List.of(new Sketch.Area(Sketch.Role.GROUND, List.of(upperFoot, lowerFoot, lowerTop, upperTop))));
        Point base = mix(upperFoot, lowerFoot, 0.5);
        Point top = mix(upperTop, lowerTop, 0.5);
        double way = Math.signum(run);
        Point underBase = new Point(way * rise * scale / 1.1, -Math.abs(run) * scale / 1.1);
        for (Force force : forces) {
            switch (force.place()) {
                case CENTRE -> {
                    Point middle = mix(base, top, 0.6);
                    shapes.add(new Sketch.Arrow(Sketch.Role.FORCE, middle, new Point(middle.x(), middle.y() - ARROW)));
                    shapes.add(new Sketch.Label(
                            Sketch.Role.FORCE, new Point(middle.x(), middle.y() + LABEL_GAP), Text.of(force.symbol())));
                }
                case TOP -> addArrow(shapes, force, top, new Point(0, 1));
                case BASE -> addArrow(shapes, force, base, underBase);
                case UPPER_FACE ->
                    addArrow(shapes, force, mix(upperFoot, upperTop, force.x() == 0 ? 0.75 : 0.25), new Point(-way, 0));
                case LOWER_FACE ->
                    addArrow(shapes, force, mix(lowerFoot, lowerTop, force.x() == 0 ? 0.75 : 0.25), new Point(way, 0));
                case NOWHERE -> {
                    // It shows in the polygon only.
                }
            }
        }
        return new Sketch("free-body", Messages.FREE_BODY, false, shapes);
    }

    /** The forces head to tail, in kN/m. Those on the faces enter as differences, since each is far above the rest. */
    public Sketch polygon() {
        List<Force> sides = forces.stream()
                .filter(force -> force.place() == Place.UPPER_FACE || force.place() == Place.LOWER_FACE)
                .toList();
        List<Force> chain = new ArrayList<>(forces);
        chain.removeAll(sides);
        chain.add(new Force(
                "ΔX",
                Text.EMPTY,
                Place.UPPER_FACE,
                0,
                sides.stream().mapToDouble(Force::y).sum()));
        chain.add(new Force(
                "ΔE",
                Text.EMPTY,
                Place.UPPER_FACE,
                sides.stream().mapToDouble(Force::x).sum(),
                0));
        double greatest = chain.stream().mapToDouble(Force::size).max().orElse(0);
        chain.removeIf(force -> force.size() <= NEGLIGIBLE * greatest);
        List<Point> corners = new ArrayList<>(List.of(new Point(0, 0)));
        for (Force force : chain) {
            Point last = corners.get(corners.size() - 1);
            corners.add(new Point(last.x() + force.x(), last.y() + force.y()));
        }
        double turn = Math.signum(IntStream.range(0, chain.size())
                .mapToDouble(k -> corners.get(k).x() * chain.get(k).y()
                        - corners.get(k).y() * chain.get(k).x())
                .sum());
        List<Sketch.Shape> shapes = new ArrayList<>();
        for (int k = 0; k < chain.size(); k++) {
            Force force = chain.get(k);
            Sketch.Role role = force.place() == Place.NOWHERE ? Sketch.Role.SLIP_SURFACE : Sketch.Role.FORCE;
            Point middle = mix(corners.get(k), corners.get(k + 1), 0.5);
            double outwards = turn * 0.09 * greatest / force.size();
            shapes.add(new Sketch.Arrow(role, corners.get(k), corners.get(k + 1)));
            shapes.add(new Sketch.Label(
                    Sketch.Role.CONSTRUCTION,
                    new Point(middle.x() + outwards * force.y(), middle.y() - outwards * force.x()),
                    Text.of(force.symbol())));
        }
        return new Sketch("force-polygon", Messages.FORCE_POLYGON, false, shapes);
    }

    /** An arrow outside the slice: across a side it touches it, and along a side it lies beside it. */
    private static void addArrow(List<Sketch.Shape> shapes, Force force, Point at, Point outwards) {
        double dx = ARROW * force.x() / force.size();
        double dy = ARROW * force.y() / force.size();
        double across = (dx * outwards.x() + dy * outwards.y()) / ARROW;
        boolean along = Math.abs(across) < 0.2;
        double gap = along ? 0.12 : force.place() == Place.BASE ? 0.22 : 0.02;
        double shift = along ? 0 : Math.signum(across) / 2;
        Point middle = new Point(at.x() + gap * outwards.x() + shift * dx, at.y() + gap * outwards.y() + shift * dy);
        shapes.add(new Sketch.Arrow(
                Sketch.Role.FORCE,
                new Point(middle.x() - dx / 2, middle.y() - dy / 2),
                new Point(middle.x() + dx / 2, middle.y() + dy / 2)));
        double reach =
                along ? (force.place() == Place.BASE ? 0.6 : 0) : Math.signum(across) * (0.5 + LABEL_GAP / ARROW);
        double aside = along ? LABEL_GAP : 0;
        shapes.add(new Sketch.Label(
                Sketch.Role.FORCE,
                new Point(
                        middle.x() + reach * dx + aside * outwards.x(), middle.y() + reach * dy + aside * outwards.y()),
                Text.of(force.symbol())));
    }

    private static Point mix(Point from, Point to, double share) {
        return new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    }
}
