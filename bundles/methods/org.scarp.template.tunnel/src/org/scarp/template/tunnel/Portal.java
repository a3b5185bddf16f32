package org.scarp.template.tunnel;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.template.BasicTemplate;
import org.scarp.api.template.Draft;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;

/** The cut face over a tunnel's portal, along the tunnel's axis, in a Hoek-Brown rock mass under a hillside. */
public final class Portal extends BasicTemplate {
    private static final Parameter<Double> OPENING = length("h", Messages.OPENING, 9);
    private static final Parameter<Double> COVER = length("cover", Messages.COVER, 8);
    private static final Parameter<Double> ANGLE = faceAngle("alpha", Messages.ANGLE, 70);
    private static final Parameter<Double> HILL = Parameter.number(
                    "beta", Messages.HILLSIDE, Unit.DEGREE, Range.atLeast(0).atMost(45))
            .withDefault(15.0);
    private static final Parameter<Double> GAMMA = Parameter.number(
                    "gamma",
                    Messages.UNIT_WEIGHT,
                    Unit.KN_PER_M3,
                    Range.above(0).atMost(100))
            .withDefault(25.0);
    private static final Parameter<Double> INTACT = Parameter.number(
                    "sigmaCi", Messages.INTACT, Unit.MPA, Range.above(0).atMost(1000))
            .withDefault(20.0);
    private static final Parameter<Double> GSI = Parameter.number(
                    "GSI", Messages.GSI, Unit.ONE, Range.atLeast(0).atMost(100))
            .withDefault(35.0);
    private static final Parameter<Double> MI = Parameter.number(
                    "mi", Messages.MI, Unit.ONE, Range.above(0).atMost(50))
            .withDefault(10.0);
    private static final Parameter<Double> DISTURBANCE = Parameter.number(
                    "D", Messages.DISTURBANCE, Unit.ONE, Range.atLeast(0).atMost(1))
            .withDefault(0.7);

    public Portal() {
        super(
                Messages.PORTAL,
                Messages.SUMMARY,
                List.of(OPENING, COVER, ANGLE, HILL, GAMMA, INTACT, GSI, MI, DISTURBANCE),
                1.3,
                "lem.bishop");
    }

    @Override
    protected void fill(Arguments arguments, Draft project, Draft section, Draft scenario) {
        double height = arguments.get(OPENING) + arguments.get(COVER);
        double toe = Math.ceil(height);
        double crest = toe + run(height, arguments.get(ANGLE));
        double end = Math.ceil(crest + 2 * height);
        double top = height + (end - crest) * Math.tan(Math.toRadians(arguments.get(HILL)));
        double floor = -Math.ceil(height / 2);
        project.add("hoekBrownMaterial", "rock", Messages.ROCK_MASS)
                .set("gamma", arguments.get(GAMMA))
                .set("sigmaCi", Unit.MPA.convert(arguments.get(INTACT), Unit.KPA))
                .set("gsi", arguments.get(GSI))
                .set("mi", arguments.get(MI))
                .set("disturbance", arguments.get(DISTURBANCE))
                .set("hatch", "cross")
                .set("colour", "#cdbfd9");
        section.add("stratum", "rock-stratum", Text.EMPTY)
                .set("material", "rock")
                .vertices(0, 0, toe, 0, crest, height, end, top, end, floor, 0, floor);
    }
}
