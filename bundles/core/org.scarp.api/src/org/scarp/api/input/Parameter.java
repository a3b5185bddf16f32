package org.scarp.api.input;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.scarp.api.text.Text;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;

/**
 * An input that a method declares. It is required unless it is made {@linkplain #optional optional} or is given a
 * {@linkplain #withDefault default}; give a default only where the source does.
 *
 * @param <T> the type in which the method receives the value
 */
public final class Parameter<T> {
    private static final Pattern KEY = Pattern.compile("[A-Za-z][A-Za-z0-9]*");

    private final String key;
    private final Text label;
    private final Domain<T> domain;
    private final boolean required;
    private final Optional<T> defaultValue;

    private Parameter(String key, Text label, Domain<T> domain, boolean required, Optional<T> defaultValue) {
        if (!KEY.matcher(key).matches()) {
            throw new IllegalArgumentException("A key is a symbol in ASCII letters and digits, unlike \"" + key + '"');
        }
        this.key = key;
        this.label = label;
        this.domain = domain;
        this.required = required;
        this.defaultValue = defaultValue;
    }

    /** A required parameter. Its key is the source's symbol in ASCII, without a unit: {@code phi}, {@code sigmaC}. */
    public static <T> Parameter<T> of(String key, Text label, Domain<T> domain) {
        return new Parameter<>(key, label, domain, true, Optional.empty());
    }

    public static Parameter<Double> number(String key, Text label, Unit unit, Range range) {
        return of(key, label, new Domain.Real(unit, range));
    }

    public static Parameter<Boolean> flag(String key, Text label, boolean defaultValue) {
        return of(key, label, new Domain.YesNo()).withDefault(defaultValue);
    }

    public static Parameter<Option> choice(String key, Text label, Option... options) {
        return of(key, label, new Domain.Choice(List.of(options)));
    }

    public Parameter<T> withDefault(T value) {
        return new Parameter<>(key, label, domain, false, Optional.of(value));
    }

    /** May be left out; the label should say what happens then. */
    public Parameter<T> optional() {
        return new Parameter<>(key, label, domain, false, Optional.empty());
    }

    public String key() {
        return key;
    }

    public Text label() {
        return label;
    }

    public Domain<T> domain() {
        return domain;
    }

    public boolean required() {
        return required;
    }

    public Optional<T> defaultValue() {
        return defaultValue;
    }
}
