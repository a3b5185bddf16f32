package org.scarp.method.confinement;

import static org.scarp.mechanics.tunnel.Calculation.ratio;
import static org.scarp.mechanics.tunnel.Calculation.stress;

import java.util.List;
import java.util.Optional;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Table;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.Terms;
import org.scarp.mechanics.tunnel.TunnelInputs;
import org.scarp.mechanics.tunnel.ground.GroundModel;
import org.scarp.mechanics.tunnel.ground.GroundState;
import org.scarp.mechanics.tunnel.ground.Theory;
import org.scarp.mechanics.tunnel.output.GroundReport;
import org.scarp.mechanics.tunnel.output.ReactionCharts;
import org.scarp.mechanics.tunnel.support.Interaction;
import org.scarp.mechanics.tunnel.support.Requirements;
import org.scarp.mechanics.tunnel.support.SupportInputs;
import org.scarp.mechanics.tunnel.support.SupportLine;

/** The reaction curve as a table and a chart. */
public final class GroundReaction extends ModelMethod {
    private static final int MOST_ROWS = 2000;
    private static final Parameter<Double> PRESSURE = TunnelInputs.stress("P", Terms.PRESSURE, TunnelInputs.STRENGTH);
    private static final Parameter<List<Arguments>> PRESSURES = Parameter.of(
                    "P", Messages.PRESSURES, new Domain.Rows(List.of(PRESSURE)))
            .optional();

    public GroundReaction() {
        super(Theory::hasCurve, TunnelInputs.join(List.of(PRESSURES), SupportInputs.LINES, SupportInputs.LIMITS));
    }

    @Override
    public Text summary() {
        return Messages.CURVE_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.ADDED, Sources.CONFINEMENT, Messages.CURVE_REMARK);
    }

    @Override
    void analyse(Chosen chosen, Arguments arguments, Result.Builder result, Progress progress) {
        GroundModel ground = chosen.ground();
        Requirements needs = Requirements.of(ground, chosen.place(), arguments);
        ReactionCharts charts = new ReactionCharts(ground, chosen.place());
        List<GroundState> states = arguments
                .find(PRESSURES)
                .map(rows -> listed(rows, ground, arguments))
                .orElseGet(() -> charts.states(ground.initialStress(), 1));
        result.table(StateColumns.add(
                        Table.builder("curve", Messages.CURVE, states.size())
                                .numbers(
                                        "P",
                                        "P",
                                        Terms.PRESSURE,
                                        Unit.MPA,
                                        Amount.AUTOMATIC,
                                        row -> states.get(row).pressure()),
                        states.stream()
                                .map(state -> new StateColumns.Row(chosen.theory(), state, needs))
                                .toList())
                .build());
        List<SupportLine> lines = SupportInputs.read(ground, chosen.place(), arguments, new Calculation(result));
        if (!lines.isEmpty()) {
            chosen.describe(new Interaction(needs, lines), result);
            return;
        }
        GroundState free = ground.at(0);
        result.value("Pcr", "Pcr", Terms.ONSET, stress(ground.onset()));
        if (free.isBounded()) {
            result.value("Umax", "Umax", Messages.FREE_CONVERGENCE, ratio(free.displacement()));
        }
        needs.leastPressure().ifPresent(least -> result.value("Pmin", "Pmin", Terms.LEAST_PRESSURE, stress(least)));
        ground.explain(free, new Calculation(result));
        ground.addDetails(free, result);
        chosen.place().addRadius(result);
        new GroundReport(chosen.theory(), ground, chosen.place(), result).addModel();
        GroundReport.addCautions(chosen.place(), result);
        charts.add(
                ground.at(Math.min(ground.initialStress(), needs.leastPressure().orElse(0.0))),
                Optional.empty(),
                result);
    }

    private static List<GroundState> listed(List<Arguments> rows, GroundModel ground, Arguments arguments) {
        if (rows.size() > MOST_ROWS) {
            throw Refusal.invalidInput(Messages.TOO_MANY_PRESSURES, MOST_ROWS);
        }
        rows.forEach(row -> TunnelInputs.requireAtMost(
                row.with(TunnelInputs.Q, arguments.get(TunnelInputs.Q)), PRESSURE, TunnelInputs.Q));
        return rows.stream().map(row -> ground.at(row.get(PRESSURE))).toList();
    }
}
