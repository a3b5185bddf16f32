package org.scarp.method.stress;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.scarp.api.elements.Collapse;
import org.scarp.api.elements.Loading;
import org.scarp.api.elements.Meshing;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.method.SectionContext;
import org.scarp.api.method.SectionMethod;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.slices.Odm;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;

/** The factor of safety by reducing c and tan φ until the ground fails: formula (11) of ODM 218.2.006-2010. */
public final class StrengthReduction implements SectionMethod {
    private static final Reference SOURCE = Odm.formula("5.3.2", "(11)");
    private static final Parameter<Double> BRACKET = Parameter.number(
                    "bracket", Messages.BRACKET, Unit.ONE, Range.atLeast(0.005).atMost(0.1))
            .withDefault(0.01);
    private static final Parameter<Double> SKIN = Parameter.number("skin", Messages.SKIN, Unit.METRE, Range.atLeast(0))
            .optional();
    private static final Parameter<Double> FROM =
            Parameter.number("xMin", Messages.X_MIN, Unit.METRE, Range.ANY).optional();
    private static final Parameter<Double> TO =
            Parameter.number("xMax", Messages.X_MAX, Unit.METRE, Range.ANY).optional();

    @Override
    public Text summary() {
        return Messages.REDUCTION_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.AS_PRINTED, SOURCE, Messages.REDUCTION_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.of(List.<Parameter<?>>of(BRACKET, SKIN, FROM, TO), Loading.parameters(), Meshing.parameters())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void analyse(SectionContext context, Arguments arguments, Result.Builder result, Progress progress) {
        Range zone = Range.atLeast(arguments.find(FROM).orElse(Double.NEGATIVE_INFINITY))
                .atMost(arguments.find(TO).orElse(Double.POSITIVE_INFINITY));
        if (zone.min() >= zone.max()) {
            throw Refusal.invalidInput(Messages.EMPTY_ZONE);
        }
        Collapse collapse = context.elements()
                .reduceStrength(
                        Meshing.chosenIn(arguments),
                        Loading.chosenIn(arguments, true, true),
                        arguments.get(BRACKET),
                        arguments.find(SKIN).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                        point -> zone.contains(point.x()),
                        progress);
        Collapse.Mechanism first = collapse.first();
        int decimals = Math.min(
                3, Math.max(2, BigDecimal.valueOf(arguments.get(BRACKET)).scale()));
        Amount factor = new Amount(first.stands(), Unit.ONE, decimals);
        Amount fails = new Amount(first.fails(), Unit.ONE, decimals);
        result.value("fos", "K", Messages.FACTOR, factor)
                .value("fosFailed", "", Messages.FAILED, fails)
                .value(
                        "mechanism",
                        "",
                        Messages.MECHANISM,
                        Option.of(collapse.isSkinSlide() ? Messages.SHALLOW : Messages.DEEP))
                .value("depth", "", Messages.DEPTH, new Amount(first.depth(), Unit.METRE, 1))
                .value(
                        "direction",
                        "",
                        Messages.DIRECTION,
                        Option.of(first.direction() > 0 ? Messages.RIGHT : Messages.LEFT))
                .step(
                        Messages.BRACKETED.with(factor, fails),
                        "K = c / c′ = tan φ / tan φ′",
                        Text.EMPTY,
                        factor,
                        SOURCE);
        if (collapse.isSkinSlide()) {
            Amount skin = new Amount(collapse.skin(), Unit.METRE, 1);
            result.finding(Finding.warning(
                    collapse.deep().isPresent() ? Messages.SKIN_SLIDE : Messages.ONLY_SKIN_SLIDE, skin));
            collapse.deep()
                    .ifPresent(deep -> result.value(
                                    "fosDeep",
                                    "",
                                    Messages.DEEP_FACTOR.with(skin),
                                    new Amount(deep.stands(), Unit.ONE, decimals))
                            .value("depthDeep", "", Messages.DEEP_DEPTH, new Amount(deep.depth(), Unit.METRE, 1)));
        }
        context.section()
                .requiredFactor()
                .ifPresent(required -> result.verdict(Odm.stability(first.stands(), required)));
    }
}
