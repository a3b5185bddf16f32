package org.scarp.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scarp.product.tests.Shell.Exit;

/** Starts the built product through its launcher, with no display and in a locale that is not Unicode. */
class ProductTest {
    private static final Path PRODUCT = Shell.BUILT.resolve("products/scarp/linux/gtk/x86_64/scarp");

    @TempDir
    private Path folder;

    /** The printed values of ODM 218.2.006-2010, tables В.1 to В.4 and Г.4. */
    @Test
    void runsTheKhostaExampleToAReport() throws IOException {
        Exit exit = scarp("C", "run", "example:khosta", "--json", "--report", "мой отчёт.html");
        assertEquals(new Exit(0, exit.out(), ""), exit);
        Map<String, JsonObject> values = new HashMap<>();
        JsonParser.parseString(exit.out())
                .getAsJsonObject()
                .getAsJsonArray("results")
                .forEach(result -> values.put(
                        result.getAsJsonObject().get("method").getAsString(),
                        result.getAsJsonObject().getAsJsonObject("values")));
        Map.of("lem.ordinary", 0.771, "lem.janbu", 0.766, "lem.bishop", 0.835, "lem.morgenstern-price", 0.825)
                .forEach((method, printed) -> assertEquals(
                        printed,
                        values.get(method).getAsJsonObject("fos").get("value").getAsDouble(),
                        0.002,
                        method));
        assertEquals(
                1172,
                values.get("odm.pressure").getAsJsonObject("P").get("value").getAsDouble(),
                3);
        assertTrue(Files.readString(folder.resolve("мой отчёт.html")).contains("<svg"));
    }

    @Test
    void writesEveryFormatQuietlyWithoutADisplay() throws IOException {
        for (List<String> files : List.of(List.of("a.pdf", "a.png", "a.xlsx"), List.of("a.docx", "a.dxf", "a.csv"))) {
            Exit exit = scarp(
                    "C",
                    "run",
                    "example:khosta",
                    "--report",
                    files.get(0),
                    "--drawings",
                    files.get(1),
                    "--tables",
                    files.get(2),
                    "--only",
                    "2");
            assertEquals(new Exit(0, exit.out(), ""), exit);
            for (String file : files) {
                assertTrue(Files.size(folder.resolve(file)) > 100, file);
            }
        }
    }

    @Test
    void passesOnTheExitStatusAndFollowsTheUsersLanguage() {
        Exit unmet = scarp("ru_RU.UTF-8", "run", "example:khosta", "--check");
        assertEquals(1, unmet.status());
        assertTrue(unmet.out().contains("не выполнено"), unmet.out());
        Exit noDisplay = scarp("C");
        assertEquals(2, noDisplay.status());
        assertTrue(noDisplay.err().contains("needs a display"), noDisplay.err());
    }

    @Test
    void aCorruptDropinIsReportedAndTheMethodsStillWork() throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("мой дом/dropins")).resolve("corrupt.jar"), "not a jar");
        Exit exit = scarp("C", "methods");
        assertEquals(0, exit.status());
        assertTrue(exit.err().contains("corrupt.jar"), exit.err());
        assertTrue(exit.out().contains("lem.bishop"), exit.out());
    }

    @Test
    void gnuParallelSpreadsAStudy() {
        String job = "'" + PRODUCT.resolve("scarp") + "' run example:khosta-design --part {}/3 > part-{}.json";
        assertEquals(
                0,
                start("parallel", "C", "--will-cite", job, ":::", "1", "2", "3").status());
        assertEquals(
                scarp("C", "run", "example:khosta-design", "--json"),
                scarp(
                        "C",
                        "run",
                        "example:khosta-design",
                        "--json",
                        "--merge",
                        "part-1.json",
                        "part-2.json",
                        "part-3.json"));
    }

    private Exit scarp(String language, String... arguments) {
        return start(PRODUCT.resolve("scarp").toString(), language, arguments);
    }

    private Exit start(String program, String language, String... arguments) {
        return new Shell(folder)
                .with("LANG", language)
                .run(Stream.concat(Stream.of(program), Stream.of(arguments)).toArray());
    }
}
