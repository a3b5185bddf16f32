package org.scarp.engine.registry;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.text.Translations;
import org.scarp.model.file.AttributeValues;

/** The methods on the extension point. A faulty contribution is reported under its bundle's name and left out. */
public final class MethodRegistry {
    private static final String POINT = "org.scarp.api.methods";
    private static final Pattern ID = Pattern.compile("[a-z][a-z0-9-]*(\\.[a-z0-9][a-z0-9-]*)+");

    private volatile Contents contents = new Contents(List.of(), Map.of(), List.of(), Map.of());

    /** @param faults of declarations, by bundle */
    private record Contents(
            List<MethodEntry> entries,
            Map<String, MethodEntry> byId,
            List<Dropins.Dropin> dropins,
            Map<String, List<Finding>> faults) {}

    private MethodRegistry() {}

    /** Reads what is installed now, drop-ins included. No method class is loaded. */
    public static MethodRegistry discover() {
        MethodRegistry registry = new MethodRegistry();
        registry.refresh();
        return registry;
    }

    /** Reads it again, after a change in a drop-in folder. */
    public void refresh() {
        read(List.of());
    }

    /**
     * Loads jars until the next {@link #refresh}, without installing them. Returns the names of their bundles.
     *
     * @throws Refusal if one cannot be loaded
     */
    public List<String> tryOut(List<Path> jars) {
        read(jars);
        List<Dropins.Dropin> tried = dropins().stream()
                .filter(dropin -> jars.contains(dropin.file()))
                .toList();
        tried.stream().flatMap(dropin -> dropin.problem().stream()).findFirst().ifPresent(problem -> {
            throw Refusal.invalidInput(Messages.REFUSED_JAR, problem.message());
        });
        return tried.stream().map(Dropins.Dropin::name).toList();
    }

    /** By id. It is the same list until the registry is read again. */
    public List<MethodEntry> entries() {
        return contents.entries;
    }

    /** @throws Refusal if the method is not installed, or is broken */
    public LoadedMethod load(String id) {
        return find(id).orElseThrow(() -> Refusal.invalidInput(Messages.NOT_INSTALLED, AttributeValues.excerpt(id)))
                .load();
    }

    public Optional<MethodEntry> find(String id) {
        return Optional.ofNullable(contents.byId.get(id.strip().toLowerCase(Locale.ROOT)));
    }

    /** What is wrong with contributions, as far as it shows without loading them. */
    public List<Finding> problems() {
        return Stream.concat(
                        dropins().stream().flatMap(dropin -> dropin.problem().stream()),
                        contents.faults.values().stream().flatMap(List::stream))
                .toList();
    }

    /** The same for the declarations of one bundle. */
    public List<Finding> problemsOf(String bundle) {
        return List.copyOf(contents.faults.getOrDefault(bundle, List.of()));
    }

    List<Dropins.Dropin> dropins() {
        return contents.dropins;
    }

    private void read(List<Path> trials) {
        List<Dropins.Dropin> dropins = Dropins.load(trials);
        Map<String, MethodEntry> entries = new TreeMap<>();
        Map<String, List<Finding>> faults = new TreeMap<>();
        // The product's bundles come first, so a drop-in never takes one of their ids.
        Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor(POINT))
                .sorted(Comparator.comparing((IConfigurationElement element) -> Dropins.holds(bundleOf(element)))
                        .thenComparingLong(element -> bundleOf(element).getBundleId()))
                .forEach(element -> add(element, entries, faults));
        contents = new Contents(List.copyOf(entries.values()), entries, dropins, faults);
    }

    private static Bundle bundleOf(IConfigurationElement element) {
        return Objects.requireNonNull(ContributorFactoryOSGi.resolve(element.getContributor()));
    }

    private static void add(
            IConfigurationElement element, Map<String, MethodEntry> entries, Map<String, List<Finding>> faults) {
        Bundle bundle = bundleOf(element);
        String id = Objects.requireNonNullElse(element.getAttribute("id"), "");
        try {
            MethodKind kind = Stream.of(MethodKind.values())
                    .filter(known -> known.element().equals(element.getName()))
                    .findFirst()
                    .orElseThrow(() -> Refusal.invalidInput(Messages.UNKNOWN_KIND, element.getName()));
            if (!ID.matcher(required(element, "id")).matches()) {
                throw Refusal.invalidInput(Messages.BAD_ID);
            }
            Text name = name(bundle, required(element, "class"), required(element, "nameKey"));
            Optional<MethodEntry> first = Optional.ofNullable(entries.get(id));
            if (first.isPresent()) {
                throw Refusal.invalidInput(Messages.DUPLICATE_ID, first.get().bundle());
            }
            entries.put(id, new MethodEntry(id, kind, bundle, element, name));
        } catch (Refusal e) {
            faults.computeIfAbsent(bundle.getSymbolicName(), name -> new ArrayList<>())
                    .add(Finding.warning(
                            Messages.BROKEN,
                            bundle.getSymbolicName(),
                            id,
                            e.finding().message()));
        }
    }

    private static String required(IConfigurationElement element, String attribute) {
        return Optional.ofNullable(element.getAttribute(attribute))
                .filter(value -> !value.isBlank())
                .orElseThrow(() -> Refusal.invalidInput(Messages.MISSING_ATTRIBUTE, attribute));
    }

    private static Text name(Bundle bundle, String className, String key) {
        String classFile = className.replace('.', '/') + ".class";
        if (bundle.getResource(classFile) == null) {
            throw Refusal.invalidInput(Messages.MISSING_CLASS, className);
        }
        String messages = classFile.substring(0, classFile.lastIndexOf('/') + 1) + "Messages";
        String english = property(bundle, messages + ".properties", key)
                .orElseThrow(() -> Refusal.invalidInput(Messages.MISSING_NAME, key, messages + ".properties"));
        return locale -> Translations.isRussian(locale)
                ? property(bundle, messages + "_ru.properties", key).orElse(english)
                : english;
    }

    private static Optional<String> property(Bundle bundle, String file, String key) {
        URL url = bundle.getResource(file);
        if (url == null) {
            return Optional.empty();
        }
        try (Reader reader = new InputStreamReader(url.openStream(), StandardCharsets.UTF_8)) {
            Properties properties = new Properties();
            properties.load(reader);
            return Optional.ofNullable(properties.getProperty(key));
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
