package org.scarp.report;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.scarp.api.result.Step;
import org.scarp.api.text.Text;
import org.scarp.drawing.Picture;
import org.scarp.drawing.Svg;
import org.scarp.model.file.Markup;

/** Writes the body of a page. Everything passed as a {@link Text} is escaped. */
final class Html {
    /** Cells this short are numbers or symbols, and are aligned and kept on one line. */
    private static final Pattern NUMBER = Pattern.compile("[-–]?[\\d.,E+-]*");

    final Locale locale;

    private final StringBuilder page = new StringBuilder();
    private int figures;
    private int tables;

    Html(Locale locale) {
        this.locale = locale;
    }

    void element(String tag, Text content) {
        element(tag, "", content);
    }

    /** The style is one of the classes in report.css, or empty. */
    void element(String tag, String style, Text content) {
        page.append('<')
                .append(tag)
                .append(style.isEmpty() ? "" : " class=\"" + style + '"')
                .append('>')
                .append(escape(content))
                .append("</")
                .append(tag)
                .append(">\n");
    }

    /** Returns the figure's number. */
    int figure(Text title, Picture picture) {
        page.append("<figure>").append(Svg.of(picture, title.in(locale)));
        element("figcaption", Messages.FIGURE.with(++figures, title));
        page.append("</figure>\n");
        return figures;
    }

    /** A numbered table; returns its number. */
    int table(Text title, List<Text> headings, List<? extends List<? extends Text>> rows) {
        return table("", title, headings, rows);
    }

    int table(String style, Text title, List<Text> headings, List<? extends List<? extends Text>> rows) {
        page.append(style.isEmpty() ? "<table>" : "<table class=\"" + style + "\">");
        element("caption", Messages.TABLE.with(++tables, title));
        page.append("<thead><tr>");
        headings.forEach(heading -> element("th", heading));
        page.append("</tr></thead>");
        rows(rows);
        return tables;
    }

    /** A table without number or headings. */
    void sheet(List<? extends List<? extends Text>> rows) {
        if (!rows.isEmpty()) {
            page.append("<table class=\"sheet\">");
            rows(rows);
        }
    }

    void steps(List<Step> steps) {
        page.append("<ol class=\"steps\">");
        for (Step step : steps) {
            page.append("<li>");
            element("span", "source", step.source());
            element("span", step.title());
            element("div", "formula", step::equation);
            page.append("</li>");
        }
        page.append("</ol>\n");
    }

    String body() {
        return page.toString();
    }

    private void rows(List<? extends List<? extends Text>> rows) {
        page.append("<tbody>\n");
        for (int row = 0; row < rows.size(); row++) {
            page.append("<tr>");
            for (Text cell : List.<Text>copyOf(rows.get(row))) {
                String content = escape(cell);
                page.append(NUMBER.matcher(content).matches() ? "<td class=\"n\">" : "<td>")
                        .append(content)
                        .append("</td>");
            }
            page.append("</tr>\n");
        }
        page.append("</tbody></table>\n");
    }

    private String escape(Text text) {
        return Markup.content(text.in(locale));
    }
}
