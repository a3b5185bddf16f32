package org.scarp.slices;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.slices.strata.Column;

/** Slices a line or circle that the user gives. */
final class GivenSurface {
    /** The centre of a plane is put this many chords away, where moments about it balance forces along the plane. */
    private static final double FARTHEST_CENTRE = 1000;
    /** A given boundary may miss a change of strength by this much, in metres, without a warning. */
    private static final double BOUNDARY_TOLERANCE = 0.05;

    private final Terrain terrain;
    private final Surface surface;
    private final FacePlanner planner;
    private final List<Finding> findings = new ArrayList<>();

    private GivenSurface(Terrain terrain, Surface surface) {
        this.terrain = terrain;
        this.surface = surface;
        planner = new FacePlanner(terrain);
    }

    /** Slices the surface in the first of its directions, or in the second if weight and loads drive it that way. */
    static Slicing slice(SectionSnapshot section, Surface surface) {
        Slicing best =
                new GivenSurface(new Terrain(section, surface.directions().get(0)), surface).slice();
        if (surface.directions().size() > 1 && drive(best) < 0) {
            return new GivenSurface(new Terrain(section, surface.directions().get(1)), surface).slice();
        }
        return best;
    }

    /** The moment about a circle's centre, or the horizontal force that would hold a line without friction. */
    private static double drive(Slicing slicing) {
        Slices mass = slicing.slices();
        double sum = 0;
        for (int i = 0; i < mass.count; i++) {
            sum += slicing.radius().isPresent()
                    ? mass.weight[i] * mass.centreX - mass.weightX[i] + mass.loadMoment[i]
                    : (mass.weight[i] + mass.loadDown[i]) * mass.sin[i] / mass.cos[i] + mass.loadAlong[i];
        }
        return sum;
    }

    private Slicing slice() {
        if (surface.shape() instanceof Surface.Circle circle) {
            Point centre = terrain.frame.local(circle.centre());
            Arc arc = new Arc();
            arc.set(
                    centre.x(),
                    centre.y(),
                    circle.radius(),
                    centre.x() - circle.radius(),
                    centre.x() + circle.radius());
            new GroundFit(terrain, surface.name()).trim(arc);
            Slices slices = new SliceFiller(terrain)
                    .fill(arc, planner.byRules(arc, surface.leastSlices()), centre.x(), centre.y());
            return new Slicing(slices, OptionalDouble.of(circle.radius()), findings, List.of());
        }
        Surface.Line line = (Surface.Line) surface.shape();
        List<Point> points = terrain.frame.line(line.points());
        Chain chain = new Chain(points);
        new GroundFit(terrain, surface.name()).trim(chain);
        Point centre = line.centre().map(terrain.frame::local).orElseGet(() -> rotationCentre(chain, points));
        Abscissae faces;
        if (line.boundaries().isEmpty()) {
            faces = planner.byRules(chain, surface.leastSlices());
        } else {
            faces = planner.given(chain, line.boundaries());
            warnOfMissedChange(chain, faces);
        }
        Slices slices = new SliceFiller(terrain).fill(chain, faces, centre.x(), centre.y());
        return new Slicing(slices, OptionalDouble.empty(), findings, List.of());
    }

    /** The centre of the circle through the ends and the point farthest from their chord (5.2.11). */
    private Point rotationCentre(Chain chain, List<Point> points) {
        Point head = new Point(chain.start, chain.level(chain.start));
        Point toe = new Point(chain.end, chain.level(chain.end));
        double chord = head.distanceTo(toe);
        double normalX = (head.y() - toe.y()) / chord;
        double normalY = (toe.x() - head.x()) / chord;
        Point middle = new Point((head.x() + toe.x()) / 2, (head.y() + toe.y()) / 2);
        double sag = 0;
        double offset = Double.POSITIVE_INFINITY;
        for (Point point : points) {
            double below = (middle.x() - point.x()) * normalX + (middle.y() - point.y()) * normalY;
            if (point.x() > chain.start && point.x() < chain.end && Math.abs(below) > sag + Column.SAME_X) {
                sag = Math.abs(below);
                double reach = point.distanceTo(middle);
                offset = below > 0 ? (chord * chord / 4 - reach * reach) / (2 * below) : Double.POSITIVE_INFINITY;
            }
        }
        if (offset > FARTHEST_CENTRE * chord) {
            offset = FARTHEST_CENTRE * chord;
            findings.add(Finding.note(Messages.FAR_CENTRE));
        }
        return new Point(middle.x() + offset * normalX, middle.y() + offset * normalY);
    }

    private void warnOfMissedChange(Chain chain, Abscissae faces) {
        Abscissae cuts = planner.findCuts(chain);
        for (int i = 1; i + 1 < cuts.size(); i++) {
            double x = cuts.get(i);
            int before = lineAbove(chain, (cuts.get(i - 1) + x) / 2);
            int after = lineAbove(chain, (x + cuts.get(i + 1)) / 2);
            boolean changes = terrain.cohesion[before] != terrain.cohesion[after]
                    || terrain.tanPhi[before] != terrain.tanPhi[after];
            if (changes && faces.distanceTo(x) > BOUNDARY_TOLERANCE) {
                Point place = terrain.frame.toSection(x, chain.level(x));
                findings.add(Finding.warning(Messages.BOUNDARY_MISSED, place).at(place));
            }
        }
    }

    private int lineAbove(Chain chain, double x) {
        return terrain.lineAbove(terrain.columnAt(x), x, chain.level(x) + chain.soilOffset());
    }
}
