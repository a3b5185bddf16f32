package org.scarp.method.combined;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.scarp.api.elements.Stresses;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.Progress;
import org.scarp.api.method.SectionContext;
import org.scarp.api.method.SectionMethod;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.slices.Odm;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** Landslide pressure by the moments of the base forces that the stresses of the unsupported slope give. */
public final class CombinedPressure implements SectionMethod {
    private static final Reference SOURCE = Odm.clause("6.3");

    @Override
    public Text summary() {
        return Messages.PRESSURE_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.RECONSTRUCTED, SOURCE, Messages.PRESSURE_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return BaseStresses.parameters(Loads.UPPER, Loads.LOWER, Loads.RESISTANCE);
    }

    @Override
    public void analyse(SectionContext context, Arguments arguments, Result.Builder result, Progress progress) {
        double upper = Loads.factor(Loads.UPPER, arguments, context.section());
        double lower = Loads.factor(Loads.LOWER, arguments, context.section());
        Stresses stresses = BaseStresses.compute(context, arguments, false, progress);
        SlicedMass mass = context.slice(() -> new BaseStresses(stresses), 1);
        Moments moments =
                new Moments(mass, BaseStresses.on(mass, stresses), upper, lower, arguments.get(Loads.RESISTANCE));
        List<Loads.Load> loads = new ArrayList<>();
        Loads.crossed(context.section(), mass, result).forEach((face, support) -> {
            if (mass.thrustArm(face) <= 0) {
                throw Refusal.noSolution(Messages.ARM_NOT_POSITIVE, support.name());
            }
            loads.add(new Loads.Load(support, face, mass.height(face), moments.above(face), moments.below(face)));
            moments.addSteps(loads.get(loads.size() - 1), result);
        });
        if (loads.isEmpty()) {
            result.finding(Finding.note(Messages.NO_STRUCTURE));
        } else {
            Loads.report(loads, result);
        }
        if (loads.size() > 1) {
            result.finding(Finding.note(Messages.EACH_ALONE));
        }
        List<Point> curve = IntStream.rangeClosed(0, mass.count())
                .filter(face -> mass.thrustArm(face) > 0)
                .mapToObj(
                        face -> new Point(mass.foot(face).x(), Math.max(0, moments.above(face) - moments.below(face))))
                .toList();
        result.value(
                        "PMax",
                        "",
                        Messages.GREATEST,
                        Loads.force(curve.stream().mapToDouble(Point::y).max().orElse(0)))
                .value(
                        "KNatural",
                        "K",
                        Messages.UNSUPPORTED_FACTOR,
                        Amount.factor(moments.bases.resistance() / moments.bases.drive()))
                .chart(new Chart(
                        "pressure",
                        Messages.NET,
                        Chart.Axis.SECTION_X,
                        new Chart.Axis(Text.of("P"), Unit.KN_PER_M),
                        List.of(new Chart.Series("P", Messages.NET, curve)),
                        List.of()));
        moments.bases.describe(mass, result);
        moments.bases.checkElastic(arguments, result);
    }

    private record Moments(SlicedMass mass, BaseStresses bases, double upper, double lower, boolean resistance) {
        double driving(int from, int to) {
            return IntStream.range(from, to)
                    .mapToDouble(i -> bases.driving(i) * mass.shearArm(i))
                    .sum();
        }

        double resisting(int from, int to) {
            return IntStream.range(from, to)
                    .mapToDouble(i -> bases.strength(i) * mass.shearArm(i))
                    .sum();
        }

        /** Neither side pulls on a structure. */
        double above(int face) {
            return Math.max(0, (upper * driving(0, face) - resisting(0, face)) / mass.thrustArm(face));
        }

        double below(int face) {
            return resistance
                    ? Math.max(
                            0,
                            (resisting(face, mass.count()) / lower - driving(face, mass.count()))
                                    / mass.thrustArm(face))
                    : 0;
        }

        void addSteps(Loads.Load load, Result.Builder result) {
            int face = load.face();
            Text name = Text.of(load.support().name());
            result.step(
                    Text.format("{0}: {1}", name, Messages.ABOVE),
                    "Pa = max((Ka Σ Sm R − Σ Sr R) / y, 0)",
                    Substitution.of(
                            "max(({0} · {1} − {2}) / {3}, 0)",
                            upper, driving(0, face), resisting(0, face), mass.thrustArm(face)),
                    Loads.force(load.above()),
                    Odm.formula("6.1", "(36)"));
            if (resistance) {
                result.step(
                        Text.format("{0}: {1}", name, Messages.BELOW),
                        "Pb = max((Σ Sr R / Kb − Σ Sm R) / y, 0)",
                        Substitution.of(
                                "max(({0} / {1} − {2}) / {3}, 0)",
                                resisting(face, mass.count()),
                                lower,
                                driving(face, mass.count()),
                                mass.thrustArm(face)),
                        Loads.force(load.below()),
                        Odm.formula("6.1", "(38)"));
            }
            result.step(
                    Text.format("{0}: {1}", name, Messages.NET),
                    "P = max(Pa − Pb, 0)",
                    Substitution.of("max({0} − {1}, 0)", load.above(), load.below()),
                    Loads.force(load.net()),
                    Odm.formula("6.1.1–6.1.2", "(33), (34)"));
        }
    }
}
