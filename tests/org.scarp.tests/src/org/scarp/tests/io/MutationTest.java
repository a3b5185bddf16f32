package org.scarp.tests.io;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.engine.input.TableText;
import org.scarp.io.section.Mapping;
import org.scarp.io.section.Scan;
import org.scarp.io.section.Source;
import org.scarp.io.table.TableFile;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;

/** A damaged file ends in a project that saves and opens, or in a refusal; never in another exception. */
class MutationTest {
    private static final int TRIALS = Integer.getInteger("scarp.mutations", 100);
    private static final List<String> WORDS = List.of(
            "",
            "0",
            "-1",
            "1e308",
            "-1e-320",
            "1e7",
            "99999",
            "NaN",
            "0.004",
            "\"",
            "1,200",
            "31.02.2024",
            "INSERT",
            "VERTEX",
            "ENDSEC",
            "\\U+0000",
            "\\U+D800",
            "\uffff",
            "<",
            "x",
            "mm",
            "72",
            "92",
            "\n",
            "\t");
    private static final Pattern TOKEN = Pattern.compile("[^\\s;,<>\"=]+");
    private static final String DRAWING = Dxfs.file(
            "9 $INSUNITS 70 6 9 $DWGCODEPAGE 3 ANSI_1251",
            "0 LAYER 2 Sand 70 0 62 7",
            Dxfs.block("Lens", "0 ELLIPSE 10 0 20 0 11 3 21 0 40 0.3 41 0 42 6.283185307179586"),
            Dxfs.loose("Ground", 0, 0, 20, 0, 40, 10, 70, 10) + Dxfs.polyline("Water", false, 0, -1, 70, 3)
                    + Dxfs.hatch("Peat", new double[] {50, 5, 60, 5, 55, 7})
                    + "0 INSERT 8 Sand 2 Lens 10 10 20 -8 41 1 50 5 70 2 44 9 0 ARC 8 Slip 10 26 20 24 40 26 50 240"
                    + " 51 335 0 SPLINE 8 Clay 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 0 20 -4 10 30 20 -5 10 70"
                    + " 20 -3 0 SPLINE 8 Marl 11 0 21 -12 11 30 21 -13 11 70 21 -12 0 POLYLINE 8 Rock 230 1"
                    + " 0 VERTEX 10 0 20 -15 42 0.02 0 VERTEX 10 70 20 -15 0 SEQEND 0 HATCH 8 Silt 92 1 93 1 72 2"
                    + " 10 45 20 0 40 1 50 0 51 360 73 1 75 0");
    private static final String LOGS =
            "Logs\nhole;x, m;collar;from;to;soil;water depth\nA;0;100;0;2,5;Loam;1\n;;;2,5;9;Clay\n"
                    + "B;20;104;0;4;Loam;3\n;;;4;5;Sand\n;;;5;14;Clay\nC;50;110;0;3;Sand\n";

    @Test
    void drawings() {
        mutate(DRAWING, text -> open(Source.of(Dxfs.read(text))));
        mutate(Dxfs.binary(DRAWING, false), content -> open(Source.of(Dxfs.read(content))));
    }

    @Test
    void tables() {
        Stream.of(
                        LOGS,
                        "line,x (m),y (m)\nGround,0,0\n,20,0\n,40,10\nClay,0,-4\n,40,-3\nWater,0,-1\n,40,2\n",
                        "0 0\n20 0\n40,5 10\n",
                        "Name\tγ, kN/m3\tc, MPa\tφ\tE, MPa\n\"Loam\"\t19\t0.02\t21\t12\nClay\t20\t0.04\t15\t-\n")
                .forEach(table -> {
                    mutate(table, text -> open(text.getBytes(StandardCharsets.UTF_8)));
                    mutate(table.getBytes(StandardCharsets.UTF_16), MutationTest::open);
                });
        List<Parameter<?>> columns = List.of(
                Parameter.number("t", Text.of("Time"), Unit.DAY, Range.ANY),
                Parameter.number("u", Text.of("Move"), Unit.METRE, Range.ANY));
        mutate(
                "Date;u, mm|28.02.2024;0|1 Mar 2024 12:00+03:00;1,5|3/13/24;4",
                text -> TableText.grid(columns, text, Locale.ENGLISH));
    }

    @Test
    void workbooks() {
        Map<String, String> parts = Workbooks.parts(
                "A", LOGS.replace('\n', '|') + Workbooks.styled(0, 7).replace("7.0", ""));
        for (String name : List.of("xl/sheet0.xml", "xl/workbook.xml")) {
            mutate(parts.getOrDefault(name, ""), xml -> {
                Map<String, String> changed = new LinkedHashMap<>(parts);
                changed.put(name, xml);
                open(Workbooks.zip(changed));
            });
        }
        mutate(Workbooks.zip(parts), MutationTest::open);
    }

    @Test
    void scans() throws IOException {
        for (String format : List.of("png", "gif")) {
            mutate(
                    ScanTest.image(format),
                    content -> assertTrue(new Scan(Base64.getEncoder().encodeToString(content)).width() > 0));
        }
    }

    private static void open(byte[] content) {
        TableFile file = TableFile.read(content, Optional.empty(), false, Locale.ENGLISH);
        open(Source.of(file.sheet(""), file.findings(), Locale.ENGLISH));
    }

    private static void open(Source source) {
        try {
            ProjectFile.parse(
                    ProjectFile.format(Made.of(source, Mapping.DEFAULT).project())
                            .getBytes(StandardCharsets.UTF_8));
        } catch (FileProblem e) {
            fail(e);
        }
    }

    /** Puts an awkward word, or another word of the text, in place of one or two. */
    private static void mutate(String text, Consumer<String> reader) {
        List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
        run(text, reader, random -> {
            StringBuilder changed = new StringBuilder(text);
            random.ints(1 + random.nextInt(2), 0, tokens.size())
                    .distinct()
                    .boxed()
                    .sorted(Comparator.reverseOrder())
                    .map(tokens::get)
                    .forEach(token -> changed.replace(
                            token.start(),
                            token.end(),
                            random.nextBoolean()
                                    ? WORDS.get(random.nextInt(WORDS.size()))
                                    : tokens.get(random.nextInt(tokens.size())).group()));
            return changed.toString();
        });
    }

    /** Changes a byte, or cuts the file short. */
    private static void mutate(byte[] content, Consumer<byte[]> reader) {
        run(content, reader, random -> {
            byte[] changed = Arrays.copyOf(
                    content, random.nextInt(8) == 0 ? 1 + random.nextInt(content.length) : content.length);
            changed[random.nextInt(changed.length)] ^= (byte) (1 << random.nextInt(8));
            return changed;
        });
    }

    private static <T> void run(T sound, Consumer<T> reader, Function<Random, T> damage) {
        reader.accept(sound);
        Random random = new Random(2024);
        int refused = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            T damaged = damage.apply(random);
            try {
                reader.accept(damaged);
            } catch (Refusal e) {
                refused++;
                assertFalse(e.getMessage().matches("(?s).*(Exception|\\{\\d}).*"), e.getMessage());
            } catch (RuntimeException | AssertionError e) {
                fail("Trial " + trial + ": " + damaged, e);
            }
        }
        assertTrue(refused > 0, "The damage was never noticed");
    }
}
