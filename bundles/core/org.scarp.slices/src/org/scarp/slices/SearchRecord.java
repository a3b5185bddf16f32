package org.scarp.slices;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Table;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** What a search found besides its minimum: the next-worst distinct mechanisms, and how its trials fared. */
record SearchRecord(List<Mechanism> mechanisms, Tally tally, List<TrialSurface> sample) {
    private static final int MOST_SHOWN = 80;

    /** Two masses are one mechanism if they share more than this of the area that they cover together. */
    private static final double SAME_MECHANISM = 0.5;

    private static final int SAMPLES = 60;

    /** A solved surface, with its line in the section's coordinates. */
    record Mechanism(Trial trial, List<Point> outline, Guide line, double depth) {
        boolean isLike(Mechanism other) {
            if (trial.family().scope() != other.trial.family().scope()) {
                return false;
            }
            Terrain terrain = trial.family().scope().site.terrain;
            double from = Math.min(line.start(), other.line.start());
            double to = Math.max(line.end(), other.line.end());
            double shared = 0;
            double covered = 0;
            for (int i = 0; i < SAMPLES; i++) {
                double x = from + (to - from) * (i + 0.5) / SAMPLES;
                shared += Math.min(thickness(terrain, x), other.thickness(terrain, x));
                covered += Math.max(thickness(terrain, x), other.thickness(terrain, x));
            }
            // Skin slides on one face barely overlap, but are all the same thing.
            double skin = 2 * trial.family().scope().minDepth;
            return shared > SAME_MECHANISM * covered
                    || depth < skin && other.depth < skin && Math.abs(trial.factor() / other.trial.factor() - 1) < 0.01;
        }

        private double thickness(Terrain terrain, double x) {
            return x < line.start() || x > line.end() ? 0 : terrain.lowestGround(x) - line.level(x);
        }
    }

    /** Of solved trials in order of their factor, the first few that are unlike all before them. */
    static List<Mechanism> distinct(List<Trial> trials, Crew.Member member, int most) {
        List<Mechanism> found = new ArrayList<>();
        for (Trial trial : trials) {
            if (found.size() == most) {
                break;
            }
            Probe probe = member.probe(trial.family().scope());
            trial.family().factor(probe, trial.values());
            Slices slices = probe.work.slices;
            Guide line = new Guide(IntStream.rangeClosed(0, slices.count)
                    .mapToObj(j -> new Point(slices.x[j], slices.y[j]))
                    .toList());
            Mechanism mechanism = new Mechanism(trial, Slicing.outline(slices), line, probe.work.clearance.depth);
            if (found.stream().noneMatch(mechanism::isLike)) {
                found.add(mechanism);
            }
        }
        return found;
    }

    /** Trials evenly spread in rank from the least factor to twice that, in that order. */
    static List<TrialSurface> sample(List<Trial> trials, Crew.Member member) {
        double least = trials.stream().mapToDouble(Trial::factor).min().orElse(0);
        List<Trial> near = trials.stream()
                .filter(trial -> trial.factor() < 2 * least)
                .sorted(Trial.BY_FACTOR)
                .toList();
        int count = Math.min(MOST_SHOWN, near.size());
        List<TrialSurface> sample = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Trial trial = near.get(i * near.size() / count);
            Probe probe = member.probe(trial.family().scope());
            trial.family().factor(probe, trial.values());
            sample.add(new TrialSurface(Slicing.outline(probe.work.slices), trial.factor()));
        }
        return List.copyOf(sample);
    }

    void describe(Result.Builder result) {
        IntFunction<List<Point>> outline = row -> mechanisms.get(row).outline();
        result.table(Table.builder("mechanisms", Messages.MECHANISMS_TABLE, mechanisms.size())
                .ordinals("rank", Messages.RANK)
                .numbers(
                        "fos",
                        "K",
                        Messages.FACTOR,
                        Unit.ONE,
                        3,
                        row -> mechanisms.get(row).trial().factor())
                .numbers(
                        "entry",
                        "",
                        Messages.ENTRY,
                        Unit.METRE,
                        2,
                        row -> outline.apply(row).get(0).x())
                .numbers(
                        "exit",
                        "",
                        Messages.EXIT,
                        Unit.METRE,
                        2,
                        row -> outline.apply(row)
                                .get(outline.apply(row).size() - 1)
                                .x())
                .numbers(
                        "depth",
                        "",
                        Messages.DEPTH,
                        Unit.METRE,
                        2,
                        row -> mechanisms.get(row).depth())
                .build());
        result.table(tally.table());
        List<Sketch.Shape> shapes = new ArrayList<>();
        for (Mechanism other : mechanisms.subList(1, mechanisms.size())) {
            shapes.add(new Sketch.Line(Sketch.Role.OTHER_SURFACE, other.outline()));
            shapes.add(new Sketch.Label(
                    Sketch.Role.OTHER_SURFACE,
                    other.outline().get(other.outline().size() / 2),
                    Amount.factor(other.trial().factor())));
        }
        result.sketch(new Sketch("mechanisms", Messages.MECHANISMS_TABLE, true, shapes));
    }
}
