package org.scarp.engine.input;

import java.util.List;
import java.util.Optional;
import org.scarp.api.input.Parameter;
import org.scarp.model.Analysis;
import org.scarp.model.Input;
import org.scarp.model.ScarpFactory;

/** The texts that an analysis holds for its method's parameters, whatever letter case their keys have. */
public record Inputs(Analysis analysis, List<Parameter<?>> declared) {
    /** Empty if there is none. */
    public String text(String key) {
        return find(key).map(Input::getValue).orElse("");
    }

    /** A blank text removes the input. */
    public void store(String key, String text) {
        Optional<Input> existing = find(key);
        if (text.isBlank()) {
            existing.ifPresent(analysis.getInputs()::remove);
            return;
        }
        Input input = existing.orElseGet(ScarpFactory.eINSTANCE::createInput);
        input.setKey(key);
        input.setValue(text);
        analysis.getInputs().add(input);
    }

    /** The inputs that the method does not declare. */
    public List<Input> unknown() {
        return analysis.getInputs().stream()
                .filter(input -> ArgumentReader.match(declared, input.getKey()).isEmpty())
                .toList();
    }

    private Optional<Input> find(String key) {
        return analysis.getInputs().stream()
                .filter(input -> ArgumentReader.match(declared, input.getKey())
                        .map(Parameter::key)
                        .orElse(input.getKey())
                        .equals(key))
                .findFirst();
    }
}
