package org.scarp.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.framework.FrameworkUtil;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Translations;
import org.scarp.engine.Engine;
import org.scarp.examples.Examples;
import org.scarp.model.Analysis;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;
import org.scarp.model.file.UserFiles;

/**
 * Spreads {@code scarp run} over processes. Each part takes its share of the random samples of every analysis that has
 * them, and in turn the other analyses whole. Merging goes on from there just as a single run would.
 */
final class Parts {
    private static final String FORMAT = "scarp-part/1";
    private static final Pattern SHARE = Pattern.compile("(\\d{1,6})/(\\d{1,6})");
    private static final int MOST_PARTS = 100_000;

    /** The parts in order; none for a single run. */
    private final List<JsonObject> parts;

    private Parts(List<JsonObject> parts) {
        this.parts = parts;
    }

    /** Prints part K of N. A file that cannot be read is left to the merge, which reports it. */
    static void write(String share, List<String> sources, Engine engine, Terminal terminal) {
        Matcher numbers = SHARE.matcher(share.strip());
        int index = numbers.matches() ? Integer.parseInt(numbers.group(1)) - 1 : -1;
        int count = index < 0 ? 0 : Integer.parseInt(numbers.group(2));
        if (index < 0 || index >= count || count > MOST_PARTS) {
            throw Refusal.invalidInput(Messages.BAD_PART, share);
        }
        JsonObject work = new JsonObject();
        int turn = 0;
        for (int f = 0; f < sources.size(); f++) {
            for (ProjectFile file :
                    open(sources.get(f), terminal.locale()).stream().toList()) {
                for (Analysis analysis : file.project().getAnalyses()) {
                    String key = key(f, analysis);
                    long samples = analysis.getSamples();
                    if (samples != 0) {
                        engine.samples(
                                        analysis,
                                        (int) (samples * index / count),
                                        (int) (samples * (index + 1) / count),
                                        Progress.NONE)
                                .ifPresent(answers -> work.addProperty(key, encode(answers)));
                    } else if (turn++ % count == index) {
                        work.add(
                                key,
                                Outcome.of(
                                                sources.get(f),
                                                file,
                                                analysis,
                                                engine.run(analysis, Progress.NONE),
                                                terminal.locale())
                                        .stored());
                    }
                }
            }
        }
        JsonObject part = new JsonObject();
        part.addProperty("format", FORMAT);
        part.addProperty("study", fingerprint(sources, terminal.locale()));
        part.addProperty("part", index + 1);
        part.addProperty("of", count);
        part.add("work", work);
        new Terminal(terminal.out(), terminal.err(), terminal.locale(), true).printJson(() -> part);
    }

    /** @throws Refusal unless the files are all the parts of this very study, each once */
    static Parts read(List<String> names, List<String> sources, Locale locale) {
        String study = names.isEmpty() ? "" : fingerprint(sources, locale);
        Map<Integer, JsonObject> byNumber = new TreeMap<>();
        int count = 0;
        for (String name : names) {
            try (Reader in = Files.newBufferedReader(UserFiles.path(name))) {
                JsonObject part = JsonParser.parseReader(in).getAsJsonObject();
                int number = part.get("part").getAsInt();
                if (!part.get("format").getAsString().equals(FORMAT)
                        || number < 1
                        || number > part.get("of").getAsInt()
                        || part.get("of").getAsInt() > MOST_PARTS) {
                    throw Refusal.invalidInput(Messages.NOT_A_PART, name);
                }
                if (!part.get("study").getAsString().equals(study)
                        || count > 0 && count != part.get("of").getAsInt()) {
                    throw Refusal.invalidInput(Messages.OTHER_STUDY, name);
                }
                count = part.get("of").getAsInt();
                if (byNumber.put(number, part.get("work").getAsJsonObject()) != null) {
                    throw Refusal.invalidInput(Messages.PART_TWICE, number);
                }
            } catch (Refusal e) {
                throw e;
            } catch (IOException e) {
                throw Refusal.invalidInput(Json.located(FileProblem.of(e), name));
            } catch (FileProblem | RuntimeException e) {
                throw Refusal.invalidInput(Messages.NOT_A_PART, name);
            }
        }
        int[] missing = IntStream.rangeClosed(1, count)
                .filter(number -> !byNumber.containsKey(number))
                .toArray();
        if (missing.length > 0) {
            throw Refusal.invalidInput(Messages.PARTS_MISSING, count, Numbers.runs(missing));
        }
        return new Parts(List.copyOf(byNumber.values()));
    }

    /** The outcome of an analysis without samples, if a part has it. */
    Optional<Outcome> outcome(int file, Analysis analysis) {
        return stored(file, analysis)
                .filter(JsonElement::isJsonObject)
                .findFirst()
                .map(found -> Outcome.read(found.getAsJsonObject()));
    }

    /** The answers of all samples of an analysis, if the parts have them. */
    Optional<double[]> samples(int file, Analysis analysis) {
        double[] answers = stored(file, analysis)
                .filter(JsonElement::isJsonPrimitive)
                .flatMapToDouble(found -> decode(found.getAsString()))
                .toArray();
        return Optional.of(answers).filter(all -> all.length > 0 && all.length == analysis.getSamples());
    }

    private Stream<JsonElement> stored(int file, Analysis analysis) {
        return parts.stream().filter(work -> work.has(key(file, analysis))).map(work -> work.get(key(file, analysis)));
    }

    private static String key(int file, Analysis analysis) {
        return file + ":" + analysis.getId();
    }

    /** Of all that a part's content depends on. */
    private static String fingerprint(List<String> sources, Locale locale) {
        Stream<String> files = sources.stream()
                .map(source -> source + " "
                        + open(source, locale)
                                .map(file -> digest(ProjectFile.format(file.project()) + new TreeMap<>(file.lines())))
                                .orElse(""));
        return digest(Stream.concat(
                        Stream.of(FrameworkUtil.getBundle(Parts.class).getVersion() + " "
                                + Translations.isRussian(locale)),
                        files)
                .collect(Collectors.joining("\n")));
    }

    private static String digest(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }

    private static Optional<ProjectFile> open(String source, Locale locale) {
        try {
            return Optional.of(Examples.open(source, locale));
        } catch (FileProblem e) {
            return Optional.empty();
        }
    }

    private static String encode(double[] numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Double.BYTES);
        bytes.asDoubleBuffer().put(numbers);
        return Base64.getEncoder().encodeToString(bytes.array());
    }

    private static DoubleStream decode(String text) {
        DoubleBuffer numbers = ByteBuffer.wrap(Base64.getDecoder().decode(text)).asDoubleBuffer();
        return IntStream.range(0, numbers.remaining()).mapToDouble(numbers::get);
    }
}
