package org.scarp.method.cutoutline;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.text.Text;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.rockcut.CutCalculator;
import org.scarp.mechanics.rockcut.CutInputs;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.rockcut.outline.Outline;
import org.scarp.mechanics.rockcut.outline.TypicalDesign;
import org.scarp.mechanics.rockcut.weathering.Group;

/** Table 2. */
public final class Typical extends CutCalculator {
    private static final Parameter<Boolean> FAVOURABLE = Parameter.flag("favourable", Messages.FAVOURABLE, false);
    private static final Parameter<Boolean> WATER = Parameter.flag("water", Messages.WATER, false);
    private static final Parameter<Double> RATIO = Parameter.number(
                    "n",
                    Messages.CHOSEN_RATIO,
                    Unit.ONE,
                    Range.atLeast(TypicalDesign.STEEPEST_RATIO).atMost(1))
            .optional();

    public Typical() {
        super(
                Messages.TYPICAL_SUMMARY,
                new Provenance(Origin.AS_PRINTED, Tsniis.table(2), Messages.TYPICAL_REMARK),
                Group.INPUT,
                CutInputs.HEIGHT,
                FAVOURABLE,
                WATER,
                Outline.COVER,
                RATIO,
                TypicalDesign.BOTTOM);
    }

    @Override
    protected void calculate(Arguments arguments, Working working, Progress progress) {
        Group group = Group.of(arguments.get(Group.INPUT));
        TypicalDesign design = new TypicalDesign(group, arguments.get(CutInputs.HEIGHT));
        List<Text> obstacles = design.obstacles(arguments.get(FAVOURABLE), arguments.get(WATER));
        working.value(
                "design", Messages.DESIGN, Option.of(obstacles.isEmpty() ? Messages.TYPICAL : Messages.INDIVIDUAL));
        if (!obstacles.isEmpty()) {
            working.warn(Messages.NEEDS_INDIVIDUAL, Text.join("; ", obstacles));
            return;
        }
        design.requireBottom(arguments.find(TypicalDesign.BOTTOM));
        if (group != Group.I && arguments.find(RATIO).isPresent()) {
            working.note(Messages.RATIO_FIXED);
        }
        double ratio = arguments.find(RATIO).filter(given -> group == Group.I).orElse(design.ratio());
        working.step(Term.RATIO, "", ratio, Tsniis.table(2));
        new Outline(
                        design.height(),
                        ratio,
                        arguments.find(Outline.COVER).orElse(0.0),
                        design.foot(arguments.find(TypicalDesign.BOTTOM)))
                .answer(Messages.TYPICAL_TITLE.with(group.toString()), working);
        design.addProtection(working);
    }
}
