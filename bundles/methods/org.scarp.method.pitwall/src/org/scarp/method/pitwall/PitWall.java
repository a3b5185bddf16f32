package org.scarp.method.pitwall;

import static org.scarp.mechanics.vnimi.Symbols.ALPHA;
import static org.scarp.mechanics.vnimi.Symbols.COHESION;
import static org.scarp.mechanics.vnimi.Symbols.CONTACT_COHESION;
import static org.scarp.mechanics.vnimi.Symbols.GAMMA;
import static org.scarp.mechanics.vnimi.Symbols.GRADIENT;
import static org.scarp.mechanics.vnimi.Symbols.HEIGHT;
import static org.scarp.mechanics.vnimi.Symbols.PHI;
import static org.scarp.mechanics.vnimi.Symbols.REQUIRED;
import static org.scarp.mechanics.vnimi.Symbols.WETNESS;
import static org.scarp.mechanics.vnimi.Working.degrees;
import static org.scarp.mechanics.vnimi.Working.metres;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Phrase;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.Fisenko;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.schemes.Candidate;
import org.scarp.mechanics.vnimi.schemes.Contest;
import org.scarp.mechanics.vnimi.schemes.Homogeneous;
import org.scarp.mechanics.vnimi.schemes.LimitState;
import org.scarp.mechanics.vnimi.schemes.Scheme;
import org.scarp.mechanics.vnimi.schemes.Unknowns;
import org.scarp.mechanics.vnimi.schemes.Wall;
import org.scarp.mechanics.vnimi.tables.MassCohesion;
import org.scarp.mechanics.vnimi.tables.WallFactor;

/** From the description of a wall to its factor and limits, by every scheme that applies. */
public final class PitWall extends Rule {
    private static final Parameter<Double> ANY_HEIGHT = Symbols.orFound(HEIGHT);
    private static final Parameter<Double> ANY_ALPHA = Symbols.orFound(ALPHA);
    private static final Parameter<Double> MASS =
            Parameter.of("C", Messages.KNOWN_COHESION, COHESION.domain()).optional();
    private static final Parameter<Double> SAMPLE = MassCohesion.SAMPLE.optional();
    private static final Parameter<Double> UNIAXIAL = MassCohesion.UNIAXIAL.optional();
    private static final Parameter<Double> OWN_FACTOR =
            Parameter.of("n", Terms.OWN_FACTOR, REQUIRED.domain()).optional();
    private static final Parameter<Double> BENCH_HEIGHT =
            Symbols.length("hBench", Messages.BENCH_HEIGHT).optional();
    private static final Parameter<Double> BENCH_ANGLE =
            Parameter.of("alphaBench", Messages.BENCH_ANGLE, ALPHA.domain()).optional();
    private static final Parameter<Double> READING = Parameter.number(
                    "A", Messages.READING, Unit.ONE, Range.above(0).atMost(1e4))
            .optional();

    public PitWall() {
        super(
                Messages.WALL_SUMMARY,
                Origin.RECONSTRUCTED,
                Vnimi.clause("3.1"),
                Messages.WALL_REMARK,
                Stream.<List<Parameter<?>>>of(
                                List.of(
                                        ANY_HEIGHT,
                                        ANY_ALPHA,
                                        WallFactor.STAGE,
                                        WallFactor.ROLE,
                                        OWN_FACTOR,
                                        GAMMA,
                                        PHI,
                                        MASS,
                                        SAMPLE,
                                        UNIAXIAL),
                                MassCohesion.PARAMETERS,
                                Bedding.PARAMETERS,
                                List.of(WETNESS, GRADIENT),
                                Corrections.PARAMETERS,
                                List.of(BENCH_HEIGHT, BENCH_ANGLE, READING, LimitState.CROSS_CHECK))
                        .flatMap(List::stream)
                        .toArray(Parameter<?>[]::new));
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        Symbols.requireOne(arguments, MASS, SAMPLE, UNIAXIAL);
        Working aside = working.aside();
        double required = arguments.find(OWN_FACTOR).orElseGet(() -> WallFactor.lookUp(arguments, aside));
        Optional<MassCohesion> weakening = arguments
                .find(SAMPLE)
                .or(() -> arguments
                        .find(UNIAXIAL)
                        .map(strength -> MassCohesion.fromUniaxial(strength, arguments.get(PHI), aside)))
                .map(sample -> MassCohesion.of(
                        arguments, sample, arguments.find(CONTACT_COHESION).orElse(0.0)));
        DoubleFunction<ShearStrength> rock = height -> new ShearStrength(
                weakening.map(own -> own.at(height)).orElseGet(() -> arguments.get(MASS)), arguments.get(PHI));
        Optional<Bedding> beds = Bedding.of(arguments);
        Corrections corrections = Corrections.of(arguments, beds);
        List<Candidate> candidates = candidates(arguments, rock, beds, corrections);
        double steepest =
                candidates.stream().mapToDouble(Candidate::steepest).min().orElseThrow();
        if (arguments.find(ANY_ALPHA).filter(alpha -> alpha > steepest).isPresent()) {
            throw Refusal.noSolution(Messages.PAST_VERTICAL, degrees(steepest));
        }
        Contest contest = Contest.of(
                candidates,
                arguments.find(ANY_HEIGHT),
                arguments.find(ANY_ALPHA),
                required,
                arguments,
                working.progress());
        contest.answer(working);
        working.adopt(aside);
        if (Double.isFinite(contest.height())) {
            weakening.ifPresent(own -> own.explain(contest.height(), working));
            arguments
                    .find(READING)
                    .ifPresent(reading -> checkChart(
                            reading,
                            rock.apply(contest.height()).c() / required,
                            arguments.get(GAMMA),
                            contest.height(),
                            working));
        }
        Selection selection = Selection.of(contest.alpha(), beds.map(own -> own.forSelection(required)));
        contest.explain(
                        working,
                        name -> selection.schemes().contains(name)
                                || name == Messages.STEEP_CONCORDANT_BEDDING
                                        && selection.schemes().contains(Messages.BEDDING_PARALLEL_SLOPE),
                        "wall",
                        arguments.get(LimitState.CROSS_CHECK))
                .ifPresent(state -> remark(state, contest.alpha(), working));
        if (selection.uncovered()) {
            working.warn(Messages.UNCOVERED);
        }
        if (selection.schemes().contains(Messages.DIAGONAL_BEDDING_3D)) {
            working.note(Messages.APPARENT_DIP, degrees(beds.orElseThrow().inSection()));
        }
        if (arguments.find(BENCH_HEIGHT).isPresent()
                || arguments.find(BENCH_ANGLE).isPresent()) {
            checkBench(arguments, rock, beds, working);
        }
    }

    private static List<Candidate> candidates(
            Arguments arguments, DoubleFunction<ShearStrength> rock, Optional<Bedding> beds, Corrections corrections) {
        List<Candidate> candidates = new ArrayList<>();
        BiConsumer<Map.Entry<Phrase, Scheme>, Double> add = (scheme, steeper) -> candidates.add(new Candidate(
                scheme.getKey(),
                scheme.getValue(),
                (height, alpha) -> Wall.of(
                        arguments,
                        Wall.plane(height, Math.max(1, Math.min(90, alpha + steeper))),
                        arguments.get(GAMMA),
                        rock.apply(height)),
                90 - Math.max(0, steeper)));
        add.accept(
                Map.entry(
                        corrections.toppling() > 0 ? Messages.TOPPLING_CORRECTION : Messages.HOMOGENEOUS_SLOPE,
                        Homogeneous.BY_POLYGON),
                corrections.acrossBeds());
        beds.ifPresent(own -> own.schemes(arguments.get(WETNESS) > 0 || arguments.get(GRADIENT) > 0)
                .entrySet()
                .forEach(scheme -> add.accept(scheme, corrections.alongBeds())));
        return candidates;
    }

    private static void remark(LimitState state, double alpha, Working working) {
        Wall wall = state.wall();
        if (Math.abs(wall.alpha() - alpha) > 1e-6) {
            working.note(Messages.EQUIVALENT_ANGLE, degrees(alpha), degrees(wall.alpha()));
        }
        if (state.scheme() instanceof Homogeneous) {
            double found = state.trial()
                    .prism()
                    .map(prism -> prism.entry().x() - wall.crest().x())
                    .orElse(0.0);
            double closed =
                    Fisenko.prismWidth(wall.height(), wall.alpha(), wall.rock().reduced(state.factor()), wall.gamma());
            working.value("aSetBack", "", Terms.SET_BACK, metres(Math.max(0, Math.max(found, closed))));
        }
    }

    private static void checkChart(double reading, double cohesion, double gamma, double height, Working working) {
        Amount allowed = metres(reading * cohesion / gamma);
        working.citing(Vnimi.appendix("1"))
                .derive(
                        "Hchart",
                        Messages.CHART_HEIGHT,
                        allowed,
                        "H = A Cn / γ",
                        "{0} · {1} / {2}",
                        reading,
                        cohesion,
                        gamma)
                .result()
                .verdict(Verdict.atMost("chart", Messages.WITHIN_CHART, metres(height), allowed, Vnimi.appendix("1")));
    }

    /** The lowest bench, which is the wettest. The readings of the charts are for the wall, and do not apply to it. */
    private static void checkBench(
            Arguments arguments, DoubleFunction<ShearStrength> rock, Optional<Bedding> beds, Working working) {
        double height = arguments.get(BENCH_HEIGHT);
        double wetness =
                Math.min(1, arguments.get(WETNESS) * arguments.find(ANY_HEIGHT).orElse(Unknowns.HIGHEST) / height);
        double factor = candidates(arguments.with(WETNESS, wetness), rock, beds, new Corrections(0, 0)).stream()
                .mapToDouble(candidate -> candidate.factor(height, arguments.get(BENCH_ANGLE)))
                .reduce(Unknowns.GREATEST_FACTOR, Math::min);
        working.value("nBench", "", Messages.BENCH_FACTOR, Amount.factor(factor))
                .result()
                .verdict(Verdict.atLeast(
                        "bench",
                        Messages.BENCH_MEETS,
                        Amount.factor(factor),
                        Amount.factor(WallFactor.BENCH),
                        Vnimi.clause("6.2.5")));
        if (beds.filter(own -> Selection.topples(own.inSection())).isPresent()) {
            working.warn(Messages.BENCH_TOPPLES);
        }
    }
}
