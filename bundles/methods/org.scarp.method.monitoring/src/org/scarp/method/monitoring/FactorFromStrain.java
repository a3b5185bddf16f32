package org.scarp.method.monitoring;

import static org.scarp.mechanics.vnimi.Working.number;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Curve;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** Clause 7.1.1 and formula (7.1). */
public final class FactorFromStrain extends Rule {
    private static final Parameter<Double> PEAK = Parameter.number(
            "tauPeak", Messages.PEAK, Unit.KPA, Range.atLeast(0.1).atMost(1e6));
    private static final Parameter<Double> LENGTH = Symbols.length("l", Messages.SURFACE_LENGTH);
    private static final Parameter<List<Arguments>> LAYERS = Symbols.rows("layers", Messages.LAYERS, PEAK, LENGTH);
    private static final Parameter<Integer> LAYER = Parameter.of(
            "layer", Messages.LAYER, new Domain.Whole(Range.atLeast(1).atMost(1000)));
    private static final Parameter<List<Arguments>> CURVES =
            Symbols.rows("curves", Messages.CURVES, LAYER, StrainCurve.STRAIN, StrainCurve.SHARE);
    private static final Parameter<Double> DRIVING = Parameter.number(
                    "T", Messages.DRIVING, Unit.KN_PER_M, Range.atLeast(0.1).atMost(1e9))
            .optional();
    private static final Parameter<Double> OBSERVED = Parameter.of(
                    "gMax", Messages.GREATEST_STRAIN, StrainCurve.STRAIN.domain())
            .optional();

    public FactorFromStrain() {
        super(
                Messages.FROM_STRAIN_SUMMARY,
                Origin.AS_PRINTED,
                Vnimi.formula("7.1.1", "(7.1)"),
                Messages.FROM_STRAIN_REMARK,
                LAYERS,
                CURVES,
                DRIVING,
                OBSERVED);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        List<Arguments> layers = Symbols.filled(arguments, LAYERS);
        if (arguments.get(CURVES).stream().anyMatch(row -> row.get(LAYER) > layers.size())) {
            throw Refusal.invalidInput(Messages.NO_SUCH_LAYER, layers.size());
        }
        List<Curve> curves = IntStream.rangeClosed(1, layers.size())
                .mapToObj(layer -> curve(arguments, layer))
                .toList();
        double[] forces = layers.stream()
                .mapToDouble(row -> row.get(PEAK) * row.get(LENGTH))
                .toArray();
        double total = DoubleStream.of(forces).sum();
        double end = curves.stream().mapToDouble(Curve::lastX).min().orElseThrow();
        List<Point> combined = curves.stream()
                .flatMap(curve -> curve.points().stream())
                .mapToDouble(Point::x)
                .filter(strain -> strain <= end)
                .sorted()
                .distinct()
                .mapToObj(strain -> new Point(
                        strain,
                        IntStream.range(0, forces.length)
                                        .mapToDouble(
                                                i -> forces[i] * curves.get(i).at(strain))
                                        .sum()
                                / total))
                .toList();
        StrainCurve rising = StrainCurve.of(combined);
        OptionalDouble observed = arguments
                .find(OBSERVED)
                .map(strain -> rising.observe(strain, working))
                .orElse(OptionalDouble.empty());
        arguments
                .find(DRIVING)
                .ifPresent(driving -> working.derive(
                        "nCalculated",
                        Messages.CALCULATED_FACTOR,
                        Amount.factor(total * rising.peak().y() / driving),
                        "n = τ′(gc) Σ τi li / Σ T",
                        "{0} · {1} / {2}",
                        rising.peak().y(),
                        total,
                        driving));
        working.value(
                "gCritical",
                "gc",
                Messages.CRITICAL_STRAIN,
                number(rising.peak().x()));
        if (observed.isPresent() && arguments.find(DRIVING).isPresent()) {
            working.note(Messages.OBSERVED_STANDS);
        }
        List<Chart.Series> series = new ArrayList<>(List.of(new Chart.Series("combined", Messages.COMBINED, combined)));
        for (int i = 0; i < curves.size() && curves.size() > 1; i++) {
            series.add(new Chart.Series(
                    "layer" + (i + 1),
                    Text.format("{0} {1}", Messages.LAYER, i + 1),
                    curves.get(i).points()));
        }
        working.result()
                .chart(new Chart(
                        "curves",
                        Messages.CURVE,
                        new Chart.Axis(Messages.SHEAR_STRAIN, Unit.ONE),
                        new Chart.Axis(Messages.MOBILISED, Unit.ONE),
                        series,
                        observed.stream()
                                .mapToObj(factor -> new Chart.Marker(
                                        Messages.OBSERVED, new Point(arguments.get(OBSERVED), 1 / factor)))
                                .toList()));
    }

    private static Curve curve(Arguments arguments, int layer) {
        List<Point> points = arguments.get(CURVES).stream()
                .filter(row -> row.get(LAYER) == layer)
                .map(row -> new Point(row.get(StrainCurve.STRAIN), row.get(StrainCurve.SHARE)))
                .toList();
        if (points.isEmpty() || !Curve.isFunction(StrainCurve.fromOrigin(points))) {
            throw Refusal.invalidInput(Messages.LAYER_CURVE, layer);
        }
        return new Curve(StrainCurve.fromOrigin(points));
    }
}
