package org.scarp.mechanics.rockcut.weathering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.slope.Degrees;

/**
 * The retreat of a face year by year (3.5, 3.6). It turns about its toe if the debris is cleared, and else about the
 * top of the talus.
 *
 * @param talusAngle empty if the debris is cleared
 */
public record Ravelling(double height, Intensity intensity, double bulking, Optional<Double> talusAngle) {
    public static final Parameter<Double> BULKING = Parameter.number(
                    "Kp", Messages.BULKING, Unit.ONE, Range.atLeast(1).atMost(3))
            .withDefault(1.5);
    /** The flatter end of the guidelines' range needs the wider shelf. */
    public static final Parameter<Double> TALUS_ANGLE = Parameter.number(
                    "alphaT",
                    Messages.TALUS_ANGLE,
                    Unit.DEGREE,
                    Range.atLeast(10).atMost(60))
            .withDefault(35.0);

    public static final Parameter<Integer> YEARS = Parameter.of(
            "years", Messages.YEARS, new Domain.Whole(Range.atLeast(1).atMost(500)));

    /** The formulas take the whole face to ravel, so they run away as it nears the horizontal. */
    private static final double FLATTEST = 1;

    /**
     * The slope at the end of a year; year 0 is the new cut.
     *
     * @param debris loose, of this year alone
     * @param foot where the exposed face starts: the toe, or the top of the talus
     * @param talusWidth how far the talus reaches in front of the toe
     */
    public record Year(
            int number,
            double alpha,
            double debris,
            double retreat,
            double totalDebris,
            double totalRetreat,
            Point foot,
            double talusWidth) {}

    /**
     * It ends early if the talus buries the face.
     *
     * @throws Refusal if the face is outside the user's curve, at first or later
     */
    public List<Year> run(double alpha, int years) {
        intensity.requireCover(alpha, Intensity.CURVE.key());
        List<Year> course = new ArrayList<>(List.of(new Year(0, alpha, 0, 0, 0, 0, new Point(0, 0), 0)));
        for (Year year = course.get(0); year.number < years && !isBuried(year); course.add(year)) {
            if (!intensity.covers(year.alpha)) {
                throw Refusal.invalidInput(
                        Messages.LEAVES_CURVE,
                        year.number + 1,
                        Term.ANGLE.of(year.alpha),
                        Term.ANGLE.of(intensity.curve().firstX()));
            }
            year = next(year);
            if (year.alpha < Math.min(alpha, FLATTEST)) {
                throw Refusal.noSolution(Messages.WORN_FLAT, year.number);
            }
        }
        return course;
    }

    boolean isBuried(Year year) {
        return talusAngle
                .filter(talus -> year.alpha <= talus || year.foot.y() >= height * (1 - 1e-9))
                .isPresent();
    }

    private Year next(Year last) {
        double buried = last.foot.y();
        double exposed = height - buried;
        double run = Degrees.cot(last.alpha);
        double retreat = 2 * intensity.at(last.alpha) / Degrees.sin(last.alpha) / bulking;
        double rise = 0;
        double advance = 0;
        if (talusAngle.isPresent()) {
            double gap = Degrees.cot(talusAngle.get()) - run;
            // The retreat whose debris just brings the talus to the crest; the year ends there.
            retreat = Math.min(retreat, (height + buried) * exposed * gap / (bulking * exposed + height + buried));
            double newGap = gap - retreat / exposed;
            rise = Math.min(exposed, Math.sqrt(buried * buried + bulking * retreat * exposed / newGap) - buried);
            advance = rise * newGap;
        }
        double newRun = run + retreat / exposed;
        double debris = bulking * retreat * exposed / 2;
        return new Year(
                last.number + 1,
                retreat == 0 ? last.alpha : 90 - Degrees.atan(newRun),
                debris,
                retreat,
                last.totalDebris + debris,
                last.totalRetreat + retreat,
                new Point(last.foot.x() + rise * newRun, buried + rise),
                last.talusWidth + advance);
    }
}
