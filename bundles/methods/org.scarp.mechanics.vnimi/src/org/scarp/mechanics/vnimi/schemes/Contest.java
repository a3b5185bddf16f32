package org.scarp.mechanics.vnimi.schemes;

import static org.scarp.mechanics.vnimi.Working.degrees;
import static org.scarp.mechanics.vnimi.Working.metres;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Table;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Phrase;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Flag;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** Runs several schemes on one wall. The lowest answer governs. Either the height or the angle may be left to find. */
public final class Contest {
    /** Of two schemes that differ by less, the earlier is named. */
    private static final double TIE = 1e-4;

    private final List<Candidate> candidates;
    private final double required;
    private final boolean bothGiven;
    private final double[] heights;
    private final double[] angles;
    private final double[] factors;
    private final double height;
    private final double alpha;

    /**
     * The surface of a homogeneous slope is too deep for a high wall of little cohesion, and too shallow for a flat one
     * of little friction. So where free surfaces in the first candidate's wall are much worse, they join the contest.
     *
     * @throws Refusal if neither is given, or if the wall cannot have the required factor
     */
    public static Contest of(
            List<Candidate> candidates,
            Optional<Double> givenHeight,
            Optional<Double> givenAlpha,
            double required,
            Arguments arguments,
            Progress progress) {
        Contest contest = new Contest(candidates, givenHeight, givenAlpha, required, progress);
        Candidate free = new Candidate(
                Messages.FREE_SURFACES,
                new AnySurface(progress.part(1, 1)),
                candidates.get(0).walls(),
                candidates.get(0).steepest());
        return arguments.get(LimitState.CROSS_CHECK) && contest.isBeatenBy(free)
                ? new Contest(
                        Stream.concat(candidates.stream(), Stream.of(free)).toList(),
                        givenHeight,
                        givenAlpha,
                        required,
                        progress.part(1, 1))
                : contest;
    }

    private Contest(
            List<Candidate> candidates,
            Optional<Double> givenHeight,
            Optional<Double> givenAlpha,
            double required,
            Progress progress) {
        if (givenHeight.isEmpty() && givenAlpha.isEmpty()) {
            throw Refusal.invalidInput(Messages.HEIGHT_OR_ANGLE);
        }
        this.candidates = List.copyOf(candidates);
        this.required = required;
        bothGiven = givenHeight.isPresent() && givenAlpha.isPresent();
        heights = givenAlpha
                .map(given -> each(one -> one.height(given, required), progress.part(0, 0.3)))
                .orElse(new double[0]);
        angles = givenHeight
                .map(given -> each(one -> one.angle(given, required), progress.part(0.3, 0.6)))
                .orElse(new double[0]);
        height = givenHeight.orElseGet(() -> least(heights));
        alpha = givenAlpha.orElseGet(() -> least(angles));
        if (height == 0 || alpha == 0) {
            throw Refusal.noSolution(
                    Messages.SCHEME_NEVER_STANDS,
                    candidates.get(lowest(height == 0 ? heights : angles)).name());
        }
        factors = Double.isFinite(height)
                ? each(one -> one.factor(height, alpha), progress.part(0.6, 0.9))
                : new double[0];
    }

    /** The given height or the limit; infinite if there is none. */
    public double height() {
        return height;
    }

    public double alpha() {
        return alpha;
    }

    /** Adds the headline and the limits, with the verdicts. */
    public void answer(Working working) {
        boolean fails = factors.length > 0 && Double.isFinite(least(factors));
        if (bothGiven && !fails) {
            throw Refusal.noSolution(Messages.NEVER_FAILS, Unknowns.GREATEST_FACTOR);
        }
        if (bothGiven) {
            working.value("n", "n", Terms.FACTOR, Amount.factor(least(factors)))
                    .result()
                    .verdict(Vnimi.stability(least(factors), required));
        }
        if (heights.length > 0 && Double.isFinite(least(heights))) {
            working.value("Hlimit", "Hlim", Terms.LIMIT_HEIGHT, metres(least(heights)));
        } else if (heights.length > 0) {
            working.value("unlimited", "", Messages.UNLIMITED, new Flag(true))
                    .note(Messages.UNLIMITED_NOTE, Unknowns.HIGHEST);
        }
        if (angles.length > 0) {
            working.value("alphaLimit", "αlim", Terms.LIMIT_ANGLE, degrees(least(angles)));
        }
        if (fails) {
            if (!bothGiven) {
                working.value("n", "n", Terms.FACTOR, Amount.factor(least(factors)));
            }
            working.value(
                    "scheme", "", Messages.GOVERNING, Option.of(governing().name()));
            if (candidates.size() > 1) {
                working.note(Messages.GOVERNS, candidates.size(), governing().name());
            }
        }
        if (Double.isFinite(height)) {
            candidates.stream()
                    .flatMapToDouble(one -> one.table().apply(alpha).stream())
                    .min()
                    .ifPresent(allowed -> working.note(Messages.LOWER_OF_TWO)
                            .value("Htable", "", Messages.TABLE_HEIGHT, metres(allowed))
                            .result()
                            .verdict(Verdict.atMost(
                                    "table",
                                    Messages.WITHIN_TABLE,
                                    metres(height),
                                    metres(allowed),
                                    Vnimi.appendix("16"))));
        }
    }

    /**
     * Adds the table of schemes, and the working of the governing one.
     *
     * @param prescribed whether the rules ask for a scheme here, or Scarp adds it
     */
    public Optional<LimitState> explain(Working working, Predicate<Phrase> prescribed, String id, boolean crossCheck) {
        Table.Builder table = Table.builder("schemes", Messages.SCHEMES, candidates.size())
                .cells(
                        new Table.Column("scheme", "", Terms.SCHEME, Unit.ONE),
                        i -> Option.of(candidates.get(i).name()))
                .cells(
                        new Table.Column("prescribed", "", Messages.PRESCRIBED, Unit.ONE),
                        i -> new Flag(candidates.get(i).name() != Messages.FREE_SURFACES
                                && prescribed.test(candidates.get(i).name())));
        column(table, new Table.Column("n", "n", Terms.FACTOR, Unit.ONE), factors, 3);
        column(table, new Table.Column("Hlimit", "Hlim", Terms.LIMIT_HEIGHT, Unit.METRE), heights, 1);
        column(table, new Table.Column("alphaLimit", "αlim", Terms.LIMIT_ANGLE, Unit.DEGREE), angles, 1);
        working.result().table(table.build());
        if (factors.length == 0 || Double.isInfinite(least(factors))) {
            return Optional.empty();
        }
        Candidate governing = governing();
        LimitState state = LimitState.of(
                governing.scheme(), governing.walls().apply(height, alpha), factors[candidates.indexOf(governing)]);
        state.describe(working, id, governing.name(), required);
        Caveats.of(state, working);
        if (crossCheck && !governing.scheme().isFree()) {
            state.crossCheck(working, OptionalDouble.of(required));
        }
        return Optional.of(state);
    }

    /** At the wall as given, at its limit height, or at its limit angle. */
    private boolean isBeatenBy(Candidate other) {
        return bothGiven && other.isMuchWorse(height, alpha, least(factors))
                || heights.length > 0 && other.isMuchWorse(Math.min(least(heights), Unknowns.HIGHEST), alpha, required)
                || angles.length > 0 && other.isMuchWorse(height, least(angles), required);
    }

    private Candidate governing() {
        int limiting = lowest(bothGiven ? factors : heights.length > 0 ? heights : angles);
        boolean stoodAnyhow = Double.isInfinite(factors[limiting])
                || angles.length > 0
                        && !bothGiven
                        && alpha == candidates.get(limiting).steepest();
        return candidates.get(stoodAnyhow ? lowest(factors) : limiting);
    }

    private double[] each(ToDoubleFunction<Candidate> answer, Progress progress) {
        return IntStream.range(0, candidates.size())
                .mapToDouble(i -> {
                    progress.report((double) i / candidates.size());
                    return answer.applyAsDouble(candidates.get(i));
                })
                .toArray();
    }

    private static void column(Table.Builder table, Table.Column column, double[] values, int decimals) {
        if (values.length > 0) {
            table.cells(
                    column,
                    i -> Double.isFinite(values[i]) ? new Amount(values[i], column.unit(), decimals) : new Blank());
        }
    }

    private static double least(double[] values) {
        return DoubleStream.of(values).min().orElseThrow();
    }

    private static int lowest(double[] values) {
        return IntStream.range(0, values.length)
                .reduce((first, other) -> values[other] < values[first] * (1 - TIE) ? other : first)
                .orElseThrow();
    }
}
