package org.scarp.io.table;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.model.file.AttributeValues;

/**
 * The tables of a CSV, text or XLSX file, which is told by its content.
 *
 * @param sheets those that are not empty or hidden
 */
public record TableFile(List<DataSheet> sheets, List<Finding> findings) {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] COMPOUND = {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0};
    private static final Pattern BINARY = Pattern.compile("[\\x00-\\x08\\x0e-\\x19]");

    public TableFile {
        sheets = sheets.stream().filter(sheet -> !sheet.rows().isEmpty()).toList();
        if (sheets.isEmpty()) {
            throw Refusal.invalidInput(Messages.EMPTY);
        }
    }

    /**
     * @param encoding of a text, if the user has chosen one
     * @param single whether one column will do
     * @throws Refusal that names the cause
     */
    public static TableFile read(byte[] content, Optional<Charset> encoding, boolean single, Locale locale) {
        if (isWorkbook(content)) {
            return new TableFile(Workbook.read(content, locale), List.of());
        }
        List<Finding> findings = new ArrayList<>();
        String text = text(content, encoding, findings::add);
        return new TableFile(List.of(DataSheet.of(text, DataSheet.Origin.FILE, single, locale)), findings);
    }

    public static boolean isWorkbook(byte[] content) {
        return startsWith(content, ZIP);
    }

    /** @throws Refusal if the content is no text */
    public static String text(byte[] content, Optional<Charset> encoding, Consumer<Finding> notes) {
        if (startsWith(content, COMPOUND)) {
            throw Refusal.invalidInput(Messages.OLD_WORKBOOK);
        }
        Optional<Charset> known = Encodings.wide(content).or(() -> encoding);
        String text = Encodings.decode(content, known.orElse(StandardCharsets.UTF_8))
                .orElseGet(() -> {
                    if (known.isPresent()) {
                        throw Refusal.invalidInput(
                                Messages.WRONG_ENCODING, known.get().name());
                    }
                    refuseSpoiltUtf8(content);
                    Charset page = Encodings.likeliest(content);
                    notes.accept(Encodings.inferred(page));
                    return new String(content, page);
                });
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == 0) {
            end--;
        }
        if (BINARY.matcher(text).region(0, end).find()) {
            throw Refusal.invalidInput(Messages.NOT_TEXT);
        }
        return text.substring(0, end);
    }

    public List<String> names() {
        return sheets.stream().map(DataSheet::name).toList();
    }

    /**
     * The sheet of a name in any letter case, or with an empty name the only one.
     *
     * @throws Refusal that lists the sheets
     */
    public DataSheet sheet(String name) {
        String all = AttributeValues.excerpt(String.join(", ", names()));
        if (name.isEmpty() && sheets.size() > 1) {
            throw Refusal.invalidInput(Messages.WHICH_SHEET, String.join(", ", names()));
        }
        return sheets.stream()
                .filter(sheet -> name.isEmpty() || sheet.name().strip().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> Refusal.invalidInput(Messages.NO_SUCH_SHEET, name, all.isEmpty() ? "–" : all));
    }

    /** The same refusal, with the name of its file in front. */
    public static Refusal inFile(String file, Finding reason) {
        return Refusal.invalidInput(new Finding(
                reason.severity(),
                reason.key(),
                Text.format("{0}: {1}", file, reason.message()),
                reason.element(),
                reason.point()));
    }

    /** One stray byte must not turn every name of a UTF-8 file into another code page's letters. */
    private static void refuseSpoiltUtf8(byte[] content) {
        String text = new String(content, StandardCharsets.UTF_8);
        long letters = text.chars().filter(sign -> sign >= 0xc0 && sign < 0x460).count();
        if (letters > 2 * text.chars().filter(sign -> sign == '\ufffd').count()) {
            throw Refusal.invalidInput(
                    Messages.STRAY_BYTE,
                    (text.substring(0, text.indexOf('\ufffd')) + " ").lines().count());
        }
    }

    private static boolean startsWith(byte[] content, byte[] mark) {
        return content.length >= mark.length && Arrays.equals(content, 0, mark.length, mark, 0, mark.length);
    }
}
