package org.scarp.method.advice;

import java.util.List;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.slices.Odm;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** The number and place of design sections (ODM 218.2.006-2010, 4.3.1, 7.2 and 7.3). */
public final class DesignSections implements Calculator {
    private static final Parameter<Integer> TYPES = count("slopeTypes", Messages.SLOPE_TYPES, 1);
    private static final Parameter<Integer> SLIDES = count("slides", Messages.SLIDES, 0);
    private static final Parameter<Integer> LARGE =
            count("largeSlides", Messages.LARGE_SLIDES, 0).withDefault(0);
    private static final Parameter<Integer> OBJECTS = count("structures", Messages.OBJECTS, 0);

    @Override
    public Text summary() {
        return Messages.SECTIONS_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.AS_PRINTED, Odm.clause("4.3.1, 7.2, 7.3"), Messages.SECTIONS_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Stage.PARAMETER, TYPES, SLIDES, LARGE, OBJECTS);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        if (arguments.get(LARGE) > arguments.get(SLIDES)) {
            throw Refusal.invalidInput(Messages.MORE_LARGE);
        }
        Stage stage = Stage.of(arguments);
        int onSlopes = Math.max(1, stage.pick(arguments.get(LARGE), arguments.get(TYPES), arguments.get(SLIDES)));
        int atObjects = stage == Stage.INVESTMENT ? 0 : arguments.get(OBJECTS);
        Amount sections = new Amount(onSlopes + atObjects, Unit.ONE, 0);
        Phrase rule = stage.pick(Messages.AT_TYPICAL, Messages.PER_TYPE, Messages.PER_SLIDE);
        result.value("sections", "", Messages.LEAST_SECTIONS, sections)
                .step(rule, "n", Substitution.of("{0} + {1}", onSlopes, atObjects), sections, Odm.clause("7.2"));
        Stream.of(rule, Messages.ON_AXIS, Messages.MOST_DANGEROUS, Messages.EQUAL_SCALES)
                .map(Finding::note)
                .forEach(result::finding);
    }

    private static Parameter<Integer> count(String key, Text label, int least) {
        return Parameter.of(key, label, new Domain.Whole(Range.atLeast(least).atMost(10_000)));
    }
}
