package org.scarp.method.cutstrength;

import java.util.List;
import org.scarp.api.geometry.Curve;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.rockcut.CutCalculator;
import org.scarp.mechanics.rockcut.CutInputs;
import org.scarp.mechanics.rockcut.Listing;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;

/** The probe of appendix 7. */
public final class DynamicProbe extends CutCalculator {
    /** The work of one blow, 160 kgf·cm, over the section of 1 cm², in kPa·cm. */
    private static final double WORK = Unit.KGF_PER_CM2.convert(160, Unit.KPA);

    private static final int FEWEST = 3;
    private static final int MOST = 10_000;
    private static final Term BLOWS_TERM = new Term("n", "n", Messages.BLOWS, Unit.ONE, 0);
    private static final Term DEPTH_TERM = new Term("l", "l", Messages.PENETRATION, Unit.CENTIMETRE, 2);
    private static final Term STRENGTH = new Term("R", "R", Messages.RELATIVE_STRENGTH, Unit.KPA, 0);
    private static final Term MEAN = new Term("R", "R", Messages.MEAN_STRENGTH, Unit.KPA, 0);
    private static final Term DEVIATION = new Term("sd", "s", Messages.DEVIATION, Unit.KPA, 0);
    private static final Term VARIATION = Term.factor("cv", "v", Messages.VARIATION);
    private static final Parameter<Double> BLOWS =
            BLOWS_TERM.input(Range.atLeast(1).atMost(10_000));
    private static final Parameter<Double> DEPTH =
            DEPTH_TERM.input(Range.atLeast(0.01).atMost(100));
    private static final Parameter<List<Arguments>> TESTS = CutInputs.table("tests", Messages.TESTS, BLOWS, DEPTH);
    private static final Parameter<Curve> CORRELATION = Parameter.of(
                    "correlation",
                    Messages.CORRELATION,
                    new Domain.Points(STRENGTH.input(Range.atLeast(0).atMost(1e9)), CutInputs.COHESION))
            .optional();

    public DynamicProbe() {
        super(
                Messages.PROBE_SUMMARY,
                new Provenance(Origin.RECONSTRUCTED, Tsniis.appendix(7), Messages.PROBE_REMARK),
                TESTS,
                CORRELATION);
    }

    private static double strength(Arguments test) {
        return test.get(BLOWS) * WORK / test.get(DEPTH);
    }

    @Override
    protected void calculate(Arguments arguments, Working working, Progress progress) {
        Reference source = Tsniis.appendix(7);
        List<Arguments> tests = CutInputs.rows(arguments, TESTS, MOST);
        Arguments first = tests.get(0);
        working.step(
                STRENGTH,
                "n A / (l S)",
                strength(first),
                source,
                "{0} · {1} / {2}",
                first.get(BLOWS),
                WORK,
                first.get(DEPTH));
        int count = tests.size();
        double sum = tests.stream().mapToDouble(DynamicProbe::strength).sum();
        double mean = working.answer(MEAN, "Σ Ri / N", sum / count, source, "{0} / {1}", sum, count);
        working.value("count", Messages.COUNT, new Amount(count, Unit.ONE, 0));
        if (count > 1) {
            double squares = tests.stream()
                    .mapToDouble(test -> Math.pow(strength(test) - mean, 2))
                    .sum();
            double deviation = Math.sqrt(squares / (count - 1));
            working.answer(DEVIATION, "√(Σ (Ri − R)² / (N − 1))", deviation, Tsniis.OWN_RULE, "");
            working.value(VARIATION, deviation / mean);
        }
        if (count < FEWEST) {
            working.warn(Messages.FEW_TESTS);
        }
        arguments
                .find(CORRELATION)
                .ifPresentOrElse(
                        curve -> {
                            if (!curve.covers(mean)) {
                                throw Refusal.invalidInput(Messages.OUTSIDE_CORRELATION, MEAN.of(mean));
                            }
                            working.answer(Term.COHESION, "C(R)", curve.at(mean), Tsniis.clause("4.6"), "");
                        },
                        () -> working.note(Messages.NO_CORRELATION));
        working.result()
                .table(new Listing<>("tests", Messages.TESTS_TITLE, tests)
                        .numbers(BLOWS_TERM, test -> test.get(BLOWS))
                        .numbers(DEPTH_TERM, test -> test.get(DEPTH))
                        .numbers(STRENGTH, DynamicProbe::strength)
                        .build());
    }
}
