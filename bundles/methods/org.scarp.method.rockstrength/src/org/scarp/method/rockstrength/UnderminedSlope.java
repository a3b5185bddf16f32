package org.scarp.method.rockstrength;

import static org.scarp.mechanics.vnimi.Symbols.COHESION;
import static org.scarp.mechanics.vnimi.Working.stress;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Table;
import org.scarp.api.text.Phrase;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** Appendix 19: the zones over a worked seam, as found in the Chelyabinsk basin. */
public final class UnderminedSlope extends Rule {
    private static final Parameter<Double> SEAM =
            Parameter.number("m", Messages.SEAM, Unit.METRE, Range.atLeast(0.1).atMost(100));
    private static final Parameter<Double> DIP = Parameter.number(
                    "beta", Messages.SEAM_DIP, Unit.DEGREE, Range.atLeast(0).below(90))
            .withDefault(0.0);
    private static final Parameter<Option> ZONE = Symbols.choice(
            "zone", Messages.ZONE, Messages.CAVING, Messages.DESTRUCTION, Messages.CRACKING, Messages.SAG);
    private static final Parameter<Double> INTACT = Parameter.of("C", Messages.INTACT, COHESION.domain());

    /** @param thickness 0 where it is illegible; for the last zone, its least */
    private record Zone(Phrase name, double thickness, double density, double least, double most) {}

    public UnderminedSlope() {
        super(
                Messages.UNDERMINED_SUMMARY,
                Origin.AS_PRINTED,
                Vnimi.appendix("19"),
                Messages.UNDERMINED_REMARK,
                ZONE,
                INTACT,
                SEAM,
                DIP);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        double seam = arguments.get(SEAM);
        double intact = arguments.get(INTACT);
        DoubleUnaryOperator broken = tonnes -> Math.min(intact / 6, tonnes * Unit.TF_PER_M2.size());
        List<Zone> zones = List.of(
                new Zone(Messages.CAVING, 0, 1.9, broken.applyAsDouble(1), broken.applyAsDouble(1)),
                new Zone(
                        Messages.DESTRUCTION,
                        4 * seam * Degrees.cos(arguments.get(DIP)),
                        2.0,
                        broken.applyAsDouble(2),
                        broken.applyAsDouble(4)),
                new Zone(Messages.CRACKING, 14 * seam, 2.1, intact / 6, intact / 3),
                new Zone(Messages.SAG, 10 * seam, 2.3, intact / 2, intact / 1.5));
        int chosen = Symbols.index(arguments, ZONE);
        working.lookUp("Cm", "Cm", Terms.COHESION, stress(zones.get(chosen).least()))
                .lookUp(
                        "gamma",
                        "γ",
                        Terms.UNIT_WEIGHT,
                        new Amount(zones.get(chosen).density() * Unit.TF_PER_M3.size(), Unit.KN_PER_M3, 1))
                .note(Messages.UNDERMINED_USE)
                .result()
                .table(Table.builder("zones", Messages.ZONES, zones.size())
                        .cells(
                                new Table.Column("zone", "", Messages.ZONE, Unit.ONE),
                                i -> Option.of(zones.get(i).name()))
                        .cells(
                                new Table.Column("h", "h", Messages.ZONE_THICKNESS, Unit.METRE),
                                i -> i == 0
                                        ? new Blank()
                                        : new Amount(zones.get(i).thickness(), Unit.METRE, 1))
                        .numbers(
                                "rho",
                                "ρ",
                                Messages.DENSITY,
                                Unit.T_PER_M3,
                                1,
                                i -> zones.get(i).density())
                        .numbers(
                                "Cmin",
                                "Cmin",
                                Terms.COHESION,
                                Unit.KPA,
                                1,
                                i -> zones.get(i).least())
                        .numbers(
                                "Cmax",
                                "Cmax",
                                Messages.UPPER.with("C"),
                                Unit.KPA,
                                1,
                                i -> zones.get(i).most())
                        .build());
        if (chosen < 2) {
            working.note(Messages.WEATHERS_FLATTER);
        }
    }
}
