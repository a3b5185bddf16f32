package org.scarp.template.cofferdam;

import java.util.Optional;
import java.util.stream.IntStream;
import org.scarp.api.input.Arguments;
import org.scarp.api.template.Draft;
import org.scarp.api.text.Text;
import org.scarp.api.value.Option;
import org.scarp.mechanics.cofferdam.Junction;

/** The cofferdam's main points, with water on the left, and a section to draw on. Levels count from the base. */
final class Site {
    /** The length of a blanket, in heights. */
    private static final double BLANKET = 3;

    final Arguments arguments;
    final Draft section;
    final Soils soils;
    final Optional<Junction> junction;
    final double height;
    final double thickness;
    /** Where a blanket starts, and the x of the body's corners and of the section's end. */
    final double blanket;

    final double heel;
    final double wetCrest;
    final double dryCrest;
    final double toe;
    final double end;

    private int strata;

    Site(Arguments arguments, Draft section, Soils soils) {
        this.arguments = arguments;
        this.section = section;
        this.soils = soils;
        junction = Inputs.junction(arguments);
        height = arguments.get(Inputs.HEIGHT);
        thickness = arguments.get(Inputs.THICKNESS);
        // Far enough that the closed ends hardly dam the flow under the body.
        blanket = Math.ceil(Math.max(Math.max(2 * height, 6), 1.5 * thickness));
        heel = blanket + (hasBlanket() ? BLANKET * height : 0);
        wetCrest = heel + arguments.get(Inputs.WET) * height;
        dryCrest = wetCrest + arguments.get(Inputs.WIDTH);
        toe = dryCrest + arguments.get(Inputs.DRY) * height;
        end = Math.ceil(toe + blanket + height / 2);
    }

    boolean joins(Junction kind) {
        return junction.equals(Optional.of(kind));
    }

    boolean hasBlanket() {
        return joins(Junction.BLANKET_AND_GROUT_CURTAIN) || joins(Junction.BLANKET_AND_BASE_DRAINAGE);
    }

    boolean isSealedBy(Option seal) {
        return arguments.get(Inputs.SEAL).equals(seal);
    }

    double axis() {
        return (wetCrest + dryCrest) / 2;
    }

    /** Where the junction meets the seal: under the foot of a screen, or else under the axis. */
    double anchor() {
        return isSealedBy(Inputs.MEMBRANE) ? heel : axis();
    }

    double level(double aboveBase) {
        return Math.rint(1000 * (arguments.get(Inputs.BASE) + aboveBase)) / 1000;
    }

    /** Adds an element through points given as x, y, x, y and so on. */
    Draft add(String tag, String id, Text name, double... xy) {
        return section.add(tag, id, name)
                .vertices(IntStream.range(0, xy.length)
                        .mapToDouble(i -> i % 2 == 0 ? xy[i] : level(xy[i]))
                        .toArray());
    }

    void addStratum(String material, Text name, double... xy) {
        add("stratum", "stratum-" + ++strata, name, xy).set("material", material);
    }
}
