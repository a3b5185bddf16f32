package org.scarp.engine;

import java.util.Optional;
import org.scarp.api.input.Arguments;
import org.scarp.api.result.Result;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Text;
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
    public Run(String methodId, Optional<LoadedMethod> method, Arguments arguments, Result result) {
        this(methodId, method, arguments, result, MassDetails.NONE);
    }

    /** The method's name, or its id if it could not be loaded. */
    public Text methodName() {
        return method.map(loaded -> loaded.entry().name()).orElseGet(() -> Text.of(methodId));
    }

    /** The first value, or else how the run ended. */
    public Text headline() {
        return switch (result.status()) {
            case OK ->
                result.values().isEmpty() ? Messages.DONE : result.values().get(0);
            case NO_SOLUTION -> Messages.NO_SOLUTION;
            case INVALID_INPUT -> Messages.INVALID_INPUT;
            case FAILED -> Messages.FAILED;
            case CANCELLED -> Messages.CANCELLED;
        };
    }

    /** Whether no verdict is against it. */
    public boolean meetsRequirements() {
        return result.verdicts().stream().allMatch(Verdict::met);
    }
}
