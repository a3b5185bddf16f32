package org.scarp.method.backanalysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.method.SectionContext;
import org.scarp.api.method.SectionMethod;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Proposal;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.api.result.Value;
import org.scarp.api.slices.Odm;
import org.scarp.api.slices.Unsolved;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;

/** The strength that gives a known factor of safety (ODM 218.2.006-2010, 7.8). */
public final class BackAnalysis implements SectionMethod {
    private static final String ID = "odm.back-analysis";
    private static final double STABILISED_TARGET = 1.1;
    /** A fit that misses the target by more than this has met a jump between surfaces. */
    private static final double TOLERANCE = 0.002;

    private static final int CURVE_STEPS = 8;
    private static final int MOST_EVALUATIONS = 100;
    private static final Option ACTIVE = Option.of(Messages.ACTIVE);
    private static final Option BY_COHESION = Option.of(Messages.COHESION);
    private static final Option BY_FRICTION = Option.of(Messages.FRICTION);
    private static final Option BOTH = Option.of(Messages.BOTH);
    private static final Option SATURATED = Option.of(Messages.SATURATED);

    private static final Parameter<String> SOIL =
            Parameter.of("soil", Messages.SOIL, new Domain.Link(Domain.Link.Target.SOIL));
    private static final Parameter<Option> STATE = Parameter.choice(
                    "state", Messages.STATE, ACTIVE, Option.of(Messages.STABILISED))
            .withDefault(ACTIVE);
    private static final Parameter<Double> TARGET = Parameter.number(
                    "K", Messages.TARGET, Unit.ONE, Range.atLeast(0.5).atMost(3))
            .optional();
    private static final Parameter<Option> RULE =
            Parameter.choice("rule", Messages.RULE, BY_COHESION, Option.of(Messages.PROPORTIONAL), BY_FRICTION);
    private static final Parameter<Double> C_MIN = Parameter.number("cMin", Messages.C_MIN, Unit.KPA, Shear.COHESIONS);
    private static final Parameter<Double> PHI_MIN =
            Parameter.number("phiMin", Messages.PHI_MIN, Unit.DEGREE, Shear.ANGLES);
    private static final Parameter<Double> C_FACT =
            Parameter.number("cFact", Messages.C_FACT, Unit.KPA, Shear.COHESIONS);
    private static final Parameter<Double> PHI_FACT =
            Parameter.number("phiFact", Messages.PHI_FACT, Unit.DEGREE, Shear.ANGLES);
    private static final Parameter<Option> TEST = Shear.TEST.optional();
    private static final Parameter<Option> VALUES = Parameter.choice(
                    "values", Messages.VALUES, BOTH, Option.of(Messages.NATURAL), SATURATED)
            .withDefault(BOTH);
    private static final Parameter<String> METHOD = Parameter.of(
                    "method", Messages.METHOD, new Domain.Link(Domain.Link.Target.SLICE_METHOD))
            .withDefault("lem.morgenstern-price");
    private static final Parameter<Boolean> CHAINED = Parameter.flag("chained", Messages.CHAINED, false);

    @Override
    public Text summary() {
        return Messages.SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.AS_PRINTED, Odm.clause("7.8"), Messages.REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SOIL, STATE, TARGET, RULE, C_MIN, PHI_MIN, C_FACT, PHI_FACT, TEST, VALUES, METHOD, CHAINED);
    }

    @Override
    public void analyse(SectionContext context, Arguments arguments, Result.Builder result, Progress progress) {
        Shear least = new Shear(arguments.get(C_MIN), arguments.get(PHI_MIN));
        Shear most = new Shear(arguments.get(C_FACT), arguments.get(PHI_FACT));
        if (least.c() > most.c() || least.phi() > most.phi()) {
            throw Refusal.invalidInput(Messages.BOUNDS_CROSSED);
        }
        double target = arguments.find(TARGET).orElse(arguments.get(STATE).equals(ACTIVE) ? 1 : STABILISED_TARGET);
        List<Proposal.Setting> earlier = arguments.get(CHAINED) ? earlier(context, progress.part(0, 0.1)) : List.of();
        Function<Shear, List<Proposal.Setting>> settings =
                shear -> Stream.concat(earlier.stream(), settings(context, arguments, shear).stream())
                        .toList();
        Map<Shear, Double> known = new HashMap<>();
        ToDoubleFunction<Shear> factor = shear -> known.computeIfAbsent(shear, fresh -> {
            double done = 1 - 0.9 * Math.pow(0.95, known.size());
            return factor(context, arguments.get(METHOD), settings.apply(shear), progress.part(done, done));
        });

        Shear weak =
                arguments.get(RULE).equals(BY_COHESION) || arguments.get(RULE).equals(BY_FRICTION)
                        ? least
                        : weakestInProportion(least, most, Shear.transition(arguments.get(TEST)));
        Shear strong = arguments.get(RULE).equals(BY_COHESION)
                ? new Shear(most.c(), least.phi())
                : arguments.get(RULE).equals(BY_FRICTION) ? new Shear(least.c(), most.phi()) : most;
        Amount atWeak = Amount.factor(factor.applyAsDouble(weak));
        Amount atStrong = Amount.factor(factor.applyAsDouble(strong));
        if (atWeak.equals(atStrong) && !weak.equals(strong)) {
            throw Refusal.noSolution(Messages.NO_EFFECT, atWeak);
        }
        Shear found = fit(factor, weak, strong, target)
                .orElseThrow(() -> Refusal.noSolution(
                        Messages.OUT_OF_BOUNDS, Amount.factor(target), atWeak, weak, atStrong, strong))
                .rounded();
        Amount reached = Amount.factor(factor.applyAsDouble(found));
        if (Math.abs(reached.value() - target) > TOLERANCE * target) {
            throw Refusal.noSolution(Messages.JUMPS, found, reached);
        }
        List<Value> values = List.of(
                new Value("c", "c", Messages.C_BACK, found.cohesion()),
                new Value("phi", "φ", Messages.PHI_BACK, found.angle()));
        // The value that was fitted is the headline.
        Stream.of(0, 1)
                .map(i -> values.get(arguments.get(RULE).equals(BY_FRICTION) ? 1 - i : i))
                .forEach(value -> result.value(value.key(), value.symbol(), value.label(), value.datum()));
        result.value("Kreached", "K", Messages.REACHED, reached)
                .value("Ktarget", "", Messages.TARGET_USED, Amount.factor(target))
                .step(Messages.TARGET_USED, "K", Text.EMPTY, Amount.factor(target), Odm.clause("7.8.1"))
                .step(Messages.AT_WEAK.with(weak), "K", Text.EMPTY, atWeak, Odm.formula("7.8.5", "(49), (50)"))
                .step(Messages.AT_STRONG.with(strong), "K", Text.EMPTY, atStrong, Odm.formula("7.8.5", "(49), (50)"))
                .step(Messages.C_BACK, "c", Text.EMPTY, found.cohesion(), Odm.clause("7.8.6"))
                .step(Messages.PHI_BACK, "φ", Text.EMPTY, found.angle(), Odm.clause("7.8.6"))
                .chart(curve(factor, least, most, target, found))
                .proposal(new Proposal(Messages.ADOPT.with(found), List.copyOf(settings.apply(found))));
    }

    /** c = cn (1 − s (1 − kc)) and φ = φn (1 − s (1 − kφ)), up to the s at which either meets its bound. */
    private static Shear weakestInProportion(Shear least, Shear most, Shear ratios) {
        Shear sliding = new Shear(most.c() * ratios.c(), most.phi() * ratios.phi());
        double share = DoubleStream.of(
                        (most.c() - least.c()) / (most.c() - sliding.c()),
                        (most.phi() - least.phi()) / (most.phi() - sliding.phi()))
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        Shear weakest = most.towards(sliding, share);
        return new Shear(Math.max(least.c(), weakest.c()), Math.max(least.phi(), weakest.phi()));
    }

    private static Optional<Shear> fit(ToDoubleFunction<Shear> factor, Shear weak, Shear strong, double target) {
        if (factor.applyAsDouble(weak) > target || factor.applyAsDouble(strong) < target) {
            return Optional.empty();
        }
        return Optional.of(weak.towards(
                strong,
                new BrentSolver(1e-12, 1e-6, 1e-5)
                        .solve(
                                MOST_EVALUATIONS,
                                share -> factor.applyAsDouble(weak.towards(strong, share)) - target,
                                0,
                                1)));
    }

    /** The curve inside the bounds, from where it enters them to where it leaves. */
    private static Chart curve(ToDoubleFunction<Shear> factor, Shear least, Shear most, double target, Shear found) {
        Shear cohesive = new Shear(most.c(), least.phi());
        Shear frictional = new Shear(least.c(), most.phi());
        List<Shear> points = new ArrayList<>(List.of(found));
        try {
            Shear first = fit(factor, least, cohesive, target)
                    .or(() -> fit(factor, cohesive, most, target))
                    .orElse(found);
            Shear last = fit(factor, least, frictional, target)
                    .or(() -> fit(factor, frictional, most, target))
                    .orElse(found);
            points.addAll(List.of(first, last));
            for (int step = 1; step < CURVE_STEPS && last.phi() > first.phi(); step++) {
                double phi = first.towards(last, (double) step / CURVE_STEPS).phi();
                fit(factor, new Shear(last.c(), phi), new Shear(first.c(), phi), target)
                        .ifPresent(points::add);
            }
        } catch (Refusal e) {
            // The curve ends where the method has no answer.
        }
        Function<Shear, Point> place = shear -> new Point(shear.phi(), shear.c());
        return new Chart(
                "strength-curve",
                Messages.CURVE,
                new Chart.Axis(Text.of("φ"), Unit.DEGREE),
                new Chart.Axis(Text.of("c"), Unit.KPA),
                List.of(
                        new Chart.Series(
                                "target",
                                Text.format("K = {0}", Amount.factor(target)),
                                points.stream()
                                        .sorted(Comparator.comparingDouble(Shear::phi))
                                        .map(place)
                                        .toList()),
                        new Chart.Series(
                                "bounds",
                                Messages.BOUNDS,
                                Stream.of(least, cohesive, most, frictional, least)
                                        .map(place)
                                        .toList())),
                List.of(new Chart.Marker(found, place.apply(found))));
    }

    /** A base that has no strength has the factor 0. */
    private static double factor(
            SectionContext context, String method, List<Proposal.Setting> settings, Progress progress) {
        try {
            return context.factor(method, settings, progress);
        } catch (Refusal e) {
            if (e.finding().key().equals(Unsolved.LIFTS_OFF.key())) {
                return 0;
            }
            throw e;
        }
    }

    /** A weak contact has no saturated values to take away. */
    private static List<Proposal.Setting> settings(SectionContext context, Arguments arguments, Shear shear) {
        String soil = arguments.get(SOIL);
        if (arguments.get(VALUES).equals(SATURATED)) {
            return shear.settings(soil, "cSat", "phiSat");
        }
        boolean alike = arguments.get(VALUES).equals(BOTH)
                && context.section().regions().stream()
                        .anyMatch(region -> region.soil().id().equals(soil));
        return Stream.concat(
                        shear.settings(soil, "c", "phi").stream(),
                        Stream.of("cSat", "phiSat")
                                .filter(name -> alike)
                                .map(name -> new Proposal.Setting(soil, name, "")))
                .toList();
    }

    private static List<Proposal.Setting> earlier(SectionContext context, Progress progress) {
        Result above = context.peers(ID).stream()
                .filter(peer -> peer.earlier() && peer.sameScenario())
                .reduce((first, next) -> next)
                .orElseThrow(() -> Refusal.invalidInput(Messages.NO_EARLIER))
                .result()
                .apply(progress);
        if (above.status() != Status.OK) {
            throw Refusal.noSolution(
                    Messages.EARLIER_FAILED, above.findings().get(0).message());
        }
        return above.proposals().get(0).changes().stream()
                .map(Proposal.Setting.class::cast)
                .toList();
    }
}
