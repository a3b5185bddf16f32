package org.scarp.mechanics.rockcut.stability;

import java.util.Optional;
import org.scarp.api.text.Text;
import org.scarp.mechanics.rockcut.schemes.Mechanism;
import org.scarp.mechanics.slope.ShearStrength;

/**
 * A mechanism in its place in the slope.
 *
 * @param surfaces the names of its sets
 * @param level how high above the toe it comes out
 * @param beyond whether its scheme is run outside its condition
 * @param rock the strength of its blocks before any reduction, if it is known
 */
public record Failure(
        Mechanism mechanism, Text surfaces, double level, boolean beyond, double gamma, Optional<ShearStrength> rock) {

    /** A scheme on its own. */
    public Failure(Mechanism mechanism, double gamma, Optional<ShearStrength> rock) {
        this(mechanism, Text.EMPTY, 0, false, gamma, rock);
    }

    boolean holds(double height) {
        return height <= level || mechanism.holds(height - level);
    }

    Text title() {
        Text scheme = mechanism.scheme().title();
        return surfaces.equals(Text.EMPTY) ? scheme : Text.format("{0}: {1}", scheme, surfaces);
    }
}
