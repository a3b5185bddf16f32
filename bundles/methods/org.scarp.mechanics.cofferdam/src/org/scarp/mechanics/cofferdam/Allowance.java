package org.scarp.mechanics.cofferdam;

import java.util.List;
import java.util.OptionalDouble;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** How much higher than designed the crest is built. A settlement that is not by the paper's rule was given. */
public record Allowance(double height, double designCrest, Part body, Part foundation) {
    public static final double LEAST_SHARE = 0.01;
    public static final double GREATEST_SHARE = 0.02;

    private static final double BODY_SHARE = 0.01;
    private static final double SURE_HEIGHT = 10;
    private static final double GREATEST_HEIGHT = 15;
    private static final Parameter<Boolean> SAND = Parameter.flag("sandBody", Messages.SAND_BODY, true);
    private static final Parameter<Boolean> DENSE = Parameter.flag("denseFoundation", Messages.DENSE_FOUNDATION, true);
    private static final Parameter<Double> SHARE = Parameter.number(
                    "foundationShare",
                    Messages.SHARE,
                    Unit.ONE,
                    Range.atLeast(LEAST_SHARE).atMost(GREATEST_SHARE))
            .withDefault(GREATEST_SHARE);
    private static final Parameter<Double> OWN_BODY = Parameter.number(
                    "bodySettlement",
                    Messages.OWN_BODY,
                    Unit.METRE,
                    Range.atLeast(0).atMost(20))
            .optional();
    private static final Parameter<Double> OWN_FOUNDATION = Parameter.number(
                    "foundationSettlement",
                    Messages.OWN_FOUNDATION,
                    Unit.METRE,
                    Range.atLeast(0).atMost(20))
            .optional();

    /** A settlement, with its share of the height if the rule gave it. */
    public record Part(double settlement, OptionalDouble share) {
        static Part given(double settlement) {
            return new Part(settlement, OptionalDouble.empty());
        }

        static Part byRule(double share, double height) {
            return new Part(share * height, OptionalDouble.of(share));
        }
    }

    public static List<Parameter<?>> parameters() {
        return List.of(SAND, DENSE, SHARE, OWN_BODY, OWN_FOUNDATION);
    }

    /**
     * @param thickness that of the soil under the body; 0 on rock, which does not settle
     * @throws Refusal if the rule gives no value, and none is given
     */
    public static Allowance of(double height, double thickness, double designCrest, Arguments arguments) {
        boolean low = height <= GREATEST_HEIGHT;
        if (arguments.find(OWN_BODY).isEmpty() && !(low && arguments.get(SAND))) {
            throw Refusal.invalidInput(Messages.NO_BODY_RULE);
        }
        if (arguments.find(OWN_FOUNDATION).isEmpty()
                && thickness > 0
                && !(low && arguments.get(DENSE) && thickness > height / 4)) {
            throw Refusal.invalidInput(Messages.NO_FOUNDATION_RULE);
        }
        return new Allowance(
                height,
                designCrest,
                arguments.find(OWN_BODY).map(Part::given).orElse(Part.byRule(BODY_SHARE, height)),
                arguments
                        .find(OWN_FOUNDATION)
                        .map(Part::given)
                        .orElse(thickness > 0 ? Part.byRule(arguments.get(SHARE), height) : Part.given(0)));
    }

    public double constructionCrest() {
        return designCrest + body.settlement + foundation.settlement;
    }

    /** Adds the values {@code constructionCrest}, {@code body} and {@code foundation}. */
    public void addValues(Result.Builder result) {
        result.value("constructionCrest", "Zc", Messages.CONSTRUCTION_CREST, metres(constructionCrest()))
                .value("body", "", Messages.BODY_ALLOWANCE, metres(body.settlement))
                .value("foundation", "", Messages.FOUNDATION_ALLOWANCE, metres(foundation.settlement));
    }

    public void addSteps(Result.Builder result) {
        addStep(Messages.BODY_ALLOWANCE, "S1 = k1 H", body, result);
        addStep(Messages.FOUNDATION_ALLOWANCE, "S2 = k2 H", foundation, result);
        result.step(
                Messages.CONSTRUCTION_CREST,
                "Zc = Z + S1 + S2",
                Substitution.of("{0} + {1} + {2}", designCrest, body.settlement, foundation.settlement),
                metres(constructionCrest()),
                Sources.ALLOWANCE);
        if (height > SURE_HEIGHT && (body.share.isPresent() || foundation.share.isPresent())) {
            result.finding(Finding.warning(Messages.HIGH, new Amount(height, Unit.METRE)));
        }
    }

    private void addStep(Text title, String formula, Part part, Result.Builder result) {
        part.share.ifPresent(share -> result.step(
                title,
                formula,
                Substitution.of("{0} · {1}", share, height),
                metres(part.settlement),
                Sources.ALLOWANCE));
    }

    private static Amount metres(double value) {
        return new Amount(value, Unit.METRE, 3);
    }
}
