package org.scarp.template.slopes;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.template.BasicTemplate;
import org.scarp.api.template.Draft;
import org.scarp.api.template.SoilInputs;
import org.scarp.api.value.Unit;

/** One face in one soil, with an optional water table and crest load. */
public final class SimpleSlope extends BasicTemplate {
    private static final Parameter<Double> HEIGHT = length("H", Messages.HEIGHT, 10);
    private static final Parameter<Double> ANGLE = faceAngle("alpha", Messages.ANGLE, 30);
    private static final Parameter<Double> DEPTH = length("D", Messages.DEPTH, 10);
    private static final Parameter<Double> WATER = Parameter.number(
                    "hw",
                    Messages.WATER_HEIGHT,
                    Unit.METRE,
                    Range.atLeast(-2000).atMost(2000))
            .optional();
    private static final Parameter<Double> LOAD = Parameter.number(
                    "q", Messages.CREST_LOAD, Unit.KPA, Range.above(0).atMost(1e6))
            .optional();
    private static final SoilInputs SOIL = new SoilInputs("soil", Messages.SOIL, 19, 15, 22);

    public SimpleSlope() {
        super(
                Messages.SIMPLE_SLOPE,
                Messages.SIMPLE_SLOPE_SUMMARY,
                SoilInputs.after(List.of(HEIGHT, ANGLE, DEPTH, WATER, LOAD), SOIL),
                1.3,
                "lem.bishop",
                "lem.spencer");
    }

    @Override
    protected void fill(Arguments arguments, Draft project, Draft section, Draft scenario) {
        double height = arguments.get(HEIGHT);
        double floor = -arguments.get(DEPTH);
        double toe = Math.ceil(height - floor / 2);
        double crest = toe + run(height, arguments.get(ANGLE));
        double end = Math.ceil(crest + toe + height / 2);
        SOIL.addMaterial(project, arguments);
        SOIL.addStratum(section).vertices(0, 0, toe, 0, crest, height, end, height, end, floor, 0, floor);
        arguments.find(WATER).ifPresent(level -> {
            if (level > height) {
                throw Refusal.invalidInput(Messages.WATER_ABOVE_CREST);
            }
            double low = Math.min(0, level);
            double rise = Math.max(crest, toe + height);
            section.add("waterLine", "water", Messages.WATER).vertices(0, low, toe, low, rise, level, end, level);
            scenario.set("water", "water");
        });
        arguments
                .find(LOAD)
                .ifPresent(q -> section.add("distributedLoad", "load", Messages.LOAD)
                        .set("x1", Math.ceil(crest))
                        .set("x2", Math.ceil(crest + height))
                        .set("q1", q)
                        .set("q2", q));
    }
}
