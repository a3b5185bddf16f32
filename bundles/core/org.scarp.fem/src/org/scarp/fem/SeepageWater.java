package org.scarp.fem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.scarp.api.elements.Meshing;
import org.scarp.api.input.Arguments;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Severity;
import org.scarp.api.section.Groundwater;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.fem.flow.Phreatic;

/** Gives a section the pore pressures of its seepage, on the default mesh. */
public final class SeepageWater {
    private static final int REMEMBERED = 8;

    /** The last waters by all that they depend on, since many analyses and random samples share one. */
    private static final Map<List<Object>, Computed> WATERS = new LinkedHashMap<>();

    private record Computed(Groundwater water, List<Finding> warnings) {}

    private SeepageWater() {}

    /**
     * A section without seepage stays as it is.
     *
     * @param warnings takes those of the seepage
     * @throws Refusal if data are missing, or the flow does not settle
     */
    public static SectionSnapshot fill(SectionSnapshot section, Consumer<Finding> warnings, Progress progress) {
        if (section.seepage().isEmpty()) {
            return section;
        }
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
        computed.warnings.forEach(warnings);
        return section.withWater(List.of(computed.water));
    }

    public static SectionSnapshot fill(SectionSnapshot section, Progress progress) {
        return fill(section, warning -> {}, progress);
    }

    private static Computed compute(SectionSnapshot section, Progress progress) {
        FlowRun run = new FlowRun(section, Meshing.chosenIn(Arguments.NONE), progress);
        return new Computed(
                new Phreatic(run.last).groundwater(),
                run.findings().stream()
                        .filter(finding -> finding.severity() == Severity.WARNING)
                        .toList());
    }
}
