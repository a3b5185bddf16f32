package org.scarp.method.landslidepressure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.method.SectionContext;
import org.scarp.api.method.SectionMethod;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.Support;
import org.scarp.api.slices.IntersliceFunction;
import org.scarp.api.slices.Odm;
import org.scarp.api.slices.SliceSolvers;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.text.Text;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;

/** Landslide pressure at every section of a sliding mass and on its retaining structures (ODM 218.2.006-2010, 6.1). */
public final class LandslidePressure implements SectionMethod {
    private static final Range FACTOR = Range.atLeast(0.5).atMost(10);
    private static final Parameter<Option> VARIANT = Parameter.choice(
                    "variant",
                    Messages.VARIANT,
                    Stream.of(Variant.values()).map(variant -> variant.option).toArray(Option[]::new))
            .withDefault(Variant.GENERAL.option);
    private static final Parameter<Double> UPPER_FACTOR =
            Parameter.number("Ka", Messages.UPPER_FACTOR, Unit.ONE, FACTOR).optional();
    private static final Parameter<Double> LOWER_FACTOR =
            Parameter.number("Kb", Messages.LOWER_FACTOR, Unit.ONE, FACTOR).optional();
    private static final Parameter<Boolean> RESISTANCE = Parameter.flag("resistance", Messages.RESISTANCE, true);
    private static final Parameter<Boolean> DROP_TENSION = Parameter.flag("dropTension", Messages.DROP_TENSION, false);

    @Override
    public Text summary() {
        return Messages.SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.RECONSTRUCTED, Odm.clause("6.1"), Messages.REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> parameters =
                new ArrayList<>(List.of(VARIANT, UPPER_FACTOR, LOWER_FACTOR, RESISTANCE, DROP_TENSION));
        parameters.addAll(IntersliceFunction.parameters());
        return parameters;
    }

    @Override
    public void analyse(SectionContext context, Arguments arguments, Result.Builder result, Progress progress) {
        Settings settings = new Settings(
                Variant.of(arguments.get(VARIANT)),
                factor(UPPER_FACTOR, arguments, context.section()),
                factor(LOWER_FACTOR, arguments, context.section()),
                IntersliceFunction.chosenIn(arguments),
                arguments.get(RESISTANCE),
                arguments.get(DROP_TENSION));
        SlicedMass mass = context.slice(
                () -> switch (settings.variant()) {
                    case GENERAL -> SliceSolvers.general(settings.function(), Arguments.NONE);
                    case SIMPLIFIED -> SliceSolvers.simplified();
                    case FORCE -> SliceSolvers.forceEquilibrium();
                    case MOMENT -> SliceSolvers.momentEquilibrium();
                },
                Math.max(settings.upperFactor(), settings.lowerFactor()));
        PressureSolver solver = new PressureSolver(mass, settings);
        List<Pressure> sections = new ArrayList<>();
        for (int face = 0; face <= mass.count(); face++) {
            progress.report((double) face / mass.count());
            sections.add(solver.at(face));
        }
        NavigableMap<Integer, Support> supports = supportsByFace(context.section(), mass, result);
        List<Pressure> tiers = supports.size() > 1
                ? solver.onTiers(List.copyOf(supports.keySet()))
                : supports.keySet().stream().map(sections::get).toList();
        new StructureReport(mass, settings, result).add(tiers, supports);
        new SlopeReport(mass, settings, result).add(sections, tiers);
    }

    private static double factor(Parameter<Double> parameter, Arguments arguments, SectionSnapshot section) {
        return arguments
                .find(parameter)
                .orElseGet(() -> section.requiredFactor()
                        .orElseThrow(() -> Refusal.invalidInput(Messages.NO_FACTOR, parameter.key())));
    }

    /** The platform cuts the mass at every structure inside it. */
    private static NavigableMap<Integer, Support> supportsByFace(
            SectionSnapshot section, SlicedMass mass, Result.Builder result) {
        NavigableMap<Integer, Support> supports = new TreeMap<>();
        for (Support support : section.supports()) {
            double distance = mass.direction() * (support.x() - mass.foot(0).x());
            if (distance < -1e-6 || distance > mass.distance(mass.count()) + 1e-6) {
                result.finding(
                        Finding.warning(Messages.OUTSIDE_MASS, support.name()).about(support.id()));
                continue;
            }
            int face = IntStream.rangeClosed(0, mass.count())
                    .boxed()
                    .min(Comparator.comparingDouble(j -> Math.abs(mass.distance(j) - distance)))
                    .orElseThrow();
            if (supports.putIfAbsent(face, support) != null) {
                throw Refusal.invalidInput(
                        Finding.error(Messages.SAME_PLACE, support.name()).about(support.id()));
            }
            if (support.bottom() >= mass.foot(face).y()) {
                result.finding(Finding.warning(
                                Messages.TOO_SHORT,
                                support.name(),
                                mass.foot(face).y())
                        .about(support.id())
                        .at(mass.foot(face)));
            }
        }
        return supports;
    }
}
