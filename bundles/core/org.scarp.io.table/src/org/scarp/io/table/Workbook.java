package org.scarp.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.StylesTable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Translations;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the visible sheets of an XLSX file. POI opens the package, its strings and its number formats. */
final class Workbook {
    private static final int MEGABYTE = 1 << 20;
    private static final int MOST_UNPACKED = 96;

    /** POI holds all but the sheets and strings as trees, which take many times their size. */
    private static final int MOST_SERVICE = 16;

    private static final int MOST_PARTS = 1000;
    private static final Pattern SERVICE = Pattern.compile("(?i).*(\\.rels|(styles|theme|workbook|types)[^/]*\\.xml)");

    private Workbook() {}

    static List<DataSheet> read(byte[] content, Locale locale) {
        try {
            checkSize(content);
            OPCPackage archive = OPCPackage.open(new ByteArrayInputStream(content));
            try {
                return sheets(archive, locale);
            } finally {
                archive.revert();
            }
        } catch (Refusal e) {
            throw e;
        } catch (IOException | OpenXML4JException | SAXException | ParserConfigurationException | RuntimeException e) {
            // POI reports damage by many kinds of unchecked exception.
            throw Refusal.invalidInput(Messages.DAMAGED_WORKBOOK);
        }
    }

    private static List<DataSheet> sheets(OPCPackage archive, Locale locale)
            throws IOException, OpenXML4JException, SAXException, ParserConfigurationException {
        XSSFReader reader = new XSSFReader(archive);
        Contents contents = new Contents();
        parse(reader.getWorkbookData(), contents);
        SharedStrings strings = new ReadOnlySharedStringsTable(archive, false);
        Optional<StylesTable> styles = Optional.ofNullable(reader.getStylesTable());
        List<DataSheet> sheets = new ArrayList<>();
        Rows.Budget budget = new Rows.Budget();
        for (Map.Entry<String, String> sheet : contents.visible.entrySet()) {
            SheetCells cells = new SheetCells(new Rows(budget), strings, styles, contents.from1904, locale);
            parse(reader.getSheet(sheet.getKey()), cells);
            sheets.add(new DataSheet(
                    sheet.getValue(), cells.rows(), Notation.of(cells.rows(), Translations.isRussian(locale)), false));
        }
        return sheets;
    }

    private static void parse(InputStream part, DefaultHandler handler)
            throws IOException, SAXException, ParserConfigurationException {
        try (part) {
            XMLReader xml = XMLHelper.newXMLReader();
            xml.setContentHandler(handler);
            xml.setErrorHandler(handler);
            xml.parse(new InputSource(part));
        }
    }

    /** Counts what really unpacks, since the sizes that an archive declares may be false. */
    private static void checkSize(byte[] content) throws IOException {
        long total = 0;
        int parts = 0;
        boolean workbook = false;
        byte[] buffer = new byte[1 << 16];
        try (ZipArchiveInputStream zip =
                new ZipArchiveInputStream(new ByteArrayInputStream(content), "UTF-8", true, true)) {
            for (ZipArchiveEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                long limit = Math.min(
                        (long) MOST_UNPACKED * MEGABYTE,
                        SERVICE.matcher(entry.getName()).matches() ? total + MOST_SERVICE * MEGABYTE : Long.MAX_VALUE);
                workbook |= entry.getName().matches("(?i)/?xl[/\\\\]workbook[^/]*\\.xml");
                parts++;
                for (int read = 0; read >= 0; read = zip.read(buffer)) {
                    total += read;
                    if (total > limit || parts > MOST_PARTS) {
                        throw Refusal.invalidInput(Messages.UNPACKS_TOO_FAR, MOST_UNPACKED, MOST_SERVICE);
                    }
                }
            }
        }
        if (!workbook) {
            throw Refusal.invalidInput(Messages.NOT_A_WORKBOOK);
        }
    }

    /** The list of sheets. */
    private static final class Contents extends DefaultHandler {
        /** From the id of a sheet's part to its name. */
        private final Map<String, String> visible = new LinkedHashMap<>();

        private boolean from1904;

        @Override
        @NonNullByDefault({})
        public void startElement(String space, String tag, String qualified, Attributes attributes) {
            if (tag.equals("workbookPr")) {
                from1904 = Objects.toString(attributes.getValue("date1904"), "").matches("1|true");
            } else if (tag.equals("sheet")
                    && Objects.toString(attributes.getValue("state"), "visible").equals("visible")) {
                IntStream.range(0, attributes.getLength())
                        .filter(i -> attributes.getLocalName(i).equals("id"))
                        .forEach(i ->
                                visible.put(attributes.getValue(i), Objects.toString(attributes.getValue("name"), "")));
            }
        }
    }
}
