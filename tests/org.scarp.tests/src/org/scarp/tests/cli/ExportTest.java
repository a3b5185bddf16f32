package org.scarp.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scarp.drawing.Colours;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;
import org.scarp.report.document.Logo;
import org.scarp.report.document.Png;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

class ExportTest {
    private static final List<String> NAMES = List.of("=1+1", "<b>_x0041_", "a;\"b\"", "007");

    @TempDir
    private Path folder;

    @Test
    void theTitlePageAndSectionsAreTheUsers() throws IOException {
        Path logo = folder.resolve("logo.jpg");
        ImageIO.write(new BufferedImage(3000, 500, BufferedImage.TYPE_INT_RGB), "jpeg", logo.toFile());
        String page = html("--firm", "A & <B>", "--logo", logo, "--checker", "Петров", "--omit", "Steps,inputs");
        Results.assertMentions(
                page,
                "A &amp; &lt;B&gt;",
                "data:image/png",
                "Петров",
                "2. Analyses",
                "2.1. Ordinary",
                "org.scarp.method.bishop");
        assertFalse(page.contains("<math") || page.contains("Inputs"));
        String bare = html("--sections", "steps");
        Results.assertMentions(bare, "<mfrac>", "not met (0.825 &lt; 1.200)");
        assertFalse(Pattern.compile("<svg|<header|<nav|<caption").matcher(bare).find());
    }

    @Test
    void aProductPresetsWhatTheUserLeavesOpen() throws IOException {
        System.setProperty("scarp.report.firm", "Preset Ltd");
        System.setProperty("scarp.report.sections", "title");
        try {
            Results.assertMentions(html(), "Preset Ltd");
            assertFalse(Pattern.compile("Preset Ltd|<svg")
                    .matcher(html("--firm", ""))
                    .find());
            System.setProperty("scarp.report.logo", "platform:/plugin/org.scarp.report/META-INF/MANIFEST.MF");
            Results.assertMentions(
                    Call.of("run", "example:khosta", "--report", folder.resolve("a.pdf"))
                            .err(),
                    "not a readable image");
        } finally {
            Stream.of("firm", "sections", "logo").forEach(key -> System.clearProperty("scarp.report." + key));
        }
    }

    @Test
    void aCalculatorHasAReportToo() throws IOException {
        Path file = folder.resolve("factor.html");
        assertEquals(
                0,
                Call.of(
                                "calc",
                                "cofferdam.exit-heave",
                                "rhoS=2.65",
                                "rhoD=1.2",
                                "alpha=0.9",
                                "Iexit=0.6",
                                "gammaN=1.1",
                                "--report",
                                file)
                        .status());
        Results.assertMentions(Files.readString(file), "<math", "2.65", "cofferdam.exit-heave");
    }

    @Test
    void tablesKeepNamesAsTextAndNumbersUnrounded() throws Exception {
        Path project = project();
        Path book = folder.resolve("t.xlsx");
        assertEquals(
                0, Call.of("run", project, "--tables", book, "--units", "tf").status());
        try (Workbook read = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(book)))) {
            for (int i = 0; i < NAMES.size(); i++) {
                Row row = read.getSheetAt(1).getRow(i + 1);
                assertEquals(CellType.STRING, row.getCell(0).getCellType());
                assertEquals(NAMES.get(i), row.getCell(0).getStringCellValue());
                assertEquals(20.5 / 9.80665, row.getCell(1).getNumericCellValue(), 1e-14);
            }
        }
        Path csv = folder.resolve("t.csv");
        assertEquals(
                0,
                Call.of("run", project, "--tables", csv, "--only", "2", "--lang", "ru")
                        .status());
        assertEquals(
                List.of("'=1+1;20,5;10;25", "<b>_x0041_;20,5;10;25", "\"a;\"\"b\"\"\";20,5;10;25", "007;20,5;10;25"),
                Files.readAllLines(csv).subList(1, 5));
    }

    @Test
    void drawingsAreNumberedAsInTheReport() throws Exception {
        Path project = project();
        assertEquals(
                0,
                Call.of("run", project, "--drawings", folder.resolve("d.svg")).status());
        for (String name : List.of("d-01.svg", "d-02.svg")) {
            Results.assertMentions(
                    DocumentBuilderFactory.newDefaultNSInstance()
                            .newDocumentBuilder()
                            .parse(folder.resolve(name).toFile())
                            .getElementsByTagNameNS("http://www.w3.org/2000/svg", "svg")
                            .item(0)
                            .getTextContent(),
                    "<b>_x0041_");
        }
        Path png = folder.resolve("d.PNG");
        assertEquals(
                0, Call.of("run", project, "--drawings", png, "--only", "2").status());
        BufferedImage image = ImageIO.read(png.toFile());
        assertTrue(IntStream.range(0, image.getHeight())
                .anyMatch(y -> (image.getRGB(image.getWidth() / 2, y) & 0xffffff) == Colours.SLIP));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --drawings @a.pdf                       | .dxf, .svg, .png
            --tables @a.xls                         | .xlsx, .csv
            --firm Geo                              | --firm goes with
            --report @a.pdf --only 2                | --only
            --report @a.pdf --units imperial        | si or tf
            --report @a.pdf --omit warnings         | no section "warnings"
            --report @a.pdf --logo @none.png        | none.png
            --drawings @a.dxf --only 99             | no figure 99
            --tables @a.xlsx --sections title       | no table 1
            --report @none/a.html                   | none/a.html
            """)
    void aWrongCallNamesItsCauseAndWritesNothing(String options, String cause) throws IOException {
        Call call = Call.of(Stream.of(("run example:khosta " + options).split(" "))
                .map(word -> word.startsWith("@") ? folder + "/" + word.substring(1) : word)
                .toArray());
        assertEquals(2, call.status());
        Results.assertMentions(call.err().replace('\\', '/'), cause);
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(0, files.count());
        }
    }

    @Test
    void aDamagedOrHugeLogoIsRefused() throws IOException, FileProblem {
        byte[] whole = Png.of(new BufferedImage(40, 20, BufferedImage.TYPE_INT_RGB), 10);
        assertEquals(40, Logo.read(whole).columns());
        assertThrows(FileProblem.class, () -> Logo.read(Arrays.copyOf(whole, whole.length / 2)));
        // The width and height in a PNG's header.
        ByteBuffer.wrap(whole).putInt(16, 30_000).putInt(20, 30_000);
        Results.assertMentions(
                assertThrows(FileProblem.class, () -> Logo.read(whole)).getMessage(), "40 million");
    }

    private Path project() throws FileProblem {
        Slope slope = new Slope();
        for (int i = 0; i < NAMES.size(); i++) {
            slope.stratum(
                    20.5,
                    10,
                    25,
                    i == 0
                            ? new double[] {0, 0, 20, 0, 40, 10, 70, 10, 70, -10, 0, -10}
                            : new double[] {0, -9 - i, 70, -9 - i, 70, -10 - i, 0, -10 - i});
            slope.lastStratum().getMaterial().setName(NAMES.get(i));
        }
        slope.circle(25, 25, 26).analysis("lem.bishop");
        Path file = folder.resolve("names.scarp");
        ProjectFile.save(slope.project, file);
        return file;
    }

    private String html(Object... options) throws IOException {
        Path file = folder.resolve("report.html");
        Call call = Call.of(Stream.concat(Stream.of("run", "example:khosta", "--report", file), Stream.of(options))
                .toArray());
        assertEquals(0, call.status(), call.err());
        return Files.readString(file);
    }
}
