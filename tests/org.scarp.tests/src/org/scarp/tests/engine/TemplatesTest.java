package org.scarp.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.scarp.api.input.Domain;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Translations;
import org.scarp.engine.check.InputCheck;
import org.scarp.engine.registry.TemplateRegistry;
import org.scarp.model.Project;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

class TemplatesTest {
    private static final TemplateRegistry TEMPLATES = TemplateRegistry.discover();

    @Test
    void everyWizardMakesAProjectThatRuns() {
        assertEquals(List.of(), TEMPLATES.problems());
        assertEquals(
                List.of(
                        "Simple slope",
                        "Embankment",
                        "Benched pit wall",
                        "Dump",
                        "Rock cut",
                        "Cofferdam",
                        "Tunnel portal",
                        "Tunnel or drift",
                        "Empty section"),
                TEMPLATES.entries().stream()
                        .map(entry -> entry.name().in(Locale.ENGLISH))
                        .toList());
        for (TemplateRegistry.Entry entry : TEMPLATES.entries().subList(0, 7)) {
            if (entry.bundle().equals("org.scarp.template.cofferdam")) {
                // Its run is a whole safety case, which has tests of its own.
                continue;
            }
            Slope.ENGINE
                    .run(entry.build(List.of(), Translations.RUSSIAN), Progress.NONE)
                    .runs()
                    .values()
                    .forEach(run -> {
                        boolean wall = run.methodId().equals("vnimi.pit-wall");
                        assertTrue(
                                Results.number(run.result(), wall ? "n" : "fos") > 1,
                                entry.name().in(Locale.ENGLISH));
                        // A wall also checks its benches, and a rock cut asks for the readings of its charts.
                        assertEquals(
                                wall || run.methodId().equals("tsniis.cut-design") ? 2 : 1,
                                run.result().verdicts().size());
                    });
        }
    }

    /** A block on a plane: K = (c L + W cos β tan φ) / W sin β, with W = γ H² (cot β − cot α) / 2. */
    @Test
    void theRockCutSlidesOnItsJoint() {
        Project project = TEMPLATES
                .entries()
                .get(4)
                .build(
                        List.of(
                                Map.entry("alpha", "90"),
                                Map.entry("beta", "45"),
                                Map.entry("phiJ", "45"),
                                Map.entry("H", "10")),
                        Locale.ENGLISH);
        assertEquals(
                1 + 4 * 30 / (24 * 10.0),
                Results.number(
                        Slope.ENGINE
                                .run(project.getAnalyses().get(1), Progress.NONE)
                                .result(),
                        "fos"),
                1e-4);
    }

    @Test
    void anyValuesGiveSoundGeometryOrAReason() {
        Random random = new Random(9);
        for (TemplateRegistry.Entry entry : TEMPLATES.entries().subList(0, 7)) {
            for (int trial = 0; trial < 40; trial++) {
                List<Map.Entry<String, String>> values = entry.parameters().stream()
                        .filter(parameter -> parameter.domain() instanceof Domain.Real)
                        .map(parameter -> Map.entry(
                                parameter.key(),
                                String.valueOf(Math.min(
                                        ((Domain.Real) parameter.domain())
                                                .range()
                                                .max(),
                                        parameter
                                                        .defaultValue()
                                                        .map(Double.class::cast)
                                                        .orElse(3.0)
                                                * (0.85 + random.nextDouble())))))
                        .toList();
                try {
                    assertEquals(
                            "",
                            Results.messages(InputCheck.of(entry.build(values, Locale.ENGLISH)).stream()
                                    .filter(Finding::isError)
                                    .toList()),
                            values.toString());
                } catch (Refusal e) {
                    assertNotEquals("broken-template", e.finding().key(), e.getMessage());
                }
            }
        }
    }
}
