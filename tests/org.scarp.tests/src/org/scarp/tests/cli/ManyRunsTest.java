package org.scarp.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scarp.examples.Examples;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

class ManyRunsTest {
    @TempDir
    private Path folder;

    @Test
    void hundredsOfFilesGiveOneTableAndABadOneARow() throws IOException {
        List<Object> call = new ArrayList<>(List.of("run", "--summary", folder.resolve("all.csv")));
        for (int i = 1; i <= 200; i++) {
            // K = c / 10 on this wedge.
            Slope slope = Slope.simple(i, 0).line(20, 0, 50, 10);
            slope.project.setName("=1+1, \"two\"");
            slope.analysis("lem.janbu");
            call.add(Files.writeString(
                    folder.resolve(i + ".scarp"), i == 7 ? "<scarp" : ProjectFile.format(slope.project)));
        }
        assertEquals(2, Call.of(call.toArray()).status());
        List<String> rows = Files.readAllLines(folder.resolve("all.csv"));
        assertEquals(201, rows.size());
        Results.assertMentions(rows.get(7), "7.scarp", "invalid-input");
        Results.assertMentions(rows.get(200), ",\"'=1+1, \"\"two\"\"\",");
        assertEquals(20, Double.parseDouble(rows.get(200).replaceAll(".*,fos,([^,]*),.*", "$1")), 1e-6);
    }

    @Test
    void partsMergeToExactlyTheSingleRun() throws IOException {
        List<Object> study = List.of("run", "example:khosta-design", folder.resolve("missing.scarp"), "example:khosta");
        List<Object> parts = new ArrayList<>(List.of("--merge"));
        for (int k : List.of(3, 1, 2)) {
            parts.add(Files.writeString(
                    folder.resolve(k + ".json"),
                    call(study, List.of("--part", k + "/3")).out()));
        }
        Path table = folder.resolve("all.csv");
        for (List<Object> options : List.<List<Object>>of(
                List.of("--json"),
                List.of("--check", "--summary", table),
                List.of("--report", folder.resolve("all.html")))) {
            Call single = call(study, options);
            String written = options.size() == 1 ? "" : Files.readString((Path) options.get(options.size() - 1));
            assertEquals(
                    single, call(Stream.concat(study.stream(), options.stream()).toList(), parts));
            assertEquals(written, options.size() == 1 ? "" : Files.readString((Path) options.get(options.size() - 1)));
        }
        Results.assertMentions(call(study, parts.subList(0, 3)).err(), "missing: 2");
        Results.assertMentions(
                call(study, List.of("--merge", parts.get(1), parts.get(1))).err(), "twice");
        Results.assertMentions(call(study.subList(0, 2), parts).err(), "another study");
        Results.assertMentions(call(study, List.of("--merge", table)).err(), "not a whole part");
        assertEquals(2, call(study, List.of("--part", "4/3")).status());
    }

    /** The example holds what its own analyses propose, and its protected situations pass. */
    @Test
    void theKhostaDesignFollowsFromItsAnalyses() throws IOException, FileProblem {
        String shipped = ProjectFile.format(
                Examples.open("example:khosta-design", Locale.ENGLISH).project());
        for (String step : List.of("back", "places", "pressure", "scatter")) {
            assertEquals(
                    0,
                    Call.of("run", "example:khosta-design", "--adopt", step, "--out", folder.resolve("next.scarp"))
                            .status());
            assertEquals(shipped, Files.readString(folder.resolve("next.scarp")), step);
        }
        Call run = Call.of("run", "example:khosta-design", "--json", "--report", folder.resolve("design.html"));
        assertEquals("service", run.json("governing", 0, "scenario").getAsString());
        Results.assertMentions(
                Files.readString(folder.resolve("design.html")),
                "Stability is sufficient in: Service, protected; Earthquake of 8 points.",
                "Recommendations");
    }

    @Test
    void aValueIsReadFromAFileInAnyUsualEncoding() throws IOException {
        for (String encoding : List.of("UTF-8", "UTF-16", "windows-1251")) {
            Path file = Files.writeString(
                    folder.resolve("tests.txt"), "Сцепление\r\n10,5\r\n11,5\r\n", Charset.forName(encoding));
            assertEquals(
                    11,
                    Call.of("calc", "odm.soil-statistics", "values=@" + file, "--json")
                            .json("values", "mean", "value")
                            .getAsDouble());
        }
    }

    private static Call call(List<Object> first, List<Object> rest) {
        return Call.of(Stream.concat(first.stream(), rest.stream()).toArray());
    }
}
