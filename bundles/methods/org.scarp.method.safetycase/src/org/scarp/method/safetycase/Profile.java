package org.scarp.method.safetycase;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.Seepage;

/**
 * The shape of a cofferdam and its waters, as they are read from a section. Its own points have an x that grows towards
 * the dry side, whichever way the section is drawn.
 */
final class Profile {
    /** Ground flatter than 1 : this is no face. */
    private static final double FLATTEST = 12;
    /** Bumps below this share of the relief do not count as slopes. */
    private static final double ROUGHNESS = 0.01;

    final SectionSnapshot section;
    final Layers layers;
    /** 1 if the dry side is on the right, else −1. */
    final int dry;

    final List<Point> ground;
    final Point wetEdge;
    final Point dryEdge;
    /** The sloping pieces of each face, from the crest down. */
    final List<Piece> wetFace;

    final List<Piece> dryFace;
    /** The highest open water. */
    final Seepage.Head headwater;
    /** The level of open water on the dry side; minus infinity if there is none. */
    final double tailwater;

    /** A straight piece of a face. */
    record Piece(Point top, Point foot) {
        double height() {
            return top.y() - foot.y();
        }

        /** To three decimals, since vertices are rounded. */
        double m() {
            return Math.rint(1000 * Math.abs(foot.x() - top.x()) / height()) / 1000;
        }

        Point at(double share) {
            return new Point(top.x() + share * (foot.x() - top.x()), top.y() - share * height());
        }
    }

    /** @throws Refusal if the section shows no cofferdam with open water on one side */
    Profile(SectionSnapshot section) {
        this.section = section;
        layers = new Layers(section.regions());
        List<Point> drawn = layers.ground();
        Point summit = Collections.max(drawn, Comparator.comparingDouble(Point::y));
        List<Seepage.Boundary> waters = section.seepage().orElseThrow().boundaries().stream()
                .filter(boundary -> boundary.condition() instanceof Seepage.Head head && head.openWater())
                .sorted(Comparator.comparingDouble(boundary -> -level(boundary)))
                .toList();
        if (waters.isEmpty()) {
            throw Refusal.invalidInput(Messages.NO_WATER);
        }
        headwater = (Seepage.Head) waters.get(0).condition();
        dry = deepest(waters.get(0)).x() < summit.x() ? 1 : -1;
        tailwater = waters.stream()
                .filter(water -> dry * (deepest(water).x() - summit.x()) > 0)
                .mapToDouble(Profile::level)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
        ground = IntStream.range(0, drawn.size())
                .mapToObj(i -> turned(drawn.get(dry > 0 ? i : drawn.size() - 1 - i)))
                .toList();
        double roughness = ROUGHNESS
                * (summit.y() - drawn.stream().mapToDouble(Point::y).min().orElseThrow());
        List<Point> line = simplified(ground, Math.max(0.005, roughness));
        int top = line.indexOf(Collections.max(line, Comparator.comparingDouble(Point::y)));
        wetFace = face(line, top, -1);
        dryFace = face(line, top, 1);
        if (wetFace.isEmpty() || dryFace.isEmpty()) {
            throw Refusal.invalidInput(Finding.error(Messages.NO_DAM, summit).at(summit));
        }
        wetEdge = wetFace.get(0).top;
        dryEdge = dryFace.get(0).top;
    }

    /** Takes a point of the section to the profile, or back. */
    Point turned(Point point) {
        return new Point(dry * point.x() + 0.0, point.y());
    }

    /** The middle of the crest, at the level of its lower edge. */
    Point crest() {
        return new Point((wetEdge.x() + dryEdge.x()) / 2, Math.min(wetEdge.y(), dryEdge.y()));
    }

    /** Of a point of the section. */
    boolean isUnderCrest(Point point) {
        return dry * point.x() >= wetEdge.x() && dry * point.x() <= dryEdge.x();
    }

    /** The level over which water would pass. */
    double crestLevel() {
        return ground.stream().mapToDouble(Point::y).max().orElseThrow();
    }

    Point dryToe() {
        return dryFace.get(dryFace.size() - 1).foot;
    }

    /** The level of the lower toe. */
    double base() {
        return Math.min(dryToe().y(), wetFace.get(wetFace.size() - 1).foot.y());
    }

    double height(Arguments arguments) {
        return arguments.find(Inputs.HEIGHT).orElse(crestLevel() - base());
    }

    double end() {
        return ground.get(ground.size() - 1).x();
    }

    List<Layers.Layer> layersAt(double x) {
        return layers.at(dry * x);
    }

    /** Where the dry side first comes down to a level; its toe if it never does. */
    Point onDrySide(double level) {
        for (int i = 1; i < ground.size(); i++) {
            Point from = ground.get(i - 1);
            Point to = ground.get(i);
            if (from.x() >= dryEdge.x() && to.y() <= level && to.y() < from.y()) {
                return new Piece(from, to).at(Math.max(0, (from.y() - level) / (from.y() - to.y())));
            }
        }
        return dryToe();
    }

    /** Where the dry face enters the tailwater, or else its toe. */
    Point shore() {
        return onDrySide(Math.max(tailwater, dryToe().y()));
    }

    private static double level(Seepage.Boundary water) {
        return ((Seepage.Head) water.condition()).first();
    }

    private static Point deepest(Seepage.Boundary water) {
        return Collections.min(water.line(), Comparator.comparingDouble(Point::y));
    }

    private static List<Piece> face(List<Point> line, int top, int step) {
        List<Piece> pieces = new ArrayList<>();
        for (int i = top; i + step >= 0 && i + step < line.size(); i += step) {
            Piece piece = new Piece(line.get(i), line.get(i + step));
            if (piece.height() > 0 && piece.m() < FLATTEST) {
                pieces.add(piece);
            }
        }
        return pieces;
    }

    /** By Douglas and Peucker. */
    private static List<Point> simplified(List<Point> line, double tolerance) {
        Point first = line.get(0);
        Point last = line.get(line.size() - 1);
        Point farthest = Collections.max(line, Comparator.comparingDouble(point -> point.distanceTo(first, last)));
        if (farthest.distanceTo(first, last) <= tolerance) {
            return List.of(first, last);
        }
        int middle = line.indexOf(farthest);
        return Stream.concat(
                        simplified(line.subList(0, middle + 1), tolerance).stream(),
                        simplified(line.subList(middle, line.size()), tolerance).stream()
                                .skip(1))
                .toList();
    }
}
