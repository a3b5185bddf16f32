package org.scarp.tests.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small XLSX files as the standard has them. Style 1 is a date, 2 a percentage, 3 rounds to whole numbers. */
final class Workbooks {
    private static final String MAIN = " xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
    private static final String RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private Workbooks() {}

    /** Rows end with "|" and cells with ";". A cell that starts with "<" is written as it is. */
    static Map<String, String> parts(String... namesAndTables) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder types = new StringBuilder();
        StringBuilder sheets = new StringBuilder();
        StringBuilder relations = new StringBuilder(relation("s", "styles", "styles.xml"));
        for (int i = 0; i < namesAndTables.length; i += 2) {
            types.append(override("sheet" + i, "worksheet"));
            sheets.append("<sheet name=\"%s\" sheetId=\"%d\" r:id=\"r%2$d\"/>".formatted(namesAndTables[i], i + 1));
            relations.append(relation("r" + (i + 1), "worksheet", "sheet" + i + ".xml"));
            parts.put(
                    "xl/sheet" + i + ".xml",
                    "<worksheet" + MAIN + "><sheetData>"
                            + Stream.of(namesAndTables[i + 1].split("\\|"))
                                    .map(Workbooks::row)
                                    .collect(Collectors.joining())
                            + "</sheetData></worksheet>");
        }
        parts.put(
                "[Content_Types].xml",
                "<Types xmlns=\"http://schemas.openxmlformats.org/package/2006/content-types\">"
                        + "<Default Extension=\"rels\""
                        + " ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                        + override("workbook", "sheet.main") + override("styles", "styles") + types + "</Types>");
        parts.put("_rels/.rels", relations(relation("w", "officeDocument", "xl/workbook.xml")));
        parts.put("xl/_rels/workbook.xml.rels", relations(relations.toString()));
        parts.put(
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r=\"" + RELATION + "\"><sheets>" + sheets + "</sheets></workbook>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet" + MAIN + "><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"14\"/>"
                        + "<xf numFmtId=\"9\"/><xf numFmtId=\"1\"/></cellXfs></styleSheet>");
        return parts;
    }

    /** Adds a table of one shared string. */
    static void share(Map<String, String> parts, int claimed, String item) {
        parts.put(
                "xl/strings.xml",
                "<sst%s count=\"%d\" uniqueCount=\"%2$d\"><si>%s</si></sst>".formatted(MAIN, claimed, item));
        parts.computeIfPresent(
                "[Content_Types].xml",
                (name, xml) -> xml.replace("</Types>", override("strings", "sharedStrings") + "</Types>"));
    }

    static byte[] of(String... namesAndTables) {
        return zip(parts(namesAndTables));
    }

    static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static String styled(int style, double value) {
        return "<c s=\"" + style + "\"><v>" + value + "</v></c>";
    }

    private static String row(String cells) {
        return Stream.of(cells.split(";"))
                .map(cell -> cell.startsWith("<")
                        ? cell
                        : cell.matches("-?[\\d.]+")
                                ? "<c><v>" + cell + "</v></c>"
                                : "<c t=\"inlineStr\"><is><t>" + cell + "</t></is></c>")
                .collect(Collectors.joining("", "<row>", "</row>"));
    }

    private static String override(String part, String type) {
        return "<Override PartName=\"/xl/" + part + ".xml\" ContentType=\"" + TYPE + type + "+xml\"/>";
    }

    private static String relation(String id, String type, String target) {
        return "<Relationship Id=\"" + id + "\" Type=\"" + RELATION + "/" + type + "\" Target=\"" + target + "\"/>";
    }

    private static String relations(String content) {
        return "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">" + content
                + "</Relationships>";
    }
}
