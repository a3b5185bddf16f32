package org.scarp.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.scarp.drawing.Dxf;
import org.scarp.drawing.Svg;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.UserFiles;
import org.scarp.report.document.Block;
import org.scarp.report.document.Report;
import org.scarp.report.docx.DocxReport;
import org.scarp.report.layout.Raster;
import org.scarp.report.pdf.PdfReport;
import org.scarp.report.sheets.Delimited;
import org.scarp.report.sheets.Xlsx;

/** Writes reports, drawings and tables. A file is replaced only once its new content is complete. */
public final class Exports {
    private interface Content {
        byte[] bytes() throws IOException;
    }

    private Exports() {}

    /** @param format one of {@link Format#REPORTS} */
    public static void report(Report report, Format format, Path file) throws FileProblem {
        write(file, () -> switch (format) {
            case DOCX -> DocxReport.of(report);
            case PDF -> PdfReport.of(report);
            default -> HtmlReport.render(report).getBytes(StandardCharsets.UTF_8);
        });
    }

    /** @param format one of {@link Format#DRAWINGS} */
    public static void drawing(Block.Figure figure, Format format, Path file) throws FileProblem {
        write(file, () -> switch (format) {
            case DXF -> Dxf.of(figure.cad().get());
            case PNG -> Raster.png(figure);
            default -> Svg.file(figure.picture(), figure.title(), figure.width());
        });
    }

    /** @param format one of {@link Format#TABLES}; a CSV file takes one table */
    public static void tables(List<Block.Grid> tables, Locale locale, Format format, Path file) throws FileProblem {
        write(file, () -> format == Format.XLSX ? Xlsx.of(tables) : Delimited.csv(tables.get(0), locale));
    }

    /** The name of one file of a series: {@code slope-03.dxf}. */
    public static String numbered(String file, int number) {
        int dot = file.lastIndexOf('.');
        return String.format(Locale.ROOT, "%s-%02d%s", file.substring(0, dot), number, file.substring(dot));
    }

    private static void write(Path file, Content content) throws FileProblem {
        try {
            UserFiles.write(file, content.bytes());
        } catch (IOException e) {
            throw FileProblem.of(e);
        }
    }
}
