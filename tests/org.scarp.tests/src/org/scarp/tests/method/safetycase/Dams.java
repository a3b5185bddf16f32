package org.scarp.tests.method.safetycase;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.scarp.api.geometry.Point;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Proposal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.api.value.Option;
import org.scarp.engine.Adoption;
import org.scarp.engine.registry.TemplateRegistry;
import org.scarp.model.Analysis;
import org.scarp.model.Input;
import org.scarp.model.ScarpFactory;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

/** Cofferdams from the wizard, made quick to run, and the rows of their tables of checks. */
public final class Dams {
    private Dams() {}

    static TemplateRegistry.Entry wizard() {
        return TemplateRegistry.discover().entries().stream()
                .filter(entry -> entry.bundle().equals("org.scarp.template.cofferdam"))
                .findFirst()
                .orElseThrow();
    }

    static List<Map.Entry<String, String>> values(String text) {
        return Stream.of(text.split(" "))
                .map(pair -> Map.entry(pair.split("=")[0], pair.split("=")[1]))
                .toList();
    }

    /** From values written as key=value, on the first mesh and by slices alone. Without {@code a}, no earthquake. */
    public static Slope quick(String values) {
        Slope dam = new Slope(
                wizard().build(values((values.contains("a=") ? "" : "a=0 ") + "hwLow=5 " + values), Locale.ENGLISH));
        set(dam, "strengthReduction", "false");
        set(dam, "refinements", "0");
        return dam;
    }

    static Analysis safetyCase(Slope dam) {
        return dam.project.getAnalyses().get(0);
    }

    static void set(Slope dam, String key, String value) {
        Input input = ScarpFactory.eINSTANCE.createInput();
        input.setKey(key);
        input.setValue(value);
        safetyCase(dam).getInputs().removeIf(own -> own.getKey().equals(key));
        safetyCase(dam).getInputs().add(input);
    }

    static Result run(Slope dam) {
        Result result = Slope.ENGINE.run(safetyCase(dam), Progress.NONE).result();
        assertEquals(Status.OK, result.status(), () -> Results.messages(result.findings()));
        return result;
    }

    /** A copy with a proposal adopted. */
    static Slope with(Slope dam, Proposal proposal) {
        Slope copy = new Slope(EcoreUtil.copy(dam.project));
        new Adoption(safetyCase(copy), Slope.ENGINE.methods(), Locale.ENGLISH).apply(proposal.changes());
        return copy;
    }

    static List<String> keys(Result result, String column) {
        return result.table("checks").orElseThrow().column(column).stream()
                .map(cell -> ((Option) cell).key())
                .toList();
    }

    /** The keys of the checks with a verdict. */
    static List<String> thatAre(String verdict, Result result) {
        List<String> checks = keys(result, "check");
        return IntStream.range(0, checks.size())
                .filter(row -> keys(result, "verdict").get(row).equals(verdict))
                .mapToObj(checks::get)
                .toList();
    }

    static double cell(Result result, String check, String column) {
        return Results.column(result, "checks", column)[keys(result, "check").indexOf(check)];
    }

    static Point place(Result result, String check) {
        return result.table("checks")
                .orElseThrow()
                .places()
                .get(keys(result, "check").indexOf(check));
    }
}
