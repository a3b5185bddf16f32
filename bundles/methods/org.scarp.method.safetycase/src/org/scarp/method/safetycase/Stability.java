package org.scarp.method.safetycase;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.method.Progress;
import org.scarp.api.method.SectionContext;
import org.scarp.api.result.Plot;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Table;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Datum;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.cofferdam.Criterion;
import org.scarp.mechanics.cofferdam.Shaking;
import org.scarp.mechanics.cofferdam.Sources;

/** The stability of both faces under all combinations. */
record Stability(Profile profile, List<Trial> trials) {
    private static final Comparator<Trial> BY_MARGIN = Comparator.comparingDouble(Trial::margin);
    private static final String KEY = "stability";

    /** The cases share the processors. None depends on another, so the answer is the same on any number of them. */
    static Stability run(
            List<LoadCase> cases, SectionContext steady, Profile profile, Arguments arguments, Progress progress) {
        List<Trial> trials = cases.stream()
                .map(loadCase -> new Trial(loadCase, steady, profile, arguments))
                .toList();
        // The drawdown takes longest, so it starts first.
        SideBySide.run(
                trials.stream()
                        .sorted(Comparator.comparing(
                                trial -> trial.loadCase.days().isEmpty()))
                        .<Consumer<Progress>>map(trial -> trial::run)
                        .toList(),
                progress);
        return new Stability(profile, trials);
    }

    /**
     * For each face, a row for each combination, and one for its worst surface slide if it has any.
     *
     * @param remedy what to say of a case that fails
     */
    List<Check> checks(Function<LoadCase, Text> remedy) {
        BiFunction<Check, Trial, Check> advised = (check, trial) ->
                check.outcome() == Messages.NOT_MET ? check.saying(remedy.apply(trial.loadCase)) : check;
        List<Check> checks = new ArrayList<>();
        for (Face face : Face.values()) {
            List<Trial> governing = governing(face);
            for (Trial trial : governing) {
                double share = (1.0 + governing.indexOf(trial)) / (governing.size() + 1);
                checks.add(advised.apply(check(trial, share), trial));
            }
            worstSkin(face).ifPresent(trial -> checks.add(advised.apply(skinCheck(trial), trial)));
        }
        return checks;
    }

    private Stream<Trial> of(Face face) {
        return trials.stream().filter(trial -> trial.loadCase.face() == face);
    }

    /** The worst case of each combination. One without a factor comes before any that stands. */
    private List<Trial> governing(Face face) {
        Comparator<Trial> worstFirst = Comparator.comparing(
                        (Trial trial) -> trial.margin() >= 1 && trial.gaps.isEmpty())
                .thenComparing(BY_MARGIN);
        Map<Phrase, Trial> worst = new LinkedHashMap<>();
        of(face).forEach(trial -> worst.merge(trial.loadCase.combination(), trial, BinaryOperator.minBy(worstFirst)));
        return List.copyOf(worst.values());
    }

    private Optional<Trial> worstSkin(Face face) {
        return of(face).filter(trial -> !trial.shallow.isEmpty()).min(Comparator.comparingDouble(Trial::skinMargin));
    }

    private Check check(Trial trial, double share) {
        LoadCase loadCase = trial.loadCase;
        Option name = new Option(
                loadCase.face().key + "-" + loadCase.combination().key(),
                Messages.STABILITY.with(loadCase.face().label, loadCase.combination()));
        Optional<Slide> least = trial.leastDeep();
        if (least.isEmpty() || !trial.gaps.isEmpty() && trial.margin() >= 1) {
            return Check.lacking(
                    name, KEY, Messages.STABLE, Sources.CRITERION, edge(loadCase), Text.join(" ", trial.gaps));
        }
        Text how = loadCase.shaking()
                .map(shaking -> Messages.WITH_INERTIA.with(least.get().method(), shaking.direction()))
                .orElse(Text.format("{0}.", least.get().method()));
        return judged(name, loadCase, loadCase.criterion(), least.get(), share, how);
    }

    private Check skinCheck(Trial trial) {
        LoadCase loadCase = trial.loadCase;
        Slide slide = trial.leastShallow().orElseThrow();
        return judged(
                new Option(loadCase.face().key + "-surface", Messages.SURFACE_SLIDE.with(loadCase.face().label)),
                loadCase,
                trial.skinCriterion(),
                slide,
                0.5,
                Text.format("{0}, {1}.", slide.method(), loadCase.combination()));
    }

    private Check judged(Option name, LoadCase loadCase, Criterion criterion, Slide slide, double share, Text how) {
        Verdict verdict = criterion.verdict(slide.factor());
        return Check.judged(
                name,
                criterion.required(),
                slide.factor(),
                verdict,
                slide.at(share).orElse(edge(loadCase)),
                how);
    }

    private Point edge(LoadCase loadCase) {
        return profile.turned(loadCase.face() == Face.WET ? profile.wetEdge : profile.dryEdge);
    }

    /** The cases of a face in which some slide has less than its required factor. */
    List<Trial> failing(Face face) {
        return of(face).filter(trial -> trial.leastDeep().isPresent() && trial.margin() < 1 || trial.skinMargin() < 1)
                .toList();
    }

    /** Adds the least factor against its requirement, at any depth. */
    void addValues(Result.Builder result) {
        record Pair(double factor, double required) {}
        trials.stream()
                .flatMap(trial -> Stream.concat(
                        trial.deep.stream()
                                .map(slide -> new Pair(
                                        slide.factor(),
                                        trial.loadCase.criterion().required())),
                        trial.shallow.stream()
                                .map(slide -> new Pair(
                                        slide.factor(), trial.skinCriterion().required()))))
                .min(Comparator.comparingDouble(pair -> pair.factor / pair.required))
                .ifPresent(worst -> result.value("fos", "K", Messages.LEAST_FACTOR, Amount.factor(worst.factor))
                        .value("Krequired", "[K]", Messages.ITS_REQUIRED, Amount.factor(worst.required)));
    }

    /** Adds the table of cases, the slip surfaces, each face's worst mechanism, and each kind of warning once. */
    void describe(Result.Builder result) {
        result.table(table());
        List<Sketch.Shape> lines = new ArrayList<>();
        for (Face face : Face.values()) {
            governing(face).forEach(trial -> draw(trial.leastDeep(), trial.margin(), lines));
            worstSkin(face).ifPresent(trial -> draw(trial.leastShallow(), trial.skinMargin(), lines));
        }
        result.sketch(new Sketch("surfaces", Messages.SURFACES, true, lines));
        trials.stream()
                .flatMap(trial -> trial.plots.stream())
                .filter(plot -> plot.key().equals("head"))
                .forEach(plot -> result.plot(new Plot(
                        "drawdown",
                        Messages.AFTER_DRAWDOWN,
                        plot.style(),
                        List.of(plot.frames().get(plot.frames().size() - 1)))));
        for (Face face : Face.values()) {
            Trial worst = of(face).min(BY_MARGIN).orElseThrow();
            worst.plots.stream()
                    .filter(plot -> Set.of("mechanism", "deepMechanism").contains(plot.key()))
                    .reduce((first, deeper) -> deeper)
                    .ifPresent(plot -> result.plot(new Plot(
                            face.key + "Mechanism",
                            Messages.MECHANISM.with(worst.loadCase),
                            plot.style(),
                            plot.frames())));
        }
        Set<String> told = new HashSet<>();
        trials.stream()
                .sorted(BY_MARGIN)
                .flatMap(trial -> trial.warnings.stream())
                .filter(finding -> told.add(finding.key()))
                .forEach(result::finding);
    }

    private static void draw(Optional<Slide> slide, double margin, List<Sketch.Shape> lines) {
        slide.filter(own -> !own.line().isEmpty())
                .ifPresent(own -> lines.add(new Sketch.Line(
                        margin < 1 ? Sketch.Role.SLIP_SURFACE : Sketch.Role.OTHER_SURFACE, own.line())));
    }

    private Table table() {
        IntFunction<LoadCase> cases = row -> trials.get(row).loadCase;
        IntFunction<Optional<Shaking>> shaking = row -> cases.apply(row).shaking();
        return Table.builder("cases", Messages.CASES, trials.size())
                .cells(
                        column("face", "", Messages.FACE),
                        row -> new Option(
                                cases.apply(row).face().key, cases.apply(row).face().label))
                .cells(
                        column("combination", "", Messages.COMBINATION),
                        row -> Option.of(cases.apply(row).combination()))
                .cells(
                        column("direction", "", Messages.INERTIA),
                        row -> shaking.apply(row).<Datum>map(Shaking::direction).orElseGet(Blank::new))
                .cells(
                        column("kh", "kh", Messages.KH),
                        row -> number(shaking.apply(row).map(Shaking::kh), 4))
                .cells(
                        column("kv", "kv", Messages.KV),
                        row -> number(shaking.apply(row).map(Shaking::kv), 4))
                .cells(column("reduction", "K1", Messages.OF_REDUCTION), row -> by(Messages.BY_REDUCTION, row, 2))
                .cells(column("spencer", "K2", Messages.OF_SLICES), row -> by(Messages.BY_SLICES, row, 3))
                .cells(
                        column("surface", "K3", Messages.OF_SKIN),
                        row -> number(trials.get(row).leastShallow().map(Slide::factor), 3))
                .numbers(
                        "Krequired",
                        "[K]",
                        Messages.REQUIRED_FACTOR,
                        Unit.ONE,
                        3,
                        row -> cases.apply(row).criterion().required())
                .build();
    }

    private Datum by(Phrase method, int row, int decimals) {
        return number(
                trials.get(row).deep.stream()
                        .filter(slide -> slide.method() == method)
                        .map(Slide::factor)
                        .findFirst(),
                decimals);
    }

    private static Datum number(Optional<Double> value, int decimals) {
        return value.<Datum>map(own -> new Amount(own, Unit.ONE, decimals)).orElseGet(Blank::new);
    }

    private static Table.Column column(String key, String symbol, Text label) {
        return new Table.Column(key, symbol, label, Unit.ONE);
    }
}
