package org.scarp.mechanics.tunnel.support;

import static org.scarp.mechanics.tunnel.Calculation.stress;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.mechanics.tunnel.Bisection;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.Surroundings;
import org.scarp.mechanics.tunnel.ground.GroundState;
import org.scarp.mechanics.tunnel.ground.Reaction;

/** The equilibrium of rock with supports that act side by side, and whether they do what is required. */
public final class Interaction {
    private static final double ROUNDING = 1e-9;

    private final Requirements needs;
    private final List<SupportLine> lines;
    private final GroundState state;

    /** Where they would meet if the supports that are checked for strength never yielded. */
    private final GroundState demand;

    private final Predicate<SupportLine> checked;

    public Interaction(Requirements needs, List<SupportLine> lines) {
        this.needs = needs;
        this.lines = List.copyOf(lines);
        boolean anyRigid = lines.stream().anyMatch(SupportLine::rigid);
        checked = line -> anyRigid ? line.rigid() : !line.isConstant();
        state = meet(this::pressure);
        demand = meet(displacement -> this.lines.stream()
                .mapToDouble(
                        line -> checked.test(line) ? line.elasticPressure(displacement) : line.pressure(displacement))
                .sum());
    }

    private GroundState meet(DoubleUnaryOperator support) {
        Reaction ground = needs.ground();
        GroundState found = ground.at(Bisection.first(
                0,
                ground.initialStress(),
                p -> p >= support.applyAsDouble(ground.at(p).displacement())));
        double pressure = found.pressure() * (1 - ROUNDING);
        if (!found.isBounded()
                || support.applyAsDouble(Math.nextUp(found.displacement() * (1 + ROUNDING))) >= pressure) {
            return found;
        }
        // The curve of the rock is level here, so it moves on until the support gives this pressure.
        double farthest = lines.stream()
                .mapToDouble(line -> Math.nextUp(line.start() + found.pressure() / line.stiffness()))
                .max()
                .orElseThrow();
        double displacement = Bisection.first(
                found.displacement(),
                Math.max(farthest, found.displacement()),
                u -> support.applyAsDouble(u) >= pressure);
        return new GroundState(found.regime(), found.pressure(), found.r12(), found.r23(), displacement);
    }

    public Requirements needs() {
        return needs;
    }

    public List<SupportLine> lines() {
        return lines;
    }

    public GroundState state() {
        return state;
    }

    /** Of all the supports, at a displacement of the wall. */
    public double pressure(double displacement) {
        return lines.stream().mapToDouble(line -> line.pressure(displacement)).sum();
    }

    /** What one support carries. Those of constant resistance that the rock only just touches share what is left. */
    public double load(SupportLine line) {
        if (!isTouched(line)) {
            return line.pressure(state.displacement());
        }
        double left = state.pressure()
                - lines.stream()
                        .filter(other -> !isTouched(other))
                        .mapToDouble(this::load)
                        .sum();
        double together = lines.stream()
                .filter(this::isTouched)
                .mapToDouble(SupportLine::capacity)
                .sum();
        return line.capacity() * Math.max(0, Math.min(1, left / together));
    }

    private boolean isTouched(SupportLine line) {
        return line.isConstant() && Math.abs(state.displacement() - line.start()) <= ROUNDING * line.start();
    }

    public boolean hasYielded(SupportLine line) {
        return load(line) >= line.capacity() * (1 - ROUNDING);
    }

    /**
     * The pressure that the rock would put on supports which stayed elastic; empty if all have a constant resistance.
     */
    public Optional<Double> demand() {
        return Optional.of(demand.pressure()).filter(any -> lines.stream().anyMatch(checked));
    }

    /** Its capacity over its share of that demand; empty if it is not loaded, or is not checked for strength. */
    public Optional<Double> capacityRatio(SupportLine line) {
        double share = line.elasticPressure(demand.displacement());
        return Optional.of(line.capacity() / (lines.size() == 1 ? demand.pressure() : share))
                .filter(ratio -> checked.test(line) && ratio < 1 / ROUNDING);
    }

    public Optional<Double> capacityRatio() {
        return lines.stream().flatMap(line -> capacityRatio(line).stream()).min(Double::compare);
    }

    /** The pressure of all the supports when the first of them fails. */
    public double capacity() {
        return pressure(lines.stream().mapToDouble(SupportLine::limit).min().orElse(0));
    }

    /**
     * The dead load on the roof. Rock that has loosened under less than the least pressure stays loose, and then weighs
     * more than that.
     */
    public Optional<Double> deadLoad() {
        return needs.leastPressure()
                .map(least -> Math.max(least, needs.roofLoad(state.pressure()).orElse(0.0)));
    }

    public boolean passes() {
        return verdicts().stream().allMatch(Verdict::met);
    }

    public List<Verdict> verdicts() {
        List<Verdict> verdicts = new ArrayList<>();
        double displacement = state.displacement();
        Surroundings place = needs.place();
        if (displacement >= 1) {
            verdicts.add(new Verdict("equilibrium", Messages.STAYS_OPEN, false, Text.EMPTY, Sources.OWN_RULE));
        }
        capacityRatio()
                .filter(any -> lines.stream().anyMatch(SupportLine::rigid))
                .ifPresent(ratio -> verdicts.add(Verdict.atLeast(
                        "strength",
                        Messages.STRENGTH,
                        Amount.factor(ratio),
                        Amount.factor(needs.factor()),
                        Sources.CONFINEMENT)));
        for (int i = 0; i < lines.size() && state.isBounded(); i++) {
            SupportLine line = lines.get(i);
            String key = lines.size() == 1 ? "travel" : "travel" + (i + 1);
            line.travel()
                    .ifPresent(travel -> verdicts.add(Verdict.atMost(
                            key,
                            Messages.WITHIN_TRAVEL.with(line.name()),
                            place.shown(Math.max(0, displacement - line.start())),
                            place.shown(travel),
                            Sources.CONFINEMENT)));
        }
        needs.allowed()
                .filter(any -> state.isBounded())
                .ifPresent(allowed -> verdicts.add(Verdict.atMost(
                        "convergence",
                        Messages.CONVERGENCE,
                        place.shown(displacement),
                        place.shown(allowed),
                        Sources.OWN_RULE)));
        deadLoad()
                .ifPresent(load -> verdicts.add(Verdict.atLeast(
                        "roof",
                        Messages.CARRIES_ROOF,
                        stress(capacity()),
                        stress(needs.factor() * load),
                        Sources.formula(13))));
        return verdicts;
    }
}
