package org.scarp.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Reads a user's file within a size limit, and replaces one atomically. */
public final class UserFiles {
    private static final int MEGABYTE = 1 << 20;
    private static final int MOST_MEGABYTES = 32;

    private UserFiles() {}

    /** The path that a user typed. */
    public static Path path(String name) throws FileProblem {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw FileProblem.at(0, Messages.SYSTEM_ERROR, e.getReason());
        }
    }

    public static byte[] read(Path file) throws FileProblem {
        refuseFolder(file);
        try (InputStream in = Files.newInputStream(file)) {
            return withinLimit(in.readNBytes(MOST_MEGABYTES * MEGABYTE + 1));
        } catch (IOException e) {
            throw FileProblem.of(e);
        }
    }

    /**
     * Writes a neighbouring file, flushes it and moves it into place, so that the file is at all times either the old
     * or the new one. A symbolic link is followed, and permissions are kept.
     */
    public static void write(Path file, byte[] content) throws FileProblem {
        refuseFolder(file);
        try {
            boolean exists = Files.exists(file);
            Path target = exists ? file.toRealPath() : file.toAbsolutePath();
            if (exists && !(Files.isRegularFile(target) && Files.isWritable(target))) {
                throw new AccessDeniedException(target.toString());
            }
            Path temporary = target.resolveSibling(".scarp-" + UUID.randomUUID() + ".tmp");
            try {
                writeAndFlush(temporary, content);
                if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
                }
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                // The system's own words for this differ by platform and language.
                if (Files.getFileStore(target.getParent()).getUsableSpace() < content.length) {
                    throw FileProblem.at(0, Messages.DISK_FULL);
                }
                throw e;
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw FileProblem.of(e);
        }
    }

    static byte[] withinLimit(byte[] content) throws FileProblem {
        if (content.length > MOST_MEGABYTES * MEGABYTE) {
            throw FileProblem.at(0, Messages.TOO_LARGE, MOST_MEGABYTES);
        }
        return content;
    }

    private static void writeAndFlush(Path file, byte[] content) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            ByteBuffer buffer = ByteBuffer.wrap(content);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            channel.force(true);
        }
    }

    private static void refuseFolder(Path file) throws FileProblem {
        if (Files.isDirectory(file)) {
            throw FileProblem.at(0, Messages.IS_FOLDER);
        }
    }
}
