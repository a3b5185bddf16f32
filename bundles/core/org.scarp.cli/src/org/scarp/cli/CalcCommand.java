package org.scarp.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.engine.Engine;
import org.scarp.engine.ProjectRun;
import org.scarp.engine.Run;
import org.scarp.engine.input.ArgumentReader;
import org.scarp.engine.input.ValueFiles;
import org.scarp.model.Analysis;
import org.scarp.model.Project;
import org.scarp.model.ScarpFactory;

/** {@code scarp calc}: runs a calculator on values from the command line, which override those of a JSON file. */
record CalcCommand(Engine engine, Terminal terminal, boolean check, ExportCall exports) {
    ExitStatus run(List<String> words, Optional<String> inputFile) {
        if (words.isEmpty()) {
            throw Refusal.invalidInput(Messages.NO_METHOD);
        }
        Run run = calculate(words.get(0), words.subList(1, words.size()), inputFile);
        if (run.result().status() != Status.INVALID_INPUT) {
            terminal.print("{0} [{1}]", run.methodName(), run.methodId());
            ResultPrinter.printFull(run, terminal);
        }
        run.result().findings().stream().filter(Finding::isError).forEach(error -> terminal.complain(error.message()));
        List<Finding> unwritten = exports.isWanted() && run.result().status() != Status.INVALID_INPUT
                ? exports.write(List.of(asProject(run)))
                : List.of();
        unwritten.forEach(problem -> terminal.complain(problem.message()));
        terminal.printJson(() -> new Json(terminal.locale()).result(run, finding -> OptionalInt.empty()));
        return ExitStatus.of(run, check).or(unwritten.isEmpty() ? ExitStatus.DONE : ExitStatus.BAD_INPUT);
    }

    /** A project of this one analysis, for a report. */
    private ProjectRun asProject(Run run) {
        Analysis analysis = ScarpFactory.eINSTANCE.createAnalysis();
        analysis.setId("analysis");
        analysis.setMethod(run.methodId());
        Project project = ScarpFactory.eINSTANCE.createProject();
        project.setName(run.methodName().in(terminal.locale()));
        project.getAnalyses().add(analysis);
        return new ProjectRun(project, Map.of(analysis.getId(), run));
    }

    private Run calculate(String id, List<String> assignments, Optional<String> inputFile) {
        try {
            List<Map.Entry<String, String>> values = new ArrayList<>(
                    assignments.stream().map(assignment -> pair(id, assignment)).toList());
            if (inputFile.isPresent()) {
                List<Parameter<?>> parameters = engine.methods().load(id).parameters();
                List<Parameter<?>> overridden = values.stream()
                        .<Parameter<?>>flatMap(value -> ArgumentReader.match(parameters, value.getKey()).stream())
                        .toList();
                JsonInput.read(inputFile.get()).stream()
                        .filter(value -> ArgumentReader.match(parameters, value.getKey())
                                .filter(overridden::contains)
                                .isEmpty())
                        .forEach(values::add);
            }
            return engine.calculate(id, values, terminal.locale(), Progress.NONE);
        } catch (Refusal e) {
            return new Run(id, Optional.empty(), Arguments.NONE, Result.unanswered(e.status(), List.of(e.finding())));
        }
    }

    private Map.Entry<String, String> pair(String id, String assignment) {
        String[] sides = assignment.split("=", 2);
        if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
            throw Refusal.invalidInput(Messages.NOT_AN_ASSIGNMENT, assignment);
        }
        return Map.entry(
                sides[0],
                Optional.of(sides[0])
                        .filter(key -> sides[1].startsWith("@"))
                        .flatMap(key ->
                                ArgumentReader.match(engine.methods().load(id).parameters(), key))
                        .map(parameter -> ValueFiles.read(sides[1].substring(1), parameter, terminal.locale()))
                        .orElse(sides[1]));
    }
}
