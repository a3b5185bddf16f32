package org.scarp.api.result;

import java.util.List;
import org.scarp.api.geometry.Point;
import org.scarp.api.text.Text;

/**
 * A drawing to scale, in metres. The platform chooses colours and line styles by role.
 *
 * @param onSection whether it is laid over the analysed section, in the section's coordinates
 */
public record Sketch(String key, Text title, boolean onSection, List<Shape> shapes) {
    public Sketch {
        shapes = List.copyOf(shapes);
    }

    /** What a shape stands for. */
    public enum Role {
        GROUND,
        WATER,
        SLIP_SURFACE,
        /** A slip surface other than the governing one. */
        OTHER_SURFACE,
        THRUST_LINE,
        /** A path of seeping water. */
        FLOW_LINE,
        /** One of many small arrows that show a velocity or a displacement. */
        VECTOR,
        STRUCTURE,
        FORCE,
        /** Slice faces, radii and other thin helper lines. */
        CONSTRUCTION
    }

    /** A part of a sketch. */
    public sealed interface Shape {}

    /** An open line. */
    public record Line(Role role, List<Point> points) implements Shape {
        public Line {
            points = List.copyOf(points);
        }
    }

    /** A filled polygon. */
    public record Area(Role role, List<Point> points) implements Shape {
        public Area {
            points = List.copyOf(points);
        }
    }

    /** An arrow with its head at {@code to}. */
    public record Arrow(Role role, Point from, Point to) implements Shape {}

    /**
     * Text centred on a point. That of a helper line or of another surface is left out where it would cover other text.
     */
    public record Label(Role role, Point at, Text text) implements Shape {}
}
