package org.scarp.method.damcriterion;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Result;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.cofferdam.Criterion;
import org.scarp.mechanics.cofferdam.Outcomes;
import org.scarp.mechanics.cofferdam.Sources;

/** The required factor of SP 23.13330, and the verdict on a computed one. */
public final class StabilityCriterion implements Calculator {
    private static final List<Option> COMBINATIONS = Stream.of(
                    Messages.MAIN,
                    Messages.CONSTRUCTION,
                    Messages.SPECIAL,
                    Messages.RARE,
                    Messages.DESIGN_EARTHQUAKE,
                    Messages.MAXIMUM_EARTHQUAKE)
            .map(Option::of)
            .toList();
    /** By combination, as recalled from SP 58.13330. */
    private static final double[] COMBINATION_FACTORS = {1, 0.95, 0.95, 0.9, 0.95, 0.85};

    private static final Parameter<Double> FACTOR =
            Parameter.number("K", Messages.FACTOR, Unit.ONE, Range.above(0)).optional();
    private static final Parameter<Option> COMBINATION = Parameter.of(
                    "combination", Messages.COMBINATION, new Domain.Choice(COMBINATIONS))
            .optional();
    private static final Parameter<Double> GAMMA_LC = Parameter.number(
                    "gammaLc", Messages.GAMMA_LC, Unit.ONE, Criterion.COMBINATION_RANGE)
            .optional();

    @Override
    public Text summary() {
        return Messages.SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.RECONSTRUCTED, Sources.CRITERION, Messages.REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FACTOR, Criterion.CLASS, Criterion.GAMMA_N, COMBINATION, GAMMA_LC, Criterion.GAMMA_C);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        Criterion criterion = new Criterion(
                Criterion.reliability(arguments, result),
                arguments.find(GAMMA_LC).orElseGet(() -> ofCombination(arguments, result)),
                arguments.get(Criterion.GAMMA_C));
        result.value("Krequired", "[K]", Messages.REQUIRED, Amount.factor(criterion.required()))
                .value("gammaN", "γn", Messages.RELIABILITY, new Amount(criterion.gammaN(), Unit.ONE))
                .value("gammaLc", "γlc", Messages.COMBINATION_FACTOR, new Amount(criterion.gammaLc(), Unit.ONE));
        criterion.addStep(Messages.REQUIRED, result);
        arguments.find(FACTOR).ifPresent(factor -> Outcomes.add(criterion.verdict(factor), result));
        if (arguments.find(COMBINATION).equals(Optional.of(Option.of(Messages.MAXIMUM_EARTHQUAKE)))) {
            result.finding(Finding.note(Messages.ANY_CLASS));
        }
        if (criterion.required() < 1) {
            result.finding(Finding.warning(Messages.BELOW_ONE));
        }
    }

    private static double ofCombination(Arguments arguments, Result.Builder result) {
        int index = arguments.find(COMBINATION).map(COMBINATIONS::indexOf).orElse(0);
        if (index > 0) {
            Criterion.addRecalled(Messages.COMBINATION_FACTOR, "γlc", COMBINATION_FACTORS[index], result);
        }
        return COMBINATION_FACTORS[index];
    }
}
