package org.scarp.report.docx;

import java.io.IOException;
import java.util.List;
import org.scarp.model.file.Markup;
import org.scarp.report.document.Block;
import org.scarp.report.document.Logo;
import org.scarp.report.document.Report;
import org.scarp.report.formula.Formula;
import org.scarp.report.layout.Captions;
import org.scarp.report.layout.FittedTable;
import org.scarp.report.layout.FormulaLines;
import org.scarp.report.layout.Pages;
import org.scarp.report.layout.Paper;
import org.scarp.report.layout.Raster;

/** Writes the blocks of a report as the body of a document. */
final class WordBody {
    /** LibreOffice sets every formula in 12 points with wide gaps and breaks none, so lines are broken for that. */
    private static final double FORMULA_SIZE = 12.5;

    private static final double EMU_PER_MILLIMETRE = 36_000;
    /** A step's title and source share a line if they have no more characters. */
    private static final int SHORT_HEAD = 92;

    private final Report report;
    private final Pages pages;
    private final Images images;
    private final StringBuilder body = new StringBuilder();
    /** The properties that the next paragraph starts with. */
    private String pageBreak = "";

    private int drawings;
    private int bookmarks;

    /** Stores a PNG in the package, and returns the id that refers to it. */
    @FunctionalInterface
    interface Images {
        String add(byte[] png) throws IOException;
    }

    WordBody(Report report, Pages pages, Images images) {
        this.report = report;
        this.pages = pages;
        this.images = images;
    }

    String xml() throws IOException {
        List<Block> blocks = report.blocks();
        for (int i = 0; i < blocks.size(); i++) {
            pageBreak = i > 0 && Pages.startsPage(blocks.get(i - 1), blocks.get(i)) ? "<w:pageBreakBefore/>" : "";
            add(blocks.get(i));
        }
        // A body cannot end with a table.
        return body + WordXml.paragraph("TableText", "", "");
    }

    private void add(Block block) throws IOException {
        if (block instanceof Block.TitlePage title) {
            addTitle(title);
        } else if (block instanceof Block.Contents contents) {
            addContents(contents);
        } else if (block instanceof Block.Heading heading) {
            paragraph(
                    heading.level() == 0 ? "Title" : "Heading" + heading.level(),
                    "",
                    WordXml.format(
                            "<w:bookmarkStart w:id=\"%1$d\" w:name=\"%2$s\"/>%3$s<w:bookmarkEnd w:id=\"%1$d\"/>",
                            ++bookmarks, heading.anchor(), WordXml.runs(heading.text())));
        } else if (block instanceof Block.Paragraph paragraph) {
            paragraph(WordStyles.of(paragraph.tone()), "", WordXml.runs(paragraph.text(), ""));
        } else if (block instanceof Block.Figure figure) {
            paragraph("Figure", "", drawing(Raster.png(figure), figure.width(), figure.height(), figure.title()));
            paragraph("Caption", "", WordXml.runs(figure.caption()));
        } else if (block instanceof Block.Grid grid) {
            addTable(grid);
        } else if (block instanceof Block.Equation equation) {
            addEquation(equation);
        }
    }

    private void addTitle(Block.TitlePage title) throws IOException {
        if (title.logo().isPresent()) {
            Logo logo = title.logo().get();
            paragraph("Firm", "", drawing(logo.png(), logo.width(), logo.height(), title.firm()));
        }
        double logoHeight = title.logo().map(Logo::height).orElse(0.0) * Paper.MILLIMETRE;
        paragraph("Firm", "", WordXml.runs(title.firm()));
        paragraph("Subtitle", WordStyles.spacing(180 - logoHeight, 0), WordXml.run("<w:caps/>", title.kind()));
        paragraph("Title", "", WordXml.runs(title.title()));
        double room =
                Math.max(10, 260 - 0.6 * (title.title().length() + title.firm().length()));
        paragraph("Subtitle", WordStyles.spacing(12, room), WordXml.runs(title.code()));
        addTable(title.signatures());
        paragraph("Quiet", WordStyles.spacing(40, 0) + "<w:jc w:val=\"center\"/>", WordXml.runs(title.imprint()));
    }

    /** Each page number is a field, which starts with the PDF's number until the reader lays out its own pages. */
    private void addContents(Block.Contents contents) {
        paragraph("TOCHeading", "", WordXml.runs(contents.title()));
        for (Block.Heading entry : contents.entries()) {
            paragraph(
                    "TOC" + entry.level(),
                    "",
                    "<w:hyperlink w:anchor=\"" + entry.anchor() + "\">" + WordXml.runs(entry.text()) + WordXml.TAB
                            + WordXml.field("PAGEREF " + entry.anchor() + " \\h", pages.pageOf(entry.anchor()))
                            + "</w:hyperlink>");
        }
    }

    private void addTable(Block.Grid grid) {
        String caption = grid.caption();
        for (FittedTable fit : FittedTable.of(grid)) {
            if (grid.number() > 0) {
                paragraph("TableCaption", "", WordXml.runs(caption));
            }
            body.append(new WordTable(grid, fit, grid.numeric()).xml());
            caption = Captions.continued(grid, report.locale());
        }
        if (!grid.key().plain().isEmpty()) {
            paragraph("Quiet", "", WordXml.runs(grid.key(), ""));
        }
    }

    private void addEquation(Block.Equation equation) {
        if (equation.title().length() + equation.source().length() <= SHORT_HEAD) {
            String quiet = WordXml.format("<w:color w:val=\"%06X\"/>", Paper.QUIET) + WordXml.size(Paper.SMALL_SIZE);
            paragraph("Step", "", WordXml.runs(equation.title()) + WordXml.TAB + WordXml.run(quiet, equation.source()));
        } else {
            paragraph("Step", "", WordXml.runs(equation.title()));
            paragraph("Source", "", WordXml.runs(equation.source()));
        }
        List<Formula> lines = equation.formula()
                .map(formula -> FormulaLines.of(formula, FORMULA_SIZE, Paper.TEXT_WIDTH - 2 * Paper.INDENT))
                .orElse(List.of());
        if (lines.isEmpty()) {
            paragraph("Formula", "", WordXml.runs(equation.plain()));
        }
        for (int i = 0; i < lines.size(); i++) {
            paragraph(
                    "Formula",
                    i + 1 < lines.size() ? "<w:keepNext/>" : "",
                    "<m:oMathPara><m:oMathParaPr><m:jc m:val=\"left\"/></m:oMathParaPr>" + OfficeMath.of(lines.get(i))
                            + "</m:oMathPara>");
        }
    }

    private String drawing(byte[] png, double width, double height, String description) throws IOException {
        return WordXml.format(
                "<w:r><w:drawing><wp:inline><wp:extent cx=\"%1$d\" cy=\"%2$d\"/>"
                        + "<wp:docPr id=\"%3$d\" name=\"Picture %3$d\" descr=\"%4$s\"/><a:graphic>"
                        + "<a:graphicData uri=\"http://schemas.openxmlformats.org/drawingml/2006/picture\"><pic:pic>"
                        + "<pic:nvPicPr><pic:cNvPr id=\"%3$d\" name=\"Picture %3$d\"/><pic:cNvPicPr/></pic:nvPicPr>"
                        + "<pic:blipFill><a:blip r:embed=\"%5$s\"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>"
                        + "<pic:spPr><a:xfrm><a:off x=\"0\" y=\"0\"/><a:ext cx=\"%1$d\" cy=\"%2$d\"/></a:xfrm>"
                        + "<a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom></pic:spPr></pic:pic></a:graphicData>"
                        + "</a:graphic></wp:inline></w:drawing></w:r>",
                Math.round(width * EMU_PER_MILLIMETRE),
                Math.round(height * EMU_PER_MILLIMETRE),
                ++drawings,
                Markup.attribute(description),
                images.add(png));
    }

    private void paragraph(String style, String properties, String content) {
        body.append(WordXml.paragraph(style, pageBreak + properties, content));
        pageBreak = "";
    }
}
