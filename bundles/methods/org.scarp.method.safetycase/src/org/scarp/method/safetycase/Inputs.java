package org.scarp.method.safetycase;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.scarp.api.elements.Meshing;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.cofferdam.Allowance;
import org.scarp.mechanics.cofferdam.Criterion;
import org.scarp.mechanics.cofferdam.GradientLimit;
import org.scarp.mechanics.cofferdam.Layout;
import org.scarp.mechanics.cofferdam.Shaking;

/** The parameters of the safety case. */
final class Inputs {
    static final Parameter<String> DRAIN_SOIL = Parameter.of(
                    "drainSoil", Messages.DRAIN_SOIL, new Domain.Link(Domain.Link.Target.SOIL))
            .optional();
    static final Parameter<Double> GAMMA_LC = combination("gammaLc", Messages.GAMMA_LC);
    static final Parameter<Double> GAMMA_LC_DRAWDOWN = combination("gammaLcDrawdown", Messages.GAMMA_LC_DRAWDOWN);
    static final Parameter<Double> GAMMA_LC_SEISMIC = combination("gammaLcSeismic", Messages.GAMMA_LC_SEISMIC);
    static final Parameter<Double> GAMMA_N_SEEPAGE = Parameter.number(
                    "gammaNSeepage",
                    Messages.GAMMA_N_SEEPAGE,
                    Unit.ONE,
                    Range.atLeast(1).atMost(5))
            .withDefault(GradientLimit.GAMMA_N);
    static final Parameter<Double> ALPHA = Parameter.number(
                    "alpha", Messages.ALPHA, Unit.ONE, Range.atLeast(0.9).atMost(0.95))
            .withDefault(0.9);
    static final Parameter<Double> LENGTH = Parameter.number(
                    "averagingLength",
                    Messages.LENGTH,
                    Unit.METRE,
                    Range.atLeast(0.1).atMost(10))
            .withDefault(1.0);
    static final Parameter<Double> HEIGHT = length("H", Messages.HEIGHT);
    static final Parameter<Double> SKIN = length("skin", Messages.SKIN);
    static final Parameter<Double> SKIN_FACTOR = Parameter.number(
                    "Kskin", Messages.SKIN_FACTOR, Unit.ONE, Range.atLeast(1).atMost(3))
            .optional();
    static final Parameter<Boolean> REDUCES = Parameter.flag("strengthReduction", Messages.REDUCES, true);
    static final Parameter<Boolean> NONCIRCULAR = Parameter.flag("noncircular", Messages.NONCIRCULAR, false);

    private static final Parameter<Double> FLOW_SIZE = length("seepageSize", Messages.FLOW_SIZE);
    private static final Parameter<Double> SIZE = length("size", Messages.SIZE);
    private static final Parameter<Integer> REFINEMENTS = Parameter.of(
                    "refinements",
                    Messages.REFINEMENTS,
                    new Domain.Whole(Range.atLeast(0).atMost(8)))
            .withDefault(2);
    /** The change of a discharge or a factor at which refinement ends. */
    private static final double TOLERANCE = 0.02;

    private Inputs() {}

    static List<Parameter<?>> all() {
        return Stream.of(
                        List.<Parameter<?>>of(
                                Shaking.ACCELERATION,
                                Grading.TABLE,
                                DRAIN_SOIL,
                                Criterion.CLASS,
                                Criterion.GAMMA_N,
                                Criterion.GAMMA_C,
                                GAMMA_LC,
                                GAMMA_LC_DRAWDOWN,
                                GAMMA_LC_SEISMIC,
                                SKIN,
                                SKIN_FACTOR,
                                GAMMA_N_SEEPAGE,
                                ALPHA,
                                LENGTH,
                                Layout.WAVE_ALLOWANCE,
                                HEIGHT),
                        Allowance.parameters(),
                        List.<Parameter<?>>of(REDUCES, NONCIRCULAR, FLOW_SIZE, SIZE, REFINEMENTS))
                .flatMap(List::stream)
                .toList();
    }

    static Meshing forSteadyFlow(Arguments arguments) {
        return meshing(arguments.find(FLOW_SIZE), arguments.get(REFINEMENTS));
    }

    /** It gives only pore pressures, which need no finer mesh, and each of its steps costs a steady flow. */
    static Meshing forDrawdown(Arguments arguments) {
        return meshing(arguments.find(FLOW_SIZE), 0);
    }

    static Meshing forReduction(Arguments arguments, boolean refined) {
        return meshing(arguments.find(SIZE), refined ? arguments.get(REFINEMENTS) : 0);
    }

    private static Meshing meshing(Optional<Double> size, int refinements) {
        return new Meshing(size.map(OptionalDouble::of).orElse(OptionalDouble.empty()), refinements, TOLERANCE);
    }

    private static Parameter<Double> combination(String key, Text label) {
        return Parameter.number(key, label, Unit.ONE, Criterion.COMBINATION_RANGE)
                .withDefault(1.0);
    }

    private static Parameter<Double> length(String key, Text label) {
        return Parameter.number(key, label, Unit.METRE, Range.atLeast(0.05).atMost(500))
                .optional();
    }
}
