package org.scarp.slices;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.Strength;
import org.scarp.api.text.Phrase;
import org.scarp.slices.strata.Column;
import org.scarp.slices.strata.Strata;

/** Slices a line or circle that the user gives. */
final class GivenSurface {
    /** A given boundary may miss a change of strength by this much, in metres, without a warning. */
    private static final double BOUNDARY_TOLERANCE = 0.05;
    /** A line this close to a contact, in metres, was probably meant to lie on it. */
    private static final double NEAR_CONTACT = 0.05;

    private final Workspace work;
    private final Terrain terrain;
    private final Surface surface;
    private final List<Finding> findings = new ArrayList<>();

    private GivenSurface(Workspace work, Surface surface) {
        this.work = work;
        this.surface = surface;
        terrain = work.terrain;
    }

    /** Of two directions, takes the one in which weight and loads drive the mass. */
    static Slicing slice(SectionSnapshot section, Surface surface, Solving solving) {
        int direction = surface.directions().size() == 1
                ? surface.directions().get(0)
                : drivenDirection(section, surface, solving);
        return new GivenSurface(new Workspace(new Site(section, direction, surface.leastSlices()), solving), surface)
                .slice();
    }

    private static int drivenDirection(SectionSnapshot section, Surface surface, Solving solving) {
        SectionSnapshot unbraced = new SectionSnapshot(
                section.regions(),
                section.water(),
                List.of(),
                section.contacts(),
                section.crack(),
                section.loads(),
                List.of(),
                List.of(),
                0,
                0,
                section.requiredFactor(),
                section.seepage(),
                section.meshZones());
        int chosen = 0;
        double greatest = Double.NEGATIVE_INFINITY;
        List<Refusal> refusals = new ArrayList<>();
        for (int direction : surface.directions()) {
            try {
                GivenSurface trial = new GivenSurface(
                        new Workspace(new Site(unbraced, direction, surface.leastSlices()), solving), surface);
                trial.slice();
                if (trial.drive() > greatest) {
                    greatest = trial.drive();
                    chosen = direction;
                }
            } catch (Refusal e) {
                // A line may end at the foot of a crack, which makes that end its head.
                refusals.add(e);
            }
        }
        if (!refusals.isEmpty() && greatest <= 0) {
            throw refusals.get(0);
        }
        return chosen;
    }

    /** The moment about a circle's centre, or the horizontal force that would hold a line without friction. */
    private double drive() {
        Slices mass = work.slices;
        return IntStream.range(0, mass.count)
                .mapToDouble(i -> surface.shape() instanceof Surface.Circle
                        ? mass.moment[i] + mass.vertical[i] * mass.normalArm[i] / mass.cos[i]
                        : mass.vertical[i] * mass.sin[i] / mass.cos[i] + mass.horizontal[i])
                .sum();
    }

    private Slicing slice() {
        OptionalDouble radius = OptionalDouble.empty();
        if (surface.shape() instanceof Surface.Circle circle) {
            slice(circle);
            radius = OptionalDouble.of(circle.radius());
        } else {
            slice((Surface.Line) surface.shape());
        }
        if (work.slices.blocked >= 0) {
            Point place = work.slices.foot(work.slices.blocked);
            throw Refusal.invalidInput(Finding.error(
                            Messages.CUTS_IMPENETRABLE,
                            surface.name(),
                            work.slices.bed(work.slices.blocked).soil.name(),
                            place)
                    .at(place));
        }
        return new Slicing(work, radius, findings, Optional.empty());
    }

    private void slice(Surface.Circle circle) {
        Point centre = terrain.frame.local(circle.centre());
        Surface.Interval range = terrain.frame.range(circle.range());
        work.arc.set(
                centre.x(),
                centre.y(),
                circle.radius(),
                range.clamp(centre.x() - circle.radius()),
                range.clamp(centre.x() + circle.radius()));
        trim(work.arc);
        SlipPath path = work.arcOrComposite(circle.composite());
        finish(path);
        work.slice(path, centre.x(), centre.y());
    }

    private void slice(Surface.Line line) {
        Chain chain = work.chain;
        terrain.frame.line(line.points()).forEach(point -> chain.add(point.x(), point.y()));
        trim(chain);
        finish(chain);
        if (!chain.findCentre() && line.centre().isEmpty()) {
            findings.add(Finding.note(Messages.FAR_CENTRE));
        }
        Point centre = line.centre().map(terrain.frame::local).orElseGet(() -> new Point(chain.centreX, chain.centreY));
        if (line.boundaries().isEmpty()) {
            work.slice(chain, centre.x(), centre.y());
        } else {
            Abscissae faces = work.planner.given(chain, line.boundaries());
            warnOfMissedChange(chain, faces);
            work.slice(chain, faces, centre.x(), centre.y());
        }
        int beside = work.equilibrium.sliceBesideContact(NEAR_CONTACT);
        if (beside >= 0) {
            Point place = work.slices.foot(beside);
            findings.add(Finding.warning(Messages.BESIDE_CONTACT, place, SliceFiller.ON_CONTACT)
                    .at(place));
        }
    }

    private void trim(SlipPath path) {
        GroundFit.Fit fit = work.fit.trim(path);
        if (fit == GroundFit.Fit.MISSES) {
            throw Refusal.invalidInput(Messages.MISSES_GROUND, surface.name());
        }
        double x = work.fit.faultX;
        Point place = terrain.frame.toSection(x, path.level(x));
        if (fit == GroundFit.Fit.SEVERAL_MASSES) {
            throw Refusal.invalidInput(Finding.error(Messages.SEVERAL_MASSES, surface.name(), work.fit.masses, place)
                    .at(place));
        }
        if (fit == GroundFit.Fit.ENDS_BURIED) {
            boolean atSide = x <= terrain.xs[0] + Column.SAME_X || x >= terrain.xs[terrain.columnCount] - Column.SAME_X;
            boolean turnsBack = path instanceof Arc arc && Math.abs(x - arc.centreX) >= arc.radius - Column.SAME_X;
            Phrase reason =
                    atSide ? Messages.LEAVES_SIDE : turnsBack ? Messages.CIRCLE_OVERHANGS : Messages.ENDS_UNDERGROUND;
            throw Refusal.invalidInput(Finding.error(reason, surface.name(), place, work.fit.faultSize)
                    .at(place));
        }
    }

    private void finish(SlipPath path) {
        if (!work.fit.openCrack(path)) {
            throw Refusal.invalidInput(Messages.ABOVE_CRACK, surface.name());
        }
        work.clearance.measure(path);
        if (work.clearance.belowBase > Strata.TOLERANCE) {
            throw Refusal.invalidInput(Messages.BELOW_BASE, surface.name(), work.clearance.belowBase);
        }
    }

    private void warnOfMissedChange(Chain chain, Abscissae faces) {
        Abscissae cuts = work.planner.findCuts(chain);
        for (int i = 1; i + 1 < cuts.size(); i++) {
            double x = cuts.get(i);
            boolean changes =
                    !strengthAt(chain, (cuts.get(i - 1) + x) / 2).equals(strengthAt(chain, (x + cuts.get(i + 1)) / 2));
            if (changes && faces.distanceTo(x) > BOUNDARY_TOLERANCE) {
                Point place = terrain.frame.toSection(x, chain.level(x));
                findings.add(Finding.warning(Messages.BOUNDARY_MISSED, place).at(place));
            }
        }
    }

    private Strength strengthAt(Chain chain, double x) {
        return terrain.beds[terrain.lineAbove(terrain.columnAt(x), x, chain.level(x) + chain.soilOffset())].strength;
    }
}
