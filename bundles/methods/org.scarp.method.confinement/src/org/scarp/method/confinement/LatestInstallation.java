package org.scarp.method.confinement;

import static org.scarp.mechanics.tunnel.Calculation.metres;
import static org.scarp.mechanics.tunnel.Calculation.ratio;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.scarp.api.input.Arguments;
import org.scarp.api.method.Progress;
import org.scarp.api.opening.Lining;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Proposal;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.text.Text;
import org.scarp.api.value.Flag;
import org.scarp.mechanics.tunnel.Bisection;
import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.Surroundings;
import org.scarp.mechanics.tunnel.TunnelInputs;
import org.scarp.mechanics.tunnel.ground.Theory;
import org.scarp.mechanics.tunnel.support.FaceProfile;
import org.scarp.mechanics.tunnel.support.Interaction;
import org.scarp.mechanics.tunnel.support.Requirements;
import org.scarp.mechanics.tunnel.support.SupportInputs;
import org.scarp.mechanics.tunnel.support.SupportLine;

/** Finds the span of wall displacements within which a support may take up its work. The others stay as they are. */
public final class LatestInstallation extends ModelMethod {
    private static final int TRIALS = 400;
    private static final double DISTANCE_STEP = 0.01;
    private static final double GAP_STEP = 1e-4;

    /** In metres: so far behind the face that the rock has come to rest. */
    private static final double FAR = 1e4;

    private static final double ALL_BUT_CLOSED = 0.999;

    /** The relative displacements at contact between which the supports pass. */
    private record Window(double earliest, double latest, boolean unlimited) {}

    public LatestInstallation() {
        super(
                Theory::isCylinder,
                TunnelInputs.join(
                        SupportInputs.LINE, List.of(SupportInputs.OTHERS, Designs.WHICH), SupportInputs.LIMITS));
    }

    @Override
    public Text summary() {
        return Messages.LATEST_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.ADDED, Sources.CONFINEMENT, Messages.EQUILIBRIUM_REMARK);
    }

    @Override
    void analyse(Chosen chosen, Arguments given, Result.Builder result, Progress progress) {
        Surroundings place = chosen.place();
        boolean own = SupportInputs.hasOwnLine(given);
        Arguments arguments = own ? given.with(SupportInputs.START, 0.0) : given;
        int count = place.linings().size() + (own ? 1 : 0);
        if (count == 0) {
            throw Refusal.invalidInput(Messages.NO_SUPPORT);
        }
        int index = Designs.index(IntStream.range(0, count).boxed().toList(), arguments);
        Optional<Lining> lining = place.linings().stream().skip(index).findFirst();
        Requirements needs = Requirements.of(chosen.ground(), place, arguments);
        List<SupportLine> lines =
                SupportInputs.read(chosen.ground(), place, arguments, new Calculation(Result.builder()));
        DoublePredicate passes = start -> {
            progress.report(0);
            List<SupportLine> moved = new ArrayList<>(lines);
            moved.set(index, lines.get(index).startingAt(start));
            return new Interaction(needs, moved).passes();
        };
        Optional<FaceProfile> profile = place.radius().flatMap(radius -> FaceProfile.of(chosen.ground(), radius));
        Optional<Lining> byDistance = lining.filter(set -> set.distance().isPresent());
        double slack =
                byDistance.map(set -> set.gap() / place.radius().orElseThrow()).orElse(0.0);
        Window window = window(
                        byDistance
                                .flatMap(any -> profile)
                                .map(face -> face.at(0) + slack)
                                .orElse(0.0),
                        byDistance
                                .flatMap(any -> profile)
                                .map(face -> face.free().displacement() + slack)
                                .orElse(Math.min(
                                        ALL_BUT_CLOSED, chosen.ground().at(0).displacement())),
                        needs.allowed(),
                        passes)
                .orElseThrow(() -> Refusal.noSolution(
                        Messages.NEVER_PASSES,
                        lines.get(index).name(),
                        Designs.failures(new Interaction(needs, lines))));
        addWindow(window, profile.map(face -> start -> face.distance(start - slack)), result);
        Surroundings moved = lining.map(set -> place.withLining(index, moved(set, window, profile, place, result)))
                .orElse(place);
        chosen.describe(
                new Interaction(
                        needs.in(moved),
                        SupportInputs.read(
                                chosen.ground(),
                                moved,
                                lining.isEmpty() ? arguments.with(SupportInputs.START, window.latest) : arguments,
                                new Calculation(result))),
                result);
    }

    /** Early supports are overloaded and late ones let too much move, so trials run back from the last start. */
    private static Optional<Window> window(
            double first, double last, Optional<Double> allowed, DoublePredicate passes) {
        boolean unlimited = passes.test(last);
        double end = unlimited ? last : Math.max(first, Math.min(last, allowed.orElse(last)));
        IntToDoubleFunction start = i -> i >= TRIALS ? end : first + (end - first) * i / TRIALS;
        int high = TRIALS;
        while (high >= 0 && !passes.test(start.applyAsDouble(high))) {
            high--;
        }
        if (high < 0) {
            return Optional.empty();
        }
        int low = high;
        while (low > 0 && passes.test(start.applyAsDouble(low - 1))) {
            low--;
        }
        double beyond = high == TRIALS ? last : start.applyAsDouble(high + 1);
        return Optional.of(new Window(
                Bisection.first(start.applyAsDouble(Math.max(0, low - 1)), start.applyAsDouble(low), passes),
                -Bisection.first(-beyond, -start.applyAsDouble(high), u -> passes.test(-u)),
                unlimited));
    }

    private static void addWindow(Window window, Optional<DoubleUnaryOperator> distance, Result.Builder result) {
        Optional<Double> latest =
                distance.map(of -> of.applyAsDouble(window.latest)).filter(Double::isFinite);
        if (window.unlimited) {
            result.finding(Finding.note(Messages.NO_LIMIT));
        } else {
            latest.filter(metres -> metres >= 0)
                    .ifPresent(metres -> result.value("Llatest", "Lmax", Messages.LATEST_DISTANCE, metres(metres)));
            result.value("U0latest", "U0,max", Messages.LATEST_START, ratio(window.latest));
            latest.filter(metres -> metres < 0).ifPresent(any -> result.finding(Finding.warning(Messages.BEFORE_FACE)));
        }
        result.value("unlimited", "", Messages.UNLIMITED, new Flag(window.unlimited));
        distance.map(of -> Math.max(0, of.applyAsDouble(window.earliest)))
                .filter(Double::isFinite)
                .map(metres -> Designs.rounded(metres, 1e-9, RoundingMode.HALF_UP))
                .ifPresent(metres -> result.value("Learliest", "Lmin", Messages.EARLIEST_DISTANCE, metres(metres)));
        result.value("U0earliest", "U0,min", Messages.EARLIEST_START, ratio(window.earliest))
                .finding(Finding.note(Messages.STAND_UP));
    }

    /** The support at its latest, in the terms in which it is given. That is proposed too. */
    private static Lining moved(
            Lining set, Window window, Optional<FaceProfile> profile, Surroundings place, Result.Builder result) {
        double radius = place.radius().orElseThrow();
        boolean byDistance = set.distance().isPresent();
        double value = byDistance
                ? Math.max(0, Math.min(FAR, profile.orElseThrow().distance(window.latest - set.gap() / radius)))
                : window.latest * radius;
        double tidy = Designs.rounded(value, byDistance ? DISTANCE_STEP : GAP_STEP, RoundingMode.FLOOR);
        if (!window.unlimited && tidy != set.distance().orElse(set.gap())) {
            result.proposal(new Proposal(
                    (byDistance ? Messages.USE_DISTANCE : Messages.USE_GAP).with(set.name(), metres(tidy)),
                    List.of(new Proposal.Setting(set.id(), byDistance ? "distance" : "gap", tidy))));
        }
        return new Lining(
                set.id(),
                set.name(),
                byDistance ? OptionalDouble.of(tidy) : set.distance(),
                byDistance ? set.gap() : tidy,
                set.kind());
    }
}
