package org.scarp.report.docx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.scarp.report.document.Block;
import org.scarp.report.document.Report;
import org.scarp.report.layout.Captions;
import org.scarp.report.layout.Pages;
import org.scarp.report.layout.Paper;

/**
 * A Word document with styles, editable formulas and repeated table headings. POI makes the package; the parts are
 * written as XML, since POI's document model has neither formulas nor fields.
 */
public final class DocxReport {
    private static final String TYPES = "application/vnd.openxmlformats-officedocument.wordprocessingml.";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/";
    private static final int LONGEST_FOOTER = 90;

    private final OPCPackage container;
    private final PackagePart document;
    private int images;

    private DocxReport(OPCPackage container) throws IOException {
        this.container = container;
        document = part("document.xml", TYPES + "document.main+xml");
        container.addRelationship(document.getPartName(), TargetMode.INTERNAL, PackageRelationshipTypes.CORE_DOCUMENT);
    }

    public static byte[] of(Report report) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OPCPackage container = OPCPackage.create(bytes)) {
            container.getPackageProperties().setTitleProperty(line(report.title()));
            container
                    .getPackageProperties()
                    .setCreatorProperty(report.firm().isEmpty() ? "Scarp" : line(report.firm()));
            new DocxReport(container).write(report);
        } catch (InvalidFormatException e) {
            throw new IOException(e);
        }
        return bytes.toByteArray();
    }

    private void write(Report report) throws IOException {
        Pages pages = new Pages(report);
        attach("styles.xml", TYPES + "styles+xml", "styles", WordStyles.of(report));
        attach(
                "settings.xml",
                TYPES + "settings+xml",
                "settings",
                WordXml.part(
                        "w:settings",
                        (report.all(Block.Contents.class).isEmpty() ? "" : "<w:updateFields w:val=\"true\"/>")
                                + "<w:compat><w:compatSetting w:name=\"compatibilityMode\""
                                + " w:uri=\"http://schemas.microsoft.com/office/word\" w:val=\"15\"/></w:compat>"));
        String footer = attach("footer1.xml", TYPES + "footer+xml", "footer", footer(report, pages));
        String body = new WordBody(
                        report, pages, png -> attach("media/image" + ++images + ".png", "image/png", "image", png))
                .xml();
        String section = WordXml.format(
                "<w:sectPr><w:footerReference w:type=\"default\" r:id=\"%s\"/><w:pgSz w:w=\"%d\" w:h=\"%d\"/>"
                        + "<w:pgMar w:top=\"%4$d\" w:right=\"%5$d\" w:bottom=\"%4$d\" w:left=\"%6$d\" w:header=\"567\""
                        + " w:footer=\"567\" w:gutter=\"0\"/>%7$s</w:sectPr>",
                footer,
                WordXml.twips(Paper.WIDTH),
                WordXml.twips(Paper.HEIGHT),
                WordXml.twips(Paper.MARGIN),
                WordXml.twips(Paper.WIDTH - Paper.LEFT - Paper.TEXT_WIDTH),
                WordXml.twips(Paper.LEFT),
                report.all(Block.TitlePage.class).isEmpty() ? "" : "<w:titlePg/>");
        fill(document, WordXml.part("w:document", "<w:body>" + body + section + "</w:body>"));
    }

    private static byte[] footer(Report report, Pages pages) {
        String text = line(Captions.footer(report));
        return WordXml.part(
                "w:ftr",
                WordXml.paragraph(
                        "Footer",
                        "",
                        WordXml.runs(text.length() > LONGEST_FOOTER ? text.substring(0, LONGEST_FOOTER) + "…" : text)
                                + WordXml.TAB
                                + WordXml.field("PAGE", 1)
                                + WordXml.runs(" / ")
                                + WordXml.field("NUMPAGES", pages.count())));
    }

    /** Returns the id by which the document refers to the part. */
    private String attach(String name, String type, String relation, byte[] content) throws IOException {
        PackagePart part = part(name, type);
        fill(part, content);
        return document.addRelationship(part.getPartName(), TargetMode.INTERNAL, RELATIONS + relation)
                .getId();
    }

    private PackagePart part(String name, String type) throws IOException {
        try {
            return container.createPart(PackagingURIHelper.createPartName("/word/" + name), type);
        } catch (InvalidFormatException e) {
            throw new IOException(e);
        }
    }

    private static void fill(PackagePart part, byte[] content) throws IOException {
        try (OutputStream out = part.getOutputStream()) {
            out.write(content);
        }
    }

    private static String line(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    }
}
