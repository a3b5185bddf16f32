package org.scarp.engine.registry;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.scarp.api.result.Finding;

/**
 * A bundle that contributes to Scarp, or a drop-in.
 *
 * @param name that of the bundle, or of a file that holds none
 * @param file the jar of a drop-in; empty for a part of the product
 * @param methods those that work
 * @param problems why it, or some method of it, cannot be used
 */
public record Plugin(
        String name,
        String version,
        String title,
        Optional<Path> file,
        List<MethodEntry> methods,
        List<Finding> problems) {
    /** Whether it lies in the user's own folder. */
    public boolean isRemovable() {
        return file.isPresent() && file.map(Path::getParent).equals(Dropins.userFolder());
    }
}
