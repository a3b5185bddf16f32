package org.scarp.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scarp.api.result.Refusal;
import org.scarp.io.dxf.Drawing;
import org.scarp.io.dxf.Trace;
import org.scarp.io.section.Mapping;
import org.scarp.io.section.Role;
import org.scarp.io.section.Source;
import org.scarp.io.section.Survey;
import org.scarp.tests.Results;

class DxfFileTest {
    private static final String LOAM = Dxfs.polyline("Суглинок", false, 0, 0, 20, 0.5);
    private static final List<Trace> READ = List.of(new Trace("Суглинок", List.of(Dxfs.points(0, 0, 20, 0.5)), false));

    @ParameterizedTest
    @CsvSource({
        "AC1009, ANSI_1251, windows-1251",
        "AC1009, dos866, IBM866",
        "AC1015, ANSI_1252, windows-1251",
        "AC1009, undefined, IBM866",
        "AC1015, ANSI_1251, UTF-8",
        "AC1032, ANSI_1251, UTF-8",
        "AC1032, ANSI_1252, UTF-16"
    })
    void aLayerHasTheSameNameInAnyEncoding(String version, String page, String encoding) {
        String text = Dxfs.file("9 $ACADVER 1 " + version + " 9 $DWGCODEPAGE 3 " + page, "", "", LOAM);
        assertEquals(READ, Dxfs.traces(Dxfs.read(text.getBytes(Charset.forName(encoding)))));
    }

    @Test
    void escapesAndLetterCaseMakeNoOtherLayer() {
        String escaped =
                "суглинок".chars().mapToObj(sign -> "\\U+%04x".formatted(sign)).collect(Collectors.joining());
        List<Trace> traces = Dxfs.traces(Dxfs.read(Dxfs.metres("", LOAM + LOAM.replace("Суглинок", escaped))));
        assertEquals(List.of(READ.get(0), READ.get(0)), traces);
        String western = Dxfs.file("9 $DWGCODEPAGE 3 ANSI_1252", "", "", Dxfs.loose("Löß\\U+03b3", 0, 0, 1, 1));
        assertEquals(
                "Lößγ",
                Dxfs.traces(Dxfs.read(western.getBytes(StandardCharsets.ISO_8859_1)))
                        .get(0)
                        .layer());
    }

    @Test
    void otherFormsOfTheFileReadAlike() {
        String text = Dxfs.metres("", LOAM);
        Stream.of(
                        text.replace("\r\n", "\n"),
                        text.replace("\r\n", "\r"),
                        text.replace("\r\n", "  \r\r\n "),
                        "\ufeff999\ncomment\n" + text + "\u001a",
                        text.replace("0.5", "0,5"),
                        text.replace("0\r\nEOF\r\n", ""))
                .forEach(form -> assertEquals(READ, Dxfs.traces(Dxfs.read(form)), form));
        Stream.of(true, false).forEach(old -> assertEquals(READ, Dxfs.traces(Dxfs.read(Dxfs.binary(text, old)))));
    }

    @ParameterizedTest
    @CsvSource({"4, 0.02", "5, 0.2", "2, 6.096", "1, 0.508", "0, 20"})
    void drawingUnitsBecomeMetres(int code, double metres) {
        Drawing drawing = Dxfs.read(Dxfs.file("9 $INSUNITS 70 " + code, "", "", LOAM));
        assertEquals(metres, Dxfs.traces(drawing).get(0).lines().get(0).get(1).x());
        assertEquals(
                code == 0,
                Survey.of(Source.of(drawing), Mapping.DEFAULT).findings().stream()
                        .anyMatch(finding -> finding.key().equals("no-units")));
    }

    @Test
    void whateverIsLeftOutIsListed() {
        Drawing drawing = Dxfs.read(Dxfs.file(
                "9 $INSUNITS 70 6",
                "0 LAYER 2 Old 70 0 62 -7",
                Dxfs.block("Mark", "0 TEXT 1 A") + "0 BLOCK 2 Survey 70 4 0 ENDBLK",
                LOAM + Dxfs.loose("Old", 0, 0, 1, 1)
                        + "0 INSERT 2 Mark 70 3 0 INSERT 2 Survey 0 DIMENSION 0 SPLINE 71 3 10 0 20 0"
                        + " 0 LINE 67 1 10 0 20 0 11 1 21 1 0 LINE 10 0 20 0 11 1e20 21 1 0 LINE 10 0 20 "
                        + "0 11 1 21 1 31 9"));
        Survey survey = Survey.of(Source.of(drawing), Mapping.DEFAULT);
        Results.assertMentions(
                Results.messages(survey.findings()),
                "DIMENSION × 1, TEXT × 3",
                "blocks Survey",
                "impossible: SPLINE × 1",
                "invisible: LINE × 1",
                "100,000 km: 1",
                "not flat");
        assertEquals(Role.NONE, survey.layers().get(1).role());
    }

    @Test
    void damageIsRefusedWithItsLine() {
        String text = Dxfs.metres("", LOAM);
        long line = text.lines().toList().indexOf("0.5") + 1L;
        Results.assertMentions(refusal(text.replace("0.5", "1.#QNAN")).getMessage(), "Line " + line, "1.#QNAN");
        assertEquals("bad-number", refusal(text.replace("0.5", "NaN")).finding().key());
        assertEquals(
                "bad-code",
                refusal(text.replace("70\r\n0\r\n", "70\r\n")).finding().key());
        assertEquals(
                "cut-short",
                refusal(text.substring(0, text.indexOf("0.5") + 2)).finding().key());
        assertEquals("not-dxf", refusal("x;y\n1;2").finding().key());
        Results.assertMentions(refusal("AC1032\0\0\0\0\0\u0003").getMessage(), "DWG", "Save As");
    }

    @Test
    void blocksThatNeverEndAreRefusedBeforeTheyAreSpreadOut() {
        String circle = Dxfs.block("A", "0 INSERT 2 B") + Dxfs.block("B", "0 INSERT 2 a");
        assertEquals(
                "block-in-itself",
                refusal(Dxfs.metres(circle, "0 INSERT 2 A")).finding().key());
        assertEquals(READ, Dxfs.traces(Dxfs.read(Dxfs.metres(circle, LOAM))));
        assertEquals("too-much", refusal(nested(40, 2)).finding().key());
        assertEquals("nested-too-deep", refusal(nested(5000, 1)).finding().key());
        assertEquals(READ, Dxfs.traces(Dxfs.read(nested(60, 1))));
        assertEquals(
                "too-much",
                refusal(Dxfs.metres(Dxfs.block("A", ""), "0 INSERT 2 A 70 32767 71 32767"))
                        .finding()
                        .key());
    }

    private static String nested(int depth, int copies) {
        return Dxfs.metres(
                IntStream.range(0, depth)
                                .mapToObj(i -> Dxfs.block("B" + i, ("0 INSERT 2 B" + (i + 1) + " ").repeat(copies)))
                                .collect(Collectors.joining())
                        + Dxfs.block("B" + depth, LOAM),
                "0 INSERT 2 B0");
    }

    private static Refusal refusal(String text) {
        return assertThrows(Refusal.class, () -> Dxfs.read(text));
    }
}
