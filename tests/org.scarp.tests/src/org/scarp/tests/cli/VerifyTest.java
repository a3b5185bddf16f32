package org.scarp.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scarp.tests.Results;

class VerifyTest {
    /** A vertical cut in clay on a 45° plane has the factor 4 c / γ H = 1. */
    private static final String CUT = """
            {"schema": "slope-benchmark/1", "id": "cut", "title": "<b>|",
             "materials": [{"id": "clay", "unit_weight": 20, "c": 25, "phi": 0}],
             "regions": [{"material": "clay", "polygon": [[0, 0], [0, -5], [30, -5], [30, 5], [10, 5], [10, 0]]}],
             "analyses": [{"type": "lem", "direction": "left",
               "surface": {"type": "polyline", "points": [[10, 0], [15, 5]]},
               "checks": [{"quantity": "fos", "method": "janbu_simplified", "expected": 1,
                 "tolerance": {"minus": 0.01, "plus": 0.01}}]}]}
            """;

    @TempDir
    private Path folder;

    @Test
    void listsChecksInFileOrderAndFailsOnAMiss() throws IOException {
        Path page = folder.resolve("page.md");
        Call call = Call.of(
                "verify",
                write("a.json", CUT),
                write("b.json", CUT.replace("\"expected\": 1", "\"expected\": 1.02")),
                "--json",
                "--report",
                page);
        assertEquals(1, call.status());
        assertEquals("cut", call.json("checks", 0, "case").getAsString());
        assertEquals("fos", call.json("checks", 0, "quantity").getAsString());
        assertEquals(1, call.json("checks", 0, "computed").getAsDouble(), 1e-9);
        assertTrue(call.json("checks", 0, "passed").getAsBoolean());
        assertFalse(call.json("checks", 1, "passed").getAsBoolean());
        Results.assertMentions(Files.readString(page), "1 of 2 checks pass", "&lt;b&gt;\\|");
        assertEquals(0, Call.of("verify", folder.resolve("a.json")).status());
    }

    @ParameterizedTest
    @CsvSource({"\"fos\",\"volume\"", "\"left\",\"right\""})
    void aCheckWithoutAnAnswerIsNullAndFails(String from, String to) throws IOException {
        Call call = Call.of("verify", write("a.json", CUT.replace(from, to)), "--json");
        assertEquals(1, call.status());
        assertTrue(call.json("checks", 0, "computed").isJsonNull());
        assertFalse(call.json("checks", 0, "passed").getAsBoolean());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "c": 25            | "cohesion": 25      | materials[0].cohesion
            "c": 25            | "c": "soft"         | materials[0].c
            "c": 25            | "c": 25, "c": 5     | line 2
            "c": 25            | "c": -25            | c = -25
            "material": "clay" | "material": "sand"  | regions[0].material
            [15, 5]]           | [15]]               | analyses[0].surface.points[1]
            "regions":         | regions:            | line 3
            janbu_simplified   | sarma               | lem.sarma
            """)
    void aBadCaseIsNamedWithItsPlaceAndDoesNotStopTheRest(String clean, String broken, String named)
            throws IOException {
        Call call = Call.of("verify", write("bad.json", CUT.replace(clean, broken)), write("good.json", CUT));
        assertEquals(2, call.status());
        Results.assertMentions(call.err(), named);
        Results.assertMentions(call.out(), "passed");
    }

    private Path write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }
}
