package org.scarp.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scarp.product.tests.Shell.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The way of a method's author and of its user, from the archive alone. */
@Tag("distribution")
class AuthorTest {
    @TempDir
    private Path folder;

    @Test
    void theTemplateIsBuiltDroppedInAndReported() throws IOException {
        Shell shell = new Shell(folder);
        Path installation =
                shell.unpack("scarp-linux.gtk.x86_64.tar.gz", "Мои программы").resolve("scarp");
        shell.succeed("chmod", "-R", "a-w", installation);
        List<String> unpacked = listing(installation);
        Path scarp =
                Files.createSymbolicLink(folder.resolve("ссылка"), folder.relativize(installation.resolve("scarp")));

        shell.quietly(scarp, "new-plugin", "мой метод", "--id", "org.acme.hills");
        Path project = folder.resolve("мой метод");
        Stream.of("org.scarp.api-sources.jar", "javadoc/org/scarp/api/method/SliceMethod.html", "schema/methods.exsd")
                .forEach(name ->
                        assertTrue(Files.isRegularFile(project.resolve("sdk").resolve(name)), name));
        String build = shell.with("LANG", "C.UTF-8")
                .with("MAVEN_OPTS", "-XX:TieredStopAtLevel=1")
                .succeed("mvn", "-B", "-ntp", "-f", project.resolve("pom.xml"), "verify");
        assertMentions(build, "Methods tested: 4; with faults: 0");
        assertFalse(build.contains("not checked"), build);

        Path dropins = Files.createDirectories(folder.resolve("мой дом/dropins"));
        Files.copy(project.resolve("target/org.acme.hills.jar"), dropins.resolve("холмы.jar"));
        List<String> outputs = Stream.of(
                        List.<Object>of(scarp, "methods"),
                        List.<Object>of(scarp, "run", "example:khosta"),
                        List.<Object>of(scarp, "run", "example:hills", "--report", "отчёт.html"))
                .map(command -> CompletableFuture.supplyAsync(
                        () -> shell.quietly(command.toArray()), work -> new Thread(work).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
        assertMentions(outputs.get(0), "hills.fellenius", "hills.slide-weight", "hills.kirsch", "hills.infinite-slope");
        // ODM 218.2.006-2010, table В.3.
        assertMentions(outputs.get(1), "0.835");
        // The closed form of the plane, in the template's verification.json.
        assertMentions(Files.readString(folder.resolve("отчёт.html")), "Fellenius", "2.399", "org.acme.hills");
        // Permissions do not hold back root, so it is shown that nothing was written.
        assertEquals(unpacked, listing(installation));
        shell.succeed("chmod", "-R", "u+w", installation);
    }

    private static List<String> listing(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.map(file -> file + " " + file.toFile().lastModified())
                    .sorted()
                    .toList();
        }
    }
}
