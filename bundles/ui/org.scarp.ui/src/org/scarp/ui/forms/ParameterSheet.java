package org.scarp.ui.forms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Datum;
import org.scarp.api.value.Flag;
import org.scarp.api.value.Option;
import org.scarp.engine.input.ArgumentReader;
import org.scarp.engine.input.ArgumentTexts;
import org.scarp.engine.input.TableText;
import org.scarp.engine.input.ValueFiles;
import org.scarp.engine.registry.MethodKind;
import org.scarp.io.table.DataRow;
import org.scarp.io.table.DataSheet;
import org.scarp.model.file.AttributeValues;
import org.scarp.ui.Session;
import org.scarp.ui.Ui;
import org.scarp.ui.widgets.Property;

/**
 * The rows of a form for declared parameters.
 *
 * @param texts gives the text that is held for a key, as a file has it
 * @param store replaces that text
 * @param soils what a link to a soil may name
 */
public record ParameterSheet(
        UnaryOperator<String> texts, BiConsumer<String, String> store, List<Option> soils, Locale locale) {
    /** A table or curve has a second row to fill it from a file, and a curve a third for the user's library. */
    public List<Property> rows(List<Parameter<?>> parameters) {
        List<Property> rows = new ArrayList<>();
        for (Parameter<?> parameter : List.<Parameter<?>>copyOf(parameters)) {
            rows.add(row(parameter));
            List<Parameter<?>> columns = ArgumentReader.columns(parameter.domain());
            if (!columns.isEmpty()) {
                rows.add(TableSource.row(parameter, sheet -> {
                    String text = taken(columns, sheet);
                    return () -> store.accept(parameter.key(), text);
                }));
            }
            if (parameter.domain() instanceof Domain.Points axes) {
                rows.add(CurveShelf.row(
                        axes, texts.apply(parameter.key()), text -> store.accept(parameter.key(), text)));
            }
        }
        return rows;
    }

    private Property row(Parameter<?> parameter) {
        Consumer<String> keep = text -> store.accept(parameter.key(), text);
        if (parameter.domain() instanceof Domain.Grid) {
            return file(parameter, texts.apply(parameter.key()), keep);
        }
        List<Parameter<?>> columns = ArgumentReader.columns(parameter.domain());
        return columns.isEmpty()
                ? single(parameter, texts.apply(parameter.key()), keep)
                : table(parameter, columns, keep);
    }

    /** The text that holds a parameter's default, if it has one and is a single value. */
    public static Optional<String> defaultText(Parameter<?> parameter) {
        return parameter
                .defaultValue()
                .filter(value -> ArgumentReader.columns(parameter.domain()).isEmpty())
                .map(Object.class::cast)
                .map(value -> value instanceof Option option
                        ? option.key()
                        : value instanceof Double number ? Numbers.exact(number, Locale.ROOT) : value.toString());
    }

    /** The data are read by the input check, in the background. */
    private Property file(Parameter<?> parameter, String held, Consumer<String> keep) {
        Property.Order load = new Property.Order(Messages.LOAD_FILE, () -> {
            FileDialog dialog = new FileDialog(Ui.window().getShell(), SWT.OPEN);
            dialog.setText(Ui.text(parameter.label()));
            return Optional.ofNullable(dialog.open())
                    .map(name -> ValueFiles.read(name, parameter, locale))
                    .map(text -> () -> keep.accept(text));
        });
        return new Property(
                parameter.label(),
                held.isEmpty() ? Messages.LOAD_FILE : Messages.LOADED.with(1 + held.length() / 1024),
                Property.Tone.PLAIN,
                new Property.Command(
                        held.isEmpty()
                                ? List.of(load)
                                : List.of(
                                        load,
                                        new Property.Order(
                                                Messages.REMOVE, () -> Optional.of(() -> keep.accept(""))))));
    }

    private Property link(Parameter<?> parameter, Domain.Link link, String held, Consumer<String> keep) {
        List<Option> options = link.target() == Domain.Link.Target.SOIL
                ? soils
                : Session.ENGINE.methods().entries().stream()
                        .filter(entry -> entry.kind() == MethodKind.SLICE)
                        .map(entry -> new Option(entry.id(), entry.name()))
                        .toList();
        String key = held.isBlank() ? defaultText(parameter).orElse("") : held.strip();
        Text shown = options.stream()
                .filter(option -> option.key().equals(key))
                .<Text>map(Option::label)
                .findFirst()
                .orElse(key.isEmpty() ? parameter.required() ? Messages.REQUIRED : Messages.NOT_SET : Text.of(key));
        return new Property(
                parameter.label(),
                shown,
                Property.Tone.faintIf(held.isBlank()),
                choices(parameter, options, key, keep));
    }

    private static Property.Listed choices(
            Parameter<?> parameter, List<Option> options, String current, Consumer<String> keep) {
        Stream<Option> none = parameter.required() || parameter.defaultValue().isPresent()
                ? Stream.empty()
                : Stream.of(new Option("", Messages.NOT_SET));
        return new Property.Listed(Stream.concat(none, options.stream())
                .map(option ->
                        new Property.Choice(option, option.key().equals(current), () -> keep.accept(option.key())))
                .toList());
    }

    private Property single(Parameter<?> parameter, String held, Consumer<String> keep) {
        if (parameter.domain() instanceof Domain.Link link) {
            return link(parameter, link, held, keep);
        }
        ArgumentReader.Parsed parsed =
                ArgumentReader.read(List.of(parameter), List.of(Map.entry(parameter.key(), held)), Locale.ROOT);
        Optional<Datum> value =
                parsed.errors().isEmpty() ? ArgumentTexts.value(parameter, parsed.arguments()) : Optional.empty();
        Optional<NumberField> number = field(parameter);
        String text = number.flatMap(field -> value.map(amount -> field.show(((Amount) amount).value())))
                .orElseGet(() -> value.map(datum -> datum.in(locale)).orElse(held));
        Text absent = value.isPresent()
                ? Messages.DEFAULT_VALUE.with(text)
                : parameter.required() ? Messages.REQUIRED : Messages.NOT_SET;
        Property.Editor editor;
        if (parameter.domain() instanceof Domain.YesNo) {
            editor = new Property.Toggle(value.equals(Optional.of(new Flag(true))), on -> keep.accept(on.toString()));
        } else if (parameter.domain() instanceof Domain.Choice choice) {
            editor = choices(
                    parameter,
                    choice.options(),
                    value.map(option -> ((Option) option).key()).orElse(held.strip()),
                    keep);
        } else {
            editor = new Property.Typed(
                    held.isBlank() ? "" : text,
                    Text.format(
                            "{0}: {1}",
                            parameter.key(),
                            number.map(NumberField::hint).orElseGet(() -> ArgumentTexts.allowed(parameter.domain()))),
                    typed -> keep.accept(held(parameter, typed)));
        }
        return new Property(
                label(parameter),
                held.isBlank() ? absent : Text.of(text),
                Property.Tone.faintIf(held.isBlank()),
                editor);
    }

    /** A row may be incomplete while it is typed; the input check reports that. */
    private Property table(Parameter<?> parameter, List<Parameter<?>> columns, Consumer<String> keep) {
        List<List<String>> cells;
        try {
            cells = new ArrayList<>(TableText.grid(columns, texts.apply(parameter.key()), Locale.ROOT));
        } catch (Refusal e) {
            return single(
                    Parameter.of(parameter.key(), parameter.label(), new Domain.Name()),
                    texts.apply(parameter.key()),
                    keep);
        }
        cells.add(Collections.nCopies(columns.size(), ""));
        List<List<Property>> rows = IntStream.range(0, cells.size())
                .mapToObj(row -> IntStream.range(0, columns.size())
                        .mapToObj(column -> {
                            Property cell = single(
                                    columns.get(column),
                                    cells.get(row).get(column),
                                    text -> keep.accept(TableText.format(with(cells, row, column, text))));
                            return row + 1 < cells.size()
                                    ? cell
                                    : new Property(cell.label(), Text.EMPTY, cell.tone(), cell.editor());
                        })
                        .toList())
                .toList();
        return new Property(
                parameter.label(),
                Text.EMPTY,
                Property.Tone.PLAIN,
                new Property.Tabular(
                        columns.stream()
                                .map(column -> field(column)
                                        .map(field -> field.label(ColumnTitle.of(column)))
                                        .orElseGet(() -> ColumnTitle.of(column)))
                                .toList(),
                        rows,
                        row -> keep.accept(TableText.format(IntStream.range(0, cells.size())
                                .filter(i -> i != row)
                                .mapToObj(cells::get)
                                .toList())),
                        pasted -> keep.accept(taken(
                                columns,
                                DataSheet.of(pasted, DataSheet.Origin.CLIPBOARD, columns.size() == 1, locale)))));
    }

    /** The text that holds a sheet's rows. Numbers without a unit are in those that the form shows. */
    private String taken(List<Parameter<?>> columns, DataSheet sheet) {
        List<DataRow> rows =
                TableText.rows(columns.stream().<Parameter<?>>map(this::asShown).toList(), sheet);
        if (rows.isEmpty()) {
            throw Refusal.invalidInput(Messages.NO_ROWS);
        }
        return TableText.format(rows.stream()
                .map(row -> IntStream.range(0, columns.size())
                        .mapToObj(i -> {
                            try {
                                return held(columns.get(i), row.cell(i));
                            } catch (Refusal e) {
                                throw Refusal.invalidInput(
                                        Messages.IN_CELL,
                                        row.number(),
                                        columns.get(i).key(),
                                        e.finding().message());
                            }
                        })
                        .toList())
                .toList());
    }

    private Parameter<?> asShown(Parameter<?> column) {
        return field(column)
                .map(field -> Parameter.number(column.key(), column.label(), field.shownUnit(), Range.ANY))
                .<Parameter<?>>map(shown -> column.required() ? shown : shown.optional())
                .orElse(column);
    }

    /** What was typed, as a file holds it: in the declared unit, with a decimal point. */
    private String held(Parameter<?> parameter, String typed) {
        if (typed.isBlank()) {
            return "";
        }
        Optional<NumberField> number = field(parameter);
        if (number.isPresent()) {
            return Numbers.exact(number.get().parse(typed), Locale.ROOT);
        }
        ArgumentReader.Parsed parsed =
                ArgumentReader.read(List.of(parameter), List.of(Map.entry(parameter.key(), typed)), locale);
        if (!parsed.errors().isEmpty()) {
            throw Refusal.invalidInput(parsed.errors().get(0));
        }
        return parameter.domain() instanceof Domain.Whole
                ? String.valueOf(AttributeValues.whole(typed, locale))
                : typed.strip();
    }

    private Optional<NumberField> field(Parameter<?> parameter) {
        return parameter.domain() instanceof Domain.Real real
                ? Optional.of(new NumberField(real.unit(), real.range(), locale))
                : Optional.empty();
    }

    private Text label(Parameter<?> parameter) {
        return field(parameter).map(field -> field.label(parameter.label())).orElseGet(parameter::label);
    }

    private static List<List<String>> with(List<List<String>> cells, int row, int column, String text) {
        List<List<String>> changed = new ArrayList<>(cells);
        changed.set(row, new ArrayList<>(cells.get(row)));
        changed.get(row).set(column, text);
        return changed;
    }
}
