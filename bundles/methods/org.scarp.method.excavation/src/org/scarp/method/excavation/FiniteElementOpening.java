package org.scarp.method.excavation;

import static org.scarp.mechanics.tunnel.Calculation.metres;
import static org.scarp.mechanics.tunnel.Calculation.ratio;
import static org.scarp.mechanics.tunnel.Calculation.stress;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.OpeningContext;
import org.scarp.api.method.OpeningMethod;
import org.scarp.api.method.Progress;
import org.scarp.api.opening.Contour;
import org.scarp.api.opening.Excavation;
import org.scarp.api.opening.OpeningSnapshot;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Table;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.Surroundings;
import org.scarp.mechanics.tunnel.Terms;
import org.scarp.mechanics.tunnel.TunnelInputs;
import org.scarp.mechanics.tunnel.ground.GroundState;
import org.scarp.mechanics.tunnel.output.GroundReport;
import org.scarp.mechanics.tunnel.output.Loaded;
import org.scarp.mechanics.tunnel.output.ReactionCharts;
import org.scarp.mechanics.tunnel.output.ZoneSketch;
import org.scarp.mechanics.tunnel.support.SupportInputs;

/** Unloads the wall of an opening step by step, and shows the rock under a pressure or under its support. */
public final class FiniteElementOpening implements OpeningMethod {
    /** The equilibrium with a support is found on the curve, computed, and found again on the curve with that point. */
    private static final int ROUNDS = 3;

    private static final double ROUNDING = 1e-9;

    /** No shear bands of note form while φ − ψ is below this, or the plastic zone is within this relative radius. */
    private static final double STABLE_SHORTFALL = 20;

    private static final double THIN_ZONE = 1.2;

    private static final Parameter<Integer> STEPS = Parameter.of(
                    "steps", Messages.STEPS, new Domain.Whole(Range.atLeast(1).atMost(100)))
            .withDefault(10);

    @Override
    public Text summary() {
        return Messages.SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.SUBSTITUTE, Sources.formula(22), Messages.REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return TunnelInputs.join(
                SiteInputs.ALL,
                List.of(STEPS, TunnelInputs.P, TunnelInputs.GAMMA.optional()),
                SupportInputs.LINES,
                SupportInputs.LIMITS);
    }

    @Override
    public Map<String, String> inputsOf(OpeningSnapshot opening) {
        return SiteInputs.of(opening);
    }

    @Override
    public void analyse(OpeningContext context, Arguments arguments, Result.Builder result, Progress progress) {
        Excavation.Site site = SiteInputs.read(context.opening(), arguments, result);
        Contour contour = site.contour();
        Surroundings place = Surroundings.of(context.opening(), arguments).withRadius(Optional.of(contour.radius()));
        boolean supported = !place.linings().isEmpty()
                || SupportInputs.hasOwnLine(arguments)
                || arguments.find(SupportInputs.OTHERS).isPresent();
        double given = supported || place.opening().isPresent()
                ? arguments.find(TunnelInputs.P).orElse(0.0)
                : arguments.get(TunnelInputs.P);
        Excavation undisturbed = context.excavate(site, progress.part(0, 0.1));
        if (given > undisturbed.pressure() * (1 + ROUNDING)) {
            throw Refusal.invalidInput(Messages.ABOVE_INITIAL, given, undisturbed.pressure());
        }
        double pressure = Math.min(given, undisturbed.pressure());
        Unloading curve = new Unloading(undisturbed, contour, pressure, arguments.get(STEPS), progress.part(0.1, 0.85));
        double lowest = curve.states().firstKey();
        if (supported && arguments.find(TunnelInputs.P).isEmpty()) {
            for (int round = 0; round < ROUNDS; round++) {
                pressure = Loaded.of(curve, place, arguments, Result.builder())
                        .state()
                        .pressure();
                if (pressure < lowest
                        || !curve.states().containsKey(pressure)
                                && !curve.reach(pressure, 0, 1, progress.part(0.85, 1))) {
                    throw Refusal.noSolution(Messages.COLLAPSES, stress(Math.max(lowest, pressure)));
                }
            }
            result.finding(Finding.note(Messages.AS_PRESSURE));
        } else if (pressure < lowest) {
            throw Refusal.noSolution(Messages.COLLAPSES, stress(lowest));
        }
        if (lowest > 0) {
            result.finding(Finding.warning(Messages.COLLAPSES, stress(lowest)));
        }
        Loaded loaded = supported && arguments.find(TunnelInputs.P).isEmpty()
                ? Loaded.of(curve, place, arguments, result)
                : new Loaded(curve.at(pressure), Optional.empty());
        Excavation state = Objects.requireNonNull(curve.states().get(pressure));
        addValues(curve, state, loaded.state(), place, result);
        loaded.addSupport(result);
        new ReactionCharts(curve, place).add(loaded.state(), loaded.support(), result);
        addCurve(curve, result);
        Ray.ALL.forEach(ray -> ray.describe(contour, state, result));
        addZone(state, loaded.state(), new ZoneSketch(place, contour), result);
        state.describe(result);
        site.strength()
                .map(rock -> rock.phi() - site.rock().dilation())
                .filter(shortfall ->
                        shortfall > STABLE_SHORTFALL && loaded.state().r12() > THIN_ZONE)
                .ifPresent(shortfall ->
                        result.finding(Finding.warning(Messages.SHEAR_BANDS, new Amount(shortfall, Unit.DEGREE))));
    }

    private static void addValues(
            Unloading curve, Excavation state, GroundState mean, Surroundings place, Result.Builder result) {
        double radius = place.radius().orElseThrow();
        result.value("r12", "r12", Messages.ZONE_RADIUS, Amount.factor(mean.r12()))
                .value("U", "U", Terms.CONVERGENCE, ratio(mean.displacement()))
                .value("u", "u", Messages.MEAN_DISPLACEMENT, metres(radius * mean.displacement()))
                .value("regime", "", Terms.REGIME, Option.of(mean.regime()))
                .value(
                        "plasticArea",
                        "Ap",
                        Messages.PLASTIC_AREA,
                        new Amount(state.plasticArea(), Unit.SQUARE_METRE, 1))
                .value("hRoof", "hp", Messages.ROOF_HEIGHT, new Amount(curve.roofHeight(state), Unit.METRE, 2));
        place.addRadius(result);
        Calculation steps = new Calculation(result);
        place.explain(steps);
        steps.step(
                Messages.ZONE_RADIUS,
                "r12 = √(1 + Ap / S)",
                Amount.factor(curve.zoneRadius(state)),
                Sources.OWN_RULE,
                "√(1 + {0} / {1})",
                state.plasticArea(),
                Math.PI * radius * radius);
        place.gamma().ifPresent(gamma -> {
            Amount load = stress(gamma * radius * (mean.r23() - 1));
            result.value("Pv", "Pv", Terms.ROOF_LOAD, load);
            steps.step(
                    Terms.ROOF_LOAD,
                    "Pv = γ0 hp",
                    load,
                    Sources.OWN_RULE,
                    "{0} · {1}",
                    gamma,
                    radius * (mean.r23() - 1));
        });
        GroundReport.addStrainWarnings(mean.displacement(), result);
    }

    private static void addCurve(Unloading curve, Result.Builder result) {
        List<GroundState> states =
                curve.states().descendingKeySet().stream().map(curve::at).toList();
        result.table(Table.builder("curve", Messages.CURVE, states.size())
                .numbers(
                        "P",
                        "P",
                        Terms.PRESSURE,
                        Unit.MPA,
                        Amount.AUTOMATIC,
                        row -> states.get(row).pressure())
                .numbers(
                        "U",
                        "U",
                        Terms.CONVERGENCE,
                        Unit.ONE,
                        Amount.AUTOMATIC,
                        row -> states.get(row).displacement())
                .numbers(
                        "r12",
                        "r12",
                        Messages.ZONE_RADIUS,
                        Unit.ONE,
                        3,
                        row -> states.get(row).r12())
                .build());
    }

    /** A hole in the zone is sound rock, or the opening, which is drawn over it. */
    private static void addZone(Excavation state, GroundState mean, ZoneSketch sketch, Result.Builder result) {
        List<Sketch.Shape> zones = new ArrayList<>();
        for (List<Point> ring : state.plasticZone()) {
            double turn = IntStream.range(0, ring.size())
                    .mapToDouble(i -> (ring.get(i).x()
                                    - ring.get((i + 1) % ring.size()).x())
                            * (ring.get(i).y() + ring.get((i + 1) % ring.size()).y()))
                    .sum();
            zones.add(new Sketch.Area(turn > 0 ? Sketch.Role.FAILED_ZONE : Sketch.Role.GROUND, ring));
        }
        result.sketch(sketch.sketch(
                Messages.ZONE.with(stress(mean.pressure()), sketch.place().shown(mean.displacement())),
                zones,
                List.of()));
    }
}
