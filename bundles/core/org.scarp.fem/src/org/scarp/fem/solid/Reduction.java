package org.scarp.fem.solid;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.fem.mesh.Verticals;

/** Brackets the factor by which c and tan φ can be divided. Each trial starts from the last state that stood. */
public final class Reduction {
    public static final double MOST = 20;

    private static final double LEAST = 0.05;
    /** Before anything has failed, the factor grows by this share at a time. */
    private static final double STRIDE = 0.15;
    /** Soil outside the zone has this many times its full strength, or more while the rest has more than its own. */
    private static final double SPARED = 3;

    private final Construction construction;
    private final Assembly assembly;
    private final double bracket;
    private final double[] loads;
    /** The integration points outside the zone. */
    private final BitSet spared = new BitSet();

    private final List<Trial> trials = new ArrayList<>();
    private Optional<Text> earlyFailure = Optional.empty();

    /** One factor that was tried, with the greatest displacement if it stood. */
    public record Trial(double factor, OptionalDouble displacement, int iterations) {}

    /** Only multiples of the bracket are tried, and only on the soil in the zone. */
    public Reduction(Construction construction, double bracket, Predicate<Point> zone) {
        this.construction = construction;
        this.bracket = bracket;
        assembly = construction.last();
        loads = construction.finalLoads();
        for (int point = 0; point < 3 * construction.body.mesh.count(); point++) {
            spared.set(point, !zone.test(assembly.soils.place(point)));
        }
    }

    /**
     * @param guess the factor on another mesh
     * @throws Refusal if the ground stands at no factor, or at every one
     */
    public Failure run(OptionalDouble guess) {
        for (int tick = ticks(Math.min(1, 0.8 * guess.orElse(2))); tick >= ticks(LEAST); tick /= 2) {
            Construction.Ending ending = construction.build(factor(tick), inZone(factor(tick)), 1);
            if (ending.state().isPresent()) {
                record(tick, ending.state(), ending.iterations());
                return raise(ending.state().get(), tick, guess, this::inZone)
                        .orElseThrow(() -> Refusal.noSolution(Messages.NEVER_FAILS, MOST));
            }
            if (earlyFailure.isEmpty() && ending.stage() < construction.body.stages.size() - 1) {
                earlyFailure = Optional.of(construction.describe(ending.stage()));
            }
        }
        throw Refusal.noSolution(Messages.NEVER_STANDS, factor(ticks(LEAST)));
    }

    /** The stage before the last in which the ground did not stand at its full strength, if there is one. */
    public Optional<Text> earlyFailure() {
        return earlyFailure;
    }

    /** Goes on from a slide of the skin, whose soil gets its full strength back, or keeps more if it had more. */
    public Optional<Failure> beneath(Failure slide, double skin) {
        Verticals verticals = new Verticals(construction.body.last().regions());
        BitSet inSkin = new BitSet();
        for (int t : assembly.soils.active) {
            for (int point = 3 * t; point < 3 * t + 3; point++) {
                Point place = assembly.soils.place(point);
                inSkin.set(point, verticals.ground(place.x()) - place.y() < skin);
            }
        }
        double stands = slide.mechanism.stands();
        trials.clear();
        return raise(
                slide.state,
                ticks(stands),
                OptionalDouble.empty(),
                factor -> point -> inZone(inSkin.get(point) ? Math.min(1, 0.9 * stands) : factor, point));
    }

    private IntToDoubleFunction inZone(double factor) {
        return point -> inZone(factor, point);
    }

    private double inZone(double factor, int point) {
        return spared.get(point) ? Math.min(1, factor) / SPARED : factor;
    }

    private Optional<Failure> raise(
            State from, int firstTick, OptionalDouble guess, DoubleFunction<IntToDoubleFunction> ofSoil) {
        State state = from;
        int stands = firstTick;
        int fails = Integer.MAX_VALUE;
        while (factor(stands) < MOST) {
            int tick = fails == Integer.MAX_VALUE
                    ? stands + stride(stands, guess)
                    : Math.max(stands + 1, (stands + fails) / 2);
            assembly.reduce(factor(tick), ofSoil.apply(factor(tick)));
            Balancing.Outcome outcome = Balancing.seek(assembly, state, loads, construction.pulse);
            record(tick, outcome.state(), outcome.iterations());
            if (outcome.state().isPresent()) {
                state = outcome.state().get();
                stands = tick;
                // A failure after a long step may have been one of the iteration alone.
                fails = tick == fails ? Integer.MAX_VALUE : fails;
            } else if (tick == stands + 1) {
                assembly.reduce(factor(stands), ofSoil.apply(factor(stands)));
                return Optional.of(
                        new Failure(construction, state, outcome.drift(), factor(stands), factor(tick), trials));
            } else {
                fails = tick;
            }
        }
        return Optional.empty();
    }

    /** Steps shorten as they near the guess, and lengthen again beyond it. */
    private int stride(int stands, OptionalDouble guess) {
        double longest = STRIDE * factor(stands);
        return ticks(
                guess.isPresent() ? Math.min(longest, Math.abs(guess.getAsDouble() - factor(stands)) / 2) : longest);
    }

    private void record(int tick, Optional<State> state, int iterations) {

        trials.add(new Trial(
                factor(tick),
                state.map(stood -> OptionalDouble.of(StressField.greatest(assembly, stood.displacement())))
                        .orElse(OptionalDouble.empty()),
                iterations));
    }

    private int ticks(double factor) {
        return Math.max(1, (int) Math.round(factor / bracket));
    }

    private double factor(int ticks) {
        return BigDecimal.valueOf(bracket).multiply(BigDecimal.valueOf(ticks)).doubleValue();
    }
}
