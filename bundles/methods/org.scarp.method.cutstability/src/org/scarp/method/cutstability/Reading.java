package org.scarp.method.cutstability;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.mechanics.rockcut.CutInputs;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.rockcut.schemes.Mass;
import org.scarp.mechanics.rockcut.schemes.Plane;
import org.scarp.mechanics.rockcut.stability.Assessment;
import org.scarp.mechanics.rockcut.stability.Failures;
import org.scarp.mechanics.rockcut.stability.SetInputs;
import org.scarp.mechanics.slope.ShearStrength;

/** The arguments of one run of a scheme. Reading a strength adds the steps to its design value. */
final class Reading {
    private final Arguments arguments;
    private final Working working;
    private final double factor;
    private final double gamma;
    /** A plane on which the scheme must slide, at its design strength. */
    private Optional<Plane> sliding = Optional.empty();

    Reading(Arguments arguments, Working working) {
        this.arguments = arguments;
        this.working = working;
        factor = CutInputs.factor(arguments, working);
        gamma = CutInputs.plausible(arguments.get(CutInputs.UNIT_WEIGHT), working);
    }

    Arguments arguments() {
        return arguments;
    }

    Working working() {
        return working;
    }

    double factor() {
        return factor;
    }

    double gamma() {
        return gamma;
    }

    /** A scheme without an angle has a vertical face. */
    double alpha() {
        return arguments.find(CutInputs.ANGLE).orElse(90.0);
    }

    /** Before any reduction. */
    ShearStrength strength(Text of, Parameter<Double> cohesion, Parameter<Double> friction) {
        ShearStrength given = new ShearStrength(arguments.get(cohesion), arguments.get(friction));
        working.reduce(of, given, factor);
        return given;
    }

    Mass rock() {
        return new Mass(gamma, strength(Messages.ROCK, CutInputs.MASS_COHESION, CutInputs.FRICTION));
    }

    /** For a scheme that does not need it. One of its two numbers without the other is an error. */
    Optional<ShearStrength> rockIfGiven() {
        return arguments.find(CutInputs.MASS_COHESION).isEmpty()
                        && arguments.find(CutInputs.FRICTION).isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new ShearStrength(arguments.get(CutInputs.MASS_COHESION), arguments.get(CutInputs.FRICTION)));
    }

    /** The plane of the joints, for any factor. */
    DoubleFunction<Plane> joints(double dip) {
        ShearStrength strength = strength(Messages.JOINTS, CutInputs.JOINT_COHESION, CutInputs.JOINT_FRICTION);
        return divisor -> new Plane(dip, strength.reduced(divisor));
    }

    /** The same for a plane on which the body slides out of the face. */
    DoubleFunction<Plane> undercutJoints(double dip) {
        requireUndercut(dip);
        DoubleFunction<Plane> plane = joints(dip);
        sliding = Optional.of(plane.apply(factor));
        return plane;
    }

    void requireUndercut(double dip) {
        if (dip >= alpha()) {
            throw Refusal.noSolution(Messages.NOT_UNDERCUT, Plane.DIP.of(dip), Term.ANGLE.of(alpha()));
        }
    }

    void requireSteep(double dip) {
        if (dip < alpha()) {
            throw Refusal.noSolution(Messages.NOT_STEEPER, Plane.DIP.of(dip), Term.ANGLE.of(alpha()));
        }
    }

    Assessment assess(Failures failures) {
        return new Assessment(failures, alpha(), factor, arguments.find(SetInputs.WATER_DEPTH), working);
    }

    /** Says why there is no limit height: as a refusal if nothing else was asked for. */
    void reportNoLimit(boolean refuse) {
        Optional<Plane> held = sliding.filter(plane -> !plane.slides());
        Phrase reason = held.isPresent() ? Messages.HELD_BY_FRICTION : Messages.NO_LIMIT;
        Object[] angles = held.stream()
                .flatMap(plane -> Stream.of(plane.dip(), plane.strength().phi()))
                .map(Term.ANGLE::of)
                .toArray();
        if (refuse) {
            throw Refusal.noSolution(reason, angles);
        }
        working.note(reason, angles);
    }
}
