package org.scarp.method.pitcharts;

import static org.scarp.mechanics.vnimi.Symbols.ALPHA;
import static org.scarp.mechanics.vnimi.Symbols.COHESION;
import static org.scarp.mechanics.vnimi.Symbols.DIVISOR;
import static org.scarp.mechanics.vnimi.Symbols.GAMMA;
import static org.scarp.mechanics.vnimi.Symbols.GRADIENT;
import static org.scarp.mechanics.vnimi.Symbols.HEIGHT;
import static org.scarp.mechanics.vnimi.Symbols.PHI;
import static org.scarp.mechanics.vnimi.Symbols.WETNESS;
import static org.scarp.mechanics.vnimi.Working.metres;

import java.util.Optional;
import org.scarp.api.input.Arguments;
import org.scarp.api.result.Origin;
import org.scarp.mechanics.slope.Fisenko;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.blocks.Trial;
import org.scarp.mechanics.vnimi.schemes.Homogeneous;
import org.scarp.mechanics.vnimi.schemes.Wall;
import org.scarp.mechanics.vnimi.schemes.WallDrawing;

/** Appendix 1, part II. */
public final class PrismWidth extends Rule {
    public PrismWidth() {
        super(
                Messages.PRISM_SUMMARY,
                Origin.SUBSTITUTE,
                Vnimi.appendix("1"),
                Messages.PRISM_REMARK,
                HEIGHT,
                ALPHA,
                COHESION,
                PHI,
                GAMMA,
                DIVISOR,
                WETNESS,
                GRADIENT);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        Wall wall = Wall.of(arguments, Wall.plane(arguments.get(HEIGHT), arguments.get(ALPHA)));
        double factor = arguments.get(DIVISOR);
        ShearStrength design = working.design(wall.rock(), factor, false);
        double closed = Fisenko.prismWidth(wall.height(), wall.alpha(), design, wall.gamma());
        Trial worst = Homogeneous.BY_POLYGON.worst(wall.site(), factor);
        double found =
                worst.prism().map(prism -> prism.entry().x() - wall.crest().x()).orElse(0.0);
        working.value("aSetBack", "", Terms.SET_BACK, metres(Math.max(0, Math.max(closed, found))));
        double crack = working.crackDepth(design, wall.gamma());
        if (closed > 0) {
            working.citing(Vnimi.OWN)
                    .derive(
                            "a",
                            Terms.PRISM_WIDTH,
                            metres(closed),
                            "a = (2 H (1 − cot α tan((α + φ) / 2)) − 2 H90) / (cot ε + tan((α + φ) / 2))",
                            "(2 · {0} · (1 − cot {1}° · tan {2}°) − 2 · {3}) / (cot {4}° + tan {2}°)",
                            wall.height(),
                            wall.alpha(),
                            (wall.alpha() + design.phi()) / 2,
                            crack,
                            design.epsilon());
        } else {
            working.note(Messages.TOO_LOW);
        }
        worst.prism()
                .ifPresent(prism -> working.value("aSearch", "", Messages.SEARCHED_WIDTH, metres(found))
                        .result()
                        .sketch(new WallDrawing(wall, prism, Optional.empty()).sketch(Messages.PRISM_WIDTH)));
        working.note(Messages.AT_LIMIT_ONLY);
    }
}
