package org.scarp.mechanics.tunnel.output;

import static org.scarp.mechanics.tunnel.Calculation.stress;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.opening.Contour;
import org.scarp.api.opening.OpeningSnapshot;
import org.scarp.api.result.Sketch;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.tunnel.Surroundings;
import org.scarp.mechanics.tunnel.ground.GroundState;

/** Draws zones to scale: over the opening if there is one, and else around a contour of their own. */
public record ZoneSketch(Surroundings place, Contour contour) {
    private static final double OUTER_LABEL = Math.toRadians(35);
    private static final double INNER_LABEL = Math.toRadians(-35);

    /** Without an opening, the contour is a circle. */
    public ZoneSketch(Surroundings place) {
        this(
                place,
                place.opening()
                        .map(OpeningSnapshot::contour)
                        .orElseGet(() -> Contour.circle(2 * place.radius().orElse(1.0))));
    }

    Sketch rings(Text title, GroundState state, Sketch.Role inner, boolean withPressure) {
        List<Sketch.Shape> zones = new ArrayList<>();
        List<Sketch.Shape> notes = new ArrayList<>();
        if (state.r12() > state.r23()) {
            zones.add(new Sketch.Area(Sketch.Role.SOFTENING_ZONE, circle(state.r12())));
            notes.add(radius("12", state.r12(), OUTER_LABEL));
        }
        if (state.r23() > 1) {
            zones.add(new Sketch.Area(inner, circle(state.r23())));
            notes.add(
                    state.r12() > state.r23()
                            ? radius("23", state.r23(), INNER_LABEL)
                            : radius("12", state.r23(), OUTER_LABEL));
        }
        if (!contour.isCircle()) {
            notes.add(new Sketch.Line(Sketch.Role.CONSTRUCTION, closed(1)));
        }
        Text moved = Text.format(place.radius().isPresent() ? "u = {0}" : "U = {0}", place.shown(state.displacement()));
        return sketch(
                withPressure
                        ? Text.format("{0}; P = {1}, {2}", title, stress(state.pressure()), moved)
                        : Text.format("{0}; {1}", title, moved),
                zones,
                notes);
    }

    /** Named circles of ascending relative radii, with their names in a column beside the largest. */
    public Sketch outlines(Text title, List<Map.Entry<Text, Double>> radii) {
        List<Sketch.Shape> notes = new ArrayList<>();
        double size = place.radius().orElse(1.0);
        Point centre = contour.centre();
        for (int i = 0; i < radii.size(); i++) {
            double largest = size * radii.get(radii.size() - 1).getValue();
            double own = size * radii.get(i).getValue();
            double share = 2 * (i + 0.5) / radii.size() - 1;
            Point name = new Point(centre.x() + 1.1 * largest, centre.y() + share * largest);
            double angle = Math.atan2(share, 1.1);
            notes.add(
                    new Sketch.Line(Sketch.Role.FAILED_ZONE, closed(radii.get(i).getValue())));
            notes.add(new Sketch.Line(
                    Sketch.Role.CONSTRUCTION,
                    List.of(new Point(centre.x() + own * Math.cos(angle), centre.y() + own * Math.sin(angle)), name)));
            notes.add(new Sketch.Dot(Sketch.Role.VOID, name, radii.get(i).getKey()));
        }
        return sketch(title, List.of(), notes);
    }

    private List<Point> closed(double relative) {
        List<Point> ring = circle(relative);
        return Stream.concat(ring.stream(), ring.stream().limit(1)).toList();
    }

    /** Zones lie under the opening, and notes over it. */
    public Sketch sketch(Text title, List<Sketch.Shape> zones, List<Sketch.Shape> notes) {
        List<Sketch.Shape> shapes = new ArrayList<>(zones);
        if (place.opening().isEmpty()) {
            shapes.add(new Sketch.Area(Sketch.Role.VOID, contour.points()));
        }
        shapes.addAll(notes);
        Sketch.Kind own = place.radius().isPresent() ? Sketch.Kind.IN_METRES : Sketch.Kind.DIAGRAM;
        return new Sketch("zones", title, place.opening().isPresent() ? Sketch.Kind.ON_SECTION : own, shapes);
    }

    private Sketch.Shape radius(String index, double relative, double angle) {
        double size = relative * place.radius().orElse(1.0);
        Point centre = contour.centre();
        return new Sketch.Dot(
                Sketch.Role.VOID,
                new Point(centre.x() + size * Math.cos(angle), centre.y() + size * Math.sin(angle)),
                place.radius().isPresent()
                        ? Text.format("R{0} = {1}", index, new Amount(size, Unit.METRE, 2))
                        : Text.format("r{0} = {1}", index, Amount.factor(size)));
    }

    private List<Point> circle(double relative) {
        Point centre = contour.centre();
        return Contour.circle(2 * relative * place.radius().orElse(1.0)).points().stream()
                .map(point -> new Point(centre.x() + point.x(), centre.y() + point.y()))
                .toList();
    }
}
