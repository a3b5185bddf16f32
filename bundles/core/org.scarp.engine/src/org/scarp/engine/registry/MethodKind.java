package org.scarp.engine.registry;

import org.scarp.api.method.Calculator;
import org.scarp.api.method.Method;
import org.scarp.api.method.OpeningMethod;
import org.scarp.api.method.SectionMethod;
import org.scarp.api.method.SliceMethod;
import org.scarp.api.text.Text;

/** The elements of the extension point. */
public enum MethodKind {
    SLICE("sliceMethod", SliceMethod.class, Messages.SLICE_METHOD),
    SECTION("sectionMethod", SectionMethod.class, Messages.SECTION_METHOD),
    OPENING("openingMethod", OpeningMethod.class, Messages.OPENING_METHOD),
    CALCULATOR("calculator", Calculator.class, Messages.CALCULATOR);

    private final String element;
    private final Class<? extends Method> type;
    private final Text label;

    MethodKind(String element, Class<? extends Method> type, Text label) {
        this.element = element;
        this.type = type;
        this.label = label;
    }

    /** Its name in plugin.xml and in JSON. */
    public String element() {
        return element;
    }

    /** The others run by {@code scarp calc} too. */
    public boolean needsSection() {
        return this == SLICE || this == SECTION;
    }

    public Text label() {
        return label;
    }

    Class<? extends Method> type() {
        return type;
    }
}
