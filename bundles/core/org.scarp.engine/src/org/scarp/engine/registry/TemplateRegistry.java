package org.scarp.engine.registry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.template.Draft;
import org.scarp.api.template.Template;
import org.scarp.api.text.Text;
import org.scarp.engine.input.ArgumentReader;
import org.scarp.model.Project;
import org.scarp.model.file.Drafts;
import org.scarp.model.file.FileProblem;

/** The templates on the extension point. A faulty one is reported under its bundle's name and left out. */
public record TemplateRegistry(List<Entry> entries, List<Finding> problems) {
    private static final String POINT = "org.scarp.api.templates";

    /** A template whose declarations were read without fault. */
    public record Entry(String bundle, Template template, Text name, Text summary, List<Parameter<?>> parameters) {
        /** What the template recommends for these values; nothing if they are wrong, or if it is broken. */
        public Text advice(List<Map.Entry<String, String>> values) {
            ArgumentReader.Parsed parsed = ArgumentReader.read(parameters, values, Locale.ROOT);
            try {
                return parsed.errors().isEmpty() ? template.advice(parsed.arguments()) : Text.EMPTY;
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                return Text.EMPTY;
            }
        }

        /**
         * A new project from pairs of key and text, with its names in the locale's language.
         *
         * @throws Refusal if the values are wrong, or the template is broken
         */
        public Project build(List<Map.Entry<String, String>> values, Locale locale) {
            ArgumentReader.Parsed parsed = ArgumentReader.read(parameters, values, Locale.ROOT);
            if (!parsed.errors().isEmpty()) {
                throw Refusal.invalidInput(parsed.errors().get(0));
            }
            try {
                Draft draft = Draft.project(name);
                template.build(parsed.arguments(), draft);
                return Drafts.read(draft, locale);
            } catch (Refusal e) {
                throw e;
            } catch (FileProblem e) {
                throw Refusal.invalidInput(
                        Messages.BROKEN_TEMPLATE, bundle, e.reason().message());
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                throw Refusal.invalidInput(Messages.BROKEN_TEMPLATE, bundle, e.toString());
            }
        }
    }

    /** Loads what is installed. Drop-ins are installed by {@link MethodRegistry#discover}. */
    public static TemplateRegistry discover() {
        List<Entry> entries = new ArrayList<>();
        List<Finding> problems = new ArrayList<>();
        for (IConfigurationElement element : Stream.of(
                        Platform.getExtensionRegistry().getConfigurationElementsFor(POINT))
                .sorted(Comparator.comparingInt(TemplateRegistry::order))
                .toList()) {
            String bundle = element.getContributor().getName();
            try {
                Template template = (Template) element.createExecutableExtension("class");
                entries.add(new Entry(
                        bundle,
                        template,
                        Objects.requireNonNull(template.name(), "name"),
                        Objects.requireNonNull(template.summary(), "summary"),
                        List.copyOf(template.parameters())));
            } catch (CoreException | RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                problems.add(Finding.warning(Messages.BROKEN_TEMPLATE, bundle, e.toString()));
            }
        }
        return new TemplateRegistry(List.copyOf(entries), List.copyOf(problems));
    }

    static int order(IConfigurationElement element) {
        String order = String.valueOf(element.getAttribute("order"));
        return order.matches("-?\\d{1,9}") ? Integer.parseInt(order) : Integer.MAX_VALUE;
    }
}
