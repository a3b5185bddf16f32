package org.scarp.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.scarp.drawing.Svg;
import org.scarp.engine.ProjectRun;
import org.scarp.model.file.Markup;
import org.scarp.report.document.Block;
import org.scarp.report.document.Cell;
import org.scarp.report.document.Report;
import org.scarp.report.document.RichText;

/** One self-contained HTML file: no script, and no reference to anything outside it. */
public final class HtmlReport {
    private final StringBuilder page = new StringBuilder();

    private HtmlReport() {}

    /** With the product's presets. */
    public static String render(List<ProjectRun> projects, Locale locale) {
        return render(ProjectChapters.compose(projects, ReportSettings.of(locale)));
    }

    public static String render(Report report) {
        HtmlReport html = new HtmlReport();
        report.blocks().forEach(html::add);
        return String.join(
                "\n",
                "<!DOCTYPE html>",
                "<html lang=\"" + report.language() + "\">",
                "<head><meta charset=\"utf-8\"/>",
                "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>",
                "<title>" + Markup.content(report.title()) + "</title>",
                "<style>\n" + styleSheet() + "</style></head>",
                "<body>",
                html.page + "</body></html>\n");
    }

    private void add(Block block) {
        if (block instanceof Block.TitlePage title) {
            addTitle(title);
        } else if (block instanceof Block.Contents contents) {
            page.append("<nav>");
            element("h2", "", contents.title());
            contents.entries()
                    .forEach(entry -> element(
                            "a",
                            " class=\"level" + entry.level() + "\" href=\"#" + entry.anchor() + '"',
                            entry.text()));
            page.append("</nav>\n");
        } else if (block instanceof Block.Heading heading) {
            element("h" + (heading.level() + 1), " id=\"" + heading.anchor() + '"', heading.text());
        } else if (block instanceof Block.Paragraph paragraph) {
            element("p", style(paragraph.tone().name().toLowerCase(Locale.ROOT)), paragraph.text());
        } else if (block instanceof Block.Figure figure) {
            page.append(String.format(
                            Locale.ROOT,
                            "<figure><div style=\"width:%.2f%%\">",
                            100 * figure.width() / Block.TEXT_WIDTH))
                    .append(Svg.of(figure.picture(), figure.title()))
                    .append("</div>");
            element("figcaption", "", figure.caption());
            page.append("</figure>\n");
        } else if (block instanceof Block.Grid grid) {
            addGrid(grid);
        } else if (block instanceof Block.Equation equation) {
            page.append("<div class=\"step\">");
            element("span", style("source"), equation.source());
            element("span", "", equation.title());
            page.append("<div class=\"formula\" title=\"" + Markup.attribute(equation.plain()) + "\">")
                    .append(equation.formula().map(MathMl::of).orElseGet(() -> Markup.content(equation.plain())))
                    .append("</div></div>\n");
        }
    }

    private void addTitle(Block.TitlePage title) {
        page.append("<header>");
        title.logo()
                .ifPresent(logo -> page.append(String.format(
                        Locale.ROOT,
                        "<img alt=\"\" style=\"width:%.1fmm\" src=\"data:image/png;base64,%s\"/>",
                        logo.width(),
                        Base64.getEncoder().encodeToString(logo.png()))));
        element("p", style("firm"), title.firm());
        element("p", style("kind"), title.kind());
        element("h1", "", title.title());
        element("p", "", title.code());
        addGrid(title.signatures());
        element("p", style("quiet"), title.imprint());
        page.append("</header>\n");
    }

    private void addGrid(Block.Grid grid) {
        page.append(grid.headings().isEmpty() ? "<table class=\"sheet\">" : "<table>");
        if (grid.number() > 0) {
            element("caption", "", grid.caption());
        }
        if (!grid.headings().isEmpty()) {
            page.append("<thead><tr>");
            grid.headings().forEach(heading -> element("th", "", heading.text()));
            page.append("</tr></thead>");
        }
        page.append("<tbody>\n");
        List<Boolean> numeric = grid.numeric();
        for (List<Cell> row : grid.rows()) {
            page.append("<tr>");
            IntStream.range(0, row.size())
                    .forEach(i -> element(
                            "td", numeric.get(i) ? style("n") : "", row.get(i).text()));
            page.append("</tr>\n");
        }
        page.append("</tbody></table>\n");
        if (!grid.key().plain().isEmpty()) {
            element("p", style("key"), grid.key());
        }
    }

    private void element(String tag, String attributes, String text) {
        element(tag, attributes, RichText.of(text));
    }

    private void element(String tag, String attributes, RichText text) {
        page.append('<').append(tag).append(attributes).append('>');
        for (RichText.Span span : text.spans()) {
            String content = Markup.content(span.text());
            page.append(
                    switch (span.style()) {
                        case PLAIN -> content;
                        case ITALIC -> "<i>" + content + "</i>";
                        case SUBSCRIPT -> "<sub>" + content + "</sub>";
                        case SUPERSCRIPT -> "<sup>" + content + "</sup>";
                    });
        }
        page.append("</").append(tag).append(">\n");
    }

    /** One of the classes in report.css. */
    private static String style(String name) {
        return " class=\"" + name + '"';
    }

    private static String styleSheet() {
        try (InputStream in = HtmlReport.class.getResourceAsStream("report.css")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
