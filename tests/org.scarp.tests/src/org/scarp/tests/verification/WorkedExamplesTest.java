package org.scarp.tests.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import com.google.gson.JsonParser;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.text.Translations;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;
import org.scarp.verification.ExampleCheck;
import org.scarp.verification.VerificationPage;
import org.scarp.verification.WorkedExample;

/** The worked examples that method bundles ship. Each names its place in its document. */
class WorkedExamplesTest {
    private static final String CASES = """
            {"schema": "scarp-examples/1", "document": {"en": "Rules", "ru": "Правила"}, "cases": [
              {"id": "a", "method": "odm.required-safety-factor", "clause": "7.5", "inputs": {"K": "1.3"}, "checks": [
                {"value": "Krequired", "unit": "%", "recomputed": 120, "relative": 0.001, "printed": 130},
                {"value": "Krequired", "printed": 1.25, "printedAbsolute": 0.01},
                {"value": "state", "recomputed": "stable"}, {"value": "passes", "recomputed": false},
                {"value": "other", "recomputed": null}, {"value": "other", "recomputed": 0},
                {"status": "invalid-input"}]}]}
            """;

    @Test
    void everyInstalledCheckPasses() {
        List<WorkedExample> examples =
                WorkedExample.installed(Slope.ENGINE.methods(), problem -> fail(Results.messages(List.of(problem))));
        assertEquals(
                examples.size(),
                examples.stream().map(WorkedExample::id).distinct().count());
        assertEquals(
                "",
                examples.stream()
                        .flatMap(example -> example.run(Slope.ENGINE).stream())
                        .filter(check -> check.counts() && !check.passed())
                        .map(check -> Text.format(
                                        "{0} {1}: {2}, not {3} {4}",
                                        check.example().id(),
                                        check.expectation().quantity(),
                                        check.computed(),
                                        check.expected(),
                                        Results.messages(check.result().findings().stream()
                                                .filter(Finding::isError)
                                                .toList()))
                                .in(Locale.ENGLISH))
                        .collect(Collectors.joining("\n")));
    }

    /** Table 3 of ODM 218.2.006-2010 gives 1.20 for class III. */
    @Test
    void printedAndRecomputedValuesAreJudgedApart() {
        List<ExampleCheck> checks =
                WorkedExample.of(JsonParser.parseString(CASES)).get(0).run(Slope.ENGINE);
        assertEquals(
                List.of("passed", "not reproduced", "FAILED", "passed", "FAILED", "passed", "FAILED", "FAILED"),
                checks.stream().map(check -> check.outcome().in(Locale.ENGLISH)).toList());
        Results.assertMentions(
                VerificationPage.render(List.of(), checks, Translations.RUSSIAN),
                "## Правила",
                "3 из 7",
                "не воспроизводит");
    }

    @Test
    void aMisspeltFieldIsRefused() {
        Refusal refusal = assertThrows(
                Refusal.class,
                () -> WorkedExample.of(JsonParser.parseString(CASES.replace("\"relative", "\"relativ"))));
        Results.assertMentions(refusal.finding().message().in(Locale.ENGLISH), "cases[0].checks[0].relativ");
    }
}
