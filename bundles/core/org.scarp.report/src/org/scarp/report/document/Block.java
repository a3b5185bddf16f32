package org.scarp.report.document;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.drawing.CadDrawing;
import org.scarp.drawing.Colours;
import org.scarp.drawing.Picture;
import org.scarp.report.formula.Formula;

/** A part of a report. Its strings are plain text, which each writer escapes. */
public sealed interface Block {
    /** The width of the text on A4, in millimetres. */
    double TEXT_WIDTH = 170;

    /** What a paragraph says, which decides how it is set. */
    enum Tone {
        PLAIN,
        /** A remark, or the key to a table. */
        QUIET,
        VERDICT,
        MET,
        UNMET,
        NOTE,
        WARNING,
        ERROR;

        /** Whether it stands in a tinted box. */
        public boolean isBoxed() {
            return this != PLAIN && this != QUIET;
        }

        public boolean isBold() {
            return this == VERDICT || this == MET || this == UNMET;
        }

        /** The colour of the box's edge. */
        public int edge() {
            return switch (this) {
                case MET -> Colours.MET;
                case UNMET, ERROR -> Colours.SLIP;
                case WARNING -> Colours.SELECTION;
                default -> Colours.HELPER;
            };
        }

        public int tint() {
            return Colours.mix(edge(), Colours.PAPER, 0.92);
        }
    }

    /**
     * The first page of a project.
     *
     * @param kind what sort of document this is
     * @param signatures who signs, with room to do so
     */
    record TitlePage(
            String firm, Optional<Logo> logo, String kind, String title, String code, Grid signatures, String imprint)
            implements Block {}

    /** The table of contents of a project. */
    record Contents(String title, List<Heading> entries) implements Block {}

    /**
     * A heading.
     *
     * @param level 0 for a project without a title page, 1 for a chapter, and so on to 3
     * @param anchor its name in links, unique in the report
     */
    record Heading(int level, String text, String anchor) implements Block {}

    /** Text, in which a line feed starts a new line. */
    record Paragraph(Tone tone, RichText text) implements Block {}

    /**
     * A drawing or a plot.
     *
     * @param width on paper, in millimetres; its caption's scale holds at this width
     */
    record Figure(int number, String title, String caption, Picture picture, double width, Supplier<CadDrawing> cad)
            implements Block {
        public double height() {
            return width * picture.height() / picture.width();
        }
    }

    /**
     * A table.
     *
     * @param number 0 for one with neither number nor caption
     * @param headings repeated on each page; none for a list of names and values
     * @param key what the symbols in the headings mean; may be empty
     */
    record Grid(int number, String title, String caption, List<Cell> headings, List<List<Cell>> rows, RichText key)
            implements Block {
        private static final int SHORT = 8;

        /** A table without number, caption or key. */
        public static Grid plain(List<Cell> headings, List<List<Cell>> rows) {
            return new Grid(0, "", "", headings, rows, RichText.of(""));
        }

        public int columns() {
            return rows.isEmpty() ? headings.size() : rows.get(0).size();
        }

        /** Whether each column is set to the right. None is, if some column mixes numbers and words. */
        public List<Boolean> numeric() {
            List<Boolean> pure = IntStream.range(0, columns())
                    .mapToObj(column ->
                            rows.stream().allMatch(row -> row.get(column).suitsNumbers()))
                    .toList();
            boolean mixed = IntStream.range(0, columns())
                    .anyMatch(column -> !pure.get(column)
                            && rows.stream()
                                    .anyMatch(row -> row.get(column).number().isPresent()));
            return mixed || headings.isEmpty() ? Collections.nCopies(columns(), false) : pure;
        }

        /** Whether a row stays on the page of what follows it. A short table is not broken at all. */
        public boolean keepsRow(int row) {
            return row + 1 == rows.size()
                    ? !key.plain().isEmpty()
                    : row == 0 || row + 2 == rows.size() || number > 0 && rows.size() <= SHORT;
        }

        /** The headings, if there are any, and the rows. */
        public List<List<Cell>> lines() {
            return headings.isEmpty()
                    ? rows
                    : Stream.concat(Stream.of(headings), rows.stream()).toList();
        }
    }

    /**
     * A step of a calculation.
     *
     * @param plain formula, numbers and result as text
     * @param formula the same typeset; empty if it could not be read
     */
    record Equation(String title, String source, String plain, Optional<Formula> formula) implements Block {}
}
