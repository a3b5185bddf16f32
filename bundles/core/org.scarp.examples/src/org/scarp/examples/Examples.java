package org.scarp.examples;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.scarp.api.result.Finding;
import org.scarp.api.text.Translations;
import org.scarp.model.Element;
import org.scarp.model.Project;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;
import org.scarp.model.file.UserFiles;
import org.scarp.model.support.Elements;

/**
 * Opens projects by the names that users give: a path, or {@code example:NAME}. An example is {@code NAME.scarp} beside
 * this class, and {@code NAME_ru.properties} holds its Russian names by element id.
 */
public final class Examples {
    public static final String PREFIX = "example:";
    public static final List<String> NAMES =
            List.of("khosta", "khosta-design", "road-cut", "weak-seam", "dam-seepage", "excavation");

    private Examples() {}

    public static boolean isExample(String source) {
        return source.regionMatches(true, 0, PREFIX, 0, PREFIX.length());
    }

    /** Reads a file, or an example with its names in the locale's language. */
    public static ProjectFile open(String source, Locale locale) throws FileProblem {
        if (!isExample(source)) {
            return ProjectFile.read(UserFiles.path(source));
        }
        String name = source.substring(PREFIX.length()).toLowerCase(Locale.ROOT);
        if (!NAMES.contains(name)) {
            throw new FileProblem(Finding.error(Messages.NO_SUCH_EXAMPLE, String.join(", ", NAMES)));
        }
        try (InputStream in = Examples.class.getResourceAsStream(name + "." + ProjectFile.EXTENSION)) {
            ProjectFile file = ProjectFile.parse(in.readAllBytes());
            translate(
                    file.project(),
                    key -> Translations.find(
                            Examples.class, Examples.class.getPackageName() + "." + name, key, locale));
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The name of an example's project. */
    public static String title(String name, Locale locale) {
        try {
            return open(PREFIX + name, locale).project().getName();
        } catch (FileProblem e) {
            throw new IllegalArgumentException(name, e);
        }
    }

    private static void translate(Project project, Function<String, Optional<String>> texts) {
        project.eClass()
                .getEAllAttributes()
                .forEach(part -> texts.apply("project." + part.getName()).ifPresent(text -> project.eSet(part, text)));
        Elements.all(project, Element.class)
                .forEach(element -> texts.apply(element.getId()).ifPresent(element::setName));
    }
}
