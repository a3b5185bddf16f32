package org.scarp.method.cutoutline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.rockcut.CutCalculator;
import org.scarp.mechanics.rockcut.CutInputs;
import org.scarp.mechanics.rockcut.Listing;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.rockcut.schemes.Scheme;

/** Clauses 6.1 to 6.3. */
public final class SurveyScope extends CutCalculator {
    private static final Parameter<Option> SCHEME = Parameter.choice(
                    "scheme",
                    Messages.SCHEME,
                    Stream.of(Scheme.values()).map(Scheme::option).toArray(Option[]::new))
            .optional();
    private static final Parameter<Double> UNIAXIAL = CutInputs.UNIAXIAL.optional();
    private static final Parameter<Boolean> FAVOURABLE = Parameter.flag("favourable", Messages.FAVOURABLE, false);
    private static final double STRONG = Unit.KGF_PER_CM2.convert(400, Unit.KPA);

    public SurveyScope() {
        super(
                Messages.SURVEY_SUMMARY,
                new Provenance(Origin.SUBSTITUTE, Tsniis.table(3), Messages.SURVEY_REMARK),
                SCHEME,
                UNIAXIAL,
                FAVOURABLE);
    }

    @Override
    protected void calculate(Arguments arguments, Working working, Progress progress) {
        List<Messages> items = new ArrayList<>(
                List.of(Messages.ROCK_TYPES, Messages.ORIENTATION, Messages.WET_DRY, Messages.UNIT_WEIGHT));
        items.addAll(arguments
                .find(SCHEME)
                .map(option -> inputs(Scheme.valueOf(option.key())))
                .orElse(List.of(Messages.BLOCKS, Messages.UNIAXIAL, Messages.SAMPLE, Messages.MASS, Messages.JOINTS)));
        working.value("items", Messages.ITEMS, new Amount(items.size(), Unit.ONE, 0));
        working.result()
                .table(new Listing<>("survey", Messages.SURVEY, items)
                        .words("item", Messages.ITEM, Option::of)
                        .build());
        working.note(Messages.RECHECK);
        if (arguments.get(FAVOURABLE) && arguments.find(UNIAXIAL).orElse(0.0) > STRONG) {
            working.note(Messages.STRONG_ROCK);
        }
    }

    private static List<Messages> inputs(Scheme scheme) {
        return switch (scheme) {
            case I, IV, V, IX, X, XII -> List.of(Messages.BLOCKS, Messages.SAMPLE, Messages.JOINTS);
            case II, III, VI, VII, VIII, XI -> List.of(Messages.JOINTS);
            case XIII -> List.of(Messages.PASTE);
        };
    }
}
