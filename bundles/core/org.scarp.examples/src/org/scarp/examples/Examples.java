package org.scarp.examples;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.scarp.api.result.Finding;
import org.scarp.api.text.Translations;
import org.scarp.model.Element;
import org.scarp.model.Project;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;
import org.scarp.model.file.UserFiles;
import org.scarp.model.support.Elements;

/**
 * Opens projects by the names that users give: a path, or {@code example:NAME}. A bundle that declares an example holds
 * {@code examples/NAME.scarp}, and its Russian names by element id in {@code examples/NAME_ru.properties}.
 */
public final class Examples {
    public static final String PREFIX = "example:";
    private static final String POINT = "org.scarp.api.examples";

    private static final String METHODS = "org.scarp.api.methods";
    private static final Pattern METHOD = Pattern.compile("\\smethod=[\"']([^\"']+)");

    private Examples() {}

    /** The examples whose methods are all installed, in their order. */
    public static List<String> names() {
        Set<String> methods = Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor(METHODS))
                .map(element -> String.valueOf(element.getAttribute("id")))
                .collect(Collectors.toSet());
        return owners().entrySet().stream()
                .filter(example -> methods.containsAll(methodsOf(example.getValue(), example.getKey())))
                .map(Map.Entry::getKey)
                .toList();
    }

    public static boolean isExample(String source) {
        return source.regionMatches(true, 0, PREFIX, 0, PREFIX.length());
    }

    /** Reads a file, or an example with its names in the locale's language. */
    public static ProjectFile open(String source, Locale locale) throws FileProblem {
        if (!isExample(source)) {
            return ProjectFile.read(UserFiles.path(source));
        }
        String name = source.substring(PREFIX.length()).toLowerCase(Locale.ROOT);
        Bundle owner = Optional.ofNullable(owners().get(name))
                .orElseThrow(
                        () -> new FileProblem(Finding.error(Messages.NO_SUCH_EXAMPLE, String.join(", ", names()))));
        try (InputStream in = project(owner, name).orElseThrow().openStream()) {
            ProjectFile file = ProjectFile.parse(in.readAllBytes());
            URL russian = owner.getEntry("examples/" + name + "_ru.properties");
            if (russian != null && Translations.isRussian(locale)) {
                translate(file.project(), russian);
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The name of an example's project, or its own name if it cannot be read. */
    public static String title(String name, Locale locale) {
        try {
            return open(PREFIX + name, locale).project().getName();
        } catch (FileProblem e) {
            return name;
        }
    }

    /** Menus ask for this, so the project is not built. */
    private static List<String> methodsOf(Bundle owner, String name) {
        try (InputStream in = project(owner, name).orElseThrow().openStream()) {
            return METHOD.matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .results()
                    .map(match -> match.group(1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, Bundle> owners() {
        Map<String, Bundle> owners = new LinkedHashMap<>();
        Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor(POINT))
                .sorted(Comparator.comparingInt(Examples::order))
                .forEach(element -> {
                    String name = String.valueOf(element.getAttribute("name"));
                    Bundle owner = ContributorFactoryOSGi.resolve(element.getContributor());
                    if (owner != null && project(owner, name).isPresent()) {
                        owners.putIfAbsent(name, owner);
                    }
                });
        return owners;
    }

    private static int order(IConfigurationElement element) {
        String order = String.valueOf(element.getAttribute("order"));
        return order.matches("-?\\d{1,9}") ? Integer.parseInt(order) : Integer.MAX_VALUE;
    }

    private static Optional<URL> project(Bundle owner, String name) {
        return Optional.ofNullable(owner.getEntry("examples/" + name + "." + ProjectFile.EXTENSION));
    }

    private static void translate(Project project, URL file) throws IOException {
        Properties texts = new Properties();
        try (Reader reader = new InputStreamReader(file.openStream(), StandardCharsets.UTF_8)) {
            texts.load(reader);
        }
        Function<String, Optional<String>> find = key -> Optional.ofNullable(texts.getProperty(key));
        project.eClass()
                .getEAllAttributes()
                .forEach(part -> find.apply("project." + part.getName()).ifPresent(text -> project.eSet(part, text)));
        Elements.all(project, Element.class)
                .forEach(element -> find.apply(element.getId()).ifPresent(element::setName));
    }
}
