package org.scarp.kit;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;

/** Draws texts for parameters within their declared domains, with the ends of each range among them. */
record RandomInputs(Random random, List<String> sliceMethods) {
    private static final double[] SIZES = {-10, -1, 0, 0.01, 0.1, 0.3, 1, 2, 5, 12, 20, 30, 45, 300};
    private static final int MOST_ROWS = 6;

    /** More steps or samples than this would only take long. */
    private static final int GREATEST_COUNT = 1000;

    /** Fine meshes would only take long too. */
    static final Map<String, String> COARSE = Map.of("size", "6", "refinements", "0");

    static double[] numbersIn(Range range, boolean whole) {
        double span = range.max() - range.min();
        return DoubleStream.concat(
                        DoubleStream.of(SIZES),
                        DoubleStream.of(
                                range.min(),
                                range.max(),
                                range.min() + 1,
                                range.max() - 1,
                                range.min() + 0.01 * span,
                                range.min() + 0.5 * span,
                                range.min() + 0.99 * span))
                .map(value -> whole ? Math.rint(value) : value)
                .filter(value -> Double.isFinite(value) && range.contains(value))
                .filter(value -> !whole || value <= Math.max(GREATEST_COUNT, range.min() + 1))
                .distinct()
                .toArray();
    }

    /** Every required parameter that is not given otherwise, and some of the rest. */
    Map<String, String> draw(List<Parameter<?>> parameters, boolean requiredOnly) {
        boolean meshed =
                parameters.stream().anyMatch(parameter -> parameter.key().equals("refinements"));
        Map<String, String> texts = new LinkedHashMap<>();
        for (Parameter<?> parameter : parameters) {
            if (meshed && COARSE.containsKey(parameter.key())) {
                texts.put(parameter.key(), COARSE.getOrDefault(parameter.key(), ""));
            } else if (parameter.required() || !requiredOnly && random.nextInt(3) == 0) {
                texts.put(parameter.key(), value(parameter.domain()));
            }
        }
        return texts;
    }

    String value(Domain<?> domain) {
        if (domain instanceof Domain.Real real) {
            return BigDecimal.valueOf(oneOf(numbersIn(real.range(), false)))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        if (domain instanceof Domain.Whole whole) {
            return String.valueOf((long) oneOf(numbersIn(whole.range(), true)));
        }
        if (domain instanceof Domain.Choice choice) {
            return choice.options().get(random.nextInt(choice.options().size())).key();
        }
        if (domain instanceof Domain.Link link) {
            return link.target() == Domain.Link.Target.SOIL || sliceMethods.isEmpty()
                    ? "upper"
                    : sliceMethods.get(random.nextInt(sliceMethods.size()));
        }
        if (domain instanceof Domain.Grid) {
            return IntStream.range(0, 9)
                    .mapToObj(k -> 20 * (k % 3) + " " + 20 * (k / 3) + " " + (random.nextInt(8) - 7 * (k % 3)))
                    .collect(Collectors.joining("|"));
        }
        if (domain instanceof Domain.Points curve) {
            return DoubleStream.of(numbersIn(((Domain.Real) curve.x().domain()).range(), false))
                    .sorted()
                    .mapToObj(x -> BigDecimal.valueOf(x).toPlainString() + ";"
                            + value(curve.y().domain()))
                    .collect(Collectors.joining("|"));
        }
        if (domain instanceof Domain.Rows rows) {
            return IntStream.rangeClosed(0, random.nextInt(MOST_ROWS))
                    .mapToObj(row -> rows.columns().stream()
                            .map(column -> value(column.domain()))
                            .collect(Collectors.joining(";")))
                    .collect(Collectors.joining("|"));
        }
        return domain instanceof Domain.YesNo ? String.valueOf(random.nextBoolean()) : "A";
    }

    private double oneOf(double[] values) {
        return values[random.nextInt(values.length)];
    }
}
