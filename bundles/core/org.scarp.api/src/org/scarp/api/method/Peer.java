package org.scarp.api.method;

import java.util.OptionalDouble;
import java.util.function.Function;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;

/**
 * Another analysis of the project, on whose result a section method may build.
 *
 * @param section the name of its section
 * @param station the place of that section along the structure
 * @param scenario the name of its scenario
 * @param sameScenario whether that is the scenario of the analysis that asks
 * @param earlier whether it stands before that analysis in the project
 * @param result runs it; throws a {@link Refusal} if two analyses build on each other
 */
public record Peer(
        String section,
        OptionalDouble station,
        String scenario,
        boolean sameScenario,
        boolean earlier,
        Function<Progress, Result> result) {}
