package org.scarp.slices;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Chart;
import org.scarp.api.slices.SliceForces;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;

/**
 * What the workbench shows of a solved mass beyond its result.
 *
 * @param trials a sample of the search's surfaces, the least factor first; none for a given surface
 * @param surface what gives the same mass without a search
 */
public record MassDetails(
        List<SliceBody> slices, List<Chart> charts, List<TrialSurface> trials, Optional<Surface> surface) {
    public static final MassDetails NONE = new MassDetails(List.of(), List.of(), List.of(), Optional.empty());

    static MassDetails of(Slices mass, SliceForces forces, double factor, List<TrialSurface> trials, Surface surface) {
        List<Chart> charts = new ArrayList<>();
        charts.add(new Chart(
                "base-stresses",
                Messages.STRESS_CHART,
                Chart.Axis.SECTION_X,
                new Chart.Axis(Text.of("σ, τ"), Unit.KPA),
                List.of(
                        onBases(
                                mass,
                                "tau",
                                Messages.MOBILISED_STRESS,
                                i -> forces.mobilised(i, factor) / mass.length(i)),
                        onBases(mass, "u", Messages.PORE_STRESS, mass::porePressure),
                        onBases(mass, "strength", Messages.STRENGTH_STRESS, i -> forces.strength(i) / mass.length(i)),
                        onBases(mass, "sigma", Messages.EFFECTIVE_STRESS, i -> mass.stress(forces, i))),
                List.of()));
        if (forces.hasInterslice()) {
            charts.add(new Chart(
                    "interslice",
                    Messages.INTERSLICE_CHART,
                    Chart.Axis.SECTION_X,
                    new Chart.Axis(Text.of("E, X"), Unit.KN_PER_M),
                    List.of(
                            onFaces(mass, "E", Messages.THRUST_SERIES, forces::thrust),
                            onFaces(mass, "X", Messages.SHEAR_SERIES, forces::shear)),
                    List.of()));
        }
        return new MassDetails(
                IntStream.range(0, mass.count)
                        .mapToObj(i -> SliceBody.of(mass, forces, factor, i))
                        .toList(),
                List.copyOf(charts),
                trials,
                Optional.of(surface));
    }

    /** The slice that holds a point of the section. */
    public Optional<SliceBody> sliceAt(Point place) {
        return slices.stream().filter(slice -> slice.contains(place)).findFirst();
    }

    private static Chart.Series onBases(Slices mass, String key, Text label, IntToDoubleFunction value) {
        return new Chart.Series(
                key,
                label,
                IntStream.range(0, mass.count)
                        .mapToObj(i ->
                                new Point((mass.foot(i).x() + mass.foot(i + 1).x()) / 2, value.applyAsDouble(i)))
                        .toList());
    }

    private static Chart.Series onFaces(Slices mass, String key, Text label, IntToDoubleFunction value) {
        return new Chart.Series(
                key,
                label,
                IntStream.rangeClosed(0, mass.count)
                        .mapToObj(j -> new Point(mass.foot(j).x(), value.applyAsDouble(j)))
                        .toList());
    }
}
