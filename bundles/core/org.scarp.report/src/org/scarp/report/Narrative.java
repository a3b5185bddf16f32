package org.scarp.report;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.scarp.api.result.Status;
import org.scarp.api.result.Verdict;
import org.scarp.api.slices.Odm;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Flag;
import org.scarp.engine.Governing;
import org.scarp.engine.ProjectRun;
import org.scarp.engine.Run;
import org.scarp.engine.registry.MethodKind;
import org.scarp.model.Analysis;
import org.scarp.model.ScarpPackage;
import org.scarp.model.Scenario;
import org.scarp.model.support.Labels;
import org.scarp.report.document.Block.Tone;

/** The parts of a report that the engineer writes, and the conclusion that follows from the results. */
record Narrative(Composer composer, ProjectRun run, Function<Analysis, Text> numbers) {
    void addSite() {
        add(ScarpPackage.Literals.PROJECT__SITE, "7.1.1");
        add(ScarpPackage.Literals.PROJECT__ASSUMPTIONS, "4.1.3");
    }

    List<Governing> scenarios() {
        return Governing.byScenario(run.project(), analysis -> run.of(analysis).factor());
    }

    /** Whether the requirements are met, in a line or two. */
    void addOutcome() {
        Collection<Run> runs = run.runs().values();
        long unanswered =
                runs.stream().filter(one -> one.result().status() != Status.OK).count();
        long checked =
                runs.stream().filter(one -> !one.result().verdicts().isEmpty()).count();
        long failed = runs.stream().filter(one -> !one.meetsRequirements()).count();
        if (failed > 0) {
            composer.paragraph(Tone.UNMET, Messages.CONCLUSION_UNMET.with(failed, checked));
        }
        if (unanswered > 0) {
            composer.paragraph(Tone.UNMET, Messages.CONCLUSION_UNANSWERED.with(unanswered, runs.size()));
        } else if (failed == 0) {
            composer.paragraph(
                    checked > 0 ? Tone.MET : Tone.VERDICT,
                    checked > 0 ? Messages.CONCLUSION_MET : Messages.CONCLUSION_NONE);
        }
    }

    void addConclusion() {
        List<Governing> scenarios = scenarios();
        if (!scenarios.isEmpty()) {
            composer.table(
                    Messages.SITUATIONS_TABLE,
                    List.of(
                            Labels.of(ScarpPackage.Literals.SCENARIO),
                            Messages.WITH_STRUCTURES,
                            Labels.of(ScarpPackage.Literals.ANALYSIS),
                            Messages.PART,
                            Text.of("K"),
                            Text.of("[K]"),
                            Text.of("K / [K]")),
                    scenarios.stream()
                            .map(worst -> List.of(
                                    name(worst),
                                    new Flag(worst.isProtected()),
                                    run.title(worst.analysis()),
                                    numbers.apply(worst.analysis()),
                                    worst.factor(),
                                    worst.required(),
                                    Amount.factor(worst.margin())))
                            .toList());
        }
        Governing.statements(scenarios).forEach(composer::paragraph);
        addList(scenarios.stream().filter(worst -> worst.margin() < 1), Tone.UNMET, Messages.INSUFFICIENT);
        addList(
                scenarios.stream()
                        .filter(worst ->
                                worst.margin() >= 1 && isWhole(worst.analysis().getScenario())),
                Tone.MET,
                Messages.SUFFICIENT);
        addOutcome();
        addUnmet();
        add(ScarpPackage.Literals.PROJECT__ASSESSMENT, "7.10.2–7.10.4");
        add(ScarpPackage.Literals.PROJECT__RECOMMENDATIONS, "7.10.5");
    }

    /** The table of situations already tells where a factor of safety falls short. */
    private void addUnmet() {
        for (Analysis analysis : run.project().getAnalyses()) {
            boolean tabled = run.of(analysis).factor().isPresent()
                    && analysis.getScenario() != null
                    && analysis.getScenario().getRequiredFactor() != null;
            List<Verdict> verdicts = run.of(analysis).result().verdicts();
            verdicts.stream()
                    .filter(verdict -> !verdict.met() && !(tabled && verdicts.size() == 1))
                    .forEach(verdict -> composer.paragraph(
                            Text.format("{0}. {1}. {2}.", numbers.apply(analysis), run.title(analysis), verdict)));
        }
    }

    /** An analysis without an answer might have been the one that fails. */
    private boolean isWhole(Scenario scenario) {
        return run.project().getAnalyses().stream()
                .filter(analysis -> analysis.getScenario() == scenario)
                .allMatch(analysis -> run.of(analysis).result().status() == Status.OK);
    }

    private void addList(Stream<Governing> scenarios, Tone tone, Phrase sentence) {
        List<Text> names = scenarios.map(Narrative::name).toList();
        if (!names.isEmpty()) {
            composer.paragraph(tone, sentence.with(Text.join("; ", names)));
        }
    }

    /** A part that is not written is pointed out only in a project that uses the ODM's own design methods. */
    private void add(EAttribute part, String clause) {
        String text = ((String) run.project().eGet(part)).strip();
        boolean required = run.runs().values().stream()
                .flatMap(one -> one.method().stream())
                .anyMatch(method -> method.entry().kind() == MethodKind.SECTION
                        && method.provenance()
                                .source()
                                .document()
                                .equals(Odm.clause(clause).document()));
        if (!text.isEmpty() || required) {
            composer.heading(2, Labels.of(part));
            composer.paragraph(
                    text.isEmpty() ? Tone.QUIET : Tone.PLAIN,
                    text.isEmpty() ? Messages.LEFT_OPEN.with(Odm.clause(clause)) : Text.of(text));
        }
    }

    private static Text name(Governing worst) {
        return Text.of(Labels.name(worst.analysis().getScenario()));
    }
}
