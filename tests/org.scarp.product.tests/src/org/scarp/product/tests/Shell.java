package org.scarp.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Runs programs as a user would: in a folder outside the checkout, with a home of their own, no display, and a locale
 * that is not Unicode.
 */
record Shell(Path folder, Map<String, String> variables) {
    static final Path ROOT = Path.of(System.getProperty("scarp.root"));
    static final Path BUILT = ROOT.resolve("releng/org.scarp.product/target");
    private static final int PATIENCE_MINUTES = 10;

    record Exit(int status, String out, String err) {}

    Shell(Path folder) {
        this(folder, Map.of("LANG", "C", "SCARP_HOME", folder.resolve("мой дом").toString()));
    }

    Shell with(String name, String value) {
        Map<String, String> more = new HashMap<>(variables);
        more.put(name, value);
        return new Shell(folder, more);
    }

    Exit run(Object... command) {
        try {
            Path out = Files.createTempFile(folder, "out", ".txt");
            Path err = Files.createTempFile(folder, "err", ".txt");
            Process process = builder(command)
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                assertTrue(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES), () -> List.of(command) + " hangs");
            } finally {
                process.destroyForcibly();
            }
            return new Exit(process.exitValue(), text(out), text(err));
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** The output of a command that must succeed. */
    String succeed(Object... command) {
        Exit exit = run(command);
        assertEquals(0, exit.status(), () -> List.of(command) + "\n" + exit.out() + exit.err());
        return exit.out();
    }

    /** The same for one that must also have no complaint. */
    String quietly(Object... command) {
        Exit exit = run(command);
        assertEquals(new Exit(0, exit.out(), ""), exit);
        return exit.out();
    }

    ProcessBuilder builder(Object... command) {
        ProcessBuilder builder =
                new ProcessBuilder(Stream.of(command).map(Object::toString).toList()).directory(folder.toFile());
        builder.environment()
                .keySet()
                .removeIf(name -> name.matches("LC_.*|.*DISPLAY|.*JAVA_(TOOL_)?OPTIONS|MAVEN_PROJECTBASEDIR"));
        builder.environment().putAll(variables);
        return builder;
    }

    /** Unpacks an archive of the distribution into a new folder, and returns that. */
    Path unpack(String archive, String name) throws IOException {
        Path into = Files.createDirectories(folder.resolve(name));
        succeed("tar", "-xzf", BUILT.resolve("products").resolve(archive), "-C", into);
        return into;
    }

    static void assertMentions(String text, String... parts) {
        Stream.of(parts).forEach(part -> assertTrue(text.contains(part), () -> part + " is not in: " + text));
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
