package org.scarp.engine.input;

import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.engine.relief.SurferBinary;
import org.scarp.io.table.DataRow;
import org.scarp.io.table.DataSheet;
import org.scarp.io.table.TableFile;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.UserFiles;

/** Reads the value of a parameter, such as a table or a surface, from a user's file. */
public final class ValueFiles {
    /** A file, and the sheet that {@code FILE#SHEET} names in it, or else an empty one. */
    public record Address(String file, String sheet) {
        public static Address of(String name) {
            int mark = new File(name).exists() ? -1 : name.lastIndexOf('#');
            return mark < 0 ? new Address(name, "") : new Address(name.substring(0, mark), name.substring(mark + 1));
        }
    }

    private ValueFiles() {}

    /**
     * The value as a project holds it.
     *
     * @param name of a file, or {@code FILE#SHEET} for one sheet of a workbook
     * @throws Refusal that names the file, and in a table the row
     */
    public static String read(String name, Parameter<?> parameter, Locale locale) {
        Address address = Address.of(name);
        byte[] content = content(address.file);
        List<Parameter<?>> columns = ArgumentReader.columns(parameter.domain());
        return inFile(name, () -> {
            if (columns.isEmpty() && !TableFile.isWorkbook(content)) {
                return text(content);
            }
            DataSheet cells = TableFile.read(content, Optional.empty(), columns.size() == 1, locale)
                    .sheet(address.sheet);
            return columns.isEmpty() ? lines(cells) : TableText.format(checked(columns, cells));
        });
    }

    /**
     * The text of a file, in whatever usual encoding.
     *
     * @throws Refusal that names the file
     */
    public static String read(String name) {
        byte[] content = content(name);
        return inFile(name, () -> text(content));
    }

    private static List<List<String>> checked(List<Parameter<?>> columns, DataSheet sheet) {
        List<DataRow> rows = TableText.rows(columns, sheet);
        if (rows.isEmpty()) {
            throw Refusal.invalidInput(Messages.NO_ROWS);
        }
        rows.forEach(row -> ArgumentReader.row(columns, row.cells(), row.number(), Locale.ROOT));
        return rows.stream().map(DataRow::cells).toList();
    }

    /** The points of a surface, from a workbook. */
    private static String lines(DataSheet sheet) {
        return sheet.rows().stream().map(row -> String.join("\t", row.cells())).collect(Collectors.joining("\n"));
    }

    private static String text(byte[] content) {
        return SurferBinary.asText(content)
                .orElseGet(() -> TableFile.text(content, Optional.empty(), note -> {})
                        .replaceAll("\r\n?", "\n")
                        .replaceAll("[\u001a\ufeff]", ""));
    }

    private static byte[] content(String name) {
        try {
            return UserFiles.read(UserFiles.path(name));
        } catch (FileProblem e) {
            throw Refusal.invalidInput(Messages.IN_FILE, e.describe(name));
        }
    }

    private static String inFile(String name, Supplier<String> reading) {
        try {
            return reading.get();
        } catch (Refusal e) {
            throw Refusal.invalidInput(
                    Messages.IN_FILE, Text.format("{0}: {1}", name, e.finding().message()));
        }
    }
}
