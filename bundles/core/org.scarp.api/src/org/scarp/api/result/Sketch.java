package org.scarp.api.result;

import java.util.List;
import org.scarp.api.geometry.Point;
import org.scarp.api.text.Text;

/** A drawing with one scale on both axes. The platform chooses colours and line styles by role. */
public record Sketch(String key, Text title, Kind kind, List<Shape> shapes) {
    public Sketch {
        shapes = List.copyOf(shapes);
    }

    /** A drawing in metres: over the analysed section, or on its own. */
    public Sketch(String key, Text title, boolean onSection, List<Shape> shapes) {
        this(key, title, onSection ? Kind.ON_SECTION : Kind.IN_METRES, shapes);
    }

    public boolean onSection() {
        return kind == Kind.ON_SECTION;
    }

    /** What the coordinates mean. */
    public enum Kind {
        /** Those of the analysed section, over which it is laid. */
        ON_SECTION,
        /** Metres. It stands on its own, with scales. */
        IN_METRES,
        /** Nothing that a scale could show, as in a stereonet or a view of a solid. */
        DIAGRAM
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
        /** A joint, a bedding plane or another surface of weakness. */
        JOINT,
        /** Loose material: talus, fill, a weathered or broken zone. */
        DEBRIS,
        /** Rock around an opening that is past its peak, where a model tells no more. */
        FAILED_ZONE,
        /** Rock that is losing its strength. */
        SOFTENING_ZONE,
        /** Rock that is down to its residual strength. */
        RESIDUAL_ZONE,
        /** The inside of an opening, which hides what is drawn before it. */
        VOID,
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

    /** A marked point, with a text beside it, which may be empty. */
    public record Dot(Role role, Point at, Text text) implements Shape {}

    /**
     * A dimension line with its text.
     *
     * @param tier how many rows it stands off the two points: to the left, looking from the first to the second, or to
     *     the right if negative
     */
    public record Dimension(Point from, Point to, int tier, Text text) implements Shape {}

    /** An arc with its text, between two directions in degrees anticlockwise from +x. Its size is the platform's. */
    public record Angle(Point vertex, double from, double to, Text text) implements Shape {}
}
