package org.scarp.method.summation;

import static org.scarp.mechanics.vnimi.Symbols.GAMMA;
import static org.scarp.mechanics.vnimi.Working.degrees;
import static org.scarp.mechanics.vnimi.Working.stress;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Curve;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Sketch;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.blocks.Slice;

/** Formulas (6.3) and (6.4): friction from the mass at rest, then cohesion from the slope as it failed. */
public final class BackAnalysis extends Rule {
    private static final int SLICES = 400;
    private static final double SHORTEST = 2;
    private static final Parameter<Curve> SURFACE = line("surface", Messages.SURFACE);
    private static final Parameter<Curve> BEFORE = line("before", Messages.BEFORE);
    private static final Parameter<Curve> AFTER = line("after", Messages.AFTER);
    private static final Parameter<Curve> WATER_BEFORE =
            line("waterBefore", Messages.WATER_BEFORE).optional();
    private static final Parameter<Curve> WATER_AFTER =
            line("waterAfter", Messages.WATER_AFTER).optional();
    private static final Parameter<Double> LENGTH =
            Symbols.length("L", Messages.SLIDE_LENGTH).optional();

    /** The sums over one position of the mass. T is positive towards −x. */
    private record Sums(double driving, double effective, double length, double area) {}

    public BackAnalysis() {
        super(
                Messages.BACK_SUMMARY,
                Origin.AS_PRINTED,
                Vnimi.clause("6.1.2"),
                Messages.BACK_REMARK,
                GAMMA,
                SURFACE,
                BEFORE,
                AFTER,
                WATER_BEFORE,
                WATER_AFTER,
                LENGTH);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        Sums before = sums(arguments, BEFORE, WATER_BEFORE);
        Sums after = sums(arguments, AFTER, WATER_AFTER);
        double sense = Math.signum(before.driving());
        if (sense * after.driving() <= 0 || after.effective() <= 0) {
            throw Refusal.noSolution(Messages.AT_REST_UNDRIVEN);
        }
        double tan = sense * after.driving() / after.effective();
        double cohesion = (sense * before.driving() - tan * before.effective()) / before.length();
        if (cohesion < -1e-9 * Math.abs(before.driving())) {
            throw Refusal.noSolution(Messages.NEGATIVE_COHESION, stress(cohesion));
        }
        working.citing(Vnimi.formula("6.1.2", "(6.3)"))
                .derive(
                        "phi",
                        Terms.FRICTION,
                        degrees(Degrees.atan(tan)),
                        "φ = arctan(Σ T2 / Σ (N2 − D2))",
                        "arctan({0} / {1})",
                        sense * after.driving(),
                        after.effective())
                .citing(Vnimi.formula("6.1.2", "(6.4)"))
                .derive(
                        "C",
                        Terms.COHESION,
                        stress(Math.max(0, cohesion)),
                        "C = (Σ T1 − tan φ Σ (N1 − D1)) / Σ l",
                        "({0} − {1} · {2}) / {3}",
                        sense * before.driving(),
                        tan,
                        before.effective(),
                        before.length());
        if (after.area() < 0.9 * before.area() || after.area() > 1.3 * before.area()) {
            working.warn(
                    Messages.AREAS_DIFFER,
                    new Amount(before.area(), Unit.SQUARE_METRE, 0),
                    new Amount(after.area(), Unit.SQUARE_METRE, 0));
        }
        DoubleSummaryStatistics levels =
                arguments.get(BEFORE).points().stream().mapToDouble(Point::y).summaryStatistics();
        if (arguments
                .find(LENGTH)
                .filter(length -> length < SHORTEST * (levels.getMax() - levels.getMin()))
                .isPresent()) {
            working.warn(Messages.TOO_SHORT);
        }
        if (arguments.find(WATER_BEFORE).isEmpty()
                || arguments.find(WATER_AFTER).isEmpty()) {
            working.note(Messages.TAKEN_DRY);
        }
        List<Sketch.Shape> shapes = new ArrayList<>(List.of(
                new Sketch.Line(Sketch.Role.OTHER_SURFACE, arguments.get(BEFORE).points()),
                new Sketch.Line(Sketch.Role.GROUND, arguments.get(AFTER).points()),
                new Sketch.Line(Sketch.Role.SLIP_SURFACE, arguments.get(SURFACE).points())));
        arguments.find(WATER_BEFORE).ifPresent(water -> shapes.add(new Sketch.Line(Sketch.Role.WATER, water.points())));
        working.result().sketch(new Sketch("slide", Messages.SLIDE, false, shapes));
    }

    private static Sums sums(Arguments arguments, Parameter<Curve> profile, Parameter<Curve> table) {
        Curve surface = arguments.get(SURFACE);
        for (Parameter<Curve> line : List.of(profile, table)) {
            if (arguments
                    .find(line)
                    .filter(curve -> !curve.covers(surface.firstX()) || !curve.covers(surface.lastX()))
                    .isPresent()) {
                throw Refusal.invalidInput(Messages.MUST_SPAN, line.key(), surface.firstX(), surface.lastX());
            }
        }
        Curve ground = arguments.get(profile);
        double[] xs = DoubleStream.concat(
                        IntStream.range(1, SLICES)
                                .mapToDouble(i -> surface.firstX() + (surface.lastX() - surface.firstX()) * i / SLICES),
                        Stream.concat(surface.points().stream(), ground.points().stream())
                                .mapToDouble(Point::x)
                                .filter(surface::covers))
                .sorted()
                .distinct()
                .toArray();
        Sums sum = new Sums(0, 0, 0, 0);
        for (int i = 1; i < xs.length; i++) {
            double x = (xs[i - 1] + xs[i]) / 2;
            double width = xs[i] - xs[i - 1];
            double rise = surface.at(xs[i]) - surface.at(xs[i - 1]);
            double length = Math.hypot(width, rise);
            double area = (ground.at(x) - surface.at(x)) * width;
            if (area > 1e-6 * width) {
                double head = arguments
                        .find(table)
                        .map(water -> Math.max(0, water.at(x) - surface.at(x)))
                        .orElse(0.0);
                Slice slice = new Slice(
                        arguments.get(GAMMA) * area,
                        0,
                        rise / length,
                        width / length,
                        0,
                        0,
                        Vnimi.WATER * head * length);
                sum = new Sums(
                        sum.driving + slice.driving(),
                        sum.effective + slice.effective(),
                        sum.length + length,
                        sum.area + area);
            }
        }
        if (sum.area == 0) {
            throw Refusal.invalidInput(Messages.NO_MASS, profile.key());
        }
        return sum;
    }

    private static Parameter<Curve> line(String key, Text label) {
        Range range = Range.atLeast(-1e8).atMost(1e8);
        return Parameter.of(
                key,
                label,
                new Domain.Points(
                        Parameter.number("x", Text.of("x"), Unit.METRE, range),
                        Parameter.number("y", Text.of("y"), Unit.METRE, range)));
    }
}
