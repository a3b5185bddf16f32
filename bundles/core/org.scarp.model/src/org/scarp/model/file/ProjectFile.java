package org.scarp.model.file;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalInt;
import org.scarp.api.result.Finding;
import org.scarp.model.Project;

/**
 * A project as it was read from a {@code .scarp} file.
 *
 * @param lines the line of each element, by id
 */
public record ProjectFile(Project project, Map<String, Integer> lines) {
    public static final String EXTENSION = "scarp";
    /** The format that is written, and the newest that is read. */
    public static final int VERSION = 1;

    public static ProjectFile read(Path file) throws FileProblem {
        return parse(UserFiles.read(file));
    }

    public static ProjectFile parse(byte[] content) throws FileProblem {
        return ProjectReader.read(TextDecoder.decode(content));
    }

    /**
     * Saves whatever the model holds, finished or not, and returns what was written. Content that would not open again
     * never replaces a file.
     */
    public static byte[] save(Project project, Path file) throws FileProblem {
        byte[] content = UserFiles.withinLimit(format(project).getBytes(StandardCharsets.UTF_8));
        parse(content);
        UserFiles.write(file, content);
        return content;
    }

    /** The text of a project's file. */
    public static String format(Project project) {
        return ProjectWriter.write(project);
    }

    /** The line of the element that a finding is about. */
    public OptionalInt lineOf(Finding finding) {
        return finding.element().stream()
                .filter(lines::containsKey)
                .mapToInt(lines::get)
                .findFirst();
    }
}
