package org.scarp.method.stress;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scarp.api.elements.Loading;
import org.scarp.api.elements.Meshing;
import org.scarp.api.elements.Stresses;
import org.scarp.api.geometry.Point;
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
import org.scarp.api.slices.Odm;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** Stresses and displacements of a section in plane strain. */
public final class StressAnalysis implements SectionMethod {
    private static final Parameter<Boolean> PLASTIC = Parameter.flag("plastic", Messages.PLASTIC, true);
    private static final Parameter<Double> REDUCTION = Parameter.number(
                    "reduction",
                    Messages.REDUCTION,
                    Unit.ONE,
                    Range.atLeast(0.05).atMost(20))
            .withDefault(1.0);
    private static final Parameter<Double> X =
            Parameter.number("x", Messages.X, Unit.METRE, Range.ANY).optional();
    private static final Parameter<Double> Y =
            Parameter.number("y", Messages.Y, Unit.METRE, Range.ANY).optional();

    @Override
    public Text summary() {
        return Messages.SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.ADDED, Odm.clause("5.3"), Messages.REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.of(
                        List.<Parameter<?>>of(PLASTIC, REDUCTION),
                        Loading.parameters(),
                        Meshing.parameters(),
                        List.<Parameter<?>>of(X, Y))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void analyse(SectionContext context, Arguments arguments, Result.Builder result, Progress progress) {
        Optional<Point> probe =
                arguments.find(X).isPresent() || arguments.find(Y).isPresent()
                        ? Optional.of(new Point(arguments.get(X), arguments.get(Y)))
                        : Optional.empty();
        Stresses stresses = context.elements()
                .stresses(
                        Meshing.chosenIn(arguments),
                        Loading.chosenIn(arguments, arguments.get(PLASTIC), true),
                        arguments.get(REDUCTION),
                        progress);
        result.value("displacement", "", Messages.DISPLACEMENT, metres(stresses.greatestDisplacement()));
        stresses.structures().stream()
                .filter(forces -> forces.moment() > 0)
                .max(Comparator.comparingDouble(Stresses.Forces::moment))
                .ifPresent(forces -> result.value(
                        "M", "", Messages.MOMENT.with(forces.name()), new Amount(forces.moment(), Unit.KNM_PER_M, 1)));
        probe.ifPresent(point -> {
            Stresses.Stress stress =
                    stresses.at(point.x(), point.y()).orElseThrow(() -> Refusal.invalidInput(Messages.OFF_SOIL, point));
            Point moved = stresses.displacement(point.x(), point.y()).orElseThrow();
            result.value("ux", "ux", Messages.AT.with(point), metres(moved.x()))
                    .value("uy", "uy", Messages.AT.with(point), metres(moved.y()))
                    .value("sigmaX", "σ′x", Messages.AT.with(point), kilopascals(stress.x()))
                    .value("sigmaY", "σ′y", Messages.AT.with(point), kilopascals(stress.y()))
                    .value("tauXY", "τxy", Messages.AT.with(point), kilopascals(stress.xy()))
                    .value("u", "u", Messages.AT.with(point), kilopascals(stress.porePressure()));
        });
        result.finding(Finding.note(Messages.ZERO));
        if (stresses.seismicDirection() != 0) {
            result.finding(
                    Finding.note(stresses.seismicDirection() > 0 ? Messages.SHAKEN_RIGHT : Messages.SHAKEN_LEFT));
        }
    }

    private static Amount metres(double value) {
        return new Amount(value, Unit.METRE, 4);
    }

    private static Amount kilopascals(double value) {
        return new Amount(value, Unit.KPA, 1);
    }
}
