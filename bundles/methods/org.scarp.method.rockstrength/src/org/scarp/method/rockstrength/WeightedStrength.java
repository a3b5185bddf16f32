package org.scarp.method.rockstrength;

import static org.scarp.mechanics.vnimi.Symbols.COHESION;
import static org.scarp.mechanics.vnimi.Symbols.GAMMA;
import static org.scarp.mechanics.vnimi.Symbols.PHI;
import static org.scarp.mechanics.vnimi.Working.degrees;
import static org.scarp.mechanics.vnimi.Working.stress;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Origin;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** Formulas (6.8) and (6.9). */
public final class WeightedStrength extends Rule {
    private static final double VARIES = 0.1;
    private static final Parameter<Double> LENGTH = Symbols.length("l", Messages.SURFACE_LENGTH);
    private static final Parameter<Double> NORMAL = Parameter.number(
            "sigma", Messages.NORMAL, Unit.KPA, Range.atLeast(0.1).atMost(1e6));
    private static final Parameter<Double> THICKNESS =
            Symbols.length("h", Messages.THICKNESS).optional();
    private static final Parameter<List<Arguments>> LAYERS =
            Symbols.rows("layers", Messages.LAYERS, LENGTH, NORMAL, COHESION, PHI, THICKNESS, GAMMA.optional());

    public WeightedStrength() {
        super(Messages.WEIGHTED_SUMMARY, Origin.AS_PRINTED, Vnimi.formula("6.1.6", "(6.8), (6.9)"), Text.EMPTY, LAYERS);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        List<Arguments> layers = Symbols.filled(arguments, LAYERS);
        ToDoubleFunction<ToDoubleFunction<Arguments>> sum =
                term -> layers.stream().mapToDouble(term).sum();
        double length = sum.applyAsDouble(row -> row.get(LENGTH));
        double cohesion = sum.applyAsDouble(row -> row.get(LENGTH) * row.get(COHESION));
        double normal = sum.applyAsDouble(row -> row.get(LENGTH) * row.get(NORMAL));
        double friction = sum.applyAsDouble(row -> row.get(LENGTH) * row.get(NORMAL) * Degrees.tan(row.get(PHI)));
        working.derive(
                        "C",
                        Terms.COHESION,
                        stress(cohesion / length),
                        "C = Σ Ci li / Σ li",
                        "{0} / {1}",
                        cohesion,
                        length)
                .derive(
                        "phi",
                        Terms.FRICTION,
                        degrees(Degrees.atan(friction / normal)),
                        "φ = arctan(Σ tan φi σi li / Σ σi li)",
                        "arctan({0} / {1})",
                        friction,
                        normal)
                .note(Messages.ITERATE);
        if (layers.stream().anyMatch(row -> row.find(GAMMA).isPresent())) {
            double weight = sum.applyAsDouble(row -> row.get(THICKNESS) * row.get(GAMMA));
            double thickness = sum.applyAsDouble(row -> row.get(THICKNESS));
            working.citing(Vnimi.clause("3.6"))
                    .derive(
                            "gamma",
                            Terms.UNIT_WEIGHT,
                            new Amount(weight / thickness, Unit.KN_PER_M3, 2),
                            "γ = Σ γi hi / Σ hi",
                            "{0} / {1}",
                            weight,
                            thickness);
            DoubleSummaryStatistics weights =
                    layers.stream().mapToDouble(row -> row.get(GAMMA)).summaryStatistics();
            if (weights.getMax() - weights.getMin() > VARIES * weights.getMin()) {
                working.warn(Messages.WEIGHT_VARIES);
            }
        }
    }
}
