package org.scarp.report.document;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.scarp.api.result.Finding;
import org.scarp.model.file.FileProblem;

/** A firm's logo, as a PNG of so many pixels. */
public record Logo(byte[] png, int columns, int rows) {
    private static final int MOST_MEGAPIXELS = 40;
    private static final int LONGEST_SIDE = 1200;
    private static final double MOST_WIDTH = 60;
    private static final double MOST_HEIGHT = 25;

    /** Reads a PNG, JPEG, GIF, BMP or TIFF file. Its size is checked before its pixels are unpacked. */
    public static Logo read(byte[] file) throws FileProblem {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new FileProblem(Finding.error(Messages.NOT_AN_IMAGE));
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in);
                if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_MEGAPIXELS * 1_000_000L) {
                    throw new FileProblem(Finding.error(Messages.IMAGE_TOO_LARGE, MOST_MEGAPIXELS));
                }
                return of(reader.read(0));
            } finally {
                reader.dispose();
            }
        } catch (IOException | RuntimeException e) {
            throw new FileProblem(Finding.error(Messages.NOT_AN_IMAGE));
        }
    }

    /** On paper, in millimetres. */
    public double width() {
        return Math.min(MOST_WIDTH, MOST_HEIGHT * columns / rows);
    }

    public double height() {
        return width() * rows / columns;
    }

    /** Halving in turn keeps thin lines, which one large step would skip. */
    private static Logo of(BufferedImage original) throws IOException {
        BufferedImage image = redrawn(original, 1);
        while (Math.max(image.getWidth(), image.getHeight()) > LONGEST_SIDE) {
            image = redrawn(image, 2);
        }
        return new Logo(Png.of(image, image.getWidth() / MOST_WIDTH), image.getWidth(), image.getHeight());
    }

    private static BufferedImage redrawn(BufferedImage image, int divisor) {
        BufferedImage copy = new BufferedImage(
                Math.max(1, image.getWidth() / divisor),
                Math.max(1, image.getHeight() / divisor),
                BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = copy.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(image, 0, 0, copy.getWidth(), copy.getHeight(), null);
        graphics.dispose();
        return copy;
    }
}
