package org.scarp.method.pitcharts;

import static org.scarp.mechanics.vnimi.Symbols.CONTACT_COHESION;
import static org.scarp.mechanics.vnimi.Symbols.CONTACT_PHI;
import static org.scarp.mechanics.vnimi.Symbols.DIVISOR;
import static org.scarp.mechanics.vnimi.Symbols.GAMMA;
import static org.scarp.mechanics.vnimi.Symbols.GRADIENT;
import static org.scarp.mechanics.vnimi.Symbols.PHI;
import static org.scarp.mechanics.vnimi.Symbols.WETNESS;
import static org.scarp.mechanics.vnimi.Working.metres;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Table;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.blocks.Trial;
import org.scarp.mechanics.vnimi.schemes.Caveats;
import org.scarp.mechanics.vnimi.schemes.Concordant;
import org.scarp.mechanics.vnimi.schemes.Gentle;
import org.scarp.mechanics.vnimi.schemes.Homogeneous;
import org.scarp.mechanics.vnimi.schemes.Kinks;
import org.scarp.mechanics.vnimi.schemes.LimitState;
import org.scarp.mechanics.vnimi.schemes.Scheme;
import org.scarp.mechanics.vnimi.schemes.Unknowns;
import org.scarp.mechanics.vnimi.schemes.Wall;

/** The lost charts of appendices 1 and 3 to 5, computed anew round the user's own values. */
public final class LimitChart extends Rule {
    private static final double TALLEST = 200;
    private static final double STEP = 2.5;
    private static final double SPREAD = 5;
    private static final Parameter<Option> KIND = Symbols.choice(
                    "scheme", Terms.SCHEME, Messages.HOMOGENEOUS, Messages.PARALLEL, Messages.STEEP, Messages.GENTLE)
            .withDefault(Option.of(Messages.HOMOGENEOUS));
    private static final Parameter<Double> HOLD =
            Parameter.number("C", Terms.COHESION, Unit.KPA, Range.atLeast(1).atMost(1e4));
    private static final Parameter<Double> DIP = Parameter.number(
                    "beta", Terms.DIP, Unit.DEGREE, Range.above(-25).below(70))
            .optional();

    /** One limit state, in the charts' dimensionless terms. */
    private record Limit(double alpha, double size, double width) {}

    public LimitChart() {
        super(
                Messages.CHART_SUMMARY,
                Origin.SUBSTITUTE,
                Vnimi.appendix("1, 3, 4, 5"),
                Messages.CHART_REMARK,
                KIND,
                HOLD,
                PHI,
                GAMMA,
                DIVISOR,
                WETNESS,
                GRADIENT,
                DIP,
                CONTACT_COHESION.optional(),
                CONTACT_PHI.optional());
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        ShearStrength design = working.design(Symbols.rock(arguments), arguments.get(DIVISOR), false);
        boolean bedded = !Symbols.is(arguments, KIND, Messages.HOMOGENEOUS);
        ShearStrength contact = bedded
                ? working.design(Symbols.contact(arguments), arguments.get(DIVISOR), true)
                : new ShearStrength(0, 0);
        if (bedded) {
            Kinks.require(design, contact);
        }
        List<Limit> own = limits(arguments, design, contact, working.progress().part(0, 0.4));
        if (own.isEmpty()) {
            throw Refusal.noSolution(Messages.NO_LIMITS);
        }
        List<Chart.Series> sizes = new ArrayList<>();
        List<Chart.Series> widths = new ArrayList<>();
        for (double phi : new double[] {design.phi(), design.phi() - SPREAD, design.phi() + SPREAD}) {
            List<Limit> limits = sizes.isEmpty()
                    ? own
                    : phi > contact.phi()
                            ? limits(
                                    arguments,
                                    new ShearStrength(design.c(), phi),
                                    contact,
                                    working.progress().part(0.7, 0.7))
                            : List.of();
            if (!limits.isEmpty()) {
                Text label = Text.format("φn = {0}", new Amount(phi, Unit.DEGREE, 1));
                sizes.add(new Chart.Series(
                        "phi" + sizes.size(),
                        label,
                        limits.stream()
                                .map(limit -> new Point(limit.alpha, limit.size))
                                .toList()));
                widths.add(new Chart.Series(
                        "phi" + widths.size(),
                        label,
                        limits.stream()
                                .map(limit -> new Point(limit.alpha, limit.width))
                                .toList()));
            }
        }
        double scale = design.c() / arguments.get(GAMMA);
        Chart.Axis angle = new Chart.Axis(Terms.ANGLE, Unit.DEGREE);
        working.derive(
                        "scale",
                        Messages.SCALE,
                        metres(scale),
                        "H / A = Cn / γ",
                        "{0} / {1}",
                        design.c(),
                        arguments.get(GAMMA))
                .result()
                .chart(new Chart(
                        "A",
                        Messages.HEIGHT_CHART,
                        angle,
                        new Chart.Axis(Text.of("A = γ H / Cn"), Unit.ONE),
                        sizes,
                        List.of()))
                .chart(new Chart(
                        "aOverH",
                        Messages.RELATIVE_WIDTH,
                        angle,
                        new Chart.Axis(Text.of("a / H"), Unit.ONE),
                        widths,
                        List.of()))
                .table(table(own, scale));
        Wall sample = Wall.of(arguments, Wall.plane(1, own.get(0).alpha));
        Caveats.of(new LimitState(scheme(arguments, contact, own.get(0).alpha), sample, 1, Trial.NONE), working);
        if (bedded) {
            working.note(Messages.CONTACT_ONLY);
        }
    }

    private static Table table(List<Limit> limits, double scale) {
        return Table.builder("limits", Messages.LIMITS, limits.size())
                .numbers("alpha", "α", Terms.ANGLE, Unit.DEGREE, 1, i -> limits.get(i).alpha)
                .numbers("A", "A", Terms.CHART_HEIGHT, Unit.ONE, 2, i -> limits.get(i).size)
                .numbers("H", "H", Terms.LIMIT_HEIGHT, Unit.METRE, 1, i -> limits.get(i).size * scale)
                .numbers(
                        "a",
                        "a",
                        Terms.PRISM_WIDTH,
                        Unit.METRE,
                        1,
                        i -> limits.get(i).width * limits.get(i).size * scale)
                .build();
    }

    /** The size of a slope enters through A alone, so the curve is computed for C / γ = 1 m. */
    private static List<Limit> limits(
            Arguments arguments, ShearStrength rock, ShearStrength contact, Progress progress) {
        double gamma = arguments.get(GAMMA);
        ShearStrength unit = new ShearStrength(gamma, rock.phi());
        ShearStrength onContact = new ShearStrength(gamma * contact.c() / rock.c(), contact.phi());
        double last = Symbols.is(arguments, KIND, Messages.STEEP)
                ? arguments.get(DIP)
                : Symbols.is(arguments, KIND, Messages.PARALLEL) ? 67.5 : 90;
        List<Limit> limits = new ArrayList<>();
        for (double next = 2 * STEP; next < last + STEP; next += STEP) {
            double alpha = Math.min(next, last);
            progress.report(alpha / last);
            Scheme scheme = scheme(arguments, onContact, alpha);
            DoubleFunction<Wall> walls = height -> Wall.of(arguments, Wall.plane(height, alpha), gamma, unit);
            if (scheme.reserve(scheme.site(walls.apply(TALLEST)), 1) < 0
                    && scheme.reserve(scheme.site(walls.apply(0.1)), 1) >= 0) {
                Unknowns.height(scheme, walls, 1)
                        .ifPresent(size -> LimitState.of(scheme, walls.apply(size), 1)
                                .trial()
                                .prism()
                                .ifPresent(prism -> limits.add(new Limit(
                                        alpha, size, Math.max(0, prism.entry().x() / size - Degrees.cot(alpha))))));
            }
        }
        return limits;
    }

    private static Scheme scheme(Arguments arguments, ShearStrength contact, double alpha) {
        if (Symbols.is(arguments, KIND, Messages.HOMOGENEOUS)) {
            return Homogeneous.BY_POLYGON;
        }
        if (Symbols.is(arguments, KIND, Messages.PARALLEL)) {
            return new Concordant(alpha, contact);
        }
        boolean gentle = Symbols.is(arguments, KIND, Messages.GENTLE);
        if (gentle ? arguments.get(DIP) >= 25 : arguments.get(DIP) < 2 * STEP) {
            throw Refusal.invalidInput(Messages.DIP_RANGE);
        }
        return gentle ? new Gentle(arguments.get(DIP), contact, 0) : new Concordant(arguments.get(DIP), contact);
    }
}
