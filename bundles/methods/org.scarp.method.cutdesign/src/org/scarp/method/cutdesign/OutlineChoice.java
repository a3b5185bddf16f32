package org.scarp.method.cutdesign;

import java.util.List;
import java.util.Optional;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.value.Option;
import org.scarp.mechanics.rockcut.CutInputs;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.rockcut.outline.CheapestAngle;
import org.scarp.mechanics.rockcut.outline.Outline;
import org.scarp.mechanics.rockcut.outline.TypicalDesign;
import org.scarp.mechanics.rockcut.stability.Site;
import org.scarp.mechanics.rockcut.weathering.Group;
import org.scarp.mechanics.rockcut.weathering.Ravelling;
import org.scarp.mechanics.rockcut.weathering.Slump;
import org.scarp.mechanics.slope.Degrees;

/**
 * Proposes the outline: the typical one where it applies and passes, and else the steepest or the cheapest slope that
 * passes. Each is checked again at its own angle, down to the bottom of its trench.
 */
final class OutlineChoice {
    static final Parameter<Double> EXCAVATION = CheapestAngle.EXCAVATION.optional();
    static final Parameter<Double> CLEARING = CheapestAngle.CLEARING.optional();

    private static final Term ANGLE = Term.degrees("alphaProposed", "α", Messages.PROPOSED_ANGLE);
    /** Slopes 1 : n are tried in steps of 0.05. */
    private static final int STEPS_IN_ONE = 20;

    private static final int FLATTEST = 10;
    /** Clause 5.7 favours faces up to the vertical only for cuts this low. */
    private static final double LOW_CUT = 8;

    private final Arguments arguments;
    private final Site site;
    private final Forecast forecast;
    private final double steepest;
    private final Working working;
    private final double height;
    private final TypicalDesign typical;

    /** @param steepest the steepest angle that passes, or 0 */
    OutlineChoice(Arguments arguments, Site site, Forecast forecast, double steepest, Working working) {
        this.arguments = arguments;
        this.site = site;
        this.forecast = forecast;
        this.steepest = steepest;
        this.working = working;
        height = arguments.get(CutInputs.HEIGHT);
        typical = new TypicalDesign(forecast.group(), height);
    }

    void propose(Progress progress) {
        if (forecast.group().isSoil() && forecast.slump().isEmpty()) {
            return;
        }
        Optional<Double> cheapest = cheapest();
        Optional<Outline> standard = typical(progress);
        Optional<Outline> outline = standard.or(() -> individual(cheapest, progress));
        if (outline.isEmpty()) {
            working.warn(Messages.NO_OUTLINE, FLATTEST);
            return;
        }
        working.value(
                "design", Messages.DESIGN, Option.of(standard.isPresent() ? Messages.TYPICAL : Messages.INDIVIDUAL));
        double ratio = outline.get().ratio();
        working.answer(
                ANGLE,
                "arccot n",
                Outline.angle(ratio),
                standard.isPresent() ? Tsniis.table(2) : Tsniis.clause("5.6"),
                "arccot({0})",
                ratio);
        outline.get().answer(Messages.OUTLINE_TITLE, working);
        typical.addProtection(working);
    }

    private Optional<Double> cheapest() {
        if (arguments.find(EXCAVATION).isEmpty() && arguments.find(CLEARING).isEmpty() || steepest == 0) {
            return Optional.empty();
        }
        Optional<Ravelling> ravelling = forecast.ravelling(arguments, true);
        try {
            return Optional.of(CheapestAngle.answer(
                    ravelling.orElseThrow(() -> Refusal.invalidInput(Messages.COSTS_NEED_CURVE)),
                    steepest,
                    arguments,
                    working));
        } catch (Refusal lacking) {
            working.warn(Messages.NOT_COMPARED, lacking.finding().message());
            return Optional.empty();
        }
    }

    private Optional<Outline> typical(Progress progress) {
        boolean favourable = site.jointing(arguments.get(CutInputs.ANGLE), arguments.get(CutInputs.FACTOR))
                .isFavourable();
        List<Text> obstacles = typical.obstacles(favourable, site.waterDepth().isPresent());
        Optional<Outline> outline = obstacles.isEmpty()
                ? firstPassing(
                        forecast.group() == Group.I ? TypicalDesign.STEEPEST_RATIO : typical.ratio(),
                        typical.ratio(),
                        typical.foot(arguments.find(TypicalDesign.BOTTOM)),
                        progress)
                : Optional.empty();
        if (outline.isEmpty()) {
            working.note(
                    Messages.NOT_TYPICAL, obstacles.isEmpty() ? Messages.TYPICAL_FAILS : Text.join("; ", obstacles));
        }
        return outline;
    }

    private Optional<Outline> individual(Optional<Double> cheapest, Progress progress) {
        if (forecast.group().isSoil()) {
            return firstPassing(Outline.SOIL_RATIO, FLATTEST, typical.foot(Optional.empty()), progress);
        }
        double from = cheapest.map(Degrees::cot).orElse(height > LOW_CUT ? TypicalDesign.STEEPEST_RATIO : 0);
        return firstPassing(from, FLATTEST, new Outline.Shelf(TypicalDesign.LEAST_SHELF), progress)
                .map(outline -> new Outline(
                        height,
                        outline.ratio(),
                        outline.cover(),
                        new Outline.Shelf(shelf(Outline.angle(outline.ratio()), cheapest.isPresent()))));
    }

    /** Wide enough for the talus, to the next 0.1 m. */
    private double shelf(double alpha, boolean cleared) {
        try {
            List<Ravelling.Year> course = forecast.ravelling(arguments, false)
                    .orElseThrow(() -> Refusal.invalidInput(Messages.NO_CURVE))
                    .run(alpha, cleared ? 1 : arguments.get(Forecast.YEARS));
            working.note(cleared ? Messages.SHELF_HOLDS_YEAR : Messages.SHELF_HOLDS_ALL);
            double needed = course.get(course.size() - 1).talusWidth();
            return Math.max(TypicalDesign.LEAST_SHELF, Math.ceil(10 * needed) / 10);
        } catch (Refusal outsideCurve) {
            working.warn(Messages.SHELF_UNSIZED);
            return TypicalDesign.LEAST_SHELF;
        }
    }

    private Optional<Outline> firstPassing(double from, double to, Outline.Foot foot, Progress progress) {
        double cover = arguments.find(Outline.COVER).orElse(0.0);
        for (int step = (int) Math.ceil(from * STEPS_IN_ONE - 1e-9); step <= to * STEPS_IN_ONE; step++) {
            progress.report(0);
            Outline outline = new Outline(height, (double) step / STEPS_IN_ONE, cover, foot);
            if (passes(outline)) {
                return Optional.of(outline);
            }
        }
        return Optional.empty();
    }

    private boolean passes(Outline outline) {
        double alpha = Outline.angle(outline.ratio());
        double deeper = outline.faceHeight() - height;
        double required = arguments.find(Slump.REQUIRED).orElse(1.0);
        return alpha <= steepest + 1e-9
                && forecast.slump()
                        .filter(slump -> slump.factor(alpha) < required)
                        .isEmpty()
                && site.withToeLowered(deeper).hold(alpha, arguments.get(CutInputs.FACTOR), outline.faceHeight());
    }
}
