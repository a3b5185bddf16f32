package org.scarp.method.designbasis;

import java.util.List;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Result;
import org.scarp.api.slices.Odm;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;

/** The class of landslide works and the confidence level of soil values (ODM 218.2.006-2010, 7.1.2 and 7.1.3). */
public final class ProtectionClass implements Calculator {
    private static final double[] CONFIDENCE = {0.99, 0.95, 0.95, 0.80};
    /** What classes II, III and IV protect. */
    private static final List<Option> OBJECTS = Stream.of(Messages.MAJOR, Messages.ORDINARY, Messages.FARMLAND)
            .map(Option::of)
            .toList();

    private static final Parameter<Option> PROTECTS = Parameter.of(
                    "protects", Messages.PROTECTS, new Domain.Choice(OBJECTS))
            .withDefault(OBJECTS.get(1));
    private static final Parameter<Boolean> STANDS_ON = Parameter.flag("standsOnWorks", Messages.STANDS_ON, false);

    @Override
    public Text summary() {
        return Messages.CLASS_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.AS_PRINTED, Odm.clause("7.1.2–7.1.3"), Messages.CLASS_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PROTECTS, STANDS_ON);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        int object = OBJECTS.indexOf(arguments.get(PROTECTS));
        int index = object == 0 && arguments.get(STANDS_ON) ? 0 : object + 1;
        Amount confidence = new Amount(CONFIDENCE[index], Unit.ONE, 2);
        result.value("class", "", Messages.WORKS_CLASS, RequiredFactor.CLASSES.get(index))
                .value("confidence", "α", Messages.CONFIDENCE, confidence)
                .step(Messages.WORKS_CLASS, "I–IV", Text.EMPTY, RequiredFactor.CLASSES.get(index), Odm.clause("7.1.2"))
                .step(Messages.CONFIDENCE, "α", Text.EMPTY, confidence, Odm.clause("7.1.3"))
                .finding(Finding.note(Messages.WORST_STATE));
        if (index == 1) {
            result.finding(Finding.note(Messages.MAY_BE_SECOND));
        } else if (index > 1 && arguments.get(STANDS_ON)) {
            result.finding(Finding.warning(Messages.ONLY_MAJOR));
        }
    }
}
