package org.scarp.engine.check;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.model.Analysis;
import org.scarp.model.Element;
import org.scarp.model.Project;
import org.scarp.model.ScarpPackage;
import org.scarp.model.Scenario;
import org.scarp.model.Search;
import org.scarp.model.Section;
import org.scarp.model.SeepageKind;
import org.scarp.model.SlipLine;
import org.scarp.model.SlipSurface;
import org.scarp.model.Stage;
import org.scarp.model.Stratum;
import org.scarp.model.TensionCrack;
import org.scarp.model.WaterLine;
import org.scarp.model.support.Labels;
import org.scarp.model.support.Scene;
import org.scarp.model.support.Schema;
import org.scarp.slices.Surface;

/** Names and locates what is wrong with the input. An error stops the analyses that it concerns, and never a save. */
public final class InputCheck {
    private InputCheck() {}

    /** Everything that an analysis of a section depends on, apart from its method's parameters. */
    public static List<Finding> of(Analysis analysis) {
        Findings findings = new Findings();
        Scenario scenario = analysis.getScenario();
        if (scenario == null) {
            findings.error(analysis, Messages.NO_SCENARIO);
            return findings.list();
        }
        findings.addAll(of(scenario));
        if (analysis.getSurface() != null) {
            requireInSection(analysis, analysis.getSurface(), scenario, findings);
            checkSurface(analysis.getSurface(), findings);
        }
        if (analysis.getSurface() instanceof Search search && !findings.hasErrors()) {
            checkRanges(search, Scene.of(scenario).orElseThrow(), findings);
        }
        return findings.list();
    }

    /** Every material, section, scenario, slip surface and opening, whether an analysis uses it or not. */
    public static List<Finding> of(Project project) {
        Findings findings = new Findings();
        project.getMaterials().forEach(material -> ValueCheck.check(material, findings));
        project.getRockMasses().forEach(rock -> findings.addAll(OpeningCheck.of(rock)));
        project.getOpenings().forEach(opening -> findings.addAll(OpeningCheck.of(opening)));
        project.getScenarios().forEach(scenario -> findings.addAll(of(scenario)));
        for (Section section : project.getSections()) {
            if (project.getScenarios().stream().noneMatch(scenario -> scenario.getSection() == section)) {
                findings.addAll(SceneCheck.of(Scene.of(section)));
            }
            section.getSurfaces().forEach(surface -> checkSurface(surface, findings));
        }
        return findings.list();
    }

    static List<Finding> of(Scenario scenario) {
        Findings findings = new Findings();
        Section section = scenario.getSection();
        if (section == null) {
            findings.error(scenario, Messages.NO_SECTION);
            return findings.list();
        }
        Stream.of(
                        Stream.ofNullable(scenario.getStage()).toList(),
                        scenario.getWater(),
                        scenario.getWaterBefore(),
                        scenario.getInactive())
                .<Element>flatMap(List::stream)
                .forEach(element -> requireInSection(scenario, element, scenario, findings));
        section.getStrata().forEach(stratum -> checkStages(stratum, scenario, findings));
        section.getStructures().stream()
                .filter(structure -> structure.getAddedIn() != null)
                .forEach(structure -> requireInSection(structure, structure.getAddedIn(), scenario, findings));
        if (!findings.hasErrors()) {
            findings.addAll(SceneCheck.of(Scene.of(scenario).orElseThrow()));
        }
        ValueCheck.check(scenario, findings);
        SeepageSnapshots.check(scenario, findings);
        if (scenario.getSeepage() == SeepageKind.NONE
                && scenario.getWater().isEmpty()
                && !section.getWaterLines().isEmpty()) {
            findings.note(scenario, Messages.WATER_UNUSED);
        }
        checkWaterState(scenario.getWater(), scenario, findings);
        checkWaterState(scenario.getWaterBefore(), scenario, findings);
        if (Scene.of(scenario).orElseThrow().active(TensionCrack.class).size() > 1) {
            findings.error(scenario, Messages.SEVERAL_CRACKS);
        }
        return findings.list();
    }

    /** One line at most applies to each stratum. */
    private static void checkWaterState(List<WaterLine> lines, Scenario scenario, Findings findings) {
        Map<Optional<Stratum>, WaterLine> applied = new HashMap<>();
        for (WaterLine line : lines) {
            line.getStrata().forEach(stratum -> requireInSection(line, stratum, scenario, findings));
            for (Optional<Stratum> stratum : line.getStrata().isEmpty()
                    ? List.of(Optional.<Stratum>empty())
                    : line.getStrata().stream().map(Optional::of).toList()) {
                WaterLine other = applied.putIfAbsent(stratum, line);
                if (other != null) {
                    findings.error(scenario, Messages.TWO_WATER_LINES, Labels.name(other), Labels.name(line));
                }
            }
        }
    }

    private static void checkRanges(Search search, Scene scene, Findings findings) {
        DoubleSummaryStatistics extent =
                scene.corners().stream().mapToDouble(Point::x).summaryStatistics();
        for (Surface.Interval range : List.of(
                Snapshots.interval(search.getEntryFrom(), search.getEntryTo()),
                Snapshots.interval(search.getExitFrom(), search.getExitTo()))) {
            if (range.from() > extent.getMax() || range.to() < extent.getMin()) {
                findings.error(
                        search,
                        Messages.OUTSIDE_SECTION,
                        range.to() < extent.getMin() ? range.to() : range.from(),
                        extent.getMin(),
                        extent.getMax());
            }
        }
    }

    private static void checkStages(Stratum stratum, Scenario scenario, Findings findings) {
        Stream.of(stratum.getAddedIn(), stratum.getRemovedIn())
                .filter(Objects::nonNull)
                .forEach(stage -> requireInSection(stratum, stage, scenario, findings));
        List<Stage> stages = scenario.getSection().getStages();
        if (stratum.getRemovedIn() != null
                && stages.indexOf(stratum.getRemovedIn()) <= stages.indexOf(stratum.getAddedIn())) {
            findings.error(stratum, Messages.REMOVED_TOO_EARLY);
        }
    }

    private static void checkSurface(SlipSurface surface, Findings findings) {
        ValueCheck.check(surface, findings);
        if (surface instanceof SlipLine line) {
            SceneCheck.checkLine(line, findings);
            if ((line.getXc() == null) != (line.getYc() == null)) {
                findings.error(line, Messages.HALF_A_CENTRE);
            }
            if (line.getBoundaries().size()
                    > Schema.range(ScarpPackage.Literals.SLIP_SURFACE__SLICES).max()) {
                findings.error(
                        line,
                        Messages.TOO_MANY_BOUNDARIES,
                        Schema.range(ScarpPackage.Literals.SLIP_SURFACE__SLICES).max());
            }
        }
    }

    private static void requireInSection(Element user, Element used, Scenario scenario, Findings findings) {
        if (scenario.getSection() != null && used.eContainer() != scenario.getSection()) {
            findings.error(user, Messages.OTHER_SECTION, Labels.element(used));
        }
    }
}
