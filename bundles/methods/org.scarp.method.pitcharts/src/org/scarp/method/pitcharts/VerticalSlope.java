package org.scarp.method.pitcharts;

import static org.scarp.mechanics.vnimi.Symbols.COHESION;
import static org.scarp.mechanics.vnimi.Symbols.DIVISOR;
import static org.scarp.mechanics.vnimi.Symbols.GAMMA;
import static org.scarp.mechanics.vnimi.Symbols.PHI;
import static org.scarp.mechanics.vnimi.Symbols.TENSILE;
import static org.scarp.mechanics.vnimi.Working.metres;

import org.scarp.api.input.Arguments;
import org.scarp.api.result.Origin;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** Formulas (5.11) and (5.12). */
public final class VerticalSlope extends Rule {
    public VerticalSlope() {
        super(
                Messages.VERTICAL_SUMMARY,
                Origin.RECONSTRUCTED,
                Vnimi.formula("5.2.3", "(5.11), (5.12)"),
                Messages.VERTICAL_REMARK,
                COHESION,
                PHI,
                GAMMA,
                TENSILE,
                DIVISOR);
    }

    /** H90 (1 + √(σp cot ε / C)), in a form that holds for C = 0 too. */
    static double height(ShearStrength design, double gamma, double tensile) {
        double crack = design.crackDepth(gamma);
        return crack + Degrees.cot(design.epsilon()) * Math.sqrt(2 * tensile * crack / gamma);
    }

    /**
     * The formulas fix the crack at the depth that the plane just holds, and their root adds √(2 s h) to it. A
     * shallower crack is worse, and adds √(2 s h − s²), up to h for a wedge without one.
     */
    static void checkCrack(double held, double printed, Working working) {
        double spread = held > 0 ? Math.min(held, Math.pow(printed - held, 2) / (2 * held)) : 0;
        double worst = held + Math.sqrt(2 * spread * held - spread * spread);
        if (worst < 0.99 * Math.min(printed, 2 * held) || printed > 2 * held) {
            working.value("Hcrack", "", Messages.WORST_CRACK, metres(worst)).warn(Messages.CRACK_WORSE, metres(worst));
        }
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        Working aside = working.aside();
        ShearStrength design = aside.design(Symbols.rock(arguments), arguments.get(DIVISOR), false);
        double crack = aside.crackDepth(design, arguments.get(GAMMA));
        double tensile = arguments.get(TENSILE) / arguments.get(DIVISOR);
        double height = height(design, arguments.get(GAMMA), tensile);
        working.value("H", "Hv", Terms.LIMIT_HEIGHT, metres(height)).adopt(aside);
        if (design.c() > 0) {
            working.step(
                    Terms.LIMIT_HEIGHT,
                    metres(height),
                    "Hv = H90 (1 + √(σp cot ε / C))",
                    "{0} · (1 + √({1} · cot {2}° / {3}))",
                    crack,
                    tensile,
                    design.epsilon(),
                    design.c());
        }
        working.derive(
                "a",
                Terms.PRISM_WIDTH,
                metres((height - crack) * Degrees.tan(design.epsilon())),
                "a = (Hv − H90) tan ε",
                "({0} − {1}) · tan {2}°",
                height,
                crack,
                design.epsilon());
        checkCrack(crack, height, working);
    }
}
