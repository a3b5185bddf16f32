package org.scarp.method.columns;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.method.SectionContext;
import org.scarp.api.method.SectionMethod;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.Support;
import org.scarp.api.slices.Odm;
import org.scarp.api.slices.SliceSolver;
import org.scarp.api.slices.SliceSolvers;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** The method of columns (ODM 218.2.006-2010, 5.5) on an ellipsoid under an extruded section. */
public final class Ellipsoid implements SectionMethod {
    /** The share of the radius by which a point of a circle may miss it. */
    private static final double ROUND = 1e-5;

    private static final Parameter<Double> WIDTH =
            Parameter.number("B", Messages.WIDTH, Unit.METRE, Range.atLeast(0.1).atMost(1e5));
    private static final Parameter<Double> CYLINDER = Parameter.number(
                    "Bc", Messages.CYLINDER, Unit.METRE, Range.atLeast(0).atMost(1e5))
            .withDefault(0.0);

    @Override
    public Text summary() {
        return Messages.ELLIPSOID_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return ColumnAnalysis.PROVENANCE;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(Stream.<Parameter<?>>of(WIDTH, CYLINDER), ColumnAnalysis.PARAMETERS.stream())
                .toList();
    }

    @Override
    public void analyse(SectionContext context, Arguments arguments, Result.Builder result, Progress progress) {
        SectionSnapshot section = context.section();
        if (section.crack().isPresent()
                || !section.waterBefore().isEmpty()
                || section.seepage().isPresent()
                || !section.ties().isEmpty()
                || section.supports().stream().anyMatch(Support::resists)) {
            throw Refusal.invalidInput(Messages.NOT_SUPPORTED);
        }
        double width = arguments.get(WIDTH);
        if (arguments.get(CYLINDER) > width) {
            throw Refusal.invalidInput(Messages.CYLINDER_TOO_WIDE);
        }
        SlicedMass mass = context.slice(SliceSolvers::momentEquilibrium, 1);
        double radius = mass.centre().distanceTo(mass.foot(0));
        if (IntStream.rangeClosed(0, mass.count())
                        .anyMatch(j -> Math.abs(mass.centre().distanceTo(mass.foot(j)) / radius - 1) > ROUND)
                || mass.count() < 3) {
            throw Refusal.invalidInput(Messages.NOT_A_CIRCLE);
        }
        int way = mass.direction();
        Lattice lattice = new Lattice(
                new Point(mass.foot(0).x(), -way * width / 2),
                way,
                0,
                mass.distance(mass.count()),
                width,
                arguments.get(ColumnAnalysis.COLUMNS));
        Body body = Body.of(
                new ExtrudedSection(section, mass, lattice, arguments.get(CYLINDER)),
                lattice,
                section.kh(),
                section.kv(),
                progress.part(0.1, 0.6));
        double factor = new ColumnAnalysis(
                        body,
                        new Point(
                                way * (mass.centre().x() - mass.foot(0).x()),
                                mass.centre().y()),
                        arguments)
                .addTo(result, progress.part(0.6, 1));
        SliceSolvers.momentEquilibrium().solve(mass, new SliceSolver.Answer() {
            @Override
            public void accept(double plane) {
                result.value("K2D", "K2D", Messages.PLANE_FACTOR, Amount.factor(plane));
            }

            @Override
            public void reject(Phrase reason) {
                // It is given for comparison only.
            }
        });
        section.requiredFactor().ifPresent(required -> result.verdict(Odm.stability(factor, required)));
    }
}
