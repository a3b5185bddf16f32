package org.scarp.engine.registry;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Field;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Step;
import org.scarp.api.result.Table;
import org.scarp.api.result.Value;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Text;
import org.scarp.api.text.Translations;
import org.scarp.api.value.Amount;
import org.scarp.engine.input.ArgumentReader;
import org.scarp.engine.input.ArgumentTexts;

/** The texts that a method gives. They are code that runs when they are shown, long after the method has returned. */
public final class Texts {
    private Texts() {}

    /** Those of its declarations, beside its provenance. */
    public static Stream<Text> labels(LoadedMethod method) {
        return Stream.concat(
                Stream.of(method.entry().name(), method.summary()),
                withColumns(method.parameters()).map(Parameter::label));
    }

    public static Stream<Text> of(LoadedMethod method) {
        return Stream.of(
                        labels(method),
                        Stream.<Text>of(method.provenance()),
                        withColumns(method.parameters()).map(parameter -> ArgumentTexts.allowed(parameter.domain())))
                .flatMap(texts -> texts);
    }

    /** The labels, titles and messages of a result. */
    public static Stream<Text> labels(Result result) {
        return Stream.<Stream<Text>>of(
                        result.values().stream().map(Value::label),
                        result.verdicts().stream().map(Verdict::requirement),
                        result.findings().stream().map(Finding::message),
                        result.steps().stream().map(Step::title),
                        result.tables().stream().map(Table::title),
                        result.tables().stream()
                                .flatMap(table -> table.columns().stream())
                                .map(Table.Column::label),
                        result.charts().stream().map(Chart::title),
                        result.sketches().stream().map(Sketch::title),
                        result.fields().stream().map(Field::title))
                .flatMap(texts -> texts);
    }

    public static Stream<Text> of(Result result) {
        return Stream.<Stream<? extends Text>>of(
                        labels(result),
                        result.values().stream(),
                        result.verdicts().stream().flatMap(verdict -> Stream.of(verdict, verdict.source())),
                        result.steps().stream().flatMap(step -> Stream.<Text>of(step::equation, step.source())),
                        result.tables().stream()
                                .flatMap(table -> table.rows().stream())
                                .flatMap(List::stream)
                                .filter(cell -> !(cell instanceof Amount)),
                        result.charts().stream().flatMap(Texts::of),
                        result.sketches().stream()
                                .flatMap(sketch -> sketch.shapes().stream())
                                .map(Texts::of))
                .flatMap(texts -> texts);
    }

    /** Parameters, each followed by the columns of its table or curve. */
    public static Stream<Parameter<?>> withColumns(List<Parameter<?>> parameters) {
        return parameters.stream()
                .flatMap(parameter ->
                        Stream.concat(Stream.of(parameter), ArgumentReader.columns(parameter.domain()).stream()));
    }

    /** Lets a broken text throw now, while it can spoil nothing else. */
    public static void requireReadable(Stream<Text> texts) {
        texts.forEach(text -> Stream.of(Locale.ENGLISH, Translations.RUSSIAN)
                .forEach(locale -> Objects.requireNonNull(text.in(locale), "a text")));
    }

    private static Stream<Text> of(Chart chart) {
        return Stream.of(
                        Stream.of(chart.x().label(), chart.y().label()),
                        chart.series().stream().map(Chart.Series::label),
                        chart.markers().stream().map(Chart.Marker::label))
                .flatMap(texts -> texts);
    }

    private static Text of(Sketch.Shape shape) {
        if (shape instanceof Sketch.Label label) {
            return label.text();
        }
        if (shape instanceof Sketch.Dot dot) {
            return dot.text();
        }
        if (shape instanceof Sketch.Dimension dimension) {
            return dimension.text();
        }
        return shape instanceof Sketch.Angle angle ? angle.text() : Text.EMPTY;
    }
}
