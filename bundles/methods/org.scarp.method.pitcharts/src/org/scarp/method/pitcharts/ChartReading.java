package org.scarp.method.pitcharts;

import static org.scarp.mechanics.vnimi.Symbols.ALPHA;
import static org.scarp.mechanics.vnimi.Symbols.CONTACT_PHI;
import static org.scarp.mechanics.vnimi.Symbols.GAMMA;
import static org.scarp.mechanics.vnimi.Symbols.HEIGHT;
import static org.scarp.mechanics.vnimi.Symbols.PHI;
import static org.scarp.mechanics.vnimi.Symbols.WETNESS;
import static org.scarp.mechanics.vnimi.Working.degrees;
import static org.scarp.mechanics.vnimi.Working.metres;
import static org.scarp.mechanics.vnimi.Working.number;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** Interpolates readings of the printed charts of appendices 1 and 3 to 5: in tan φ′, in tan φ, then in k. */
public final class ChartReading extends Rule {
    private static final Parameter<Double> WET =
            Parameter.of("k", Terms.WETNESS, WETNESS.domain()).optional();
    private static final Parameter<Double> FRICTION = PHI.optional();
    private static final Parameter<Double> ON_CONTACT = CONTACT_PHI.optional();
    /** From the last to be interpolated to the first. */
    private static final List<Parameter<Double>> VARIABLES = List.of(WET, FRICTION, ON_CONTACT);

    private static final Parameter<Double> SIZE = Parameter.number(
                    "A", Text.of("γ H / C"), Unit.ONE, Range.above(0).atMost(1e4))
            .optional();
    private static final Parameter<Double> ANGLE = ALPHA.optional();
    private static final Parameter<Double> WIDTH = Parameter.number(
                    "aOverH", Text.of("a / H"), Unit.ONE, Range.atLeast(0).atMost(5))
            .optional();
    private static final Parameter<List<Arguments>> READINGS =
            Symbols.rows("readings", Messages.READINGS, WET, FRICTION, ON_CONTACT, SIZE, ANGLE, WIDTH);
    private static final Parameter<Double> KNOWN_HEIGHT = HEIGHT.optional();
    private static final Parameter<Double> HOLD = Parameter.number(
                    "C", Terms.DESIGN_COHESION, Unit.KPA, Range.atLeast(0.01).atMost(1e6))
            .optional();
    private static final Parameter<Double> WEIGHT = GAMMA.optional();

    public ChartReading() {
        super(
                Messages.READING_SUMMARY,
                Origin.AS_PRINTED,
                Vnimi.appendix("1, 3, 4, 5"),
                Messages.READING_REMARK,
                READINGS,
                WET,
                FRICTION,
                ON_CONTACT,
                KNOWN_HEIGHT,
                HOLD,
                WEIGHT);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        List<Arguments> rows = Symbols.filled(arguments, READINGS);
        List<Parameter<Double>> read = Stream.of(SIZE, ANGLE, WIDTH)
                .filter(column -> rows.stream().anyMatch(row -> row.find(column).isPresent()))
                .toList();
        if (read.size() != 1) {
            throw Refusal.invalidInput(Messages.ONE_KIND);
        }
        Parameter<Double> column = read.get(0);
        double value = interpolate(rows, 0, column, arguments, working);
        if (!((Domain.Real) column.domain()).range().contains(value)) {
            throw Refusal.noSolution(Messages.TOO_FAR, value);
        }
        boolean scaled =
                arguments.find(HOLD).isPresent() && arguments.find(WEIGHT).isPresent();
        if (column == SIZE) {
            if (scaled) {
                working.derive(
                        "H",
                        Terms.LIMIT_HEIGHT,
                        metres(value * arguments.get(HOLD) / arguments.get(WEIGHT)),
                        "H = A C / γ",
                        "{0} · {1} / {2}",
                        value,
                        arguments.get(HOLD),
                        arguments.get(WEIGHT));
            }
            working.value("A", "A", Terms.CHART_HEIGHT, number(value));
        } else if (column == ANGLE) {
            working.value("alpha", "α", Terms.LIMIT_ANGLE, degrees(value));
            arguments
                    .find(KNOWN_HEIGHT)
                    .filter(any -> scaled)
                    .ifPresent(height -> working.derive(
                            "A",
                            Terms.CHART_HEIGHT,
                            number(arguments.get(WEIGHT) * height / arguments.get(HOLD)),
                            "A = γ H / C",
                            "{0} · {1} / {2}",
                            arguments.get(WEIGHT),
                            height,
                            arguments.get(HOLD)));
        } else {
            arguments
                    .find(KNOWN_HEIGHT)
                    .ifPresent(height -> working.derive(
                            "a",
                            Terms.PRISM_WIDTH,
                            metres(value * height),
                            "a = (a / H) H",
                            "{0} · {1}",
                            value,
                            height));
            working.value("aOverH", "a / H", Messages.RELATIVE_WIDTH, number(value));
        }
        working.note(Messages.CHART_LIMITS);
    }

    private static double interpolate(
            List<Arguments> rows, int level, Parameter<Double> column, Arguments wanted, Working working) {
        if (level == VARIABLES.size()) {
            if (rows.size() > 1) {
                throw Refusal.invalidInput(Messages.READ_TWICE);
            }
            return rows.get(0).get(column);
        }
        Parameter<Double> variable = VARIABLES.get(level);
        if (rows.stream().allMatch(row -> row.find(variable).isEmpty())) {
            return interpolate(rows, level + 1, column, wanted, working);
        }
        TreeMap<Double, List<Arguments>> groups = new TreeMap<>();
        rows.forEach(row -> groups.computeIfAbsent(row.get(variable), first -> new ArrayList<>())
                .add(row));
        double target = wanted.get(variable);
        List<Double> keys = List.copyOf(groups.keySet());
        DoubleUnaryOperator at = key -> interpolate(groups.getOrDefault(key, rows), level + 1, column, wanted, working);
        if (keys.size() == 1 || keys.contains(target)) {
            if (!keys.contains(target)) {
                working.warn(Messages.ONE_LEVEL, variable.key(), keys.get(0), target);
            }
            return at.applyAsDouble(keys.contains(target) ? target : keys.get(0));
        }
        int upper = (int) Math.max(
                1,
                Math.min(
                        keys.size() - 1,
                        keys.stream().filter(key -> key < target).count()));
        if (target < keys.get(0) || target > keys.get(upper)) {
            working.warn(Messages.EXTRAPOLATED, variable.key());
        }
        DoubleUnaryOperator scale = variable == WET ? DoubleUnaryOperator.identity() : Degrees::tan;
        double low = at.applyAsDouble(keys.get(upper - 1));
        double high = at.applyAsDouble(keys.get(upper));
        double from = scale.applyAsDouble(keys.get(upper - 1));
        double to = scale.applyAsDouble(keys.get(upper));
        double value = low + (high - low) * (scale.applyAsDouble(target) - from) / (to - from);
        working.step(
                Messages.ALONG.with(variable == WET ? "k" : variable == FRICTION ? "tan φ" : "tan φ′"),
                number(value),
                "y = y1 + (y2 − y1) (x − x1) / (x2 − x1)",
                "{0} + ({1} − {0}) · ({2} − {3}) / ({4} − {3})",
                low,
                high,
                scale.applyAsDouble(target),
                from,
                to);
        return value;
    }
}
