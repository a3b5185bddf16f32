package org.scarp.method.rockstrength;

import static org.scarp.mechanics.vnimi.Symbols.COHESION;
import static org.scarp.mechanics.vnimi.Symbols.PHI;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Table;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.api.value.Words;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** Formulas (6.6) and (6.7), in both readings of the root sign. */
public final class LayerMerging extends Rule {
    private static final double ALLOWED = 5;
    private static final Parameter<List<Arguments>> LAYERS = Symbols.rows("layers", Messages.LAYERS, COHESION, PHI);
    private static final Parameter<Double> MEASURED = Symbols.stress("tau", Messages.SHEAR);
    private static final Parameter<Double> COMMON = Symbols.stress("tauCommon", Messages.COMMON_SHEAR);
    private static final Parameter<List<Arguments>> STEPS =
            Symbols.rows("steps", Messages.STEPS, MEASURED, COMMON).optional();

    /** The departures of N values from their means. */
    private record Scatter(String symbol, double[] values, double[] means) {
        static Scatter round(String symbol, double[] values) {
            double mean = DoubleStream.of(values).average().orElseThrow();
            return new Scatter(
                    symbol, values, DoubleStream.of(values).map(any -> mean).toArray());
        }

        double squares() {
            return IntStream.range(0, values.length)
                    .mapToDouble(i -> Math.pow(values[i] - means[i], 2))
                    .sum();
        }

        double mean() {
            return DoubleStream.of(means).average().orElseThrow();
        }

        double literal() {
            return squares() == 0 ? 0 : 100 * Math.sqrt(squares()) / (2 * values.length * mean());
        }

        double rms() {
            return 2 * Math.sqrt(values.length) * literal();
        }
    }

    public LayerMerging() {
        super(
                Messages.MERGING_SUMMARY,
                Origin.RECONSTRUCTED,
                Vnimi.formula("6.1.5", "(6.6), (6.7)"),
                Messages.MERGING_REMARK,
                LAYERS,
                STEPS);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        List<Arguments> layers = Symbols.filled(arguments, LAYERS);
        List<Scatter> scatters = new ArrayList<>(List.of(
                Scatter.round(
                        "C",
                        layers.stream().mapToDouble(row -> row.get(COHESION)).toArray()),
                Scatter.round(
                        "tan φ",
                        layers.stream()
                                .mapToDouble(row -> Degrees.tan(row.get(PHI)))
                                .toArray())));
        arguments
                .find(STEPS)
                .filter(rows -> !rows.isEmpty())
                .ifPresent(rows -> scatters.add(new Scatter(
                        "τ",
                        rows.stream().mapToDouble(row -> row.get(MEASURED)).toArray(),
                        rows.stream().mapToDouble(row -> row.get(COMMON)).toArray())));
        if (scatters.stream().anyMatch(scatter -> Double.isInfinite(scatter.rms()))) {
            throw Refusal.invalidInput(Messages.NO_COMMON);
        }
        double literal = scatters.stream().mapToDouble(Scatter::literal).max().orElseThrow();
        double rms = scatters.stream().mapToDouble(Scatter::rms).max().orElseThrow();
        working.value("A", "A", Messages.LITERAL, new Amount(literal, Unit.PERCENT, 1))
                .value("Arms", "", Messages.RMS, new Amount(rms, Unit.PERCENT, 1))
                .value(
                        "merging",
                        "",
                        Messages.MERGING,
                        Option.of(
                                rms <= ALLOWED
                                        ? Messages.BOTH_ALLOW
                                        : literal <= ALLOWED ? Messages.READINGS_DIFFER : Messages.BOTH_FORBID))
                .result()
                .table(Table.builder("scatter", Messages.SCATTER, scatters.size())
                        .cells(
                                new Table.Column("quantity", "", Messages.QUANTITY, Unit.ONE),
                                i -> Words.of(scatters.get(i).symbol()))
                        .numbers(
                                "A",
                                "A",
                                Messages.LITERAL,
                                Unit.PERCENT,
                                1,
                                i -> scatters.get(i).literal())
                        .numbers(
                                "Arms",
                                "",
                                Messages.RMS,
                                Unit.PERCENT,
                                1,
                                i -> scatters.get(i).rms())
                        .build());
        scatters.forEach(scatter -> working.step(
                Messages.SCATTER_OF.with(scatter.symbol()),
                new Amount(scatter.literal(), Unit.PERCENT, 1),
                "A = 100 √(Σ Δx²) / (2 N xm)",
                "100 · √({0}) / (2 · {1} · {2})",
                scatter.squares(),
                scatter.values().length,
                scatter.mean()));
    }
}
