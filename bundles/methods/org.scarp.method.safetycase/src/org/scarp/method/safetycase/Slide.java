package org.scarp.method.safetycase;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.text.Phrase;

/**
 * A mechanism with its factor.
 *
 * @param line its slip surface, or the bounds of the soil that moves
 * @param method how it was found
 */
record Slide(double factor, List<Point> line, Phrase method) {
    static final Comparator<Slide> BY_FACTOR = Comparator.comparingDouble(Slide::factor);

    /** The longest line of a role in one of a result's sketches; none if there is no such. */
    static List<Point> line(Result result, String sketch, Sketch.Role role) {
        return result.sketches().stream()
                .filter(own -> own.key().equals(sketch))
                .flatMap(own -> own.shapes().stream())
                .flatMap(shape -> shape instanceof Sketch.Line line && line.role() == role
                        ? Stream.of(line.points())
                        : Stream.empty())
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    /** The point at a share of the way along it. */
    Optional<Point> at(double share) {
        return line.isEmpty() ? Optional.empty() : Optional.of(line.get((int) (share * (line.size() - 1))));
    }
}
