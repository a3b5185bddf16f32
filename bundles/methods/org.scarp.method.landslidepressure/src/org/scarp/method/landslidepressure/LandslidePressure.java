package org.scarp.method.landslidepressure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.Progress;
import org.scarp.api.method.SectionContext;
import org.scarp.api.method.SectionMethod;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Proposal;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.Support;
import org.scarp.api.slices.Odm;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.text.Text;

/** Landslide pressure at every section of a sliding mass and on its retaining structures (ODM 218.2.006-2010, 6.1). */
public final class LandslidePressure implements SectionMethod {
    static final String ID = "odm.pressure";

    @Override
    public Text summary() {
        return Messages.SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.RECONSTRUCTED, Odm.clause("6.1"), Messages.REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Settings.parameters();
    }

    @Override
    public void analyse(SectionContext context, Arguments arguments, Result.Builder result, Progress progress) {
        Settings settings = Settings.of(arguments, context.section());
        SlicedMass mass = settings.slice(context);
        PressureSolver solver = new PressureSolver(mass, settings);
        List<Pressure> sections = new ArrayList<>();
        for (int face = 0; face <= mass.count(); face++) {
            progress.report((double) face / mass.count());
            sections.add(solver.at(face));
        }
        NavigableMap<Integer, Support> supports = supportsByFace(context.section(), mass, result);
        List<Pressure> tiers = supports.size() > 1
                ? solver.onTiers(List.copyOf(supports.keySet()))
                : supports.keySet().stream().map(sections::get).toList();
        new StructureReport(mass, settings, result).add(tiers, supports);
        SlopeReport slope = new SlopeReport(mass, settings, result);
        slope.add(sections, tiers);
        if (!tiers.isEmpty()) {
            List<Text> names = supports.values().stream()
                    .map(support -> Text.of(support.name()))
                    .toList();
            slope.addTiers(solver, tiers, names);
            new StructureReport(mass, settings, result).addDepthChart(tiers, names);
            proposeResistances(tiers, List.copyOf(supports.values()), result);
        }
    }

    /** A pile resists for its spacing, so a row without one gets no proposal. */
    private static void proposeResistances(List<Pressure> tiers, List<Support> supports, Result.Builder result) {
        if (supports.stream()
                .allMatch(support -> support.wall() || support.spacing().isPresent())) {
            result.proposal(new Proposal(
                    Messages.ADOPT_LOADS,
                    IntStream.range(0, tiers.size())
                            .<Proposal.Change>mapToObj(i -> new Proposal.Setting(
                                    supports.get(i).id(),
                                    "shear",
                                    Math.ceil(tiers.get(i).net()
                                            * supports.get(i).spacing().orElse(1))))
                            .toList()));
        }
    }

    /** The platform cuts the mass at every structure inside it. */
    private static NavigableMap<Integer, Support> supportsByFace(
            SectionSnapshot section, SlicedMass mass, Result.Builder result) {
        NavigableMap<Integer, Support> supports = new TreeMap<>();
        for (Support support : section.supports()) {
            double distance = mass.direction() * (support.x() - mass.foot(0).x());
            if (distance < -1e-6 || distance > mass.distance(mass.count()) + 1e-6) {
                result.finding(
                        Finding.warning(Messages.OUTSIDE_MASS, support.name()).about(support.id()));
                continue;
            }
            int face = IntStream.rangeClosed(0, mass.count())
                    .boxed()
                    .min(Comparator.comparingDouble(j -> Math.abs(mass.distance(j) - distance)))
                    .orElseThrow();
            if (supports.putIfAbsent(face, support) != null) {
                throw Refusal.invalidInput(
                        Finding.error(Messages.SAME_PLACE, support.name()).about(support.id()));
            }
            if (support.bottom() >= mass.foot(face).y()) {
                result.finding(Finding.warning(
                                Messages.TOO_SHORT,
                                support.name(),
                                mass.foot(face).y())
                        .about(support.id())
                        .at(mass.foot(face)));
            }
        }
        return supports;
    }
}
