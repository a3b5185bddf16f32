package org.scarp.editing;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.drawing.Traces;
import org.scarp.model.Element;
import org.scarp.model.ScarpFactory;
import org.scarp.model.support.Ground;

/** What a tool of the palette draws from the points that it is given. */
public enum Shape {
    GROUND(Messages.GROUND, Messages.GROUND_HINT, 2, true, StrataEdits::drawGround),
    LAYER(Messages.LAYER, Messages.LAYER_HINT, 2, true, StrataEdits::drawLayer),
    POLYGON(Messages.POLYGON, Messages.POLYGON_HINT, 3, true, StrataEdits::drawPolygon),
    WATER(Messages.WATER, Messages.WATER_HINT, 2, true, Placements::water),
    CRACK(Messages.CRACK, Messages.CRACK_HINT, 1, false, Placements::crack),
    CONTACT(Messages.CONTACT, Messages.CONTACT_HINT, 2, true, Placements::contact),
    STRIP_LOAD(Messages.STRIP_LOAD, Messages.STRIP_LOAD_HINT, 2, false, Placements::stripLoad),
    POINT_LOAD(Messages.POINT_LOAD, Messages.POINT_LOAD_HINT, 1, false, Placements::pointLoad),
    PILES(
            Messages.PILES,
            Messages.PILES_HINT,
            2,
            false,
            (target, points) -> Placements.support(target, ScarpFactory.eINSTANCE.createPileRow(), points)),
    WALL(
            Messages.WALL,
            Messages.WALL_HINT,
            2,
            false,
            (target, points) -> Placements.support(target, ScarpFactory.eINSTANCE.createWall(), points)),
    ANCHOR(
            Messages.ANCHOR,
            Messages.ANCHOR_HINT,
            2,
            false,
            (target, points) -> Placements.tie(target, ScarpFactory.eINSTANCE.createAnchor(), points)),
    NAIL(
            Messages.NAIL,
            Messages.NAIL_HINT,
            2,
            false,
            (target, points) -> Placements.tie(target, ScarpFactory.eINSTANCE.createNail(), points)),
    GEOSYNTHETIC(
            Messages.GEOSYNTHETIC,
            Messages.GEOSYNTHETIC_HINT,
            2,
            false,
            (target, points) -> Placements.tie(target, ScarpFactory.eINSTANCE.createGeosynthetic(), points)),
    SLIP_LINE(Messages.SLIP_LINE, Messages.SLIP_LINE_HINT, 2, true, Placements::slipLine),
    SLIP_CIRCLE(Messages.SLIP_CIRCLE, Messages.SLIP_CIRCLE_HINT, 3, false, Placements::slipCircle),
    ENTRY(Messages.ENTRY, Messages.ENTRY_HINT, 2, false, (target, points) -> Placements.range(target, points, true)),
    EXIT(Messages.EXIT, Messages.EXIT_HINT, 2, false, (target, points) -> Placements.range(target, points, false)),
    GRID(Messages.GRID, Messages.GRID_HINT, 2, false, Placements::grid),
    BARRIER(Messages.BARRIER, Messages.BARRIER_HINT, 2, true, Placements::barrier),
    HEAD(Messages.HEAD, Messages.HEAD_HINT, 2, true, SeepageEdits::head),
    FLUX(Messages.FLUX, Messages.FLUX_HINT, 2, true, SeepageEdits::flux),
    SEEPAGE_FACE(Messages.SEEPAGE_FACE, Messages.SEEPAGE_FACE_HINT, 2, true, SeepageEdits::face),
    DRAIN(
            Messages.DRAIN,
            Messages.DRAIN_HINT,
            2,
            true,
            (target, points) -> SeepageEdits.add(target, ScarpFactory.eINSTANCE.createDrain(), points)),
    CUTOFF(
            Messages.CUTOFF,
            Messages.CUTOFF_HINT,
            2,
            true,
            (target, points) -> SeepageEdits.add(target, ScarpFactory.eINSTANCE.createCutoff(), points)),
    MEMBRANE(
            Messages.MEMBRANE,
            Messages.MEMBRANE_HINT,
            2,
            true,
            (target, points) -> SeepageEdits.add(target, ScarpFactory.eINSTANCE.createMembrane(), points)),
    MESH_ZONE(Messages.MESH_ZONE, Messages.MESH_ZONE_HINT, 3, true, SeepageEdits::zone),
    OPENING(Messages.OPENING, Messages.OPENING_HINT, 3, true, OpeningEdits::draw);

    private final Messages label;
    private final Text hint;
    private final int leastPoints;
    private final boolean takesMore;
    private final BiFunction<Target, List<Point>, Element> edit;

    Shape(
            Messages label,
            Text hint,
            int leastPoints,
            boolean takesMore,
            BiFunction<Target, List<Point>, Element> edit) {
        this.label = label;
        this.hint = hint;
        this.leastPoints = leastPoints;
        this.takesMore = takesMore;
        this.edit = edit;
    }

    public Phrase label() {
        return label;
    }

    /** What to click. */
    public Text hint() {
        return hint;
    }

    /** Whether so many points finish it without being told to. */
    public boolean isComplete(int points) {
        return !takesMore && points >= leastPoints;
    }

    /** Draws it, and returns the element to select. */
    public Element draw(Target target, List<Point> given) {
        List<Point> points = IntStream.range(0, given.size())
                .filter(i -> i == 0 || !given.get(i).equals(given.get(i - 1)))
                .mapToObj(given::get)
                .toList();
        if (points.size() < leastPoints) {
            throw Refusal.invalidInput(Messages.NEEDS_POINTS, leastPoints);
        }
        if (!takesMore && points.size() > leastPoints) {
            throw Refusal.invalidInput(Messages.TOO_MANY_POINTS, leastPoints);
        }
        if (this != GROUND
                && this != POLYGON
                && this != OPENING
                && target.scene().strata().isEmpty()) {
            throw Refusal.invalidInput(Messages.NEEDS_GROUND);
        }
        return edit.apply(target, points);
    }

    /** The line to show while its points are being given. */
    public List<Point> outline(List<Point> points, Ground ground) {
        if (points.size() < 2) {
            return points;
        }
        Point first = points.get(0);
        Point second = points.get(1);
        return switch (this) {
            case POLYGON, MESH_ZONE, OPENING -> Traces.closed(points);
            case HEAD, FLUX, SEEPAGE_FACE -> SeepageEdits.alongGround(points, ground);
            case STRIP_LOAD, ENTRY, EXIT -> ground.part(first.x(), second.x());
            case PILES, WALL -> List.of(first, new Point(first.x(), second.y()));
            case GRID ->
                List.of(first, new Point(first.x(), second.y()), second, new Point(second.x(), first.y()), first);
            case SLIP_CIRCLE ->
                Placements.centre(points)
                        .map(centre -> Traces.arc(centre, centre.distanceTo(first), ground))
                        .orElse(points);
            default -> points;
        };
    }
}
