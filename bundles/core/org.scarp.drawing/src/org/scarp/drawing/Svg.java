package org.scarp.drawing;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.scarp.api.geometry.Point;
import org.scarp.model.file.Markup;

/** Renders a picture as an SVG element that needs nothing outside itself. */
public final class Svg {
    private Svg() {}

    /** A file of its own, on white paper of a width in millimetres. */
    public static byte[] file(Picture picture, String title, double width) {
        String size = format(
                " xmlns=\"http://www.w3.org/2000/svg\" width=\"%.2fmm\" height=\"%.2fmm\" stroke-linejoin=\"round\"",
                width, width * picture.height() / picture.width());
        return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                        + of(picture, title, size, "<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n")
                        + "\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    public static String of(Picture picture, String title) {
        return of(picture, title, "", "");
    }

    private static String of(Picture picture, String title, String attributes, String paper) {
        StringBuilder svg = new StringBuilder(format(
                "<svg%s role=\"img\" viewBox=\"0 0 %.0f %.0f\" font-family=\"Arial, sans-serif\" font-size=\"%d\">",
                attributes, picture.width(), picture.height(), Picture.FONT_SIZE));
        svg.append("<title>").append(Markup.content(title)).append("</title>\n").append(paper);
        Set<String> patterns = new HashSet<>();
        for (Picture.Mark mark : picture.marks()) {
            if (mark instanceof Picture.Stroke stroke) {
                svg.append(format(
                        "<polyline points=\"%s\" fill=\"none\"%s/>", points(stroke.points()), pen(stroke.pen())));
            } else if (mark instanceof Picture.Fill fill) {
                String paint = format("#%06x", fill.colour());
                if (!Hatching.strokes(fill.hatch()).isEmpty()) {
                    String id = format("%s-%06x", fill.hatch().getLiteral(), fill.colour());
                    svg.append(patterns.add(id) ? pattern(id, fill) : "");
                    paint = "url(#" + id + ")";
                }
                svg.append(format(
                        "<polygon points=\"%s\" fill=\"%s\"%s/>", points(fill.points()), paint, pen(fill.pen())));
            } else if (mark instanceof Picture.Patch patch) {
                svg.append(format(
                        "<path d=\"%s\" fill=\"#%06x\"%s/>",
                        path(patch.rings(), "z"), patch.colour(), pen(patch.pen())));
            } else if (mark instanceof Picture.Net net) {
                svg.append(format("<path d=\"%s\" fill=\"none\"%s/>", path(net.lines(), ""), pen(net.pen())));
            } else if (mark instanceof Picture.Caption caption) {
                svg.append(caption(caption));
            }
            svg.append('\n');
        }
        return svg.append("</svg>").toString();
    }

    /** Its id says all that it holds, so pictures on one page may repeat it. */
    private static String pattern(String id, Picture.Fill fill) {
        return format(
                "<pattern id=\"%1$s\" width=\"%2$d\" height=\"%2$d\" patternUnits=\"userSpaceOnUse\">"
                        + "<rect width=\"%2$d\" height=\"%2$d\" fill=\"#%3$06x\"/>"
                        + "<path d=\"%4$s\" stroke=\"#%5$06x\"/></pattern>",
                id,
                Hatching.TILE,
                fill.colour(),
                Hatching.strokes(fill.hatch()).stream()
                        .map(line -> format("M%.1f %.1fL%.1f %.1f", line[0], line[1], line[2], line[3]))
                        .collect(Collectors.joining()),
                Hatching.ink(fill.colour()));
    }

    private static String caption(Picture.Caption caption) {
        String anchor = caption.anchor() == 0 ? "start" : caption.anchor() == 1 ? "end" : "middle";
        return format(
                "<text x=\"%.1f\" y=\"%.1f\" dy=\".35em\" text-anchor=\"%s\" fill=\"#%06x\"%s>%s</text>",
                caption.at().x(),
                caption.at().y(),
                anchor,
                caption.colour(),
                caption.bold() ? " font-weight=\"bold\"" : "",
                Markup.content(caption.text()));
    }

    private static String points(List<Point> points) {
        return points.stream()
                .map(point -> format("%.1f,%.1f", point.x(), point.y()))
                .collect(Collectors.joining(" "));
    }

    /** In relative steps of a tenth of a pixel, which is the shortest form. */
    private static String path(List<List<Point>> lines, String end) {
        StringBuilder path = new StringBuilder();
        for (List<Point> line : lines) {
            long x = 0;
            long y = 0;
            for (int i = 0; i < line.size(); i++) {
                long dx = Math.round(10 * line.get(i).x()) - x;
                long dy = Math.round(10 * line.get(i).y()) - y;
                path.append(i == 0 ? "M" : i == 1 ? "l" : dx < 0 ? "" : " ").append(tenths(dx));
                path.append(dy < 0 ? "" : " ").append(tenths(dy));
                x += dx;
                y += dy;
            }
            path.append(end);
        }
        return path.toString();
    }

    private static String tenths(long count) {
        long size = Math.abs(count);
        return (count < 0 ? "-" : "") + size / 10 + (size % 10 == 0 ? "" : "." + size % 10);
    }

    private static String pen(Picture.Pen pen) {
        return pen.width() == 0
                ? ""
                : format(
                        " stroke=\"#%06x\" stroke-width=\"%.1f\"%s",
                        pen.colour(), pen.width(), pen.dashed() ? " stroke-dasharray=\"7 4\"" : "");
    }

    private static String format(String pattern, Object... arguments) {
        return String.format(Locale.ROOT, pattern, arguments);
    }
}
