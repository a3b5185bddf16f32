package org.scarp.method.safetycase;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.scarp.api.elements.Flow;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.result.Result;
import org.scarp.api.result.Verdict;
import org.scarp.api.section.Strength;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.cofferdam.Sources;
import org.scarp.mechanics.cofferdam.WetSlope;

/** Where the computed flow comes out on the dry face, and whether the soil stands there. */
final class Emergence {
    private static final int SAMPLES = 200;
    /** Ground with no more suction than this, in metres, is wet. */
    private static final double SUCTION = 0.002;
    /** A point must be this far above the toe or the tailwater to be on the open slope. */
    private static final double CLEAR = 0.02;

    private final Profile profile;
    private final List<Spot> wet = new ArrayList<>();
    private final Optional<Spot> worst;

    /** A wet point of the face, in the profile's coordinates. */
    record Spot(Point at, double m, Grading grading) {
        /** Empty where condition (7) does not apply. */
        Optional<WetSlope> slope() {
            Strength strength = grading.soil().belowWater().strength();
            double phi = strength instanceof Strength.MohrCoulomb linear
                    ? linear.phi()
                    : strength instanceof Strength.Growing growing
                            ? growing.atTop().phi()
                            : 0;
            return phi > 0 && grading.isCohesionless() ? Optional.of(new WetSlope(m, phi)) : Optional.empty();
        }
    }

    Emergence(Profile profile, Flow flow, Arguments arguments) {
        this.profile = profile;
        Point shore = profile.shore();
        for (Profile.Piece piece : profile.dryFace) {
            for (int i = 0; i < SAMPLES; i++) {
                // The piece may pass a little off a rough ground.
                double x = piece.at((i + 0.5) / SAMPLES).x() - 1e-6;
                Layers.Layer top = profile.layersAt(x).get(0);
                Point at = new Point(
                        x,
                        Math.min(
                                top.top(),
                                piece.m() == 0 ? piece.at((i + 0.5) / SAMPLES).y() : top.top()));
                double pressure =
                        flow.head(profile.turned(new Point(x, at.y() - 1e-4))).orElse(-1e9) - at.y();
                if (at.y() > shore.y() + CLEAR && pressure > -SUCTION) {
                    wet.add(new Spot(at, piece.m(), Grading.of(top.soil(), arguments)));
                }
            }
        }
        if (wet.isEmpty()) {
            atShore(shore, flow, arguments).ifPresent(wet::add);
        }
        worst = wet.stream()
                .filter(spot -> spot.slope().isPresent())
                .min(Comparator.comparingDouble(
                        spot -> spot.m / spot.slope().orElseThrow().required()));
    }

    /**
     * A seepage face may be lower than an element. It is taken to be there if the phreatic line comes down to the shore
     * at least half as steeply as the face.
     */
    private Optional<Spot> atShore(Point shore, Flow flow, Arguments arguments) {
        double length = arguments.get(Inputs.LENGTH);
        double rise = flow.phreaticLevel(profile.dry * (shore.x() - length)).orElse(shore.y()) - shore.y();
        return profile.dryFace.stream()
                .filter(piece -> piece.foot().y() <= shore.y() + CLEAR)
                .findFirst()
                .filter(piece -> rise * piece.m() > length / 2)
                .map(piece -> new Spot(
                        shore,
                        piece.m(),
                        Grading.of(profile.layersAt(shore.x() - CLEAR).get(0).soil(), arguments)));
    }

    /** The highest wet point, in the profile's coordinates. */
    Optional<Point> exit() {
        return wet.stream().map(Spot::at).max(Comparator.comparingDouble(Point::y));
    }

    /** Of the spots to which condition (7) applies, the highest of those with the least margin. */
    Optional<Spot> worst() {
        return worst;
    }

    boolean stands() {
        return worst.flatMap(Spot::slope).map(slope -> slope.verdict().met()).orElse(true);
    }

    Check check(Result.Builder result) {
        Option name = new Option("downstream-slope", Messages.WET_SLOPE);
        if (worst.isEmpty()) {
            return Check.idle(
                    name,
                    new Verdict(name.key(), Messages.SLOPE_STANDS, true, Text.EMPTY, Sources.formula("(7)")),
                    profile.turned(exit().orElse(profile.dryFace
                            .get(profile.dryFace.size() - 1)
                            .at(0.8))),
                    wet.isEmpty() ? Messages.STAYS_INSIDE : Messages.ONLY_COHESIVE);
        }
        Spot spot = worst.get();
        WetSlope slope = spot.slope().orElseThrow();
        slope.addStep(result);
        return Check.judged(
                name,
                slope.required(),
                slope.m(),
                slope.verdict(),
                profile.turned(spot.at),
                Messages.EMERGES_FROM.with(spot.grading.soil().name(), new Amount(spot.at.y(), Unit.METRE, 2)));
    }
}
