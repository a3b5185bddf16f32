package org.scarp.engine.registry;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.FrameworkWiring;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;

/**
 * Keeps the framework in step with the drop-in folders: the installation's, which the system property
 * {@code scarp.dropins} names, and the user's, in {@code scarp.home}. The simple configurator uninstalls drop-ins at
 * the next start, so a removed or replaced jar leaves nothing behind.
 */
final class Dropins {
    private static final int REFRESH_SECONDS = 30;
    private static final String LOCATION = "dropin:";

    /** Names a file that tells the launcher to drop the cached registry at the next start. */
    private static final String MARK = "scarp.dropin.mark";

    private static final Map<PluginJar, Bundle> INSTALLED = new HashMap<>();

    /**
     * A jar and what became of it.
     *
     * @param name that of its bundle, or else of the file
     * @param problem why it is not in use
     */
    record Dropin(Path file, String name, String version, Optional<Finding> problem) {}

    private Dropins() {}

    static Optional<Path> userFolder() {
        return Optional.ofNullable(System.getProperty("scarp.home")).map(home -> Path.of(home, "dropins"));
    }

    /**
     * Of jars with one bundle name the highest version is used, and of equal ones the user's.
     *
     * @param trials jars that are used until the next call, in place of any drop-in of the same name
     */
    static synchronized List<Dropin> load(List<Path> trials) {
        List<Dropin> all = new ArrayList<>();
        List<PluginJar> jars = new ArrayList<>();
        List<Path> files = Stream.of(
                        userFolder(),
                        Optional.ofNullable(System.getProperty("scarp.dropins")).map(Path::of))
                .flatMap(Optional::stream)
                .flatMap(Dropins::jarsIn)
                .toList();
        for (Path file :
                Stream.concat(trials.stream(), files.stream()).distinct().toList()) {
            try {
                jars.add(PluginJar.read(file));
            } catch (Refusal e) {
                all.add(new Dropin(
                        file,
                        file.getFileName().toString(),
                        "",
                        problem(file, e.finding().message())));
            }
        }
        jars.sort(Comparator.comparing((PluginJar jar) -> trials.contains(jar.file()))
                .thenComparing(PluginJar::version)
                .reversed());
        Map<String, PluginJar> chosen = new TreeMap<>();
        for (PluginJar jar : jars) {
            PluginJar first = chosen.computeIfAbsent(jar.name(), name -> jar);
            if (first != jar && !trials.contains(first.file())) {
                all.add(outcome(
                        jar, Optional.of(Messages.SUPERSEDED.with(first.file().toString()))));
            }
        }
        uninstallAllBut(chosen.values());
        Map<PluginJar, Optional<Text>> refusals = new LinkedHashMap<>();
        chosen.values().forEach(jar -> refusals.put(jar, install(jar)));
        refusals.forEach((jar, refusal) -> all.add(outcome(jar, refusal.or(() -> start(jar)))));
        return all;
    }

    static Stream<Path> jarsIn(Path folder) {
        File[] jars = folder.toFile().listFiles((parent, name) -> name.matches("(?is)[^.].*\\.jar"));
        return jars == null ? Stream.empty() : Stream.of(jars).sorted().map(File::toPath);
    }

    static boolean holds(Bundle bundle) {
        return bundle.getLocation().startsWith(LOCATION);
    }

    static BundleContext context() {
        return FrameworkUtil.getBundle(Platform.class).getBundleContext();
    }

    private static void uninstallAllBut(Collection<PluginJar> kept) {
        List<Bundle> gone = new ArrayList<>();
        INSTALLED.entrySet().removeIf(entry -> !kept.contains(entry.getKey()) && gone.add(entry.getValue()));
        if (gone.isEmpty()) {
            return;
        }
        for (Bundle bundle : gone) {
            try {
                bundle.uninstall();
            } catch (BundleException e) {
                // Its successor then says that the name is taken.
            }
        }
        CompletableFuture<Boolean> refreshed = new CompletableFuture<>();
        context()
                .getBundle(Constants.SYSTEM_BUNDLE_ID)
                .adapt(FrameworkWiring.class)
                .refreshBundles(gone, event -> refreshed.complete(true));
        refreshed.completeOnTimeout(false, REFRESH_SECONDS, TimeUnit.SECONDS).join();
    }

    private static Optional<Text> install(PluginJar jar) {
        if (INSTALLED.containsKey(jar)) {
            return Optional.empty();
        }
        // Another version of a library may stand beside the product's; a part of the product cannot be replaced.
        if ((jar.singleton() || jar.name().startsWith("org.scarp."))
                && Stream.of(context().getBundles())
                        .anyMatch(bundle -> jar.name().equals(bundle.getSymbolicName()))) {
            return Optional.of(Messages.PART_OF_PRODUCT.with(jar.name()));
        }
        try (InputStream content = Files.newInputStream(jar.file())) {
            if (System.getProperty(MARK) != null) {
                Files.writeString(Path.of(System.getProperty(MARK)), "");
            }
            INSTALLED.put(jar, context().installBundle(LOCATION + jar.name(), content));
            return Optional.empty();
        } catch (BundleException | IOException e) {
            return Optional.of(reason(e));
        }
    }

    private static Optional<Text> start(PluginJar jar) {
        Bundle bundle = Objects.requireNonNull(INSTALLED.get(jar));
        try {
            return Watchdog.usual().watch(Progress.NONE, progress -> {
                try {
                    if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                        bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
                    }
                    return Optional.empty();
                } catch (BundleException e) {
                    return Optional.of(reason(e));
                }
            });
        } catch (Watchdog.Failure e) {
            return Optional.of(e.reason());
        }
    }

    private static Text reason(Exception failure) {
        String message = String.valueOf(failure.getMessage());
        Matcher missing = Pattern.compile("Unresolved requirement: (.*)").matcher(message);
        return missing.find()
                ? Messages.UNRESOLVED.with(missing.group(1).strip())
                : Text.of(message.lines().findFirst().orElse("")
                        + (failure.getCause() == null ? "" : " " + failure.getCause()));
    }

    private static Dropin outcome(PluginJar jar, Optional<Text> reason) {
        return new Dropin(
                jar.file(), jar.name(), jar.version().toString(), reason.flatMap(text -> problem(jar.file(), text)));
    }

    private static Optional<Finding> problem(Path file, Text reason) {
        return Optional.of(Finding.warning(Messages.BAD_DROPIN, String.valueOf(file.getFileName()), reason));
    }
}
