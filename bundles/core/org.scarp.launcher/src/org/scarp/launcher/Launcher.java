package org.scarp.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Starts the product from the installation that holds this jar, and never writes there. The user's folder is the system
 * property {@code scarp.home}, the variable {@code SCARP_HOME}, or else the one that config.ini names.
 */
public final class Launcher {
    private static final String HOME = "scarp.home";
    private static final int CANNOT_START = 2;

    private Launcher() {}

    public static void main(String[] arguments) {
        try {
            Path plugins = Path.of(Launcher.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .getParent();
            Path installation = plugins.getParent();
            Path home = home(installation.resolve("configuration/config.ini"));
            System.setProperty(HOME, home.toString());
            System.setProperty("scarp.installation", installation.toString());
            System.getProperties()
                    .putIfAbsent(
                            "scarp.dropins", installation.resolve("dropins").toString());
            Equinox.of(installation).run(Slot.take(installation, home.resolve("cache")), arguments);
        } catch (IOException | URISyntaxException | ReflectiveOperationException | InvalidPathException e) {
            System.err.println("scarp: cannot start (запуск невозможен): " + e);
            System.exit(CANNOT_START);
        }
    }

    private static Path home(Path config) throws IOException {
        Properties product = new Properties();
        try (InputStream in = Files.newInputStream(config)) {
            product.load(in);
        }
        // Java takes user.home from the password file, which a container or a job may not have.
        Path user = given(File.separatorChar == '/' ? System.getenv("HOME") : null)
                .orElseGet(() -> Path.of(System.getProperty("user.home")));
        return given(System.getProperty(HOME))
                .or(() -> given(System.getenv("SCARP_HOME")))
                .orElseGet(() -> user.resolve(product.getProperty(HOME, ".scarp")))
                .toAbsolutePath();
    }

    private static Optional<Path> given(@Nullable String name) {
        return name == null || name.isBlank() ? Optional.empty() : Optional.of(Path.of(name));
    }
}
