package org.scarp.method.pitshape;

import static org.scarp.mechanics.vnimi.Symbols.ALPHA;
import static org.scarp.mechanics.vnimi.Symbols.COHESION;
import static org.scarp.mechanics.vnimi.Symbols.CONTACT_COHESION;
import static org.scarp.mechanics.vnimi.Symbols.CONTACT_PHI;
import static org.scarp.mechanics.vnimi.Symbols.GAMMA;
import static org.scarp.mechanics.vnimi.Symbols.HEIGHT;
import static org.scarp.mechanics.vnimi.Symbols.PHI;
import static org.scarp.mechanics.vnimi.Symbols.REQUIRED;
import static org.scarp.mechanics.vnimi.Working.degrees;
import static org.scarp.mechanics.vnimi.Working.metres;
import static org.scarp.mechanics.vnimi.Working.number;

import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.schemes.Console;
import org.scarp.mechanics.vnimi.schemes.Wall;

/** Appendix 7, formulas (1), (3) and (4). */
public final class DiagonalBedding extends Rule {
    private static final Parameter<Option> PLAN = Symbols.choice(
                    "wall", Messages.WALL, Messages.STRAIGHT, Messages.CURVED)
            .withDefault(Option.of(Messages.STRAIGHT));
    private static final Parameter<Double> DIP =
            Parameter.number("beta", Terms.DIP, Unit.DEGREE, Range.atLeast(1).below(90));
    private static final Parameter<Double> STRIKE = Parameter.number(
                    "delta", Messages.STRIKE, Unit.DEGREE, Range.atLeast(1).below(90))
            .optional();
    private static final Parameter<Double> SIDE = Parameter.number(
                    "w", Messages.SIDE_ANGLE, Unit.DEGREE, Range.atLeast(1).atMost(90))
            .withDefault(90.0);
    private static final Parameter<Double> DRIVING = Parameter.number(
                    "P1", Messages.DRIVING_PRISM, Unit.KN, Range.atLeast(1).atMost(1e12))
            .optional();
    private static final Parameter<Double> HOLDING = Parameter.number(
                    "P2", Messages.HOLDING_PRISM, Unit.KN, Range.atLeast(0).atMost(1e12))
            .optional();
    private static final Parameter<Double> CONTACT_AREA = area("S1", Messages.CONTACT_AREA);
    private static final Parameter<Double> FLOOR_AREA = area("S2", Messages.FLOOR_AREA);
    private static final Parameter<Double> SIDE_AREA = area("S3", Messages.SIDE_AREA);

    public DiagonalBedding() {
        super(
                Messages.DIAGONAL_SUMMARY,
                Origin.SUBSTITUTE,
                Vnimi.appendix("7"),
                Messages.DIAGONAL_REMARK,
                PLAN,
                DIP,
                CONTACT_COHESION,
                CONTACT_PHI,
                COHESION,
                PHI,
                REQUIRED.optional(),
                HEIGHT.optional(),
                ALPHA.optional(),
                GAMMA.optional(),
                STRIKE,
                SIDE,
                DRIVING,
                HOLDING,
                CONTACT_AREA,
                FLOOR_AREA,
                SIDE_AREA);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        double factor = Symbols.is(arguments, PLAN, Messages.STRAIGHT)
                ? straight(arguments, working)
                : curved(arguments, working);
        working.note(Messages.DRY_ONLY);
        arguments.find(REQUIRED).ifPresent(least -> working.result().verdict(Vnimi.stability(factor, least)));
    }

    private static double straight(Arguments arguments, Working working) {
        if (arguments.get(SIDE) != 90) {
            throw Refusal.invalidInput(Messages.SIDE_IS_NORMAL);
        }
        Wall wall = Wall.dry(
                Wall.plane(arguments.get(HEIGHT), arguments.get(ALPHA)), arguments.get(GAMMA), Symbols.rock(arguments));
        Console.Forces forces = new Console(arguments.get(DIP), arguments.get(STRIKE), Symbols.contact(arguments))
                .worst(wall)
                .orElseThrow(() -> Refusal.noSolution(Messages.NO_CONSOLE));
        working.derive(
                        "n",
                        Terms.FACTOR,
                        Amount.factor(forces.factor()),
                        "n = (Σ U a + F) / Σ T a",
                        "({0} + {1}) / {2}",
                        forces.resisting(),
                        forces.side(),
                        forces.driving())
                .value("F", "F", Messages.SIDE_FORCE, new Amount(forces.side(), Unit.KN, 0))
                .value("length", "", Messages.PRISM_LENGTH, metres(forces.length()))
                .value("crack", "", Terms.CRACK_DEPTH, metres(forces.crack()))
                .warn(Messages.ROTATES);
        return forces.factor();
    }

    private static double curved(Arguments arguments, Working working) {
        double beta = arguments.get(DIP);
        double side = arguments.get(SIDE);
        ShearStrength rock = Symbols.rock(arguments);
        ShearStrength contact = Symbols.contact(arguments);
        double sliding = Degrees.atan(Degrees.sin(side) * Degrees.tan(beta));
        double friction = Degrees.cos(beta) * contact.tan() + Degrees.sin(beta) * Degrees.cos(side) * rock.tan();
        double transfer = 1 / Degrees.cos(sliding) + Degrees.tan(sliding) * contact.tan();
        double holding = arguments.get(HOLDING) * contact.tan() + contact.c() * arguments.get(FLOOR_AREA);
        double cohesion = contact.c() * arguments.get(CONTACT_AREA) + rock.c() * arguments.get(SIDE_AREA);
        double weight = arguments.get(DRIVING);
        double factor =
                (friction * weight + transfer * holding + cohesion) / (weight * Degrees.sin(beta) * Degrees.sin(side));
        working.value("n", "n", Terms.FACTOR, Amount.factor(factor))
                .derive(
                        "betaPrime",
                        Messages.SLIDING_DIP,
                        degrees(sliding),
                        "β′ = arctan(sin w tan β)",
                        "arctan(sin {0}° · tan {1}°)",
                        side,
                        beta)
                .step(
                        Messages.FRICTION_TERM,
                        number(friction),
                        "d = cos β tan φ′ + sin β cos w tan φ",
                        "cos {0}° · {1} + sin {0}° · cos {2}° · {3}",
                        beta,
                        contact.tan(),
                        side,
                        rock.tan())
                .step(
                        Messages.TRANSFER_TERM,
                        number(transfer),
                        "t = 1 / cos β′ + tan β′ tan φ′",
                        "1 / cos {0}° + tan {0}° · {1}",
                        sliding,
                        contact.tan())
                .step(
                        Terms.FACTOR,
                        Amount.factor(factor),
                        "n = (d P1 + t (P2 tan φ′ + C′ S2) + C′ S1 + C S3) / (P1 sin β sin w)",
                        "({0} · {1} + {2} · {3} + {4}) / ({1} · sin {5}° · sin {6}°)",
                        friction,
                        weight,
                        transfer,
                        holding,
                        cohesion,
                        beta,
                        side)
                .warn(Messages.UNVERIFIED);
        return factor;
    }

    private static Parameter<Double> area(String key, Text label) {
        return Parameter.number(key, label, Unit.SQUARE_METRE, Range.atLeast(0).atMost(1e8))
                .optional();
    }
}
