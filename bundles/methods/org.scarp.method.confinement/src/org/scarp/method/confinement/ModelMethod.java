package org.scarp.method.confinement;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.OpeningContext;
import org.scarp.api.method.OpeningMethod;
import org.scarp.api.method.Progress;
import org.scarp.api.opening.OpeningSnapshot;
import org.scarp.api.result.Result;
import org.scarp.api.value.Option;
import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Surroundings;
import org.scarp.mechanics.tunnel.TunnelInputs;
import org.scarp.mechanics.tunnel.ground.GroundModel;
import org.scarp.mechanics.tunnel.ground.Theory;
import org.scarp.mechanics.tunnel.output.GroundReport;
import org.scarp.mechanics.tunnel.output.ReactionCharts;
import org.scarp.mechanics.tunnel.output.SupportReport;
import org.scarp.mechanics.tunnel.support.Interaction;
import org.scarp.mechanics.tunnel.support.SupportInputs;

/** A method that works on whichever closed-form model the user chooses. */
abstract class ModelMethod implements OpeningMethod {
    private final Parameter<Option> model;
    private final List<Parameter<?>> parameters;

    /** The model that was chosen, around the opening. */
    record Chosen(Theory theory, GroundModel ground, Surroundings place) {
        /** Adds a state of the rock, the checks of the support and the charts. */
        void describe(Interaction support, Result.Builder result) {
            SupportReport checks = new SupportReport(support, result);
            GroundReport report = new GroundReport(theory, ground, place, result);
            checks.addPressure();
            report.add(support.state());
            checks.addChecks();
            report.addModel();
            new ReactionCharts(ground, place).add(support.state(), Optional.of(support), result);
        }
    }

    /** @param own the method's other parameters */
    ModelMethod(Predicate<Theory> offered, List<Parameter<?>> own) {
        model = Theory.choice(offered);
        parameters = TunnelInputs.join(List.of(model), Theory.parametersOf(offered), own, TunnelInputs.SURROUNDINGS);
    }

    abstract void analyse(Chosen chosen, Arguments arguments, Result.Builder result, Progress progress);

    @Override
    public final List<Parameter<?>> parameters() {
        return parameters;
    }

    @Override
    public Map<String, String> inputsOf(OpeningSnapshot opening) {
        return SupportInputs.of(opening);
    }

    @Override
    public final void analyse(OpeningContext context, Arguments arguments, Result.Builder result, Progress progress) {
        Theory theory = Theory.of(arguments.get(model));
        Surroundings place = Surroundings.of(context.opening(), arguments);
        place.explain(new Calculation(result));
        analyse(new Chosen(theory, theory.ground(arguments), place), arguments, result, progress);
    }
}
