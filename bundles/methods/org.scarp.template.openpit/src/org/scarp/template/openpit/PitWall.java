package org.scarp.template.openpit;

import java.util.List;
import java.util.Locale;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.template.BasicTemplate;
import org.scarp.api.template.Draft;
import org.scarp.api.template.SoilInputs;
import org.scarp.api.text.Numbers;

/** A wall of equal benches in one rock mass. */
public final class PitWall extends BasicTemplate {
    private static final Parameter<Integer> COUNT = Benches.count(Messages.BENCHES, 4);
    private static final Parameter<Double> HEIGHT = length("h", Messages.BENCH_HEIGHT, 15);
    private static final Parameter<Double> ANGLE = faceAngle("alpha", Messages.FACE_ANGLE, 65);
    private static final Parameter<Double> BERM = length("b", Messages.BERM, 10);
    private static final SoilInputs ROCK = new SoilInputs("rock", Messages.ROCK_MASS, 25, 120, 30);

    public PitWall() {
        super(
                Messages.PIT_WALL,
                Messages.PIT_WALL_SUMMARY,
                SoilInputs.after(List.of(COUNT, HEIGHT, ANGLE, BERM), ROCK),
                1.3,
                "vnimi.force-polygon",
                "lem.spencer");
    }

    @Override
    protected void fill(Arguments arguments, Draft project, Draft section, Draft scenario) {
        double bench = arguments.get(HEIGHT);
        double height = arguments.get(COUNT) * bench;
        List<Point> wall = Benches.profile(
                Math.ceil(0.7 * height),
                arguments.get(COUNT),
                bench,
                run(bench, arguments.get(ANGLE)),
                arguments.get(BERM));
        double end = Math.ceil(wall.get(wall.size() - 1).x() + height);
        double floor = -Math.ceil(height / 2);
        Draft rock = ROCK.addMaterial(project, arguments).set("hatch", "bricks").set("colour", "#cfcac0");
        ROCK.addStratum(section).vertices(0, 0).vertices(wall).vertices(end, height, end, floor, 0, floor);
        Draft whole = project.add("analysis", "wall", Messages.WHOLE_WALL)
                .set("method", "vnimi.pit-wall")
                .input("stage", "operation");
        double overall = Math.toDegrees(
                Math.atan2(height, wall.get(wall.size() - 1).x() - wall.get(0).x()));
        whole.input("H", exact(height))
                .input("alpha", exact(Math.ceil(overall * 100) / 100))
                .input("hBench", exact(bench))
                .input("alphaBench", exact(arguments.get(ANGLE)));
        rock.attributes().forEach((key, value) -> {
            if (List.of("gamma", "c", "phi").contains(key)) {
                whole.input(key.replace('c', 'C'), value.in(Locale.ROOT));
            }
        });
    }

    private static String exact(double value) {
        return Numbers.exact(value, Locale.ROOT);
    }
}
