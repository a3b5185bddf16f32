package org.scarp.method.columns;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.geometry.Relief;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.slices.Odm;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** The method of columns (ODM 218.2.006-2010, 5.5) on surfaces that the user gives. */
public final class GivenSurfaces implements Calculator {
    /** The points each way at which the plan is scanned for the body. */
    private static final int SCAN = 250;
    /** Water may stand this high on the ground, in metres, as two surfaces that are meant to touch do. */
    private static final double PUDDLE = 0.05;

    private static final Range WEIGHTS = Range.above(0).atMost(100);
    private static final Range COHESIONS = Range.atLeast(0).atMost(1e6);
    private static final Range ANGLES = Range.atLeast(0).below(90);

    private static final Parameter<Relief> GROUND = Parameter.of("ground", Messages.GROUND, new Domain.Grid());
    private static final Parameter<Relief> SLIP = Parameter.of("slip", Messages.SLIP, new Domain.Grid());
    private static final Parameter<Relief> WATER =
            Parameter.of("water", Messages.WATER, new Domain.Grid()).optional();
    private static final Parameter<Relief> BOUNDARY =
            Parameter.of("boundary", Messages.BOUNDARY, new Domain.Grid()).optional();
    private static final SoilValues UPPER = new SoilValues("", label -> label, UnaryOperator.identity());
    private static final SoilValues LOWER = new SoilValues("2", Messages.SECOND::with, Parameter::optional);
    private static final Parameter<Double> GAMMA_W = Parameter.number(
                    "gammaW",
                    Messages.WATER_WEIGHT,
                    Unit.KN_PER_M3,
                    Range.above(0).atMost(30))
            .withDefault(9.81);
    private static final Parameter<Double> SEISMIC = Parameter.number(
                    "kh", Messages.SEISMIC, Unit.ONE, Range.atLeast(0).atMost(1))
            .withDefault(0.0);
    private static final Parameter<Double> DIRECTION = Parameter.number(
                    "direction",
                    Messages.DIRECTION_ASKED,
                    Unit.DEGREE,
                    Range.atLeast(-360).atMost(360))
            .optional();
    private static final Parameter<Double> REQUIRED = Parameter.number(
                    "Krequired", Messages.REQUIRED, Unit.ONE, Range.atLeast(0.5).atMost(10))
            .optional();

    /** The parameters of one soil. */
    private record SoilValues(
            Parameter<Double> gamma, Parameter<Double> saturated, Parameter<Double> c, Parameter<Double> phi) {
        SoilValues(String suffix, UnaryOperator<Text> label, UnaryOperator<Parameter<Double>> need) {
            this(
                    need.apply(
                            Parameter.number("gamma" + suffix, label.apply(Messages.WEIGHT), Unit.KN_PER_M3, WEIGHTS)),
                    Parameter.number(
                                    "gammaSat" + suffix,
                                    label.apply(Messages.SATURATED_WEIGHT),
                                    Unit.KN_PER_M3,
                                    WEIGHTS)
                            .optional(),
                    need.apply(Parameter.number("c" + suffix, label.apply(Messages.COHESION), Unit.KPA, COHESIONS)),
                    need.apply(Parameter.number("phi" + suffix, label.apply(Messages.FRICTION), Unit.DEGREE, ANGLES)));
        }

        List<Parameter<?>> all() {
            return List.of(gamma, saturated, c, phi);
        }

        Site.Layer layer(Arguments arguments, double bottom, double top, double water) {
            return new Site.Layer(
                    bottom, top, arguments.get(gamma), arguments.find(saturated).orElse(arguments.get(gamma)), water);
        }
    }

    private record Surveyed(Relief top, Relief bottom, Arguments arguments) implements Site {
        @Override
        public double ground(double x, double y) {
            return top.level(x, y);
        }

        @Override
        public double slip(double x, double y) {
            return bottom.level(x, y);
        }

        @Override
        public Vertical vertical(double x, double y, double base, double ground) {
            double water = level(WATER, x, y);
            double boundary = Math.min(ground, level(BOUNDARY, x, y));
            if (water > ground + PUDDLE) {
                throw Refusal.invalidInput(Messages.PONDED, new Point(x, y));
            }
            boolean inLower = boundary > base + Column.THIN;
            double[] sums = Layer.weigh(
                    inLower
                            ? List.of(
                                    UPPER.layer(arguments, boundary, ground, water),
                                    LOWER.layer(arguments, base, boundary, water))
                            : List.of(UPPER.layer(arguments, base, ground, water)),
                    base);
            SoilValues soil = inLower ? LOWER : UPPER;
            return new Vertical(
                    sums[0],
                    sums[1],
                    arguments.get(soil.c()),
                    Math.tan(Math.toRadians(arguments.get(soil.phi()))),
                    arguments.get(GAMMA_W) * Math.max(0, Math.min(water, ground) - base),
                    0,
                    0);
        }

        private double level(Parameter<Relief> surface, double x, double y) {
            double level =
                    arguments.find(surface).map(relief -> relief.level(x, y)).orElse(Double.NEGATIVE_INFINITY);
            if (Double.isNaN(level)) {
                throw Refusal.invalidInput(Messages.NO_DATA, surface.label(), new Point(x, y));
            }
            return level;
        }
    }

    @Override
    public Text summary() {
        return Messages.SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return ColumnAnalysis.PROVENANCE;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.of(
                        List.<Parameter<?>>of(GROUND, SLIP),
                        UPPER.all(),
                        List.<Parameter<?>>of(WATER, GAMMA_W, SEISMIC, DIRECTION, REQUIRED),
                        ColumnAnalysis.PARAMETERS,
                        List.<Parameter<?>>of(BOUNDARY),
                        LOWER.all())
                .<Parameter<?>>flatMap(List::stream)
                .toList();
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        if (arguments.find(BOUNDARY).isEmpty()
                && LOWER.all().stream()
                        .anyMatch(parameter -> arguments.find(parameter).isPresent())) {
            throw Refusal.invalidInput(Messages.UNUSED_SOIL);
        }
        Surveyed site = new Surveyed(arguments.get(GROUND), arguments.get(SLIP), arguments);
        Point low = new Point(
                Math.max(site.top().lowCorner().x(), site.bottom().lowCorner().x()),
                Math.max(site.top().lowCorner().y(), site.bottom().lowCorner().y()));
        Lattice scan = new Lattice(
                low,
                1,
                0,
                Math.min(site.top().highCorner().x(), site.bottom().highCorner().x()) - low.x(),
                Math.min(site.top().highCorner().y(), site.bottom().highCorner().y()) - low.y(),
                SCAN);
        List<Point> inside = IntStream.range(0, SCAN * SCAN)
                .mapToObj(k -> new Point(scan.x(k % SCAN + 0.5, 0), scan.y(0, k / SCAN + 0.5)))
                .filter(point -> site.thickness(point.x(), point.y()) > Column.THIN)
                .toList();
        if (inside.isEmpty()) {
            throw Refusal.invalidInput(Messages.NO_BODY);
        }
        double direction = arguments
                .find(DIRECTION)
                .map(Math::toRadians)
                .orElseGet(() -> driven(site, inside, Math.min(scan.along(), scan.across()) / 100));
        Body body = Body.of(
                site,
                around(inside, direction, scan, arguments.get(ColumnAnalysis.COLUMNS)),
                arguments.get(SEISMIC),
                0,
                progress.part(0.1, 0.6));
        double factor = new ColumnAnalysis(body, body.axis(), arguments).addTo(result, progress.part(0.6, 1));
        result.value("direction", "", Messages.DIRECTION, new Amount(Math.toDegrees(direction), Unit.DEGREE, 1));
        arguments.find(REQUIRED).ifPresent(required -> result.verdict(Odm.stability(factor, required)));
    }

    /** The direction in which the normal forces of a base without friction would push the body. */
    private static double driven(Site site, List<Point> inside, double step) {
        double[] push = new double[2];
        for (Point point : inside) {
            double thickness = site.thickness(point.x(), point.y());
            push[0] -= thickness * site.slope(point.x(), point.y(), step, 0);
            push[1] -= thickness * site.slope(point.x(), point.y(), 0, step);
        }
        return Math.atan2(push[1], push[0]);
    }

    /** A lattice over the scanned points, with a margin of two of the scan's cells. */
    private static Lattice around(List<Point> inside, double direction, Lattice scan, int count) {
        double cos = Math.cos(direction);
        double sin = Math.sin(direction);
        Point first = inside.get(0);
        DoubleSummaryStatistics along = inside.stream()
                .mapToDouble(point -> (point.x() - first.x()) * cos + (point.y() - first.y()) * sin)
                .summaryStatistics();
        DoubleSummaryStatistics across = inside.stream()
                .mapToDouble(point -> (point.y() - first.y()) * cos - (point.x() - first.x()) * sin)
                .summaryStatistics();
        double ahead = 2 * (scan.along() * Math.abs(cos) + scan.across() * Math.abs(sin));
        double aside = 2 * (scan.along() * Math.abs(sin) + scan.across() * Math.abs(cos));
        double start = along.getMin() - ahead;
        double flank = across.getMin() - aside;
        return new Lattice(
                new Point(first.x() + start * cos - flank * sin, first.y() + start * sin + flank * cos),
                cos,
                sin,
                along.getMax() + ahead - start,
                across.getMax() + aside - flank,
                count);
    }
}
