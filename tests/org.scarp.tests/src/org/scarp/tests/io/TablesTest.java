package org.scarp.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.text.Translations;
import org.scarp.api.value.Unit;
import org.scarp.engine.input.TableText;
import org.scarp.engine.input.ValueFiles;
import org.scarp.io.dxf.Trace;
import org.scarp.io.section.PointTable;
import org.scarp.io.section.Source;
import org.scarp.io.table.TableFile;
import org.scarp.tests.Results;

class TablesTest {
    private static final List<Point> POINTS = Dxfs.points(0, 1.125, 1200, 3.75);
    private static final List<Parameter<?>> READINGS = List.of(
            Parameter.number("t", locale -> Translations.isRussian(locale) ? "Время" : "Time", Unit.DAY, Range.ANY),
            Parameter.number(
                    "u",
                    locale -> Translations.isRussian(locale) ? "Полное смещение" : "Total displacement",
                    Unit.METRE,
                    Range.ANY));

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1251", "IBM866"})
    void anyUsualEncodingGivesTheSameName(String encoding) {
        byte[] content = "Слой;Х, м;У, м\r\nСуглинок;0;1,125\r\n;1200;3,75\r\n".getBytes(Charset.forName(encoding));
        assertEquals(List.of(new Trace("Суглинок", List.of(POINTS), false)), lines(content));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,1.125\n1200,3.75",
                "sep=;\n0;1,125\n1 200;3,75",
                "x,y\n0,\"1,125\"\n1200,\"3,75\"",
                "x,y\n0,1.125\n\"1,200.0\",3.75",
                "x\ty\n0\t1,125\n1.200,0\t3,75",
                "Profile 3, km 12 + 300,\n,\nELEVATION (CM),Distance [km]\n112.5,0\n375,1.2\n",
                "Section 2 of 3 at 12 km\n# made by level\n0 1.125\n1200 3.75",
                "№;Координаты, мм;\n;x;y\n1;0;1125\n2;1200000;3750",
                "x_mm|y_mm\n0|1125\n1200000|3750",
                "\"Расстояние,\nм\";Отметка\n0;1,125\n1200;375 см",
                "Profile;3\n0;1,125\n1200;3,75",
                "No,x,y\n1,0,1.125\n2,1200,3.75\nTotal,1200,4.875",
                "x,y,z\n0,5,1.125\n1200,5,3.75",
                "name,x,y\ntoe,0,1.125\ncrest,1200,3.75",
                ";;a;b\n;;0;1,125\n;;1200;3,75"
            })
    void aTableOfPointsIsOneLineHoweverItIsWritten(String text) {
        assertEquals(
                List.of(new Trace("Ground", List.of(POINTS), false)), lines(text.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void aRussianPasteWithDecimalCommasIsOnePoint() {
        assertEquals(Dxfs.points(12.5, 3.75), PointTable.pasted("12,5;3,75", Translations.RUSSIAN));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "line;x;y\nGround;0;5\nGround;10;5\nClay;0;2\nClay;10;2",
                "x;Ground;Clay\n0;5;2\n10;5;2",
                "x;y\nGround\n0;5\n10;5\n\nClay\n0;2\n10;2"
            })
    void namedLinesMakeStrata(String table) {
        assertEquals(Map.of("Soil 1", 30.0, "Clay", 50.0), Made.pasted(table).areas());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "0\t0|1,200\t3 # 1.200 or as 1200",
                "NaN,1|2,3|4,5 # Row 1",
                "about 0;1|2;3|4;5 # Row 1",
                "none;1,5|2;3|4;5 # Row 1",
                "0;0,5|1.200;3 # Row 2",
                "x,y|0,5,1,5|2,5,3,5 # more cells",
                "x;y;z|0;0;0|1;2;3 # all three vary",
                "1;0;0|2;5;3 # add a heading",
                "x;x;y|0;1;2|3;4;5 # both stand for",
                "x, kPa;y|0;1|2;3 # not a unit",
                "x (yds);y|0;1|2;3 # not a unit",
                "x;depth|0;1|2;3 # needs elevations",
                "x;y|0;1|2;|3;4 # Row 3"
            })
    void whatIsAmbiguousGetsAMessage(String table, String message) {
        Results.assertMentions(refusal(table.replace('|', '\n').getBytes(StandardCharsets.UTF_8)), message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Дата;Смещение, мм|28.02.2024;0|01.03.2024 12:00;12,5|13.03.24;40",
                "u (cm),date,remarks|0,2024-02-28,|1.25,2024-03-01T12:00:00,rain|4,2024-03-13,",
                "2/28/2024;0|3/1/2024 12:00 PM;0.0125|3/13/2024;0.04",
                "28/02/2024 0|01/03/2024 12:00 0.0125|13/03/2024 0.04",
                "Date;Time;Benchmark 7, mm|28 Feb 2024;|1 марта 2024 г.;12:00;12.5|Mar 13, 2024;;40",
                "Time, h;Displacement|0;0|60;0.0125|336;0.04"
            })
    void datesBecomeDaysSinceTheFirst(String text) {
        List<List<String>> rows = TableText.grid(READINGS, text.replace("2024;|", "2024;;0|"), Locale.ENGLISH);
        assertEquals("0;0|2.5;0.0125|14;0.04", TableText.format(rows));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "01/02/2024;0|03/04/2024;1 # day cannot be told",
                "01.02.2024;0|30.02.2024;1 # Row 2",
                "01.02.2024;0|5;1 # not a date",
                "t;rate|0;1 # \"rate\" is unknown"
            })
    void doubtfulReadingsAreRefused(String text, String message) {
        Results.assertMentions(
                assertThrows(Refusal.class, () -> TableText.grid(READINGS, text, Locale.ENGLISH))
                        .getMessage(),
                message);
    }

    @Test
    void aNameStaysTextInAHeldTable() {
        List<Parameter<?>> columns = List.of(Parameter.of("name", Text.of("Name"), new Domain.Name()), READINGS.get(1));
        List<List<String>> rows = Stream.of("=1+1", "a;b|c", "\"A\" & <b>", "Clay, soft", "# 2")
                .map(name -> List.of(name, "1.125"))
                .toList();
        assertEquals(rows, TableText.grid(columns, TableText.format(rows), Locale.ROOT));
    }

    @Test
    void aWorkbookGivesItsValuesAndNotWhatItShows(@TempDir Path folder) throws IOException {
        assertEquals(
                POINTS,
                lines(Workbooks.of(
                                "A",
                                "Title||x;y|0;" + Workbooks.styled(3, 1.125)
                                        + "|<c><f>A4+1200</f><v>1200</v></c>;3,75"))
                        .get(0)
                        .lines()
                        .get(0));
        Results.assertMentions(refusal(Workbooks.of("A", "x;y|0;1|2;<c><f>1+1</f></c>")), "Row 3", "formula");
        Results.assertMentions(
                refusal(Workbooks.of("A", "x;y|0;1|2;" + Workbooks.styled(1, 45413))), "Row 3", "2024-05-01");
        Path file = Files.write(
                folder.resolve("readings.xlsx"),
                Workbooks.of(
                        "Notes",
                        "Pit 2",
                        "Rp 7",
                        "Дата;Смещение, мм|" + Workbooks.styled(1, 45350) + ";0|" + Workbooks.styled(1, 45352.5)
                                + ";12.5",
                        "Shares",
                        Workbooks.styled(2, 0.25)));
        Parameter<?> table = Parameter.of("readings", Text.EMPTY, new Domain.Rows(READINGS));
        assertEquals("0;0|2.5;0.0125", ValueFiles.read(file + "#rp 7", table, Locale.ENGLISH));
        Results.assertMentions(
                assertThrows(Refusal.class, () -> ValueFiles.read(file.toString(), table, Locale.ENGLISH))
                        .getMessage(),
                "Notes, Rp 7, Shares");
        Parameter<?> shares = Parameter.of(
                "w", Text.EMPTY, new Domain.Rows(List.of(Parameter.number("w", Text.EMPTY, Unit.PERCENT, Range.ANY))));
        assertEquals("25 %;", ValueFiles.read(file + "#Shares", shares, Locale.ENGLISH));
    }

    @Test
    void sharedStringsAreReadWhateverCountTheyClaim() {
        Map<String, String> parts = Workbooks.parts("A", "line;x;y|<c t=\"s\"><v>0</v></c>;0;1.125|;1200;3.75");
        Workbooks.share(parts, 2_000_000_000, "<r><t>Сугли</t></r><r><t>нок</t></r>");
        assertEquals(List.of(new Trace("Суглинок", List.of(POINTS), false)), lines(Workbooks.zip(parts)));
    }

    @Test
    void whatIsBeyondTheLimitsOrNoTableIsRefused() {
        Map<String, String> parts = Workbooks.parts("A", "0;0|1;1");
        parts.put("xl/styles.xml", " ".repeat(17 << 20));
        Results.assertMentions(refusal(Workbooks.zip(parts)), "unpacks to more");
        parts = Workbooks.parts("A", "0;0|1;&e");
        parts.computeIfPresent(
                "xl/sheet0.xml", (name, xml) -> "<!DOCTYPE a [<!ENTITY e \"1\">]>" + xml.replace("&e", "&e;"));
        Results.assertMentions(refusal(Workbooks.zip(parts)), "damaged");
        Results.assertMentions(refusal(Workbooks.zip(Map.of("content.xml", "<a/>"))), "not an XLSX");
        Results.assertMentions(refusal(Workbooks.of("A", "<c r=\"XFD1\"><v>1</v></c>")), "1000 columns");
        Results.assertMentions(refusal("1;1\n".repeat(500_001).getBytes(StandardCharsets.UTF_8)), "500000 rows");
        Results.assertMentions(refusal(new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0}), "XLS file");
        Results.assertMentions(refusal(new byte[] {1, 2, 3, 5, 6}), "not a text");
        Results.assertMentions(refusal(new byte[0]), "empty");
        byte[] spoilt = "Слой;x;y\nГлина?;0;0\n;1;1".getBytes(StandardCharsets.UTF_8);
        spoilt[23] = (byte) 0xe9;
        Results.assertMentions(refusal(spoilt), "line 2");
    }

    private static List<Trace> lines(byte[] content) {
        TableFile file = TableFile.read(content, Optional.empty(), false, Locale.ENGLISH);
        return Dxfs.traces(
                Source.of(file.sheet(""), file.findings(), Locale.ENGLISH).drawing());
    }

    private static String refusal(byte[] content) {
        return assertThrows(Refusal.class, () -> lines(content)).getMessage();
    }
}
