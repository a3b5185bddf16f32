package org.scarp.tests.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scarp.api.geometry.Point;
import org.scarp.api.method.Progress;
import org.scarp.api.text.Translations;
import org.scarp.api.value.UnitSystem;
import org.scarp.drawing.Picture;
import org.scarp.engine.ProjectRun;
import org.scarp.examples.Examples;
import org.scarp.model.Element;
import org.scarp.model.file.FileProblem;
import org.scarp.model.support.Elements;
import org.scarp.report.Exports;
import org.scarp.report.Format;
import org.scarp.report.ProjectChapters;
import org.scarp.report.ReportOption;
import org.scarp.report.ReportSettings;
import org.scarp.report.document.Block;
import org.scarp.report.document.Cell;
import org.scarp.report.document.Report;
import org.scarp.report.document.RichText;
import org.scarp.report.layout.Pages;
import org.scarp.report.layout.Paper;
import org.scarp.report.layout.Surface;
import org.scarp.report.layout.TextRun;
import org.scarp.report.sheets.Delimited;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;
import org.scarp.tests.examples.ExampleRuns;

class PagedReportTest {
    private static final String NAME = "=1+1 <b>&amp; {0} %s (\\ \u0001 漢";

    @TempDir
    private Path folder;

    @Test
    void aPdfEmbedsItsFontsRepeatsHeadingsAndListsTruePages() throws Exception {
        Report report = khosta(Translations.RUSSIAN);
        try (PDDocument pdf = Loader.loadPDF(write(report, Format.PDF))) {
            List<String> pages = pages(pdf);
            Results.assertMentions(String.join("\n", pages), "Оползень на автодороге", "φ", "Σ", "0,825 < 1,200");
            for (PDPage page : pdf.getPages()) {
                for (COSName font : page.getResources().getFontNames()) {
                    assertTrue(page.getResources().getFont(font).isEmbedded());
                }
            }
            for (Block.Heading entry : report.all(Block.Contents.class).get(0).entries()) {
                Matcher listed = Pattern.compile(Pattern.quote(entry.text()) + "[ .]+(\\d+)")
                        .matcher(pages.get(1));
                assertTrue(listed.find(), entry.text());
                Results.assertMentions(pages.get(Integer.parseInt(listed.group(1)) - 1), entry.text());
            }
        }
    }

    @Test
    void aLongAndWideTableLosesNoCellAndHasHeadingsOnEveryPage() throws Exception {
        List<List<Cell>> rows = IntStream.range(0, 120)
                .mapToObj(row -> IntStream.range(0, 24)
                        .mapToObj(column -> Cell.of("r" + row + "c" + column + "."))
                        .toList())
                .toList();
        List<Cell> headings = IntStream.range(0, 24)
                .mapToObj(column -> Cell.of("h" + column + "."))
                .toList();
        Report report = new Report(
                Locale.ENGLISH, "", "", List.of(new Block.Grid(1, "Wide", "Table 1", headings, rows, RichText.of(""))));
        assertWithinMargins(report);
        try (PDDocument pdf = Loader.loadPDF(write(report, Format.PDF))) {
            Set<String> seen = new HashSet<>();
            for (String page : pages(pdf)) {
                Pattern.compile("r\\d+c(\\d+)\\.").matcher(page).results().forEach(cell -> {
                    seen.add(cell.group());
                    Results.assertMentions(page, "h" + cell.group(1) + ".");
                });
            }
            assertEquals(120 * 24, seen.size());
        }
    }

    @Test
    void aDocxHasFormulasPicturesAndRepeatedHeadings() throws Exception {
        Report report = khosta(Locale.ENGLISH);
        try (XWPFDocument docx = new XWPFDocument(new ByteArrayInputStream(write(report, Format.DOCX)))) {
            assertEquals(
                    report.all(Block.Figure.class).size(), docx.getAllPictures().size());
            assertEquals(
                    report.tables().size() + 1,
                    docx.getTables().stream()
                            .filter(table -> table.getRow(0).isRepeatHeader())
                            .count());
            for (XWPFParagraph paragraph : docx.getParagraphs()) {
                assertTrue(docx.getStyles().styleExist(paragraph.getStyle()), paragraph.getStyle());
            }
            Results.assertMentions(
                    new String(docx.getPackagePart().getInputStream().readAllBytes(), StandardCharsets.UTF_8),
                    "<m:f><m:num>",
                    "<m:sSub>",
                    "clause 5.2.13, formula (5)",
                    "not met (0.825 &lt; 1.200)");
        }
    }

    @Test
    void namesStayText() throws Exception {
        Slope slope = Slope.simple(10, 25).circle(25, 25, 26);
        slope.analysis("lem.bishop");
        slope.project.setName(NAME);
        Elements.all(slope.project, Element.class).forEach(element -> element.setName(NAME));
        Report report = ProjectChapters.compose(
                List.of(Slope.ENGINE.run(slope.project, Progress.NONE)),
                ReportSettings.of(Locale.ENGLISH, Map.of(ReportOption.FIRM, NAME, ReportOption.AUTHOR, NAME)));
        try (XWPFDocument docx = new XWPFDocument(new ByteArrayInputStream(write(report, Format.DOCX)));
                PDDocument pdf = Loader.loadPDF(write(report, Format.PDF))) {
            assertEquals(
                    NAME.replace('\u0001', '\ufffd'),
                    docx.getParagraphs().get(0).getText());
            Results.assertMentions(pages(pdf).get(0), "=1+1 <b>&amp; {0} %s (\\ \ufffd");
        }
    }

    @Test
    void aVeryLongNameOrTextStaysOnThePage() {
        Slope slope = Slope.simple(10, 25).circle(25, 25, 26);
        slope.analysis("lem.bishop").setName("word ".repeat(2000));
        slope.material().setName("Ш".repeat(5000));
        slope.project.setName("long ".repeat(500));
        assertWithinMargins(ProjectChapters.compose(
                List.of(Slope.ENGINE.run(slope.project, Progress.NONE)), ReportSettings.of(Locale.ENGLISH)));
    }

    @Test
    void everyExampleFitsItsPagesAndItsFonts() {
        for (String name : Examples.names()) {
            assertWithinMargins(ProjectChapters.compose(
                    List.of(ExampleRuns.of(name)), ReportSettings.of(UnitSystem.TONNE_FORCE.in(Translations.RUSSIAN))));
        }
    }

    /** 22.7 kN/m³ and 49.4 kPa over g = 9.80665. A formula keeps its SI numbers, and its result is converted. */
    @Test
    void tonnesReachInputsTablesAndSteps() {
        Report report = khosta(UnitSystem.TONNE_FORCE.in(Locale.ENGLISH));
        String tables = report.all(Block.Grid.class).stream()
                .map(grid -> Delimited.tabs(grid, Locale.ENGLISH))
                .collect(Collectors.joining());
        Results.assertMentions(tables, "tf/m³", "2.31475", "5.03739", "W, tf/m");
        assertFalse(Pattern.compile("kN|kPa").matcher(tables).find());
        Results.assertMentions(report.all(Block.Equation.class).get(0).plain(), "491.21 kN/m = 50.089 tf/m");
    }

    @Test
    void aDrawingMeasuresOnPaperWhatItsScaleSays() {
        Slope slope = Slope.simple(10, 25);
        Block.Figure figure = ProjectChapters.compose(
                        List.of(new ProjectRun(slope.project, Map.of())), ReportSettings.of(Locale.ENGLISH))
                .all(Block.Figure.class)
                .get(0);
        List<Point> stratum = ((Picture.Fill) figure.picture().marks().stream()
                        .filter(Picture.Fill.class::isInstance)
                        .findFirst()
                        .orElseThrow())
                .points();
        double millimetres = (stratum.get(3).x() - stratum.get(0).x())
                * figure.width()
                / figure.picture().width();
        Results.assertMentions(figure.caption(), "Scale 1:500");
        assertEquals(70_000.0 / 500, millimetres, 1e-9);
    }

    private static Report khosta(Locale locale) {
        return ProjectChapters.compose(List.of(ExampleRuns.of("khosta")), ReportSettings.of(locale));
    }

    private byte[] write(Report report, Format format) throws FileProblem, IOException {
        Path file = folder.resolve("report");
        Exports.report(report, format, file);
        return Files.readAllBytes(file);
    }

    private static List<String> pages(PDDocument pdf) throws IOException {
        PDFTextStripper stripper = new PDFTextStripper();
        stripper.setPageEnd("\f");
        return Stream.of(stripper.getText(pdf).split("\f"))
                .map(page -> page.replaceAll("\\s+", " "))
                .toList();
    }

    private static void assertWithinMargins(Report report) {
        Pages pages = new Pages(report);
        IntStream.rangeClosed(1, pages.count()).forEach(page -> pages.paint(page, new Margins(report.title())));
    }

    /** Checks the text of a page. Pictures, which are clipped, are skipped. */
    private record Margins(String title) implements Surface {
        @Override
        public void text(double x, double y, TextRun run) {
            Supplier<String> place = () -> title + ": " + run.text();
            assertTrue(x > Paper.LEFT - 0.1 && x + run.width() < Paper.LEFT + Paper.TEXT_WIDTH + 0.1, place);
            assertTrue(y > Paper.MARGIN && y < Paper.HEIGHT - Paper.MARGIN / 2, place);
            assertFalse(run.text().contains("\ufffd"), place);
        }

        @Override
        public void fill(List<List<Point>> rings, int colour) {}

        @Override
        public void stroke(List<List<Point>> lines, boolean closed, Picture.Pen pen) {}

        @Override
        public void transformed(double x, double y, double scaleX, double scaleY, Runnable painting) {}

        @Override
        public void clipped(List<Point> ring, Runnable painting) {}
    }
}
