package org.scarp.tests.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManifestsTest {
    @Test
    void dependenciesRunOneWayAndOnlyTheApiIsPublic() throws IOException {
        for (Path file : Sources.endingWith("MANIFEST.MF")) {
            java.util.jar.Attributes headers;
            try (InputStream in = Files.newInputStream(file)) {
                headers = new Manifest(in).getMainAttributes();
            }
            String bundle = file.getParent().getParent().getFileName().toString();
            String layer =
                    file.getParent().getParent().getParent().getFileName().toString();
            String needs = headers.getValue("Require-Bundle") + "," + headers.getValue("Import-Package");
            String exports = Objects.requireNonNullElse(headers.getValue("Export-Package"), "");
            assertFalse(needs.contains("org.scarp.method."), bundle);
            if (!layer.equals("ui")) {
                assertFalse(needs.matches(".*org\\.(eclipse\\.(swt|jface|ui|gef|draw2d)|scarp\\.ui).*"), bundle);
            }
            if (layer.equals("methods")) {
                assertFalse(needs.matches(".*org\\.(eclipse|scarp\\.(?!api|mechanics\\.)).*"), bundle);
            } else {
                assertFalse(
                        needs.contains("org.scarp.mechanics.")
                                && file.toString().contains("bundles"),
                        bundle);
            }
            if (layer.equals("methods") && !bundle.startsWith("org.scarp.mechanics.")) {
                assertEquals("", exports, bundle);
            } else if (!bundle.equals("org.scarp.api") && !exports.isEmpty()) {
                assertTrue(
                        Stream.of(exports.split(",")).allMatch(export -> export.endsWith(";x-internal:=true")), bundle);
            }
        }
    }
}
