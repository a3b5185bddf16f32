package org.scarp.method.combined;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.elements.Loading;
import org.scarp.api.elements.Meshing;
import org.scarp.api.elements.Stresses;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.Progress;
import org.scarp.api.method.SectionContext;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Table;
import org.scarp.api.slices.SliceForces;
import org.scarp.api.slices.SliceSolver;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.slices.Unsolved;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;

/** The forces on the bases of slices from a field of stresses: formulas (16) to (19a) of ODM 218.2.006-2010. */
final class BaseStresses implements SliceSolver, SliceForces {
    private static final Parameter<Boolean> PLASTIC = Parameter.flag("plastic", Messages.PLASTIC, false);

    /** A base that runs along a boundary of strata takes the stresses this far above it, in metres. */
    private static final double INSIDE = 1e-3;

    private static final double OVERSTRESSED = 2;

    private final Stresses stresses;
    private double[] effective = {};
    private double[] normal = {};
    private double[] resisting = {};
    private double[] driving = {};

    BaseStresses(Stresses stresses) {
        this.stresses = stresses;
    }

    static List<Parameter<?>> parameters(Parameter<?>... own) {
        return Stream.of(List.of(own), List.<Parameter<?>>of(PLASTIC), Loading.parameters(), Meshing.parameters())
                .<Parameter<?>>flatMap(List::stream)
                .toList();
    }

    static Stresses compute(SectionContext context, Arguments arguments, boolean supported, Progress progress) {
        return context.elements()
                .stresses(
                        Meshing.chosenIn(arguments),
                        Loading.chosenIn(arguments, arguments.get(PLASTIC), supported),
                        1,
                        progress);
    }

    /** The forces on the analysis's surface, or on the one with the least factor. */
    static BaseStresses on(SlicedMass mass, Stresses stresses) {
        BaseStresses bases = new BaseStresses(stresses);
        bases.fill(mass).ifPresent(reason -> {
            throw Refusal.noSolution(reason);
        });
        return bases;
    }

    @Override
    public void solve(SlicedMass mass, Answer answer) {
        fill(mass).ifPresentOrElse(answer::reject, () -> answer.accept(resistance() / drive()));
    }

    /** The reason why there is no factor, if there is none. */
    private Optional<Phrase> fill(SlicedMass mass) {
        if (mass.direction() == -stresses.seismicDirection()) {
            return Optional.of(Messages.AGAINST_SEISMIC);
        }
        if (!isResolved(mass)) {
            return Optional.of(Messages.UNRESOLVED);
        }
        int count = mass.count();
        effective = new double[count];
        normal = new double[count];
        resisting = new double[count];
        driving = new double[count];
        double scale = 0;
        for (int i = 0; i < count; i++) {
            Optional<Stresses.Stress> found = stresses.at(
                    (mass.foot(i).x() + mass.foot(i + 1).x()) / 2,
                    (mass.foot(i).y() + mass.foot(i + 1).y()) / 2 + INSIDE);
            if (found.isEmpty()) {
                return Optional.of(Messages.OFF_MESH);
            }
            Stresses.Stress stress = found.get();
            // With θ = 90° − α, in axes whose x runs downslope.
            double cos = mass.sin(i) * mass.sin(i) - mass.cos(i) * mass.cos(i);
            double sin = 2 * mass.sin(i) * mass.cos(i);
            double half = (stress.x() - stress.y()) / 2;
            double tau = mass.direction() * stress.xy();
            effective[i] = (stress.x() + stress.y()) / 2 + half * cos + tau * sin;
            normal[i] = (effective[i] + mass.porePressure(i)) * mass.length(i);
            resisting[i] = Math.max(0, effective[i] * mass.tanPhi(i) + mass.cohesion(i)) * mass.length(i);
            driving[i] = (tau * cos - half * sin) * mass.length(i);
            scale += Math.abs(normal[i]);
        }
        if (drive() <= 1e-6 * scale) {
            return Optional.of(Unsolved.NO_DRIVING_FORCE);
        }
        return resistance() > 0 ? Optional.empty() : Optional.of(Messages.NO_STRENGTH);
    }

    /** A mass thinner than the triangles under it is not in equilibrium with their stresses. */
    private boolean isResolved(SlicedMass mass) {
        int deepest = 0;
        for (int j = 1; j <= mass.count(); j++) {
            deepest = mass.height(j) > mass.height(deepest) ? j : deepest;
        }
        return mass.height(deepest)
                >= stresses.elementSize(
                        mass.foot(deepest).x(), mass.foot(deepest).y());
    }

    /** Warns where elastic stresses are far from any that the soil could carry. */
    void checkElastic(Arguments arguments, Result.Builder result) {
        long overstressed = IntStream.range(0, driving.length)
                .filter(i -> driving[i] > OVERSTRESSED * resisting[i])
                .count();
        if (!arguments.get(PLASTIC) && overstressed > driving.length / 10) {
            result.finding(Finding.warning(Messages.CONCENTRATED));
        }
    }

    double resistance() {
        return Arrays.stream(resisting).sum();
    }

    double drive() {
        return Arrays.stream(driving).sum();
    }

    /** Sm. */
    double driving(int i) {
        return driving[i];
    }

    @Override
    public SliceForces forces(SlicedMass mass) {
        return this;
    }

    @Override
    public double normal(int i) {
        return normal[i];
    }

    @Override
    public double strength(int i) {
        return resisting[i];
    }

    @Override
    public double mobilised(int i, double factor) {
        return driving[i];
    }

    void describe(SlicedMass mass, Result.Builder result) {
        result.table(Table.builder("bases", Messages.BASES, mass.count())
                .ordinals("slice", Messages.SLICE)
                .numbers("sigma", "σn − u", Messages.EFFECTIVE, Unit.KPA, 1, i -> effective[i])
                .numbers("tauM", "τm", Messages.ACTING, Unit.KPA, 1, i -> driving[i] / mass.length(i))
                .numbers("tauR", "τr", Messages.STRENGTH, Unit.KPA, 1, i -> resisting[i] / mass.length(i))
                .numbers("Sm", "Sm", Messages.DRIVING, Unit.KN_PER_M, 1, i -> driving[i])
                .numbers("Sr", "Sr", Messages.RESISTING, Unit.KN_PER_M, 1, i -> resisting[i])
                .build());
        result.chart(new Chart(
                "base-shear",
                Messages.BASES,
                Chart.Axis.SECTION_X,
                new Chart.Axis(Text.of("τ"), Unit.KPA),
                List.of(
                        series("tauM", Messages.ACTING, mass, driving),
                        series("tauR", Messages.STRENGTH, mass, resisting)),
                List.of()));
    }

    private static Chart.Series series(String key, Text label, SlicedMass mass, double[] forces) {
        return new Chart.Series(
                key,
                label,
                IntStream.range(0, mass.count())
                        .mapToObj(i ->
                                new Point((mass.foot(i).x() + mass.foot(i + 1).x()) / 2, forces[i] / mass.length(i)))
                        .toList());
    }
}
