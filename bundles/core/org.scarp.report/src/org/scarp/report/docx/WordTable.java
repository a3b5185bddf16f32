package org.scarp.report.docx;

import java.util.List;
import org.scarp.report.document.Block;
import org.scarp.report.document.Cell;
import org.scarp.report.layout.FittedTable;
import org.scarp.report.layout.Paper;

/** Writes a table, or some of its columns. Its headings are repeated on each page. */
record WordTable(Block.Grid grid, FittedTable fit, List<Boolean> numeric) {
    /** A row with a longer cell may be broken between pages. */
    private static final int LONGEST_TOGETHER = 600;

    String xml() {
        boolean ruled = !grid.headings().isEmpty();
        StringBuilder xml = new StringBuilder(WordXml.format(
                "<w:tbl><w:tblPr><w:tblW w:w=\"%d\" w:type=\"dxa\"/><w:tblBorders>", WordXml.twips(Paper.TEXT_WIDTH)));
        for (String side : ruled
                ? List.of("top", "left", "bottom", "right", "insideH", "insideV")
                : List.of("bottom", "insideH")) {
            xml.append(WordXml.format(
                    "<w:%s w:val=\"single\" w:sz=\"4\" w:color=\"%06X\"/>",
                    side, ruled ? Paper.RULE : Paper.FAINT_RULE));
        }
        xml.append(WordXml.format(
                "</w:tblBorders><w:tblLayout w:type=\"fixed\"/><w:tblCellMar><w:left w:w=\"%1$d\" w:type=\"dxa\"/>"
                        + "<w:right w:w=\"%1$d\" w:type=\"dxa\"/></w:tblCellMar></w:tblPr><w:tblGrid>",
                WordXml.twips(FittedTable.PADDING - 0.5)));
        fit.widths().forEach(width -> xml.append("<w:gridCol w:w=\"" + WordXml.twips(width) + "\"/>"));
        xml.append("</w:tblGrid>");
        if (ruled) {
            xml.append(row(grid.headings(), true, false));
        }
        for (int i = 0; i < grid.rows().size(); i++) {
            xml.append(row(grid.rows().get(i), false, grid.keepsRow(i)));
        }
        return xml.append("</w:tbl>").toString();
    }

    private String row(List<Cell> cells, boolean heading, boolean keep) {
        boolean signed = grid.number() == 0 && !grid.headings().isEmpty() && !heading;
        boolean together = cells.stream().allMatch(cell -> cell.plain().length() <= LONGEST_TOGETHER);
        StringBuilder xml = new StringBuilder("<w:tr><w:trPr>")
                .append(together ? "<w:cantSplit/>" : "")
                .append(signed ? "<w:trHeight w:val=\"500\"/>" : "")
                .append(heading ? "<w:tblHeader/>" : "")
                .append("</w:trPr>");
        for (int i = 0; i < fit.columns().size(); i++) {
            Cell cell = cells.get(fit.columns().get(i));
            boolean right = !heading && numeric.get(fit.columns().get(i));
            xml.append("<w:tc><w:tcPr><w:tcW w:w=\""
                            + WordXml.twips(fit.widths().get(i)) + "\" w:type=\"dxa\"/>")
                    .append(
                            heading
                                    ? WordXml.format(
                                            "<w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"%06X\"/>", Paper.SHADE)
                                    : "")
                    .append(heading || signed ? "<w:vAlign w:val=\"center\"/>" : "")
                    .append("</w:tcPr>")
                    .append(WordXml.paragraph(
                            heading ? "TableHeading" : "TableText",
                            (keep && together ? "<w:keepNext/>" : "") + (right ? "<w:jc w:val=\"right\"/>" : ""),
                            WordXml.runs(cell.text(), fit.size() == 9 ? "" : WordXml.size(fit.size()))))
                    .append("</w:tc>");
        }
        return xml.append("</w:tr>").toString();
    }
}
