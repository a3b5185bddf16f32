package org.scarp.template.slopes;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.template.BasicTemplate;
import org.scarp.api.template.Draft;
import org.scarp.api.template.SoilInputs;
import org.scarp.api.value.Unit;

/** A symmetrical fill on a foundation, with a load on its crest. */
public final class Embankment extends BasicTemplate {
    private static final Parameter<Double> HEIGHT = length("H", Messages.HEIGHT, 6);
    private static final Parameter<Double> WIDTH = length("B", Messages.CREST_WIDTH, 12);
    private static final Parameter<Double> SIDES = Parameter.number(
                    "m", Messages.SIDE_SLOPE, Unit.ONE, Range.atLeast(0).atMost(20))
            .withDefault(1.5);
    private static final Parameter<Double> DEPTH = length("D", Messages.DEPTH, 8);
    private static final Parameter<Double> LOAD = Parameter.number(
                    "q", Messages.TRAFFIC_LOAD, Unit.KPA, Range.atLeast(0).atMost(1e6))
            .withDefault(20.0);
    private static final SoilInputs FILL = new SoilInputs("fill", Messages.FILL, 19, 8, 30);
    private static final SoilInputs BASE = new SoilInputs("foundation", Messages.FOUNDATION, 18.5, 20, 16);

    public Embankment() {
        super(
                Messages.EMBANKMENT,
                Messages.EMBANKMENT_SUMMARY,
                SoilInputs.after(List.of(HEIGHT, WIDTH, SIDES, DEPTH, LOAD), FILL, BASE),
                1.3,
                "lem.bishop",
                "lem.spencer");
    }

    @Override
    protected void fill(Arguments arguments, Draft project, Draft section, Draft scenario) {
        double height = arguments.get(HEIGHT);
        double floor = -arguments.get(DEPTH);
        double crest = arguments.get(WIDTH) / 2;
        double toe = crest + arguments.get(SIDES) * height;
        double end = Math.ceil(toe + height - floor);
        FILL.addMaterial(project, arguments);
        BASE.addMaterial(project, arguments);
        FILL.addStratum(section).vertices(-toe, 0, -crest, height, crest, height, toe, 0);
        BASE.addStratum(section).vertices(-end, 0, -toe, 0, toe, 0, end, 0, end, floor, -end, floor);
        double q = arguments.get(LOAD);
        double half = Math.floor(75 * crest) / 100;
        if (q > 0) {
            section.add("distributedLoad", "load", Messages.LOAD)
                    .set("x1", -half)
                    .set("x2", half)
                    .set("q1", q)
                    .set("q2", q);
        }
    }
}
