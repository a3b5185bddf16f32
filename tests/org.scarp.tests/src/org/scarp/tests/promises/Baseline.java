package org.scarp.tests.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** A list of names that outsiders rely on. A line may be added, but never changed or taken away. */
final class Baseline {
    static final Path FOLDER = Path.of(System.getProperty("scarp.root"), "tests/org.scarp.tests/baselines");

    private Baseline() {}

    /** Fails if a recorded line is gone. New lines fail too, until they are recorded. */
    static void hold(String name, Collection<String> current) throws IOException {
        SortedSet<String> lines = new TreeSet<>(current);
        Path file = FOLDER.resolve(name + ".txt");
        if (Boolean.parseBoolean(System.getenv("SCARP_RECORD"))) {
            SortedSet<String> both = new TreeSet<>(lines);
            both.addAll(Files.exists(file) ? Files.readAllLines(file) : List.of());
            Files.write(file, both);
        }
        List<String> recorded = Files.readAllLines(file);
        assertEquals(
                List.of(),
                recorded.stream().filter(line -> !lines.contains(line)).toList(),
                "These break programs written against a release");
        lines.removeAll(new HashSet<>(recorded));
        assertEquals(
                Set.of(),
                lines,
                "These are new, and stay for good. Record them with: SCARP_RECORD=true releng/test promises");
    }
}
