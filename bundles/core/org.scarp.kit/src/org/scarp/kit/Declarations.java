package org.scarp.kit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Result;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.engine.input.ArgumentTexts;
import org.scarp.engine.registry.LoadedMethod;
import org.scarp.engine.registry.Texts;

/** Checks the parameters that a method declares, and the units of its input and answers. */
final class Declarations {
    private Declarations() {}

    static Mark check(LoadedMethod method) {
        boolean blank = Stream.concat(
                        Texts.labels(method), Stream.of(method.provenance().source()))
                .anyMatch(text -> text.in(Locale.ENGLISH).isBlank());
        return Mark.of(
                Aspect.DECLARATIONS,
                1,
                Stream.concat(
                        Texts.withColumns(method.parameters()).flatMap(parameter -> fault(parameter).stream()),
                        blank ? Stream.of(Messages.NO_TEXT) : Stream.empty()));
    }

    /** A script that reads the JSON relies on each value's keeping its unit. */
    static Mark units(LoadedMethod method, List<Result> results) {
        Map<String, Set<Unit>> byKey = new TreeMap<>();
        results.stream().flatMap(result -> result.values().stream()).forEach(value -> {
            if (value.datum() instanceof Amount amount) {
                byKey.computeIfAbsent(value.key(), key -> new LinkedHashSet<>()).add(amount.unit());
            }
        });
        List<Unit> units = Stream.concat(
                        Texts.withColumns(method.parameters())
                                .flatMap(parameter -> parameter.domain() instanceof Domain.Real real
                                        ? Stream.of(real.unit())
                                        : Stream.empty()),
                        byKey.values().stream().flatMap(Set::stream))
                .distinct()
                .toList();
        return Mark.of(
                Aspect.UNITS,
                units.size(),
                Stream.concat(
                        units.stream().flatMap(unit -> fault(unit).stream()),
                        byKey.entrySet().stream()
                                .filter(value -> value.getValue().size() > 1)
                                .map(value -> Messages.UNIT_CHANGES.with(
                                        value.getKey(), Text.join(", ", List.copyOf(value.getValue()))))));
    }

    private static Optional<Text> fault(Unit unit) {
        if (!(unit.size() > 0 && Double.isFinite(unit.size()) && unit.symbol().matches("\\p{Graph}*"))) {
            return Optional.of(Messages.BAD_UNIT.with(unit.symbol()));
        }
        return unit.alternatives().stream()
                .filter(other -> other.symbol().equals(unit.symbol()) && other.size() != unit.size())
                .map(other -> Messages.UNIT_CLASH.with(unit.symbol()))
                .findFirst();
    }

    private static Optional<Text> fault(Parameter<?> parameter) {
        Domain<?> domain = parameter.domain();
        Optional<Object> preset = parameter.defaultValue().map(Object.class::cast);
        boolean allowed = true;
        if (domain instanceof Domain.Choice choice) {
            List<String> keys = choice.options().stream().map(Option::key).toList();
            if (keys.isEmpty() || Set.copyOf(keys).size() < keys.size()) {
                return Optional.of(Messages.BAD_OPTIONS.with(parameter.key()));
            }
            allowed = preset.stream().allMatch(value -> keys.contains(((Option) value).key()));
        } else if (domain instanceof Domain.Real || domain instanceof Domain.Whole) {
            Range range = domain instanceof Domain.Real real ? real.range() : ((Domain.Whole) domain).range();
            if (RandomInputs.numbersIn(range, domain instanceof Domain.Whole).length == 0) {
                return Optional.of(Messages.EMPTY_RANGE.with(parameter.key()));
            }
            allowed = preset.stream().allMatch(value -> range.contains(((Number) value).doubleValue()));
        }
        return allowed
                ? Optional.empty()
                : Optional.of(Messages.BAD_DEFAULT.with(parameter.key(), ArgumentTexts.allowed(domain)));
    }
}
