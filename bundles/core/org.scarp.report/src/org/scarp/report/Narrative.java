package org.scarp.report;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.scarp.api.result.Status;
import org.scarp.api.slices.Odm;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Flag;
import org.scarp.engine.Governing;
import org.scarp.engine.ProjectRun;
import org.scarp.engine.registry.MethodKind;
import org.scarp.model.ScarpPackage;
import org.scarp.model.Scenario;
import org.scarp.model.support.Labels;

/** The parts of a report that the engineer writes, and the conclusion that follows from the results. */
record Narrative(Html html, ProjectRun run) {
    void addSite() {
        add(ScarpPackage.Literals.PROJECT__SITE, "7.1.1");
        add(ScarpPackage.Literals.PROJECT__ASSUMPTIONS, "4.1.3");
    }

    List<Governing> scenarios() {
        return Governing.byScenario(run.project(), analysis -> run.of(analysis).factor());
    }

    /** Nothing, if there is neither a factor to judge nor any text. */
    void addConclusion(String number) {
        List<Governing> scenarios = scenarios();
        if (scenarios.isEmpty()
                && run.project().getAssessment().isBlank()
                && run.project().getRecommendations().isBlank()) {
            return;
        }
        html.element("h2", Text.format("{0}. {1}", number, Messages.CONCLUSION));
        if (!scenarios.isEmpty()) {
            html.table(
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
                                    AnalysisChapter.number(worst.analysis(), run),
                                    worst.factor(),
                                    worst.required(),
                                    Amount.factor(worst.margin())))
                            .toList());
        }
        Governing.statements(scenarios).forEach(statement -> html.element("p", statement));
        addList(scenarios.stream().filter(worst -> worst.margin() < 1), "verdict unmet", Messages.INSUFFICIENT);
        addList(
                scenarios.stream()
                        .filter(worst ->
                                worst.margin() >= 1 && isWhole(worst.analysis().getScenario())),
                "verdict met",
                Messages.SUFFICIENT);
        add(ScarpPackage.Literals.PROJECT__ASSESSMENT, "7.10.2–7.10.4");
        add(ScarpPackage.Literals.PROJECT__RECOMMENDATIONS, "7.10.5");
    }

    /** An analysis without an answer might have been the one that fails. */
    private boolean isWhole(Scenario scenario) {
        return run.project().getAnalyses().stream()
                .filter(analysis -> analysis.getScenario() == scenario)
                .allMatch(analysis -> run.of(analysis).result().status() == Status.OK);
    }

    private void addList(Stream<Governing> scenarios, String style, Phrase sentence) {
        List<Text> names = scenarios.map(Narrative::name).toList();
        if (!names.isEmpty()) {
            html.element("p", style, sentence.with(Text.join("; ", names)));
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
            html.element("h3", Labels.of(part));
            html.element(
                    "p",
                    text.isEmpty() ? "quiet" : "description",
                    text.isEmpty() ? Messages.LEFT_OPEN.with(Odm.clause(clause)) : Text.of(text));
        }
    }

    private static Text name(Governing worst) {
        return Text.of(Labels.name(worst.analysis().getScenario()));
    }
}
