package org.scarp.slices;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;

/** Circles by their centre, which stays in a box, and by the level of their lowest point. */
record GridCircles(Scope scope, Surface.Grid grid, Surface.Interval xs, Surface.Interval ys, Surface.Interval levels)
        implements Family {
    private static final int RADII = 24;
    private static final int DESCENTS = 6;

    static GridCircles of(Scope scope, Surface.Grid grid) {
        Terrain terrain = scope.site.terrain;
        double top = IntStream.range(0, terrain.columnCount)
                .mapToDouble(c -> Math.max(terrain.ground(c, terrain.xs[c]), terrain.ground(c, terrain.xs[c + 1])))
                .max()
                .orElseThrow();
        double originY = terrain.frame.originY();
        // A composite circle may reach as far below the section as the section is high.
        return new GridCircles(
                scope,
                grid,
                terrain.frame.range(grid.x()),
                new Surface.Interval(grid.y().from() - originY, grid.y().to() - originY),
                new Surface.Interval(grid.composite() ? -top : 0, top));
    }

    /** Scans every centre, then descends from the best ones that are not neighbours. */
    List<Trial> search(Crew crew, Progress progress) {
        int side = grid.divisions() + 1;
        List<Trial> best = crew.map(
                side * side,
                progress.part(0, 0.8),
                (member, node) -> bestRadius(
                        member.probe(scope),
                        xs.from() + xs.length() * (node % side) / grid.divisions(),
                        ys.from() + ys.length() * (node / side) / grid.divisions()));
        crew.keep(best);
        List<Trial> starts = new ArrayList<>();
        for (Trial trial :
                best.stream().filter(Trial::isSolved).sorted(Trial.BY_FACTOR).toList()) {
            if (starts.size() < DESCENTS
                    && starts.stream().noneMatch(start -> areNeighbours(start.values(), trial.values()))) {
                starts.add(trial);
            }
        }
        return crew.map(
                starts.size(), progress.part(0.8, 1), (member, i) -> PatternSearch.descend(member, starts.get(i)));
    }

    private boolean areNeighbours(double[] one, double[] other) {
        double[] steps = steps(one);
        return IntStream.range(0, 3).allMatch(i -> Math.abs(one[i] - other[i]) <= 5 * steps[i]);
    }

    private Trial bestRadius(Probe probe, double x, double y) {
        double[] values = {x, y, 0};
        double least = Double.POSITIVE_INFINITY;
        double bestLevel = 0;
        for (int i = 0; i < RADII; i++) {
            values[2] = levels.from() + levels.length() * i / RADII;
            double factor = factor(probe, values);
            bestLevel = factor < least ? values[2] : bestLevel;
            least = Math.min(least, factor);
        }
        return new Trial(this, new double[] {x, y, bestLevel}, least);
    }

    @Override
    public double factor(Probe probe, double[] values) {
        return probe.circle(values[0], values[1], values[1] - values[2], grid.composite());
    }

    @Override
    public void clamp(double[] values) {
        values[0] = xs.clamp(values[0]);
        values[1] = ys.clamp(values[1]);
    }

    @Override
    public double[] steps(double[] values) {
        return new double[] {
            xs.length() / grid.divisions() / 2, ys.length() / grid.divisions() / 2, levels.length() / RADII / 2
        };
    }

    @Override
    public Optional<Finding> limit(double[] values) {
        boolean onEdge =
                values[0] == xs.from() || values[0] == xs.to() || values[1] == ys.from() || values[1] == ys.to();
        return onEdge ? Optional.of(Finding.warning(Messages.MINIMUM_AT_GRID)) : Optional.empty();
    }
}
