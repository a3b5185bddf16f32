package org.scarp.report.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.report.document.Block;
import org.scarp.report.document.Logo;
import org.scarp.report.document.RichText;
import org.scarp.report.formula.Formula;

/**
 * Sets the blocks of a report.
 *
 * @param pages the page of each heading, which is known only when the strips are painted
 */
record BlockStrips(Locale locale, Map<String, Integer> pages) {
    private static final double FORMULA_SIZE = 10.5;
    private static final double PAGE_NUMBER_WIDTH = 28;
    private static final double[] BEFORE_HEADING = {0, 20, 16, 10};
    private static final Lettering TEXT = new Lettering(Face.REGULAR, Paper.TEXT_SIZE, Paper.INK);
    private static final Lettering SMALL = new Lettering(Face.REGULAR, Paper.SMALL_SIZE, Paper.QUIET);

    List<Strip> of(Block block) {
        if (block instanceof Block.TitlePage title) {
            return title(title);
        }
        if (block instanceof Block.Contents contents) {
            List<Strip> strips = new ArrayList<>(heading(1, contents.title()));
            contents.entries().forEach(entry -> strips.addAll(entry(entry)));
            return strips;
        }
        if (block instanceof Block.Heading heading) {
            return heading(heading.level(), heading.text());
        }
        if (block instanceof Block.Paragraph paragraph) {
            return paragraph(paragraph.tone(), paragraph.text());
        }
        if (block instanceof Block.Figure figure) {
            return figure(figure);
        }
        return block instanceof Block.Grid grid ? table(grid) : equation((Block.Equation) block);
    }

    private List<Strip> title(Block.TitlePage title) {
        List<Strip> strips = new ArrayList<>();
        double logoHeight = title.logo().map(Logo::height).orElse(0.0) * Paper.MILLIMETRE;
        double logoWidth = title.logo().map(Logo::width).orElse(0.0) * Paper.MILLIMETRE;
        Box logo = new Box(
                logoWidth,
                0,
                logoHeight,
                (surface, x, y) -> title.logo().ifPresent(image -> surface.image(image, x, y, logoWidth, logoHeight)));
        strips.add(new Strip(logo.aligned(Paper.TEXT_WIDTH, 0.5), 0, false));
        strips.addAll(centred(new Lettering(Face.BOLD, 13, Paper.INK), title.firm(), 10));
        strips.addAll(centred(
                new Lettering(Face.REGULAR, 14, Paper.INK), title.kind().toUpperCase(locale), 200 - logoHeight));
        strips.addAll(centred(new Lettering(Face.BOLD, 19, Paper.INK), title.title(), 12));
        strips.addAll(centred(new Lettering(Face.REGULAR, 12, Paper.INK), title.code(), 12));
        List<Strip> foot = new ArrayList<>(table(title.signatures()));
        foot.addAll(centred(SMALL, title.imprint(), 50));
        double used = Stream.concat(strips.stream(), foot.stream())
                .mapToDouble(strip -> strip.before() + strip.box().height())
                .sum();
        strips.add(new Strip(Box.EMPTY, Math.max(10, Paper.HEIGHT - 2 * Paper.MARGIN - used - 1), false));
        strips.addAll(foot);
        return strips;
    }

    private static List<Strip> centred(Lettering lettering, String text, double before) {
        return Strip.of(
                lettering.lines(text, Paper.TEXT_WIDTH).stream()
                        .map(line -> line.aligned(Paper.TEXT_WIDTH, 0.5))
                        .toList(),
                before,
                false);
    }

    private List<Strip> entry(Block.Heading entry) {
        Lettering lettering = new Lettering(entry.level() == 1 ? Face.BOLD : Face.REGULAR, Paper.TEXT_SIZE, Paper.INK);
        double indent = (entry.level() - 1) * Paper.INDENT;
        List<Box> lines = new ArrayList<>(lettering.lines(entry.text(), Paper.TEXT_WIDTH - indent - PAGE_NUMBER_WIDTH));
        lines.replaceAll(line -> line.moved(indent, 0));
        Box last = lines.remove(lines.size() - 1);
        lines.add(last.under(new Box(Paper.TEXT_WIDTH, 0, 0, (surface, x, y) -> {
            Box page = lettering.shortened(String.valueOf(pages.get(entry.anchor())), Paper.TEXT_WIDTH);
            double dot = TEXT.width(RichText.of(". ").spans());
            int dots = (int) Math.max(0, (Paper.TEXT_WIDTH - PAGE_NUMBER_WIDTH + 8 - last.width()) / dot);
            surface.text(
                    x + Paper.TEXT_WIDTH - PAGE_NUMBER_WIDTH + 12 - dots * dot,
                    y,
                    new TextRun(". ".repeat(dots), Face.REGULAR, Paper.TEXT_SIZE, Paper.RULE));
            page.aligned(Paper.TEXT_WIDTH, 1).paint(surface, x, y);
            surface.link(entry.anchor(), x, y - last.ascent(), Paper.TEXT_WIDTH, last.height());
        })));
        return Strip.of(lines, entry.level() == 1 ? 6 : 2, false);
    }

    private static List<Strip> heading(int level, String text) {
        return Strip.of(
                new Lettering(Face.BOLD, Paper.HEADING_SIZES.get(level), Paper.INK).lines(text, Paper.TEXT_WIDTH),
                BEFORE_HEADING[level],
                true);
    }

    private static List<Strip> paragraph(Block.Tone tone, RichText text) {
        if (!tone.isBoxed()) {
            return Strip.of((tone == Block.Tone.QUIET ? SMALL : TEXT).lines(text, Paper.TEXT_WIDTH), 5, false);
        }
        List<Box> lines = new Lettering(tone.isBold() ? Face.BOLD : Face.REGULAR, 9, Paper.INK)
                .lines(text, Paper.TEXT_WIDTH - Paper.INDENT);
        return Strip.of(
                IntStream.range(0, lines.size())
                        .mapToObj(i -> {
                            Box line = lines.get(i);
                            double ascent = line.ascent() + (i == 0 ? 3 : 0);
                            double descent = line.descent() + (i + 1 == lines.size() ? 3 : 0);
                            // A little more than the line, so that no seam shows between two lines.
                            double height = ascent + descent + 0.4;
                            return new Box(Paper.TEXT_WIDTH, ascent, descent, (surface, x, y) -> {
                                        surface.box(x, y - ascent, Paper.TEXT_WIDTH, height, tone.tint());
                                        surface.box(x, y - ascent, 3, height, tone.edge());
                                    })
                                    .under(line.moved(9, 0));
                        })
                        .toList(),
                5,
                false);
    }

    private static List<Strip> figure(Block.Figure figure) {
        double scale = figure.width() * Paper.MILLIMETRE / figure.picture().width();
        Box picture = new Box(
                figure.width() * Paper.MILLIMETRE,
                0,
                figure.height() * Paper.MILLIMETRE + 3,
                (surface, x, y) -> surface.transformed(
                        x, y, scale, scale, () -> new PictureBrush(surface).paint(figure.picture())));
        List<Strip> strips = new ArrayList<>(List.of(new Strip(picture.aligned(Paper.TEXT_WIDTH, 0.5), 12, true)));
        strips.addAll(centred(new Lettering(Face.BOLD, 9, Paper.INK), figure.caption(), 0));
        return strips;
    }

    private List<Strip> table(Block.Grid grid) {
        List<Strip> strips = new ArrayList<>();
        FittedTable.of(grid)
                .forEach(fit ->
                        strips.addAll(new TableStrips(grid, fit, grid.numeric(), locale).strips(strips.isEmpty())));
        if (!grid.key().plain().isEmpty()) {
            strips.addAll(Strip.of(SMALL.lines(grid.key(), Paper.TEXT_WIDTH), 3, false));
        }
        return strips;
    }

    /** The source stands beside the title if both fit on one line, and else under it. */
    private static List<Strip> equation(Block.Equation equation) {
        List<Box> head =
                new ArrayList<>(new Lettering(Face.REGULAR, 9.5, Paper.INK).lines(equation.title(), Paper.TEXT_WIDTH));
        List<Box> source = SMALL.lines(equation.source(), Paper.TEXT_WIDTH - Paper.INDENT);
        Box last = head.get(head.size() - 1);
        if (source.size() == 1 && last.width() + source.get(0).width() + Paper.INDENT < Paper.TEXT_WIDTH) {
            head.set(head.size() - 1, last.under(source.get(0).aligned(Paper.TEXT_WIDTH, 1)));
        } else {
            source.forEach(line -> head.add(line.aligned(Paper.TEXT_WIDTH, 1)));
        }
        double width = Paper.TEXT_WIDTH - Paper.INDENT;
        List<Formula> typeset = equation.formula()
                .map(formula -> FormulaLines.of(formula, FORMULA_SIZE, width))
                .orElse(List.of());
        List<Box> lines = typeset.isEmpty()
                ? new Lettering(Face.MATH, FORMULA_SIZE, Paper.INK).lines(equation.plain(), width)
                : typeset.stream().map(new MathBoxes(FORMULA_SIZE)::of).toList();
        List<Strip> strips = new ArrayList<>(Strip.of(head, 8, true));
        for (int i = 0; i < lines.size(); i++) {
            strips.add(new Strip(lines.get(i).moved(Paper.INDENT, 0), 4, i + 1 < lines.size()));
        }
        return strips;
    }
}
