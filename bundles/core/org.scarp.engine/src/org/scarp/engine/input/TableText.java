package org.scarp.engine.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Translations;
import org.scarp.model.file.AttributeValues;

/**
 * Splits the text of a table. Rows end with a line break or "|". Cells end with a tab or ";", under a heading with
 * commas with a comma, and else with a space. Rows before the first with a number are titles, and one of them may name
 * the columns in any order: by key, symbol or label, with or without a unit after a comma or in brackets.
 */
public final class TableText {
    private static final int MOST_ROWS = 100_000;
    private static final Pattern NUMERIC = Pattern.compile("[+−-]?[.,]?\\d.*");
    private static final Map<String, String> SYMBOLS = Map.of("φ", "phi", "γ", "gamma", "с", "c", "х", "x", "у", "y");

    private TableText() {}

    /**
     * The cells, in the order of the columns.
     *
     * @throws Refusal if there are too many rows, too many cells in one, or a heading that names an unknown column
     */
    public static List<List<String>> grid(List<Parameter<?>> columns, String text) {
        List<String> given = Pattern.compile("[\\r\\n|]")
                .splitAsStream(text)
                .filter(line -> !line.matches("[\\s;,]*"))
                .limit(MOST_ROWS + 1L)
                .toList();
        if (given.size() > MOST_ROWS) {
            throw Refusal.invalidInput(Messages.TOO_MANY_ROWS, MOST_ROWS);
        }
        boolean commas = given.stream()
                .limit(1)
                .map(line -> List.of(line.replace("\"", "").split(",")))
                .anyMatch(names -> names.size() > 1
                        && names.stream()
                                .allMatch(name ->
                                        ArgumentReader.match(columns, name).isPresent()));
        List<List<String>> lines = given.stream()
                .map(line -> cells(commas ? withTabs(line) : line))
                .toList();
        int first = (int) IntStream.range(0, lines.size())
                .takeWhile(i -> isTitle(columns, given.get(i), lines.get(i), i == 0))
                .count();
        // With nothing but titles, the first is a row, whose fault is then told.
        int start = first == lines.size()
                        && heading(columns, lines.stream().findFirst().orElse(List.of()))
                                .isEmpty()
                ? 0
                : first;
        List<Optional<Parameter<?>>> order = IntStream.range(0, start)
                .mapToObj(i -> heading(columns, lines.get(i)))
                .flatMap(Optional::stream)
                .reduce((upper, lower) -> lower)
                .orElseGet(
                        () -> columns.stream().map(Optional::<Parameter<?>>of).toList());
        List<List<String>> rows = new ArrayList<>();
        for (List<String> cells : lines.subList(start, lines.size())) {
            if (IntStream.range(0, cells.size())
                    .anyMatch(i -> !cells.get(i).isEmpty()
                            && (i >= order.size() || order.get(i).isEmpty()))) {
                throw Refusal.invalidInput(
                        Messages.IN_ROW,
                        rows.size() + 1,
                        Messages.TOO_MANY_CELLS.with(String.join(
                                ", ",
                                order.stream()
                                        .flatMap(Optional::stream)
                                        .map(Parameter::key)
                                        .toList())));
            }
            rows.add(columns.stream()
                    .map(column -> order.indexOf(Optional.of(column)))
                    .map(i -> i >= 0 && i < cells.size() ? cells.get(i) : "")
                    .toList());
        }
        return rows;
    }

    /** A row without numbers; or where rows start with one, a row that starts with a word, as in "Borehole 12". */
    private static boolean isTitle(List<Parameter<?>> columns, String line, List<String> cells, boolean first) {
        if (columns.stream().noneMatch(column -> column.domain() instanceof Domain.Real)) {
            return first
                    && cells.stream()
                            .allMatch(
                                    cell -> ArgumentReader.match(columns, cell).isPresent());
        }
        return cells.stream().noneMatch(cell -> NUMERIC.matcher(cell).matches())
                || columns.get(0).domain() instanceof Domain.Real && line.matches("\\s*\\p{L}{3}[^\\t;]*[\\s;]*");
    }

    /** The column of each cell, if the row names at least half of them. A blank cell has none. */
    private static Optional<List<Optional<Parameter<?>>>> heading(List<Parameter<?>> columns, List<String> cells) {
        List<Optional<Parameter<?>>> order =
                cells.stream().map(cell -> column(columns, cell)).toList();
        long named = order.stream().filter(Optional::isPresent).count();
        if (named == 0
                || 2 * named < cells.stream().filter(cell -> !cell.isEmpty()).count()
                || columns.size() == 1 && cells.size() > 1) {
            return Optional.empty();
        }
        for (int i = 0; i < cells.size(); i++) {
            if (!cells.get(i).isEmpty() && (order.get(i).isEmpty() || order.indexOf(order.get(i)) < i)) {
                throw Refusal.invalidInput(
                        Messages.UNKNOWN_COLUMN,
                        AttributeValues.excerpt(cells.get(i)),
                        String.join(", ", columns.stream().map(Parameter::key).toList()));
            }
            requireOwnUnit(order.get(i), cells.get(i));
        }
        return Optional.of(order);
    }

    /** A heading in other units would make every number under it wrong. */
    private static void requireOwnUnit(Optional<Parameter<?>> column, String cell) {
        String written = cell.replaceFirst("^[^,(\\[]*", "").replaceAll("^[,(\\[\\s]+|[)\\]\\s]+$", "");
        if (column.isPresent()
                && column.get().domain() instanceof Domain.Real real
                && real.unit()
                        .alternative(written)
                        .filter(unit -> unit.convert(1, real.unit()) != 1)
                        .isPresent()) {
            throw Refusal.invalidInput(Messages.OTHER_UNIT, AttributeValues.excerpt(cell), real.unit());
        }
    }

    private static Optional<Parameter<?>> column(List<Parameter<?>> columns, String cell) {
        String name = cell.replaceFirst("[,(\\[].*", "").strip();
        String last = name.replaceFirst(".*\\s", "");
        return ArgumentReader.match(columns, SYMBOLS.getOrDefault(last.toLowerCase(Locale.ROOT), last))
                .or(() -> columns.stream()
                        .filter(column -> Stream.of(Locale.ENGLISH, Translations.RUSSIAN)
                                .anyMatch(
                                        language -> column.label().in(language).equalsIgnoreCase(name)))
                        .findFirst());
    }

    private static List<String> cells(String line) {
        return Stream.of(
                        line.contains("\t")
                                ? line.split("\t")
                                : line.contains(";")
                                        ? line.split(";")
                                        : line.strip().split("\\s+"))
                .map(cell -> cell.strip().replaceAll("^\"(.*)\"$", "$1"))
                .toList();
    }

    /** Commas outside quotes become tabs. */
    private static String withTabs(String line) {
        String[] pieces = line.split("\"", -1);
        return IntStream.range(0, pieces.length)
                .mapToObj(i -> i % 2 == 0 ? pieces[i].replace(',', '\t') : pieces[i])
                .collect(Collectors.joining("", "", "\t"));
    }
}
