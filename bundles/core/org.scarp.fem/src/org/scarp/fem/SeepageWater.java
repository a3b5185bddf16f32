package org.scarp.fem;

import java.util.HashMap;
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

/** Gives sections the pore pressures of their seepage. One instance serves an analysis and its variants. */
public final class SeepageWater {
    private static final int REMEMBERED = 8;
    private static final Meshing DEFAULT = Meshing.chosenIn(Arguments.NONE);
    /** The last waters on the default mesh by all that they depend on, since many analyses and samples share one. */
    private static final Map<List<Object>, Computed> WATERS = new LinkedHashMap<>();

    /** The waters of the flows that the analysis has run itself, on meshes of its choice. */
    private final Map<List<Object>, Computed> own = new HashMap<>();

    private record Computed(Groundwater water, List<Finding> warnings, Sketch sketch) {
        static Computed of(FlowRun run) {
            return new Computed(
                    new Phreatic(run.last).groundwater(),
                    run.findings().stream()
                            .filter(finding -> finding.severity() == Severity.WARNING)
                            .toList(),
                    run.sketch());
        }
    }

    /**
     * A section without seepage stays as it is.
     *
     * @throws Refusal if data are missing, or the flow does not settle
     */
    public SectionSnapshot fill(SectionSnapshot section, Progress progress) {
        return section.seepage().isEmpty() ? section : section.withWater(List.of(recall(section, progress).water));
    }

    /** Adds the phreatic line and the warnings of a section's seepage to a result that has used its pressures. */
    public void describe(SectionSnapshot section, Result.Builder result, Progress progress) {
        Computed computed = recall(section, progress);
        computed.warnings.forEach(result::finding);
        result.sketch(computed.sketch);
    }

    /** Keeps a flow for this analysis, and one on the default mesh also for the analyses that follow. */
    void offer(SectionSnapshot section, Meshing meshing, FlowRun run) {
        Computed computed = Computed.of(run);
        synchronized (WATERS) {
            own.put(key(section), computed);
        }
        if (meshing.equals(DEFAULT)) {
            remember(section, computed);
        }
    }

    private Computed recall(SectionSnapshot section, Progress progress) {
        List<Object> key = key(section);
        Optional<Computed> known;
        synchronized (WATERS) {
            known = Optional.ofNullable(own.containsKey(key) ? own.get(key) : WATERS.get(key));
        }
        return known.orElseGet(() -> remember(section, Computed.of(new FlowRun(section, DEFAULT, progress))));
    }

    private static Computed remember(SectionSnapshot section, Computed computed) {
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
