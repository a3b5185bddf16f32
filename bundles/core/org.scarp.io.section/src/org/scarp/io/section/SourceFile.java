package org.scarp.io.section;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.io.dxf.Drawing;
import org.scarp.io.dxf.DxfReader;
import org.scarp.io.table.DataSheet;
import org.scarp.io.table.TableFile;
import org.scarp.model.Material;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.UserFiles;

/** A user's file or clipboard, read once. It holds a drawing or tables, which is told by its content. */
public final class SourceFile {
    private static final List<String> IMAGES = List.of("\u0089PNG", "\u00ff\u00d8\u00ff", "GIF8", "II*\0", "MM\0*");

    private final Optional<Drawing> drawing;
    private final Optional<TableFile> tables;
    private final Locale locale;

    private SourceFile(Optional<Drawing> drawing, Optional<TableFile> tables, Locale locale) {
        this.drawing = drawing;
        this.tables = tables;
        this.locale = locale;
    }

    /** @throws Refusal that names the cause and the place, but not the file */
    public static SourceFile read(Path file, Optional<Charset> encoding, Locale locale) {
        try {
            byte[] head = head(file);
            String start = new String(head, StandardCharsets.ISO_8859_1);
            if (isImage(head) || start.startsWith("%PDF") || start.matches("(?s)[^\\p{Graph}]*+<(\\?xml|scarp).*")) {
                throw Refusal.invalidInput(
                        isImage(head)
                                ? Messages.IS_IMAGE
                                : start.startsWith("%") ? Messages.IS_PDF : Messages.IS_PROJECT);
            }
            if (!DxfReader.isDrawing(head)
                    && !(head.length > 0 && file.toString().matches("(?is).*\\.dxf"))) {
                return new SourceFile(
                        Optional.empty(),
                        Optional.of(TableFile.read(UserFiles.read(file), encoding, false, locale)),
                        locale);
            }
            if (Files.size(file) > DxfReader.MOST_BYTES) {
                throw DxfReader.tooLarge();
            }
            try (InputStream in = Files.newInputStream(file)) {
                return new SourceFile(Optional.of(DxfReader.read(in, encoding)), Optional.empty(), locale);
            }
        } catch (IOException e) {
            throw Refusal.invalidInput(FileProblem.of(e).reason());
        } catch (FileProblem e) {
            throw Refusal.invalidInput(e.reason());
        }
    }

    public static SourceFile pasted(String text, Locale locale) {
        DataSheet sheet = DataSheet.of(text, DataSheet.Origin.CLIPBOARD, false, locale);
        return new SourceFile(Optional.empty(), Optional.of(new TableFile(List.of(sheet), List.of())), locale);
    }

    /** Whether a file is a scan. One that cannot be read is none. */
    public static boolean isImage(Path file) {
        try {
            return isImage(head(file));
        } catch (IOException e) {
            return false;
        }
    }

    /** The names of a workbook's sheets; none for a drawing. */
    public List<String> sheets() {
        return tables.map(TableFile::names).orElse(List.of());
    }

    /** @param sheet empty for a drawing, or for the only sheet that holds geometry */
    public Source source(String sheet) {
        return drawing.map(Source::of).orElseGet(() -> {
            TableFile file = tables.orElseThrow();
            List<Finding> findings = new ArrayList<>(file.findings());
            String name = sheet.isEmpty() ? likelySheet() : sheet;
            if (!name.equals(sheet)) {
                findings.add(Finding.note(Messages.SHEET_TAKEN, name));
            }
            return Source.of(file.sheet(name), findings, locale);
        });
    }

    /** Of several sheets, the one that remains without tables of materials and sheets of words; else empty. */
    private String likelySheet() {
        List<DataSheet> all = tables.orElseThrow().sheets();
        List<DataSheet> left = all.stream()
                .filter(sheet -> sheet.rows().stream().anyMatch(row -> row.numbers() > 1))
                .filter(sheet -> BoreholeTable.fits(sheet) || !MaterialTable.fits(sheet))
                .toList();
        return all.size() > 1 && left.size() == 1 ? left.get(0).name() : "";
    }

    /** The materials of a sheet; with no name, of the only sheet that holds any. */
    public List<Material> materials(String sheet, Consumer<Finding> notes) {
        TableFile file =
                tables.orElseThrow(() -> Refusal.invalidInput(Messages.NEEDS_COLUMN, Messages.OF_MATERIALS, "γ, c, φ"));
        List<DataSheet> fitting =
                file.sheets().stream().filter(MaterialTable::fits).toList();
        file.findings().forEach(notes);
        return MaterialTable.read(sheet.isEmpty() && fitting.size() == 1 ? fitting.get(0) : file.sheet(sheet), notes);
    }

    /** What is not a regular file, such as a pipe, can be read only once, and is taken for a table. */
    private static byte[] head(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return new byte[0];
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(DxfReader.HEAD);
        }
    }

    private static boolean isImage(byte[] head) {
        String start = new String(head, StandardCharsets.ISO_8859_1);
        return IMAGES.stream().anyMatch(start::startsWith) || start.startsWith("BM") && start.startsWith("\0\0\0\0", 6);
    }
}
