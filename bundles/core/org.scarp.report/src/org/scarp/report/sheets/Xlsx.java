package org.scarp.report.sheets;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.scarp.report.document.Block;
import org.scarp.report.document.Cell;

/** A workbook with a sheet for each table. Numbers keep all their digits, and are shown as in the report. */
public final class Xlsx {
    private static final int CHARACTER = 256;
    private static final int WIDEST = 50;
    private static final int NARROWEST = 10;
    private static final int LONGEST_TEXT = SpreadsheetVersion.EXCEL2007.getMaxTextLength();

    private final Workbook book;
    private final CellStyle heading;
    private final CellStyle text;
    private final Map<String, CellStyle> numbers = new HashMap<>();

    /** Text has the text format, so that a name such as =1+1 stays text even when its cell is edited. */
    private Xlsx(Workbook book) {
        this.book = book;
        text = style("@");
        heading = style("@");
        Font bold = book.createFont();
        bold.setBold(true);
        heading.setFont(bold);
        heading.setWrapText(true);
        heading.setVerticalAlignment(VerticalAlignment.CENTER);
    }

    public static byte[] of(List<Block.Grid> tables) throws IOException {
        try (Workbook book = new XSSFWorkbook()) {
            tables.forEach(new Xlsx(book)::add);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return bytes.toByteArray();
        }
    }

    /** The headings are the first row, so that the sheet can be sorted, or read back. */
    private void add(Block.Grid table) {
        String name = (table.number() > 0 ? table.number() + " " : "") + table.title();
        Sheet sheet = book.createSheet(WorkbookUtil.createSafeSheetName(name.replaceAll("[^\\x20-\\uD7FF]", " ")));
        List<List<Cell>> lines = table.lines();
        for (int i = 0; i < lines.size(); i++) {
            Row row = sheet.createRow(i);
            for (int column = 0; column < lines.get(i).size(); column++) {
                set(
                        row.createCell(column),
                        lines.get(i).get(column),
                        i == 0 && !table.headings().isEmpty());
            }
        }
        IntStream.range(0, table.columns()).forEach(column -> {
            int longest = table.rows().stream()
                    .mapToInt(row -> row.get(column).plain().length())
                    .max()
                    .orElse(0);
            int title = table.headings().isEmpty()
                    ? 0
                    : table.headings().get(column).plain().length() / 2;
            sheet.setColumnWidth(
                    column, CHARACTER * (2 + Math.min(WIDEST, Math.max(NARROWEST, Math.max(longest, title)))));
        });
        sheet.createFreezePane(0, table.headings().isEmpty() ? 0 : 1);
        if (!table.key().plain().isEmpty()) {
            set(sheet.createRow(lines.size() + 1).createCell(0), Cell.of(table.key()), false);
        }
    }

    private void set(org.apache.poi.ss.usermodel.Cell target, Cell cell, boolean isHeading) {
        String plain = cell.plain();
        if (cell.number().isPresent()) {
            String decimals = plain.replaceFirst("^[^.,]*[.,]?", "");
            target.setCellValue(cell.number().getAsDouble());
            target.setCellStyle(numbers.computeIfAbsent(
                    plain.contains("E") ? "0.000E+00" : decimals.isEmpty() ? "0" : "0." + "0".repeat(decimals.length()),
                    this::style));
        } else {
            // The format reads _x0041_ as "A", unless its underscore is escaped.
            String escaped = plain.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
            target.setCellValue(
                    escaped.length() > LONGEST_TEXT ? escaped.substring(0, LONGEST_TEXT - 1) + "…" : escaped);
            target.setCellStyle(isHeading ? heading : text);
        }
    }

    private CellStyle style(String format) {
        CellStyle style = book.createCellStyle();
        style.setDataFormat(book.createDataFormat().getFormat(format));
        return style;
    }
}
