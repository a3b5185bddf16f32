package org.scarp.drawing;

import java.util.List;
import org.scarp.model.Hatch;

/** Swatches with names, in as many rows as the width needs. */
record Legend(List<Entry> entries, double left, double right) {
    private static final double ROW = 18;
    private static final double SWATCH = 18;
    private static final int LONGEST_NAME = 48;

    /** A line drawn with some pens in turn, or without any a patch. */
    record Entry(String name, int colour, Hatch hatch, List<Picture.Pen> pens) {
        Entry {
            name = name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "…" : name;
        }

        Entry(String name, int colour, boolean line) {
            this(name, colour, Hatch.NONE, line ? List.of(Picture.Pen.solid(colour, 2)) : List.of());
        }

        Entry(String name, List<Picture.Pen> pens) {
            this(name, Colours.PAPER, Hatch.NONE, pens);
        }
    }

    double height() {
        return draw(new Sheet(), 0);
    }

    /** Returns the height that it took. */
    double draw(Sheet sheet, double top) {
        double x = left;
        double y = top + ROW / 2;
        for (Entry entry : entries) {
            double width = SWATCH + 5 + Sheet.textWidth(entry.name());
            if (x > left && x + width > right) {
                x = left;
                y += ROW;
            }
            for (Picture.Pen pen : entry.pens()) {
                sheet.line(pen, x, y, x + SWATCH, y);
            }
            if (entry.pens().isEmpty()) {
                sheet.hatched(entry.colour(), entry.hatch(), Sheet.corners(x, y - 6, x + SWATCH, y + 6));
            }
            sheet.text(x + SWATCH + 5, y, entry.name(), 0, Colours.INK);
            x += width + 16;
        }
        return entries.isEmpty() ? 0 : y + ROW / 2 - top;
    }
}
