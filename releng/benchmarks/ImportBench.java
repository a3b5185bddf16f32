import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.scarp.io.section.Mapping;
import org.scarp.io.section.Role;
import org.scarp.io.section.SectionImport;
import org.scarp.io.section.Source;
import org.scarp.io.section.SourceFile;
import org.scarp.io.section.Survey;

/** Imports a section from drawings of 10 and 100 MB, and prints the seconds. */
public final class ImportBench {
    private static final Mapping MAPPING = new Mapping(
            OptionalDouble.of(1),
            1,
            1,
            0,
            0,
            0.01,
            OptionalDouble.empty(),
            Map.of("Ground", Role.GROUND, Mapping.OTHERS, Role.NONE));

    private ImportBench() {}

    /** The argument is a folder for the drawings. */
    public static void main(String[] arguments) throws IOException {
        Path small = write(Path.of(arguments[0], "small.dxf"), 10);
        Path large = write(Path.of(arguments[0], "large.dxf"), 100);
        seconds(small);
        double tenth = Math.min(seconds(small), seconds(small));
        double whole = Math.min(seconds(large), seconds(large));
        System.out.printf(Locale.ROOT, "import-100mb %.2f%nimport-tenfold %.1f%n", whole, whole / tenth);
    }

    private static double seconds(Path file) {
        long start = System.nanoTime();
        Source source = SourceFile.read(file, Optional.empty(), Locale.ENGLISH).source("");
        SectionImport.build(source, Survey.of(source, MAPPING), MAPPING, Locale.ENGLISH)
                .section()
                .orElseThrow();
        return (System.nanoTime() - start) / 1e9;
    }

    /** A ground among lines, arcs, polylines, blocks and texts, written tersely so that they are many. */
    private static Path write(Path file, int megabytes) throws IOException {
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(("0 SECTION 2 BLOCKS 0 BLOCK 2 Mark 0 CIRCLE 10 0 20 0 40 0.1 0 ENDBLK 0 ENDSEC 0 SECTION 2"
                            + " ENTITIES 0 LWPOLYLINE 8 Ground 10 0 20 0 10 20 20 0 10 40 20 10 10 70 20 10 ")
                    .replace(' ', '\n'));
            for (long size = 0; size < (long) megabytes << 20; ) {
                String head = " 8 L" + random.nextInt(50) + point(random, 10);
                String entities = "0 LINE" + head + point(random, 11) + " 0 ARC" + head + " 40 2 50 0 51 120"
                        + " 0 LWPOLYLINE" + head + point(random, 10) + point(random, 10) + " 0 INSERT 2 Mark" + head
                        + " 0 TEXT 1 A" + head + " ";
                out.write(entities.replace(' ', '\n'));
                size += entities.length();
            }
            out.write("0\nENDSEC\n0\nEOF\n");
        }
        return file;
    }

    private static String point(Random random, int code) {
        return " " + code + " " + random.nextInt(100_000) / 100.0 + " " + (code + 10) + " "
                + random.nextInt(100_000) / 100.0;
    }
}
