package org.scarp.engine.registry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Constants;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;

/** Lists, installs and removes plugins. A change takes effect in the registry at once. */
public record Plugins(MethodRegistry registry) {
    /** What a user must know before installing one. */
    public static final Text WARNING = Messages.USERS_RIGHTS;

    /** The user's drop-in folder. */
    public static Optional<Path> folder() {
        return Dropins.userFolder();
    }

    /** Drop-ins first, then the product's bundles. Every method is loaded, to see whether it works. */
    public List<Plugin> list() {
        Map<String, String> titles = new HashMap<>();
        Stream.of(Dropins.context().getBundles())
                .forEach(bundle -> titles.put(
                        bundle.getSymbolicName(),
                        Objects.requireNonNullElse(bundle.getHeaders().get(Constants.BUNDLE_NAME), "")));
        List<Plugin> plugins = new ArrayList<>();
        Set<String> listed = new HashSet<>();
        for (Dropins.Dropin dropin : registry.dropins()) {
            Optional<Path> file = Optional.of(dropin.file());
            if (dropin.problem().isPresent()) {
                plugins.add(new Plugin(
                        dropin.name(),
                        dropin.version(),
                        "",
                        file,
                        List.of(),
                        dropin.problem().stream().toList()));
            } else {
                listed.add(dropin.name());
                plugins.add(describe(dropin.name(), dropin.version(), titles.getOrDefault(dropin.name(), ""), file));
            }
        }
        Stream.of(Platform.getExtensionRegistry().getExtensionPoints("org.scarp.api"))
                .flatMap(point -> Stream.of(point.getExtensions()))
                .map(extension -> extension.getContributor().getName())
                .filter(listed::add)
                .flatMap(name -> Stream.ofNullable(Platform.getBundle(name)))
                .filter(bundle -> !Dropins.holds(bundle))
                .forEach(bundle -> plugins.add(describe(
                        bundle.getSymbolicName(),
                        bundle.getVersion().toString(),
                        titles.getOrDefault(bundle.getSymbolicName(), ""),
                        Optional.empty())));
        plugins.sort(
                Comparator.comparing((Plugin plugin) -> plugin.file().isEmpty()).thenComparing(Plugin::name));
        return plugins;
    }

    /**
     * Copies a jar to the user's folder, in place of any other version of its bundle. Returns the bundle's name.
     *
     * @throws Refusal if it cannot be loaded or copied; the version that was installed then stays
     */
    public String install(Path jar) {
        Path folder = folder().orElseThrow(() -> Refusal.invalidInput(Messages.NO_FOLDER));
        try {
            String name = registry.tryOut(List.of(jar)).get(0);
            Path target = folder.resolve(name + ".jar");
            List<Path> older = Dropins.jarsIn(folder)
                    .filter(file -> !file.equals(target) && holds(file, name))
                    .toList();
            Path copy = Files.createDirectories(folder).resolve("." + UUID.randomUUID());
            try {
                Files.move(Files.copy(jar, copy), target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(copy);
            }
            for (Path file : older) {
                Files.deleteIfExists(file);
            }
            return name;
        } catch (IOException e) {
            throw Refusal.invalidInput(Messages.CANNOT_CHANGE, folder.toString(), e.toString());
        } finally {
            registry.refresh();
        }
    }

    /** @throws Refusal if it is not the user's, or cannot be deleted */
    public void remove(Plugin plugin) {
        if (!plugin.isRemovable()) {
            throw Refusal.invalidInput(Messages.NOT_REMOVABLE, plugin.name());
        }
        Path file = plugin.file().orElseThrow();
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw Refusal.invalidInput(Messages.CANNOT_CHANGE, file.getParent().toString(), e.toString());
        }
        registry.refresh();
    }

    private Plugin describe(String name, String version, String title, Optional<Path> file) {
        List<MethodEntry> working = new ArrayList<>();
        List<Finding> problems = new ArrayList<>(registry.problemsOf(name));
        for (MethodEntry entry : registry.entries()) {
            if (entry.bundle().equals(name)) {
                try {
                    working.add(entry.load().entry());
                } catch (Refusal e) {
                    problems.add(e.finding());
                }
            }
        }
        return new Plugin(name, version, title, file, List.copyOf(working), List.copyOf(problems));
    }

    private static boolean holds(Path file, String name) {
        try {
            return PluginJar.read(file).name().equals(name);
        } catch (Refusal e) {
            return false;
        }
    }
}
