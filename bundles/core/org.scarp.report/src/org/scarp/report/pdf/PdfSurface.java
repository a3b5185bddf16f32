package org.scarp.report.pdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDBorderStyleDictionary;
import org.apache.pdfbox.util.Matrix;
import org.scarp.api.geometry.Point;
import org.scarp.drawing.Picture;
import org.scarp.report.document.Logo;
import org.scarp.report.layout.Paper;
import org.scarp.report.layout.Surface;
import org.scarp.report.layout.TextRun;

/** Paints on one page. Each y is negated, since a PDF's runs up, and the origin is moved to the top left corner. */
final class PdfSurface implements Surface {
    private static final int ROUND = 1;
    private static final double FARTHEST = 30_000;

    private final PdfReport report;
    private final PDPage page;
    private final PDPageContentStream content;

    private interface Writing {
        void write() throws IOException;
    }

    PdfSurface(PdfReport report, PDPage page, PDPageContentStream content) throws IOException {
        this.report = report;
        this.page = page;
        this.content = content;
        content.transform(Matrix.getTranslateInstance(0, (float) Paper.HEIGHT));
        content.setLineJoinStyle(ROUND);
    }

    @Override
    public void fill(List<List<Point>> rings, int colour) {
        write(() -> {
            content.setNonStrokingColor(part(colour, 16), part(colour, 8), part(colour, 0));
            path(rings, true);
            content.fill();
        });
    }

    @Override
    public void stroke(List<List<Point>> lines, boolean closed, Picture.Pen pen) {
        if (!lines.isEmpty()) {
            write(() -> {
                content.setStrokingColor(part(pen.colour(), 16), part(pen.colour(), 8), part(pen.colour(), 0));
                content.setLineWidth((float) pen.width());
                content.setLineDashPattern(pen.dashed() ? new float[] {DASHES.get(0), DASHES.get(1)} : new float[0], 0);
                path(lines, closed);
                content.stroke();
            });
        }
    }

    @Override
    public void text(double x, double y, TextRun run) {
        if (!run.text().isEmpty()) {
            write(() -> {
                content.setNonStrokingColor(part(run.colour(), 16), part(run.colour(), 8), part(run.colour(), 0));
                content.beginText();
                content.setFont(report.font(run.face()), (float) run.size());
                content.newLineAtOffset(rounded(x), rounded(-y));
                content.showText(run.text());
                content.endText();
            });
        }
    }

    @Override
    public void transformed(double x, double y, double scaleX, double scaleY, Runnable painting) {
        write(() -> {
            content.saveGraphicsState();
            content.transform(new Matrix((float) scaleX, 0, 0, (float) scaleY, (float) x, (float) -y));
            painting.run();
            content.restoreGraphicsState();
        });
    }

    @Override
    public void clipped(List<Point> ring, Runnable painting) {
        write(() -> {
            content.saveGraphicsState();
            path(List.of(ring), true);
            content.clip();
            painting.run();
            content.restoreGraphicsState();
        });
    }

    @Override
    public void image(Logo logo, double x, double y, double width, double height) {
        write(() ->
                content.drawImage(report.image(logo), (float) x, (float) -(y + height), (float) width, (float) height));
    }

    @Override
    public void link(String anchor, double x, double y, double width, double height) {
        write(() -> {
            PDBorderStyleDictionary none = new PDBorderStyleDictionary();
            none.setWidth(0);
            PDAnnotationLink link = new PDAnnotationLink();
            link.setRectangle(
                    new PDRectangle((float) x, (float) (Paper.HEIGHT - y - height), (float) width, (float) height));
            link.setBorderStyle(none);
            link.setDestination(report.destination(anchor));
            List<PDAnnotation> links = page.getAnnotations();
            links.add(link);
            page.setAnnotations(links);
        });
    }

    private void path(List<List<Point>> lines, boolean closed) throws IOException {
        for (List<Point> line : lines) {
            for (int i = 0; i < line.size(); i++) {
                if (i == 0) {
                    content.moveTo(
                            rounded(line.get(i).x()), rounded(-line.get(i).y()));
                } else {
                    content.lineTo(
                            rounded(line.get(i).x()), rounded(-line.get(i).y()));
                }
            }
            if (closed && !line.isEmpty()) {
                content.closePath();
            }
        }
    }

    /** To a sixteenth, which is short to write, and within the range that every reader takes. */
    private static float rounded(double coordinate) {
        return Math.round(16 * Math.max(-FARTHEST, Math.min(FARTHEST, coordinate))) / 16f;
    }

    private static float part(int colour, int shift) {
        return (colour >> shift & 0xff) / 255f;
    }

    private static void write(Writing writing) {
        try {
            writing.write();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
