package org.scarp.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.drawing.Viewport;
import org.scarp.io.section.Placement;
import org.scarp.io.section.Scan;
import org.scarp.model.Background;
import org.scarp.model.Project;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

class ScanTest {
    private static final List<Point> PIXELS = Dxfs.points(20, 15, 180, 30, 60, 90);

    @Test
    void threeMarksGiveBothScalesAndTheTurn() {
        Placement truth = new Placement(new Point(7_500_000, 1200), 0.5, 0.1, -1.5);
        List<Finding> findings = new ArrayList<>();
        Placement fitted = Placement.fit(marks(truth, 3), findings::add);
        Point far = new Point(200, 100);
        assertEquals(0, truth.toMetres(far).distanceTo(fitted.toMetres(far)), 1e-6);
        assertEquals(0, far.distanceTo(fitted.toPixels(truth.toMetres(far))), 1e-5);
        Results.assertMentions(Results.messages(findings), "5.00 times");
        Placement.fit(marks(new Placement(new Point(0, 0), 0.5, 0.1, 0), 2), findings::add);
        Results.finding(findings, "scan-turned");
        assertEquals(
                90,
                Placement.fit(marks(new Placement(new Point(0, 0), 2, 2, 90), 2), findings::add)
                        .angle(),
                1e-9);
    }

    @Test
    void marksThatMirrorOrCoincideAreRefused() {
        Stream.of(new Placement(new Point(0, 0), -1, 1, 0), new Placement(new Point(0, 0), 0, 1, 0))
                .forEach(wrong -> assertThrows(Refusal.class, () -> Placement.fit(marks(wrong, 3), finding -> {})));
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "tiff", "bmp"})
    void inkLiesAtItsCoordinatesAfterSavingAndPaperIsClear(String format, @TempDir Path folder)
            throws IOException, FileProblem {
        String held = Scan.hold(Files.write(folder.resolve("scan"), image(format)));
        Slope slope = Slope.simple(10, 25).circle(26, 24, 26);
        double factor = slope.factor("lem.bishop");
        slope.section
                .getBackgrounds()
                .add(slope.identify(new Placement(new Point(10, -5), 0.5, 0.1, 0).background(held, new Scan(held))));
        Project saved = ProjectFile.parse(ProjectFile.save(slope.project, folder.resolve("a.scarp")))
                .project();
        Background background = saved.getSections().get(0).getBackgrounds().get(0);
        Scan scan = new Scan(background.getImage());
        int[] ink = scan.ink(Placement.of(background, scan), 1, new Viewport(0, 10, 10, 1200, 200));
        // The black quarter covers x from 10 to 60 and y from 0 to 5.
        assertEquals(
                List.of(0xff000000, 0xff000000, 0, 0, 0),
                Stream.of(52 * 1200 + 104, 97 * 1200 + 595, 97 * 1200 + 605, 103 * 1200 + 300, 70 * 1200 + 95)
                        .map(index -> ink[index])
                        .toList());
        assertEquals(factor, slope.factor("lem.bishop"));
    }

    @Test
    void aHugeOrDamagedImageIsRefused() throws IOException {
        byte[] huge = image("bmp");
        ByteBuffer.wrap(huge).order(ByteOrder.LITTLE_ENDIAN).putInt(18, 20_000).putInt(22, 20_000);
        for (byte[] content : List.of(huge, Arrays.copyOf(image("png"), 60), new byte[0])) {
            assertThrows(Refusal.class, () -> new Scan(Base64.getEncoder().encodeToString(content)));
        }
    }

    /** White, 200 by 100, with a black upper left quarter. */
    static byte[] image(String format) throws IOException {
        BufferedImage image = new BufferedImage(200, 100, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 20_000)
                .filter(i -> i % 200 >= 100 || i >= 10_000)
                .forEach(i -> image.setRGB(i % 200, i / 200, 0xffffff));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, format, bytes);
        return bytes.toByteArray();
    }

    private static List<Placement.Mark> marks(Placement place, int count) {
        return PIXELS.stream()
                .limit(count)
                .map(pixel -> new Placement.Mark(pixel, place.toMetres(pixel)))
                .toList();
    }
}
