package org.scarp.io.section;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Refusal;
import org.scarp.drawing.Colours;
import org.scarp.drawing.Viewport;
import org.scarp.model.Background;
import org.scarp.model.file.FileProblem;

/** A scanned drawing as ink on clear film, so that it can lie over a section without hiding it. */
public final class Scan {
    private static final int MILLION = 1_000_000;
    private static final int MOST_GIVEN = 300 * MILLION;
    private static final int MOST_FILE_MEGABYTES = 256;
    private static final int MOST_SAMPLES = 12;
    private static final int MOST_DECODED = 36 * MILLION;
    private static final int MOST_KEPT = 16 * MILLION;

    /** Several must fit in a project file. */
    private static final int MOST_BYTES = 5 << 20;

    /** The image, and ever smaller ones, so that a thin line stays when the view is zoomed out. */
    private final List<Level> levels = new ArrayList<>();

    private record Level(int width, int height, int[] rgb) {
        static Level of(BufferedImage image) {
            int[] rgb = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
            Arrays.setAll(
                    rgb,
                    i -> rgb[i] >>> 24 == 0xff
                            ? rgb[i] & 0xffffff
                            : Colours.mix(Colours.PAPER, rgb[i], (rgb[i] >>> 24) / 255.0));
            return new Level(image.getWidth(), image.getHeight(), rgb);
        }

        Level half() {
            int[] small = new int[(width + 1) / 2 * ((height + 1) / 2)];
            int across = (width + 1) / 2;
            Arrays.setAll(small, i -> {
                int left = 2 * (i % across);
                int right = Math.min(width - 1, left + 1);
                int upper = 2 * (i / across) * width;
                int lower = Math.min(rgb.length - width, upper + width);
                return mean(mean(rgb[upper + left], rgb[upper + right]), mean(rgb[lower + left], rgb[lower + right]));
            });
            return new Level(across, (height + 1) / 2, small);
        }

        private static int mean(int one, int other) {
            return (one | other) - (((one ^ other) & 0xfefefe) >> 1);
        }
    }

    /** @throws Refusal if the text of a {@link Background} is no image */
    public Scan(String held) {
        try {
            levels.add(decode(Base64.getMimeDecoder().decode(held)));
        } catch (IllegalArgumentException e) {
            throw Refusal.invalidInput(Messages.NOT_AN_IMAGE);
        }
        while (levels.get(levels.size() - 1).rgb.length > 1) {
            levels.add(levels.get(levels.size() - 1).half());
        }
    }

    /**
     * An image file as a project holds it: as it is, or made smaller until it fits.
     *
     * @throws Refusal if it is no image, or far too large
     */
    public static String hold(Path file) {
        try {
            if (Files.size(file) > MOST_FILE_MEGABYTES << 20) {
                throw Refusal.invalidInput(Messages.IMAGE_TOO_LARGE, MOST_GIVEN / MILLION, MOST_FILE_MEGABYTES);
            }
            return hold(Files.readAllBytes(file));
        } catch (IOException e) {
            throw Refusal.invalidInput(FileProblem.of(e).reason());
        }
    }

    private static String hold(byte[] file) {
        Level level = decode(file);
        boolean fits = level.rgb.length <= MOST_KEPT && file.length <= MOST_BYTES;
        byte[] content = file;
        if (!fits || file[0] != (byte) 0x89 && file[0] != (byte) 0xff) {
            level = level.rgb.length > MOST_KEPT ? level.half() : level;
            content = encode(level, "png");
            while (content.length > MOST_BYTES) {
                content = encode(level, "jpeg");
                level = level.half();
            }
        }
        return Base64.getMimeEncoder(120, new byte[] {'\n'}).encodeToString(content);
    }

    public int width() {
        return levels.get(0).width;
    }

    public int height() {
        return levels.get(0).height;
    }

    /**
     * The pixels of a view, row by row, as ARGB. White paper is clear. Each pixel takes the darkest of what it covers,
     * so that lines stay whole when one axis shrinks more than the other.
     */
    public int[] ink(Placement place, double opacity, Viewport view) {
        int width = (int) view.width();
        int[] ink = new int[width * (int) view.height()];
        Point origin = place.toPixels(view.toMetres(0.5, 0.5));
        Point right = place.toPixels(view.toMetres(1.5, 0.5));
        Point down = place.toPixels(view.toMetres(0.5, 1.5));
        Point across = new Point(right.x() - origin.x(), right.y() - origin.y());
        Point along = new Point(down.x() - origin.x(), down.y() - origin.y());
        double wide = origin.distanceTo(right);
        double high = origin.distanceTo(down);
        int depth = Math.max(0, Math.min(levels.size() - 1, Math.getExponent(Math.min(wide, high))));
        int columns = (int) Math.max(1, Math.min(MOST_SAMPLES, Math.ceil(wide / (1 << depth))));
        int rows = (int) Math.max(1, Math.min(MOST_SAMPLES, Math.ceil(high / (1 << depth))));
        for (int i = 0; i < ink.length; i++) {
            int darkest = Colours.PAPER;
            for (int sample = 0; sample < columns * rows; sample++) {
                double x = i % width + (sample % columns + 0.5) / columns - 0.5;
                double y = i / width + (sample / columns + 0.5) / rows - 0.5;
                int rgb = at(
                        depth,
                        origin.x() + x * across.x() + y * along.x(),
                        origin.y() + x * across.y() + y * along.y());
                darkest = (rgb & 0xff00) <= (darkest & 0xff00) ? rgb : darkest;
            }
            ink[i] = lifted(darkest, opacity);
        }
        return ink;
    }

    private int at(int depth, double right, double up) {
        Level level = levels.get(depth);
        return right >= 0 && right < width() && up >= 0 && up < height()
                ? level.rgb[(height() - 1 - (int) up >> depth) * level.width + ((int) right >> depth)]
                : Colours.PAPER;
    }

    /** The clearest colour that looks the same on white. */
    private static int lifted(int rgb, double opacity) {
        int white = Math.min(rgb >> 16 & 0xff, Math.min(rgb >> 8 & 0xff, rgb & 0xff));
        int ink = (int) (Math.min(1, Math.max(0, opacity)) * (0xff - white)) << 24;
        for (int shift = 0; shift <= 16 && white < 0xff; shift += 8) {
            ink |= ((rgb >> shift & 0xff) - white) * 0xff / (0xff - white) << shift;
        }
        return ink;
    }

    /** The size is asked for first, so that a small file cannot unpack into more than memory holds. */
    private static Level decode(byte[] content) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(content))) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            try {
                reader.setInput(in, true, true);
                double pixels = (double) reader.getWidth(0) * reader.getHeight(0);
                if (pixels > MOST_GIVEN || Math.max(reader.getWidth(0), reader.getHeight(0)) > MILLION / 10) {
                    throw Refusal.invalidInput(Messages.IMAGE_TOO_LARGE, MOST_GIVEN / MILLION, MOST_FILE_MEGABYTES);
                }
                int step = (int) Math.max(1, Math.ceil(Math.sqrt(pixels / MOST_DECODED)));
                ImageReadParam sampled = reader.getDefaultReadParam();
                sampled.setSourceSubsampling(step, step, 0, 0);
                return Level.of(reader.read(0, sampled));
            } finally {
                reader.dispose();
            }
        } catch (Refusal e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The decoders report damage by many kinds of unchecked exception.
            throw Refusal.invalidInput(Messages.NOT_AN_IMAGE);
        }
    }

    private static byte[] encode(Level level, String format) {
        BufferedImage image = new BufferedImage(level.width, level.height, BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, level.width, level.height, level.rgb);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, format, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
