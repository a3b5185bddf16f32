package org.scarp.api.section;

import java.util.OptionalDouble;

/**
 * A retaining structure on the vertical at x, from the ground down to the level {@code bottom}.
 *
 * @param spacing the distance between piles along a row
 */
public record Support(String id, String name, double x, double bottom, OptionalDouble spacing) {}
