package org.scarp.mechanics.rockcut.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.rockcut.weathering.Group;

/** The typical designs of table 2. */
public record TypicalDesign(Group group, double height) {
    public static final Parameter<Double> BOTTOM = Parameter.number(
                    "bottom",
                    Messages.LEAST_BOTTOM,
                    Unit.METRE,
                    Range.atLeast(0.1).atMost(50))
            .optional();
    public static final double STEEPEST_RATIO = 0.5;
    public static final double LEAST_SHELF = 1;

    private static final double SHELF_HEIGHT = 6;
    private static final double TRENCH_BOTTOM = 3;

    /** Why it does not apply; nothing if it does. */
    public List<Text> obstacles(boolean favourable, boolean wet) {
        double most = group.isSoil() ? 12 : 16;
        List<Text> obstacles = new ArrayList<>();
        if (height > most) {
            obstacles.add(Messages.TOO_HIGH.with(new Amount(most, Unit.METRE)));
        }
        if (!favourable) {
            obstacles.add(Messages.UNFAVOURABLE);
        }
        if (wet) {
            obstacles.add(Messages.WET);
        }
        return obstacles;
    }

    /** The only slope of groups II to V, and the flatter end of the range of group I. */
    public double ratio() {
        return group.isSoil() ? Outline.SOIL_RATIO : group == Group.I ? 1 : 1.25;
    }

    /** @param bottom the width of the trench of group I, which is lost */
    public Outline.Foot foot(Optional<Double> bottom) {
        if (group == Group.I) {
            return new Outline.Trench(bottom, 1.1, 1);
        }
        return height <= SHELF_HEIGHT
                ? new Outline.Shelf(LEAST_SHELF)
                : new Outline.Trench(Optional.of(TRENCH_BOTTOM), group.isSoil() ? 0.6 : 1.1, ratio());
    }

    /** @throws Refusal if group I has no width for its trench */
    public void requireBottom(Optional<Double> bottom) {
        if (group == Group.I && bottom.isEmpty()) {
            throw Refusal.invalidInput(Messages.BOTTOM_LOST);
        }
    }

    public void addProtection(Working working) {
        if (group.isSoil()) {
            working.note(Messages.GRASS);
        }
    }
}
