package org.scarp.tests.manual;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scarp.api.text.Translations;
import org.scarp.manual.Manual;
import org.scarp.tests.Results;

class ManualTest {
    /** The pages for developers, which are in English only. */
    private static final Set<String> DEVELOPERS = Set.of("architecture", "performance", "plugins", "products");

    private static final Path ROOT = Path.of(System.getProperty("scarp.root"));

    @TempDir
    private Path folder;

    @Test
    void everyPageIsListedAndAUsersPageIsInRussianToo() throws IOException {
        Manual.write(folder);
        try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
            for (String name : files.map(file -> file.getFileName().toString())
                    .filter(file -> file.endsWith(".md"))
                    .map(file -> file.replace(".md", ""))
                    .toList()) {
                for (Locale locale : List.of(Locale.ENGLISH, Translations.RUSSIAN)) {
                    Results.assertMentions(Files.readString(folder.resolve(Manual.contents(locale))), name + ".html");
                    assertTrue(
                            DEVELOPERS.contains(name)
                                    || Files.readString(folder.resolve(Manual.page(name, locale)))
                                            .contains("<h1"),
                            name);
                }
            }
        }
    }

    @Test
    void noLinkIsBroken() throws IOException {
        try (Stream<Path> files =
                Stream.concat(Stream.of(ROOT.resolve("README.md")), Files.walk(ROOT.resolve("docs")))) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".md")).toList()) {
                Pattern.compile("]\\((?!https?:|#)([^)#\\s]+)")
                        .matcher(Files.readString(page))
                        .results()
                        .forEach(link -> assertTrue(
                                Files.exists(page.resolveSibling(link.group(1))), page + ": " + link.group(1)));
            }
        }
    }
}
