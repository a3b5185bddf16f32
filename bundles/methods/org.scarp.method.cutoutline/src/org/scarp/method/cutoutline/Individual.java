package org.scarp.method.cutoutline;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.text.Phrase;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.rockcut.CutCalculator;
import org.scarp.mechanics.rockcut.CutInputs;
import org.scarp.mechanics.rockcut.Listing;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.rockcut.outline.Outline;
import org.scarp.mechanics.rockcut.weathering.Group;
import org.scarp.mechanics.slope.Degrees;

/** The options of clauses 5.2 and 5.7. */
public final class Individual extends CutCalculator {
    private static final Parameter<Double> STEEPEST =
            Term.STEEPEST.input(CutInputs.ANGLES).optional();
    private static final Parameter<Double> HILLSIDE = Parameter.number(
                    "nHill", Messages.HILLSIDE, Unit.ONE, Range.atLeast(0).atMost(100))
            .optional();
    private static final Parameter<Boolean> COSTLY = Parameter.flag("costly", Messages.COSTLY, false);
    private static final Term FROM = new Term("nMin", "nmin", Messages.STEEPEST_RATIO, Unit.ONE, 2);
    private static final Term TO = new Term("nMax", "nmax", Messages.FLATTEST_RATIO, Unit.ONE, 2);
    private static final double OPEN = Double.POSITIVE_INFINITY;
    private static final double DEEP = 16;
    private static final double STEEP_HILL = 2;

    /** An option with its range of slopes 1 : n. The steep ones end where the flat one starts. */
    private record Kind(Phrase name, double steepest, double flattest, boolean favoured) {}

    public Individual() {
        super(
                Messages.INDIVIDUAL_SUMMARY,
                new Provenance(Origin.AS_PRINTED, Tsniis.clause("5.2, 5.6, 5.7"), Messages.INDIVIDUAL_REMARK),
                Group.INPUT,
                CutInputs.HEIGHT,
                STEEPEST,
                HILLSIDE,
                COSTLY);
    }

    @Override
    protected void calculate(Arguments arguments, Working working, Progress progress) {
        double height = arguments.get(CutInputs.HEIGHT);
        Optional<Double> hill = arguments.find(HILLSIDE);
        double least = Math.max(
                Group.of(arguments.get(Group.INPUT)).isSoil() ? Outline.SOIL_RATIO : 0,
                arguments.find(STEEPEST).map(Degrees::cot).orElse(0.0));
        if (arguments.find(STEEPEST).isEmpty()) {
            working.warn(Messages.UNCHECKED);
        }
        boolean gentleHill = hill.filter(ratio -> ratio >= STEEP_HILL).isPresent();
        List<Kind> kinds = List.of(
                new Kind(Messages.FLAT, 1.25, Math.max(Outline.SOIL_RATIO, least), false),
                new Kind(Messages.TRENCH, 0.5, 1, hill.isPresent() ? !gentleHill : height > DEEP),
                new Kind(Messages.PROTECTED, 0, 1.25, hill.isPresent() && arguments.get(COSTLY)),
                new Kind(Messages.SHELF, 0, 1.25, hill.isPresent() ? gentleHill : height >= 6 && height <= 8),
                new Kind(Messages.COMBINED, 0, OPEN, false));
        Predicate<Kind> allowed = kind -> kind.flattest >= least - 1e-9;
        working.answer(FROM, "", least, Tsniis.clause("5.6"), "");
        working.result()
                .table(new Listing<>("options", Messages.OPTIONS, kinds)
                        .words("option", Messages.OPTION, kind -> Option.of(kind.name))
                        .numbers(FROM, kind -> allowed.test(kind) ? Math.max(least, kind.steepest) : OPEN)
                        .numbers(TO, kind -> allowed.test(kind) ? kind.flattest : OPEN)
                        .words(
                                "standing",
                                Messages.STANDING,
                                kind -> Option.of(
                                        !allowed.test(kind)
                                                ? Messages.TOO_STEEP
                                                : kind.favoured ? Messages.FAVOURED : Messages.POSSIBLE))
                        .build());
    }
}
