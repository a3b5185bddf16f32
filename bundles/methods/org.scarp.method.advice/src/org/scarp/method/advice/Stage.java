package org.scarp.method.advice;

import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.text.Phrase;
import org.scarp.api.value.Option;

/** The stages of a project. */
enum Stage {
    INVESTMENT(Messages.INVESTMENT),
    DESIGN(Messages.DESIGN),
    WORKING(Messages.WORKING);

    static final Parameter<Option> PARAMETER = Parameter.choice(
            "stage",
            Messages.STAGE,
            Stream.of(values()).map(stage -> stage.option).toArray(Option[]::new));

    private final Option option;

    Stage(Phrase label) {
        option = Option.of(label);
    }

    static Stage of(Arguments arguments) {
        return Stream.of(values())
                .filter(stage -> stage.option.equals(arguments.get(PARAMETER)))
                .findFirst()
                .orElseThrow();
    }

    /** The one of three things that goes with this stage. */
    <T> T pick(T investment, T design, T working) {
        return this == INVESTMENT ? investment : this == DESIGN ? design : working;
    }
}
