package org.scarp.tests.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Status;
import org.scarp.examples.Examples;
import org.scarp.model.Project;
import org.scarp.model.file.FileProblem;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

class ExamplesTest {
    static List<String> names() {
        return Examples.names();
    }

    @ParameterizedTest
    @MethodSource("names")
    void passesTheCheckAndAnswersEveryAnalysis(String name) throws FileProblem {
        Project project = Examples.open(Examples.PREFIX + name, Locale.ENGLISH).project();
        assertEquals(
                "", Results.messages(Slope.ENGINE.review(project, Progress.NONE).findings()));
        ExampleRuns.of(name)
                .runs()
                .values()
                .forEach(run -> assertEquals(Status.OK, run.result().status(), run.methodId()));
    }
}
