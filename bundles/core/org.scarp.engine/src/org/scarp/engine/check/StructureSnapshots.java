package org.scarp.engine.check;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.scarp.api.geometry.Point;
import org.scarp.api.section.Beam;
import org.scarp.api.section.Support;
import org.scarp.api.section.Tie;
import org.scarp.model.Anchor;
import org.scarp.model.Bar;
import org.scarp.model.Geosynthetic;
import org.scarp.model.PileRow;
import org.scarp.model.Reinforcement;
import org.scarp.model.RetainingStructure;
import org.scarp.model.Structure;
import org.scarp.model.Wall;
import org.scarp.model.support.Labels;

/** Copies structures out of the model, with their capacities per metre run. */
final class StructureSnapshots {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private StructureSnapshots() {}

    static Support support(RetainingStructure structure) {
        OptionalDouble spacing = OptionalDouble.empty();
        OptionalDouble diameter = OptionalDouble.empty();
        OptionalDouble shear;
        if (structure instanceof PileRow row) {
            spacing = Snapshots.optional(row.getSpacing());
            shear = row.getShear() == null
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(row.getShear() / spacing.orElseThrow());
            diameter = row.isItoMatsui() ? Snapshots.optional(row.getDiameter()) : diameter;
        } else {
            shear = Snapshots.optional(((Wall) structure).getShear());
        }
        return new Support(
                structure.getId(),
                Labels.name(structure),
                structure.getX(),
                Snapshots.optional(structure.getTop()),
                structure.getBottom(),
                spacing,
                shear,
                diameter,
                isPassive(structure),
                structure instanceof Wall,
                structure instanceof Wall wall ? beam(wall) : beam((PileRow) structure));
    }

    private static Optional<Beam> beam(Wall wall) {
        return wall.getBendingStiffness() == null || wall.getAxialStiffness() == null
                ? Optional.empty()
                : Optional.of(new Beam(
                        wall.getBendingStiffness(),
                        wall.getAxialStiffness(),
                        Snapshots.optional(wall.getMoment()),
                        Snapshots.optional(wall.getFrictionRatio()),
                        Snapshots.optional(wall.getAdhesion()).orElse(0)));
    }

    private static Optional<Beam> beam(PileRow row) {
        return row.getBendingStiffness() == null || row.getAxialStiffness() == null || row.getSpacing() == null
                ? Optional.empty()
                : Optional.of(new Beam(
                        row.getBendingStiffness() / row.getSpacing(),
                        row.getAxialStiffness() / row.getSpacing(),
                        perMetre(row.getMoment(), row.getSpacing()),
                        OptionalDouble.empty(),
                        0));
    }

    private static OptionalDouble perMetre(@Nullable Double ofOne, double spacing) {
        return ofOne == null ? OptionalDouble.empty() : OptionalDouble.of(ofOne / spacing);
    }

    static Tie tie(Reinforcement tie) {
        if (tie instanceof Bar bar) {
            return tie(
                    tie,
                    bar.getTension() / bar.getSpacing(),
                    limit(bar.getBond()) / bar.getSpacing(),
                    bar instanceof Anchor anchor ? limit(anchor.getBondLength()) : UNLIMITED,
                    limit(bar.getHeadCapacity()) / bar.getSpacing());
        }
        // A sheet whose bond is not limited needs no connection.
        Geosynthetic sheet = (Geosynthetic) tie;
        return tie(
                tie,
                sheet.getTension(),
                limit(sheet.getBond()),
                UNLIMITED,
                sheet.getBond() == null ? UNLIMITED : sheet.getHeadCapacity());
    }

    private static Tie tie(Reinforcement tie, double tension, double bond, double bondLength, double headCapacity) {
        List<Point> ends = Snapshots.points(tie);
        return new Tie(
                tie.getId(),
                Labels.name(tie),
                ends.get(0),
                ends.get(1),
                tension,
                bond,
                bondLength,
                headCapacity,
                isPassive(tie),
                tie instanceof Bar bar
                        ? perMetre(bar.getAxialStiffness(), bar.getSpacing())
                        : Snapshots.optional(((Geosynthetic) tie).getAxialStiffness()));
    }

    private static double limit(@Nullable Double value) {
        return Snapshots.optional(value).orElse(UNLIMITED);
    }

    private static boolean isPassive(Structure structure) {
        return structure.getApplication() == org.scarp.model.Application.PASSIVE;
    }
}
