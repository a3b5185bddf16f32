package org.scarp.api.input;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.scarp.api.result.Refusal;

/** The values of a method's parameters, or one row of a table. Those from the platform are inside their domains. */
public final class Arguments {
    /** No value given: every parameter has its default. */
    public static final Arguments NONE = new Arguments(Map.of());

    private final Map<String, Object> values;

    private Arguments(Map<String, Object> values) {
        this.values = values;
    }

    /** A copy with one value set. */
    public <T> Arguments with(Parameter<T> parameter, T value) {
        Map<String, Object> copy = new HashMap<>(values);
        copy.put(parameter.key(), value);
        return new Arguments(copy);
    }

    /** The value that was given, or else the default, if there is one. */
    @SuppressWarnings("unchecked") // with() pairs each key with a value of its parameter's type.
    public <T> Optional<T> find(Parameter<T> parameter) {
        return values.containsKey(parameter.key())
                ? Optional.of((T) values.get(parameter.key()))
                : parameter.defaultValue();
    }

    /**
     * The value that was given, or else the default.
     *
     * @throws Refusal that names the parameter, if there is neither
     */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter)
                .orElseThrow(
                        () -> Refusal.invalidInput(Messages.MISSING_PARAMETER, parameter.key(), parameter.label()));
    }
}
