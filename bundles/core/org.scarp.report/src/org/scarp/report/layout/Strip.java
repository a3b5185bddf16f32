package org.scarp.report.layout;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A band across the page that is not broken.
 *
 * @param before the space above it, except at the top of a page
 * @param keep whether it stays on the page of the next one
 * @param repeat what is put above it at the top of a page, such as a table's headings
 */
record Strip(Box box, double before, boolean keep, Box repeat) {
    Strip(Box box, double before, boolean keep) {
        this(box, before, keep, Box.EMPTY);
    }

    /** The lines of a paragraph. Its first and last lines are not left alone. */
    static List<Strip> of(List<Box> lines, double before, boolean keep) {
        return IntStream.range(0, lines.size())
                .mapToObj(i -> new Strip(
                        lines.get(i),
                        i == 0 ? before : 0,
                        i + 1 == lines.size() ? keep : keep || i == 0 || i + 2 == lines.size()))
                .toList();
    }
}
