package org.scarp.template.rockcut;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.template.BasicTemplate;
import org.scarp.api.template.Draft;
import org.scarp.api.template.SoilInputs;
import org.scarp.api.value.Unit;

/** A face in rock, with a joint that dips into the cut through its toe. */
public final class RockCut extends BasicTemplate {
    private static final Parameter<Double> HEIGHT = length("H", Messages.HEIGHT, 15);
    private static final Parameter<Double> ANGLE = faceAngle("alpha", Messages.ANGLE, 65);
    private static final Parameter<Double> DIP = faceAngle("beta", Messages.DIP, 35);
    private static final Parameter<Double> JOINT_C = Parameter.number(
                    "Cj", Messages.JOINT_COHESION, Unit.KPA, Range.atLeast(0))
            .withDefault(30.0);
    private static final Parameter<Double> JOINT_PHI = Parameter.number(
                    "phiJ",
                    Messages.JOINT_FRICTION,
                    Unit.DEGREE,
                    Range.atLeast(0).below(90))
            .withDefault(28.0);
    private static final SoilInputs ROCK = new SoilInputs("rock", Messages.ROCK_MASS, 24, 80, 32);

    public RockCut() {
        super(
                Messages.ROCK_CUT,
                Messages.SUMMARY,
                SoilInputs.after(List.of(HEIGHT, ANGLE, DIP, JOINT_C, JOINT_PHI), ROCK),
                1.3);
    }

    @Override
    protected void fill(Arguments arguments, Draft project, Draft section, Draft scenario) {
        if (arguments.get(DIP) > arguments.get(ANGLE) - 1) {
            throw Refusal.invalidInput(Messages.NO_DAYLIGHT);
        }
        double height = arguments.get(HEIGHT);
        double toe = Math.ceil(0.7 * height);
        double outcrop = toe + run(height, arguments.get(DIP));
        double end = Math.ceil(outcrop + 0.7 * height);
        double floor = -Math.ceil(height / 2);
        ROCK.addMaterial(project, arguments).set("hatch", "bricks").set("colour", "#b4c6cf");
        ROCK.addStratum(section)
                .vertices(
                        0,
                        0,
                        toe,
                        0,
                        toe + run(height, arguments.get(ANGLE)),
                        height,
                        end,
                        height,
                        end,
                        floor,
                        0,
                        floor);
        section.add("weakContact", "joint", Messages.JOINT)
                .set("c", arguments.get(JOINT_C))
                .set("phi", arguments.get(JOINT_PHI))
                .vertices(toe, 0, outcrop, height);
        section.add("slipLine", "plane", Messages.ALONG_JOINT).vertices(toe, 0, outcrop, height);
        project.addAnalysis("on-joint", "lem.spencer", SCENARIO).set("surface", "plane");
        project.addAnalysis("through-rock", "lem.bishop", SCENARIO);
    }
}
