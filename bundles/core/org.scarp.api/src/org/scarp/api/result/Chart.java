package org.scarp.api.result;

import java.util.List;
import org.scarp.api.geometry.Point;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;

/** Curves on two axes. */
public record Chart(String key, Text title, Axis x, Axis y, List<Series> series, List<Marker> markers) {
    public Chart {
        series = List.copyOf(series);
        markers = List.copyOf(markers);
    }

    /** What an axis measures. */
    public record Axis(Text label, Unit unit) {
        /** The x of the analysed section. The workbench draws a chart on this axis under the section. */
        public static final Axis SECTION_X = new Axis(Text.of("x"), Unit.METRE);
    }

    /** One curve, drawn through its points in order. */
    public record Series(String key, Text label, List<Point> points) {
        public Series {
            points = List.copyOf(points);
        }
    }

    /** A labelled point of interest. */
    public record Marker(Text label, Point point) {}
}
