package org.scarp.report.layout;

import java.awt.geom.GeneralPath;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.eclipse.core.runtime.Platform;

/** The shipped DejaVu fonts, which have Latin, Cyrillic, Greek and mathematical signs. Each is read on first use. */
public enum Face {
    REGULAR("DejaVuSansCondensed"),
    BOLD("DejaVuSansCondensed-Bold"),
    ITALIC("DejaVuSansCondensed-Oblique"),
    MATH("DejaVuSerifCondensed"),
    MATH_ITALIC("DejaVuSerifCondensed-Italic");

    private final String file;
    private final Map<Integer, Glyph> glyphs = new ConcurrentHashMap<>();
    private Optional<TrueTypeFont> font = Optional.empty();

    /** A character's shape, with y up, and the step to the next one, both in ems. */
    record Glyph(boolean exists, double advance, java.awt.Shape outline) {}

    Face(String file) {
        this.file = file;
    }

    /** A copy for one thread. It has no ligatures, so that its widths are those that were measured. */
    public TrueTypeFont open() throws IOException {
        try (InputStream in = Platform.getBundle("net.sf.jasperreports.fonts")
                .getEntry("net/sf/jasperreports/fonts/dejavu/" + file + ".ttf")
                .openStream()) {
            TrueTypeFont opened = new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes()));
            opened.setEnableGsub(false);
            return opened;
        }
    }

    Glyph glyph(int codePoint) {
        return glyphs.computeIfAbsent(codePoint, this::read);
    }

    private synchronized Glyph read(int codePoint) {
        try {
            if (font.isEmpty()) {
                font = Optional.of(open());
            }
            TrueTypeFont source = font.orElseThrow();
            int id = source.getUnicodeCmapLookup().getGlyphId(codePoint);
            double em = 1.0 / source.getUnitsPerEm();
            GeneralPath outline = Optional.ofNullable(source.getGlyph().getGlyph(id))
                    .map(org.apache.fontbox.ttf.GlyphData::getPath)
                    .orElseGet(GeneralPath::new);
            outline.transform(java.awt.geom.AffineTransform.getScaleInstance(em, em));
            return new Glyph(id > 0, source.getAdvanceWidth(id) * em, outline);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
