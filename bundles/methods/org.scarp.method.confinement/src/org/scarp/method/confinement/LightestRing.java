package org.scarp.method.confinement;

import static org.scarp.mechanics.tunnel.Calculation.metres;

import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.opening.Lining;
import org.scarp.api.opening.OpeningSnapshot;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Proposal;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.tunnel.Bisection;
import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.Surroundings;
import org.scarp.mechanics.tunnel.TunnelInputs;
import org.scarp.mechanics.tunnel.ground.Theory;
import org.scarp.mechanics.tunnel.support.Interaction;
import org.scarp.mechanics.tunnel.support.Requirements;
import org.scarp.mechanics.tunnel.support.SupportInputs;

/** Finds the thinnest ring with which the supports pass. The other supports, and the time of each, stay as they are. */
public final class LightestRing extends ModelMethod {
    private static final int TRIALS = 100;
    private static final Parameter<Double> STEP = Parameter.number(
                    "step",
                    Messages.THICKNESS_STEP,
                    Unit.METRE,
                    Range.atLeast(0.001).atMost(0.5))
            .withDefault(0.01);

    public LightestRing() {
        super(
                Theory::isCylinder,
                TunnelInputs.join(
                        RingSupport.CONCRETE.stream().map(Parameter::optional).toList(),
                        List.of(
                                SupportInputs.START.optional(),
                                SupportInputs.OTHERS,
                                Designs.WHICH,
                                STEP,
                                TunnelInputs.AREA),
                        SupportInputs.LIMITS));
    }

    @Override
    public Text summary() {
        return Messages.LIGHTEST_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.ADDED, Sources.CONFINEMENT, Messages.EQUILIBRIUM_REMARK);
    }

    @Override
    public Map<String, String> inputsOf(OpeningSnapshot opening) {
        Map<String, String> texts = super.inputsOf(opening);
        RingSupport.CONCRETE.forEach(parameter -> texts.put(parameter.key(), ""));
        return texts;
    }

    @Override
    void analyse(Chosen chosen, Arguments arguments, Result.Builder result, Progress progress) {
        Surroundings place = withRing(chosen.place(), arguments);
        List<Integer> rings = IntStream.range(0, place.linings().size())
                .filter(i -> place.linings().get(i).kind() instanceof Lining.Concrete)
                .boxed()
                .toList();
        if (rings.isEmpty()) {
            throw Refusal.invalidInput(Messages.NO_RING);
        }
        int index = Designs.index(rings, arguments);
        Lining old = place.linings().get(index);
        Lining.Concrete concrete = (Lining.Concrete) old.kind();
        Requirements needs = Requirements.of(chosen.ground(), place, arguments);
        Arguments others = Arguments.NONE.with(
                SupportInputs.OTHERS, arguments.find(SupportInputs.OTHERS).orElse(List.of()));
        BiFunction<Double, Result.Builder, Interaction> trial = (thickness, steps) -> {
            progress.report(0);
            Surroundings changed = place.withLining(
                    index,
                    new Lining(
                            old.id(),
                            old.name(),
                            old.distance(),
                            old.gap(),
                            new Lining.Concrete(thickness, concrete.strength(), concrete.modulus(), concrete.nu())));
            return new Interaction(
                    needs.in(changed), SupportInputs.read(chosen.ground(), changed, others, new Calculation(steps)));
        };
        double step = arguments.get(STEP);
        double exact =
                thinnest(step, Math.max(step, place.radius().orElseThrow() / 2), d -> trial.apply(d, Result.builder()));
        Amount thickness = metres(Designs.rounded(exact, step, RoundingMode.CEILING));
        result.value("thickness", "d", Messages.LEAST_THICKNESS, thickness)
                .value("thicknessExact", "", Messages.EXACT_THICKNESS, metres(exact));
        if (exact == step) {
            result.finding(Finding.note(Messages.ANY_RING));
        }
        chosen.describe(trial.apply(thickness.value(), result), result);
        if (place.opening().isPresent() && thickness.value() != concrete.thickness()) {
            result.proposal(new Proposal(
                    Messages.USE_THICKNESS.with(old.name(), thickness),
                    List.of(new Proposal.Setting(old.id(), "thickness", thickness.value()))));
        }
    }

    /** A calculator's ring is that of its parameters. */
    private static Surroundings withRing(Surroundings place, Arguments arguments) {
        return place.opening().isPresent()
                ? place
                : place.withLining(
                        0,
                        new Lining(
                                "",
                                "1",
                                OptionalDouble.empty(),
                                arguments.get(SupportInputs.START)
                                        * place.radius().orElseThrow(),
                                RingSupport.concrete(arguments, 0)));
    }

    /** A thicker ring draws more load, so the first that passes is sought by trials before it is narrowed down. */
    private static double thinnest(double least, double most, DoubleFunction<Interaction> trial) {
        double before = least;
        for (int i = 0; i <= TRIALS; i++) {
            double thickness = least * Math.pow(most / least, (double) i / TRIALS);
            if (trial.apply(thickness).passes()) {
                return Bisection.first(before, thickness, d -> trial.apply(d).passes());
            }
            before = thickness;
        }
        throw Refusal.noSolution(Messages.NO_RING_PASSES, metres(most), Designs.failures(trial.apply(most)));
    }
}
