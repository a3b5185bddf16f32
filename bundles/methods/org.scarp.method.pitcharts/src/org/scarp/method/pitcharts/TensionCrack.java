package org.scarp.method.pitcharts;

import static org.scarp.mechanics.vnimi.Symbols.COHESION;
import static org.scarp.mechanics.vnimi.Symbols.DIVISOR;
import static org.scarp.mechanics.vnimi.Symbols.GAMMA;
import static org.scarp.mechanics.vnimi.Symbols.PHI;
import static org.scarp.mechanics.vnimi.Working.metres;
import static org.scarp.mechanics.vnimi.Working.stress;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Origin;
import org.scarp.api.text.Text;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** Formulas (5.2) and (5.3). */
public final class TensionCrack extends Rule {
    private static final Parameter<Double> THICKNESS = Symbols.length("h", Messages.THICKNESS);
    private static final Parameter<List<Arguments>> COVER = Symbols.rows(
                    "layers", Messages.COVER, THICKNESS, GAMMA, COHESION, PHI)
            .optional();

    public TensionCrack() {
        super(
                Messages.CRACK_SUMMARY,
                Origin.AS_PRINTED,
                Vnimi.formula("5.1.1", "(5.3)"),
                Text.EMPTY,
                COHESION,
                PHI,
                GAMMA,
                DIVISOR,
                COVER);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        double depth = 0;
        double stress = 0;
        Arguments layer = arguments;
        for (Arguments cover : arguments.find(COVER).orElse(List.of())) {
            if (stress + cover.get(GAMMA) * cover.get(THICKNESS)
                    >= Symbols.rock(cover).reduced(arguments.get(DIVISOR)).uniaxial()) {
                layer = cover;
                break;
            }
            depth += cover.get(THICKNESS);
            stress += cover.get(GAMMA) * cover.get(THICKNESS);
        }
        ShearStrength design = working.design(Symbols.rock(layer), arguments.get(DIVISOR), false);
        if (depth == 0) {
            working.crackDepth(design, layer.get(GAMMA));
        } else {
            working.derive(
                    "H90",
                    Terms.CRACK_DEPTH,
                    metres(depth + Math.max(0, design.uniaxial() - stress) / layer.get(GAMMA)),
                    "H90 = Σ hi + max(0, σ0 − Σ γi hi) / γ",
                    "{0} + max(0, {1} − {2}) / {3}",
                    depth,
                    design.uniaxial(),
                    stress,
                    layer.get(GAMMA));
        }
        working.derive(
                "sigma0",
                Messages.UNIAXIAL,
                stress(design.uniaxial()),
                "σ0 = 2 Cn cot(45° − φn / 2)",
                "2 · {0} · cot(45° − {1}° / 2)",
                design.c(),
                design.phi());
    }
}
