package org.scarp.mechanics.rockcut.outline;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.rockcut.Listing;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.rockcut.weathering.Ravelling;
import org.scarp.mechanics.slope.Degrees;

/** Weighs the excavation of a flatter face against the clearing of a steeper one's debris (appendix 2). */
public final class CheapestAngle {
    public static final Parameter<Double> EXCAVATION =
            Parameter.number("priceCut", Messages.EXCAVATION_PRICE, Unit.ONE, Discounting.PRICES);
    public static final Parameter<Double> CLEARING =
            Parameter.number("priceClear", Messages.CLEARING_PRICE, Unit.ONE, Discounting.PRICES);

    private static final Term BEST = Term.degrees("alphaBest", "αopt", Messages.CHEAPEST);
    private static final Term RUNNING = new Term("O", "O", Messages.CLEARING, Unit.ONE, 2);
    /** The table shows angles this far apart, the ends and the cheapest. */
    private static final int LISTED = 5;

    private record Variant(double alpha, double capital, double running) {
        double cost() {
            return capital + running;
        }
    }

    private CheapestAngle() {}

    /**
     * Tries the steepest angle that passes and every whole degree below it, and returns the cheapest.
     *
     * @param ravelling with clearing
     */
    public static double answer(Ravelling ravelling, double steepest, Arguments arguments, Working working) {
        List<Variant> variants = DoubleStream.concat(
                        IntStream.range(1, (int) Math.ceil(steepest)).asDoubleStream(), DoubleStream.of(steepest))
                .mapToObj(alpha -> variant(ravelling, alpha, arguments))
                .flatMap(Optional::stream)
                .toList();
        Variant best = variants.stream()
                .min(Comparator.comparingDouble(Variant::cost))
                .orElseThrow(() -> Refusal.invalidInput(Messages.NO_ANGLES, Term.ANGLE.of(steepest)));
        Variant first = variants.get(0);
        Variant last = variants.get(variants.size() - 1);
        if (best.alpha < steepest && (best == first || best == last)) {
            working.warn(Messages.CURVE_BOUND);
        }
        Reference source = Tsniis.appendix(2);
        working.value(BEST, best.alpha);
        working.step(
                Discounting.CAPITAL,
                "price · H² cot α / 2",
                best.capital,
                Tsniis.OWN_RULE,
                "{0} · {1} · {1} · cot {2}° / 2",
                arguments.get(EXCAVATION),
                ravelling.height(),
                best.alpha);
        working.step(RUNNING, "Σ price · ΔWt / (1 + E)^t", best.running, source);
        working.answer(Discounting.COST, "Kt + O", best.cost(), source, "{0} + {1}", best.capital, best.running);
        List<Variant> listed = variants.stream()
                .filter(variant ->
                        variant.alpha % LISTED == 0 || variant == first || variant == last || variant == best)
                .toList();
        working.result()
                .table(new Listing<>("costs", Messages.COSTS, listed)
                        .numbers(Term.ANGLE, Variant::alpha)
                        .numbers(Term.RATIO, variant -> Degrees.cot(variant.alpha))
                        .numbers(Discounting.CAPITAL, Variant::capital)
                        .numbers(RUNNING, Variant::running)
                        .numbers(Discounting.COST, Variant::cost)
                        .build())
                .chart(new Chart(
                        "costs",
                        Messages.COSTS,
                        Term.ANGLE.axis(),
                        Discounting.COST.axis(),
                        List.of(
                                series(Discounting.COST, variants, Variant::cost),
                                series(Discounting.CAPITAL, variants, Variant::capital),
                                series(RUNNING, variants, Variant::running)),
                        List.of(new Chart.Marker(BEST.equalTo(best.alpha), new Point(best.alpha, best.cost())))));
        return best.alpha;
    }

    /** Excavation counts from a vertical face. Empty if the face is outside the user's curve in any year. */
    private static Optional<Variant> variant(Ravelling ravelling, double alpha, Arguments arguments) {
        Discounting discounting = new Discounting(arguments);
        List<Ravelling.Year> course;
        try {
            course = ravelling.run(alpha, discounting.years());
        } catch (Refusal outsideCurve) {
            return Optional.empty();
        }
        double height = ravelling.height();
        return Optional.of(new Variant(
                alpha,
                arguments.get(EXCAVATION) * height * height * Degrees.cot(alpha) / 2,
                course.stream()
                        .mapToDouble(
                                year -> discounting.present(arguments.get(CLEARING) * year.debris(), year.number()))
                        .sum()));
    }

    private static Chart.Series series(Term term, List<Variant> variants, ToDoubleFunction<Variant> cost) {
        return new Chart.Series(
                term.key(),
                term.label(),
                variants.stream()
                        .map(variant -> new Point(variant.alpha, cost.applyAsDouble(variant)))
                        .toList());
    }
}
