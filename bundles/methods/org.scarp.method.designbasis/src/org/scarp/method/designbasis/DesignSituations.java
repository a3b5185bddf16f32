package org.scarp.method.designbasis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.Progress;
import org.scarp.api.method.SectionContext;
import org.scarp.api.method.SectionMethod;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Proposal;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Result;
import org.scarp.api.result.Table;
import org.scarp.api.slices.Odm;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Flag;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.api.value.Words;

/** Proposes the situations of ODM 218.2.006-2010, 7.4.2, as scenarios with their combinations and required factors. */
public final class DesignSituations implements SectionMethod {

    @Override
    public Text summary() {
        return Messages.SITUATIONS_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.AS_PRINTED, Odm.clause("7.4"), Messages.SITUATIONS_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.of(
                        List.<Parameter<?>>of(RequiredFactor.CLASS),
                        SeismicCoefficient.PARAMETERS,
                        List.<Parameter<?>>of(RequiredFactor.GAMMA_C, RequiredFactor.RAISED, RequiredFactor.GAMMA_N))
                .<Parameter<?>>flatMap(List::stream)
                .toList();
    }

    @Override
    public void analyse(SectionContext context, Arguments arguments, Result.Builder result, Progress progress) {
        List<String> stages = context.stages();
        boolean guarded = !context.section().supports().isEmpty()
                || !context.section().ties().isEmpty();
        double service = required(Messages.IN_SERVICE, RequiredFactor.terms(arguments, true, true), result);
        double building = required(Messages.DURING_CONSTRUCTION, RequiredFactor.terms(arguments, true, false), result);
        OptionalInt own = OptionalInt.empty();
        List<Proposal.Situation> situations = new ArrayList<>();
        situations.add(new Proposal.Situation(
                "natural",
                Messages.NATURAL_STATE,
                stages.isEmpty() ? own : OptionalInt.of(0),
                false,
                false,
                0,
                service));
        if (stages.size() < 2) {
            situations.add(new Proposal.Situation(
                    "construction", Messages.DURING_CONSTRUCTION, own, true, false, 0, building));
        }
        for (int stage = 1; stage < stages.size(); stage++) {
            situations.add(new Proposal.Situation(
                    "construction-" + stage,
                    Messages.DURING_STAGE.with(stages.get(stage)),
                    OptionalInt.of(stage),
                    true,
                    false,
                    0,
                    building));
        }
        situations.add(new Proposal.Situation("service", Messages.IN_SERVICE, own, true, false, 0, service));
        if (guarded) {
            situations.add(new Proposal.Situation("protected", Messages.PROTECTED, own, true, true, 0, service));
        } else {
            result.finding(Finding.note(Messages.NO_STRUCTURES));
        }
        double kh = SeismicCoefficient.coefficient(arguments, result);
        if (kh > 0) {
            Text name = Messages.EARTHQUAKE.with(SeismicCoefficient.intensity(arguments));
            situations.add(new Proposal.Situation(
                    "seismic",
                    name,
                    own,
                    true,
                    true,
                    kh,
                    required(name, RequiredFactor.terms(arguments, false, true), result)));
        } else {
            result.finding(Finding.note(Messages.NO_EARTHQUAKE));
        }
        result.value("situations", "", Messages.SITUATION_COUNT, new Amount(situations.size(), Unit.ONE, 0))
                .finding(
                        stages.isEmpty()
                                ? Finding.note(Messages.NO_STAGES)
                                : Finding.note(Messages.FIRST_STAGE, stages.get(0)))
                .table(table(situations, stages, guarded))
                .proposal(new Proposal(Messages.SET_UP, List.copyOf(situations)));
    }

    private static double required(Text title, RequiredFactor.Terms terms, Result.Builder result) {
        terms.addStep(title, result);
        return terms.required();
    }

    private static Table table(List<Proposal.Situation> rows, List<String> stages, boolean guarded) {
        return Table.builder("situations", Messages.SITUATIONS_NAME, rows.size())
                .cells(
                        new Table.Column("situation", "", Messages.SITUATION, Unit.ONE),
                        row -> new Option(rows.get(row).key(), rows.get(row).name()))
                .cells(
                        new Table.Column("combination", "", Messages.COMBINATION, Unit.ONE),
                        row -> Option.of(rows.get(row).kh() > 0 ? Messages.SPECIAL : Messages.BASIC))
                .cells(
                        new Table.Column("stage", "", Messages.STAGE, Unit.ONE),
                        row -> rows.get(row).stage().isPresent()
                                ? Words.of(stages.get(rows.get(row).stage().getAsInt()))
                                : new Blank())
                .cells(
                        new Table.Column("loads", "", Messages.LOADS, Unit.ONE),
                        row -> new Flag(rows.get(row).loads()))
                .cells(
                        new Table.Column("structures", "", Messages.STRUCTURES, Unit.ONE),
                        row -> new Flag(guarded && rows.get(row).structures()))
                .numbers(
                        "kh",
                        "μh",
                        Messages.COEFFICIENT,
                        Unit.ONE,
                        Amount.AUTOMATIC,
                        row -> rows.get(row).kh())
                .numbers(
                        "Krequired",
                        "[K]",
                        Messages.REQUIRED,
                        Unit.ONE,
                        3,
                        row -> rows.get(row).requiredFactor())
                .build();
    }
}
