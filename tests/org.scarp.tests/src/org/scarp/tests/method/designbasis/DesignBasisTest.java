package org.scarp.tests.method.designbasis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.engine.Governing;
import org.scarp.engine.ProjectRun;
import org.scarp.model.Scenario;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

/** Expected values are those of ODM 218.2.006-2010: 7.1.2, 7.1.3, 8.1 and tables 2 and 3. */
class DesignBasisTest {
    @ParameterizedTest
    @CsvSource({"major,true,I,0.99", "major,false,II,0.95", "ordinary,true,III,0.95", "farmland,false,IV,0.8"})
    void theClassFollowsWhatIsProtected(String protects, String standsOn, String expected, double confidence) {
        Result result = Slope.calculate("odm.protection-class", "protects=" + protects, "standsOnWorks=" + standsOn);
        assertEquals(expected, Results.option(result, "class"));
        assertEquals(confidence, Results.number(result, "confidence"));
    }

    @Test
    void theTrafficLoadIsThatOfTheExample() {
        Result result = Slope.calculate("odm.traffic-load");
        assertEquals(44.9, Results.number(result, "qn"), 0.05);
        assertEquals(49.4, Results.number(result, "q"), 0.05);
        assertEquals(
                14 / 8.3 * Results.number(result, "q"),
                Results.number(Slope.calculate("odm.traffic-load", "k=14"), "q"),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "5,average,natural,0",
        "5,unfavourable,natural,0.01",
        "7,average,natural,0.025",
        "9,favourable,natural,0.05",
        "9,average,man-made,0.15",
        "10,average,natural,0.25",
        "1,favourable,man-made,0"
    })
    void theSeismicCoefficientFollowsTable2(int intensity, String ground, String slope, double expected) {
        assertEquals(
                expected,
                Results.number(
                        Slope.calculate(
                                "odm.seismic-coefficient",
                                "intensity=" + intensity,
                                "ground=" + ground,
                                "slope=" + slope),
                        "kh"));
    }

    @Test
    void anIntensityBeyondTheTableIsRefused() {
        Results.assertRefused(
                Slope.calculate("odm.seismic-coefficient", "intensity=10", "ground=unfavourable", "slope=natural"),
                Status.INVALID_INPUT,
                "too-intense");
    }

    @Test
    void theSituationsAreSetUpOnceAndTheWorstIsNamed() {
        Slope slope = Slope.simple(15, 20)
                .load(42, 52, 30, 30, 0)
                .with("wall", "x='28' bottom='-8' shear='300'")
                .circle(25, 22, 24);
        slope.analysis("lem.bishop");
        Slope.adopt(slope.analysis("odm.design-situations", "protectedClass=III", "intensity=7", "slope=natural"));
        Slope.adopt(slope.analysis("odm.design-situations", "protectedClass=II", "intensity=9", "slope=man-made"));

        List<Scenario> made = slope.project
                .getScenarios()
                .subList(1, slope.project.getScenarios().size());
        assertEquals(
                List.of(1.25, 1.1875, 1.25, 1.25, 1.15),
                made.stream().map(Scenario::getRequiredFactor).toList());
        assertEquals(
                List.of(0.0, 0.0, 0.0, 0.0, 0.15),
                made.stream().map(Scenario::getKh).toList());
        assertEquals(
                List.of(2, 1, 1, 0, 0),
                made.stream().map(scenario -> scenario.getInactive().size()).toList());
        ProjectRun run = Slope.ENGINE.run(slope.project, Progress.NONE);
        List<Governing> scenarios =
                Governing.byScenario(slope.project, analysis -> run.of(analysis).factor());
        assertEquals(
                Slope.simple(15, 20).circle(25, 22, 24).factor("lem.bishop"),
                scenarios.get(0).factor().value(),
                1e-12);
        assertEquals(5, scenarios.size());
        assertEquals(
                "scenario-seismic",
                Governing.worst(scenarios)
                        .orElseThrow()
                        .analysis()
                        .getScenario()
                        .getId());
    }
}
