package org.scarp.fem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scarp.api.elements.Meshing;
import org.scarp.api.input.Arguments;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Severity;
import org.scarp.api.result.Sketch;
import org.scarp.api.section.Groundwater;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.fem.flow.Phreatic;

/** Gives a section the pore pressures of its seepage, on the default mesh. */
public final class SeepageWater {
    private static final int REMEMBERED = 8;

    /** The last waters by all that they depend on, since many analyses and random samples share one. */
    private static final Map<List<Object>, Computed> WATERS = new LinkedHashMap<>();

    private record Computed(Groundwater water, List<Finding> warnings, Sketch sketch) {}

    private SeepageWater() {}

    /**
     * A section without seepage stays as it is.
     *
     * @throws Refusal if data are missing, or the flow does not settle
     */
    public static SectionSnapshot fill(SectionSnapshot section, Progress progress) {
        return section.seepage().isEmpty() ? section : section.withWater(List.of(recall(section, progress).water));
    }

    /** Adds the phreatic line and the warnings of a section's seepage to a result that has used its pressures. */
    public static void describe(SectionSnapshot section, Result.Builder result, Progress progress) {
        Computed computed = recall(section, progress);
        computed.warnings.forEach(result::finding);
        result.sketch(computed.sketch);
    }

    private static Computed recall(SectionSnapshot section, Progress progress) {
        List<Object> key = List.of(
                section.seepage(),
                section.meshZones(),
                section.regions().stream()
                        .map(region -> List.of(region.outline(), region.soil().permeability()))
                        .toList());
        Optional<Computed> known;
        synchronized (WATERS) {
            known = Optional.ofNullable(WATERS.get(key));
        }
        Computed computed = known.orElseGet(() -> compute(section, progress));
        synchronized (WATERS) {
            WATERS.put(key, computed);
            if (WATERS.size() > REMEMBERED) {
                WATERS.remove(WATERS.keySet().iterator().next());
            }
        }
        return computed;
    }

    private static Computed compute(SectionSnapshot section, Progress progress) {
        FlowRun run = new FlowRun(section, Meshing.chosenIn(Arguments.NONE), progress);
        return new Computed(
                new Phreatic(run.last).groundwater(),
                run.findings().stream()
                        .filter(finding -> finding.severity() == Severity.WARNING)
                        .toList(),
                run.sketch());
    }
}
