package org.scarp.mechanics.rockcut.outline;

import java.util.stream.IntStream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.weathering.Ravelling;

/** Costs over the years, brought to the year of construction (appendix 2). */
public record Discounting(double rate, int years) {
    public static final Range PRICES = Range.atLeast(0).atMost(1e12);
    public static final Term COST = new Term("Z", "Z", Messages.COST, Unit.ONE, 2);
    public static final Term CAPITAL = new Term("Kt", "Kt", Messages.CAPITAL, Unit.ONE, 2);
    public static final Parameter<Double> RATE = Parameter.number(
                    "E", Messages.DISCOUNT_RATE, Unit.ONE, Range.atLeast(0).atMost(1))
            .withDefault(0.08);
    public static final Parameter<Integer> YEARS =
            Parameter.of("years", Messages.HORIZON, Ravelling.YEARS.domain()).withDefault(20);

    public Discounting(Arguments arguments) {
        this(arguments.get(RATE), arguments.get(YEARS));
    }

    public double present(double cost, int year) {
        return cost / Math.pow(1 + rate, year);
    }

    /** What a cost of 1 in every year from the first is worth. */
    public double annuity() {
        return IntStream.rangeClosed(1, years)
                .mapToDouble(year -> present(1, year))
                .sum();
    }
}
