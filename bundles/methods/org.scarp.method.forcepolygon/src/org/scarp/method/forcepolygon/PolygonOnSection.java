package org.scarp.method.forcepolygon;

import static org.scarp.mechanics.vnimi.Working.force;
import static org.scarp.mechanics.vnimi.Working.metres;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.method.SectionContext;
import org.scarp.api.method.SectionMethod;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.blocks.DrawnSurface;
import org.scarp.mechanics.vnimi.blocks.ForcePolygon;
import org.scarp.mechanics.vnimi.blocks.Frame;
import org.scarp.mechanics.vnimi.blocks.FreeSearch;
import org.scarp.mechanics.vnimi.blocks.GroundLine;
import org.scarp.mechanics.vnimi.blocks.Janbu;
import org.scarp.mechanics.vnimi.blocks.Massif;
import org.scarp.mechanics.vnimi.blocks.Prism;
import org.scarp.mechanics.vnimi.blocks.PrismSketch;
import org.scarp.mechanics.vnimi.blocks.SearchLimits;
import org.scarp.mechanics.vnimi.blocks.Solver;
import org.scarp.mechanics.vnimi.blocks.Trial;
import org.scarp.mechanics.vnimi.schemes.Unknowns;

/** Clauses 5.1.10 and 5.1.11 on a drawn section. */
public final class PolygonOnSection implements SectionMethod {
    private static final Parameter<Double> MIN_HEIGHT =
            Symbols.distance("minHeight", Messages.MIN_HEIGHT).withDefault(0.0);
    private static final Parameter<Double> EXIT_FROM = Parameter.number(
                    "exitFrom", Messages.EXIT_FROM, Unit.METRE, Range.ANY)
            .optional();
    private static final Parameter<Double> EXIT_TO =
            Parameter.number("exitTo", Messages.EXIT_TO, Unit.METRE, Range.ANY).optional();
    /** About how many trial factors an answer takes. */
    private static final double TRIALS = 14;

    /** Janbu's factor is reported if it is lower by more than this share. */
    private static final double NOTICED = 0.07;

    @Override
    public Text summary() {
        return Messages.SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.RECONSTRUCTED, Vnimi.clause("5.1.10"), Messages.REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MIN_HEIGHT, EXIT_FROM, EXIT_TO);
    }

    @Override
    public void analyse(SectionContext context, Arguments arguments, Result.Builder result, Progress progress) {
        SectionSnapshot section = context.section();
        if (!section.waterBefore().isEmpty()) {
            throw Refusal.invalidInput(Messages.NO_DRAWDOWN);
        }
        Optional<List<Point>> given = context.givenSurface();
        Function<Solver, DoubleFunction<Trial>> solving = solver -> given.isPresent()
                ? onLine(solver, section, given.get())
                : bySearch(solver, section, arguments, solver instanceof Janbu ? progress.part(1, 1) : progress);
        DoubleFunction<Trial> trials = solving.apply(new ForcePolygon());
        double factor = Unknowns.factor(own -> trials.apply(own).reserve())
                .orElseThrow(() -> Refusal.noSolution(given.isPresent() ? Messages.NO_BLOCKS : Messages.NO_SLIDE));
        Trial trial = Unknowns.atLimit(trials, factor);
        Unknowns.requireClosure(trial);
        Prism prism = trial.prism().orElseThrow(() -> Refusal.noSolution(Messages.NO_BLOCKS));
        Working working = new Working(result, Vnimi.clause("5.1.11"), progress)
                .value("fos", "n", Terms.FACTOR, Amount.factor(factor))
                .value("weight", "ΣP", Terms.WEIGHT, force(prism.weight()))
                .value(
                        "exitX",
                        "",
                        Messages.EXIT,
                        metres(prism.massif().frame().out(prism.exit()).x()))
                .value(
                        "entryX",
                        "",
                        Messages.ENTRY,
                        metres(prism.massif().frame().out(prism.entry()).x()));
        section.requiredFactor().ifPresent(required -> result.verdict(Vnimi.stability(factor, required)));
        result.sketch(new Sketch("blocks", Messages.BLOCKS, true, PrismSketch.shapes(prism)));
        trial.explain(result);
        if (section.regions().size() > 1) {
            crossCheck(solving.apply(new Janbu()), factor, working);
        }

        if (given.isEmpty()) {
            working.note(Messages.OWN_SEARCH);
            GroundLine ground = prism.massif().ground();
            if (Math.min(prism.exit().distanceTo(ground.at(0)), prism.entry().distanceTo(ground.at(ground.length())))
                    < 0.002 * ground.length()) {
                working.warn(Messages.AT_EDGE);
            }
        }
        if (!section.supports().isEmpty() || !section.ties().isEmpty()) {
            working.warn(Messages.NO_STRUCTURES);
        }
        if (section.kh() != 0 || section.kv() != 0) {
            working.note(Messages.SEISMIC);
        }
    }

    private static void crossCheck(DoubleFunction<Trial> janbu, double factor, Working working) {
        if (janbu.apply(factor * (1 - NOTICED)).reserve() < 0) {
            Unknowns.factor(own -> own < factor / 10 ? 1 : janbu.apply(own).reserve())
                    .ifPresent(lower -> working.value("nJanbu", "", Messages.JANBU_FACTOR, Amount.factor(lower))
                            .warn(Messages.JANBU_LOWER, Amount.factor(lower), Amount.factor(factor)));
        }
    }

    private static DoubleFunction<Trial> onLine(Solver solver, SectionSnapshot section, List<Point> line) {
        Point exit = line.get(line.size() - 1);
        return new DrawnSurface(
                solver, new Massif(section, new Frame(line.get(0).x() > exit.x() ? 1 : -1, exit)), line)::worst;
    }

    private static DoubleFunction<Trial> bySearch(
            Solver solver, SectionSnapshot section, Arguments arguments, Progress progress) {
        double from = arguments.find(EXIT_FROM).orElse(Double.NEGATIVE_INFINITY);
        double to = arguments.find(EXIT_TO).orElse(Double.POSITIVE_INFINITY);
        if (from > to) {
            throw Refusal.invalidInput(Messages.EMPTY_RANGE);
        }
        List<FreeSearch> searches = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            Frame frame = new Frame(sign, corner(section, sign));
            Massif massif = new Massif(section, frame);
            List<Point> ground = massif.ground().points();
            boolean rises = IntStream.range(1, ground.size())
                    .anyMatch(i -> ground.get(i).y() > ground.get(i - 1).y() + 1e-6);
            if (rises || !section.loads().isEmpty()) {
                searches.add(new FreeSearch(
                        solver,
                        massif,
                        new SearchLimits(
                                Math.min(frame.in(from), frame.in(to)),
                                Math.max(frame.in(from), frame.in(to)),
                                arguments.get(MIN_HEIGHT))));
            }
        }
        AtomicInteger count = new AtomicInteger();
        return factor -> {
            double done = Math.min(1, count.incrementAndGet() / TRIALS);
            return searches.stream()
                    .map(search -> search.worst(factor, progress.part(done, done)))
                    .reduce(Trial.NONE, Trial::or);
        };
    }

    /** The lowest corner on the side of the exit, so that a moved or mirrored section is searched alike. */
    private static Point corner(SectionSnapshot section, int sign) {
        return section.regions().stream()
                .flatMap(region -> region.outline().stream())
                .min(Comparator.<Point>comparingDouble(point -> sign * point.x())
                        .thenComparingDouble(Point::y))
                .orElseThrow();
    }
}
