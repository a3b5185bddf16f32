package org.scarp.tests.examples;

import java.util.HashMap;
import java.util.Map;
import org.scarp.api.method.Progress;
import org.scarp.api.text.Translations;
import org.scarp.engine.ProjectRun;
import org.scarp.examples.Examples;
import org.scarp.model.file.FileProblem;
import org.scarp.tests.Slope;

/**
 * One run of each example, with its Russian names, for all the tests that go through every example. They must leave the
 * projects as they are.
 */
public final class ExampleRuns {
    private static final Map<String, ProjectRun> RUNS = new HashMap<>();

    private ExampleRuns() {}

    public static synchronized ProjectRun of(String name) {
        return RUNS.computeIfAbsent(name, key -> {
            try {
                return Slope.ENGINE.run(
                        Examples.open(Examples.PREFIX + name, Translations.RUSSIAN)
                                .project(),
                        Progress.NONE);
            } catch (FileProblem e) {
                throw new AssertionError(name, e);
            }
        });
    }
}
