package org.scarp.api.elements;

import java.util.Optional;

/**
 * The end of a strength reduction.
 *
 * @param first the mechanism that forms first
 * @param deep the next one, if the first is a slide of the skin and another was found
 * @param skin the depth down to which a slide is one of the skin
 */
public record Collapse(Mechanism first, Optional<Mechanism> deep, double skin) {
    /**
     * A way of failing.
     *
     * @param stands the greatest factor at which equilibrium was reached
     * @param fails the next, at which it was not
     * @param depth how far below the ground the moving soil reaches
     * @param direction 1 if it moves towards +x, else −1
     */
    public record Mechanism(double stands, double fails, double depth, int direction) {}

    public boolean isSkinSlide() {
        return first.depth() <= skin;
    }
}
