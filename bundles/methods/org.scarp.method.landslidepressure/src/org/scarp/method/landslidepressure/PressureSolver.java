package org.scarp.method.landslidepressure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.scarp.api.result.Refusal;
import org.scarp.api.slices.SliceMarch;
import org.scarp.api.slices.SliceSolvers;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.slices.Unsolved;

/** Formulas (39) to (42) of ODM 218.2.006-2010, for any run of slices taken as a body of its own. */
final class PressureSolver {
    private static final int LAMBDA_STEPS = 25;
    private static final double LAMBDA_TOLERANCE = 1e-10;
    private static final int MOST_EVALUATIONS = 200;
    private static final double GREATEST_FACTOR = 100;
    /** Forces that differ by less than this, in kN/m, agree; the ODM asks for 0.1 N. */
    private static final double AGREEMENT = 1e-4;

    private final SlicedMass mass;
    private final Settings settings;
    private final SliceMarch march;
    /** From the toe upwards. */
    private final List<Double> factorsBelow = new ArrayList<>();

    PressureSolver(SlicedMass mass, Settings settings) {
        this.mass = mass;
        this.settings = settings;
        march = new SliceMarch(settings.function());
    }

    /** The pressure on a structure that stands alone at a face. */
    Pressure at(int face) {
        boolean drop = settings.dropTension() || settings.variant() == Variant.GENERAL;
        return new Pressure(face, above(drop ? lowestThrustFace(0, face) : 0, face), below(face, mass.count()));
    }

    /**
     * The pressures on tiers at ascending faces (6.1.15 to 6.1.18). Each part between tiers is divided at its face of
     * lowest thrust: the slices below it load the lower tier, and those above it support the upper one.
     */
    List<Pressure> onTiers(List<Integer> faces) {
        List<Pressure> tiers = new ArrayList<>();
        for (int tier = 0; tier < faces.size(); tier++) {
            tiers.add(new Pressure(
                    faces.get(tier),
                    loading(tier == 0 ? 0 : faces.get(tier - 1), faces.get(tier)),
                    supporting(
                            faces.get(tier),
                            tier + 1 < faces.size() ? OptionalInt.of(faces.get(tier + 1)) : OptionalInt.empty())));
        }
        return tiers;
    }

    /** The thrust on a tier of the part above it, which starts at the head or at another tier. */
    Side loading(int start, int face) {
        return above(lowestThrustFace(start, face), face);
    }

    /** The resistance of the part below a tier, which ends at the next tier or at the toe. */
    Side supporting(int face, OptionalInt next) {
        int division = next.isPresent() ? lowestThrustFace(face, next.getAsInt()) : mass.count();
        return below(face, division > face || next.isEmpty() ? division : next.getAsInt());
    }

    /**
     * The least factor, by forces with X = 0, of any body from a face or one below it to the toe. It is infinite if
     * none is below {@value #GREATEST_FACTOR}.
     */
    double factorBelow(int face) {
        while (factorsBelow.size() <= mass.count() - face) {
            int start = mass.count() - factorsBelow.size();
            factorsBelow.add(
                    start == mass.count()
                            ? Double.POSITIVE_INFINITY
                            : Math.min(factorsBelow.get(factorsBelow.size() - 1), factorFrom(start)));
        }
        return factorsBelow.get(mass.count() - face);
    }

    /** By bisection. Below the factor the toe needs no support, or its slices lock. */
    private double factorFrom(int start) {
        march.select(mass, start, mass.count());
        DoublePredicate stands =
                factor -> !march.run(mass, factor, 0, 0) || march.resistingForce() >= factor * march.drivingForce();
        if (stands.test(GREATEST_FACTOR)) {
            return Double.POSITIVE_INFINITY;
        }
        double low = 0;
        double high = GREATEST_FACTOR;
        while (high - low > LAMBDA_TOLERANCE) {
            double middle = (low + high) / 2;
            boolean holds = stands.test(middle);
            low = holds ? middle : low;
            high = holds ? high : middle;
        }
        return low;
    }

    /** The last face with the lowest E, marching with X = 0 at Ka. Slices above it would hang on those below. */
    private int lowestThrustFace(int from, int to) {
        march.select(mass, from, to);
        if (!march.run(mass, settings.upperFactor(), 0, 0)) {
            throw Refusal.noSolution(Unsolved.SMALL_M_ALPHA);
        }
        int lowest = from;
        for (int j = from + 1; j <= to; j++) {
            lowest = march.thrust(j) <= march.thrust(lowest) ? j : lowest;
        }
        return lowest;
    }

    private Side above(int from, int to) {
        return from == to ? Side.empty(to) : solve(from, to, true);
    }

    private Side below(int from, int to) {
        return from == to || !settings.resistance() ? Side.empty(from) : solve(from, to, false);
    }

    private Side solve(int from, int to, boolean upper) {
        int face = upper ? to : from;
        if (settings.variant() != Variant.FORCE && mass.thrustArm(face) <= 0) {
            throw Refusal.noSolution(Messages.ARM_NOT_POSITIVE, face + 1);
        }
        march.select(mass, from, to);
        Side withoutShear = evaluate(from, to, upper, 0).orElseThrow(() -> Refusal.noSolution(Unsolved.SMALL_M_ALPHA));
        if (settings.variant() != Variant.GENERAL || to - from == 1) {
            return withoutShear.on(settings.variant() == Variant.FORCE ? Side.Basis.FORCES : Side.Basis.MOMENTS);
        }
        return leastRoot(lambda -> evaluate(from, to, upper, lambda))
                .orElseGet(() -> withoutShear.on(upper ? Side.Basis.FALLBACK_LARGER : Side.Basis.FALLBACK_SMALLER));
    }

    private static Optional<Side> leastRoot(DoubleFunction<Optional<Side>> body) {
        UnivariateFunction disagreement =
                lambda -> body.apply(lambda).map(Side::disagreement).orElse(Double.NaN);
        double previous = Double.NaN;
        for (int step = 0; step <= LAMBDA_STEPS; step++) {
            double lambda = SliceSolvers.LAMBDA_LIMIT * step / LAMBDA_STEPS;
            double current = disagreement.value(lambda);
            if (Math.abs(current) <= AGREEMENT) {
                return body.apply(lambda);
            }
            if (previous * current < 0) {
                // Denominators are linear in λ, so they are positive between two values at which they are.
                double low = SliceSolvers.LAMBDA_LIMIT * (step - 1) / LAMBDA_STEPS;
                return body.apply(new BrentSolver(LAMBDA_TOLERANCE).solve(MOST_EVALUATIONS, disagreement, low, lambda));
            }
            previous = current;
        }
        return Optional.empty();
    }

    /** Both forms for the selected body at one λ; empty if a denominator is not positive. */
    private Optional<Side> evaluate(int from, int to, boolean upper, double lambda) {
        double factor = upper ? settings.upperFactor() : settings.lowerFactor();
        if (settings.variant() == Variant.SIMPLIFIED) {
            march.runWithoutInterslice(mass);
        } else if (!march.run(mass, factor, lambda, 0)) {
            return Optional.empty();
        } else if (!upper && lambda != 0) {
            // The body below carries the resistance as E on its first face. E at the toe is linear in it, and must be
            // 0.
            double free = march.thrust(to);
            double trial = 1 + Math.abs(free);
            march.run(mass, factor, lambda, trial);
            march.run(mass, factor, lambda, trial * free / (free - march.thrust(to)));
        }
        Side.Form byForces = form(march.drivingForce(), march.resistingForce(), 1, upper, factor);
        Side.Form byMoments =
                form(march.drivingMoment(), march.resistingMoment(), mass.thrustArm(upper ? to : from), upper, factor);
        return Optional.of(
                new Side(from, to, Side.Basis.BOTH, lambda, byForces, byMoments, upper && hasTension(from, to)));
    }

    private boolean hasTension(int from, int to) {
        double thrust = 0;
        for (int i = from; i < to - 1; i++) {
            thrust += march.normal(i) * mass.sin(i)
                    + mass.horizontal(i)
                    - march.strength(i) * mass.cos(i) / settings.upperFactor();
            if (thrust < -AGREEMENT) {
                return true;
            }
        }
        return false;
    }

    private static Side.Form form(double driving, double resisting, double arm, boolean upper, double factor) {
        return new Side.Form(
                driving, resisting, arm, (upper ? factor * driving - resisting : resisting / factor - driving) / arm);
    }
}
