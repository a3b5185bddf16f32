package org.scarp.mechanics.cofferdam;

import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;

/** The five ways of joining a cofferdam to its foundation. */
public enum Junction {
    CLAY_CUTOFF(Messages.CLAY_CUTOFF, Messages.FOR_THIN),
    CONCRETE_CUTOFF(Messages.CONCRETE_CUTOFF, Messages.FOR_MEDIUM),
    GROUT_CURTAIN(Messages.GROUT_CURTAIN, Messages.FOR_BARE_ROCK),
    BLANKET_AND_GROUT_CURTAIN(Messages.BLANKET_AND_GROUT_CURTAIN, Messages.FOR_GROUTABLE),
    BLANKET_AND_BASE_DRAINAGE(Messages.BLANKET_AND_BASE_DRAINAGE, Messages.FOR_UNGROUTABLE);

    public static final Parameter<Double> THICKNESS = Parameter.number(
            "thickness", Messages.DEPOSITS, Unit.METRE, Range.atLeast(0).atMost(200));
    public static final Parameter<Boolean> ROCK = Parameter.flag("rock", Messages.ROCK, false);
    public static final Parameter<Boolean> AQUICLUDE = Parameter.flag("aquiclude", Messages.AQUICLUDE, false);
    public static final Parameter<Boolean> GROUTABLE = Parameter.flag("groutable", Messages.GROUTABLE, false);

    /** The paper limits the clay cutoff to "3 to 3.5 m". */
    private static final double SURELY_CLAY = 3;

    private static final double DEEPEST_CLAY = 3.5;
    private static final double DEEPEST_CONCRETE = 20;

    private final Phrase label;
    private final Text reason;

    Junction(Phrase label, Text reason) {
        this.label = label;
        this.reason = reason;
    }

    /** The one that the paper takes for a thickness of pervious deposits. */
    public static Junction choose(double thickness, boolean rock, boolean aquiclude, boolean groutable) {
        if (rock && thickness == 0) {
            return GROUT_CURTAIN;
        }
        if (aquiclude && thickness <= DEEPEST_CONCRETE) {
            return thickness <= DEEPEST_CLAY ? CLAY_CUTOFF : CONCRETE_CUTOFF;
        }
        return groutable ? BLANKET_AND_GROUT_CURTAIN : BLANKET_AND_BASE_DRAINAGE;
    }

    public boolean isBorderline(double thickness) {
        return this == CLAY_CUTOFF && thickness > SURELY_CLAY;
    }

    public Option option() {
        return Option.of(label);
    }

    /** The foundation for which it is meant, as a sentence. */
    public Text reason() {
        return reason;
    }
}
