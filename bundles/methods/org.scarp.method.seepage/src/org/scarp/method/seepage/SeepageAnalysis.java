package org.scarp.method.seepage;

import java.util.List;
import java.util.stream.Stream;
import org.scarp.api.elements.Flow;
import org.scarp.api.elements.Meshing;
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
import org.scarp.api.result.Reference;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.result.Table;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.api.value.Words;

/** Steady or transient seepage through a section: discharge, phreatic line, exit point and gradients. */
public final class SeepageAnalysis implements SectionMethod {
    private static final Reference SOURCE = new Reference(Messages.SOURCE, Text.EMPTY);
    private static final Parameter<Double> LENGTH = Parameter.number(
                    "averagingLength",
                    Messages.LENGTH,
                    Unit.METRE,
                    Range.above(0).atMost(100))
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
        return new Provenance(Origin.ADDED, SOURCE, Messages.REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(Meshing.parameters().stream(), Stream.of(LENGTH, X, Y))
                .toList();
    }

    @Override
    public void analyse(SectionContext context, Arguments arguments, Result.Builder result, Progress progress) {
        if (arguments.find(Y).isPresent() && arguments.find(X).isEmpty()) {
            throw Refusal.invalidInput(Messages.Y_ALONE);
        }
        Flow flow = context.elements().seepage(Meshing.chosenIn(arguments), progress);
        addFlows(flow, result);
        flow.exitPoint()
                .ifPresent(exit -> result.value("exitX", "", Messages.EXIT_X, metres(exit.x()))
                        .value("exitY", "", Messages.EXIT_Y, metres(exit.y()))
                        .finding(Finding.note(Messages.EMERGES, exit).at(exit)));
        addGradients(flow, arguments.get(LENGTH), result);
        arguments.find(X).ifPresent(x -> {
            flow.phreaticLevel(x)
                    .ifPresentOrElse(
                            level -> result.value("phreaticY", "", Messages.PHREATIC_Y.with(x), metres(level)),
                            () -> result.finding(Finding.note(Messages.DRY, x)));
            arguments
                    .find(Y)
                    .map(y -> new Point(x, y))
                    .ifPresent(point -> result.value(
                            "head",
                            "h",
                            Messages.HEAD.with(point),
                            metres(flow.head(point)
                                    .orElseThrow(() -> Refusal.invalidInput(Messages.OFF_SOIL, point)))));
        });
    }

    private static void addFlows(Flow flow, Result.Builder result) {
        double discharge = Math.max(flow.inflow(), flow.outflow());
        Amount perSecond = new Amount(discharge, Unit.M2_PER_S);
        Amount error = new Amount(
                discharge == 0 ? 0 : 100 * (flow.inflow() - flow.outflow() - flow.stored()) / discharge,
                Unit.PERCENT,
                3);
        result.value("discharge", "Q", Messages.DISCHARGE, perSecond)
                .value(
                        "dischargePerDay",
                        "",
                        Messages.PER_DAY,
                        new Amount(Unit.M2_PER_S.convert(discharge, Unit.M2_PER_DAY), Unit.M2_PER_DAY))
                .value("balanceError", "", Messages.BALANCE, error)
                .step(
                        Messages.DISCHARGE,
                        "Q = max(Q₊, Q₋)",
                        Substitution.of("max({0}; {1})", flow.inflow(), flow.outflow()),
                        perSecond,
                        SOURCE);
        if (discharge > 0) {
            result.step(
                    Messages.BALANCE,
                    "(Q₊ − Q₋ − ΔV / Δt) / Q",
                    Substitution.of("({0} − {1} − {2}) / {3}", flow.inflow(), flow.outflow(), flow.stored(), discharge),
                    error,
                    SOURCE);
        }
    }

    private static void addGradients(Flow flow, double length, Result.Builder result) {
        Amount over = new Amount(length, Unit.METRE);
        flow.exitGradient(length)
                .ifPresent(exit -> result.value("Iexit", "I", Messages.EXIT_GRADIENT, Amount.factor(exit.value()))
                        .step(
                                Messages.MEAN_GRADIENT.with(over, exit.at()),
                                "I = ∫ |∇h| ds / L",
                                Text.EMPTY,
                                Amount.factor(exit.value()),
                                SOURCE));
        List<Flow.ContactGradients> contacts = flow.contactGradients(length);
        if (!contacts.isEmpty()) {
            result.table(Table.builder("contacts", Messages.CONTACTS.with(over), contacts.size())
                    .cells(
                            new Table.Column("soil", "", Messages.SOIL, Unit.ONE),
                            row -> Words.of(contacts.get(row).soil().name()))
                    .cells(
                            new Table.Column("other", "", Messages.OTHER, Unit.ONE),
                            row -> Words.of(contacts.get(row).other().name()))
                    .numbers(
                            "along",
                            "",
                            Messages.ALONG,
                            Unit.ONE,
                            3,
                            row -> contacts.get(row).along().value())
                    .numbers(
                            "alongX",
                            "",
                            Messages.AT_X,
                            Unit.METRE,
                            1,
                            row -> contacts.get(row).along().at().x())
                    .numbers(
                            "across",
                            "",
                            Messages.ACROSS,
                            Unit.ONE,
                            3,
                            row -> contacts.get(row).across().value())
                    .numbers(
                            "acrossX",
                            "",
                            Messages.AT_X,
                            Unit.METRE,
                            1,
                            row -> contacts.get(row).across().at().x())
                    .build());
        }
    }

    private static Amount metres(double value) {
        return new Amount(value, Unit.METRE, 2);
    }
}
