package org.scarp.method.safetycase;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.scarp.api.elements.Flow;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.cofferdam.GradientLimit;
import org.scarp.mechanics.cofferdam.Heave;
import org.scarp.mechanics.cofferdam.Sources;

/**
 * Heave on the dry side. Columns of every depth are weighed against the computed heads under them, so that a shallow
 * one meets the exit gradient, and a deep one the pressure under a clay cover or a surcharge.
 */
final class Uplift {
    /** A strip is this many steps wide on either side of its column. */
    private static final int HALF_STRIP = 2;

    private static final int MOST_VERTICALS = 1000;
    /** The first depth as a share of the averaging length, and the growth of the next ones. */
    private static final double FIRST_DEPTH = 0.1;

    private static final double GROWTH = 1.3;
    /** An upward gradient below this is none. */
    private static final double LEAST_GRADIENT = 5e-4;

    private final Profile profile;
    private final Flow flow;
    private final Arguments arguments;
    private final List<Vertical> verticals = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();

    /**
     * A vertical of the profile that has saturated soil.
     *
     * @param top the top of that soil
     * @param water the head that holds there
     */
    private record Vertical(double x, List<Layers.Layer> layers, double top, double water) {}

    /**
     * Saturated soil down to a depth, with whatever lies on it.
     *
     * @param at the ground over it, in the profile's coordinates
     * @param parts the thickness of each saturated soil
     * @param cover the weight of the dry soil
     */
    record Column(Point at, double depth, Map<Grading, Double> parts, double cover, GradientLimit limit) {
        double use() {
            return limit.acting() / Math.max(limit.allowed(), 1e-9);
        }
    }

    Uplift(Profile profile, Flow flow, Arguments arguments) {
        this.profile = profile;
        this.flow = flow;
        this.arguments = arguments;
        double from = profile.dryEdge.x();
        double step = Math.max(length() / (2 * HALF_STRIP), (profile.end() - from) / MOST_VERTICALS);
        // One vertical stands just beyond the toe, where the gradient peaks.
        double first = from + (profile.dryToe().x() + 1e-3 - from) % step;
        for (double x = first; x < profile.end(); x += step) {
            vertical(x).ifPresent(verticals::add);
        }
        for (int i = 0; i < verticals.size(); i++) {
            Vertical own = verticals.get(i);
            List<Vertical> strip =
                    verticals
                            .subList(Math.max(0, i - HALF_STRIP), Math.min(verticals.size(), i + HALF_STRIP + 1))
                            .stream()
                            .filter(other -> Math.abs(other.x - own.x) <= length() / 2 + 1e-6)
                            .toList();
            depths(own).forEach(depth -> column(own, strip, depth).ifPresent(columns::add));
        }
    }

    private double length() {
        return arguments.get(Inputs.LENGTH);
    }

    private Optional<Vertical> vertical(double x) {
        return flow.phreaticLevel(profile.dry * x).stream()
                .mapToObj(top -> new Vertical(
                        x,
                        profile.layersAt(x),
                        top,
                        Math.max(
                                top,
                                Math.min(profile.tailwater, head(x, top - 1e-4).orElse(top)))))
                .findFirst();
    }

    private OptionalDouble head(double x, double y) {
        return flow.head(profile.turned(new Point(x, y)));
    }

    /** Ever longer steps, and the bottom of each layer. */
    private DoubleStream depths(Vertical vertical) {
        double least = FIRST_DEPTH * length();
        double most =
                vertical.top - vertical.layers.get(vertical.layers.size() - 1).bottom();
        return DoubleStream.concat(
                DoubleStream.iterate(least, depth -> depth < most, depth -> depth * GROWTH),
                vertical.layers.stream()
                        .mapToDouble(layer -> vertical.top - layer.bottom() - 1e-4)
                        .filter(depth -> depth > least));
    }

    private Optional<Column> column(Vertical own, List<Vertical> strip, double depth) {
        double excess = strip.stream()
                .flatMapToDouble(
                        other -> head(other.x, other.top - depth).stream().map(head -> head - other.water))
                .average()
                .orElse(0);
        if (excess < LEAST_GRADIENT * depth) {
            return Optional.empty();
        }
        Map<Grading, Double> parts = new LinkedHashMap<>();
        double cover = 0;
        for (Layers.Layer layer : own.layers) {
            cover += layer.soil().aboveWater().gamma() * Math.max(0, layer.top() - Math.max(own.top, layer.bottom()));
            double part = Math.min(own.top, layer.top()) - Math.max(own.top - depth, layer.bottom());
            if (part > 1e-6) {
                parts.merge(Grading.of(layer.soil(), arguments), part, Double::sum);
            }
        }
        double held = cover / Heave.GAMMA_W
                + parts.entrySet().stream()
                        .mapToDouble(part -> critical(part.getKey()) * part.getValue())
                        .sum();
        return Optional.of(new Column(
                new Point(own.x, own.layers.get(0).top()),
                depth,
                parts,
                cover,
                GradientLimit.ofHeave(excess / depth, held / depth, arguments.get(Inputs.GAMMA_N_SEEPAGE))));
    }

    private double critical(Grading grading) {
        return grading.criticalGradient(arguments.get(Inputs.ALPHA));
    }

    Optional<Column> worst() {
        return columns.stream().max(Comparator.comparingDouble(Column::use));
    }

    List<Column> failing() {
        return columns.stream()
                .filter(column -> column.limit.acting() > column.limit.allowed())
                .toList();
    }

    Check check(Result.Builder result) {
        Option name = new Option("heave", Messages.HEAVE);
        return worst().map(column -> {
                    addSteps(column, result);
                    return Check.judged(
                            name,
                            column.limit.acting(),
                            column.limit.allowed(),
                            column.limit.verdict(),
                            profile.turned(column.at),
                            Messages.COLUMN.with(new Amount(column.depth, Unit.METRE, 2)));
                })
                .orElseGet(() -> Check.idle(
                        name,
                        new Verdict(name.key(), Messages.NO_HEAVE, true, Text.EMPTY, Sources.formula("(9)")),
                        profile.turned(profile.dryToe()),
                        Messages.NO_UPFLOW));
    }

    private void addSteps(Column column, Result.Builder result) {
        GradientLimit limit = column.limit;
        double alpha = arguments.get(Inputs.ALPHA);
        result.step(
                Messages.COLUMN_STEP.with(
                        new Amount(column.depth, Unit.METRE, 2),
                        new Amount(length(), Unit.METRE),
                        profile.turned(column.at)),
                "I = Δh / z",
                Substitution.of("{0} / {1}", limit.acting() * column.depth, column.depth),
                Amount.factor(limit.acting()),
                ContactChecks.COMPUTED);
        column.parts
                .keySet()
                .forEach(grading -> grading.heave(alpha)
                        .ifPresentOrElse(
                                heave -> heave.addSteps(result),
                                () -> result.step(
                                        Messages.SOIL_GRADIENT.with(
                                                grading.soil().name()),
                                        "Icr = (γsat / γw − 1) α",
                                        Substitution.of(
                                                "({0} / {1} − 1) · {2}",
                                                grading.soil().belowWater().gamma(), Heave.GAMMA_W, alpha),
                                        Amount.factor(critical(grading)),
                                        Sources.ADDED)));
        if (column.parts.size() > 1 || column.cover > 1e-3) {
            List<Text> terms = new ArrayList<>();
            column.parts.forEach((grading, part) -> terms.add(Substitution.of("{0} · {1}", critical(grading), part)));
            terms.add(Substitution.of("{0} / {1}", column.cover, Heave.GAMMA_W));
            result.step(
                    Messages.COLUMN_GRADIENT,
                    "Icr = (Σ Icr,i zi + W / γw) / z",
                    Text.format("({0}) / {1}", Text.join(" + ", terms), Substitution.of("{0}", column.depth)),
                    Amount.factor(limit.critical()),
                    Sources.ADDED);
        }
        limit.addStep(result);
    }
}
