package org.scarp.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The formats that reports, drawings and tables are written in. A library is loaded only when its format is used. */
public enum Format {
    DOCX,
    PDF,
    HTML,
    DXF,
    SVG,
    PNG,
    XLSX,
    CSV;

    public static final List<Format> REPORTS = List.of(DOCX, PDF, HTML);
    public static final List<Format> DRAWINGS = List.of(DXF, SVG, PNG);
    public static final List<Format> TABLES = List.of(XLSX, CSV);

    /** The one among some that a file's extension names. */
    public static Optional<Format> of(String file, List<Format> among) {
        return among.stream()
                .filter(format -> file.matches("(?is).*[^/\\\\]\\." + (format == HTML ? "html?" : format.extension())))
                .findFirst();
    }

    /** As in messages: {@code .xlsx, .csv}. */
    public static String extensions(List<Format> formats) {
        return formats.stream().map(format -> "." + format.extension()).collect(Collectors.joining(", "));
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }
}
