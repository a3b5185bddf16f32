package org.scarp.report.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.drawing.Picture;
import org.scarp.report.document.Block;
import org.scarp.report.document.Cell;

/** Sets a table row by row. */
record TableStrips(Block.Grid grid, FittedTable fit, List<Boolean> numeric, Locale locale) {
    /** A row with more lines may be broken between pages. */
    private static final int LINES_TOGETHER = 16;

    /** @param first whether these are the table's first columns, which stand under its caption */
    List<Strip> strips(boolean first) {
        Lettering captions = new Lettering(Face.BOLD, 9, Paper.INK);
        List<Box> head = grid.headings().isEmpty() ? List.of(Box.EMPTY) : row(grid.headings(), true);
        // Of headings that are a long text, only the start is repeated.
        Box headings = head.get(0);
        String continued = Captions.continued(grid, locale);
        List<Strip> strips = new ArrayList<>();
        if (grid.number() > 0) {
            strips.addAll(Strip.of(captions.lines(first ? grid.caption() : continued, Paper.TEXT_WIDTH), 11, true));
        }
        strips.add(new Strip(headings, 3, head.size() == 1));
        head.stream().skip(1).forEach(band -> strips.add(new Strip(band, 0, false)));
        Box repeat = grid.number() == 0
                ? headings
                : Box.column(List.of(
                        captions.shortened(continued, Paper.TEXT_WIDTH), headings.sized(0, 3, headings.descent())));
        for (int i = 0; i < grid.rows().size(); i++) {
            List<Box> bands = row(grid.rows().get(i), false);
            for (Box band : bands) {
                strips.add(new Strip(band, 0, bands.size() == 1 && grid.keepsRow(i), repeat));
            }
        }
        return strips;
    }

    private List<Box> row(List<Cell> cells, boolean heading) {
        boolean sheet = grid.headings().isEmpty();
        List<List<Box>> columns = new ArrayList<>();
        for (int i = 0; i < fit.columns().size(); i++) {
            Cell cell = cells.get(fit.columns().get(i));
            double width = fit.widths().get(i) - 2 * FittedTable.PADDING;
            double share = heading ? 0.5 : numeric.get(fit.columns().get(i)) ? 1 : 0;
            columns.add(new Lettering(
                            heading ? Face.BOLD : Face.REGULAR, fit.size(), sheet && i == 0 ? Paper.QUIET : Paper.INK)
                    .lines(cell.text(), width).stream()
                            .map(line -> line.aligned(width, share))
                            .toList());
        }
        int lines = columns.stream().mapToInt(List::size).max().orElse(1);
        return IntStream.iterate(0, from -> from < lines, from -> from + LINES_TOGETHER)
                .mapToObj(from -> band(
                        columns.stream()
                                .map(column -> Box.column(column.stream()
                                        .skip(from)
                                        .limit(LINES_TOGETHER)
                                        .toList()))
                                .toList(),
                        heading,
                        from == 0,
                        from + LINES_TOGETHER >= lines))
                .toList();
    }

    /** The signatures on the title page have taller rows, to be written in. */
    private Box band(List<Box> cells, boolean heading, boolean first, boolean last) {
        boolean ruled = !grid.headings().isEmpty();
        double padding = ruled && grid.number() == 0 && !heading ? 7 : 1.6;
        double top = first ? padding : 0;
        double inner = cells.stream().mapToDouble(Box::height).max().orElse(0);
        double height = top + inner + (last ? padding : 0);
        Picture.Pen pen = Picture.Pen.solid(ruled ? Paper.RULE : Paper.FAINT_RULE, 0.5);
        return new Box(Paper.TEXT_WIDTH, 0, height, (surface, x, y) -> {
            if (heading) {
                surface.box(x, y, Paper.TEXT_WIDTH, height, Paper.SHADE);
            }
            List<List<Point>> rules = new ArrayList<>();
            double left = x;
            for (int i = 0; i <= cells.size(); i++) {
                if (ruled) {
                    rules.add(List.of(new Point(left, y), new Point(left, y + height)));
                }
                if (i < cells.size()) {
                    Box cell = cells.get(i);
                    cell.paint(
                            surface, left + FittedTable.PADDING, y + top + (heading ? (inner - cell.height()) / 2 : 0));
                    left += fit.widths().get(i);
                }
            }
            if (heading && first) {
                rules.add(List.of(new Point(x, y), new Point(left, y)));
            }
            if (last) {
                rules.add(List.of(new Point(x, y + height), new Point(left, y + height)));
            }
            surface.stroke(rules, false, pen);
        });
    }
}
