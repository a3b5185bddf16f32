package org.scarp.mechanics.rockcut.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.scarp.api.text.Text;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.rockcut.schemes.BackJoint;
import org.scarp.mechanics.rockcut.schemes.BeddedSlide;
import org.scarp.mechanics.rockcut.schemes.CircularSlide;
import org.scarp.mechanics.rockcut.schemes.JointSet;
import org.scarp.mechanics.rockcut.schemes.Mass;
import org.scarp.mechanics.rockcut.schemes.Mechanism;
import org.scarp.mechanics.rockcut.schemes.PlanarSlide;
import org.scarp.mechanics.rockcut.schemes.Plane;
import org.scarp.mechanics.rockcut.schemes.Scheme;
import org.scarp.mechanics.rockcut.schemes.TwoBlocks;
import org.scarp.mechanics.rockcut.schemes.Wedge;

/**
 * The ground of a cut, with its strengths before any reduction.
 *
 * @param direction the azimuth towards which the face dips
 * @param paste a weathered layer that is not removed
 * @param waterDepth the depth of the water table below the top
 */
public record Site(double direction, Mass rock, List<JointSet> sets, Optional<Mass> paste, Optional<Double> waterDepth)
        implements Failures {

    public Jointing jointing(double alpha, double factor) {
        return new Jointing(
                alpha, direction, sets.stream().map(set -> set.reduced(factor)).toList());
    }

    /** The same ground, for a face that goes further down. Interlayers stay where they are. */
    public Site withToeLowered(double depth) {
        List<JointSet> moved = sets.stream()
                .map(set -> set.level() > 0
                        ? new JointSet(set.name(), set.dip(), set.direction(), set.strength(), set.level() + depth)
                        : set)
                .toList();
        return new Site(direction, rock, moved, paste, waterDepth);
    }

    /** Adds the steps to every design strength. */
    public void explainStrengths(Working working, double factor) {
        working.reduce(Messages.ROCK_MASS, rock.strength(), factor);
        sets.forEach(set -> working.reduce(set.name(), set.strength(), factor));
        paste.ifPresent(layer -> working.reduce(Messages.PASTE, layer.strength(), factor));
    }

    @Override
    public List<Failure> at(double alpha, double factor) {
        Jointing jointing = jointing(alpha, factor);
        List<Jointing.Choice> choices = jointing.choices(paste.isPresent());
        CircularSlide circle =
                new CircularSlide(sets.isEmpty() ? Scheme.XII : Scheme.IX, alpha, rock.reduced(factor), waterDepth);
        double isotropic = choices.stream().anyMatch(choice -> choice.scheme() == Scheme.X) ? circle.limitHeight() : 0;
        List<Failure> failures = new ArrayList<>();
        for (Jointing.Choice choice : choices) {
            Mass ground = choice.scheme() == Scheme.XIII ? paste.orElseThrow() : rock;
            failures.add(new Failure(
                    choice.scheme() == Scheme.XIII
                            ? new CircularSlide(Scheme.XIII, alpha, ground.reduced(factor), waterDepth)
                            : mechanism(choice, jointing, circle, isotropic),
                    choice.sets().isEmpty() ? Text.EMPTY : choice.names(),
                    level(choice),
                    choice.beyond(),
                    ground.gamma(),
                    Optional.of(ground.strength())));
        }
        return failures;
    }

    /** Only a body whose base is an interlayer starts at its outcrop. */
    private static double level(Jointing.Choice choice) {
        return switch (choice.scheme()) {
            case I, V, IX, XII, XIII -> 0;
            case XI ->
                Math.max(choice.sets().get(0).level(), choice.sets().get(1).level());
            default -> choice.sets().get(0).level();
        };
    }

    private Mechanism mechanism(Jointing.Choice choice, Jointing jointing, CircularSlide circle, double isotropic) {
        List<JointSet> own = choice.sets();
        IntFunction<Plane> plane = index -> jointing.plane(own.get(index));
        double alpha = jointing.alpha();
        return switch (choice.scheme()) {
            case II, III -> new PlanarSlide(alpha, rock.gamma(), plane.apply(0));
            case IV, V -> TwoBlocks.acrossBeds(alpha, circle.mass(), plane.apply(0));
            case VI, VII -> TwoBlocks.onTwoSets(alpha, rock.gamma(), plane.apply(1), plane.apply(0));
            case VIII ->
                new BackJoint(alpha, rock.gamma(), plane.apply(0), own.get(1).dip());
            case X -> BeddedSlide.of(circle, isotropic, plane.apply(0));
            case XI ->
                Wedge.of(alpha, direction, rock.gamma(), own.get(0), own.get(1)).orElseThrow();
            default -> circle;
        };
    }
}
