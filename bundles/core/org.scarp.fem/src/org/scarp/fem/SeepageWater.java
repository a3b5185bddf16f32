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
    private static final Meshing DEFAULT = Meshing.chosenIn(Arguments.NONE);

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

    /** Keeps a flow that was computed on the default mesh for the analyses that follow. */
    static void offer(SectionSnapshot section, Meshing meshing, FlowRun run) {
        if (meshing.equals(DEFAULT)) {
            remember(section, run);
        }
    }

    private static Computed recall(SectionSnapshot section, Progress progress) {
        Optional<Computed> known;
        synchronized (WATERS) {
            known = Optional.ofNullable(WATERS.get(key(section)));
        }
        return known.orElseGet(() -> remember(section, new FlowRun(section, DEFAULT, progress)));
    }

    private static Computed remember(SectionSnapshot section, FlowRun run) {
        Computed computed = new Computed(
                new Phreatic(run.last).groundwater(),
                run.findings().stream()
                        .filter(finding -> finding.severity() == Severity.WARNING)
                        .toList(),
                run.sketch());
        synchronized (WATERS) {
            WATERS.put(key(section), computed);
            if (WATERS.size() > REMEMBERED) {
                WATERS.remove(WATERS.keySet().iterator().next());
            }
        }
        return computed;
    }

    private static List<Object> key(SectionSnapshot section) {
        return List.of(
                section.seepage(),
                section.meshZones(),
                section.regions().stream()
                        .map(region -> List.of(region.outline(), region.soil().permeability()))
                        .toList());
    }
}
