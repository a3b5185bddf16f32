package org.scarp.ui.document;

import java.nio.file.Path;
import java.util.UUID;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.UserFiles;

/**
 * A file, with what it held when it was last read or written.
 *
 * @param checksum empty for a file that cannot be read
 */
public record DiskFile(Path path, String checksum) {
    public static DiskFile of(Path path, byte[] content) {
        return new DiskFile(path, UUID.nameUUIDFromBytes(content).toString());
    }

    /** The file as it is now. */
    public DiskFile reread() {
        try {
            return of(path, UserFiles.read(path));
        } catch (FileProblem e) {
            return new DiskFile(path, "");
        }
    }
}
