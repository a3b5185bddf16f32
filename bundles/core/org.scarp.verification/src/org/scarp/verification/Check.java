package org.scarp.verification;

import java.util.Optional;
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
    public boolean accepts(double value) {
        return value >= expected - minus && value <= expected + plus;
    }
}
