package org.scarp.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

class CliTest {
    private static final String CALCULATOR = "odm.required-safety-factor";

    @TempDir
    private Path folder;

    @Test
    void runPrintsTheResultsAsJson() {
        Call call = Call.of("run", "example:khosta", "--json");
        assertEquals(0, call.status());
        assertEquals("lem.bishop", call.json("results", 2, "method").getAsString());
        assertEquals("ok", call.json("results", 2, "status").getAsString());
        assertEquals(0.835, call.json("results", 2, "values", "fos", "value").getAsDouble(), 0.002); // ODM, table В.3.
        assertEquals("", call.json("results", 2, "values", "fos", "unit").getAsString());
        assertEquals("kN/m", call.json("results", 5, "values", "P", "unit").getAsString());
        assertTrue(call.json("results", 5, "findings").isJsonArray());
    }

    @Test
    void checkTurnsAnUnmetRequirementIntoStatusOne() {
        assertEquals(1, Call.of("run", "--check", "example:khosta").status());
        assertEquals(0, Call.of("run", "--check", "example:road-cut").status());
        assertEquals(1, Call.of("calc", CALCULATOR, "K=1.1", "--check").status());
    }

    @Test
    void noSolutionIsStatusThree() throws FileProblem {
        Slope level =
                new Slope().stratum(20, 10, 25, 0, 0, 40, 0, 40, -10, 0, -10).circle(20, 10, 14);
        level.analysis("lem.bishop");
        Call call = Call.of("run", save(level), "--json");
        assertEquals(3, call.status());
        assertEquals("no-solution", call.json("results", 0, "status").getAsString());
        assertEquals(0, call.json("results", 0, "values").getAsJsonObject().size());
    }

    @Test
    void badInputIsLocatedAndDoesNotStopOtherFiles() throws FileProblem, IOException {
        Slope slope = Slope.simple(-5, 25);
        slope.analysis("lem.bishop");
        Path report = folder.resolve("отчёт.HTML");
        Call call = Call.of(
                "run", folder.resolve("absent.scarp"), save(slope), "example:khosta", "--json", "--report", report);
        assertEquals(2, call.status());
        Results.assertMentions(call.err(), "absent.scarp: There is no such file", "slope.scarp, line 3: Material");
        assertEquals(7, call.json("results").getAsJsonArray().size());
        assertEquals(3, call.json("results", 0, "findings", 0, "line").getAsInt());
        Results.assertMentions(Files.readString(report), "Khosta", "Input error");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run                                          | Name a project
            run example:nowhere                          | khosta
            run example:khosta --reprot a.html           | --reprot
            run example:khosta --report a.xyz            | .html
            run example:khosta --lang de                 | en or ru
            calc                                         | Name a calculator
            calc odm.nothing                             | odm.nothing
            calc lem.bishop                              | scarp run
            calc odm.required-safety-factor K            | KEY=VALUE
            calc odm.required-safety-factor Q=1          | protectedClass
            calc odm.required-safety-factor K=-1         | Parameter K
            calc odm.required-safety-factor K=1 K=2      | twice
            calc odm.required-safety-factor period=never | construction
            methods odm.nothing                          | not installed
            rnu example:khosta                           | not a command
            absent.scarp                                 | no such file
            """)
    void aWrongCallIsStatusTwoWithItsCause(String arguments, String named) {
        Call plain = Call.of((Object[]) arguments.split(" "));
        assertEquals(2, plain.status());
        assertEquals("", plain.out());
        Results.assertMentions(plain.err(), named);
        assertFalse(Call.of((Object[]) (arguments + " --json").split(" "))
                .json("findings")
                .getAsJsonArray()
                .isEmpty());
    }

    @Test
    void calcTakesAFileWhoseValuesTheCommandLineOverrides() throws IOException {
        Path input = Files.writeString(
                folder.resolve("in.json"),
                "{\"protectedClass\": \"I\", \"K\": {\"value\": 130, \"unit\": \"%\"}}",
                StandardCharsets.UTF_16);
        Call call = Call.of("calc", CALCULATOR, "protectedclass=ii", "--input", input, "--json");
        assertEquals(1.25, call.json("values", "Krequired", "value").getAsDouble());
        assertTrue(call.json("values", "passes", "value").getAsBoolean());
        Files.writeString(input, "{\n\"K\": 1.3,\n}");
        Results.assertMentions(Call.of("calc", CALCULATOR, "--input", input).err(), "in.json, line 3");
    }

    @Test
    void methodsListsEachWithItsOwnBundleAndDocumentsOne() {
        Map<String, String> bundles = new HashMap<>();
        Call.of("methods", "--json")
                .json()
                .getAsJsonArray()
                .forEach(method -> bundles.put(
                        method.getAsJsonObject().get("id").getAsString(),
                        method.getAsJsonObject().get("bundle").getAsString()));
        List<String> ids = Stream.concat(Slope.SLICE_METHODS.stream(), Stream.of("odm.pressure", CALCULATOR))
                .toList();
        assertEquals(
                ids.size(),
                ids.stream()
                        .map(bundles::get)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count());
        Results.assertMentions(Call.of("methods", "odm.pressure").out(), "variant", "default general", "clause 6.1");
    }

    @Test
    void speaksRussianOnRequest() {
        Results.assertMentions(
                Call.of("run", "example:khosta", "--lang", "ru").out(), "K = 0,835", "не выполнено", "Свайный ряд");
        Results.assertMentions(Call.of("--lang=ru", "--help").out(), "Код завершения");
    }

    @Test
    void withoutACommandItOpensTheWorkbench() {
        assertEquals("workbench Optional.empty", Call.of().out());
        assertEquals(
                "workbench Optional[example:khosta]", Call.of("example:khosta").out());
    }

    private Path save(Slope slope) throws FileProblem {
        Path file = folder.resolve("slope.scarp");
        ProjectFile.save(slope.project, file);
        return file;
    }
}
