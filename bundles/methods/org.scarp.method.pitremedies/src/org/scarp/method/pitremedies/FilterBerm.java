package org.scarp.method.pitremedies;

import static org.scarp.mechanics.vnimi.Symbols.ALPHA;
import static org.scarp.mechanics.vnimi.Working.metres;

import java.util.List;
import java.util.function.DoubleFunction;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Sketch;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** Formula (8.2). */
public final class FilterBerm extends Rule {
    private static final Parameter<Double> SEEP = Symbols.length("hSeep", Messages.SEEP_HEIGHT);
    private static final Parameter<Double> MARGIN = Parameter.number(
                    "ratio", Messages.MARGIN, Unit.ONE, Range.atLeast(1.1).atMost(1.2))
            .withDefault(1.2);
    private static final Parameter<Double> FILL = Parameter.number(
            "phi", Messages.FILL_FRICTION, Unit.DEGREE, Range.atLeast(5).atMost(60));

    public FilterBerm() {
        super(
                Messages.BERM_SUMMARY,
                Origin.AS_PRINTED,
                Vnimi.formula("8.2.5", "(8.2)"),
                Text.EMPTY,
                SEEP,
                ALPHA,
                FILL,
                MARGIN);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        double alpha = arguments.get(ALPHA);
        double phi = arguments.get(FILL);
        if (alpha <= phi) {
            throw Refusal.noSolution(Messages.FLATTER_THAN_FILL);
        }
        double height = arguments.get(MARGIN) * arguments.get(SEEP);
        double width = height * (Degrees.cot(phi) - Degrees.cot(alpha));
        working.derive(
                        "h",
                        Messages.BERM_HEIGHT,
                        metres(height),
                        "h = k hs",
                        "{0} · {1}",
                        arguments.get(MARGIN),
                        arguments.get(SEEP))
                .derive(
                        "a",
                        Messages.BERM_WIDTH,
                        metres(width),
                        "a = h (cot φ − cot α)",
                        "{0} · (cot {1}° − cot {2}°)",
                        height,
                        phi,
                        alpha)
                .derive(
                        "S",
                        Messages.AREA,
                        new Amount(width * height / 2, Unit.SQUARE_METRE, 1),
                        "S = a h / 2",
                        "{0} · {1} / 2",
                        width,
                        height);
        DoubleFunction<Point> onFace = level -> new Point(level * Degrees.cot(alpha), level);
        Point toe = onFace.apply(0);
        Point front = new Point(-width, 0);
        Point seep = onFace.apply(arguments.get(SEEP));
        working.result()
                .sketch(new Sketch(
                        "berm",
                        Messages.FILTER_BERM,
                        false,
                        List.of(
                                new Sketch.Area(Sketch.Role.DEBRIS, List.of(front, toe, onFace.apply(height))),
                                new Sketch.Line(
                                        Sketch.Role.GROUND,
                                        List.of(new Point(-width - height / 2, 0), toe, onFace.apply(1.5 * height))),
                                new Sketch.Line(
                                        Sketch.Role.WATER, List.of(seep, new Point(seep.x() + height, seep.y()))),
                                new Sketch.Dimension(front, toe, -1, Text.format("a = {0}", metres(width))),
                                new Sketch.Dimension(
                                        front, new Point(-width, height), 1, Text.format("h = {0}", metres(height))))));
    }
}
