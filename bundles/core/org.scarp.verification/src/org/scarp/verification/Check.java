package org.scarp.verification;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.scarp.engine.Run;
import org.scarp.model.Analysis;

/**
 * One published answer, and the analysis that should give it.
 *
 * @param analysis empty if Scarp cannot make this kind of analysis
 */
public record Check(
        String type,
        String surface,
        String quantity,
        String method,
        double expected,
        double minus,
        double plus,
        String source,
        Optional<Analysis> analysis) {
    /** The keys of results by the schema's names of quantities. */
    private static final Map<String, String> KEYS = Map.of(
            "fos",
            Run.FACTOR,
            "probability_of_failure",
            Run.PROBABILITY,
            "beta_lognormal",
            "reliabilityIndexLognormal",
            "max_displacement",
            "displacement",
            "discharge",
            "discharge",
            "exit_point_y",
            "exitY",
            "phreatic_y",
            "phreaticY");

    /** The key of the result that a quantity is compared with, if Scarp has one. */
    static Optional<String> key(String quantity) {
        return Optional.ofNullable(KEYS.get(quantity.toLowerCase(Locale.ROOT)));
    }

    public boolean accepts(double value) {
        return value >= expected - minus && value <= expected + plus;
    }
}
