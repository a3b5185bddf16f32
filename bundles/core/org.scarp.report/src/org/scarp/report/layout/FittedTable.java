package org.scarp.report.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scarp.report.document.Block;
import org.scarp.report.document.Cell;
import org.scarp.report.document.RichText;

/**
 * A table, or some of its columns, at the width of the text.
 *
 * @param columns indices into the table's rows
 * @param size of the type
 */
public record FittedTable(List<Integer> columns, List<Double> widths, double size) {
    /** On each side of a cell's text. */
    public static final double PADDING = 3;

    private static final double[] SIZES = {9, 8.5, 8, 7.5, 7};
    /** A longer word is cut, and a sentence is given at least so much. Both are in ems. */
    private static final double LONGEST_WORD = 19;

    private static final double SENTENCE = 9;
    /** Up to this length, longer text asks for a wider column. */
    private static final double PARAGRAPH = 80;

    /** What a column needs, in ems. */
    private record Need(double least, double comfortable, double most) {}

    /** A table too wide for the smallest type comes in several parts, each with its first column. */
    public static List<FittedTable> of(Block.Grid grid) {
        List<Integer> all = IntStream.range(0, grid.columns()).boxed().toList();
        if (all.isEmpty()) {
            return List.of();
        }
        if (grid.number() == 0 && all.size() > 1) {
            double names = Math.min(
                    0.68,
                    Math.max(
                            0.25,
                            total(List.of(0), List.of(need(grid, 0)), SIZES[0], Need::most) / Paper.TEXT_WIDTH + 0.02));
            List<Double> shares = all.size() == 2
                    ? List.of(names, 1 - names)
                    : all.size() == 3 ? List.of(0.56, 0.12, 0.32) : Collections.nCopies(all.size(), 1.0 / all.size());
            return List.of(new FittedTable(
                    all, shares.stream().map(share -> share * Paper.TEXT_WIDTH).toList(), SIZES[0]));
        }
        List<Need> needs = all.stream().map(column -> need(grid, column)).toList();
        for (double size : SIZES) {
            if (total(all, needs, size, size == SIZES[SIZES.length - 1] ? Need::least : Need::comfortable)
                    <= Paper.TEXT_WIDTH) {
                return List.of(fit(all, needs, size));
            }
        }
        return split(needs, SIZES[2]);
    }

    /** The parts are about equally wide. */
    private static List<FittedTable> split(List<Need> needs, double size) {
        double first = total(List.of(0), needs, size, Need::comfortable);
        double rest = total(IntStream.range(1, needs.size()).boxed().toList(), needs, size, Need::comfortable);
        double even = first + rest / Math.ceil(1.1 * rest / (Paper.TEXT_WIDTH - first));
        List<FittedTable> parts = new ArrayList<>();
        List<Integer> part = new ArrayList<>(List.of(0));
        for (int column = 1; column < needs.size(); column++) {
            double used = total(part, needs, size, Need::comfortable);
            if (part.size() > 1
                    && (used >= even
                            || used + total(List.of(column), needs, size, Need::comfortable) > Paper.TEXT_WIDTH)) {
                parts.add(fit(part, needs, size));
                part = new ArrayList<>(List.of(0));
            }
            part.add(column);
        }
        parts.add(fit(part, needs, size));
        return parts;
    }

    /** Room beyond the least goes first to the columns whose text would wrap, and what is left to all. */
    private static FittedTable fit(List<Integer> columns, List<Need> needs, double size) {
        double[] widths = columns.stream()
                .mapToDouble(column -> total(List.of(column), needs, size, Need::least))
                .toArray();
        for (ToDoubleFunction<Need> goal : List.<ToDoubleFunction<Need>>of(Need::comfortable, Need::most)) {
            double[] wants = IntStream.range(0, widths.length)
                    .mapToDouble(i -> Math.min(
                            Paper.TEXT_WIDTH,
                            Math.max(0, total(List.of(columns.get(i)), needs, size, goal) - widths[i])))
                    .toArray();
            double free = Math.max(0, Paper.TEXT_WIDTH - DoubleStream.of(widths).sum());
            double share =
                    Math.min(1, free / Math.max(1e-9, DoubleStream.of(wants).sum()));
            Arrays.setAll(widths, i -> widths[i] + share * wants[i]);
        }
        double stretch = Paper.TEXT_WIDTH / DoubleStream.of(widths).sum();
        return new FittedTable(
                List.copyOf(columns),
                DoubleStream.of(widths).map(width -> width * stretch).boxed().toList(),
                size);
    }

    private static double total(List<Integer> columns, List<Need> needs, double size, ToDoubleFunction<Need> ems) {
        return columns.stream()
                .mapToDouble(column -> ems.applyAsDouble(needs.get(column)) * size + 2 * PADDING + 1)
                .sum();
    }

    private static Need need(Block.Grid grid, int column) {
        Lettering body = new Lettering(Face.REGULAR, 1, Paper.INK);
        Lettering heading = new Lettering(Face.BOLD, 1, Paper.INK);
        RichText title = grid.headings().isEmpty()
                ? RichText.of("")
                : grid.headings().get(column).text();
        double least = Math.max(1, heading.widestWord(title));
        double most = heading.width(title.spans()) / 2;
        for (List<Cell> row : grid.rows()) {
            least = Math.max(least, body.widestWord(row.get(column).text()));
            most = Math.max(most, body.width(row.get(column).text().spans()));
        }
        least = Math.min(least, LONGEST_WORD);
        return new Need(
                least,
                Math.max(least, Math.min(most, Math.max(SENTENCE, 2 * Math.sqrt(Math.min(most, PARAGRAPH))))),
                Math.max(least, most));
    }
}
