package org.scarp.method.cutoutline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.value.Flag;
import org.scarp.api.value.Unit;
import org.scarp.api.value.Words;
import org.scarp.mechanics.rockcut.CutCalculator;
import org.scarp.mechanics.rockcut.CutInputs;
import org.scarp.mechanics.rockcut.Listing;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.rockcut.outline.CheapestAngle;
import org.scarp.mechanics.rockcut.outline.Discounting;
import org.scarp.mechanics.rockcut.weathering.CycleRatio;
import org.scarp.mechanics.rockcut.weathering.Intensity;
import org.scarp.mechanics.rockcut.weathering.Ravelling;

/** The comparisons of appendix 2. */
public final class Costs {

    private Costs() {}

    /** Variants whose costs the user knows. */
    public static final class Variants extends CutCalculator {
        private static final int MOST_ROWS = 1000;
        private static final Term YEARLY_TERM = new Term("Ot", "Ot", Messages.YEARLY, Unit.ONE, 2);
        private static final Term LATER = new Term("later", "ΔZ", Messages.LATER, Unit.ONE, 2);
        private static final Term ANNUITY = Term.factor("annuity", "A", Messages.ANNUITY);
        private static final Parameter<Double> CAPITAL = Discounting.CAPITAL.input(Discounting.PRICES);
        private static final Parameter<Double> YEARLY = YEARLY_TERM.input(Discounting.PRICES);
        private static final Parameter<Boolean> STABLE = Parameter.flag("passes", Messages.STABLE, true);
        private static final Parameter<List<Arguments>> VARIANTS =
                CutInputs.table("variants", Messages.VARIANTS, CutInputs.NAME, CAPITAL, YEARLY, STABLE);
        private static final Parameter<Integer> VARIANT = Parameter.of(
                "variant",
                Messages.OUTLAY_VARIANT,
                new Domain.Whole(Range.atLeast(1).atMost(MOST_ROWS)));
        private static final Parameter<Integer> YEAR = Parameter.of(
                "year", Messages.OUTLAY_YEAR, new Domain.Whole(Range.atLeast(0).atMost(500)));
        private static final Parameter<Double> OUTLAY =
                Parameter.number("cost", Messages.OUTLAY, Unit.ONE, Discounting.PRICES);
        private static final Parameter<List<Arguments>> OUTLAYS = CutInputs.table(
                        "outlays", Messages.OUTLAYS, VARIANT, YEAR, OUTLAY)
                .optional();

        private record Variant(Text name, Arguments row, double later, double cost) {}

        public Variants() {
            super(
                    Messages.COST_SUMMARY,
                    new Provenance(Origin.RECONSTRUCTED, Tsniis.appendix(2), Messages.COST_REMARK),
                    VARIANTS,
                    OUTLAYS,
                    Discounting.RATE,
                    Discounting.YEARS);
        }

        @Override
        protected void calculate(Arguments arguments, Working working, Progress progress) {
            Discounting discounting = new Discounting(arguments);
            List<Arguments> rows = CutInputs.rows(arguments, VARIANTS, MOST_ROWS);
            double[] later = later(CutInputs.rows(arguments, OUTLAYS, MOST_ROWS), rows.size(), discounting);
            double annuity = working.step(ANNUITY, "Σ 1 / (1 + E)^t", discounting.annuity(), Tsniis.appendix(2));
            List<Variant> variants = new ArrayList<>();
            for (Arguments row : rows) {
                Text name = CutInputs.name(rows, variants.size(), Messages.VARIANT);
                double further = later[variants.size()];
                double cost = working.under(name)
                        .step(
                                Discounting.COST,
                                "Kt + A Ot + ΔZ",
                                row.get(CAPITAL) + annuity * row.get(YEARLY) + further,
                                Tsniis.appendix(2),
                                "{0} + {1} · {2} + {3}",
                                row.get(CAPITAL),
                                annuity,
                                row.get(YEARLY),
                                further);
                variants.add(new Variant(name, row, further, cost));
            }
            Variant best = variants.stream()
                    .filter(variant -> variant.row.get(STABLE))
                    .min(Comparator.comparingDouble(Variant::cost))
                    .orElseThrow(() -> Refusal.noSolution(Messages.NONE_STABLE));
            working.value(Discounting.COST, best.cost);
            working.value("best", Messages.BEST, new Words(best.name));
            working.value(ANNUITY, annuity);
            working.result()
                    .table(new Listing<>("variants", Messages.VARIANTS_TITLE, variants)
                            .words("name", Messages.OPTION, Variant::name)
                            .numbers(Discounting.CAPITAL, variant -> variant.row.get(CAPITAL))
                            .numbers(YEARLY_TERM, variant -> variant.row.get(YEARLY))
                            .numbers(LATER, Variant::later)
                            .numbers(Discounting.COST, Variant::cost)
                            .words("passes", Messages.STABLE, variant -> new Flag(variant.row.get(STABLE)))
                            .build());
        }

        private static double[] later(List<Arguments> outlays, int variants, Discounting discounting) {
            double[] sums = new double[variants];
            for (int i = 0; i < outlays.size(); i++) {
                Arguments outlay = outlays.get(i);
                if (outlay.get(VARIANT) > variants || outlay.get(YEAR) > discounting.years()) {
                    throw Refusal.invalidInput(Messages.BAD_OUTLAY, i + 1, variants, discounting.years());
                }
                sums[outlay.get(VARIANT) - 1] += discounting.present(outlay.get(OUTLAY), outlay.get(YEAR));
            }
            return sums;
        }
    }

    /** Faces of one height at all the angles that pass. */
    public static final class Angles extends CutCalculator {
        private static final Parameter<Double> STEEPEST = Term.STEEPEST.input(CutInputs.ANGLES);

        public Angles() {
            super(
                    Messages.ANGLE_SUMMARY,
                    new Provenance(Origin.RECONSTRUCTED, Tsniis.appendix(2), Messages.ANGLE_REMARK),
                    CutInputs.HEIGHT,
                    STEEPEST,
                    CheapestAngle.EXCAVATION,
                    CheapestAngle.CLEARING,
                    Intensity.CURVE,
                    CycleRatio.GIVEN,
                    Ravelling.BULKING,
                    Discounting.RATE,
                    Discounting.YEARS);
        }

        @Override
        protected void calculate(Arguments arguments, Working working, Progress progress) {
            CheapestAngle.answer(
                    new Ravelling(
                            arguments.get(CutInputs.HEIGHT),
                            new Intensity(arguments.get(Intensity.CURVE), arguments.get(CycleRatio.GIVEN)),
                            arguments.get(Ravelling.BULKING),
                            Optional.empty()),
                    arguments.get(STEEPEST),
                    arguments,
                    working);
        }
    }
}
