package org.scarp.method.landslidepressure;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Curve;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Peer;
import org.scarp.api.method.Progress;
import org.scarp.api.method.SectionContext;
import org.scarp.api.method.SectionMethod;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Severity;
import org.scarp.api.result.Status;
import org.scarp.api.result.Table;
import org.scarp.api.slices.Odm;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Datum;
import org.scarp.api.value.Unit;
import org.scarp.api.value.Words;

/** The pressure along a structure, from the pressure analyses of several sections (ODM 218.2.006-2010, 6.1.3). */
public final class PressureFront implements SectionMethod {
    private static final Parameter<String> STRUCTURE = Parameter.of(
                    "structure", Messages.STRUCTURE_NAME, new Domain.Name())
            .optional();
    private static final Parameter<Double> STATION =
            Parameter.number("s", Messages.STATION_ASKED, Unit.METRE, Range.ANY).optional();

    private record Load(Peer peer, double station, double pressure) {}

    @Override
    public Text summary() {
        return Messages.FRONT_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.AS_PRINTED, Odm.clause("6.1.3, 7.10.3"), Messages.FRONT_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(STRUCTURE, STATION);
    }

    @Override
    public void analyse(SectionContext context, Arguments arguments, Result.Builder result, Progress progress) {
        List<Peer> peers = context.peers(LandslidePressure.ID);
        Map<Double, Load> worst = new TreeMap<>();
        for (int i = 0; i < peers.size(); i++) {
            Peer peer = peers.get(i);
            if (peer.station().isEmpty()) {
                result.finding(Finding.warning(Messages.NO_STATION, peer.section()));
            } else {
                Result own = peer.result().apply(progress.part((double) i / peers.size(), (i + 1.0) / peers.size()));
                Load load = new Load(
                        peer, peer.station().getAsDouble() + 0.0, pressure(peer, own, arguments.find(STRUCTURE)));
                worst.merge(load.station(), load, (one, other) -> other.pressure() > one.pressure() ? other : one);
                if (own.findings().stream().anyMatch(finding -> finding.severity() == Severity.WARNING)) {
                    result.finding(Finding.warning(Messages.SECTION_WARNS, peer.section(), peer.scenario()));
                }
            }
        }
        if (worst.size() < 2) {
            throw Refusal.invalidInput(Messages.FEW_STATIONS);
        }
        describe(List.copyOf(worst.values()), arguments.find(STATION), result);
    }

    private static double pressure(Peer peer, Result own, Optional<String> structure) {
        if (own.status() != Status.OK) {
            throw Refusal.noSolution(
                    Messages.SECTION_FAILED,
                    peer.section(),
                    peer.scenario(),
                    own.findings().get(0).message());
        }
        List<Datum> names =
                own.table("tiers").map(table -> table.column("structure")).orElse(List.of());
        int[] rows = IntStream.range(0, names.size())
                .filter(row -> structure
                        .map(names.get(row).in(Locale.ROOT).strip()::equalsIgnoreCase)
                        .orElse(true))
                .toArray();
        if (rows.length != 1) {
            throw Refusal.invalidInput(
                    Messages.WHICH_STRUCTURE,
                    peer.section(),
                    peer.scenario(),
                    names.isEmpty() ? new Blank() : Text.join(", ", names));
        }
        return ((Amount) own.table("tiers").orElseThrow().column("P").get(rows[0])).value();
    }

    private static void describe(List<Load> loads, Optional<Double> asked, Result.Builder result) {
        Curve front = new Curve(loads.stream()
                .map(load -> new Point(load.station(), load.pressure()))
                .toList());
        asked.ifPresent(station -> {
            if (!front.covers(station)) {
                throw Refusal.invalidInput(Messages.BEYOND_STATIONS, station, front.firstX(), front.lastX());
            }
            result.value("P", "P", Messages.AT_STATION, SlopeReport.force(front.at(station)));
        });
        Load greatest = Collections.max(loads, Comparator.comparingDouble(Load::pressure));
        Amount total = new Amount(
                IntStream.range(1, loads.size())
                        .mapToDouble(i -> (loads.get(i).pressure()
                                        + loads.get(i - 1).pressure())
                                / 2
                                * (loads.get(i).station() - loads.get(i - 1).station()))
                        .sum(),
                Unit.KN,
                0);
        result.value("PGreatest", "P max", Messages.GREATEST_LOAD, SlopeReport.force(greatest.pressure()))
                .value("stationGreatest", "", Messages.STATION, new Amount(greatest.station(), Unit.METRE))
                .value("total", "", Messages.TOTAL, total)
                .step(Messages.TOTAL, "Σ (Pi + Pi+1) Δs / 2", Text.EMPTY, total, Odm.OWN_RULE)
                .table(Table.builder("front", Messages.FRONT_NAME, loads.size())
                        .numbers(
                                "s",
                                "s",
                                Messages.STATION,
                                Unit.METRE,
                                Amount.AUTOMATIC,
                                row -> loads.get(row).station())
                        .cells(
                                new Table.Column("section", "", Messages.DESIGN_SECTION, Unit.ONE),
                                row -> Words.of(loads.get(row).peer().section()))
                        .cells(
                                new Table.Column("scenario", "", Messages.SCENARIO, Unit.ONE),
                                row -> Words.of(loads.get(row).peer().scenario()))
                        .numbers(
                                "P",
                                "P",
                                Messages.NET,
                                Unit.KN_PER_M,
                                1,
                                row -> loads.get(row).pressure())
                        .build())
                .chart(new Chart(
                        "front",
                        Messages.FRONT_NAME,
                        new Chart.Axis(Text.of("s"), Unit.METRE),
                        new Chart.Axis(Messages.PRESSURE_AXIS, Unit.KN_PER_M),
                        List.of(new Chart.Series("P", Messages.NET_SERIES, front.points())),
                        List.of(new Chart.Marker(
                                Text.of(greatest.peer().section()),
                                new Point(greatest.station(), greatest.pressure())))));
    }
}
