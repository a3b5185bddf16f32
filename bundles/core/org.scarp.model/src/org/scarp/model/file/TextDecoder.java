package org.scarp.model.file;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes a file by what it marks: a byte-order mark or UTF-16's zero bytes, else an XML declaration, else UTF-8. */
public final class TextDecoder {
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)");
    private static final int HEAD = 400;

    private TextDecoder() {}

    /** The text without a byte-order mark, with every line ending as {@code \n}. */
    public static String decode(byte[] bytes) throws FileProblem {
        Charset charset = charset(new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1));
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CoderResult outcome = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
        String decoded = text.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
        if (outcome.isError()) {
            throw FileProblem.at(
                    (int) decoded.chars().filter(c -> c == '\n').count() + 1, Messages.BAD_ENCODING, charset.name());
        }
        return decoded.startsWith("\ufeff") ? decoded.substring(1) : decoded;
    }

    private static Charset charset(String head) throws FileProblem {
        if (head.startsWith("\u00ff\u00fe") || head.indexOf(0) == 1) {
            return StandardCharsets.UTF_16LE;
        }
        if (head.startsWith("\u00fe\u00ff") || head.indexOf(0) == 0) {
            return StandardCharsets.UTF_16BE;
        }
        Matcher declared = DECLARED.matcher(head);
        // A declaration that was read byte by byte is not in UTF-16, whatever it says.
        if (!declared.lookingAt() || declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
            return StandardCharsets.UTF_8;
        }
        try {
            return Charset.forName(declared.group(1));
        } catch (IllegalArgumentException e) {
            throw FileProblem.at(1, Messages.UNKNOWN_ENCODING, declared.group(1));
        }
    }
}
