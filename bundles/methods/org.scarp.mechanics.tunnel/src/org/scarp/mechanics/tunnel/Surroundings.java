package org.scarp.mechanics.tunnel;

import static org.scarp.mechanics.tunnel.Calculation.stress;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.scarp.api.input.Arguments;
import org.scarp.api.opening.Lining;
import org.scarp.api.opening.OpeningSnapshot;
import org.scarp.api.result.Result;
import org.scarp.api.section.Deformability;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;

/**
 * The size and the place of an opening, as far as they are known.
 *
 * @param radius the equivalent one, in metres
 * @param gamma the unit weight of loosened rock, in MN/m³
 */
public record Surroundings(
        Optional<OpeningSnapshot> opening,
        Optional<Double> radius,
        Optional<Double> gamma,
        Optional<Double> depth,
        Optional<Option> category,
        List<Lining> linings) {

    public static Surroundings of(Optional<OpeningSnapshot> opening, Arguments arguments) {
        return new Surroundings(
                opening,
                arguments.find(TunnelInputs.AREA).map(area -> Math.sqrt(area / Math.PI)),
                arguments.find(TunnelInputs.GAMMA),
                arguments.find(TunnelInputs.DEPTH),
                arguments.find(TunnelInputs.CATEGORY),
                opening.map(OpeningSnapshot::linings).orElse(List.of()));
    }

    public Surroundings withRadius(Optional<Double> other) {
        return new Surroundings(opening, other, gamma, depth, category, linings);
    }

    /** With one support in place of that at an index, or after the last. */
    public Surroundings withLining(int index, Lining lining) {
        List<Lining> changed = new ArrayList<>(linings.subList(0, index));
        changed.add(lining);
        linings.stream().skip(index + 1L).forEach(changed::add);
        return new Surroundings(opening, radius, gamma, depth, category, changed);
    }

    /** γ0 R: the pressure of loosened rock as high as the radius. */
    public Optional<Double> weight() {
        return radius.flatMap(size -> gamma.map(unit -> unit * size));
    }

    /** A relative displacement in millimetres, if the radius is known. */
    public Amount shown(double displacement) {
        return radius.map(size -> Calculation.millimetres(size * displacement))
                .orElseGet(() -> Calculation.ratio(displacement));
    }

    /** Adds the radius with its step, if it is known. */
    public void addRadius(Result.Builder result) {
        radius.map(Calculation::metres).ifPresent(size -> result.value("R", "R", Terms.RADIUS, size));
    }

    /** Adds the steps from an opening's depth and modulus, and then from the area to the radius. */
    public void explain(Calculation steps) {
        opening.ifPresent(known -> {
            double unitWeight = known.rock().gamma();
            Deformability elastic = known.rock().deformability();
            known.depth().stream()
                    .filter(cover -> Math.abs(unitWeight * cover / known.stress() - 1) < 1e-12)
                    .forEach(cover -> steps.step(
                            Terms.Q,
                            "q = γ H",
                            stress(known.stress()),
                            Sources.REVIEW,
                            "{0} · {1}",
                            unitWeight,
                            cover));
            steps.step(
                    Terms.SHEAR_MODULUS,
                    "G = E / (2 (1 + ν))",
                    stress(elastic.modulus() / (2 * (1 + elastic.nu()))),
                    Sources.DERIVED,
                    "{0} / (2 · (1 + {1}))",
                    elastic.modulus(),
                    elastic.nu());
        });
        radius.ifPresent(size -> steps.step(
                Terms.RADIUS,
                "R = √(S / π)",
                Calculation.metres(size),
                Sources.formula(13),
                "√({0} / π)",
                Math.PI * size * size));
    }
}
