package org.scarp.method.monitoring;

import static org.scarp.mechanics.vnimi.Symbols.ALPHA;
import static org.scarp.mechanics.vnimi.Symbols.COHESION;
import static org.scarp.mechanics.vnimi.Symbols.GAMMA;
import static org.scarp.mechanics.vnimi.Symbols.GRADIENT;
import static org.scarp.mechanics.vnimi.Symbols.HEIGHT;
import static org.scarp.mechanics.vnimi.Symbols.PHI;
import static org.scarp.mechanics.vnimi.Symbols.WETNESS;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Table;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.blocks.Summation;
import org.scarp.mechanics.vnimi.schemes.Homogeneous;
import org.scarp.mechanics.vnimi.schemes.Site;
import org.scarp.mechanics.vnimi.schemes.Unknowns;
import org.scarp.mechanics.vnimi.schemes.Wall;

/** Section 7.3 and appendix 10. */
public final class DisplacementForecast extends Rule {
    private static final double REACH = 1.5;
    private static final int STEPS = 60;
    /** The factor changes by no more than this within a strip. */
    private static final double BAND = 0.1;

    private static final Parameter<Double> FACTOR =
            Parameter.number("n", Terms.FACTOR, Unit.ONE, Range.atLeast(1).atMost(100));
    private static final Parameter<Double> WIDTH = Symbols.length("b", Messages.STRIP_WIDTH);
    private static final Parameter<Double> STRAIN = StrainCurve.STRAIN.optional();
    private static final Parameter<List<Arguments>> STRIPS =
            Symbols.rows("strips", Messages.GIVEN_STRIPS, FACTOR, WIDTH, STRAIN).optional();

    private record Strip(double factor, double width, double strain) {}

    public DisplacementForecast() {
        super(
                Messages.FORECAST_SUMMARY,
                Origin.SUBSTITUTE,
                Vnimi.clause("7.3.3"),
                Messages.FORECAST_REMARK,
                StrainCurve.CURVE.optional(),
                HEIGHT.optional(),
                ALPHA.optional(),
                COHESION.optional(),
                PHI.optional(),
                GAMMA.optional(),
                WETNESS,
                GRADIENT,
                STRIPS);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        Symbols.requireOne(arguments, HEIGHT, STRIPS);
        List<Strip> strips = arguments.find(STRIPS).isEmpty()
                ? ofWall(arguments, working)
                : Symbols.filled(arguments, STRIPS).stream()
                        .map(row -> new Strip(
                                row.get(FACTOR),
                                row.get(WIDTH),
                                row.find(STRAIN).orElseGet(() -> strain(arguments, row.get(FACTOR)))))
                        .toList();
        List<Point> profile = new ArrayList<>(
                List.of(new Point(strips.stream().mapToDouble(Strip::width).sum(), 0)));
        for (Strip strip : strips) {
            Point last = profile.get(profile.size() - 1);
            profile.add(new Point(Math.max(0, last.x() - strip.width()), last.y() + strip.strain() * strip.width()));
        }
        working.citing(Vnimi.clause("7.3.4"))
                .derive(
                        "u",
                        Messages.CREST_DISPLACEMENT,
                        new Amount(profile.get(strips.size()).y(), Unit.METRE, 3),
                        "u = Σ gi bi",
                        "")
                .result()
                .table(Table.builder("strips", Messages.STRIPS, strips.size())
                        .numbers(
                                "x",
                                "x",
                                Messages.FROM_CREST,
                                Unit.METRE,
                                1,
                                i -> profile.get(i + 1).x())
                        .numbers(
                                "n",
                                "n",
                                Terms.FACTOR,
                                Unit.ONE,
                                2,
                                i -> strips.get(i).factor())
                        .numbers(
                                "g",
                                "g",
                                Messages.SHEAR_STRAIN,
                                Unit.ONE,
                                5,
                                i -> strips.get(i).strain())
                        .numbers(
                                "b",
                                "b",
                                Messages.STRIP_WIDTH,
                                Unit.METRE,
                                1,
                                i -> strips.get(i).width())
                        .numbers(
                                "u",
                                "u",
                                Messages.DISPLACEMENT,
                                Unit.METRE,
                                4,
                                i -> profile.get(i + 1).y())
                        .build())
                .chart(new Chart(
                        "displacement",
                        Messages.ALONG_SURFACES,
                        new Chart.Axis(Messages.FROM_CREST, Unit.METRE),
                        new Chart.Axis(Messages.DISPLACEMENT, Unit.METRE),
                        List.of(new Chart.Series("u", Messages.DISPLACEMENT, profile)),
                        List.of()));
    }

    /** From the far end to the crest. Each strip takes the least factor of the surfaces that start in it. */
    private static List<Strip> ofWall(Arguments arguments, Working working) {
        Site site = Wall.of(arguments, Wall.plane(arguments.get(HEIGHT), arguments.get(ALPHA)))
                .site();
        Wall wall = site.wall();
        Homogeneous scheme = new Homogeneous(Summation.PLAIN, 8);
        double step = REACH * wall.height() / STEPS;
        List<Strip> strips = new ArrayList<>();
        DoubleSummaryStatistics band = new DoubleSummaryStatistics();
        for (int i = STEPS; i > 0; i--) {
            double x = wall.crest().x() + (i - 0.5) * step;
            double factor = Unknowns.factor(own -> {
                        ShearStrength design = wall.rock().reduced(own);
                        double crack = Math.min(design.crackDepth(wall.gamma()), 0.9 * wall.height());
                        return scheme.trial(
                                        site,
                                        own,
                                        site.under(x, crack),
                                        new Point(0, 0),
                                        wall.alpha() - design.epsilon())
                                .reserve();
                    })
                    .orElse(Unknowns.GREATEST_FACTOR);
            if (band.getCount() > 0 && Math.max(band.getMax(), factor) - Math.min(band.getMin(), factor) > BAND) {
                strips.add(new Strip(band.getMin(), band.getCount() * step, strain(arguments, band.getMin())));
                band = new DoubleSummaryStatistics();
            }
            band.accept(factor);
        }
        strips.add(new Strip(band.getMin(), band.getCount() * step, strain(arguments, band.getMin())));
        working.warn(Messages.NESTED_SURFACES);
        return strips;
    }

    private static double strain(Arguments arguments, double factor) {
        return StrainCurve.of(arguments.get(StrainCurve.CURVE).points())
                .strain(factor)
                .orElseThrow(() -> Refusal.noSolution(Messages.CURVE_TOO_SHORT, Amount.factor(factor)));
    }
}
