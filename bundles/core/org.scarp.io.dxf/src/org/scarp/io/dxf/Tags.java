package org.scarp.io.dxf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Severity;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.model.file.AttributeValues;

/** The pairs of group code and value, from the text or the binary form. A text value has one letter for each byte. */
final class Tags {
    static final String BINARY_MARK = "AutoCAD Binary DXF\r\n\u001a\0";

    /** Longer than any name or number; the rest of a value is passed over. */
    private static final int LONGEST = 2048;

    private static final String UTF8_MARK = "\u00ef\u00bb\u00bf";

    private final InputStream in;
    private final long mostBytes;
    private final byte[] buffer = new byte[1 << 16];
    private final byte[] value = new byte[LONGEST];
    private final boolean binary;
    private final boolean shortCodes;
    private int at;
    private int end;
    private long passed;
    private int line;
    private int length;
    private int code;
    private double number;

    Tags(InputStream in, long mostBytes) throws IOException {
        this.in = in;
        this.mostBytes = mostBytes;
        peek();
        String head = new String(buffer, 0, Math.min(end, LONGEST), StandardCharsets.ISO_8859_1);
        binary = head.startsWith(BINARY_MARK);
        // Up to R12 a code takes one byte, so the S of SECTION comes a byte sooner.
        shortCodes = binary && !head.startsWith("\0\0", BINARY_MARK.length());
        at = binary ? BINARY_MARK.length() : head.startsWith(UTF8_MARK) ? UTF8_MARK.length() : 0;
    }

    /** Moves to the next pair that is no comment. Returns false at the end of the file. */
    boolean next() throws IOException {
        do {
            if (!(binary ? nextBinary() : nextText())) {
                return false;
            }
        } while (code == 999);
        return true;
    }

    int code() {
        return code;
    }

    String text() {
        return new String(value, 0, length, StandardCharsets.ISO_8859_1).trim();
    }

    /** Some programs write the decimal comma of their system. */
    double number() {
        if (!binary) {
            String text = text();
            try {
                number = text.isEmpty() || text.charAt(text.length() - 1) > '9'
                        ? Double.NaN
                        : Double.parseDouble(text.replace(',', '.'));
            } catch (NumberFormatException e) {
                number = Double.NaN;
            }
        }
        if (!Double.isFinite(number)) {
            throw refusal(Messages.BAD_NUMBER, code, binary ? "?" : excerpt());
        }
        return number;
    }

    /** With the place in the file, under the key of the reason. */
    Refusal refusal(Phrase reason, Object... arguments) {
        Text message = binary
                ? Messages.AT_BYTE.with(passed + at, reason.with(arguments))
                : Messages.AT_LINE.with(line, reason.with(arguments));
        return Refusal.invalidInput(
                new Finding(Severity.ERROR, reason.key(), message, Optional.empty(), Optional.empty()));
    }

    private boolean nextText() throws IOException {
        do {
            if (!readLine()) {
                return false;
            }
        } while (length == 0);
        code = 0;
        int digits = 0;
        for (int i = 0; i < length; i++) {
            if (value[i] >= '0' && value[i] <= '9' && ++digits <= 4) {
                code = 10 * code + value[i] - '0';
            } else if (value[i] != '-' || i > 0) {
                throw refusal(Messages.BAD_CODE, excerpt());
            }
        }
        code = value[0] == '-' ? -code - 1 : code;
        return readLine();
    }

    /** Without the spaces at both ends. */
    private boolean readLine() throws IOException {
        if (peek() < 0) {
            return false;
        }
        length = 0;
        line++;
        int sign = read();
        for (; sign >= 0 && sign != '\n' && sign != '\r'; sign = read()) {
            if (length < LONGEST && (length > 0 || sign > ' ')) {
                value[length++] = (byte) sign;
            }
        }
        while (length > 0 && (value[length - 1] & 0xff) <= ' ') {
            length--;
        }
        if (sign == '\r') {
            // A file converted twice has CR CR LF; in one with CR alone, the second CR ends an empty value.
            boolean doubled = peek() == '\r' && at + 1 < end && buffer[at + 1] == '\n';
            at += doubled ? 2 : peek() == '\n' ? 1 : 0;
        }
        return true;
    }

    private boolean nextBinary() throws IOException {
        if (peek() < 0) {
            return false;
        }
        code = shortCodes ? read() : (int) bytes(2);
        code = shortCodes && code == 0xff ? (int) bytes(2) : code;
        length = 0;
        if (isIn(10, 59) || isIn(110, 149) || isIn(210, 239) || isIn(460, 469) || isIn(1010, 1059)) {
            number = Double.longBitsToDouble(bytes(8));
        } else if (isIn(60, 79)
                || isIn(170, 179)
                || isIn(270, 289)
                || isIn(370, 389)
                || isIn(400, 409)
                || isIn(1060, 1070)) {
            number = (short) bytes(2);
        } else if (isIn(90, 99) || isIn(420, 429) || isIn(440, 459) || code == 1071) {
            number = (int) bytes(4);
        } else if (isIn(160, 169) || isIn(290, 299)) {
            number = bytes(code < 290 ? 8 : 1);
        } else if (isIn(310, 319) || code == 1004) {
            bytes((int) bytes(1));
        } else {
            for (long sign = bytes(1); sign != 0; sign = bytes(1)) {
                if (length < LONGEST) {
                    value[length++] = (byte) sign;
                }
            }
        }
        return true;
    }

    private boolean isIn(int from, int to) {
        return code >= from && code <= to;
    }

    /** The least significant comes first. */
    private long bytes(int count) throws IOException {
        long whole = 0;
        for (int i = 0; i < count; i++) {
            if (peek() < 0) {
                throw refusal(Messages.CUT_SHORT);
            }
            whole |= (long) read() << 8 * i;
        }
        return whole;
    }

    private String excerpt() {
        return AttributeValues.excerpt(text().replaceAll("[^ -~]", "?"));
    }

    private int read() throws IOException {
        int sign = peek();
        at += sign < 0 ? 0 : 1;
        return sign;
    }

    private int peek() throws IOException {
        if (at >= end) {
            passed += end;
            at = 0;
            end = in.readNBytes(buffer, 0, buffer.length);
            if (passed + end > mostBytes) {
                throw Refusal.invalidInput(Messages.TOO_LARGE, mostBytes >> 20);
            }
        }
        return at < end ? buffer[at] & 0xff : -1;
    }
}
