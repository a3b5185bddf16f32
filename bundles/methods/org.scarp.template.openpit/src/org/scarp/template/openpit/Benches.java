package org.scarp.template.openpit;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.text.Text;

/** The profile of equal benches that rise to the right. */
final class Benches {
    private Benches() {}

    /** From the toe at (x, 0) to the crest of the top bench. */
    static List<Point> profile(double x, int count, double height, double run, double berm) {
        return IntStream.range(0, count)
                .boxed()
                .flatMap(i -> Stream.of(
                        new Point(x + i * (run + berm), i * height),
                        new Point(x + i * (run + berm) + run, (i + 1) * height)))
                .toList();
    }

    static Parameter<Integer> count(Text label, int value) {
        return Parameter.of("n", label, new Domain.Whole(Range.atLeast(1).atMost(40)))
                .withDefault(value);
    }
}
