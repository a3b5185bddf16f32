package org.scarp.launcher;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * The OSGi framework of an installation. It runs from a copy without a signature, whose check would slow each start.
 */
record Equinox(Path jar) {
    private static final String COPY = "framework.jar";

    static Equinox of(Path installation) throws IOException {
        Path plugins = installation.resolve("plugins");
        try (DirectoryStream<Path> files = Files.newDirectoryStream(plugins)) {
            for (Path file : files) {
                if (file.getFileName().toString().startsWith("org.eclipse.osgi_")) {
                    return new Equinox(file);
                }
            }
        }
        throw new NoSuchFileException(plugins.resolve("org.eclipse.osgi").toString());
    }

    /** Equinox takes paths for URLs, and so misreads some signs. */
    static void requireUsable(Path path) throws IOException {
        if (path.toString().contains("#") || path.toString().contains("%")) {
            throw new IOException("# and % must not be in the path (знаки # и % в пути недопустимы): " + path);
        }
    }

    static boolean isIn(Path slot) {
        return Files.isRegularFile(slot.resolve(COPY));
    }

    void copyTo(Path slot) throws IOException {
        try (ZipFile from = new ZipFile(jar.toFile());
                ZipOutputStream to =
                        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(slot.resolve(COPY))))) {
            to.setLevel(Deflater.NO_COMPRESSION);
            for (String name : from.stream().map(ZipEntry::getName).toList()) {
                if (!name.endsWith(".SF") && !name.endsWith(".RSA")) {
                    to.putNextEntry(new ZipEntry(name));
                    try (InputStream in = from.getInputStream(from.getEntry(name))) {
                        in.transferTo(to);
                    }
                }
            }
        }
    }

    /** Runs the product's application, and ends the process with its status. */
    void run(Path slot, String[] arguments) throws IOException, ReflectiveOperationException {
        requireUsable(jar);
        System.setProperty("osgi.install.area", location(jar.getParent().getParent()));
        System.setProperty("osgi.configuration.area", location(slot));
        System.setProperty("osgi.configuration.cascaded", "false");
        System.setProperty("osgi.framework", location(jar));
        System.setProperty("osgi.syspath", jar.getParent().toString());
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {slot.resolve(COPY).toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            Thread.currentThread().setContextClassLoader(loader);
            Object status = loader.loadClass("org.eclipse.core.runtime.adaptor.EclipseStarter")
                    .getMethod("run", String[].class, Runnable.class)
                    .invoke(null, arguments, null);
            if (!(status instanceof Integer code)) {
                throw new IOException("see the log in " + slot);
            }
            System.exit(code);
        }
    }

    /** Equinox takes the URLs of its files without escapes. */
    private static String location(Path file) {
        return "file:" + file.toUri().getSchemeSpecificPart().replaceFirst("^///", "/");
    }
}
