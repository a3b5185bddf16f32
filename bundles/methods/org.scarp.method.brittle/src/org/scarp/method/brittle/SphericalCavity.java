package org.scarp.method.brittle;

import java.util.List;
import java.util.Map;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.OpeningContext;
import org.scarp.api.method.Progress;
import org.scarp.api.opening.OpeningSnapshot;
import org.scarp.api.result.Result;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.tunnel.Surroundings;
import org.scarp.mechanics.tunnel.TunnelInputs;
import org.scarp.mechanics.tunnel.ground.Theory;
import org.scarp.mechanics.tunnel.output.GroundMethod;

/** The same rock around a sphere: formulas (9) and (10). */
public final class SphericalCavity extends GroundMethod {
    private static final Parameter<Double> RADIUS = Parameter.number(
                    "R", Messages.RADIUS, Unit.METRE, Range.atLeast(0.01).atMost(1000))
            .optional();

    public SphericalCavity() {
        super(Theory.SPHERE, Messages.SPHERE_SUMMARY, Messages.SPHERE_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return TunnelInputs.join(
                List.of(TunnelInputs.Q, TunnelInputs.P),
                Theory.SPHERE.parameters(),
                List.of(RADIUS, TunnelInputs.DEPTH, TunnelInputs.CATEGORY.optional()));
    }

    @Override
    public Map<String, String> inputsOf(OpeningSnapshot opening) {
        Map<String, String> texts = super.inputsOf(opening);
        texts.put(RADIUS.key(), TunnelInputs.text(opening.contour().radius()));
        return texts;
    }

    @Override
    public void analyse(OpeningContext context, Arguments arguments, Result.Builder result, Progress progress) {
        describe(Surroundings.of(context.opening(), arguments).withRadius(arguments.find(RADIUS)), arguments, result);
    }
}
