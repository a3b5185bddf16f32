package org.scarp.method.dumps;

import static org.scarp.mechanics.vnimi.Symbols.ALPHA;
import static org.scarp.mechanics.vnimi.Symbols.COHESION;
import static org.scarp.mechanics.vnimi.Symbols.GAMMA;
import static org.scarp.mechanics.vnimi.Symbols.HEIGHT;
import static org.scarp.mechanics.vnimi.Symbols.PHI;
import static org.scarp.mechanics.vnimi.Working.force;
import static org.scarp.mechanics.vnimi.Working.metres;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Verdict;
import org.scarp.api.section.SurfaceLoad;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Flag;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.Limits;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.schemes.LimitState;
import org.scarp.mechanics.vnimi.schemes.Scheme;
import org.scarp.mechanics.vnimi.schemes.Unknowns;
import org.scarp.mechanics.vnimi.schemes.Wall;

/** Section 9.3 and appendix 16.5. */
public final class TruckTipping extends Rule {
    private static final double LEAST_FACTOR = 1.2;
    /** From the crest of the windrow to the line from which l is stepped back. */
    private static final double CLEARANCE = 0.5;

    private static final double NONE = Double.NaN;
    private static final Scheme SCHEME = new UnderLoad();
    /** Table 4 of appendix 16. */
    private static final List<Truck> TRUCKS = List.of(
            new Truck(Messages.BELAZ_540, 32.3, 1.55, 3.48, 1.4),
            new Truck(Messages.BELAZ_548, 44.6, 1.91, 3.78, 1.5),
            new Truck(Messages.BELAZ_549, 82, 2.61, 4.90, 2.0),
            new Truck(Messages.BELAZ_7519, 130, 3.30, 6.10, 2.5),
            new Truck(Messages.BELAZ_7521, 200, NONE, 7.40, NONE),
            new Truck(Messages.KOMATSU_HD_1200, 139.1, 2.8, 4.02, 2.9),
            new Truck(Messages.EUCLID_R_170, 166.7, 3.12, 5.30, 3.0),
            new Truck(Messages.UNIT_RIG_M_200, 214.35, 3.20, 7.21, 3.4),
            new Truck(Messages.OTHER, NONE, NONE, NONE, NONE));

    private static final Range SIZES = Range.atLeast(0.3).atMost(20);
    private static final Parameter<Option> TRUCK = Symbols.choice(
            "truck", Messages.TRUCK, TRUCKS.stream().map(Truck::name).toArray(Phrase[]::new));
    private static final Parameter<Double> GROSS = Parameter.number(
                    "G", Messages.GROSS, Unit.KN, Range.atLeast(10).atMost(1e5))
            .optional();
    private static final Parameter<Double> WHEEL =
            Parameter.number("wheel", Messages.WHEEL, Unit.METRE, SIZES).optional();
    private static final Parameter<Double> TRACK =
            Parameter.number("track", Messages.TRACK, Unit.METRE, SIZES).optional();
    private static final Parameter<Double> OVERHANG =
            Parameter.number("l", Messages.OVERHANG, Unit.METRE, SIZES).optional();
    private static final Parameter<Boolean> CHART = Parameter.flag("chart", Messages.DRAW_CHART, true);

    /** @param axle the load on the rear axle, in tf */
    private record Truck(Phrase name, double axle, double wheel, double track, double overhang) {}

    public TruckTipping() {
        super(
                Messages.TIPPING_SUMMARY,
                Origin.RECONSTRUCTED,
                Vnimi.appendix("16.5"),
                Messages.TIPPING_REMARK,
                TRUCK,
                HEIGHT,
                ALPHA,
                COHESION,
                PHI,
                GAMMA,
                GROSS,
                WHEEL,
                TRACK,
                OVERHANG,
                CHART);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        Truck truck = TRUCKS.get(Symbols.index(arguments, TRUCK));
        double axle = 2 * own(arguments, GROSS, 1.5 * truck.axle() * Unit.TF.size()) / 3;
        double track = own(arguments, TRACK, truck.track());
        double overhang = own(arguments, OVERHANG, truck.overhang());
        double windrow = own(arguments, WHEEL, truck.wheel()) / 2;
        double height = arguments.get(HEIGHT);
        double run = Degrees.cot(arguments.get(ALPHA));
        Point ridge = new Point((height + windrow) * run, height + windrow);
        double wheels = ridge.x() + CLEARANCE + overhang;
        List<Point> face = List.of(
                new Point(0, 0),
                ridge,
                new Point(Math.min(ridge.x() + Math.max(0.1, windrow * run), wheels - 0.1), height));
        Function<ShearStrength, Wall> dumps =
                rock -> Wall.dry(face, arguments.get(GAMMA), rock).under(new SurfaceLoad.Line(wheels, axle / track, 0));
        Wall dump = dumps.apply(Symbols.rock(arguments));
        double factor = Unknowns.factor(SCHEME, dump).orElseThrow(() -> Refusal.noSolution(Messages.NO_SURFACE));
        working.value("n", "n", Terms.FACTOR, Amount.factor(factor))
                .value("allowed", "", Messages.MAY_TIP, new Flag(factor >= LEAST_FACTOR))
                .citing(Vnimi.clause("9.3"))
                .derive("dP", Messages.AXLE_LOAD, force(axle / track), "ΔP = Pa / ak", "{0} / {1}", axle, track)
                .value("berm", "l", Messages.SAFETY_BERM, metres(overhang))
                .result()
                .verdict(Verdict.atLeast(
                        "tipping",
                        Messages.MAY_TIP,
                        Amount.factor(factor),
                        Amount.factor(LEAST_FACTOR),
                        Vnimi.appendix("16.5")));
        LimitState.of(SCHEME, dump, factor).describe(working, "tipping", Messages.TRUCK_TIPPING, LEAST_FACTOR);
        if (arguments.get(CHART)) {
            working.result().chart(chart(dumps, dump.rock(), working.progress()));
        }
    }

    /** What is given, or else the table's value; where the table has none, it must be given. */
    private static double own(Arguments arguments, Parameter<Double> parameter, double tabulated) {
        return Double.isNaN(tabulated)
                ? arguments.get(parameter)
                : arguments.find(parameter).orElse(tabulated);
    }

    /** The lost chart П.16.6 for this truck and this dump. */
    private static Chart chart(Function<ShearStrength, Wall> dumps, ShearStrength own, Progress progress) {
        List<Point> border = new ArrayList<>();
        for (int step = 2; step <= 8; step++) {
            double phi = 5.0 * step;
            progress.report(phi / 40);
            Limits.firstFailure(
                            cohesion -> -Math.min(
                                    1,
                                    SCHEME.reserve(
                                            dumps.apply(new ShearStrength(cohesion, phi))
                                                    .site(),
                                            LEAST_FACTOR)),
                            0.1,
                            1e5,
                            4)
                    .ifPresent(cohesion -> border.add(new Point(phi, cohesion)));
        }
        return new Chart(
                "tipping",
                Messages.TIPPING_CHART,
                new Chart.Axis(Terms.FRICTION, Unit.DEGREE),
                new Chart.Axis(Terms.COHESION, Unit.KPA),
                List.of(new Chart.Series("border", Text.format("n = {0}", LEAST_FACTOR), border)),
                List.of(new Chart.Marker(Messages.THIS_DUMP, new Point(own.phi(), own.c()))));
    }
}
