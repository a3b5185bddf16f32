package org.scarp.method.advice;

import java.util.List;
import java.util.function.BiConsumer;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Result;
import org.scarp.api.slices.Odm;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.value.Option;
import org.scarp.api.value.Words;

/** Table 1 of ODM 218.2.006-2010, for one stage and category of road. */
public final class SurveyScope implements Calculator {
    private static final Option HIGHEST = Option.of(Messages.HIGHEST);
    private static final Option LOWEST = Option.of(Messages.LOWEST);

    private static final Parameter<Option> CATEGORY =
            Parameter.choice("category", Messages.CATEGORY, HIGHEST, Option.of(Messages.MIDDLE), LOWEST);

    @Override
    public Text summary() {
        return Messages.SURVEY_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.RECONSTRUCTED, Odm.table("4.2", "1"), Messages.SURVEY_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Stage.PARAMETER, CATEGORY);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        Stage stage = Stage.of(arguments);
        boolean lowest = arguments.get(CATEGORY).equals(LOWEST);
        result.value(
                "scale",
                "",
                Messages.SCALE,
                Words.of(stage.pick("1:1000", "1:500", arguments.get(CATEGORY).equals(HIGHEST) ? "1:200" : "1:500")));
        BiConsumer<Phrase, Phrase> advise = (item, advice) -> result.value(item.key(), "", item, Option.of(advice));
        advise.accept(
                Messages.ALONG,
                stage.pick(
                        Messages.ON_LANDFORMS,
                        Messages.ONE_ON_AXIS,
                        lowest ? Messages.TWO_ALONG : Messages.THREE_ALONG));
        advise.accept(Messages.ACROSS, stage == Stage.WORKING && !lowest ? Messages.UP_TO_THREE : Messages.NONE);
        advise.accept(
                Messages.BOREHOLES, stage.pick(Messages.BY_SNIP, Messages.ONE_PER_LANDFORM, Messages.TWO_PER_LANDFORM));
        advise.accept(Messages.DEPTH, stage.pick(Messages.BY_SNIP, Messages.FIVE_METRES, Messages.LOST_SHARE));
        advise.accept(Messages.PRESSURE, stage == Stage.INVESTMENT ? Messages.BY_SNIP : Messages.OVERBURDEN);
        advise.accept(
                Messages.TESTS,
                stage.pick(Messages.BY_SNIP, Messages.SIX_TESTS, lowest ? Messages.SIX_TESTS : Messages.MANY_TESTS));
        advise.accept(Messages.SOURCES, stage.pick(Messages.ARCHIVE_FIRST, Messages.FIELD_FIRST, Messages.TESTS_FIRST));
        result.finding(Finding.note(Messages.CLIMATE));
    }
}
