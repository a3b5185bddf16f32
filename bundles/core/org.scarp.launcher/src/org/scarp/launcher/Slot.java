package org.scarp.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A folder for the framework's state that one process has to itself. Processes that shared one would uninstall each
 * other's drop-ins. It is kept, since the next start is then faster.
 */
final class Slot {
    private static final int MOST_SLOTS = 64;
    private static final List<String> CONFIGURATION =
            List.of("config.ini", "org.eclipse.equinox.simpleconfigurator/bundles.info");

    /** The system frees a lock when the process ends, or when its channel is collected. */
    private static final List<FileChannel> HELD = new ArrayList<>();

    private Slot() {}

    /** The first free slot in the cache, or a temporary one if the cache cannot be used. */
    static Path take(Path installation, Path cache) throws IOException {
        try {
            Equinox.requireUsable(cache);
            Path slots = Files.createDirectories(
                    cache.resolve(Integer.toHexString(installation.toString().hashCode())));
            for (int number = 0; number < MOST_SLOTS; number++) {
                if (lock(slots.resolve(number + ".lock"))) {
                    return prepare(installation, slots.resolve(String.valueOf(number)));
                }
            }
        } catch (IOException e) {
            // A temporary folder serves.
        }
        Path temporary = Files.createTempDirectory("scarp");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(temporary.toFile())));
        return prepare(installation, temporary);
    }

    private static boolean lock(Path file) throws IOException {
        HELD.add(FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        return HELD.get(HELD.size() - 1).tryLock() != null;
    }

    /** Starts the slot afresh if it is that of another build, or of another Java. */
    private static Path prepare(Path installation, Path slot) throws IOException {
        Path configuration = installation.resolve("configuration");
        StringBuilder stamp = new StringBuilder(installation + "\n" + Runtime.version());
        for (String name : CONFIGURATION) {
            Path file = configuration.resolve(name);
            stamp.append("\n" + Files.getLastModifiedTime(file) + " " + Arrays.hashCode(Files.readAllBytes(file)));
        }
        Path stampFile = slot.resolve("stamp");
        byte[] content = stamp.toString().getBytes(StandardCharsets.UTF_8);
        boolean current = Files.isRegularFile(stampFile)
                && Arrays.equals(content, Files.readAllBytes(stampFile))
                && Equinox.isIn(slot)
                && CONFIGURATION.stream().map(slot::resolve).allMatch(Files::isRegularFile);
        if (!current) {
            empty(slot.toFile());
            for (String name : CONFIGURATION) {
                Files.createDirectories(slot.resolve(name).getParent());
                Files.write(slot.resolve(name), Files.readAllBytes(configuration.resolve(name)));
            }
            Equinox.of(installation).copyTo(slot);
            Files.write(stampFile, content);
        }
        // The cache of the extension registry would keep what the last run's drop-ins declared.
        Path dropinMark = slot.resolve("had-dropins");
        if (Files.exists(dropinMark)) {
            delete(slot.resolve("org.eclipse.core.runtime").toFile());
            Files.delete(dropinMark);
        }
        System.setProperty("scarp.dropin.mark", dropinMark.toString());
        return slot;
    }

    private static void empty(File folder) {
        File[] children = folder.listFiles();
        if (children != null) {
            Stream.of(children).forEach(Slot::delete);
        }
    }

    private static void delete(File file) {
        if (!Files.isSymbolicLink(file.toPath())) {
            empty(file);
        }
        file.delete();
    }
}
