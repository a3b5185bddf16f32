package org.scarp.method.combined;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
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
import org.scarp.api.method.SectionMethod;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.section.Support;
import org.scarp.api.slices.Odm;
import org.scarp.api.slices.SliceSolvers;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;

/**
 * Landslide pressure from the horizontal stresses on the two faces of a structure: formula (47) of ODM 218.2.006-2010.
 */
public final class FacePressure implements SectionMethod {
    private static final Reference SOURCE = Odm.formula("6.2", "(47), (47a)");
    private static final int SAMPLES = 200;
    /** How far from its axis, in metres, the face of a structure is sampled. */
    private static final double BESIDE = 0.012;

    @Override
    public Text summary() {
        return Messages.FACE_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.RECONSTRUCTED, SOURCE, Messages.FACE_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.of(
                        List.<Parameter<?>>of(Loads.UPPER, Loads.RESISTANCE),
                        Loading.parameters(),
                        Meshing.parameters())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void analyse(SectionContext context, Arguments arguments, Result.Builder result, Progress progress) {
        double factor = Loads.factor(Loads.UPPER, arguments, context.section());
        SlicedMass mass = context.slice(SliceSolvers::momentEquilibrium, 1);
        NavigableMap<Integer, Support> crossed = Loads.crossed(context.section(), mass, result);
        if (crossed.isEmpty()) {
            throw Refusal.invalidInput(Messages.NEEDS_STRUCTURE);
        }
        Loading loading = Loading.chosenIn(arguments, true, true);
        Stresses stresses = context.elements()
                .stresses(
                        Meshing.chosenIn(arguments),
                        loading.seismicDirection() == 0 ? loading.towards(mass.direction()) : loading,
                        1,
                        progress);
        List<Loads.Load> loads = new ArrayList<>();
        List<Chart.Series> diagrams = new ArrayList<>();
        crossed.forEach((face, support) -> {
            double foot = Math.max(mass.foot(face).y(), support.bottom());
            Face upper = Face.of(stresses, support, support.x() - mass.direction() * BESIDE, foot);
            Face lower = Face.of(stresses, support, support.x() + mass.direction() * BESIDE, foot);
            Loads.Load load = new Loads.Load(
                    support,
                    face,
                    upper.height,
                    factor * upper.force,
                    arguments.get(Loads.RESISTANCE) ? lower.force : 0);
            loads.add(load);
            diagrams.add(new Chart.Series(
                    "pa" + loads.size(),
                    Text.format("{0}: {1}", support.name(), Messages.UPSLOPE_FACE),
                    upper.diagram));
            diagrams.add(new Chart.Series(
                    "pb" + loads.size(),
                    Text.format("{0}: {1}", support.name(), Messages.DOWNSLOPE_FACE),
                    lower.diagram));
            result.step(
                    (support.wall() ? Messages.ON_WALL : Messages.ON_ROW).with(support.name()),
                    "P = max(K ∫ pa dz − ∫ pb dz, 0)",
                    Substitution.of("max({0} · {1} − {2}, 0)", factor, upper.force, load.below()),
                    Loads.force(load.net()),
                    SOURCE);
        });
        Loads.report(loads, result);
        diagrams.removeIf(series -> series.points().isEmpty());
        result.chart(new Chart(
                "pressure-depth",
                Messages.FACE_CHART,
                new Chart.Axis(Text.of("p"), Unit.KPA),
                new Chart.Axis(Messages.LEVEL, Unit.METRE),
                diagrams,
                List.of()));
    }

    /** The pressure against level on one face, and its sum. */
    private record Face(List<Point> diagram, double height, double force) {
        /** Water passes between piles, so only a wall takes its pressure. */
        static Face of(Stresses stresses, Support support, double x, double foot) {
            double height =
                    Math.min(thickness(stresses, x, foot), support.top().orElse(Double.POSITIVE_INFINITY) - foot);
            List<Point> diagram = IntStream.range(0, height > 0 ? SAMPLES : 0)
                    .mapToDouble(i -> foot + height * (i + 0.5) / SAMPLES)
                    .boxed()
                    .flatMap(y -> stresses.at(x, y).stream()
                            .map(stress -> new Point(stress.x() + (support.wall() ? stress.porePressure() : 0), y)))
                    .toList();
            return new Face(
                    diagram,
                    Math.max(0, height),
                    diagram.stream().mapToDouble(Point::x).sum() * Math.max(0, height) / SAMPLES);
        }

        /** How far the soil reaches above a level. */
        private static double thickness(Stresses stresses, double x, double foot) {
            double inside = 0;
            for (double step = 0x1p20; step > 1e-4; step /= 2) {
                inside += stresses.at(x, foot + inside + step).isPresent() ? step : 0;
            }
            return inside;
        }
    }
}
