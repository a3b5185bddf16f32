package org.scarp.method.pitshape;

import static org.scarp.mechanics.vnimi.Symbols.ALPHA;
import static org.scarp.mechanics.vnimi.Symbols.COHESION;
import static org.scarp.mechanics.vnimi.Symbols.GAMMA;
import static org.scarp.mechanics.vnimi.Symbols.HEIGHT;
import static org.scarp.mechanics.vnimi.Symbols.PHI;
import static org.scarp.mechanics.vnimi.Symbols.REQUIRED;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.slices.Unsolved;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.blocks.Descent;
import org.scarp.mechanics.vnimi.blocks.Mechanism;
import org.scarp.mechanics.vnimi.blocks.Prism;
import org.scarp.mechanics.vnimi.blocks.Slice;
import org.scarp.mechanics.vnimi.blocks.SliceSums;
import org.scarp.mechanics.vnimi.schemes.SideFace;
import org.scarp.mechanics.vnimi.schemes.Site;
import org.scarp.mechanics.vnimi.schemes.Wall;
import org.scarp.mechanics.vnimi.schemes.WallDrawing;

/** Appendix 7, formulas (2), (5) and (6): a short slide that its ends help to hold. */
public final class ConfinedSection extends Rule {
    private static final int CHORDS = 30;
    private static final Parameter<Double> PLACE = Parameter.number(
            "z", Messages.PLACE, Unit.METRE, Range.atLeast(-1e5).atMost(1e5));
    private static final Parameter<Double> HOLDS = Symbols.force("U", Terms.RESISTING);
    private static final Parameter<Double> DRIVES = Symbols.force("T", Terms.DRIVING);
    private static final Parameter<List<Arguments>> SECTIONS =
            Symbols.rows("sections", Messages.SECTIONS, PLACE, HOLDS, DRIVES).optional();
    private static final Parameter<Double> DEPTH = Symbols.distance("h", Messages.SLICE_HEIGHT);
    private static final Parameter<Double> BASE = Symbols.distance("l", Terms.BASE_LENGTH);
    private static final Parameter<Double> DIP =
            Parameter.number("j", Terms.BASE_DIP, Unit.DEGREE, Range.above(-90).below(90));
    private static final Parameter<List<Arguments>> ENDS =
            Symbols.rows("ends", Messages.ENDS, DEPTH, BASE, DIP).optional();
    private static final Parameter<Double> LENGTH =
            Symbols.length("L", Messages.LENGTH).optional();

    /** In kN, with Σ h l cos j and Σ h² l cos j over all side faces. */
    private record Sums(double resisting, double driving, double area, double moment) {
        double factor(Arguments arguments) {
            return (resisting + side(arguments)) / driving;
        }

        double side(Arguments arguments) {
            return SideFace.resistance(Symbols.rock(arguments), arguments.get(GAMMA), area, moment);
        }
    }

    public ConfinedSection() {
        super(
                Messages.CONFINED_SUMMARY,
                Origin.AS_PRINTED,
                Vnimi.appendix("7"),
                Messages.CONFINED_REMARK,
                COHESION,
                PHI,
                GAMMA,
                REQUIRED.optional(),
                LENGTH,
                HEIGHT.optional(),
                ALPHA.optional(),
                SECTIONS,
                ENDS);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        Symbols.requireOne(arguments, LENGTH, SECTIONS);
        Sums sums = arguments.find(LENGTH).isPresent() ? ofWall(arguments, working) : typed(arguments);
        if (sums.driving() <= 0) {
            throw Refusal.noSolution(Unsolved.NO_DRIVING_FORCE);
        }
        ShearStrength rock = Symbols.rock(arguments);
        working.value("n", "n", Terms.FACTOR, Amount.factor(sums.factor(arguments)))
                .derive(
                        "F",
                        Messages.SIDE_FORCE,
                        new Amount(sums.side(arguments), Unit.KN, 0),
                        "F = tan² ε (C Σ h l cos j + γ tan φ Σ h² l cos j / 2)",
                        "tan² {0}° · ({1} · {2} + {3} · tan {4}° · {5} / 2)",
                        rock.epsilon(),
                        rock.c(),
                        sums.area(),
                        arguments.get(GAMMA),
                        rock.phi(),
                        sums.moment())
                .step(
                        Terms.FACTOR,
                        Amount.factor(sums.factor(arguments)),
                        "n = (Σ U a + F) / Σ T a",
                        "({0} + {1}) / {2}",
                        sums.resisting(),
                        sums.side(arguments),
                        sums.driving())
                .value("nPlane", "", Messages.WITHOUT_ENDS, Amount.factor(sums.resisting() / sums.driving()))
                .note(Messages.DRY_ONLY);
        arguments
                .find(REQUIRED)
                .ifPresent(least -> working.result().verdict(Vnimi.stability(sums.factor(arguments), least)));
    }

    private static Sums typed(Arguments arguments) {
        List<Arguments> rows = arguments.get(SECTIONS);
        if (rows.size() < 2
                || IntStream.range(1, rows.size())
                        .anyMatch(i -> rows.get(i).get(PLACE) <= rows.get(i - 1).get(PLACE))) {
            throw Refusal.invalidInput(Messages.SECTIONS_IN_ORDER);
        }
        ToDoubleFunction<Parameter<Double>> total = column -> IntStream.range(1, rows.size())
                .mapToDouble(i -> (rows.get(i).get(column) + rows.get(i - 1).get(column))
                        / 2
                        * (rows.get(i).get(PLACE) - rows.get(i - 1).get(PLACE)))
                .sum();
        IntToDoubleFunction ends = power -> arguments.get(ENDS).stream()
                .mapToDouble(slice -> Math.pow(slice.get(DEPTH), power) * slice.get(BASE) * Degrees.cos(slice.get(DIP)))
                .sum();
        return new Sums(
                total.applyAsDouble(HOLDS), total.applyAsDouble(DRIVES), ends.applyAsDouble(1), ends.applyAsDouble(2));
    }

    /** The ends favour a thinner prism than a long wall has, so the surface is sought with them. */
    private static Sums ofWall(Arguments arguments, Working working) {
        Wall wall = Wall.dry(
                Wall.plane(arguments.get(HEIGHT), arguments.get(ALPHA)), arguments.get(GAMMA), Symbols.rock(arguments));
        Site site = wall.site();
        Function<double[], Optional<Prism>> prisms = shape -> {
            double x = wall.crest().x() + Math.min(3, Math.abs(shape[0])) * wall.height();
            Point head = site.under(
                    x,
                    Math.max(0, Math.min(1, shape[2]))
                            * Math.min(wall.rock().crackDepth(wall.gamma()), 0.5 * wall.height()));
            Point toe = new Point(0, 0);
            return Prism.of(
                    site.massif(),
                    new Mechanism(head)
                            .arc(Mechanism.dip(head, toe) + Math.max(0.5, shape[1]), toe, CHORDS, any -> 0)
                            .upright());
        };
        ToDoubleFunction<double[]> factor = shape -> prisms.apply(shape)
                .map(prism -> sums(prism, arguments))
                .filter(sums -> sums.driving() > 0)
                .map(sums -> sums.factor(arguments))
                .orElse(Double.POSITIVE_INFINITY);
        Prism prism = prisms.apply(Descent.from(factor, new double[] {0.2, 5, 0.5}, new double[] {0.15, 8, 0.3}, 150))
                .orElseThrow(() -> Refusal.noSolution(Unsolved.NO_DRIVING_FORCE));
        working.result().sketch(new WallDrawing(wall, prism, Optional.empty()).sketch(Messages.CROSS_SECTION));
        return sums(prism, arguments);
    }

    private static Sums sums(Prism prism, Arguments arguments) {
        SliceSums plane = new SliceSums(Slice.of(prism));
        double area = 0;
        double moment = 0;
        for (Prism.Block block : prism.blocks()) {
            double own = block.weight() / arguments.get(GAMMA);
            area += own;
            moment += own * own / (block.base().length() * block.base().along().x());
        }
        return new Sums(
                plane.resisting() * arguments.get(LENGTH),
                plane.driving() * arguments.get(LENGTH),
                2 * area,
                2 * moment);
    }
}
