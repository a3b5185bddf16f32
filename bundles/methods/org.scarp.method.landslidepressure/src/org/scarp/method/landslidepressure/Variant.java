package org.scarp.method.landslidepressure;

import java.util.stream.Stream;
import org.scarp.api.text.Phrase;
import org.scarp.api.value.Option;

/** The four ways in which the ODM finds landslide pressure. */
enum Variant {
    GENERAL(Messages.GENERAL),
    SIMPLIFIED(Messages.SIMPLIFIED),
    FORCE(Messages.FORCE),
    MOMENT(Messages.MOMENT);

    final Option option;

    Variant(Phrase label) {
        option = Option.of(label);
    }

    static Variant of(Option option) {
        return Stream.of(values())
                .filter(variant -> variant.option.equals(option))
                .findFirst()
                .orElseThrow();
    }
}
