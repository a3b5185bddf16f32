package org.scarp.mechanics.rockcut.weathering;

import java.util.stream.Stream;
import org.scarp.api.input.Parameter;
import org.scarp.api.text.Text;
import org.scarp.api.value.Option;

/** The groups of rock by their resistance to weathering (1.6, 1.7). */
public enum Group {
    I(Messages.RELATIVELY_RESISTANT, 0.015),
    II(Messages.MEDIUM, 0.057),
    III(Messages.WEAK, 0.275),
    IV(Messages.NON_RESISTANT, 1.405),
    V(Messages.VERY_NON_RESISTANT, Double.POSITIVE_INFINITY);

    /** Fig. 1 is lost, and no mechanics can stand in for it, so the group is always the user's. */
    public static final Parameter<Option> INPUT = Parameter.choice(
            "group", Messages.GROUP, Stream.of(values()).map(Group::option).toArray(Option[]::new));

    private final Text resistance;
    private final double rate;

    Group(Text resistance, double rate) {
        this.resistance = resistance;
        this.rate = rate;
    }

    public static Group of(Option option) {
        return valueOf(option.key());
    }

    public Option option() {
        return new Option(toString(), Text.format("{0}, {1}", toString(), resistance));
    }

    /** The greatest rate at which the weathered zone deepens, in metres a year. Group V has none. */
    public double greatestRate() {
        return rate;
    }

    /** Whether it weathers to a soil that slumps, rather than to debris that ravels. */
    public boolean isSoil() {
        return compareTo(IV) >= 0;
    }
}
