package org.scarp.mechanics.vnimi.blocks;

/**
 * Which slides a search considers, in its {@link Frame}.
 *
 * @param minHeight the least rise from the exit to the entry
 */
public record SearchLimits(double exitFrom, double exitTo, double minHeight) {
    public static final SearchLimits NONE = new SearchLimits(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);

    boolean allows(Prism prism) {
        double slack = 100 * prism.massif().hair();
        return prism.exit().x() >= exitFrom - slack
                && prism.exit().x() <= exitTo + slack
                && (minHeight == 0 || prism.entry().y() - prism.exit().y() >= minHeight - slack);
    }
}
