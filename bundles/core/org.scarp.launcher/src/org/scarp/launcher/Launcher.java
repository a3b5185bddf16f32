package org.scarp.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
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
            System.setProperty("osgi.install.area", location(installation));
            System.setProperty("osgi.configuration.area", location(Slot.take(installation, home.resolve("cache"))));
            System.setProperty("osgi.configuration.cascaded", "false");
            startEquinox(plugins, arguments);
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

    /** Equinox takes the URLs of its folders without escapes. */
    private static String location(Path folder) {
        return "file:" + folder.toUri().getSchemeSpecificPart().replaceFirst("^///", "/");
    }

    private static void startEquinox(Path plugins, String[] arguments)
            throws IOException, ReflectiveOperationException {
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(plugins, "org.eclipse.equinox.launcher_*.jar")) {
            for (Path jar : jars) {
                try (URLClassLoader loader =
                        new URLClassLoader(new URL[] {jar.toUri().toURL()})) {
                    loader.loadClass("org.eclipse.equinox.launcher.Main")
                            .getMethod("main", String[].class)
                            .invoke(null, (Object) arguments);
                    return;
                }
            }
        }
        throw new NoSuchFileException(
                plugins.resolve("org.eclipse.equinox.launcher").toString());
    }
}
