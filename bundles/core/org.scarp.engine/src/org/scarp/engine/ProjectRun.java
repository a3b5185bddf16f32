package org.scarp.engine;

import java.util.Map;
import java.util.Optional;
import org.scarp.api.text.Text;
import org.scarp.model.Analysis;
import org.scarp.model.Project;

/**
 * The runs of a project's analyses, by analysis id and in the project's order. The project must not change afterwards.
 */
public record ProjectRun(Project project, Map<String, Run> runs) {
    public Run of(Analysis analysis) {
        return Optional.ofNullable(runs.get(analysis.getId())).orElseThrow();
    }

    /** The analysis's name, or else its method's. */
    public Text title(Analysis analysis) {
        return analysis.getName().isBlank() ? of(analysis).methodName() : Text.of(analysis.getName());
    }
}
