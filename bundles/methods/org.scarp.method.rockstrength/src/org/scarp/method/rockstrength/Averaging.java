package org.scarp.method.rockstrength;

import static org.scarp.mechanics.vnimi.Symbols.COHESION;
import static org.scarp.mechanics.vnimi.Symbols.PHI;
import static org.scarp.mechanics.vnimi.Working.degrees;
import static org.scarp.mechanics.vnimi.Working.stress;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Origin;
import org.scarp.api.text.Text;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** Formula (6.5). */
public final class Averaging extends Rule {
    private static final Parameter<Double> SHEAR =
            Symbols.stress("tau", Messages.SHEAR).optional();
    private static final Parameter<List<Arguments>> TESTS = Symbols.rows("tests", Messages.TESTS, COHESION, PHI, SHEAR);

    public Averaging() {
        super(Messages.AVERAGING_SUMMARY, Origin.AS_PRINTED, Vnimi.formula("6.1.4", "(6.5)"), Text.EMPTY, TESTS);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        List<Arguments> tests = Symbols.filled(arguments, TESTS);
        double cohesion = tests.stream().mapToDouble(row -> row.get(COHESION)).sum();
        double friction =
                tests.stream().mapToDouble(row -> Degrees.tan(row.get(PHI))).sum();
        working.derive(
                        "C",
                        Messages.MEAN_COHESION,
                        stress(cohesion / tests.size()),
                        "C = Σ Ci / N",
                        "{0} / {1}",
                        cohesion,
                        tests.size())
                .derive(
                        "phi",
                        Messages.MEAN_FRICTION,
                        degrees(Degrees.atan(friction / tests.size())),
                        "φ = arctan(Σ tan φi / N)",
                        "arctan({0} / {1})",
                        friction,
                        tests.size())
                .note(Messages.OUTLIERS);
        DoubleSummaryStatistics shear = tests.stream()
                .flatMap(row -> row.find(SHEAR).stream())
                .mapToDouble(tau -> tau)
                .summaryStatistics();
        if (shear.getCount() > 0) {
            working.derive(
                    "tau",
                    Messages.MEAN_SHEAR,
                    stress(shear.getAverage()),
                    "τ = Σ τi / N",
                    "{0} / {1}",
                    shear.getSum(),
                    shear.getCount());
        }
    }
}
