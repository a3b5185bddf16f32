package org.scarp.io.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.StylesTable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.scarp.api.text.Numbers;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Takes the values of a sheet's cells, not the rounded figures that it shows. POI's own handler would pass over a
 * formula that has no result, as if the cell were empty.
 */
final class SheetCells extends DefaultHandler {
    private static final MathContext SPREADSHEET = new MathContext(15);
    private static final int LONGEST = 32_767;

    private final Rows rows;
    private final SharedStrings strings;
    private final Optional<StylesTable> styles;
    private final boolean from1904;
    private final Locale locale;
    private final Map<Integer, Format> formats = new HashMap<>();
    private final StringBuilder value = new StringBuilder();
    private int row;
    private int column;
    private String type = "";
    private int style;
    private boolean formula;
    private boolean inValue;
    private boolean phonetic;

    private enum Format {
        NUMBER,
        PERCENT,
        DATE,
        DURATION
    }

    SheetCells(Rows rows, SharedStrings strings, Optional<StylesTable> styles, boolean from1904, Locale locale) {
        this.rows = rows;
        this.strings = strings;
        this.styles = styles;
        this.from1904 = from1904;
        this.locale = locale;
    }

    List<DataRow> rows() {
        return rows.list();
    }

    @Override
    @NonNullByDefault({})
    public void startElement(String space, String tag, String qualified, Attributes attributes) {
        switch (tag) {
            case "row" -> {
                row = attributes.getValue("r") == null ? row + 1 : Integer.parseInt(attributes.getValue("r"));
                column = -1;
            }
            case "c" -> {
                column = attributes.getValue("r") == null
                        ? column + 1
                        : new CellReference(attributes.getValue("r")).getCol();
                type = Objects.toString(attributes.getValue("t"), "n");
                style = Integer.parseInt(Objects.toString(attributes.getValue("s"), "0"));
                formula = false;
                value.setLength(0);
            }
            case "f" -> formula = true;
            case "rPh" -> phonetic = true;
            default -> inValue = !phonetic && (tag.equals("v") || tag.equals("t"));
        }
    }

    @Override
    @NonNullByDefault({})
    public void characters(char[] text, int start, int length) {
        if (inValue && value.length() < LONGEST) {
            value.append(text, start, length);
        }
    }

    @Override
    @NonNullByDefault({})
    public void endElement(String space, String tag, String qualified) {
        inValue = false;
        phonetic &= !tag.equals("rPh");
        if (tag.equals("c")) {
            rows.set(column, cell(value.toString().strip()));
        } else if (tag.equals("row")) {
            rows.endRow(row);
        }
    }

    private String cell(String held) {
        if (held.isEmpty()) {
            return formula && !type.equals("str") ? Messages.NO_RESULT.in(locale) : "";
        }
        return switch (type) {
            case "s" -> strings.getItemAt(Integer.parseInt(held)).getString();
            case "b" -> String.valueOf(held.equals("1"));
            case "n" -> number(Double.parseDouble(held));
            default -> held;
        };
    }

    private String number(double number) {
        Format format = formats.computeIfAbsent(style, this::format);
        if (format == Format.DATE && DateUtil.isValidExcelDate(number)) {
            LocalDateTime moment = DateUtil.getLocalDateTime(number, from1904, true);
            return number < 1
                    ? moment.toLocalTime().toString()
                    : moment.toString().replaceFirst("T00:00$", "");
        }
        String digits = Numbers.exact(
                new BigDecimal(format == Format.PERCENT ? 100 * number : number, SPREADSHEET).doubleValue(),
                Locale.ROOT);
        // One more zero shows that 1.125 is a fraction, whatever the cells of text around it hold.
        return digits
                + (Notation.isDoubtful(digits.replace("-", "")) ? "0" : "")
                + (format == Format.PERCENT ? "%" : format == Format.DURATION ? " day" : "");
    }

    private Format format(int index) {
        return styles.map(table -> table.getStyleAt(index))
                .map(found -> {
                    String pattern = Objects.toString(found.getDataFormatString(), "");
                    if (DateUtil.isADateFormat(found.getDataFormat(), pattern)) {
                        return pattern.matches("(?i).*\\[[hms]+].*") ? Format.DURATION : Format.DATE;
                    }
                    return pattern.replaceAll("\"[^\"]*\"|\\\\.", "").contains("%") ? Format.PERCENT : Format.NUMBER;
                })
                .orElse(Format.NUMBER);
    }
}
