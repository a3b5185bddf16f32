package org.scarp.fem.solid;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.scarp.api.elements.Loading;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** Takes a body through its stages, and then through the loads on the ground and the seismic action. */
public final class Construction {
    final Body body;
    final int seismicDirection;
    final Runnable pulse;

    private final Loading loading;
    private final Map<Integer, Assembly> assemblies = new HashMap<>();

    /**
     * How far the work came.
     *
     * @param state the state at the end, if equilibrium was kept throughout
     * @param stage the stage in which it was lost; one past the last for the loads
     * @param share how much of that stage had been applied
     */
    record Ending(Optional<State> state, int stage, double share, int iterations) {}

    /**
     * @param loading with its seismic direction chosen
     * @param pulse a chance to cancel
     * @throws Refusal if a part of the soil has no support
     */
    public Construction(Body body, Loading loading, Runnable pulse) {
        this.body = body;
        this.loading = loading;
        this.pulse = pulse;
        seismicDirection = body.last().kh() == 0 ? 0 : loading.seismicDirection();
        IntStream.range(0, body.stages.size()).forEach(body::requireSupport);
    }

    /**
     * The stresses at the end, with each stage applied in four steps.
     *
     * @throws Refusal if the ground fails on the way
     */
    public StressField finish(double reduction) {
        Ending ending = build(reduction, point -> reduction, 4);
        return new StressField(
                last(),
                ending.state()
                        .orElseThrow(() -> Refusal.noSolution(
                                Messages.FAILS,
                                describe(ending.stage()),
                                new Amount(100 * ending.share(), Unit.PERCENT, 0))),
                seismicDirection);
    }

    Text describe(int stage) {
        return stage == body.stages.size()
                ? Messages.UNDER_LOADS
                : stage == 0 ? Messages.UNDER_WEIGHT : Messages.IN_STAGE.with(stage, body.stages.size() - 1);
    }

    Assembly last() {
        return assembly(body.stages.size() - 1);
    }

    double[] finalLoads() {
        return last().loads(true, seismicDirection);
    }

    /** Only the last is kept. */
    private Assembly assembly(int stage) {
        return stage < body.stages.size() - 1
                ? new Assembly(body, stage, loading.plastic())
                : assemblies.computeIfAbsent(stage, index -> new Assembly(body, index, loading.plastic()));
    }

    /** @param ofSoil the reduction at each integration point */
    Ending build(double reduction, IntToDoubleFunction ofSoil, int steps) {
        State state = State.unloaded(body);
        int count = body.stages.size();
        int iterations = 0;
        boolean acted = !body.last().loads().isEmpty()
                || body.last().kh() != 0
                || body.last().kv() != 0;
        for (int stage = 0; stage < (acted ? count + 1 : count); stage++) {
            Assembly assembly = assembly(Math.min(stage, count - 1));
            assembly.reduce(reduction, ofSoil);
            if (stage < count) {
                begin(assembly, state);
            }
            double[] loads = assembly.loads(stage == count, seismicDirection);
            double[] change = loads.clone();
            assembly.respond(state, new double[loads.length], state.copy(), change);
            int parts = loading.plastic() ? steps : 1;
            for (int step = 1; step <= parts; step++) {
                double left = 1 - (double) step / parts;
                double[] now = new double[loads.length];
                Arrays.setAll(now, i -> body.fixed.get(i) ? 0 : loads[i] - left * change[i]);
                Balancing.Outcome outcome = Balancing.seek(assembly, state, now, pulse);
                Optional<State> next = outcome.state();
                iterations += outcome.iterations();
                if (next.isEmpty()) {
                    return new Ending(next, stage, (step - 1.0) / parts, iterations);
                }
                state = next.get();
            }
            if (stage == 0 && (count > 1 || loading.atRest())) {
                Arrays.fill(state.displacement(), 0);
            }
        }
        return new Ending(Optional.of(state), count, 1, iterations);
    }

    /** New soil and new members start without stress, but a wall's interface takes over that of the soil beside it. */
    private void begin(Assembly assembly, State state) {
        int stage = assembly.stage;
        for (int t : assembly.soils.active) {
            if (body.isNew(t, stage)) {
                Arrays.fill(state.stress(), 3 * Soils.STRIDE * t, 3 * Soils.STRIDE * (t + 1), 0);
            }
        }
        if (stage == 0 && loading.atRest()) {
            assembly.soils.setAtRest(state.stress());
        }
        body.structures.faces.forEach((member, face) -> {
            IntPredicate acts = body.structures.members.get(member).acts();
            if (acts.test(stage) && (stage == 0 || !acts.test(stage - 1))) {
                face.takeOver(body.mesh, state.stress(), state.forces(), Member.STRIDE * member);
            }
        });
    }
}
