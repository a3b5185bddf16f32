package org.scarp.engine.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scarp.api.geometry.Curve;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Numbers;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.UserFiles;

/**
 * The curves that a user keeps between projects, such as readings of printed charts. Each is a small CSV file in a
 * folder for its two axes, so it is offered to every parameter with those axes and to no other.
 */
public record CurveLibrary(Path root, Domain.Points axes) {
    private static final String EXTENSION = ".csv";
    private static final int LONGEST_NAME = 80;
    /** What some file system refuses in a name, and the sign that escapes it. */
    private static final Pattern UNSAFE = Pattern.compile("[\\p{Cntrl}%/\\\\:*?\"<>|]|^\\.");

    private static final Pattern ESCAPED = Pattern.compile("%([0-7][0-9A-F])");

    /** In alphabetical order. A folder that is missing or cannot be read holds none. */
    public List<String> names() {
        try (Stream<Path> files = Files.list(folder())) {
            return files.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(EXTENSION) && !name.startsWith("."))
                    .map(name -> ESCAPED.matcher(name.substring(0, name.length() - EXTENSION.length()))
                            .replaceAll(code ->
                                    Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))))
                    .sorted(String.CASE_INSENSITIVE_ORDER)
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    /**
     * The points as a project holds them, so that it does not depend on the library.
     *
     * @throws Refusal that names the file
     */
    public String read(String name) {
        String file = file(name).toString();
        String text = ValueFiles.read(file);
        try {
            return rows(text).collect(Collectors.joining("|"));
        } catch (Refusal e) {
            throw Refusal.invalidInput(
                    Messages.IN_FILE,
                    FileProblem.locate(file, OptionalInt.empty(), e.finding().message()));
        }
    }

    /**
     * Keeps a curve, in place of any with that name.
     *
     * @param points as a project holds them
     * @throws Refusal if they are no curve, or cannot be written
     */
    public void keep(String name, String points) {
        String content = Stream.concat(Stream.of(heading(axes.x()) + ";" + heading(axes.y())), rows(points))
                .collect(Collectors.joining("\n", "", "\n"));
        Path file = file(name);
        try {
            Files.createDirectories(folder());
            UserFiles.write(file, content.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw refusal(file, FileProblem.of(e));
        } catch (FileProblem e) {
            throw refusal(file, e);
        }
    }

    /** @throws Refusal if it cannot be deleted */
    public void remove(String name) {
        try {
            Files.deleteIfExists(file(name));
        } catch (IOException e) {
            throw refusal(file(name), FileProblem.of(e));
        }
    }

    /** @throws Refusal if the text is no curve on these axes */
    public Curve parse(String text) {
        Parameter<Curve> parameter = Parameter.of(axes.y().key(), axes.y().label(), axes);
        ArgumentReader.Parsed parsed =
                ArgumentReader.read(List.of(parameter), List.of(Map.entry(parameter.key(), text)), Locale.ROOT);
        if (!parsed.errors().isEmpty()) {
            throw Refusal.invalidInput(
                    text.isBlank()
                            ? Finding.error(Messages.NO_CURVE)
                            : parsed.errors().get(0));
        }
        return parsed.arguments().get(parameter);
    }

    private Stream<String> rows(String text) {
        return parse(text).points().stream()
                .map(point -> Numbers.exact(point.x(), Locale.ROOT) + ";" + Numbers.exact(point.y(), Locale.ROOT));
    }

    private Path folder() {
        return root.resolve(Stream.of(axes.x(), axes.y())
                .map(axis -> heading(axis).replaceAll("\\W+", "_").replaceAll("_$", ""))
                .collect(Collectors.joining("-")));
    }

    private Path file(String name) {
        if (name.isBlank() || name.length() > LONGEST_NAME) {
            throw Refusal.invalidInput(Messages.CURVE_NAME, LONGEST_NAME);
        }
        String safe = UNSAFE.matcher(name)
                .replaceAll(sign -> String.format("%%%02X", (int) sign.group().charAt(0)));
        try {
            return folder().resolve(UserFiles.path(safe + EXTENSION));
        } catch (FileProblem e) {
            throw Refusal.invalidInput(Messages.IN_FILE, e.describe(name));
        }
    }

    private static String heading(Parameter<Double> axis) {
        String unit = ((Domain.Real) axis.domain()).unit().symbol();
        return axis.key() + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    private static Refusal refusal(Path file, FileProblem problem) {
        return Refusal.invalidInput(Messages.IN_FILE, problem.describe(file.toString()));
    }
}
