package org.scarp.engine.input;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.OpeningMethod;
import org.scarp.api.result.Finding;
import org.scarp.engine.check.OpeningCheck;
import org.scarp.engine.check.OpeningSnapshots;
import org.scarp.engine.registry.LoadedMethod;
import org.scarp.model.Analysis;
import org.scarp.model.Opening;

/**
 * What an analysis's opening gives to the parameters of its method.
 *
 * @param texts by key; an empty text marks a parameter that has no use on the opening
 * @param findings of the check of the opening; with an error among them, there are no texts
 */
public record OpeningInputs(Map<String, String> texts, List<Finding> findings) {
    public static OpeningInputs of(Analysis analysis, LoadedMethod loaded) {
        Opening opening = analysis.getOpening();
        if (opening == null) {
            return new OpeningInputs(Map.of(), List.of());
        }
        if (!(loaded.method() instanceof OpeningMethod method)) {
            return new OpeningInputs(
                    Map.of(), List.of(Finding.warning(Messages.OPENING_IGNORED).about(analysis.getId())));
        }
        List<Finding> findings = OpeningCheck.of(opening);
        if (findings.stream().anyMatch(Finding::isError)) {
            return new OpeningInputs(Map.of(), findings);
        }
        try {
            Map<String, String> texts = new TreeMap<>(method.inputsOf(OpeningSnapshots.of(opening)));
            texts.keySet()
                    .retainAll(loaded.parameters().stream().map(Parameter::key).toList());
            return new OpeningInputs(texts, findings);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            Finding failure =
                    Finding.error(Messages.OPENING_UNREAD, loaded.entry().id(), e.toString());
            return new OpeningInputs(Map.of(), List.of(failure.about(analysis.getId())));
        }
    }

    public boolean hasErrors() {
        return findings.stream().anyMatch(Finding::isError);
    }

    /** The analysis's own inputs, and for other keys those of the opening. */
    public List<Map.Entry<String, String>> under(Inputs own) {
        return Stream.concat(
                        own.analysis().getInputs().stream().map(input -> Map.entry(input.getKey(), input.getValue())),
                        texts.entrySet().stream()
                                .filter(text -> own.text(text.getKey()).isBlank()))
                .toList();
    }

    /** The parameters that are the analysis's to give, and those for which it overrides the opening. */
    public List<Parameter<?>> left(Inputs own) {
        return own.declared().stream()
                .filter(parameter ->
                        !own.text(parameter.key()).isBlank() || !hasErrors() && !texts.containsKey(parameter.key()))
                .toList();
    }

    /** A warning for each value of the opening that the analysis overrides, since the drawing does not show it. */
    public Stream<Finding> overrides(Inputs own) {
        return texts.entrySet().stream()
                .filter(text ->
                        !text.getValue().isEmpty() && !own.text(text.getKey()).isBlank())
                .map(text -> Finding.warning(Messages.OVERRIDES_OPENING, text.getKey()));
    }
}
