package org.scarp.report.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.scarp.report.document.Block;
import org.scarp.report.document.Logo;
import org.scarp.report.document.Report;
import org.scarp.report.layout.Face;
import org.scarp.report.layout.Pages;
import org.scarp.report.layout.Paper;

/** A PDF with vector drawings, bookmarks, and the glyphs that it uses embedded. */
public final class PdfReport {
    private final PDDocument document;
    private final Pages pages;
    private final Map<Face, PDFont> fonts = new EnumMap<>(Face.class);

    private PdfReport(PDDocument document, Pages pages) {
        this.document = document;
        this.pages = pages;
    }

    public static byte[] of(Report report) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PdfReport pdf = new PdfReport(document, new Pages(report));
            pdf.addPages();
            pdf.addBookmarks(report);
            document.getDocumentCatalog().setLanguage(report.language());
            document.getDocumentInformation().setTitle(report.title());
            document.getDocumentInformation().setAuthor(report.firm());
            document.getDocumentInformation().setCreator("Scarp");
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** The document closes the font, after it has taken the glyphs when it is saved. */
    PDFont font(Face face) throws IOException {
        if (!fonts.containsKey(face)) {
            TrueTypeFont file = face.open();
            document.registerTrueTypeFontForClosing(file);
            fonts.put(face, PDType0Font.load(document, file, true));
        }
        return Optional.ofNullable(fonts.get(face)).orElseThrow();
    }

    PDImageXObject image(Logo logo) throws IOException {
        return PDImageXObject.createFromByteArray(document, logo.png(), "logo");
    }

    PDPageXYZDestination destination(String anchor) {
        PDPageXYZDestination destination = new PDPageXYZDestination();
        destination.setPage(document.getPage(pages.pageOf(anchor) - 1));
        destination.setTop((int) (Paper.HEIGHT - pages.topOf(anchor) + 10));
        return destination;
    }

    /** All pages exist before any is painted, since the contents link to later ones. */
    private void addPages() throws IOException {
        for (int i = 0; i < pages.count(); i++) {
            document.addPage(new PDPage(new PDRectangle((float) Paper.WIDTH, (float) Paper.HEIGHT)));
        }
        int number = 0;
        for (PDPage page : document.getPages()) {
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                pages.paint(++number, new PdfSurface(this, page, content));
            }
        }
    }

    private void addBookmarks(Report report) {
        PDDocumentOutline outline = new PDDocumentOutline();
        PDOutlineNode chapter = outline;
        for (Block.Heading heading : report.all(Block.Heading.class)) {
            if (heading.level() <= 2) {
                PDOutlineItem item = new PDOutlineItem();
                item.setTitle(heading.text());
                item.setDestination(destination(heading.anchor()));
                (heading.level() == 2 ? chapter : outline).addLast(item);
                chapter = heading.level() == 2 ? chapter : item;
            }
        }
        document.getDocumentCatalog().setDocumentOutline(outline);
    }
}
