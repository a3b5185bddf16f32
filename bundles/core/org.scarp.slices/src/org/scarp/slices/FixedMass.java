package org.scarp.slices;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.scarp.api.result.Refusal;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.Soil;
import org.scarp.slices.strata.Column;

/** One sliced mass that is solved again and again with other soils, in a few microseconds. It serves one thread. */
public final class FixedMass {
    private final Workspace work;
    private final Terrain terrain;
    private final int firstColumn;
    private final int lastColumn;
    /** The beds of the mass's columns, by the id of their soil: those above the water, then those below. */
    private final Map<String, List<List<Bed>>> beds = new HashMap<>();

    /** @throws Refusal if the given surface does not bound one mass */
    public FixedMass(SectionSnapshot section, Surface surface, Solving solving) {
        work = GivenSurface.slice(section, surface, solving).work;
        terrain = work.terrain;
        firstColumn = terrain.columnAt(work.slices.x[0] - Column.SAME_X);
        lastColumn = terrain.columnAt(work.slices.x[work.slices.count] + Column.SAME_X);
        for (int c = firstColumn; c <= lastColumn; c++) {
            for (int k = terrain.firstLine[c]; k < terrain.baseLine(c); k++) {
                Bed bed = terrain.beds[k];
                beds.computeIfAbsent(bed.soil.id(), id -> List.of(new ArrayList<>(), new ArrayList<>()))
                        .get(bed.belowWater ? 1 : 0)
                        .add(bed);
            }
        }
    }

    /**
     * Whether nothing but the slices depends on the soils. A drawdown does, and so does the force of Ito and Matsui.
     */
    public static boolean suits(SectionSnapshot section) {
        return section.waterBefore().isEmpty()
                && section.supports().stream()
                        .allMatch(support -> support.itoMatsuiDiameter().isEmpty());
    }

    /** Puts a soil in the place of the one with its id, whose strength is of the same kind. */
    public void replace(Soil soil) {
        for (List<Bed> alike : beds.getOrDefault(soil.id(), List.of())) {
            if (!alike.isEmpty()) {
                Bed model = alike.get(0).of(soil);
                alike.forEach(bed -> bed.takeSoil(model));
            }
        }
    }

    /** @throws Refusal if there is none */
    public double factor() {
        for (int c = firstColumn; c <= lastColumn; c++) {
            double above = 0;
            for (int k = terrain.firstLine[c]; k < terrain.baseLine(c); k++) {
                terrain.gammaStep[k] = terrain.beds[k].gamma - above;
                above = terrain.beds[k].gamma;
            }
        }
        work.refill();
        if (!work.solve()) {
            throw Refusal.noSolution(work.outcome().reason());
        }
        return work.outcome().factor();
    }
}
