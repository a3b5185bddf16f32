package org.scarp.method.safetycase;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.scarp.api.elements.Flow;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.method.SectionContext;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Proposal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Severity;
import org.scarp.api.section.SurfaceLoad;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** One run of the safety case: the steady flow, the checks that build on it, and the remedies of those that fail. */
final class Chain {
    private final Arguments arguments;
    private final Result.Builder result;
    private final Result.Builder flowDetails = Result.builder();
    /** The scenario at its first water levels, with no seismic action. */
    private final SectionContext steady;

    private final Flow flow;
    private final Profile profile;
    private final Emergence emergence;
    private final Uplift uplift;
    private final Remedies remedies;

    Chain(SectionContext context, Arguments arguments, Result.Builder result, Progress progress) {
        this.arguments = arguments;
        this.result = result;
        steady = context.variant(
                Stream.of("time", "kh", "kv")
                        .map(attribute -> new Proposal.Setting(context.scenarioId(), attribute, ""))
                        .toList(),
                flowDetails);
        flow = steady.elements().seepage(Inputs.forSteadyFlow(arguments), progress);
        profile = new Profile(steady.section());
        reviewInput();
        emergence = new Emergence(profile, flow, arguments);
        uplift = new Uplift(profile, flow, arguments);
        remedies = new Remedies(steady, profile, arguments, result);
    }

    private void reviewInput() {
        profile.section
                .regions()
                .forEach(region -> Grading.of(region.soil(), arguments).doubt().ifPresent(result::finding));
        double one = profile.turned(profile.wetEdge).x();
        double other = profile.turned(profile.dryEdge).x();
        Range crest = Range.atLeast(Math.min(one, other)).atMost(Math.max(one, other));
        if (profile.section.loads().stream()
                .noneMatch(load -> load instanceof SurfaceLoad.Strip strip
                        ? strip.x2() > crest.min() && strip.x1() < crest.max()
                        : crest.contains(((SurfaceLoad.Line) load).x()))) {
            result.finding(Finding.warning(Messages.NO_TRAFFIC).at(profile.turned(profile.crest())));
        }
        if (profile.section.requiredFactor().isPresent()) {
            result.finding(Finding.note(Messages.OWN_FACTOR));
        }
        if (!arguments.get(Inputs.REDUCES)) {
            result.finding(Finding.note(Messages.ONLY_SLICES));
        }
    }

    void finish(Progress progress) {
        LayoutChecks layout = new LayoutChecks(profile, arguments);
        List<Check> checks =
                new ArrayList<>(List.of(layout.freeboard(result), layout.slope(Face.WET), layout.slope(Face.DRY)));
        List<LoadCase> cases = LoadCase.all(profile, arguments, result);
        Stability stability = Stability.run(cases, steady, profile, arguments, progress.part(0, 0.8));
        List<Check> local = new ArrayList<>(new ContactChecks(flow, arguments, result).all());
        local.add(remedied(emergence.check(result), () -> drains(cases.get(0), progress.part(0.8, 0.9))));
        local.add(remedied(
                uplift.check(result),
                () -> remedies.surcharge(uplift, progress.part(0.9, 0.95)).stream()
                        .toList()));
        checks.addAll(remedied(stability, progress.part(0.95, 1)));
        checks.addAll(local);
        List<Runnable> laterValues = new ArrayList<>();
        checks.add(layout.settlement(result, laterValues));

        new CheckList(checks).addTo(result);
        result.sketch(new Callouts(checks, profile.section).sketch());
        stability.addValues(result);
        describeFlow();
        laterValues.forEach(Runnable::run);
        stability.describe(result);
    }

    private List<Proposal> drains(LoadCase main, Progress progress) {
        return Stream.of(
                        remedies.surfaceDrain(emergence, main.criterion().required(), progress.part(0, 0.5)),
                        remedies.horizontalDrain(emergence, progress.part(0.5, 1)))
                .flatMap(Optional::stream)
                .toList();
    }

    private Check remedied(Check check, Supplier<List<Proposal>> remedy) {
        Check told = check;
        for (Proposal proposal : check.fails() ? remedy.get() : List.<Proposal>of()) {
            result.proposal(proposal);
            told = told.saying(Text.format("{0}.", proposal.label()));
        }
        return told;
    }

    /** A dry face that lacks a drain gets that first, since it changes every factor. */
    private List<Check> remedied(Stability stability, Progress progress) {
        List<Trial> failing = stability.failing(Face.DRY);
        Optional<Proposal> berm =
                failing.isEmpty() || !emergence.stands() ? Optional.empty() : remedies.berm(failing, progress);
        berm.ifPresent(result::proposal);
        Text ofDryFace = berm.map(proposal -> Text.format("{0}.", proposal.label()))
                .orElse(emergence.stands() ? Messages.FLATTEN : Messages.DRAIN_FIRST);
        return stability.checks(loadCase -> loadCase.face() == Face.DRY
                ? ofDryFace
                : loadCase.days().isPresent() ? Messages.FLATTEN_OR_SLOW : Messages.FLATTEN);
    }

    private void describeFlow() {
        Result shown = flowDetails.build();
        result.value(
                "dischargePerDay",
                "Q",
                Messages.DISCHARGE,
                new Amount(Unit.M2_PER_S.convert(flow.inflow(), Unit.M2_PER_DAY), Unit.M2_PER_DAY));
        emergence
                .exit()
                .map(profile::turned)
                .ifPresent(exit -> result.value("exitY", "", Messages.EXIT_LEVEL, new Amount(exit.y(), Unit.METRE, 2))
                        .finding(Finding.note(Messages.EMERGES, exit).at(exit)));
        uplift.worst()
                .ifPresent(column -> result.value(
                        "Iexit",
                        "I",
                        Messages.EXIT_GRADIENT,
                        Amount.factor(column.limit().acting())));
        shown.sketches().forEach(result::sketch);
        shown.plots().stream()
                .filter(plot -> Set.of("head", "gradient").contains(plot.key()))
                .forEach(result::plot);
        shown.table("boundaries").ifPresent(result::table);
        shown.findings().stream()
                .filter(finding ->
                        finding.severity() == Severity.WARNING || finding.key().equals("not-refined"))
                .forEach(result::finding);
    }
}
