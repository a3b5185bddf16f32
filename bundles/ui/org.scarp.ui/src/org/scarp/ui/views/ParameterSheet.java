package org.scarp.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.value.Datum;
import org.scarp.api.value.Flag;
import org.scarp.api.value.Option;
import org.scarp.engine.input.ArgumentReader;
import org.scarp.engine.input.ArgumentTexts;
import org.scarp.engine.registry.MethodEntry;
import org.scarp.engine.registry.MethodRegistry;
import org.scarp.model.Analysis;
import org.scarp.model.Input;
import org.scarp.model.ScarpFactory;
import org.scarp.model.ScarpPackage;
import org.scarp.model.support.Labels;
import org.scarp.ui.Messages;
import org.scarp.ui.document.Document;

/** The method of an analysis, and a row for each parameter that it declares. */
record ParameterSheet(Document document, Analysis analysis, Locale locale) {
    Property method() {
        MethodRegistry methods = document.calculations().methods();
        List<Property.Choice> choices = methods.entries().stream()
                .map(entry -> new Property.Choice(entry.name(), entry.id().equals(analysis.getMethod()), () -> {
                    analysis.setMethod(entry.id());
                    analysis.getInputs()
                            .removeIf(input -> ArgumentReader.match(declared(), input.getKey())
                                    .isEmpty());
                }))
                .toList();
        return new Property(
                Labels.of(ScarpPackage.Literals.ANALYSIS__METHOD),
                methods.find(analysis.getMethod())
                        .map(MethodEntry::name)
                        .orElseGet(() -> Text.of(analysis.getMethod())),
                false,
                new Property.Listed(choices));
    }

    /** Inputs that no installed method declares are listed too, so that they can be seen and cleared. */
    List<Property> parameters() {
        List<Parameter<?>> declared = declared();
        List<Property> rows = new ArrayList<>(declared.stream().map(this::row).toList());
        analysis.getInputs().stream()
                .filter(input -> ArgumentReader.match(declared, input.getKey()).isEmpty())
                .forEach(input -> rows.add(new Property(
                        Text.of(input.getKey()),
                        Text.of(input.getValue()),
                        false,
                        new Property.Typed(
                                input.getValue(), text -> store(input.getKey(), Optional.of(input), text)))));
        return rows;
    }

    private List<Parameter<?>> declared() {
        try {
            return document.calculations().methods().load(analysis.getMethod()).parameters();
        } catch (Refusal e) {
            return List.of();
        }
    }

    private Property row(Parameter<?> parameter) {
        Optional<Input> input = analysis.getInputs().stream()
                .filter(candidate ->
                        ArgumentReader.match(declared(), candidate.getKey()).equals(Optional.of(parameter)))
                .findFirst();
        String typed = input.map(Input::getValue).orElse("");
        ArgumentReader.Parsed parsed =
                ArgumentReader.read(List.of(parameter), List.of(Map.entry(parameter.key(), typed)), Locale.ROOT);
        Optional<Datum> value =
                parsed.errors().isEmpty() ? ArgumentTexts.value(parameter, parsed.arguments()) : Optional.empty();
        Text shown = typed.isBlank()
                ? value.map(Messages.DEFAULT_VALUE::with).orElse(Messages.NOT_SET)
                : value.map(Text.class::cast).orElseGet(() -> Text.of(typed));
        List<Option> options = options(parameter.domain());
        Property.Editor editor = options.isEmpty()
                ? new Property.Typed(typed, text -> store(parameter.key(), input, checked(parameter, text)))
                : new Property.Listed(options.stream()
                        .map(option -> new Property.Choice(
                                option,
                                value.filter(now -> now.in(locale).equals(option.in(locale)))
                                        .isPresent(),
                                () -> store(parameter.key(), input, option.key())))
                        .toList());
        return new Property(
                Text.format("{0}: {1}", parameter.key(), parameter.label()), shown, typed.isBlank(), editor);
    }

    private static List<Option> options(Domain<?> domain) {
        if (domain instanceof Domain.YesNo) {
            return List.of(new Option("true", new Flag(true)), new Option("false", new Flag(false)));
        }
        return domain instanceof Domain.Choice choice ? choice.options() : List.of();
    }

    /** The text as a file holds it, with decimal points. */
    private String checked(Parameter<?> parameter, String text) {
        List<Finding> errors = ArgumentReader.read(
                        List.of(parameter), List.of(Map.entry(parameter.key(), text)), locale)
                .errors();
        if (!text.isBlank() && !errors.isEmpty()) {
            throw Refusal.invalidInput(errors.get(0));
        }
        return parameter.domain() instanceof Domain.Name
                ? text
                : text.replaceAll("(?<=\\d),(?=\\d)", ".").strip();
    }

    private void store(String key, Optional<Input> existing, String text) {
        if (text.isBlank()) {
            existing.ifPresent(analysis.getInputs()::remove);
            return;
        }
        Input input = existing.orElseGet(ScarpFactory.eINSTANCE::createInput);
        input.setKey(key);
        input.setValue(text);
        analysis.getInputs().add(input);
    }
}
