package org.scarp.tests.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.text.Numbers;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;
import org.scarp.engine.input.ArgumentReader;
import org.scarp.engine.registry.MethodEntry;
import org.scarp.examples.Examples;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;
import org.scarp.tests.examples.ExampleRuns;
import org.scarp.verification.WorkedExample;

/**
 * Holds the ids of the methods, their parameters, and the keys of the answers that the shipped examples and cases show.
 */
class MethodsTest {
    private static Stream<MethodEntry> shipped() {
        return Slope.ENGINE.methods().entries().stream()
                .filter(entry -> entry.bundle().startsWith("org.scarp.method."));
    }

    @Test
    void everyIdAndParameterStays() throws IOException {
        List<String> lines = new ArrayList<>();
        shipped().forEach(entry -> {
            List<Parameter<?>> parameters = entry.load().parameters();
            lines.add(entry.id() + " " + entry.kind().element() + " needs " + required(parameters));
            parameters.forEach(parameter -> describe(entry.id() + " " + parameter.key(), parameter, lines));
        });
        Baseline.hold("methods", lines);
    }

    @Test
    void everyKeyOfAnAnswerStays() throws IOException {
        List<String> lines = new ArrayList<>();
        Examples.names()
                .forEach(name -> ExampleRuns.of(name)
                        .runs()
                        .values()
                        .forEach(run -> describe(run.methodId(), run.result(), lines)));
        WorkedExample.installed(Slope.ENGINE.methods(), problem -> fail(problem.key()))
                .forEach(example -> describe(
                        example.method(),
                        Slope.ENGINE
                                .calculate(example.method(), example.inputs(), Locale.ROOT, Progress.NONE)
                                .result(),
                        lines));
        Set<String> ids = shipped().map(MethodEntry::id).collect(Collectors.toSet());
        Baseline.hold(
                "answers",
                lines.stream().filter(line -> ids.contains(line.split(" ")[0])).toList());
    }

    /** Past either end of its range, a number is refused with its key, before the method runs. */
    @Test
    void aValueOutOfRangeNamesItsParameter() {
        shipped()
                .forEach(entry -> entry.load().parameters().forEach(parameter -> {
                    Range range = parameter.domain() instanceof Domain.Real real
                            ? real.range()
                            : parameter.domain() instanceof Domain.Whole whole ? whole.range() : Range.ANY;
                    Stream.concat(
                                    DoubleStream.of(Math.floor(range.min() - 1), Math.ceil(range.max() + 1))
                                            .filter(Double::isFinite)
                                            .mapToObj(value -> Numbers.exact(value, Locale.ROOT)),
                                    Stream.of("NaN", "1e999").filter(any -> parameter.domain() instanceof Domain.Real))
                            .forEach(text -> {
                                List<Finding> errors = ArgumentReader.read(
                                                List.of(parameter),
                                                List.of(Map.entry(parameter.key(), text)),
                                                Locale.ROOT)
                                        .errors();
                                assertEquals(1, errors.size(), entry.id() + " " + parameter.key() + "=" + text);
                                Results.assertMentions(Results.messages(errors), parameter.key());
                            });
                }));
    }

    private static void describe(String place, Parameter<?> parameter, List<String> lines) {
        Domain<?> domain = parameter.domain();
        List<Parameter<?>> columns = ArgumentReader.columns(domain);
        lines.add(Stream.of(
                        place,
                        domain.getClass().getSimpleName(),
                        domain instanceof Domain.Real real ? real.unit().symbol() : "",
                        parameter
                                .defaultValue()
                                .map(value -> "= " + (value instanceof Option option ? option.key() : value))
                                .orElse(""),
                        columns.isEmpty() ? "" : "needs " + required(columns))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" ")));
        if (domain instanceof Domain.Choice choice) {
            choice.options().forEach(option -> lines.add(place + " option " + option.key()));
        }
        // A table without a heading is read by the order of its columns.
        IntStream.range(0, columns.size())
                .forEach(i -> describe(
                        place + " column " + (i + 1) + " " + columns.get(i).key(), columns.get(i), lines));
    }

    private static void describe(String method, Result result, List<String> lines) {
        result.values()
                .forEach(value -> lines.add((method + " value " + value.key()
                                + (value.datum() instanceof Amount amount
                                        ? " " + amount.unit().symbol()
                                        : ""))
                        .strip()));
        result.verdicts().forEach(verdict -> lines.add(method + " verdict " + verdict.key()));
        result.tables()
                .forEach(table -> table.columns()
                        .forEach(column -> lines.add((method + " table " + table.key() + " " + column.key() + " "
                                        + column.unit().symbol())
                                .strip())));
    }

    private static List<String> required(List<Parameter<?>> parameters) {
        return parameters.stream()
                .filter(Parameter::required)
                .map(Parameter::key)
                .sorted()
                .toList();
    }
}
