package org.scarp.engine;

import java.util.Optional;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.result.Result;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.engine.registry.LoadedMethod;
import org.scarp.slices.MassDetails;

/**
 * One run of a method.
 *
 * @param methodId the id as it was asked for
 * @param method empty if it is not installed or is broken
 * @param details {@link MassDetails#NONE} but for a slice method that has an answer
 */
public record Run(
        String methodId, Optional<LoadedMethod> method, Arguments arguments, Result result, MassDetails details) {
    /** The key of the factor of safety. */
    public static final String FACTOR = "fos";
    /** The key of the probability of failure. */
    public static final String PROBABILITY = "pf";
    /** The key of its upper confidence limit. */
    public static final String PROBABILITY_LIMIT = "pfUpper";

    public Run(String methodId, Optional<LoadedMethod> method, Arguments arguments, Result result) {
        this(methodId, method, arguments, result, MassDetails.NONE);
    }

    /** The method's name, or its id if it could not be loaded. */
    public Text methodName() {
        return method.map(loaded -> loaded.entry().name()).orElseGet(() -> Text.of(methodId));
    }

    /** The first value with any probability of failure, or else how the run ended. */
    public Text headline() {
        return switch (result.status()) {
            case OK ->
                result.values().isEmpty()
                        ? Messages.DONE
                        : Text.join(
                                "; ",
                                Stream.concat(result.values().stream().limit(1), probability().stream())
                                        .toList());
            case NO_SOLUTION -> Messages.NO_SOLUTION;
            case INVALID_INPUT -> Messages.INVALID_INPUT;
            case FAILED -> Messages.FAILED;
            case CANCELLED -> Messages.CANCELLED;
        };
    }

    public Optional<Double> factor() {
        return amount(FACTOR).map(Amount::value);
    }

    /** A value that is a number. */
    public Optional<Amount> amount(String key) {
        return result.value(key).filter(Amount.class::isInstance).map(Amount.class::cast);
    }

    /** Where no sample fails, only its upper limit is known. */
    private Optional<Text> probability() {
        return amount(PROBABILITY)
                .flatMap(found -> amount(PROBABILITY_LIMIT)
                        .map(limit ->
                                found.value() > 0 ? Text.format("Pf = {0}", found) : Text.format("Pf < {0}", limit)));
    }

    /** Whether no verdict is against it. */
    public boolean meetsRequirements() {
        return result.verdicts().stream().allMatch(Verdict::met);
    }
}
