package org.scarp.method.confinement;

import static org.scarp.mechanics.tunnel.Calculation.stress;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.OpeningContext;
import org.scarp.api.method.OpeningMethod;
import org.scarp.api.method.Progress;
import org.scarp.api.opening.OpeningSnapshot;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Table;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.api.value.Words;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.Surroundings;
import org.scarp.mechanics.tunnel.Terms;
import org.scarp.mechanics.tunnel.TunnelInputs;
import org.scarp.mechanics.tunnel.ground.GroundModel;
import org.scarp.mechanics.tunnel.ground.Theory;
import org.scarp.mechanics.tunnel.output.GroundReport;
import org.scarp.mechanics.tunnel.output.Loaded;
import org.scarp.mechanics.tunnel.output.ReactionCharts;
import org.scarp.mechanics.tunnel.output.ZoneSketch;
import org.scarp.mechanics.tunnel.support.Requirements;

/** Every closed-form model whose inputs are there, under one support pressure. */
public final class Comparison implements OpeningMethod {
    private static final double SMALL_STRAIN = 0.1;

    /** Larger zones would leave the opening too small to see. */
    private static final double LARGEST_DRAWN = 6;

    private static final Parameter<Option> MODEL = Parameter.of(
                    "model",
                    Messages.LOADING_MODEL,
                    Theory.choice(Theory::hasCurve).domain())
            .withDefault(Theory.SOFTENING.option());

    private record Entry(Option name, GroundModel ground, StateColumns.Row row) {}

    @Override
    public Text summary() {
        return Messages.COMPARISON_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.ADDED, Sources.REVIEW, Messages.COMPARISON_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return TunnelInputs.join(
                List.of(TunnelInputs.Q, TunnelInputs.P, MODEL, TunnelInputs.PHI),
                Theory.parametersOf(any -> true).stream()
                        .filter(parameter -> Stream.of(
                                        TunnelInputs.K_STRUCT, TunnelInputs.COHESION_TERM, TunnelInputs.FLOW)
                                .noneMatch(fixed -> fixed.key().equals(parameter.key())))
                        .toList(),
                List.of(TunnelInputs.AREA.optional(), TunnelInputs.GAMMA.optional()));
    }

    @Override
    public Map<String, String> inputsOf(OpeningSnapshot opening) {
        return TunnelInputs.of(opening);
    }

    @Override
    public void analyse(OpeningContext context, Arguments arguments, Result.Builder result, Progress progress) {
        Surroundings place = Surroundings.of(context.opening(), arguments);
        double pressure = pressure(place, arguments, result);
        List<Entry> entries = new ArrayList<>();
        List<Finding> gaps = new ArrayList<>();
        BiConsumer<Theory, Arguments> add = (theory, given) -> {
            Option name =
                    given == arguments ? theory.option() : new Option("labasse-literal", Messages.LITERAL_LABASSE);
            try {
                GroundModel ground = theory.ground(given);
                entries.add(new Entry(
                        name,
                        ground,
                        new StateColumns.Row(theory, ground.at(pressure), Requirements.of(ground, place, given))));
            } catch (Refusal e) {
                gaps.add(Finding.warning(Messages.LEFT_OUT, name, e.finding().message()));
            }
        };
        for (Theory theory : Theory.values()) {
            add.accept(theory, arguments);
            if (theory == Theory.LABASSE) {
                add.accept(theory, arguments.with(TunnelInputs.COHESION_TERM, TunnelInputs.LITERAL));
            }
        }
        if (entries.isEmpty()) {
            throw Refusal.invalidInput(Messages.NONE_APPLIES, gaps.get(0).message());
        }
        gaps.forEach(result::finding);
        describe(entries, pressure, place, result);
    }

    private static double pressure(Surroundings place, Arguments arguments, Result.Builder result) {
        if (arguments.find(TunnelInputs.P).isPresent() || place.opening().isEmpty()) {
            TunnelInputs.requireAtMost(arguments, TunnelInputs.P, TunnelInputs.Q);
            return arguments.get(TunnelInputs.P);
        }
        if (place.linings().isEmpty()) {
            return 0;
        }
        result.finding(Finding.note(Messages.PRESSURE_FROM, arguments.get(MODEL)));
        return Loaded.of(Theory.of(arguments.get(MODEL)).ground(arguments), place, arguments, Result.builder())
                .state()
                .pressure();
    }

    private static void describe(List<Entry> entries, double pressure, Surroundings place, Result.Builder result) {
        List<Entry> bounded =
                entries.stream().filter(entry -> entry.row.state().isBounded()).toList();
        DoubleSummaryStatistics zones =
                bounded.stream().mapToDouble(entry -> entry.row.state().r12()).summaryStatistics();
        if (!bounded.isEmpty()) {
            result.value(
                    "zones",
                    "r12",
                    Messages.RANGE_OF_ZONES,
                    new Words(Text.format(
                            "{0} … {1}",
                            new Amount(zones.getMin(), Unit.ONE, 2),
                            bounded.size() < entries.size() ? Text.of("∞") : new Amount(zones.getMax(), Unit.ONE, 2))));
        }
        result.value("P", "P", Terms.PRESSURE, stress(pressure));
        place.addRadius(result);
        Table.Builder table = StateColumns.add(
                Table.builder("models", Messages.MODELS, entries.size())
                        .cells(new Table.Column("model", "", Terms.MODEL, Unit.ONE), row -> entries.get(row).name),
                entries.stream().map(Entry::row).toList());
        if (place.weight().isPresent()) {
            StateColumns.add(
                    table,
                    "Pmin",
                    Terms.LEAST_PRESSURE,
                    Unit.MPA,
                    row -> entries.get(row).row.needs().leastPressure());
        }
        StateColumns.add(
                table,
                "Uother",
                Messages.OTHER_READING,
                Unit.ONE,
                row -> entries.get(row).ground.otherReading(entries.get(row).row.state()));
        result.table(table.cells(
                        new Table.Column("origin", "", Messages.ORIGIN, Unit.ONE),
                        row -> Option.of(entries.get(row)
                                .row
                                .theory()
                                .provenance(Text.EMPTY)
                                .origin()))
                .build());
        List<Option> large = bounded.stream()
                .filter(entry -> entry.row.state().displacement() > SMALL_STRAIN)
                .map(Entry::name)
                .toList();
        if (!large.isEmpty()) {
            result.finding(Finding.warning(Messages.LARGE_ROWS, Text.join("; ", large)));
        }
        GroundReport.addCautions(place, result);
        List<Entry> main = entries.stream()
                .filter(entry -> entry.name.equals(entry.row.theory().option()))
                .toList();
        addCurves(main, pressure, place, result);
        addZones(main, pressure, place, result);
    }

    private static void addCurves(List<Entry> entries, double pressure, Surroundings place, Result.Builder result) {
        List<Entry> curved = entries.stream()
                .filter(entry -> entry.row.theory().isCylinder())
                .toList();
        double[] reaches = curved.stream()
                .mapToDouble(entry -> new ReactionCharts(entry.ground, place).reach(entry.row.state()))
                .sorted()
                .toArray();
        if (curved.isEmpty()) {
            return;
        }
        // One or two models run far beyond the rest, and would flatten them.
        double farthest = reaches[reaches.length * 3 / 4];
        double top = Math.min(
                curved.get(0).ground.initialStress(),
                Math.max(curved.get(0).ground.initialStress() / 4, 2 * pressure));
        result.chart(new Chart(
                "curves",
                Messages.CURVES,
                ReactionCharts.displacementAxis(place),
                new Chart.Axis(Text.of("P"), Unit.MPA),
                curved.stream()
                        .map(entry -> new ReactionCharts(entry.ground, place)
                                .series(entry.name.key(), entry.name, top, farthest))
                        .filter(series -> !series.points().isEmpty())
                        .toList(),
                List.of()));
    }

    private static void addZones(List<Entry> entries, double pressure, Surroundings place, Result.Builder result) {
        ZoneSketch sketch = new ZoneSketch(place);
        List<Entry> drawn = entries.stream()
                .filter(entry ->
                        entry.row.state().r12() > 1 && entry.row.state().r12() <= LARGEST_DRAWN)
                .sorted(Comparator.comparingDouble(entry -> entry.row.state().r12()))
                .toList();
        result.sketch(sketch.outlines(
                Messages.ZONES_OF_MODELS.with(stress(pressure)),
                drawn.stream()
                        .map(entry -> Map.<Text, Double>entry(
                                entry.name, entry.row.state().r12()))
                        .toList()));
    }
}
