package org.scarp.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.engine.check.InputCheck;
import org.scarp.model.Analysis;

/** Runs calculators of the VNIMI rules on a line of inputs. */
public final class Calculation {
    private Calculation() {}

    /** @param inputs pairs of key=value with spaces between, in which each {} takes the next number */
    public static Result calc(String method, String inputs, double... numbers) {
        String line = inputs;
        for (double own : numbers) {
            line = line.replaceFirst("\\{}", String.valueOf(own));
        }
        return Slope.calculate("vnimi." + method, line.isEmpty() ? new String[0] : line.split(" "));
    }

    public static double tan(double degrees) {
        return Math.tan(Math.toRadians(degrees));
    }

    public static double sin(double degrees) {
        return Math.sin(Math.toRadians(degrees));
    }

    public static double cos(double degrees) {
        return Math.cos(Math.toRadians(degrees));
    }

    /** Adopts "Open as section", and runs the new analysis whose id ends so. */
    public static Result opened(String method, String inputs, String analysis) {
        Slope slope = Slope.simple(10, 25);
        Analysis scheme = slope.analysis("vnimi." + method, inputs.split(" "));
        scheme.setScenario(null);
        Slope.adopt(scheme);
        assertEquals(
                List.of(),
                InputCheck.of(slope.project).stream().filter(Finding::isError).toList());
        return Slope.ENGINE
                .run(
                        slope.project.getAnalyses().stream()
                                .filter(own -> own.getId().endsWith(analysis))
                                .findFirst()
                                .orElseThrow(),
                        Progress.NONE)
                .result();
    }
}
