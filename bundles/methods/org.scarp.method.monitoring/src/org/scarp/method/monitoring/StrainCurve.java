package org.scarp.method.monitoring;

import static org.scarp.mechanics.vnimi.Working.number;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Curve;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** The rising branch of τ / τpeak against shear strain, from the origin to its peak. */
record StrainCurve(List<Point> points) {
    static final Parameter<Double> STRAIN = Parameter.number(
            "g", Messages.SHEAR_STRAIN, Unit.ONE, Range.atLeast(0).atMost(1));
    static final Parameter<Double> SHARE = Parameter.number(
            "tauRel", Messages.MOBILISED, Unit.ONE, Range.atLeast(0).atMost(1));
    static final Parameter<Curve> CURVE = Parameter.of("curve", Messages.CURVE, new Domain.Points(STRAIN, SHARE));

    static StrainCurve of(List<Point> given) {
        List<Point> points = new ArrayList<>(fromOrigin(given));
        Point peak = points.stream()
                .reduce((first, other) -> other.y() > first.y() ? other : first)
                .orElseThrow();
        List<Point> rising = points.subList(0, points.indexOf(peak) + 1);
        if (rising.size() < 2
                || rising.get(0).y() != 0
                || IntStream.range(1, rising.size())
                        .anyMatch(i -> rising.get(i).y() <= rising.get(i - 1).y())) {
            throw Refusal.invalidInput(Messages.MUST_RISE);
        }
        return new StrainCurve(List.copyOf(rising));
    }

    static List<Point> fromOrigin(List<Point> given) {
        return given.get(0).x() == 0
                ? given
                : Stream.concat(Stream.of(new Point(0, 0)), given.stream()).toList();
    }

    Point peak() {
        return points.get(points.size() - 1);
    }

    /** The strain at a factor of safety; empty if the curve does not rise so far. */
    OptionalDouble strain(double factor) {
        return 1 / factor > peak().y() * (1 + 1e-9)
                ? OptionalDouble.empty()
                : OptionalDouble.of(new Curve(points.stream()
                                .map(point -> new Point(point.y(), point.x()))
                                .toList())
                        .at(Math.min(peak().y(), 1 / factor)));
    }

    /** Adds the factor that an observed strain implies, unless the strain is off the rising branch. */
    OptionalDouble observe(double strain, Working working) {
        if (strain > peak().x()) {
            working.warn(Messages.PAST_PEAK, number(strain), number(peak().x()));
        }
        if (strain > peak().x() || strain < 1e-9) {
            return OptionalDouble.empty();
        }
        double share = new Curve(points).at(strain);
        working.citing(Vnimi.clause("7.1.1"))
                .derive(
                        "nObserved",
                        Messages.OBSERVED_FACTOR,
                        Amount.factor(1 / share),
                        "ng = 1 / τ′(g)",
                        "1 / {0}",
                        share)
                .note(Messages.NO_WEAK_SURFACE);
        return OptionalDouble.of(1 / share);
    }
}
