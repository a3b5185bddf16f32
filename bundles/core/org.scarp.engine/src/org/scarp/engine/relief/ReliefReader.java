package org.scarp.engine.relief;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.geometry.Relief;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Translations;
import org.scarp.model.file.AttributeValues;

/** Reads the text of a surface: a Surfer 6 text grid, or a point {@code x y level} to a line. */
public final class ReliefReader {
    static final int MOST_NODES = 1_000_000;
    static final int MOST_SCATTERED = 100_000;
    /** Surfer's mark of a node without data is 1.70141e38. */
    static final double BLANK = 1.7e38;

    private static final int HEADER = 8;
    private static final int KEPT = 6;
    private static final double FARTHEST = 1e8;
    private static final Pattern TWO_NUMBERS = Pattern.compile("(^|[\\t;])[-+−]?\\d[\\d.,]*[\\s;,]+[-+−]?\\d");
    private static final Pattern SPACES = Pattern.compile("[\\s\\u00a0]+");
    private static final List<Pattern> DIVIDERS = Stream.of("[\t;]", ",\\s+", "[\\s\\u00a0]+", ",")
            .map(Pattern::compile)
            .toList();
    /** The same text is read for the input check and for the run, after every edit of a project. */
    private static final Map<String, Relief> RECENT = new LinkedHashMap<>();

    private ReliefReader() {}

    /** @throws Refusal that names the line at fault */
    public static Relief read(String text) {
        synchronized (RECENT) {
            Relief relief = Optional.ofNullable(RECENT.remove(text))
                    .orElseGet(
                            () -> text.stripLeading().regionMatches(true, 0, "DSAA", 0, 4) ? grid(text) : points(text));
            RECENT.put(text, relief);
            RECENT.keySet().stream()
                    .findFirst()
                    .filter(oldest -> RECENT.size() > KEPT)
                    .ifPresent(RECENT::remove);
            return relief;
        }
    }

    private static Relief grid(String text) {
        DoubleStream.Builder read = DoubleStream.builder();
        int line = 0;
        for (String content : text.replaceFirst("(?i)DSAA", "").lines().toList()) {
            line++;
            for (String word : SPACES.split(content)) {
                if (!word.isEmpty()) {
                    int at = line;
                    read.add(number(word)
                            .orElseThrow(() ->
                                    Refusal.invalidInput(Messages.BAD_NUMBER, at, AttributeValues.excerpt(word))));
                }
            }
        }
        double[] numbers = read.build().toArray();
        if (numbers.length < HEADER
                || numbers[0] < 2
                || numbers[1] < 2
                || numbers[0] % 1 != 0
                || numbers[1] % 1 != 0
                || numbers[3] <= numbers[2]
                || numbers[5] <= numbers[4]
                || Arrays.stream(numbers, 2, 6).anyMatch(limit -> Math.abs(limit) > FARTHEST)) {
            throw Refusal.invalidInput(Messages.BAD_HEADER);
        }
        requireSize(numbers[0] * numbers[1], MOST_NODES);
        if (numbers[0] * numbers[1] != numbers.length - HEADER) {
            throw Refusal.invalidInput(Messages.WRONG_COUNT, (int) (numbers[0] * numbers[1]), numbers.length - HEADER);
        }
        return new GridRelief(
                lines((int) numbers[0], numbers[2], numbers[3]),
                lines((int) numbers[1], numbers[4], numbers[5]),
                Arrays.stream(numbers, HEADER, numbers.length)
                        .map(level -> level >= BLANK ? Double.NaN : level)
                        .toArray());
    }

    /** Lines of words before the first point are titles. A full lattice is taken as a grid. */
    private static Relief points(String text) {
        Map<Point, Double> levels = new LinkedHashMap<>();
        List<String> lines =
                text.replace('|', '\n').lines().limit(2L * MOST_NODES + 1).toList();
        requireSize(lines.size() / 2.0, MOST_NODES);
        List<Integer> order = List.of();
        for (int line = 1; line <= lines.size(); line++) {
            String content = lines.get(line - 1).replace("\"", "").strip();
            Optional<double[]> numbers = triple(content, order);
            if (numbers.isPresent()) {
                Point point = new Point(numbers.get()[0], numbers.get()[1]);
                double level = numbers.get()[2] >= BLANK ? Double.NaN : numbers.get()[2];
                if (!levels.computeIfAbsent(point, fresh -> level).equals(level)) {
                    throw Refusal.invalidInput(Messages.TWO_LEVELS, line, point);
                }
            } else if (levels.isEmpty() && !TWO_NUMBERS.matcher(content).find()) {
                order = heading(content).orElse(order);
            } else if (!content.matches("[\\s;,]*")) {
                throw Refusal.invalidInput(Messages.BAD_LINE, line, AttributeValues.excerpt(content));
            }
        }
        double[] xs = levels.keySet().stream()
                .mapToDouble(Point::x)
                .sorted()
                .distinct()
                .toArray();
        double[] ys = levels.keySet().stream()
                .mapToDouble(Point::y)
                .sorted()
                .distinct()
                .toArray();
        if (xs.length < 2 || ys.length < 2) {
            throw Refusal.invalidInput(Messages.NO_AREA);
        }
        if ((long) xs.length * ys.length == levels.size()) {
            requireSize(levels.size(), MOST_NODES);
            return new GridRelief(
                    xs,
                    ys,
                    IntStream.range(0, levels.size())
                            .mapToDouble(at ->
                                    levels.getOrDefault(new Point(xs[at % xs.length], ys[at / xs.length]), Double.NaN))
                            .toArray());
        }
        levels.values().removeIf(level -> level.isNaN());
        requireSize(levels.size(), MOST_SCATTERED);
        return new TriangleRelief(levels);
    }

    /** The columns of x, y and z, if a line names them. */
    private static Optional<List<Integer>> heading(String line) {
        return DIVIDERS.stream()
                .map(divider -> Stream.of(divider.split(
                                line.toLowerCase(Locale.ROOT).replace('х', 'x').replace('у', 'y')))
                        .map(cell -> cell.strip().replaceFirst("[\\s,(\\[].*", ""))
                        .filter(name -> !name.matches("[mм]?"))
                        .toList())
                .map(names -> Stream.of("x", "y", "z").map(names::indexOf).toList())
                .filter(order -> !order.contains(-1))
                .findFirst();
    }

    /**
     * The first divider that gives three numbers counts, so a comma is a decimal mark where something else divides.
     * Other columns are allowed under a heading only.
     */
    private static Optional<double[]> triple(String line, List<Integer> order) {
        for (Pattern divider : DIVIDERS) {
            List<String> cells =
                    Stream.of(divider.split(line)).dropWhile(String::isBlank).toList();
            double[] numbers = (order.isEmpty()
                            ? IntStream.range(0, cells.size()).boxed()
                            : order.stream())
                    .mapToDouble(i -> i < cells.size() ? number(cells.get(i)).orElse(Double.NaN) : Double.NaN)
                    .toArray();
            // Decimal commas between commas give more cells than the heading has.
            boolean ambiguous = divider == DIVIDERS.get(DIVIDERS.size() - 1)
                    && !order.isEmpty()
                    && cells.size() > Collections.max(order) + 1
                    && cells.stream().allMatch(cell -> cell.matches("-?\\d+"));
            if (numbers.length == 3
                    && !ambiguous
                    && Math.abs(numbers[0]) <= FARTHEST
                    && Math.abs(numbers[1]) <= FARTHEST
                    && (Math.abs(numbers[2]) <= FARTHEST || numbers[2] >= BLANK)) {
                return Optional.of(numbers);
            }
        }
        return Optional.empty();
    }

    /** Coordinates are written to three decimals more often than with thousands marked, so 1,250 is 1.25. */
    private static OptionalDouble number(String word) {
        return Numbers.parse(word, Translations.RUSSIAN);
    }

    private static double[] lines(int count, double from, double to) {
        return IntStream.range(0, count)
                .mapToDouble(i -> from + (to - from) * i / (count - 1))
                .toArray();
    }

    static void requireSize(double points, int most) {
        if (points > most) {
            throw Refusal.invalidInput(Messages.TOO_MANY, MOST_NODES, MOST_SCATTERED);
        }
    }
}
