package org.scarp.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

class ImportTest {
    private static final String DRAWING = String.join(
            "\n",
            ("0 SECTION 2 HEADER 9 $DWGCODEPAGE 3 ANSI_1251 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION"
                            + " 2 ENTITIES 0 LWPOLYLINE 8 Суглинок 70 1 10 0 20 100 10 40 20 100 10 80 20 200 10"
                            + " 140 20 200 10 140 20 0 10 0 20 0 0 LINE 8 L7 10 0 20 50 11 140 21 50 0 ENDSEC 0 EOF")
                    .split(" "));

    @TempDir
    Path folder;

    @Test
    void aPlainTableIsOneLineInMetres() throws IOException {
        Call call = Call.of(
                "import", Files.writeString(folder.resolve("a.csv"), "x, cm;y, cm\n0;0\n1250,5;375\n"), "--json");
        assertEquals(0, call.status(), call.err());
        assertEquals(
                JsonParser.parseString("[{'name': 'Ground', 'points': [[0, 0], [12.505, 3.75]]}]"), call.json("lines"));
        assertEquals(new JsonArray(), call.json("findings"));
    }

    /** The drawing is the slope of {@link Slope#simple} on paper, at 1:500 and 1:100. */
    @Test
    void aPaperSectionBecomesAProjectThatRuns() throws IOException {
        Path drawing = Files.writeString(folder.resolve("a.dxf"), DRAWING, Charset.forName("windows-1251"));
        Path soils = Files.writeString(
                folder.resolve("soils.csv"), "Грунт;Удельный вес;с;фи\nсуглинок;20;10;25,0", Charset.forName("IBM866"));
        Path project = folder.resolve("a.scarp");
        Call small = Call.of("import", drawing, "--out", project);
        assertEquals(2, small.status());
        assertFalse(Files.exists(project));
        Call call = Call.of(
                "import",
                drawing,
                "--scale-x",
                "1:500",
                "--scale-y",
                "100",
                "--shift-y",
                "-10",
                "--layer",
                "l7=none",
                "--materials",
                soils,
                "--method",
                "lem.bishop",
                "--out",
                project,
                "--lang",
                "ru",
                "--json");
        assertEquals(0, call.status(), call.err());
        assertEquals("Суглинок", call.json("lines", 0, "name").getAsString());
        assertEquals(JsonParser.parseString("[40, 10]"), call.json("lines", 0, "points", 2));
        assertEquals("none", call.json("layers", 1, "role").getAsString());
        assertEquals(1, call.json("strata").getAsJsonArray().size());
        assertEquals(
                Slope.simple(10, 25).factor("lem.bishop"),
                Call.of("run", project, "--json")
                        .json("results", 0, "values", "fos", "value")
                        .getAsDouble(),
                1e-6);
    }

    @Test
    void aWrongCallOrFileIsNamedAndChangesNothing() throws IOException {
        Path table = Files.writeString(folder.resolve("a.csv"), "0;0\n20;0\n");
        Map<List<Object>, String> calls = Map.of(
                List.of(), "Name one",
                List.of(folder.resolve("gone.dxf")), "gone.dxf",
                List.of(folder), "folder",
                List.of(table, "--out", table), ".scarp",
                List.of(table, "--layer", "Ground=top"), "stratum",
                List.of(table, "--layer", "Clay=water"), "no layer \"Clay\"",
                List.of(table, "--units", "kPa"), "--units",
                List.of(table, "--scale-x", "0"), "not a scale",
                List.of(table, "--encoding", "martian"), "martian",
                List.of(Files.writeString(folder.resolve("a.dwg"), "AC1027\0\0\0\0\0")), "Save As");
        calls.forEach((words, message) -> {
            Call call = Call.of(
                    Stream.concat(Stream.of("import", "--json"), words.stream()).toArray());
            assertEquals(2, call.status(), words::toString);
            Results.assertMentions(call.json("findings", 0, "message").getAsString(), message);
        });
        assertEquals("0;0\n20;0\n", Files.readString(table));
    }

    @Test
    void aParameterFileIsConvertedAndItsFaultHasTheFilesRow() throws IOException {
        Path file =
                Files.writeString(folder.resolve("tests.csv"), "Tests\n\nNo,\"c, MPa\",phi\n1,0.01,20\n2,0.03,22\n");
        Call call = Call.of("calc", "odm.soil-statistics", "tests=@" + file, "--json");
        assertEquals(
                call.out(),
                Call.of("calc", "odm.soil-statistics", "tests=;10;20|;30;22", "--json")
                        .out());
        assertEquals(0, call.status());
        Files.writeString(file, "3,0.02,95\n", StandardOpenOption.APPEND);
        Results.assertMentions(
                Call.of("calc", "odm.soil-statistics", "tests=@" + file).err(), "tests.csv", "row 6", "phi");
    }
}
