package org.scarp.mechanics.tunnel.output;

import static org.scarp.mechanics.tunnel.Calculation.metres;
import static org.scarp.mechanics.tunnel.Calculation.ratio;
import static org.scarp.mechanics.tunnel.Calculation.stress;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Finding;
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
import org.scarp.mechanics.tunnel.ground.GroundModel;
import org.scarp.mechanics.tunnel.ground.GroundState;
import org.scarp.mechanics.tunnel.ground.Theory;

/** Puts a state of the rock into a result. */
public record GroundReport(Theory theory, GroundModel ground, Surroundings place, Result.Builder result) {
    private static final double SMALL_STRAIN = 0.1;
    private static final int FIRST_POST_PEAK_CATEGORY = 3;
    private static final int PROFILE_POINTS = 16;

    /** Zones and profiles are drawn out to this relative radius at most. */
    private static final double LARGEST_DRAWN = 1000;

    /** Tells which model a method with a choice of them has used, and where it comes from. */
    public void addModel() {
        result.value("model", "", Terms.MODEL, theory.option())
                .finding(Finding.note(Messages.MODEL_ORIGIN, theory.option(), theory.provenance(Text.EMPTY)));
    }

    /** Adds the values, the steps, the findings and the drawing. */
    public void add(GroundState state) {
        Calculation steps = new Calculation(result);
        ground.explain(state, steps);
        if (state.isBounded()) {
            result.value("r12", "r12", Terms.OUTER_RADIUS, ratio(state.r12()));
            if (theory != Theory.LITVINSKY) {
                result.value("r23", "r23", Terms.RESIDUAL_RADIUS, ratio(state.r23()));
            }
            result.value("U", "U", Terms.CONVERGENCE, ratio(state.displacement()));
            place.radius().ifPresent(radius -> addMetres(state, radius, steps));
            addStrainFindings(state, steps);
            addDrawing(state);
        } else {
            result.finding(Finding.warning(Messages.NO_EQUILIBRIUM));
        }
        result.value("regime", "", Terms.REGIME, Option.of(state.regime()));
        if (theory.hasCurve()) {
            result.value("Pcr", "Pcr", Terms.ONSET, stress(ground.onset()));
        }
        ground.addDetails(state, result);
        place.addRadius(result);
        addRoofLoad(state, steps);
        addCategoryFinding();
        addCautions(place, result);
    }

    /** Adds what holds for all the closed-form models. */
    public static void addCautions(Surroundings place, Result.Builder result) {
        result.finding(Finding.note(Messages.ROUGH));
        place.opening().ifPresent(opening -> {
            if (!opening.contour().isCircle()) {
                result.finding(Finding.note(Messages.EQUIVALENT_CIRCLE));
            }
            if (opening.k0() != 1) {
                result.finding(Finding.warning(Messages.UNEQUAL_STRESS, opening.k0()));
            }
        });
    }

    private void addMetres(GroundState state, double radius, Calculation steps) {
        Amount zone = metres(radius * state.r12());
        result.value("R12", "R12", Terms.OUTER_METRES, zone);
        if (theory != Theory.LITVINSKY) {
            result.value("R23", "R23", Terms.RESIDUAL_METRES, metres(radius * state.r23()));
        }
        result.value("u", "u", Terms.DISPLACEMENT, metres(radius * state.displacement()));
        steps.step(
                Terms.DISPLACEMENT,
                "u = U R",
                metres(radius * state.displacement()),
                Sources.DERIVED,
                "{0} · {1}",
                state.displacement(),
                radius);
        place.depth()
                .filter(depth -> zone.value() >= depth)
                .ifPresent(depth -> result.finding(Finding.warning(Messages.REACHES_SURFACE, zone, metres(depth))));
    }

    private void addStrainFindings(GroundState state, Calculation steps) {
        if (state.displacement() > SMALL_STRAIN && ground.curvatures() == 1) {
            result.value("ULarge", "UL", Terms.LARGE_STRAIN, explainLargeStrain(state.displacement(), steps));
        }
        addStrainWarnings(state.displacement(), result);
    }

    /** Warns of a relative displacement that is too large for the theory. */
    public static void addStrainWarnings(double displacement, Result.Builder result) {
        if (displacement > SMALL_STRAIN) {
            result.finding(
                    Finding.warning(Messages.LARGE_STRAIN, displacement, GroundState.atLargeStrain(displacement)));
        }
        if (displacement >= 1) {
            result.finding(Finding.warning(Messages.CLOSES));
        }
    }

    public static Amount explainLargeStrain(double displacement, Calculation steps) {
        Amount large = ratio(GroundState.atLargeStrain(displacement));
        steps.step(
                Terms.LARGE_STRAIN,
                "UL = 1 − 1 / √(1 + 2U)",
                large,
                Sources.OWN_RULE,
                "1 − 1 / √(1 + 2 · {0})",
                displacement);
        return large;
    }

    /** Formula (13). */
    public static Amount explainRoofLoad(double gamma, double radius, double r23, Calculation steps) {
        Amount load = stress(gamma * radius * (r23 - 1));
        steps.step(
                Terms.ROOF_LOAD,
                "Pv = γ0 R (r23 − 1)",
                load,
                Sources.formula(13),
                "{0} · {1} · ({2} − 1)",
                gamma,
                radius,
                r23);
        return load;
    }

    private void addRoofLoad(GroundState state, Calculation steps) {
        if (place.weight().isPresent() && ground.hasRoofLoad() && state.isBounded()) {
            result.value(
                    "Pv",
                    "Pv",
                    Terms.ROOF_LOAD,
                    explainRoofLoad(place.gamma().orElseThrow(), place.radius().orElseThrow(), state.r23(), steps));
            if (ground.innerZone() == Sketch.Role.FAILED_ZONE) {
                result.finding(Finding.note(Messages.UPPER_ROOF_LOAD));
            }
        }
    }

    private void addCategoryFinding() {
        place.category()
                .flatMap(category -> disagreement(category, ground.onset() > 0))
                .ifPresent(result::finding);
    }

    public static boolean isPostPeak(Option category) {
        return TunnelInputs.CATEGORIES.indexOf(category) >= FIRST_POST_PEAK_CATEGORY;
    }

    /** A warning if a stability category says otherwise than whether the unsupported wall fails. */
    public static Optional<Finding> disagreement(Option category, boolean fails) {
        return Optional.of(Finding.warning(fails ? Messages.CATEGORY_STABLE : Messages.CATEGORY_UNSTABLE, category))
                .filter(any -> isPostPeak(category) != fails);
    }

    private void addDrawing(GroundState state) {
        if (state.r12() <= LARGEST_DRAWN) {
            result.sketch(new ZoneSketch(place)
                    .rings(
                            Messages.TITLED.with(Messages.ZONES, theory.option()),
                            state,
                            ground.innerZone(),
                            theory.hasCurve()));
        }
    }

    /** Adds the stresses and the displacement against the radius. */
    public void addProfiles(GroundState state) {
        if (state.r12() > LARGEST_DRAWN) {
            return;
        }
        List<GroundModel.Sample> samples = ground.profile(state, Math.max(4, 2.5 * state.r12()), PROFILE_POINTS);
        double size = place.radius().orElse(1.0);
        Chart.Axis along = new Chart.Axis(
                Text.of(place.radius().isPresent() ? "r" : "r / R"),
                place.radius().isPresent() ? Unit.METRE : Unit.ONE);
        Function<ToDoubleFunction<GroundModel.Sample>, List<Point>> line = value -> samples.stream()
                .map(sample -> new Point(size * sample.radius(), value.applyAsDouble(sample)))
                .toList();
        result.chart(new Chart(
                        "stresses",
                        Messages.STRESSES,
                        along,
                        new Chart.Axis(Text.of("σ"), Unit.MPA),
                        List.of(
                                new Chart.Series("sigmaTheta", Messages.HOOP, line.apply(GroundModel.Sample::hoop)),
                                new Chart.Series("sigmaR", Messages.RADIAL, line.apply(GroundModel.Sample::radial))),
                        List.of()))
                .chart(new Chart(
                        "displacements",
                        Messages.DISPLACEMENTS,
                        along,
                        ReactionCharts.displacementAxis(place),
                        List.of(new Chart.Series(
                                "u",
                                Messages.ROCK,
                                line.apply(sample ->
                                        place.shown(sample.displacement()).value()))),
                        List.of()))
                .table(Table.builder("profile", Messages.PROFILE, samples.size())
                        .numbers(
                                "r",
                                "r / R",
                                Messages.RELATIVE_RADIUS,
                                Unit.ONE,
                                3,
                                row -> samples.get(row).radius())
                        .numbers(
                                "sigmaR",
                                "σr",
                                Messages.RADIAL,
                                Unit.MPA,
                                3,
                                row -> samples.get(row).radial())
                        .numbers(
                                "sigmaTheta",
                                "σθ",
                                Messages.HOOP,
                                Unit.MPA,
                                3,
                                row -> samples.get(row).hoop())
                        .numbers(
                                "u",
                                "u / R",
                                Messages.INWARD,
                                Unit.ONE,
                                Amount.AUTOMATIC,
                                row -> samples.get(row).displacement())
                        .build());
    }
}
