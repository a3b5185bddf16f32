package org.scarp.mechanics.rockcut.outline;

import java.util.Optional;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.slope.Degrees;

/**
 * The cross-section of one side of a cut. The toe is at the origin, on the level of the formation.
 *
 * @param ratio n of the slope 1 : n
 * @param cover the thickness of soil at the top, which is never steeper than 1 : 1.5
 */
public record Outline(double height, double ratio, double cover, Foot foot) {
    /** The steepest slope in soil, and in rock of groups IV and V. */
    public static final double SOIL_RATIO = 1.5;

    public static final Parameter<Double> COVER = Parameter.number(
                    "cover", Messages.COVER, Unit.METRE, Range.atLeast(0).atMost(1000))
            .optional();

    static final Term SHELF = Term.metres("shelf", "", Messages.SHELF);
    static final Term BOTTOM = Term.metres("bottom", "", Messages.BOTTOM);
    static final Term DEPTH = Term.metres("depth", "", Messages.DEPTH);

    public Outline {
        if (cover > height) {
            throw Refusal.invalidInput(Messages.COVER_TOO_THICK, Term.HEIGHT.of(cover));
        }
    }

    /** What lies between the toe and the track. */
    public sealed interface Foot {}

    /** A ditch behind which lies a shelf. */
    public record Shelf(double width) implements Foot {}

    /**
     * A catch trench, whose far side carries the face on down.
     *
     * @param bottom empty where it is lost, and the user has not given it
     */
    public record Trench(Optional<Double> bottom, double depth, double trackRatio) implements Foot {}

    public static double angle(double ratio) {
        return 90 - Degrees.atan(ratio);
    }

    /** From the lowest point of the face to its crest. */
    public double faceHeight() {
        return height + (foot instanceof Trench trench ? trench.depth : 0);
    }

    /** Adds its dimensions as values, and its drawing. */
    public void answer(Text title, Working working) {
        working.value(Term.RATIO, ratio);
        if (foot instanceof Trench trench) {
            working.value("foot", Messages.FOOT, Option.of(Messages.CATCH_TRENCH));
            trench.bottom.ifPresentOrElse(
                    width -> working.value(BOTTOM, width), () -> working.warn(Messages.BOTTOM_LOST));
            working.value(DEPTH, trench.depth);
        } else if (foot instanceof Shelf shelf) {
            working.value("foot", Messages.FOOT, Option.of(Messages.DITCH_AND_SHELF));
            working.value(SHELF, shelf.width);
            working.note(Messages.DITCH_SCHEMATIC);
        }
        working.result().sketch(OutlineSketch.of(this, title));
    }
}
