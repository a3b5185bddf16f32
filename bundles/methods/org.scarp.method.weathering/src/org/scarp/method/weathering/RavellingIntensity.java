package org.scarp.method.weathering;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scarp.api.geometry.Curve;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.rockcut.CutCalculator;
import org.scarp.mechanics.rockcut.CutInputs;
import org.scarp.mechanics.rockcut.Listing;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.rockcut.weathering.CycleRatio;
import org.scarp.mechanics.rockcut.weathering.Intensity;

/** Formula (3), and its mean by thickness for interbedded rock (3.6). */
public final class RavellingIntensity extends CutCalculator {
    private static final List<Other> OTHERS = List.of(Other.of(2), Other.of(3));

    /** The inputs of a further rock. */
    private record Other(Parameter<Curve> curve, Parameter<Double> ratio, Parameter<Double> share) {
        static Other of(int number) {
            return new Other(
                    Parameter.of("eGroup" + number, Messages.OTHER_CURVE.with(number), Intensity.CURVE.domain())
                            .optional(),
                    Parameter.of("r" + number, Messages.OTHER_RATIO.with(number), CycleRatio.GIVEN.domain())
                            .withDefault(1.0),
                    Parameter.number(
                                    "share" + number,
                                    Messages.OTHER_SHARE.with(number),
                                    Unit.ONE,
                                    Range.above(0).below(1))
                            .optional());
        }
    }

    private record Rock(Intensity intensity, double share) {}

    public RavellingIntensity() {
        super(
                Messages.INTENSITY_SUMMARY,
                new Provenance(Origin.RECONSTRUCTED, Tsniis.formula("3.5", 3), Messages.INTENSITY_REMARK),
                Stream.<Parameter<?>>concat(
                                Stream.of(CutInputs.ANGLE, Intensity.CURVE, CycleRatio.GIVEN),
                                OTHERS.stream().flatMap(other -> Stream.of(other.share, other.curve, other.ratio)))
                        .toArray(Parameter<?>[]::new));
    }

    @Override
    protected void calculate(Arguments arguments, Working working, Progress progress) {
        double alpha = arguments.get(CutInputs.ANGLE);
        List<Rock> rocks = rocks(arguments, alpha);
        for (int i = 0; i < rocks.size(); i++) {
            rocks.get(i)
                    .intensity
                    .explain(alpha, rocks.size() > 1 ? working.under(Messages.ROCK.with(i + 1)) : working);
        }
        DoubleUnaryOperator mean = angle -> rocks.stream()
                .mapToDouble(rock -> rock.share * rock.intensity.at(angle))
                .sum();
        if (rocks.size() > 1) {
            working.step(Intensity.TERM, "Σ ei ti / Σ ti", mean.applyAsDouble(alpha), Tsniis.clause("3.6"));
        }
        working.value(Intensity.TERM, mean.applyAsDouble(alpha));
        List<Point> curve = rocks.stream()
                .flatMap(rock -> rock.intensity.curve().points().stream())
                .mapToDouble(Point::x)
                .filter(angle -> rocks.stream().allMatch(rock -> rock.intensity.covers(angle)))
                .sorted()
                .distinct()
                .mapToObj(angle -> new Point(angle, mean.applyAsDouble(angle)))
                .toList();
        working.result()
                .table(new Listing<>("curve", Messages.MEAN_CURVE, curve)
                        .numbers(Term.ANGLE, Point::x)
                        .numbers(Intensity.TERM, Point::y)
                        .build())
                .chart(new Chart(
                        "intensity",
                        Messages.MEAN_CURVE,
                        Term.ANGLE.axis(),
                        Intensity.TERM.axis(),
                        List.of(new Chart.Series("e", Intensity.TERM.label(), curve)),
                        List.of(new Chart.Marker(
                                Intensity.TERM.equalTo(mean.applyAsDouble(alpha)),
                                new Point(alpha, mean.applyAsDouble(alpha))))));
    }

    private static List<Rock> rocks(Arguments arguments, double alpha) {
        List<Rock> rocks = OTHERS.stream()
                .filter(other -> arguments.find(other.curve).isPresent()
                        || arguments.find(other.share).isPresent())
                .map(other -> new Rock(
                        new Intensity(arguments.get(other.curve), arguments.get(other.ratio))
                                .requireCover(alpha, other.curve.key()),
                        arguments.get(other.share)))
                .collect(Collectors.toCollection(ArrayList::new));
        double rest = 1 - rocks.stream().mapToDouble(Rock::share).sum();
        if (rest <= 0) {
            throw Refusal.invalidInput(Messages.SHARES);
        }
        Intensity first = new Intensity(arguments.get(Intensity.CURVE), arguments.get(CycleRatio.GIVEN));
        rocks.add(0, new Rock(first.requireCover(alpha, Intensity.CURVE.key()), rest));
        return rocks;
    }
}
