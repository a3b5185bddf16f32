package org.scarp.slices;

import java.util.Arrays;

/** Descends from a circle: it moves while one of the 26 neighbours is better, then halves its steps. */
final class PatternSearch {
    private static final int HALVINGS = 10;
    private static final int MOST_MOVES = 400;
    private static final int NEIGHBOURS = 27;

    private PatternSearch() {}

    static Trial descend(Crew.Member member, Trial start) {
        Family family = start.family();
        Probe probe = member.probe(family.scope());
        double[] steps = family.steps(start.values());
        double[] values = new double[3];
        Trial best = start;
        int halvings = 0;
        // The neighbours are tried from the one that last gained, and the first that gains is taken.
        int lucky = 0;
        for (int move = 0; move < MOST_MOVES && halvings <= HALVINGS; move++) {
            member.checkpoint();
            Trial centre = best;
            for (int tried = 0; tried < NEIGHBOURS && best == centre; tried++) {
                int neighbour = (lucky + tried) % NEIGHBOURS;
                values[0] = centre.values()[0] + Math.scalb((neighbour % 3 - 1) * steps[0], -halvings);
                values[1] = centre.values()[1] + Math.scalb((neighbour / 3 % 3 - 1) * steps[1], -halvings);
                values[2] = centre.values()[2] + Math.scalb((neighbour / 9 - 1) * steps[2], -halvings);
                family.clamp(values);
                double factor = Arrays.equals(values, centre.values()) ? centre.factor() : family.factor(probe, values);
                if (centre.isBeatenBy(factor)) {
                    best = new Trial(family, values.clone(), factor);
                    lucky = neighbour;
                }
            }
            halvings += best == centre ? 1 : 0;
        }
        return best;
    }
}
