package org.scarp.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Step;
import org.scarp.api.result.Table;
import org.scarp.api.text.Text;
import org.scarp.api.value.UnitSystem;
import org.scarp.drawing.Picture;
import org.scarp.report.document.Block;
import org.scarp.report.document.Block.Tone;
import org.scarp.report.document.RichText;
import org.scarp.report.formula.Formula;

/** Collects the blocks of a report, and numbers its chapters, figures and tables. */
final class Composer {
    private static final int LONG_TITLE = 50;

    final Locale locale;

    private final Set<Topic> topics;
    private final Cells cells;
    private final List<Block> blocks = new ArrayList<>();
    private int figures;
    private int tables;
    private int headings;

    Composer(ReportSettings settings) {
        locale = settings.locale();
        topics = settings.topics();
        cells = new Cells(locale);
    }

    boolean shows(Topic topic) {
        return topics.contains(topic);
    }

    /** The list itself. */
    List<Block> blocks() {
        return blocks;
    }

    /** Level 1 is a chapter, and levels 1 and 2 are in the contents. */
    void heading(int level, Text text) {
        blocks.add(new Block.Heading(level, text.in(locale), "part" + ++headings));
    }

    void paragraph(Text text) {
        paragraph(Tone.PLAIN, text);
    }

    /** Nothing, if the text is empty. */
    void paragraph(Tone tone, Text text) {
        String words = text.in(locale);
        if (!words.isBlank()) {
            blocks.add(new Block.Paragraph(tone, RichText.of(words)));
        }
    }

    /** Returns the figure's number. */
    int figure(Text title, Figures.Sized figure) {
        Text caption = Messages.FIGURE.with(++figures, title);
        if (figure.scale().isPresent()) {
            caption = Messages.TO_SCALE.with(caption, figure.scale().getAsDouble());
        }
        blocks.add(new Block.Figure(
                figures,
                title.in(locale),
                caption.in(locale),
                untitled(figure.picture(), title.in(locale)),
                figure.width(),
                figure.cad()));
        return figures;
    }

    /** A numbered table; returns its number. */
    int table(Text title, List<? extends Text> headings, List<? extends List<? extends Text>> rows) {
        return add(new Block.Grid(0, title.in(locale), "", cells.row(headings), cells.rows(rows), RichText.of("")));
    }

    int table(Table table) {
        return add(cells.grid(table));
    }

    /** Names and values, without number or headings. */
    void sheet(List<? extends List<? extends Text>> rows) {
        if (!rows.isEmpty()) {
            blocks.add(Block.Grid.plain(List.of(), cells.rows(rows)));
        }
    }

    /** The numbers in a formula are in its own units, so its result is too, and is then converted. */
    void steps(List<Step> steps) {
        Locale own = UnitSystem.SI.in(locale);
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            List<String> sides = Stream.of(step.formula(), step.substitution().in(own))
                    .filter(side -> !side.isBlank())
                    .toList();
            List<String> results = Stream.of(
                            step.result().in(own), step.result().in(locale))
                    .distinct()
                    .toList();
            blocks.add(new Block.Equation(
                    Text.format("{0}. {1}", i + 1, step.title()).in(own),
                    source(steps, i).in(locale),
                    Stream.concat(sides.stream(), results.stream()).collect(Collectors.joining(" = ")),
                    typeset(sides, results)));
        }
    }

    /** A long title is not repeated from the step before. */
    private Text source(List<Step> steps, int index) {
        Reference source = steps.get(index).source();
        String document = source.document().in(locale);
        return index > 0
                        && document.length() > LONG_TITLE
                        && !source.clause().in(locale).isEmpty()
                        && document.equals(
                                steps.get(index - 1).source().document().in(locale))
                ? new Reference(Messages.SAME_SOURCE, source.clause())
                : source;
    }

    /** The caption says it. */
    private static Picture untitled(Picture picture, String title) {
        return new Picture(
                picture.width(),
                picture.height(),
                picture.marks().stream()
                        .filter(mark -> !(mark instanceof Picture.Caption words
                                && words.bold()
                                && words.text().equals(title)))
                        .toList(),
                picture.view());
    }

    private static Optional<Formula> typeset(List<String> sides, List<String> results) {
        List<Formula> read =
                sides.stream().flatMap(side -> Formula.read(side).stream()).toList();
        if (read.size() < sides.size()) {
            return Optional.empty();
        }
        List<Formula> parts = new ArrayList<>();
        Stream.concat(
                        read.stream(),
                        results.stream().map(result -> new Formula.Token(Formula.Kind.WORD, minus(result))))
                .forEach(side -> {
                    parts.add(new Formula.Token(Formula.Kind.RELATION, "="));
                    parts.addAll(side.parts());
                });
        return Optional.of(Formula.row(parts.subList(1, parts.size())));
    }

    private static String minus(String result) {
        return result.replaceFirst("^-(?=\\d)", "−");
    }

    private int add(Block.Grid grid) {
        String caption = Messages.TABLE.with(++tables, grid.title()).in(locale);
        blocks.add(new Block.Grid(tables, grid.title(), caption, grid.headings(), grid.rows(), grid.key()));
        return tables;
    }
}
