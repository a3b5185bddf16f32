package org.scarp.mechanics.rockcut.stability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Text;
import org.scarp.api.value.Flag;
import org.scarp.api.value.Words;
import org.scarp.mechanics.rockcut.Listing;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.rockcut.schemes.CircularSlide;
import org.scarp.mechanics.rockcut.schemes.Mechanism;
import org.scarp.mechanics.rockcut.schemes.Scheme;
import org.scarp.mechanics.rockcut.schemes.SlipSection;

/** The limit heights of one face by one or more schemes, and what follows from the least (2.9 to 2.11). */
public final class Assessment {
    private static final Term ACTUAL = Term.factor("fos", "Ka", Messages.ACTUAL_FACTOR);
    private static final Term WITH_OUTCROP = Term.metres("Hp", "Hp", Messages.WITH_OUTCROP);
    /** A mechanism must be this much weaker to displace one that is simpler, or within its condition. */
    private static final double TIE = 1e-4;

    private static final double CHART_STEP = 2.5;
    /** The height at which a mechanism without a limit height of its own is drawn. */
    private static final double NOMINAL_HEIGHT = 10;

    private final Failures failures;
    private final double alpha;
    private final double factor;
    private final Optional<Double> waterDepth;
    private final Working working;
    private final List<Limit> limits;
    private final Limit governing;

    /** @param own the limit height above the place where the mechanism comes out */
    private record Limit(Failure failure, double own) {
        double height() {
            return failure.level() + own;
        }

        Scheme scheme() {
            return failure.mechanism().scheme();
        }
    }

    /** There must be a mechanism at this angle and factor. */
    public Assessment(Failures failures, double alpha, double factor, Optional<Double> waterDepth, Working working) {
        this.failures = failures;
        this.alpha = alpha;
        this.factor = factor;
        this.waterDepth = waterDepth;
        this.working = working;
        List<Limit> all = limits(factor);
        governing = least(all).orElseThrow();
        limits = all.stream()
                .filter(limit -> !limit.failure.beyond() || limit == governing)
                .toList();
    }

    private List<Limit> limits(double divisor) {
        return failures.at(alpha, divisor).stream()
                .map(failure -> new Limit(failure, failure.mechanism().limitHeight()))
                .toList();
    }

    private static Optional<Limit> least(List<Limit> limits) {
        return limits.stream()
                .sorted(Comparator.comparing(limit -> limit.failure.beyond()))
                .reduce((first, second) -> second.height() < first.height() * (1 - TIE) ? second : first);
    }

    /** Infinite if no scheme sets a limit. */
    public double limitHeight() {
        return governing.height();
    }

    /** Adds Hp, its steps and findings, and the sketch of each scheme, the governing one first. */
    public void explain(Optional<Double> height) {
        if (Double.isFinite(limitHeight())) {
            working.value(Term.LIMIT_HEIGHT, limitHeight());
            warnOfGoverning();
        }
        for (Limit limit : limits) {
            Working part = limits.size() > 1 ? working.under(limit.failure.title()) : working;
            if (limit.failure.mechanism() instanceof CircularSlide circle) {
                circle.checkAngle(working);
            }
            if (Double.isFinite(limit.own)) {
                limit.failure.mechanism().explain(part, limit.own);
            }
            if (Double.isFinite(limit.own) && limit.failure.level() > 0) {
                part.step(
                        WITH_OUTCROP,
                        "y + Hp",
                        limit.height(),
                        Tsniis.clause("2.11"),
                        "{0} + {1}",
                        limit.failure.level(),
                        limit.own);
            }
        }
        Set<Scheme> drawn = EnumSet.noneOf(Scheme.class);
        Stream.concat(Stream.of(governing), limits.stream().sorted(Comparator.comparingDouble(Limit::height)))
                .filter(limit -> (limit == governing || Double.isFinite(limit.own)) && drawn.add(limit.scheme()))
                .forEachOrdered(limit -> draw(limit, height));
        List<String> dry = limits.stream()
                .filter(limit -> waterDepth.isPresent()
                        && limit.failure.mechanism().waterDepth().isEmpty())
                .map(limit -> limit.scheme().toString())
                .distinct()
                .toList();
        if (!dry.isEmpty()) {
            working.warn(Messages.DRY_ONLY, String.join(", ", dry));
        }
    }

    private void draw(Limit limit, Optional<Double> height) {
        boolean atLimit = limit.own > 0 && Double.isFinite(limit.own);
        limit.failure
                .mechanism()
                .sketches(
                        atLimit ? Term.LIMIT_HEIGHT : Term.HEIGHT,
                        atLimit
                                ? limit.own
                                : height.map(given -> given - limit.failure.level())
                                        .orElse(NOMINAL_HEIGHT))
                .forEach(sketch -> working.result()
                        .sketch(new Sketch(
                                sketch.key(),
                                limit.failure.surfaces().equals(Text.EMPTY)
                                        ? sketch.title()
                                        : Text.format("{0}: {1}", sketch.title(), limit.failure.surfaces()),
                                sketch.kind(),
                                sketch.shapes())));
    }

    private void warnOfGoverning() {
        Scheme scheme = governing.scheme();
        if (scheme.isSubstitute()) {
            working.warn(Messages.SUBSTITUTE_GOVERNS, scheme.toString());
        }
        if (scheme == Scheme.X || EnumSet.range(Scheme.IV, Scheme.VII).contains(scheme)) {
            working.note(Messages.STEEP_THRUST);
        }
        if (governing.failure.beyond()) {
            double within = limits.stream()
                    .filter(limit -> limit != governing)
                    .mapToDouble(Limit::height)
                    .min()
                    .orElseThrow();
            working.warn(
                    Messages.BEYOND_GOVERNS,
                    scheme.toString(),
                    Double.isFinite(within) ? Term.LIMIT_HEIGHT.equalTo(within) : Messages.UNLIMITED);
        }
        if (governing.own == 0) {
            working.warn(Messages.ZERO_HEIGHT);
        }
    }

    /** Names the governing scheme, and lists them all. */
    public void compare() {
        if (Double.isFinite(limitHeight())) {
            working.value("scheme", Messages.GOVERNING, governing.scheme().option());
            working.note(Messages.NAMED, governing.scheme().option());
            if (!governing.failure.surfaces().equals(Text.EMPTY)) {
                working.value("surfaces", Messages.GOVERNING_SURFACES, new Words(governing.failure.surfaces()));
            }
        }
        working.result()
                .table(new Listing<>("schemes", Messages.CASES_TITLE, limits)
                        .words(
                                "scheme",
                                Messages.SCHEME,
                                limit -> limit.scheme().option())
                        .words("surfaces", Messages.SURFACES, limit -> limit.failure.surfaces())
                        .numbers(Term.LIMIT_HEIGHT, Limit::height)
                        .words("remark", Messages.REMARK, this::remark)
                        .build());
    }

    private Text remark(Limit limit) {
        if (Double.isInfinite(limit.own)) {
            return Messages.NO_LIMIT;
        }
        if (limit != governing) {
            return Text.EMPTY;
        }
        return limit.failure.beyond() ? Text.format("{0}; {1}", Messages.GOVERNS, Messages.BEYOND) : Messages.GOVERNS;
    }

    /** Adds the answers that belong to the first scheme. */
    public void addOwnValues(Optional<Double> height) {
        limits.get(0).failure.mechanism().addValues(working, limits.get(0).own, height);
    }

    /** Adds the verdict for a height, given its limit, which may be infinite. */
    public static void judge(double height, double limit, Working working) {
        Reference source = Tsniis.clause("2.9");
        working.value("passes", Messages.PASSES, new Flag(height <= limit));
        working.result()
                .verdict(
                        Double.isFinite(limit)
                                ? Verdict.atMost(
                                        "general-stability",
                                        Messages.GENERAL_STABILITY,
                                        Term.HEIGHT.of(height),
                                        Term.LIMIT_HEIGHT.of(limit),
                                        source)
                                : new Verdict(
                                        "general-stability",
                                        Messages.GENERAL_STABILITY,
                                        true,
                                        Messages.UNLIMITED,
                                        source));
    }

    /** Adds the actual factor, the steepest angle, the verdict, the chart and the section. Returns that angle. */
    public OptionalDouble check(double height, Progress progress) {
        OptionalDouble actual = failures.actualFactor(alpha, factor, height);
        actual.ifPresentOrElse(
                value -> working.answer(ACTUAL, "K(Hp = H)", value, Tsniis.OWN_RULE, ""),
                () -> working.note(
                        height <= limitHeight() ? Messages.FACTOR_ABOVE : Messages.FACTOR_BELOW,
                        height <= limitHeight() ? Failures.MOST_FACTOR : Failures.LEAST_FACTOR));
        OptionalDouble steepest = failures.steepestAngle(factor, height, progress.part(0.1, 0.6));
        steepest.ifPresentOrElse(
                value -> working.answer(Term.STEEPEST, "α(Hp = H)", value, Tsniis.OWN_RULE, ""),
                () -> working.warn(Messages.NO_ANGLE));
        judge(height, limitHeight(), working);
        chart(Optional.of(height), progress.part(0.6, 1));
        // Just past the actual factor, the slope is at its limit, so Spencer's method should find that factor.
        double divisor = actual.isPresent() ? actual.getAsDouble() * (1 + 1e-5) : factor;
        offerSection(limits(divisor), divisor, Optional.of(height));
        return steepest;
    }

    /** Adds the chart and the section for a scheme that is run without a height. */
    public void illustrate(Progress progress) {
        chart(Optional.empty(), progress);
        offerSection(limits, factor, Optional.empty());
    }

    /** Of the weakest mechanism that is a plane section. */
    private void offerSection(List<Limit> candidates, double divisor, Optional<Double> height) {
        least(candidates.stream().filter(limit -> limit.scheme() != Scheme.XI).toList())
                .ifPresent(limit -> height.map(given -> given - limit.failure.level())
                        .or(() -> Optional.of(limit.own))
                        .filter(own -> own >= 0.1 && own < Mechanism.MOST_HEIGHT)
                        .flatMap(limit.failure.mechanism()::slip)
                        .ifPresent(slip -> working.result()
                                .proposal(SlipSection.of(
                                        slip,
                                        limit.scheme(),
                                        limit.failure.gamma(),
                                        limit.failure.rock(),
                                        divisor,
                                        factor,
                                        waterDepth))));
    }

    /** The curve runs off the top as the face flattens; it is left out there. */
    private void chart(Optional<Double> height, Progress progress) {
        double own = Double.isFinite(limitHeight()) ? limitHeight() : 0;
        double cap = 3 * Math.max(height.orElse(own > 0 ? own : NOMINAL_HEIGHT), own);
        List<List<Point>> pieces = new ArrayList<>(List.of(new ArrayList<>()));
        DoubleStream.concat(
                        DoubleStream.iterate(CHART_STEP, angle -> angle <= 90, angle -> angle + CHART_STEP),
                        DoubleStream.of(alpha))
                .sorted()
                .distinct()
                .forEachOrdered(angle -> {
                    progress.report(angle / 90);
                    double limit = failures.limitHeight(angle, factor, cap);
                    if (limit < cap) {
                        pieces.get(pieces.size() - 1).add(new Point(angle, limit));
                    } else {
                        pieces.add(new ArrayList<>());
                    }
                });
        List<Chart.Series> series = pieces.stream()
                .filter(piece -> !piece.isEmpty())
                .map(piece -> new Chart.Series("Hp", Term.LIMIT_HEIGHT.label(), piece))
                .collect(Collectors.toCollection(ArrayList::new));
        if (series.isEmpty()) {
            return;
        }
        double first = Math.min(alpha, series.get(0).points().get(0).x());
        height.ifPresent(given -> series.add(
                new Chart.Series("H", Term.HEIGHT.label(), List.of(new Point(first, given), new Point(90, given)))));
        working.result()
                .chart(new Chart(
                        "limit-height",
                        Messages.CHART,
                        Term.ANGLE.axis(),
                        Term.LIMIT_HEIGHT.axis(),
                        series,
                        Double.isFinite(limitHeight())
                                ? List.of(new Chart.Marker(Term.LIMIT_HEIGHT.equalTo(own), new Point(alpha, own)))
                                : List.of()));
    }

    /** The whole check of a site. Returns the steepest angle that passes. */
    public static OptionalDouble check(
            Site site, double alpha, double height, double factor, Working working, Progress progress) {
        site.explainStrengths(working, factor);
        Assessment assessment = new Assessment(site, alpha, factor, site.waterDepth(), working);
        assessment.explain(Optional.of(height));
        JointReport.add(site.jointing(alpha, factor), working);
        assessment.compare();
        return assessment.check(height, progress);
    }
}
