package org.scarp.method.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Result;
import org.scarp.api.result.Table;
import org.scarp.api.slices.Odm;
import org.scarp.api.text.Text;
import org.scarp.api.value.Flag;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.api.value.Words;

/** Which method suits a slope (ODM 218.2.006-2010, 7.6). */
public final class MethodSelection implements Calculator {
    private static final double GENTLE = 30;
    private static final double STEEP = 45;
    private static final double WIDE = 2;

    private static final Parameter<Double> ANGLE = Parameter.number(
            "alpha", Messages.ANGLE, Unit.DEGREE, Range.above(0).atMost(90));
    private static final List<Parameter<Boolean>> OBSTACLES = List.of(
            Parameter.flag("thick", Messages.THICK, false),
            Parameter.flag("kinks", Messages.KINKS, false),
            Parameter.flag("crossesStructure", Messages.CROSSED, false),
            Parameter.flag("localLoads", Messages.LOCAL_LOADS, false),
            Parameter.flag("regraded", Messages.REGRADED, false));
    private static final Parameter<Boolean> LOCAL = Parameter.flag("localFactor", Messages.LOCAL_FACTOR, false);
    private static final Parameter<Boolean> FAILING = Parameter.flag("farBelowOne", Messages.FAR_BELOW_ONE, false);
    private static final Parameter<Boolean> SPATIAL = Parameter.flag("spatial", Messages.SPATIAL, false);
    private static final Parameter<Double> WIDTH = Parameter.number(
                    "widthRatio", Messages.WIDTH_RATIO, Unit.ONE, Range.above(0))
            .optional();

    @Override
    public Text summary() {
        return Messages.METHOD_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.AS_PRINTED, Odm.clause("7.6"), Messages.METHOD_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> parameters = new ArrayList<>(List.of(ANGLE));
        parameters.addAll(OBSTACLES);
        parameters.addAll(List.of(LOCAL, FAILING, SPATIAL, WIDTH));
        return parameters;
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        List<Text> against = Stream.concat(
                        Stream.<Text>of(Messages.TOO_STEEP).filter(reason -> arguments.get(ANGLE) > STEEP),
                        OBSTACLES.stream().filter(arguments::get).map(Parameter::label))
                .toList();
        boolean elements = !arguments.get(FAILING);
        boolean spatial = arguments.get(SPATIAL)
                || arguments.find(WIDTH).filter(ratio -> ratio >= WIDE).isPresent();
        List<Messages> methods =
                List.of(Messages.COLUMNS, Messages.LIMIT_EQUILIBRIUM, Messages.FINITE_ELEMENTS, Messages.COMBINED);
        List<Boolean> suits =
                List.of(against.isEmpty() && spatial, against.isEmpty(), elements && !arguments.get(LOCAL), elements);
        List<Text> limits = List.of(
                Messages.COLUMN_LIMITS, Messages.EQUILIBRIUM_LIMITS, Messages.ELEMENT_LIMITS, Messages.COMBINED_LIMITS);
        Option best = Option.of(suits.contains(true) ? methods.get(suits.indexOf(true)) : Messages.LIMIT_EQUILIBRIUM);
        result.value("recommended", "", Messages.RECOMMENDED, best)
                .table(Table.builder("methods", Messages.METHOD_NAME, methods.size())
                        .cells(
                                new Table.Column("method", "", Messages.METHOD, Unit.ONE),
                                row -> Option.of(methods.get(row)))
                        .cells(new Table.Column("suits", "", Messages.SUITS, Unit.ONE), row -> new Flag(suits.get(row)))
                        .cells(
                                new Table.Column("limits", "", Messages.LIMITS, Unit.ONE),
                                row -> new Words(limits.get(row)))
                        .build());
        if (!against.isEmpty()) {
            result.finding(Finding.note(Messages.AGAINST_EQUILIBRIUM, Text.join(". ", against)));
        } else if (arguments.get(ANGLE) > GENTLE) {
            result.finding(Finding.note(Messages.RATHER_STEEP));
        }
        if (!suits.contains(true)) {
            result.finding(Finding.warning(Messages.NONE_SUITS));
        }
    }
}
