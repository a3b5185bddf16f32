package org.scarp.report.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scarp.report.document.RichText;

/** Sets text in lines. */
record Lettering(Face face, double size, int colour) {
    static final double LEADING = 1.28;

    private static final double SCRIPT = 0.72;
    /** A line feed, spaces, or a word up to a hyphen between letters. */
    private static final Pattern PIECE =
            Pattern.compile("\\r?\\n|[ \\t]+|[^ \\t\\n]+?(?:(?<=\\p{L}{3}-)(?=\\p{L})|(?=[ \\t\\r\\n]|$))");

    List<Box> lines(String text, double width) {
        return lines(RichText.of(text), width);
    }

    /** At least one. A word that is wider than a line is cut. */
    List<Box> lines(RichText text, double width) {
        List<Box> lines = new ArrayList<>();
        List<RichText.Span> line = new ArrayList<>();
        double used = 0;
        for (List<RichText.Span> word : words(text)) {
            for (List<RichText.Span> piece : width(word) > width + 0.01 ? letters(word) : List.of(word)) {
                boolean feed = piece.get(0).text().endsWith("\n");
                boolean blank = piece.get(0).text().isBlank();
                if (feed || !blank && used > 0 && used + width(piece) > width + 0.01) {
                    lines.add(line(line));
                    line.clear();
                    used = 0;
                }
                if (!feed) {
                    line.addAll(piece);
                    used += width(piece);
                }
            }
        }
        lines.add(line(line));
        return lines;
    }

    /** One line, cut with an ellipsis. */
    Box shortened(String text, double width) {
        String line = text.replaceAll("\\s+", " ");
        int length = Math.min(line.length(), (int) width);
        while (length > 0 && width(List.of(plain(line.substring(0, length) + "…"))) > width) {
            length--;
        }
        return line(List.of(plain(length == line.length() ? line : line.substring(0, length) + "…")));
    }

    double widestWord(RichText text) {
        return words(text).stream().mapToDouble(this::width).max().orElse(0);
    }

    double width(List<RichText.Span> spans) {
        return spans.stream().mapToDouble(span -> run(span).width()).sum();
    }

    /** A symbol and its subscript are one word. */
    private static List<List<RichText.Span>> words(RichText text) {
        List<List<RichText.Span>> words = new ArrayList<>();
        boolean open = false;
        for (RichText.Span span : text.spans()) {
            for (Matcher pieces = PIECE.matcher(span.text()); pieces.find(); ) {
                boolean blank = pieces.group().isBlank();
                if (blank || !open || pieces.start() > 0) {
                    words.add(new ArrayList<>());
                }
                words.get(words.size() - 1).add(new RichText.Span(pieces.group(), span.style()));
                open = !blank;
            }
        }
        return words;
    }

    private static List<List<RichText.Span>> letters(List<RichText.Span> word) {
        return word.stream()
                .flatMap(span -> span.text()
                        .codePoints()
                        .mapToObj(point -> List.of(new RichText.Span(Character.toString(point), span.style()))))
                .toList();
    }

    /** Neighbours of one style become one run. */
    private Box line(List<RichText.Span> spans) {
        List<Box> boxes = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < spans.size(); i++) {
            RichText.Style style = spans.get(i).style();
            text.append(spans.get(i).text());
            boolean last = i + 1 == spans.size();
            if (last || spans.get(i + 1).style() != style) {
                double drop = style == RichText.Style.SUBSCRIPT ? 0.2 : style == RichText.Style.SUPERSCRIPT ? -0.35 : 0;
                String content = last ? text.toString().stripTrailing() : text.toString();
                boxes.add(Box.of(run(new RichText.Span(content, style))).moved(0, drop * size));
                text.setLength(0);
            }
        }
        Box row = Box.row(boxes);
        return row.sized(row.width(), 0.94 * size, (LEADING - 0.94) * size);
    }

    private TextRun run(RichText.Span span) {
        return switch (span.style()) {
            case PLAIN -> new TextRun(span.text(), face, size, colour);
            case ITALIC -> new TextRun(span.text(), face == Face.REGULAR ? Face.ITALIC : face, size, colour);
            case SUBSCRIPT, SUPERSCRIPT -> new TextRun(span.text(), face, SCRIPT * size, colour);
        };
    }

    private static RichText.Span plain(String text) {
        return new RichText.Span(text, RichText.Style.PLAIN);
    }
}
