package org.scarp.tests.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Result;
import org.scarp.engine.Run;
import org.scarp.engine.study.Study;
import org.scarp.engine.study.Variable;
import org.scarp.model.Analysis;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

/** A vertical cut in clay, 5 m high, has the factor 4 c / γ H = c / 25 on a plane at 45°. */
class StudyTest {
    private final Slope cut = new Slope()
            .stratum(20, 25, 0, 0, 0, 10, 0, 10, 5, 30, 5, 30, -5, 0, -5)
            .line(10, 0, 15, 5);

    @Test
    void solvesForTheCohesionThatGivesAFactor() {
        Result result = study(cut.analysis("lem.ordinary"), "Cohesion c").solve(1, 100, 1.3, Progress.NONE);
        assertEquals(32.5, Results.number(result, Study.SOLUTION), 1e-3);
    }

    @Test
    void sweepsAndLeavesAGapWhereThereIsNoAnswer() {
        Result result = study(cut.analysis("lem.ordinary"), "Cohesion c").sweep(-25, 75, 2, Progress.NONE);
        assertArrayEquals(new double[] {Double.NaN, 1, 3}, Results.column(result, "study", "output"), 1e-6);
        Results.assertMentions(Results.finding(result, "gaps").message().in(Locale.ENGLISH), "-25 kPa", "impossible");
    }

    @Test
    void aTargetOutOfReachGivesNoValue() {
        Result result = study(cut.analysis("lem.ordinary"), "Cohesion c").solve(10, 20, 1.3, Progress.NONE);
        assertEquals(List.of(), result.values());
        Results.assertMentions(Results.finding(result, "not-reached").message().in(Locale.ENGLISH), "0.400", "0.800");
    }

    /** ODM 218.2.006-2010, formula (48): [K] = 1.2 / γc for class III. */
    @Test
    void solvesForAParameterOfACalculator() {
        Result result = study(cut.analysis("odm.required-safety-factor", "GAMMAC=1"), "")
                .solve(0.5, 1.5, 1.3, Progress.NONE);
        assertEquals(1.2 / 1.3, Results.number(result, Study.SOLUTION), 1e-5);
    }

    @Test
    void aStudyCanBeCancelled() {
        Study study = study(cut.analysis("lem.ordinary"), "Cohesion c");
        assertThrows(
                CancellationException.class,
                () -> study.sweep(1, 2, 10, fraction -> {
                    throw new CancellationException();
                }));
    }

    private static Study study(Analysis analysis, String label) {
        Run run = Slope.ENGINE.run(analysis, Progress.NONE);
        Variable variable = Variable.of(analysis, run.method().orElseThrow()).stream()
                .filter(each -> each.label().in(Locale.ENGLISH).contains(label))
                .findFirst()
                .orElseThrow();
        return new Study(Slope.ENGINE, analysis, variable, run.result().values().get(0));
    }
}
