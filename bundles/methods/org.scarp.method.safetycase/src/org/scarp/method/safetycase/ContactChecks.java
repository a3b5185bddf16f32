package org.scarp.method.safetycase;

import java.util.List;
import java.util.Optional;
import org.scarp.api.elements.Flow;
import org.scarp.api.input.Arguments;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.cofferdam.CohesiveErosion;
import org.scarp.mechanics.cofferdam.GradientLimit;
import org.scarp.mechanics.cofferdam.Pores;
import org.scarp.mechanics.cofferdam.SandErosion;
import org.scarp.mechanics.cofferdam.Sources;

/** Erosion along every contact under water, by the computed gradients. */
record ContactChecks(Flow flow, Arguments arguments, Result.Builder result) {
    /** The source of a computed gradient. */
    static final Reference COMPUTED = new Reference(Messages.BY_ELEMENTS, Text.EMPTY);

    private static final String KEY = "contact-erosion";

    List<Check> all() {
        return flow.contactGradients(arguments.get(Inputs.LENGTH)).stream()
                .flatMap(contact -> check(contact).stream())
                .toList();
    }

    /** Each contact comes once for either soil. It is checked for the one that the other's pores could take. */
    private Optional<Check> check(Flow.ContactGradients contact) {
        Grading eroded = Grading.of(contact.soil(), arguments);
        Grading coarse = Grading.of(contact.other(), arguments);
        if (eroded.isRock() || !coarse.isCohesionless() || eroded.isCohesionless() && !isFiner(eroded, coarse)) {
            return Optional.empty();
        }
        Flow.Gradient along = contact.along();
        Option name = new Option(
                KEY,
                Messages.CONTACT.with(contact.soil().name(), contact.other().name()));
        result.step(
                Messages.CONTACT_STEP.with(
                        contact.soil().name(),
                        contact.other().name(),
                        new Amount(arguments.get(Inputs.LENGTH), Unit.METRE),
                        along.at()),
                "I = (1 / L) ∫ |∂h / ∂s| ds",
                Text.EMPTY,
                Amount.factor(along.value()),
                COMPUTED);
        try {
            return Optional.of(
                    eroded.isCohesionless() ? ofSand(name, eroded, coarse, along) : ofClay(name, coarse, along));
        } catch (Refusal e) {
            return Optional.of(Check.lacking(
                            name,
                            KEY,
                            Messages.CONTACT_EROSION,
                            Sources.formula("(6)"),
                            along.at(),
                            e.finding().message())
                    .withDemand(along.value()));
        }
    }

    /** Where the sizes do not tell, the ids do, so that the contact still gets one row. */
    private static boolean isFiner(Grading one, Grading other) {
        int order = one.row()
                .flatMap(row -> row.find(Grading.D17))
                .flatMap(
                        own -> other.row().flatMap(row -> row.find(Grading.D17)).map(own::compareTo))
                .orElse(0);
        return (order == 0 ? one.soil().id().compareTo(other.soil().id()) : order) < 0;
    }

    private Check ofClay(Option name, Grading coarse, Flow.Gradient along) {
        Pores pores = coarse.pores();
        CohesiveErosion erosion =
                new CohesiveErosion(pores.greatest(), along.value(), arguments.get(Inputs.GAMMA_N_SEEPAGE));
        pores.addSteps(result);
        Text filter = Messages.FILTER.with(erosion.greatestSafePore());
        if (!erosion.isInRange()) {
            Verdict verdict = new Verdict(KEY, Messages.CONTACT_EROSION, false, Text.EMPTY, Sources.formula("(2)"));
            return Check.judged(name, along.value(), 0, verdict, along.at(), filter);
        }
        erosion.addSteps(result);
        GradientLimit limit = erosion.limit();
        return Check.judged(
                name,
                limit.acting(),
                limit.allowed(),
                limit.verdict(),
                along.at(),
                limit.verdict().met() ? Text.EMPTY : filter);
    }

    private Check ofSand(Option name, Grading fine, Grading coarse, Flow.Gradient along) {
        // Without its own d17 the soil is not known to be the finer one.
        fine.get(Grading.D17);
        Pores pores = coarse.pores();
        SandErosion erosion =
                new SandErosion(fine.get(Grading.D3), pores.mean(), along.theta(), coarse.get(Grading.PHI1));
        pores.addMeanStep(result);
        erosion.addSteps(result);
        if (!erosion.isPossible()) {
            return new Check(
                    name,
                    Amount.factor(along.value()),
                    new Blank(),
                    Messages.MET,
                    along.at(),
                    Messages.BLOCKED,
                    Optional.empty());
        }
        GradientLimit limit = erosion.limit(along.value(), arguments.get(Inputs.GAMMA_N_SEEPAGE));
        limit.addStep(result);
        return Check.advised(
                name,
                limit.acting(),
                limit.allowed(),
                along.at(),
                Messages.RECALLED,
                Messages.SAND_FILTER.with(erosion.blockingPore()));
    }
}
