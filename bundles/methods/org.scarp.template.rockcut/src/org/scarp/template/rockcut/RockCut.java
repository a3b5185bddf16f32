package org.scarp.template.rockcut;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.template.BasicTemplate;
import org.scarp.api.template.Draft;
import org.scarp.api.template.SoilInputs;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Text;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;

/** A face in rock with a set that dips into the cut: the whole design, and a section to cross-check it. */
public final class RockCut extends BasicTemplate {
    private static final Parameter<Double> HEIGHT = length("H", Messages.HEIGHT, 10);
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

    /** It is a reading of a chart, so it has no starting value. */
    private static final Parameter<Option> GROUP = Parameter.choice(
                    "group",
                    Messages.GROUP,
                    Stream.of("I", "II", "III", "IV", "V")
                            .map(group -> new Option(group, Text.of(group)))
                            .toArray(Option[]::new))
            .optional();
    /** Only the difference between the dip directions of face and set matters. */
    private static final String SOUTH = "180";

    public RockCut() {
        super(
                Messages.ROCK_CUT,
                Messages.SUMMARY,
                SoilInputs.after(List.of(HEIGHT, ANGLE, DIP, JOINT_C, JOINT_PHI, GROUP), ROCK),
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
        Draft rock = ROCK.addMaterial(project, arguments).set("hatch", "bricks").set("colour", "#b4c6cf");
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
        addDesign(arguments, project, rock, scenario);
        project.addAnalysis("on-joint", "lem.spencer", SCENARIO).set("surface", "plane");
    }

    private static void addDesign(Arguments arguments, Draft project, Draft rock, Draft scenario) {
        Function<Parameter<Double>, String> given = input -> Numbers.exact(arguments.get(input), Locale.ROOT);
        Draft design = project.addAnalysis("design", "tsniis.cut-design", SCENARIO)
                .input("H", given.apply(HEIGHT))
                .input("alpha", given.apply(ANGLE))
                .input("A", SOUTH)
                .input("K", attribute(scenario, "requiredFactor"))
                .input("beds", String.join(";", "", "1", attribute(rock, "gamma"), attribute(rock, "phi")))
                .input(
                        "sets",
                        String.join(";", "", given.apply(DIP), SOUTH, given.apply(JOINT_PHI), given.apply(JOINT_C)))
                .input("Cm", attribute(rock, "c"));
        arguments.find(GROUP).ifPresent(group -> design.input("group", group.key()));
    }

    private static String attribute(Draft element, String name) {
        return Objects.requireNonNull(element.attributes().get(name)).in(Locale.ROOT);
    }
}
