package org.scarp.mechanics.vnimi.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;

/** Blocks on a given slip line. At a sharp bend the interface takes the worst lean between the two slip lines. */
public final class DrawnSurface {
    private static final double SHARP = 10;
    /** Interfaces that would cross are turned towards the vertical, to these shares of their lean. */
    private static final double[] LEANS = {1, 0.75, 0.5, 0.25, 0};

    private final Solver solver;
    private final Massif massif;
    private final List<Point> nodes = new ArrayList<>();
    private final List<Mechanism.Bed> beds = new ArrayList<>();

    /** @param line from the head to the exit, in the section's coordinates */
    public DrawnSurface(Solver solver, Massif massif, List<Point> line) {
        this.solver = solver;
        this.massif = massif;
        nodes.add(massif.frame().in(line.get(0)));
        for (int i = 1; i < line.size(); i++) {
            Point next = massif.frame().in(line.get(i));
            Mechanism.Bed bed = bed(line.get(i - 1), line.get(i));
            int last = nodes.size() - 1;
            if (last > 0
                    && bed.equals(beds.get(last - 1))
                    && nodes.get(last).distanceTo(nodes.get(last - 1), next) < 1e-6) {
                nodes.set(last, next);
            } else {
                nodes.add(next);
                beds.add(bed);
            }
        }
    }

    public Trial worst(double factor) {
        double[] shares = new double[nodes.size()];
        Arrays.fill(shares, 0.5);
        for (double lean : LEANS) {
            Trial trial = trial(shares, lean, factor);
            for (int i = 1; i + 1 < nodes.size(); i++) {
                int bend = i;
                if (Math.abs(dip(i - 1) - dip(i)) > SHARP) {
                    DoubleFunction<Trial> leaning = share -> {
                        shares[bend] = share;
                        return trial(shares, lean, factor);
                    };
                    trial = Trial.worst(leaning, 0, 1, 8);
                }
            }
            if (trial.prism().isPresent()) {
                return trial;
            }
        }
        return Trial.NONE;
    }

    private Trial trial(double[] shares, double lean, double factor) {
        Mechanism mechanism = new Mechanism(nodes.get(0));
        for (int i = 1; i < nodes.size(); i++) {
            mechanism.slide(nodes.get(i), beds.get(i - 1));
            if (i + 1 < nodes.size()) {
                double tangent = shares[i] * dip(i - 1) + (1 - shares[i]) * dip(i);
                mechanism.part(
                        90
                                + lean
                                        * (tangent
                                                - massif.strength(nodes.get(i), 1)
                                                        .reduced(factor)
                                                        .phi()),
                        0);
            }
        }
        return solver.trial(massif, mechanism, factor);
    }

    private double dip(int base) {
        return Mechanism.dip(nodes.get(base), nodes.get(base + 1));
    }

    private Mechanism.Bed bed(Point from, Point to) {
        return massif.section().contacts().stream()
                .filter(contact -> Stream.of(from, to)
                        .allMatch(end -> contact.line().covers(end.x())
                                && Math.abs(contact.line().at(end.x()) - end.y()) <= Guide.NEAR))
                .findFirst()
                .map(Guide::bed)
                .orElse(new Mechanism.Bed(Optional.empty(), true));
    }
}
