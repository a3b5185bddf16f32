package org.scarp.api.result;

import java.util.List;
import org.scarp.api.text.Text;

/** Fields on a mesh in the section's coordinates, drawn to scale. Several frames are one quantity at several times. */
public record Plot(String key, Text title, Style style, List<Frame> frames) {
    public Plot {
        frames = List.copyOf(frames);
        if (frames.isEmpty()) {
            throw new IllegalArgumentException("Plot " + key + " needs a frame");
        }
    }

    /** A plot of one field, under its own key and title. */
    public static Plot of(Style style, Field field, List<Sketch.Shape> overlay) {
        return new Plot(field.key(), field.title(), style, List.of(new Frame(Text.EMPTY, field, overlay)));
    }

    /** How the field is drawn. */
    public enum Style {
        /** Filled contours, with one legend for all frames. */
        CONTOURS,
        /** The edges of the triangles. */
        MESH,
        /** Both. */
        CONTOURS_AND_MESH
    }

    /**
     * One picture.
     *
     * @param caption what tells it from the others, such as its time; may be empty
     * @param overlay what is drawn over the field
     */
    public record Frame(Text caption, Field field, List<Sketch.Shape> overlay) {
        public Frame {
            overlay = List.copyOf(overlay);
        }
    }
}
