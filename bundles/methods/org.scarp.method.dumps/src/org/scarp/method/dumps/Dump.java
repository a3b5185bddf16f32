package org.scarp.method.dumps;

import static org.scarp.mechanics.vnimi.Symbols.ALPHA;
import static org.scarp.mechanics.vnimi.Symbols.COHESION;
import static org.scarp.mechanics.vnimi.Symbols.CONTACT_PHI;
import static org.scarp.mechanics.vnimi.Symbols.GAMMA;
import static org.scarp.mechanics.vnimi.Symbols.GRADIENT;
import static org.scarp.mechanics.vnimi.Symbols.HEIGHT;
import static org.scarp.mechanics.vnimi.Symbols.PHI;
import static org.scarp.mechanics.vnimi.Symbols.REQUIRED;
import static org.scarp.mechanics.vnimi.Symbols.WETNESS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Verdict;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.schemes.Candidate;
import org.scarp.mechanics.vnimi.schemes.Contest;
import org.scarp.mechanics.vnimi.schemes.DeepSlide;
import org.scarp.mechanics.vnimi.schemes.Gentle;
import org.scarp.mechanics.vnimi.schemes.Homogeneous;
import org.scarp.mechanics.vnimi.schemes.Kinks;
import org.scarp.mechanics.vnimi.schemes.LimitState;
import org.scarp.mechanics.vnimi.schemes.Undercut;
import org.scarp.mechanics.vnimi.schemes.Wall;

/** From the description of a dump and its base to its factor and limits, by every scheme that applies. */
public final class Dump extends Rule {
    private static final Parameter<Double> ANY_HEIGHT = Symbols.orFound(HEIGHT);
    private static final Parameter<Double> ANY_ALPHA = Symbols.orFound(ALPHA);
    private static final Parameter<Double> OWN_FACTOR =
            Parameter.of("n", Terms.OWN_FACTOR, REQUIRED.domain()).optional();
    private static final Parameter<Double> TILT = WeakContactDump.TILT.withDefault(0.0);

    public Dump() {
        super(
                Messages.DUMP_SUMMARY,
                Origin.RECONSTRUCTED,
                Vnimi.clause("9.1"),
                Messages.DUMP_REMARK,
                joined(
                        List.of(
                                ANY_HEIGHT,
                                ANY_ALPHA,
                                DumpFactor.MATERIAL.optional(),
                                DumpFactor.PLACE,
                                DumpFactor.TESTED,
                                OWN_FACTOR,
                                GAMMA,
                                COHESION,
                                PHI,
                                Mixture.CLAY,
                                Mixture.CLAY_COHESION,
                                Mixture.CLAY_PHI,
                                DumpFactor.BASE,
                                TILT,
                                WeakLayerDump.HOLD.optional(),
                                WeakLayerDump.FRICTION.optional(),
                                WeakLayerDump.THICKNESS.optional(),
                                WeakLayerDump.WEIGHT.optional(),
                                WeakLayerDump.PORE,
                                WETNESS,
                                GRADIENT,
                                LimitState.CROSS_CHECK,
                                BearingCapacity.PRESSURE.optional(),
                                BearingCapacity.SUPPORT,
                                BearingCapacity.WIDTH.optional(),
                                LoadedDump.PLACE),
                        BearingCapacity.DETAILS.toArray(Parameter<?>[]::new)));
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        Working aside = working.aside();
        boolean loaded = arguments.find(BearingCapacity.PRESSURE).isPresent();
        double required = arguments.find(OWN_FACTOR).orElseGet(() -> DumpFactor.lookUp(arguments, loaded, aside));
        ShearStrength waste = Mixture.withClay(arguments, Symbols.rock(arguments), aside);
        BiFunction<Double, Double, Wall> walls =
                (height, alpha) -> Wall.of(arguments, Wall.plane(height, alpha), arguments.get(GAMMA), waste);
        if (arguments
                .find(ANY_ALPHA)
                .filter(alpha -> alpha <= arguments.get(TILT))
                .isPresent()) {
            throw Refusal.invalidInput(Messages.BASE_STEEPER);
        }
        Contest contest = Contest.of(
                candidates(arguments, walls, waste, required, working),
                arguments.find(ANY_HEIGHT),
                arguments.find(ANY_ALPHA),
                required,
                arguments,
                working.progress());
        contest.answer(working);
        working.adopt(aside);
        if (loaded && Double.isFinite(contest.height())) {
            Wall dump = walls.apply(contest.height(), contest.alpha());
            LoadedDump.leastSetback(arguments, dump, required, working)
                    .ifPresentOrElse(
                            least -> LoadedDump.sketch(arguments, dump, least, required)
                                    .ifPresent(working.result()::sketch),
                            () -> working.result()
                                    .verdict(new Verdict(
                                            "setback",
                                            Messages.FAR_ENOUGH,
                                            false,
                                            Messages.NO_SETBACK,
                                            Vnimi.clause("9.4.1"))));
            if (!Symbols.is(arguments, DumpFactor.BASE, Messages.STRONG)) {
                working.warn(Messages.LOAD_ON_BASE);
            }
        }
        contest.explain(
                        working,
                        name -> name != Messages.SLIDING_ON_BASE,
                        "dump",
                        arguments.get(LimitState.CROSS_CHECK))
                .filter(state -> state.scheme() instanceof Gentle)
                .ifPresent(state -> working.note(Messages.THIN_ONLY));
    }

    private static List<Candidate> candidates(
            Arguments arguments,
            BiFunction<Double, Double, Wall> walls,
            ShearStrength waste,
            double required,
            Working working) {
        double tilt = arguments.get(TILT);
        List<Candidate> candidates =
                new ArrayList<>(List.of(new Candidate(Messages.HOMOGENEOUS_SLOPE, Homogeneous.BY_POLYGON, walls, 90)));
        if (Symbols.is(arguments, DumpFactor.BASE, Messages.STRONG)) {
            if (arguments.find(CONTACT_PHI).isPresent()) {
                throw Refusal.invalidInput(Messages.STRONG_BASE);
            }
            return candidates;
        }
        ShearStrength base = Symbols.contact(arguments);
        if (Symbols.is(arguments, DumpFactor.BASE, Messages.BEDDED)) {
            Kinks.require(waste, base);
            candidates.add(new Candidate(
                    Messages.DUMP_ON_WEAK_CONTACT,
                    new Gentle(tilt, base, 0),
                    walls,
                    90,
                    alpha -> HeightTables.onContact(
                            alpha, tilt, arguments.get(GAMMA), waste.reduced(required), base.reduced(required))));
            if (tilt >= 1) {
                candidates.add(new Candidate(Messages.SLIDING_ON_BASE, new Undercut(tilt, base), walls, 90));
            }
        } else if (tilt != 0) {
            throw Refusal.invalidInput(Messages.LEVEL_LAYER);
        } else {
            candidates.add(new Candidate(
                    Messages.DUMP_ON_WEAK_LAYER,
                    new DeepSlide(working.progress()),
                    walls.andThen(wall -> wall.on(WeakLayerDump.layer(arguments))),
                    90,
                    alpha -> HeightTables.onLayer(alpha, waste.reduced(required), base.reduced(required))));
        }
        return candidates;
    }
}
