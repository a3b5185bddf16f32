package org.scarp.method.landslidepressure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.method.SectionContext;
import org.scarp.api.method.SectionMethod;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Proposal;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.section.Support;
import org.scarp.api.slices.Odm;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.template.Draft;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** The places of one to three pile rows at which the largest landslide pressure is least. */
public final class TierPlacement implements SectionMethod {
    /** Of more allowed faces than this, an even choice is tried. */
    private static final int MOST_PLACES = 120;

    private static final Range LENGTHS = Range.atLeast(0).atMost(1000);

    private static final Parameter<Integer> ROWS = Parameter.of(
                    "rows", Messages.ROWS, new Domain.Whole(Range.atLeast(1).atMost(3)))
            .withDefault(1);
    private static final Parameter<Double> FROM = Parameter.number("x1", Messages.RANGE_FROM, Unit.METRE, Range.ANY);
    private static final Parameter<Double> TO = Parameter.number("x2", Messages.RANGE_TO, Unit.METRE, Range.ANY);
    private static final Parameter<List<Arguments>> RANGES = Parameter.of(
                    "ranges", Messages.RANGES, new Domain.Rows(List.of(FROM, TO)))
            .optional();
    private static final Parameter<Double> DISTANCE = Parameter.number(
                    "distance", Messages.LEAST_DISTANCE, Unit.METRE, LENGTHS)
            .withDefault(0.0);
    private static final Parameter<Double> THICKNESS = Parameter.number(
                    "hMin", Messages.LEAST_THICKNESS, Unit.METRE, LENGTHS)
            .withDefault(1.0);
    private static final Parameter<Double> EMBEDMENT = Parameter.number(
                    "embedment", Messages.EMBEDMENT, Unit.METRE, Range.above(0).atMost(200))
            .optional();

    @Override
    public Text summary() {
        return Messages.PLACEMENT_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.ADDED, Odm.clause("6.1.15–6.1.18, 7.11"), Messages.PLACEMENT_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> parameters = new ArrayList<>(List.of(ROWS, RANGES, DISTANCE, THICKNESS, EMBEDMENT));
        parameters.addAll(Settings.parameters());
        return parameters;
    }

    @Override
    public void analyse(SectionContext context, Arguments arguments, Result.Builder result, Progress progress) {
        Settings settings = Settings.of(arguments, context.section());
        SlicedMass mass = settings.slice(context);
        PressureSolver solver = new PressureSolver(mass, settings);
        LayoutSearch search =
                new LayoutSearch(mass, settings, solver, places(mass, arguments), arguments.get(DISTANCE));
        List<Integer> faces = search.best(arguments.get(ROWS), progress);
        List<Pressure> tiers = faces.size() == 1 ? List.of(solver.at(faces.get(0))) : solver.onTiers(faces);
        List<Text> names = IntStream.rangeClosed(1, faces.size())
                .mapToObj(Messages.ROW_NAME::with)
                .toList();
        result.value(
                "P",
                "P",
                Messages.GREATEST_LOAD,
                SlopeReport.force(
                        tiers.stream().mapToDouble(Pressure::net).max().orElseThrow()));
        StructureReport report = new StructureReport(mass, settings, result);
        List<Sketch.Shape> shapes = new ArrayList<>();
        for (int row = 0; row < faces.size(); row++) {
            Point foot = mass.foot(faces.get(row));
            result.value(
                    "x" + (row + 1),
                    "x" + (row + 1),
                    Messages.ROW_AT.with(row + 1),
                    new Amount(foot.x(), Unit.METRE, 2));
            shapes.add(new Sketch.Line(
                    Sketch.Role.STRUCTURE,
                    List.of(
                            new Point(foot.x(), foot.y() + mass.height(faces.get(row))),
                            new Point(
                                    foot.x(),
                                    foot.y() - arguments.find(EMBEDMENT).orElse(0.0)))));
            report.addArrow(tiers.get(row), shapes);
            report.addSteps(tiers.get(row), names.get(row));
            if (tiers.get(row).isFallback()) {
                result.finding(Finding.warning(Messages.FALLBACK_AT_STRUCTURE, names.get(row)));
            }
        }
        new SlopeReport(mass, settings, result).addTiers(solver, tiers, names);
        report.addDepthChart(tiers, names);
        result.value("layouts", "", Messages.LAYOUTS, new Amount(search.compared(), Unit.ONE, 0))
                .sketch(new Sketch("rows", Messages.PLACEMENT_NAME, true, shapes))
                .finding(Finding.note(Messages.ONE_SURFACE));
        arguments
                .find(EMBEDMENT)
                .ifPresentOrElse(
                        embedment -> propose(context.section().supports(), mass, faces, names, embedment, result),
                        () -> result.finding(Finding.note(Messages.NEEDS_EMBEDMENT)));
    }

    private static int[] places(SlicedMass mass, Arguments arguments) {
        List<Arguments> ranges = arguments.find(RANGES).orElse(List.of());
        int[] allowed = IntStream.range(1, mass.count())
                .filter(face -> mass.height(face) >= arguments.get(THICKNESS))
                .filter(face -> ranges.isEmpty()
                        || ranges.stream()
                                .anyMatch(range -> (mass.foot(face).x() - range.get(FROM))
                                                * (mass.foot(face).x() - range.get(TO))
                                        <= 1e-9))
                .toArray();
        return allowed.length <= MOST_PLACES
                ? allowed
                : IntStream.range(0, MOST_PLACES)
                        .map(i -> allowed[i * (allowed.length - 1) / (MOST_PLACES - 1)])
                        .toArray();
    }

    /** The structures that are there move, from the head down, and rows are added for the rest. */
    private static void propose(
            List<Support> supports,
            SlicedMass mass,
            List<Integer> faces,
            List<Text> names,
            double embedment,
            Result.Builder result) {
        List<Support> existing = supports.stream()
                .sorted(Comparator.comparingDouble(support -> mass.direction() * support.x()))
                .toList();
        Iterator<String> freeIds = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> "tier-" + n)
                .filter(id ->
                        existing.stream().noneMatch(support -> support.id().equals(id)))
                .limit(faces.size())
                .toList()
                .iterator();
        List<Proposal.Change> changes = new ArrayList<>();
        for (int row = 0; row < faces.size(); row++) {
            Point foot = mass.foot(faces.get(row));
            String id = row < existing.size() ? existing.get(row).id() : freeIds.next();
            if (row >= existing.size()) {
                changes.add(new Proposal.Addition(Draft.element("pileRow", id, names.get(row))));
            }
            changes.addAll(List.of(
                    new Proposal.Setting(id, "x", Math.rint(foot.x() * 1000) / 1000),
                    new Proposal.Setting(id, "top", ""),
                    new Proposal.Setting(id, "bottom", Math.floor((foot.y() - embedment) * 100) / 100)));
        }
        result.proposal(new Proposal(Messages.ADOPT_PLACES, changes));
        if (existing.size() > faces.size()) {
            result.finding(Finding.warning(Messages.OTHER_STRUCTURES));
        }
    }
}
