package org.scarp.template.openpit;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.template.BasicTemplate;
import org.scarp.api.template.Draft;
import org.scarp.api.template.SoilInputs;
import org.scarp.api.value.Unit;

/** Equal tiers of waste on a foundation that may rise under them. */
public final class Dump extends BasicTemplate {
    private static final Parameter<Integer> COUNT = Benches.count(Messages.TIERS, 2);
    private static final Parameter<Double> HEIGHT = length("h", Messages.TIER_HEIGHT, 15);
    private static final Parameter<Double> ANGLE = faceAngle("alpha", Messages.FACE_ANGLE, 34);
    private static final Parameter<Double> BERM = length("b", Messages.BERM, 20);
    private static final Parameter<Double> TILT = Parameter.number(
                    "beta", Messages.TILT, Unit.DEGREE, Range.atLeast(0).atMost(30))
            .withDefault(3.0);
    private static final Parameter<Double> DEPTH = length("D", Messages.DEPTH, 12);
    private static final SoilInputs WASTE = new SoilInputs("waste", Messages.WASTE, 19, 15, 32);
    private static final SoilInputs BASE = new SoilInputs("foundation", Messages.FOUNDATION, 19.5, 40, 18);

    public Dump() {
        super(
                Messages.DUMP,
                Messages.DUMP_SUMMARY,
                SoilInputs.after(List.of(COUNT, HEIGHT, ANGLE, BERM, TILT, DEPTH), WASTE, BASE),
                1.2,
                "vnimi.force-polygon",
                "lem.spencer");
    }

    @Override
    protected void fill(Arguments arguments, Draft project, Draft section, Draft scenario) {
        double tier = arguments.get(HEIGHT);
        double height = arguments.get(COUNT) * tier;
        double depth = arguments.get(DEPTH);
        double toe = Math.ceil(height / 2 + depth);
        List<Point> face =
                Benches.profile(toe, arguments.get(COUNT), tier, run(tier, arguments.get(ANGLE)), arguments.get(BERM));
        double end = Math.ceil(face.get(face.size() - 1).x() + height + depth);
        DoubleUnaryOperator base = x -> (x - toe) * Math.tan(Math.toRadians(arguments.get(TILT)));
        if (Stream.concat(face.stream().skip(1), Stream.of(new Point(end, height)))
                .anyMatch(corner -> corner.y() < base.applyAsDouble(corner.x()) + 0.1)) {
            throw Refusal.invalidInput(Messages.TOO_STEEP);
        }
        double left = base.applyAsDouble(0);
        double right = base.applyAsDouble(end);
        WASTE.addMaterial(project, arguments).set("hatch", "pebbles");
        BASE.addMaterial(project, arguments).set("hatch", "diagonal");
        WASTE.addStratum(section).vertices(face).vertices(end, height, end, right);
        BASE.addStratum(section).vertices(0, left, toe, 0, end, right, end, right - depth, 0, left - depth);
    }
}
