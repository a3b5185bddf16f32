package org.scarp.mechanics.vnimi.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.section.Groundwater;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.SurfaceLoad;
import org.scarp.mechanics.slope.Degrees;

/** What presses on the ground: loads and ponded water. */
final class Surcharge {
    private final GroundLine ground;
    private final Frame frame;
    private final List<SurfaceLoad> loads;
    private final Optional<Groundwater> pond;
    /** The force of the pond up to each vertex of the ground. */
    private final List<Force> ponded = new ArrayList<>(List.of(Force.ZERO));

    Surcharge(SectionSnapshot section, GroundLine ground, Frame frame) {
        this.ground = ground;
        this.frame = frame;
        loads = section.loads();
        pond = section.water().stream().filter(Groundwater::ponded).findFirst();
        for (int i = 1; i < ground.points().size(); i++) {
            ponded.add(ponded.get(i - 1)
                    .plus(pondOn(ground.points().get(i - 1), ground.points().get(i))));
        }
    }

    /** The x of the ends of the loads. */
    double[] edges() {
        return loads.stream()
                .flatMapToDouble(load -> load instanceof SurfaceLoad.Strip strip
                        ? DoubleStream.of(strip.x1(), strip.x2())
                        : DoubleStream.of(((SurfaceLoad.Line) load).x()))
                .map(frame::in)
                .toArray();
    }

    /** Everything from the left end of the ground to a station, with a force that stands just there. */
    Force upTo(double station) {
        if (loads.isEmpty() && pond.isEmpty()) {
            return Force.ZERO;
        }
        Point end = ground.at(station);
        int segment = ground.segment(station);
        Force sum = ponded.get(segment).plus(pondOn(ground.points().get(segment), end));
        for (SurfaceLoad load : loads) {
            if (load instanceof SurfaceLoad.Strip strip) {
                double x =
                        Math.max(strip.x1(), Math.min(strip.x2(), frame.out(end).x()));
                double there = strip.q1() + (strip.q2() - strip.q1()) * (x - strip.x1()) / (strip.x2() - strip.x1());
                sum = sum.plus(inclined(
                        frame.sign() > 0
                                ? (strip.q1() + there) / 2 * (x - strip.x1())
                                : (strip.q2() + there) / 2 * (strip.x2() - x),
                        strip.angle()));
            } else if (load instanceof SurfaceLoad.Line line
                    && frame.in(line.x()) <= end.x() + 1e-9 * ground.length()) {
                sum = sum.plus(inclined(line.force(), line.angle()));
            }
        }
        return sum;
    }

    private Force inclined(double size, double angle) {
        return new Force(frame.sign() * size * Degrees.sin(angle), -size * Degrees.cos(angle));
    }

    private Force pondOn(Point from, Point to) {
        return pond.map(water -> new Force(to.y() - from.y(), from.x() - to.x())
                        .times(water.gamma()
                                * Edge.meanPositive(
                                        frame.level(water, from.x()) - from.y(), frame.level(water, to.x()) - to.y())))
                .orElse(Force.ZERO);
    }
}
