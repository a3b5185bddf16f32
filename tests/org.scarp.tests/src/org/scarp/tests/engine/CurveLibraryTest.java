package org.scarp.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.engine.input.CurveLibrary;
import org.scarp.tests.Results;

class CurveLibraryTest {
    private static final Parameter<Double> ANGLE = Parameter.number("alpha", Text.of("α"), Unit.DEGREE, Range.ANY);

    @TempDir
    Path root;

    private CurveLibrary library(Unit unit) {
        return new CurveLibrary(
                root, new Domain.Points(ANGLE, Parameter.number("e", Text.of("e"), unit, Range.atLeast(0))));
    }

    @Test
    void aCurveComesBackUnderAnyNameAndOnlyForItsAxes() {
        List<String> names = List.of("../up", "100% $1", "Fig. 3: group II/III");
        names.forEach(name -> library(Unit.METRE).keep(name, "30;1cm|90;0,125"));
        assertEquals(names, library(Unit.METRE).names());
        names.forEach(
                name -> assertEquals("30;0.01|90;0.125", library(Unit.METRE).read(name)));
        assertEquals(List.of(), library(Unit.MILLIMETRE).names());
        library(Unit.METRE).remove("../up");
        assertEquals(names.subList(1, 3), library(Unit.METRE).names());
    }

    @Test
    void whatIsNoCurveLeavesTheKeptOneAlone() {
        CurveLibrary library = library(Unit.METRE);
        library.keep("mine", "30;1|90;2");
        for (String points : List.of("", "30;1", "90;1|30;2", "30;-1|90;2")) {
            assertThrows(Refusal.class, () -> library.keep("mine", points));
        }
        assertThrows(Refusal.class, () -> library.keep(" ", "30;1|90;2"));
        assertEquals("30;1|90;2", library.read("mine"));
    }

    @Test
    void aFileOfTheUsersIsReadOrNamed() throws IOException {
        CurveLibrary library = library(Unit.METRE);
        Path folder = Files.createDirectories(root.resolve("alpha_deg-e_m"));
        Files.writeString(folder.resolve("site.csv"), "Замеры\r\n\r\n30;0,5\r\n60;0,75\r\n", StandardCharsets.UTF_16);
        Files.writeString(folder.resolve("torn.csv"), "30;0.5\n60;");
        assertEquals("30;0.5|60;0.75", library.read("site"));
        Results.assertMentions(
                assertThrows(Refusal.class, () -> library.read("torn")).getMessage(), "torn.csv", "2");
    }
}
