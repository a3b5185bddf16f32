package org.scarp.method.dumps;

import java.util.OptionalDouble;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.schemes.DeepSlide;
import org.scarp.mechanics.vnimi.schemes.LimitState;
import org.scarp.mechanics.vnimi.schemes.Scheme;
import org.scarp.mechanics.vnimi.schemes.SchemeRule;
import org.scarp.mechanics.vnimi.schemes.Wall;

/** Clause 9.1.4, with table 3 of appendix 16. */
public final class WeakLayerDump extends SchemeRule {
    static final Parameter<Double> THICKNESS = Symbols.length("m", Messages.LAYER_THICKNESS);
    static final Parameter<Double> WEIGHT = Symbols.unitWeight("gammaJ", Messages.LAYER_WEIGHT);
    static final Parameter<Double> HOLD = Symbols.stress("Cj", Messages.BASE_COHESION);
    static final Parameter<Double> FRICTION = Symbols.friction("phiJ", Messages.BASE_FRICTION);
    static final Parameter<Double> PORE = Parameter.number(
                    "ru", Messages.PORE_SHARE, Unit.ONE, Range.atLeast(0).below(1))
            .optional();

    public WeakLayerDump() {
        super(
                Messages.DUMP_ON_WEAK_LAYER,
                Messages.LAYER_SUMMARY,
                Origin.SUBSTITUTE,
                Vnimi.clause("9.1.4"),
                Messages.LAYER_REMARK,
                joined(SLOPE, THICKNESS, HOLD, FRICTION, WEIGHT, PORE));
    }

    static Wall.Layer layer(Arguments arguments) {
        return new Wall.Layer(
                arguments.get(THICKNESS),
                arguments.get(WEIGHT),
                Symbols.contact(arguments),
                arguments.find(PORE).stream().mapToDouble(ru -> ru).findFirst());
    }

    @Override
    protected Scheme scheme(Arguments arguments, Progress progress) {
        return new DeepSlide(progress);
    }

    @Override
    protected Wall wall(Arguments arguments, double height, double alpha) {
        return super.wall(arguments, height, alpha).on(layer(arguments));
    }

    @Override
    protected OptionalDouble tableHeight(Arguments arguments, double alpha, double factor) {
        return HeightTables.onLayer(
                alpha,
                Symbols.rock(arguments).reduced(factor),
                Symbols.contact(arguments).reduced(factor));
    }

    @Override
    protected void remark(Arguments arguments, LimitState state, Working working) {
        if (arguments.find(PORE).isEmpty()) {
            working.note(Messages.TRAPPED_HEADS);
        }
    }
}
