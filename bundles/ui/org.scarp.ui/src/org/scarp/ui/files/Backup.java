package org.scarp.ui.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.scarp.model.Project;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;
import org.scarp.model.file.UserFiles;
import org.scarp.ui.Settings;
import org.scarp.ui.document.DiskFile;

/**
 * The autosaved copy of one project, with a note of the file that it came from. The window that owns it holds a lock,
 * which the system frees when that window is killed.
 */
public final class Backup {
    private static final String SUFFIX = "." + ProjectFile.EXTENSION;
    /** Closing any channel of a file frees the process's lock on it, so this window must not probe its own. */
    private static final Set<String> OWNED = ConcurrentHashMap.newKeySet();

    private final String name;
    private Optional<FileChannel> lock = Optional.empty();

    Backup() {
        this(UUID.randomUUID().toString());
    }

    private Backup(String name) {
        this.name = name;
    }

    /** The copies that no window owns. The caller owns them until it releases or deletes them. */
    public static List<Backup> abandoned() {
        try (Stream<Path> files = Files.list(folder())) {
            List<Backup> found = new ArrayList<>();
            for (String file : files.map(path -> path.getFileName().toString())
                    .filter(file -> file.endsWith(SUFFIX))
                    .sorted()
                    .toList()) {
                Backup backup = new Backup(file.substring(0, file.length() - SUFFIX.length()));
                if (!OWNED.contains(backup.name) && backup.claim()) {
                    found.add(backup);
                }
            }
            return found;
        } catch (IOException e) {
            return List.of();
        }
    }

    public Project read() throws FileProblem {
        return ProjectFile.read(file()).project();
    }

    /** The project's own file, as it was when it was last read or saved. */
    public Optional<DiskFile> origin() {
        try {
            String[] note = Files.readString(sibling(".origin")).split("\n", 2);
            return note.length < 2 ? Optional.empty() : Optional.of(new DiskFile(Path.of(note[1]), note[0]));
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    public void delete() {
        try {
            Files.deleteIfExists(file());
            Files.deleteIfExists(sibling(".origin"));
            release();
            Files.deleteIfExists(sibling(".lock"));
        } catch (IOException e) {
            // It will be offered once more.
        }
    }

    void release() {
        try {
            if (lock.isPresent()) {
                lock.get().close();
            }
        } catch (IOException e) {
            // The lock ends with the process.
        }
        lock = Optional.empty();
        OWNED.remove(name);
    }

    Path file() {
        return sibling(SUFFIX);
    }

    String time() {
        return DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm")
                .format(Instant.ofEpochMilli(file().toFile().lastModified()).atZone(ZoneId.systemDefault()));
    }

    void write(Project project, Optional<DiskFile> origin) throws FileProblem {
        try {
            Files.createDirectories(folder());
            claim();
        } catch (IOException e) {
            throw FileProblem.of(e);
        }
        UserFiles.write(
                sibling(".origin"),
                origin.map(file -> file.checksum() + "\n" + file.path())
                        .orElse("")
                        .getBytes(StandardCharsets.UTF_8));
        ProjectFile.save(project, file());
    }

    private boolean claim() throws IOException {
        if (lock.isEmpty()) {
            OWNED.add(name);
            lock = Optional.of(FileChannel.open(sibling(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
            if (lock.get().tryLock() == null) {
                release();
            }
        }
        return lock.isPresent();
    }

    private Path sibling(String suffix) {
        return folder().resolve(name + suffix);
    }

    private static Path folder() {
        return Settings.home().resolve("recovery");
    }
}
