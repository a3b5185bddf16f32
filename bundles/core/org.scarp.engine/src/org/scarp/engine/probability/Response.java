package org.scarp.engine.probability;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.scarp.api.method.Progress;
import org.scarp.api.method.SliceMethod;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.api.result.Value;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.value.Amount;
import org.scarp.engine.Engine;
import org.scarp.engine.Run;
import org.scarp.engine.check.Snapshots;
import org.scarp.engine.study.Variable;
import org.scarp.fem.SeepageWater;
import org.scarp.model.Analysis;
import org.scarp.model.Geomaterial;
import org.scarp.model.Project;
import org.scarp.model.Scenario;
import org.scarp.model.SlipSurface;
import org.scarp.model.support.Elements;
import org.scarp.slices.FixedMass;
import org.scarp.slices.Slicing;
import org.scarp.slices.Solving;
import org.scarp.slices.Surface;

/**
 * The answer of an analysis for values of its random variables. It has a copy of the project, and serves one thread.
 */
final class Response {
    private final Analysis analysis;
    private final List<DoubleConsumer> setters;
    private final ToDoubleFunction<Progress> answer;
    private final boolean keepsSurface;

    /** @param fixed the surface of a slice method, unless each sample searches for its own */
    Response(
            Engine engine, Run base, Analysis original, List<Scatter> scatters, Value output, Optional<Surface> fixed) {
        analysis = Elements.inCopy(original);
        analysis.setSamples(0);
        analysis.setCriticalSeismic(false);
        setters = scatters.stream()
                .map(scatter -> scatter.variable.setter(analysis))
                .toList();
        boolean slicesSuffice = output.key().equals(Run.FACTOR)
                && scatters.stream()
                        .noneMatch(scatter -> scatter.variable instanceof Variable.OfParameter
                                || scatter.source.getElement() instanceof SlipSurface);
        keepsSurface = slicesSuffice && fixed.isPresent();
        answer = base.method().orElseThrow().method() instanceof SliceMethod method && slicesSuffice
                ? sliced(new Solving(() -> method.solver(base.arguments()), OptionalDouble.empty(), 1), scatters, fixed)
                : progress -> whole(engine.runSample(analysis, progress).result(), output);
    }

    boolean keepsSurface() {
        return keepsSurface;
    }

    /** @throws Refusal if there is no answer */
    double at(double[] values, Progress progress) {
        for (int k = 0; k < values.length; k++) {
            setters.get(k).accept(values[k]);
        }
        return answer.applyAsDouble(progress);
    }

    /** Where only soils vary on a fixed surface, the slices stay as they are. */
    private ToDoubleFunction<Progress> sliced(Solving solving, List<Scatter> scatters, Optional<Surface> fixed) {
        Scenario scenario = analysis.getScenario();
        SectionSnapshot atMeans = Snapshots.of(scenario);
        if (fixed.isEmpty()
                || atMeans.seepage().isPresent()
                || !FixedMass.suits(atMeans)
                || !scatters.stream().allMatch(scatter -> scatter.source.getElement() instanceof Geomaterial)) {
            Surface surface = fixed.orElseGet(() -> Snapshots.surface(analysis));
            return progress -> Slicing.of(
                            new SeepageWater().fill(Snapshots.of(scenario, atMeans), progress),
                            surface,
                            solving,
                            progress)
                    .factor();
        }
        Set<String> varied = scatters.stream()
                .map(scatter -> scatter.variable.owner(analysis))
                .collect(Collectors.toSet());
        List<Geomaterial> materials = ((Project) analysis.eContainer())
                .getMaterials().stream()
                        .filter(material -> varied.contains(material.getId()))
                        .toList();
        FixedMass mass = new FixedMass(atMeans, fixed.get(), solving);
        return progress -> {
            materials.forEach(material -> mass.replace(Snapshots.soil(material, scenario)));
            return mass.factor();
        };
    }

    private static double whole(Result result, Value output) {
        if (result.status() == Status.CANCELLED) {
            throw new CancellationException();
        }
        if (result.status() != Status.OK) {
            throw Refusal.invalidInput(result.findings().get(0));
        }
        return result.value(output.key())
                .filter(Amount.class::isInstance)
                .map(Amount.class::cast)
                .map(amount -> amount.unit().convert(amount.value(), ((Amount) output.datum()).unit()))
                .orElseThrow(() -> Refusal.noSolution(Messages.LOST_OUTPUT, output.key()));
    }
}
