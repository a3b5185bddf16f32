package org.scarp.template.cofferdam;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.template.BasicTemplate;
import org.scarp.api.template.Draft;
import org.scarp.api.template.SoilInputs;
import org.scarp.api.value.Unit;

/** A soil cofferdam with water on its left. */
public final class Cofferdam extends BasicTemplate {
    private static final Range SLOPE = Range.atLeast(1).atMost(20);
    private static final Parameter<Double> HEIGHT = length("H", Messages.HEIGHT, 6);
    private static final Parameter<Double> WIDTH = length("B", Messages.CREST_WIDTH, 8);
    private static final Parameter<Double> WET =
            Parameter.number("mWet", Messages.WET_SLOPE, Unit.ONE, SLOPE).withDefault(4.0);
    private static final Parameter<Double> DRY =
            Parameter.number("mDry", Messages.DRY_SLOPE, Unit.ONE, SLOPE).withDefault(3.0);
    private static final Parameter<Double> WATER = length("hw", Messages.WATER_DEPTH, 5);
    private static final Parameter<Double> DEPTH = length("D", Messages.DEPTH, 8);
    private static final SoilInputs BODY = new SoilInputs("body", Messages.BODY, 19.5, 2, 32);
    private static final SoilInputs BASE = new SoilInputs("foundation", Messages.FOUNDATION, 19, 15, 20);

    public Cofferdam() {
        super(
                Messages.COFFERDAM,
                Messages.SUMMARY,
                SoilInputs.after(List.of(HEIGHT, WIDTH, WET, DRY, WATER, DEPTH), BODY, BASE),
                1.2,
                "lem.spencer");
    }

    @Override
    protected void fill(Arguments arguments, Draft project, Draft section, Draft scenario) {
        double height = arguments.get(HEIGHT);
        double level = arguments.get(WATER);
        if (level >= height) {
            throw Refusal.invalidInput(Messages.OVERTOPPED);
        }
        double floor = -arguments.get(DEPTH);
        double heel = Math.ceil(height - floor / 2);
        double wetCrest = heel + arguments.get(WET) * height;
        double dryCrest = wetCrest + arguments.get(WIDTH);
        double toe = dryCrest + arguments.get(DRY) * height;
        double end = Math.ceil(toe + heel);
        BODY.addMaterial(project, arguments).set("hatch", "dots");
        BASE.addMaterial(project, arguments).set("hatch", "diagonal");
        BODY.addStratum(section).vertices(heel, 0, wetCrest, height, dryCrest, height, toe, 0);
        BASE.addStratum(section).vertices(0, 0, heel, 0, toe, 0, end, 0, end, floor, 0, floor);
        section.add("waterLine", "water", Messages.WATER)
                .vertices(0, level, heel + arguments.get(WET) * level, level, toe, 0, end, 0);
        scenario.set("water", "water");
    }
}
