package org.scarp.method.safetycase;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.section.Soil;
import org.scarp.api.section.Strength;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.cofferdam.Heave;
import org.scarp.mechanics.cofferdam.Pores;

/** What the checks of seepage strength need to know of a soil, beyond its material: its row in the table of soils. */
record Grading(Soil soil, Optional<Arguments> row) {
    private static final Range GRAIN = Range.atLeast(1e-4).atMost(1000);
    private static final Option COHESIONLESS = Option.of(Messages.COHESIONLESS);
    private static final Option ROCK = Option.of(Messages.ROCK);
    private static final Parameter<String> SOIL =
            Parameter.of("soil", Messages.SOIL, new Domain.Link(Domain.Link.Target.SOIL));
    private static final Parameter<Option> KIND =
            Parameter.choice("kind", Messages.KIND, COHESIONLESS, Option.of(Messages.COHESIVE), ROCK);
    private static final Parameter<Double> POROSITY = Parameter.number(
            "n", Messages.POROSITY, Unit.ONE, Range.atLeast(0.01).atMost(0.99));
    private static final Parameter<Double> RHO_S =
            optional("rhoS", Messages.RHO_S, Unit.T_PER_M3, Range.above(1).atMost(10));
    private static final Parameter<Double> ETA =
            optional("eta", Messages.ETA, Unit.ONE, Range.atLeast(1).atMost(1000));
    private static final Parameter<Double> CHI =
            optional("chi", Messages.CHI, Unit.ONE, Range.atLeast(1).atMost(100));

    static final Parameter<Double> D17 = optional("d17", Messages.D17, Unit.MILLIMETRE, GRAIN);
    static final Parameter<Double> D3 = optional("d3", Messages.D3, Unit.MILLIMETRE, GRAIN);
    static final Parameter<Double> PHI1 = Parameter.number(
                    "phi1", Messages.PHI1, Unit.ONE, Range.atLeast(0.1).atMost(1))
            .withDefault(1.0);
    static final Parameter<List<Arguments>> TABLE = Parameter.of(
                    "soils",
                    Messages.SOILS,
                    new Domain.Rows(List.of(SOIL, KIND, POROSITY, RHO_S, ETA, D17, D3, PHI1, CHI)))
            .optional();

    /** @throws Refusal if the soil has two rows */
    static Grading of(Soil soil, Arguments arguments) {
        List<Arguments> rows = arguments.find(TABLE).orElse(List.of()).stream()
                .filter(row -> row.get(SOIL).equals(soil.id()))
                .toList();
        if (rows.size() > 1) {
            throw Refusal.invalidInput(Messages.SOIL_TWICE, soil.name());
        }
        return new Grading(soil, rows.stream().findFirst());
    }

    boolean isRock() {
        return soil.belowWater().strength() instanceof Strength.Impenetrable
                || row.filter(own -> own.get(KIND).equals(ROCK)).isPresent();
    }

    /** A soil without a row is taken to be, which is on the safe side. */
    boolean isCohesionless() {
        return !isRock() && row.map(own -> own.get(KIND).equals(COHESIONLESS)).orElse(true);
    }

    /** @throws Refusal that names what is missing */
    double get(Parameter<Double> column) {
        return row.orElseThrow(() -> Refusal.invalidInput(Messages.NEEDS_ROW, soil.name()))
                .find(column)
                .orElseThrow(() -> Refusal.invalidInput(Messages.NEEDS_CELL, soil.name(), column.key()));
    }

    /** @throws Refusal that names what is missing */
    Pores pores() {
        return new Pores(
                get(ETA),
                get(POROSITY),
                get(D17),
                row.flatMap(own -> own.find(CHI)).map(OptionalDouble::of).orElse(OptionalDouble.empty()));
    }

    /** Empty without a density of the particles. */
    Optional<Heave> heave(double alpha) {
        return row.flatMap(own -> own.find(RHO_S).map(rhoS -> new Heave(rhoS, own.get(POROSITY), alpha)));
    }

    /** Formula (10), or else the same from the saturated unit weight. */
    double criticalGradient(double alpha) {
        return heave(alpha)
                .map(Heave::critical)
                .orElse(alpha * Math.max(0, soil.belowWater().gamma() / Heave.GAMMA_W - 1));
    }

    /** Whether the densities are plausible, and agree with the material to a tenth of its buoyant weight. */
    Optional<Finding> doubt() {
        double given = soil.belowWater().gamma();
        return heave(1).flatMap(heave -> heave.doubt()
                        .or(() -> Optional.of(Heave.GAMMA_W * (1 + heave.critical()))
                                .filter(gamma -> Math.abs(gamma - given) > 0.1 * (given - Heave.GAMMA_W))
                                .map(gamma -> Finding.warning(
                                        Messages.DENSITY_DIFFERS,
                                        soil.name(),
                                        new Amount(given, Unit.KN_PER_M3, 1),
                                        new Amount(gamma, Unit.KN_PER_M3, 1)))))
                .map(finding -> finding.about(soil.id()));
    }

    private static Parameter<Double> optional(String key, Text label, Unit unit, Range range) {
        return Parameter.number(key, label, unit, range).optional();
    }
}
