package org.scarp.io.table;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.model.file.AttributeValues;

/** Tells the encoding of a text that does not state it. */
public final class Encodings {
    public static final Charset WINDOWS_CYRILLIC = Charset.forName("windows-1251");
    public static final Charset DOS_CYRILLIC = Charset.forName("IBM866");
    public static final Charset WESTERN = Charset.forName("windows-1252");

    /** How many bytes {@link #wide} needs. */
    public static final int HEAD = 400;

    private static final int MOST_JUDGED = 20_000;
    private static final String COMMON_LETTERS = "оеаинтсрвлкмдпуя";
    private static final String SIGNS = "°²³№«»–—·±\u00a0";

    private Encodings() {}

    /** @throws Refusal if there is no encoding of this name */
    public static Charset named(String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException e) {
            throw Refusal.invalidInput(Messages.UNKNOWN_ENCODING, AttributeValues.excerpt(name));
        }
    }

    /** UTF-16 or UTF-32, by a byte-order mark or by the high bytes of Latin and Cyrillic letters. */
    public static Optional<Charset> wide(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1);
        if (head.startsWith("\u00ff\u00fe\0\0") || head.startsWith("\0\0\u00fe\u00ff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (head.startsWith("\u00ff\u00fe") || head.startsWith("\u00fe\u00ff")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        int[] high = new int[2];
        for (int i = 0; i < head.length(); i++) {
            high[i % 2] += head.charAt(i) == 0 || head.charAt(i) == 4 ? 1 : 0;
        }
        return Math.abs(high[1] - high[0]) * 4 <= head.length()
                ? Optional.empty()
                : Optional.of(high[1] > high[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }

    /** Empty if the bytes are not valid in the encoding. */
    public static Optional<String> decode(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** Of the two Cyrillic code pages and the Western one, that in which the bytes look most like words. */
    public static Charset likeliest(byte[] bytes) {
        return Stream.of(WINDOWS_CYRILLIC, DOS_CYRILLIC, WESTERN)
                .map(charset -> Map.entry(charset, score(" " + new String(bytes, charset) + " ")))
                .reduce((first, next) -> next.getValue() > first.getValue() ? next : first)
                .orElseThrow()
                .getKey();
    }

    /** Tells the user of a code page that was inferred. */
    public static Finding inferred(Charset charset) {
        return Finding.note(Messages.ENCODING_TAKEN, charset.name());
    }

    public static boolean isInferred(Finding finding) {
        return finding.key().equals(Messages.ENCODING_TAKEN.key());
    }

    private static int score(String text) {
        return IntStream.range(1, text.length() - 1)
                .filter(i -> text.charAt(i) > 0x7f)
                .limit(MOST_JUDGED)
                .map(i -> score(text.charAt(i - 1), text.charAt(i), text.charAt(i + 1)))
                .sum();
    }

    private static int score(char before, char sign, char after) {
        boolean inLatinWord = isLatin(before) || isLatin(after);
        char letter = Character.toLowerCase(sign);
        if (letter >= 'а' && letter <= 'я' || letter == 'ё') {
            boolean misplaced = inLatinWord
                    || "ъыь".indexOf(letter) >= 0 && !Character.isLetter(before)
                    || Character.isDigit(before) && Character.isDigit(after);
            return misplaced ? -3 : COMMON_LETTERS.indexOf(letter) >= 0 ? 3 : 1;
        }
        if (SIGNS.indexOf(sign) >= 0) {
            return 1;
        }
        return sign <= 0xff && Character.isLetter(sign) && inLatinWord ? 2 : -4;
    }

    private static boolean isLatin(char sign) {
        return sign < 0x80 && Character.isLetter(sign);
    }
}
