package org.scarp.method.confinement;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.scarp.api.result.Table;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Datum;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.tunnel.Terms;
import org.scarp.mechanics.tunnel.ground.GroundState;
import org.scarp.mechanics.tunnel.ground.Theory;
import org.scarp.mechanics.tunnel.support.Requirements;

/** The columns of a table with a state of the rock in each row. What a state lacks is blank. */
final class StateColumns {
    private StateColumns() {}

    record Row(Theory theory, GroundState state, Requirements needs) {}

    static Table.Builder add(Table.Builder table, List<Row> rows) {
        IntFunction<GroundState> state = row -> rows.get(row).state;
        table.cells(
                new Table.Column("regime", "", Terms.REGIME, Unit.ONE),
                row -> Option.of(state.apply(row).regime()));
        add(
                table,
                "r12",
                Terms.OUTER_RADIUS,
                Unit.ONE,
                row -> Optional.of(state.apply(row).r12()));
        add(
                table,
                "r23",
                Terms.RESIDUAL_RADIUS,
                Unit.ONE,
                row -> Optional.of(state.apply(row).r23()).filter(any -> rows.get(row).theory != Theory.LITVINSKY));
        add(
                table,
                "U",
                Terms.CONVERGENCE,
                Unit.ONE,
                row -> Optional.of(state.apply(row).displacement()));
        rows.stream().findFirst().map(row -> row.needs.place()).ifPresent(place -> {
            place.radius().ifPresent(radius -> {
                add(
                        table,
                        "R12",
                        Terms.OUTER_METRES,
                        Unit.METRE,
                        row -> Optional.of(radius * state.apply(row).r12()));
                add(
                        table,
                        "u",
                        Terms.DISPLACEMENT,
                        Unit.METRE,
                        row -> Optional.of(radius * state.apply(row).displacement()));
            });
            place.weight()
                    .ifPresent(any -> add(
                            table,
                            "Pv",
                            Terms.ROOF_LOAD,
                            Unit.MPA,
                            row -> rows.get(row).needs.roofLoad(state.apply(row).pressure())));
        });
        return table;
    }

    static void add(Table.Builder table, String key, Text label, Unit unit, IntFunction<Optional<Double>> number) {
        table.cells(
                new Table.Column(key, key, label, unit),
                row -> number.apply(row)
                        .filter(Double::isFinite)
                        .<Datum>map(value -> new Amount(value, unit))
                        .orElse(new Blank()));
    }
}
