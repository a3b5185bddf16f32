package org.scarp.method.pitwall;

import static org.scarp.mechanics.vnimi.Symbols.COHESION;
import static org.scarp.mechanics.vnimi.Symbols.CONTACT_COHESION;
import static org.scarp.mechanics.vnimi.Symbols.CONTACT_PHI;
import static org.scarp.mechanics.vnimi.Symbols.GAMMA;
import static org.scarp.mechanics.vnimi.Symbols.GRADIENT;
import static org.scarp.mechanics.vnimi.Symbols.HEIGHT;
import static org.scarp.mechanics.vnimi.Symbols.PHI;
import static org.scarp.mechanics.vnimi.Symbols.REQUIRED;
import static org.scarp.mechanics.vnimi.Symbols.WETNESS;
import static org.scarp.mechanics.vnimi.Working.degrees;
import static org.scarp.mechanics.vnimi.Working.metres;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.Limits;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.schemes.Caveats;
import org.scarp.mechanics.vnimi.schemes.Concordant;
import org.scarp.mechanics.vnimi.schemes.Kinks;
import org.scarp.mechanics.vnimi.schemes.LimitState;
import org.scarp.mechanics.vnimi.schemes.Scheme;
import org.scarp.mechanics.vnimi.schemes.Unknowns;
import org.scarp.mechanics.vnimi.schemes.Wall;

/** Clauses 5.3.4 and 8.1: a wall on the floor of a seam, with berms if it cannot follow the floor all the way. */
public final class Footwall extends Rule {
    private static final int MOST_STEPS = 30;
    private static final double NO_UNDERCUT = 20;
    private static final double STEEP = 50;

    public Footwall() {
        super(
                Messages.FOOTWALL_SUMMARY,
                Origin.RECONSTRUCTED,
                Vnimi.clause("5.3.4"),
                Messages.FOOTWALL_REMARK,
                HEIGHT,
                SteepBedding.DIP,
                REQUIRED,
                COHESION,
                PHI,
                GAMMA,
                CONTACT_COHESION,
                CONTACT_PHI,
                WETNESS,
                GRADIENT);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        Kinks.require(Symbols.rock(arguments), Symbols.contact(arguments));
        double height = arguments.get(HEIGHT);
        double beta = arguments.get(SteepBedding.DIP);
        double required = arguments.get(REQUIRED);
        Steps steps = new Steps(arguments, new Concordant(beta, Symbols.contact(arguments)));
        int count = IntStream.rangeClosed(1, MOST_STEPS)
                .filter(own -> steps.reserve(own, 0, 1) >= 0)
                .findFirst()
                .orElseThrow(() -> Refusal.noSolution(Messages.NO_STEPS, MOST_STEPS));
        DoubleUnaryOperator lacking = berm -> {
            working.progress().report(0.5);
            return -IntStream.rangeClosed(2, count)
                    .mapToDouble(lowest -> Math.min(1, steps.reserve(count, berm, lowest)))
                    .min()
                    .orElseThrow();
        };
        double berm = count == 1
                ? 0
                : Limits.firstFailure(lacking, 0.1, 10 * height, 3)
                        .orElseThrow(() -> Refusal.noSolution(Messages.NO_BERMS));
        Wall wall = steps.wall(count, berm, count);
        working.value("alpha", "α", Messages.OVERALL_ANGLE, degrees(wall.alpha()))
                .value(
                        "design",
                        "",
                        Messages.DESIGN,
                        Option.of(count == 1 ? Messages.FOLLOW_FLOOR : Messages.UNLOADING_BERMS))
                .value("berms", "", Messages.BERMS, new Amount(count - 1, Unit.ONE, 0));
        if (count > 1) {
            working.value("bermWidth", "b", Messages.BERM_WIDTH, metres(berm))
                    .value("stepHeight", "h", Messages.STEP_HEIGHT, metres(height / count));
        }
        Unknowns.height(steps.scheme, own -> Wall.of(arguments, Wall.plane(own, beta)), required)
                .ifPresent(limit -> working.value("Hparallel", "", Messages.PARALLEL_HEIGHT, metres(limit)));
        working.value(
                "alphaPlane",
                "",
                Messages.PLANE_ANGLE,
                degrees(Unknowns.angle(steps.scheme, own -> Wall.of(arguments, Wall.plane(height, own)), required, beta)
                        .orElse(beta)));
        Unknowns.factor(steps.scheme, wall).ifPresent(factor -> {
            working.value("n", "n", Messages.WHOLE_FACTOR, Amount.factor(factor));
            LimitState state = LimitState.of(steps.scheme, wall, factor);
            state.describe(working, "footwall", Messages.FOOTWALL_DESIGN, required);
            Caveats.of(state, working);
            state.crossCheck(working, OptionalDouble.of(required));
        });
        advise(beta, Symbols.contact(arguments).reduced(required).phi(), working);
    }

    private static void advise(double beta, double friction, Working working) {
        working.note(
                beta <= Selection.LEVEL
                        ? Messages.DIP_NO_EFFECT
                        : beta < friction ? Messages.BERMS_CUT : Messages.BERMS_FILLED);
        if (beta > NO_UNDERCUT) {
            working.note(Messages.NO_UNDERCUTTING);
        }
        if (beta > STEEP) {
            working.note(Messages.BENCHES_FLATTER);
        }
    }

    /** Equal steps whose faces lie on the bedding. */
    private record Steps(Arguments arguments, Scheme scheme) {
        double reserve(int count, double berm, int lowest) {
            return scheme.reserve(scheme.site(wall(count, berm, lowest)), arguments.get(REQUIRED));
        }

        /** The lowest steps of a wall, which keep its water level. */
        Wall wall(int count, double berm, int lowest) {
            double rise = arguments.get(HEIGHT) / count;
            double run = rise * Degrees.cot(arguments.get(SteepBedding.DIP));
            List<Point> face = IntStream.range(0, lowest)
                    .boxed()
                    .flatMap(i -> Stream.of(
                            new Point(i * (run + berm), i * rise), new Point(i * (run + berm) + run, (i + 1) * rise)))
                    .toList();
            return Wall.of(arguments.with(WETNESS, Math.min(1, arguments.get(WETNESS) * count / lowest)), face);
        }
    }
}
