package org.scarp.method.dumps;

import static org.scarp.mechanics.vnimi.Symbols.COHESION;
import static org.scarp.mechanics.vnimi.Symbols.PHI;
import static org.scarp.mechanics.vnimi.Working.degrees;
import static org.scarp.mechanics.vnimi.Working.stress;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Origin;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** Clause 9.1.2: the strength of mixed waste. */
public final class Mixture extends Rule {
    static final Parameter<Double> CLAY = Parameter.number(
                    "clay", Messages.CLAY_SHARE, Unit.PERCENT, Range.atLeast(0).atMost(100))
            .optional();
    static final Parameter<Double> CLAY_COHESION =
            Symbols.stress("Cclay", Messages.CLAY_COHESION).optional();
    static final Parameter<Double> CLAY_PHI =
            Symbols.friction("phiClay", Messages.CLAY_FRICTION).optional();
    private static final double HARMLESS = 15;
    private static final double DOMINANT = 40;
    private static final Parameter<Double> SHARE = Parameter.number(
            "share", Messages.SHARE, Unit.PERCENT, Range.above(0).atMost(100));
    private static final Parameter<List<Arguments>> PARTS =
            Symbols.rows("components", Messages.COMPONENTS, SHARE, COHESION, PHI);

    public Mixture() {
        super(
                Messages.MIXTURE_SUMMARY,
                Origin.SUBSTITUTE,
                Vnimi.clause("9.1.2"),
                Messages.MIXTURE_REMARK,
                PARTS,
                CLAY,
                CLAY_COHESION,
                CLAY_PHI);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        List<Arguments> parts = Symbols.filled(arguments, PARTS);
        double shares = parts.stream().mapToDouble(row -> row.get(SHARE)).sum();
        double cohesion = parts.stream()
                .mapToDouble(row -> row.get(SHARE) * row.get(COHESION))
                .sum();
        double friction = parts.stream()
                .mapToDouble(row -> row.get(SHARE) * Degrees.tan(row.get(PHI)))
                .sum();
        ShearStrength mean = ShearStrength.ofTangent(cohesion / shares, friction / shares);
        working.step(Terms.COHESION, stress(mean.c()), "Cr = Σ pi Ci / Σ pi", "{0} / {1}", cohesion, shares)
                .step(
                        Terms.FRICTION,
                        degrees(mean.phi()),
                        "φr = arctan(Σ pi tan φi / Σ pi)",
                        "arctan({0} / {1})",
                        friction,
                        shares);
        ShearStrength mixed = withClay(arguments, mean, working);
        working.value("C", "C", Terms.COHESION, stress(mixed.c()))
                .value("phi", "φ", Terms.FRICTION, degrees(mixed.phi()));
    }

    /** That of the rock up to 15 % of clay, that of the clay from 40 %, and linear between. */
    static ShearStrength withClay(Arguments arguments, ShearStrength rock, Working working) {
        if (arguments.find(CLAY).isEmpty()) {
            return rock;
        }
        ShearStrength clay = new ShearStrength(arguments.get(CLAY_COHESION), arguments.get(CLAY_PHI));
        double share = Math.max(0, Math.min(1, (arguments.get(CLAY) - HARMLESS) / (DOMINANT - HARMLESS)));
        ShearStrength mixed = ShearStrength.ofTangent(
                rock.c() + share * (clay.c() - rock.c()), rock.tan() + share * (clay.tan() - rock.tan()));
        working.citing(share > 0 && share < 1 ? Vnimi.OWN : Vnimi.clause("9.1.2"))
                .step(
                        Messages.MIXED_COHESION,
                        stress(mixed.c()),
                        "C = Cr + s (Cc − Cr)",
                        "{0} + {1} · ({2} − {0})",
                        rock.c(),
                        share,
                        clay.c())
                .step(
                        Messages.MIXED_FRICTION,
                        degrees(mixed.phi()),
                        "φ = arctan(tan φr + s (tan φc − tan φr))",
                        "arctan({0} + {1} · ({2} − {0}))",
                        rock.tan(),
                        share,
                        clay.tan());
        if (share > 0 && share < 1) {
            working.warn(Messages.LINEAR_MIX);
        }
        return mixed;
    }
}
