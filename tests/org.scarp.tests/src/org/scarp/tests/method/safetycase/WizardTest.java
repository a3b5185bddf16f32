package org.scarp.tests.method.safetycase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.engine.check.InputCheck;
import org.scarp.engine.registry.TemplateRegistry;
import org.scarp.model.Project;
import org.scarp.tests.Results;

class WizardTest {
    private static final TemplateRegistry.Entry WIZARD = Dams.wizard();

    @ParameterizedTest
    @CsvSource({
        "thickness=3,clay cutoff",
        "thickness=12,concrete cutoff",
        "thickness=0 rock=true,grout curtain",
        "thickness=30 groutable=true,blanket and grout curtain",
        "thickness=9 aquiclude=false,blanket and drainage"
    })
    void itRecommendsAJunctionWhichThenHoldsTheWaterBack(String foundation, String junction) {
        Results.assertMentions(WIZARD.advice(Dams.values(foundation)).in(Locale.ENGLISH), "junction: " + junction);
        String open = foundation + (foundation.contains("rock") ? " aquiclude=false" : "");
        Result with = Dams.quick(open).run("fe.seepage", "refinements=0");
        Result without = Dams.quick(open + " junction=none").run("fe.seepage", "refinements=0");
        assertTrue(Results.number(with, "discharge") < 0.9 * Results.number(without, "discharge"));
        assertFalse(Results.has(with, "sealed") || Results.has(with, "trapped"));
    }

    @Test
    void everyJunctionFitsEverySealAndDrain() {

        for (String foundation :
                List.of("thickness=0 rock=true", "thickness=0.5", "thickness=7 hwDry=1", "thickness=40")) {
            for (String junction : List.of(
                    "clay-cutoff",
                    "concrete-cutoff",
                    "grout-curtain",
                    "blanket-and-grout-curtain",
                    "blanket-and-base-drainage",
                    "none")) {
                for (String body : List.of("seal=core drain=both", "seal=membrane drain=surface", "seal=none")) {
                    String values = String.join(" ", foundation, "junction=" + junction, body);
                    Project project = WIZARD.build(Dams.values(values), Locale.ENGLISH);
                    assertEquals("", Results.messages(InputCheck.of(project)), values);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "hw=6,overtopped",
        "hwLow=5.5,low-too-high",
        "hwDry=5,dry-too-high",
        "thickness=0 aquiclude=false,no-foundation",
        "junction=clay-cutoff aquiclude=false,needs-aquiclude",
        "junction=clay-cutoff thickness=60 seal=core,wide-trench",
        "drain=horizontal drainLength=30,long-drain"
    })
    void whatDoesNotFitIsNamed(String values, String reason) {
        assertEquals(
                reason,
                assertThrows(Refusal.class, () -> WIZARD.build(Dams.values(values), Locale.ENGLISH))
                        .finding()
                        .key());
    }
}
