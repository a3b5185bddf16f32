package org.scarp.method.pitshape;

import static org.scarp.mechanics.vnimi.Symbols.BETA;
import static org.scarp.mechanics.vnimi.Symbols.COHESION;
import static org.scarp.mechanics.vnimi.Symbols.CONTACT_PHI;
import static org.scarp.mechanics.vnimi.Symbols.GAMMA;
import static org.scarp.mechanics.vnimi.Symbols.GRADIENT;
import static org.scarp.mechanics.vnimi.Symbols.HEIGHT;
import static org.scarp.mechanics.vnimi.Symbols.PHI;
import static org.scarp.mechanics.vnimi.Symbols.REQUIRED;
import static org.scarp.mechanics.vnimi.Symbols.WETNESS;
import static org.scarp.mechanics.vnimi.Working.degrees;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Table;
import org.scarp.api.text.Text;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.api.value.Words;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.schemes.Homogeneous;
import org.scarp.mechanics.vnimi.schemes.Kinks;
import org.scarp.mechanics.vnimi.schemes.Unknowns;
import org.scarp.mechanics.vnimi.schemes.Wall;

/** Clauses 5.3.12 and 5.3.13. */
public final class Toppling extends Rule {
    private static final double CHARTS_FROM = 42;
    private static final Parameter<Double> READING = Parameter.number(
                    "deltaAlpha",
                    Messages.TOPPLING_READING,
                    Unit.DEGREE,
                    Range.above(0).atMost(45))
            .optional();
    /** By stage: displacement and crack width for 100 m, then for 200 m, in metres; strain in thousandths. */
    private static final double[][] STAGES = {
        {0.1, 0.2, 0.2, 0.4, 0, 0, 0, 0, 2, 6}, {0.5, 2, 1, 4, 0.3, 0.6, 0.5, 1, 5, 10}
    };

    public Toppling() {
        super(
                Messages.TOPPLING_SUMMARY,
                Origin.RECONSTRUCTED,
                Vnimi.formula("5.3.12", "(5.23)"),
                Messages.TOPPLING_REMARK,
                HEIGHT,
                REQUIRED,
                COHESION,
                PHI,
                GAMMA,
                WETNESS,
                GRADIENT,
                BETA,
                CONTACT_PHI,
                READING);
    }

    /** The limit angle of a straight, isotropic wall. */
    static double plainAngle(Arguments arguments) {
        return Unknowns.angle(
                        Homogeneous.BY_POLYGON,
                        alpha -> Wall.of(arguments, Wall.plane(arguments.get(HEIGHT), alpha)),
                        arguments.get(REQUIRED),
                        90)
                .orElse(90);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        double beta = arguments.get(BETA);
        if (beta > -50 && beta < 70) {
            throw Refusal.invalidInput(Messages.DOES_NOT_TOPPLE);
        }
        ShearStrength contact = new ShearStrength(0, arguments.get(CONTACT_PHI));
        Kinks.require(Symbols.rock(arguments), contact);
        double plain = plainAngle(arguments);
        double reading =
                arguments.find(READING).orElseThrow(() -> Refusal.invalidInput(Messages.READ_TOPPLING, degrees(plain)));
        if (reading >= plain) {
            throw Refusal.noSolution(Messages.NOTHING_LEFT, degrees(plain));
        }
        Kinks kinks = new Kinks(
                Symbols.rock(arguments).reduced(arguments.get(REQUIRED)), contact.reduced(arguments.get(REQUIRED)));
        working.derive(
                        "alpha",
                        Terms.LIMIT_ANGLE,
                        degrees(plain - reading),
                        "α = αiso − Δα",
                        "{0}° − {1}°",
                        plain,
                        reading)
                .value("alphaIso", "αiso", Messages.ISOTROPIC, degrees(plain));
        kinks.explainBelow(working);
        working.derive(
                        "mu",
                        Messages.BREAK_DIP,
                        degrees(90 - Math.abs(beta) + kinks.rock().phi() + kinks.below()),
                        "μ = 90° − β + φ + θ′",
                        "90° − {0}° + {1}° + {2}°",
                        Math.abs(beta),
                        kinks.rock().phi(),
                        kinks.below())
                .note(plain < CHARTS_FROM ? Messages.CHARTS_SAFE : Messages.CHARTS_NEAR)
                .note(Messages.UPPER_SURFACE);
        Table.Builder table = Table.builder("stages", Messages.STAGES, STAGES.length)
                .cells(
                        new Table.Column("stage", "", Messages.STAGE, Unit.ONE),
                        i -> Option.of(i == 0 ? Messages.CRACKS : Messages.JUMP));
        List<Table.Column> columns = List.of(
                new Table.Column("u100", "", Messages.DISPLACEMENT_AT.with(100), Unit.ONE),
                new Table.Column("u200", "", Messages.DISPLACEMENT_AT.with(200), Unit.ONE),
                new Table.Column("crack100", "", Messages.CRACK_AT.with(100), Unit.ONE),
                new Table.Column("crack200", "", Messages.CRACK_AT.with(200), Unit.ONE),
                new Table.Column("strain", "", Messages.STRAIN, Unit.ONE));
        for (Table.Column column : columns) {
            int first = 2 * columns.indexOf(column);
            table.cells(
                    column,
                    i -> STAGES[i][first] == 0
                            ? new Blank()
                            : new Words(Text.format("{0}–{1}", STAGES[i][first], STAGES[i][first + 1])));
        }
        working.result().table(table.build());
    }
}
