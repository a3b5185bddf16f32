package org.scarp.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Cuts a text into cells at one separator. Quotes are those of RFC 4180; a stray one is a letter. */
final class Splitter {
    /** Stands for any run of spaces. */
    static final char SPACES = ' ';

    /** For a single column. */
    static final char NONE = '\n';

    private static final Pattern GAP = Pattern.compile("[ \\t]++");
    private static final Pattern WIDE_GAP = Pattern.compile("[ \\t]{2,}+");
    private static final Pattern CONTINUES = Pattern.compile("[(\\[].*|\\d{1,2}:\\d\\d.*");
    private static final Pattern TITLE = Pattern.compile("[#\\s]*+\\p{L}{3}.*");
    private static final Pattern QUOTED = Pattern.compile("^\"(.*)\"$");
    private static final int MOST_WORDS = 2000;

    private final String text;
    private final char separator;
    private final boolean barEndsRow;
    private int at;
    private int line = 1;

    /** Every line of the text ends with {@code \n}. */
    Splitter(String text, char separator, boolean barEndsRow) {
        this.text = text;
        this.separator = separator;
        this.barEndsRow = barEndsRow;
    }

    List<DataRow> rows() {
        Rows rows = new Rows(new Rows.Budget());
        while (at < text.length()) {
            int number = line;
            if (separator == SPACES) {
                List<String> words = words(plain());
                IntStream.range(0, words.size()).forEach(i -> rows.set(i, words.get(i)));
                at++;
            } else {
                int column = 0;
                do {
                    rows.set(column++, quoted().orElseGet(this::plain));
                } while (!endsRow(at++));
            }
            rows.endRow(number);
            line++;
        }
        return rows.list();
    }

    private String plain() {
        int start = at;
        while (!endsCell(at)) {
            at++;
        }
        return text.substring(start, at);
    }

    private Optional<String> quoted() {
        int open = afterSpaces(at);
        if (!text.startsWith("\"", open)) {
            return Optional.empty();
        }
        int close = text.indexOf('"', open + 1);
        while (close >= 0 && text.startsWith("\"\"", close)) {
            close = text.indexOf('"', close + 2);
        }
        if (close < 0 || !endsCell(afterSpaces(close + 1))) {
            return Optional.empty();
        }
        at = afterSpaces(close + 1);
        return Optional.of(text.substring(open + 1, close).replace("\"\"", "\""));
    }

    private int afterSpaces(int from) {
        int index = from;
        while (text.startsWith(" ", index)) {
            index++;
        }
        return index;
    }

    private boolean endsCell(int index) {
        return endsRow(index) || separator != SPACES && text.charAt(index) == separator;
    }

    private boolean endsRow(int index) {
        return index >= text.length() || text.charAt(index) == '\n' || barEndsRow && text.charAt(index) == '|';
    }

    /** A unit stays with its heading, a time with its date, and a title such as "Section 2 of 3" in one piece. */
    private static List<String> words(String content) {
        String stripped = content.strip();
        List<String> tokens = List.of(GAP.split(stripped, MOST_WORDS));
        boolean comment = stripped.startsWith("# ");
        long numbers = tokens.stream().filter(Notation::isNumeric).count();
        boolean endsInPair = tokens.size() > 1
                && tokens.subList(tokens.size() - 2, tokens.size()).stream().allMatch(Notation::isNumeric);
        if (comment && numbers > 0
                || numbers > 1 && !endsInPair && TITLE.matcher(stripped).matches()) {
            return List.of(stripped);
        }
        List<String> aligned = List.of(WIDE_GAP.split(stripped, MOST_WORDS));
        if (aligned.size() > 1 && aligned.stream().filter(Notation::isNumeric).count() == numbers) {
            boolean namesOnly = aligned.stream().allMatch(cell -> !cell.contains(" ") || !Notation.isNumeric(cell));
            if (namesOnly && !comment) {
                return aligned;
            }
        }
        List<String> cells = new ArrayList<>();
        for (String token : tokens.subList(comment ? 1 : 0, tokens.size())) {
            int last = cells.size() - 1;
            if (last >= 0
                    && (CONTINUES.matcher(token).matches() || cells.get(last).endsWith(",") && Units.isKnown(token))) {
                cells.set(last, cells.get(last) + " " + token);
            } else {
                cells.add(QUOTED.matcher(token).replaceFirst("$1"));
            }
        }
        return cells;
    }
}
