package org.scarp.tests.structure;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.scarp.engine.registry.MethodKind;

/** The guide shows the code that the product tests build. */
class GuideTest {
    @Test
    void everyListingIsAPartOfTheTemplate() throws IOException {
        StringBuilder template = new StringBuilder();
        for (Path file : Sources.endingWith("")) {
            if (file.toString().contains("org.scarp.sdk/template/") && Files.isRegularFile(file)) {
                template.append(Files.readString(file).replaceAll("\\s+", " "));
            }
        }
        String guide = Files.readString(Path.of(System.getProperty("scarp.root"), "docs/plugins.md"));
        List<String> listings = Pattern.compile("(?s)```(?:java|xml)\n(.*?)```")
                .matcher(guide)
                .results()
                .map(listing -> listing.group(1).strip().replaceAll("\\s+", " "))
                .toList();
        listings.forEach(listing -> assertTrue(template.indexOf(listing) >= 0, listing));
        for (MethodKind kind : MethodKind.values()) {
            assertTrue(
                    listings.toString()
                            .toLowerCase(Locale.ROOT)
                            .contains("implements " + kind.element().toLowerCase(Locale.ROOT)),
                    kind.element());
        }
    }
}
