package org.scarp.mechanics.rockcut.weathering;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Table;
import org.scarp.api.text.Text;
import org.scarp.api.value.Quantity;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.rockcut.Listing;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.slope.Degrees;

/** Shows the course of ravelling: the first year's steps, a table of years and the successive profiles. */
public final class RavellingReport {
    private static final Unit VOLUME = new Unit(Quantity.AREA, "m3/m", "m³/m", "м³/м", 1);
    public static final Term TOTAL_DEBRIS = new Term("W", "W", Messages.TOTAL_DEBRIS, VOLUME, 2);
    public static final Term TOTAL_RETREAT = Term.metres("retreat", "Σl", Messages.TOTAL_RETREAT);
    public static final Term TALUS_WIDTH = Term.metres("B", "B", Messages.TALUS_WIDTH);
    public static final Term TALUS_HEIGHT = Term.metres("h", "h", Messages.TALUS_HEIGHT);
    public static final Term END_ANGLE = Term.degrees("alphaEnd", "α′", Messages.END_ANGLE);

    private static final Term YEAR = new Term("year", "", Messages.YEAR, Unit.ONE, 0);
    private static final Term LENGTH = Term.metres("L", "L", Messages.FACE_LENGTH);
    private static final Term DEBRIS = new Term("dW", "ΔW", Messages.DEBRIS, VOLUME, 3);
    private static final Term SOLID = new Term("dWs", "ΔWs", Messages.SOLID, VOLUME, 3);
    private static final Term RETREAT = new Term("l", "l", Messages.RETREAT, Unit.METRE, 4);
    private static final Term YEAR_ANGLE = Term.degrees("alpha", "α′", Messages.YEAR_ANGLE);
    private static final int PROFILES = 4;

    private final Ravelling ravelling;
    private final List<Ravelling.Year> course;
    private final Text title;
    private final String key;

    private RavellingReport(Ravelling ravelling, List<Ravelling.Year> course) {
        this.ravelling = ravelling;
        this.course = course;
        title = ravelling.talusAngle().isPresent() ? Messages.WITH_TALUS : Messages.WITH_CLEARING;
        key = ravelling.talusAngle().isPresent() ? "talus" : "clearing";
    }

    /** Adds everything but values, and returns the last year. */
    public static Ravelling.Year add(Ravelling ravelling, double alpha, int years, Working working) {
        List<Ravelling.Year> course = ravelling.run(alpha, years);
        Ravelling.Year last = course.get(course.size() - 1);
        if (last.number() == 0) {
            working.note(Messages.NO_TALUS);
            return last;
        }
        if (ravelling.isBuried(last)) {
            working.note(Messages.BURIED, last.number());
        }
        RavellingReport report = new RavellingReport(ravelling, course);
        report.explainFirstYear(working.under(Messages.FIRST_YEAR.with(report.title)));
        working.result().table(report.table()).sketch(report.sketch());
        return last;
    }

    private void explainFirstYear(Working working) {
        double height = ravelling.height();
        double alpha = course.get(0).alpha();
        Ravelling.Year first = course.get(1);
        double rate = ravelling.intensity().explain(alpha, working);
        double length = working.step(
                LENGTH, "H / sin α", height / Degrees.sin(alpha), source(4), "{0} / sin {1}°", height, alpha);
        if (ravelling.isBuried(first)) {
            working.step(DEBRIS, "W(h = H)", first.debris(), Tsniis.OWN_RULE);
        } else {
            working.step(DEBRIS, "e L", first.debris(), source(5), "{0} · {1}", rate, length);
        }
        double bulking = ravelling.bulking();
        double solid = working.step(
                SOLID, "ΔW / Kp", first.debris() / bulking, source(6), "{0} / {1}", first.debris(), bulking);
        working.step(RETREAT, "2 ΔWs / H", first.retreat(), source(7), "2 · {0} / {1}", solid, height);
        working.step(
                YEAR_ANGLE,
                "arccot(cot α + l / H)",
                first.alpha(),
                source(8),
                "arccot(cot {0}° + {1} / {2})",
                alpha,
                first.retreat(),
                height);
        ravelling.talusAngle().ifPresent(talus -> {
            working.step(
                    TALUS_HEIGHT,
                    "√(Kp l H / (cot αt − cot α′))",
                    first.foot().y(),
                    Tsniis.formula("3.6", 9),
                    "√({0} · {1} · {2} / (cot {3}° − cot {4}°))",
                    bulking,
                    first.retreat(),
                    height,
                    talus,
                    first.alpha());
            working.step(
                    TALUS_WIDTH,
                    "h (cot αt − cot α′)",
                    first.talusWidth(),
                    Tsniis.OWN_RULE,
                    "{0} · (cot {1}° − cot {2}°)",
                    first.foot().y(),
                    talus,
                    first.alpha());
        });
    }

    private static Reference source(int formula) {
        return Tsniis.formula("3.5", formula);
    }

    private Table table() {
        Listing<Ravelling.Year> table = new Listing<>(key, title, course.subList(1, course.size()))
                .numbers(YEAR, Ravelling.Year::number)
                .numbers(DEBRIS, Ravelling.Year::debris)
                .numbers(TOTAL_DEBRIS, Ravelling.Year::totalDebris)
                .numbers(RETREAT, Ravelling.Year::retreat)
                .numbers(TOTAL_RETREAT, Ravelling.Year::totalRetreat)
                .numbers(YEAR_ANGLE, Ravelling.Year::alpha);
        if (ravelling.talusAngle().isPresent()) {
            table.numbers(TALUS_HEIGHT, year -> year.foot().y()).numbers(TALUS_WIDTH, Ravelling.Year::talusWidth);
        }
        return table.build();
    }

    private Sketch sketch() {
        double height = ravelling.height();
        int end = course.size() - 1;
        Ravelling.Year last = course.get(end);
        double right = crest(last).x() + 0.3 * height;
        double left = -last.talusWidth() - 0.2 * height;
        List<Point> core = course.stream().map(Ravelling.Year::foot).distinct().toList();
        List<Point> rock = new ArrayList<>(List.of(new Point(left, 0)));
        rock.addAll(core);
        rock.addAll(List.of(
                crest(last),
                new Point(right, height),
                new Point(right, -0.1 * height),
                new Point(left, -0.1 * height)));
        List<Sketch.Shape> shapes = new ArrayList<>(List.of(new Sketch.Area(Sketch.Role.GROUND, rock)));
        if (last.talusWidth() > 0) {
            shapes.add(new Sketch.Area(
                    Sketch.Role.DEBRIS,
                    Stream.concat(Stream.of(talusToe(last)), core.stream()).toList()));
        }
        int[] shown = IntStream.rangeClosed(0, PROFILES)
                .map(i -> (int) Math.round((double) i * end / PROFILES))
                .distinct()
                .toArray();
        for (int number : shown) {
            Ravelling.Year year = course.get(number);
            shapes.add(new Sketch.Line(
                    number == 0
                            ? Sketch.Role.THRUST_LINE
                            : number == end ? Sketch.Role.SLIP_SURFACE : Sketch.Role.VECTOR,
                    List.of(talusToe(year), year.foot(), crest(year))));
        }
        shapes.add(
                new Sketch.Dimension(new Point(right, 0), new Point(right, height), -1, Term.HEIGHT.equalTo(height)));
        shapes.add(
                new Sketch.Dimension(crest(course.get(0)), crest(last), 1, TOTAL_RETREAT.equalTo(last.totalRetreat())));
        if (last.talusWidth() > 0) {
            shapes.add(new Sketch.Dimension(talusToe(last), core.get(0), -1, TALUS_WIDTH.equalTo(last.talusWidth())));
            shapes.add(new Sketch.Dimension(
                    new Point(last.foot().x(), 0),
                    last.foot(),
                    -1,
                    TALUS_HEIGHT.equalTo(last.foot().y())));
        }
        String years = IntStream.of(shown).mapToObj(String::valueOf).collect(Collectors.joining(", "));
        return new Sketch(key, Messages.PROFILES.with(title, years), Sketch.Kind.IN_METRES, shapes);
    }

    private Point crest(Ravelling.Year year) {
        double height = ravelling.height();
        return new Point(height * Degrees.cot(course.get(0).alpha()) + year.totalRetreat(), height);
    }

    private static Point talusToe(Ravelling.Year year) {
        return new Point(-year.talusWidth(), 0);
    }
}
