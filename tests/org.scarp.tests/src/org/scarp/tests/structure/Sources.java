package org.scarp.tests.structure;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The project's own files. */
public final class Sources {
    private Sources() {}

    /** The source files of all bundles whose names end so. */
    public static List<Path> endingWith(String suffix) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("scarp.root"), "bundles"))) {
            List<Path> found = files.filter(file -> file.toString().endsWith(suffix))
                    .filter(file -> !file.toString().matches(".*/bundles/[^/]+/[^/]+/(target|emf-gen)/.*"))
                    .toList();
            assertFalse(found.isEmpty());
            return found;
        }
    }
}
