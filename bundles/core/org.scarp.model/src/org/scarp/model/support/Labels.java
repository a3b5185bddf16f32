package org.scarp.model.support;

import java.util.Locale;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.text.Translations;
import org.scarp.api.value.Flag;
import org.scarp.api.value.Unit;
import org.scarp.model.Element;
import org.scarp.model.RandomVariable;
import org.scarp.model.Stratum;

/** What users call the classes, features and elements of the model. The texts are in Labels.properties. */
public final class Labels {
    private Labels() {}

    public static Text of(EClass type) {
        return new Label(type.getName());
    }

    public static Text of(EStructuralFeature feature) {
        return new Label(feature.getEContainingClass().getName() + "." + feature.getName());
    }

    /** The label with the SI unit, if there is one. */
    public static Text withUnit(EStructuralFeature feature) {
        return withUnit(of(feature), Schema.unit(feature));
    }

    public static Text withUnit(Text label, Unit unit) {
        return unit.equals(Unit.ONE) ? label : Text.format("{0}, {1}", label, unit);
    }

    /**
     * The name. A stratum that has none goes by its material's, a random variable by its number's, and the rest by
     * their id.
     */
    public static String name(Element element) {
        if (!element.getName().isBlank()) {
            return element.getName();
        }
        if (element instanceof RandomVariable random
                && random.getElement() != null
                && !(random.getElement() instanceof RandomVariable)) {
            return name(random.getElement()) + ": "
                    + random.getProperty().replace("phi", "φ").replace("gamma", "γ");
        }
        return element instanceof Stratum stratum
                        && stratum.getMaterial() != null
                        && !stratum.getMaterial().getName().isBlank()
                ? stratum.getMaterial().getName()
                : element.getId();
    }

    /** Kind and name, as in messages: Stratum "Clay". */
    public static Text element(Element element) {
        return new Label("element").with(of(element.eClass()), name(element));
    }

    /** The value of a feature as a user reads it; empty if it has none. */
    public static Text value(EObject owner, EStructuralFeature feature) {
        return Text.join(
                "; ", Schema.values(owner, feature).stream().map(Labels::value).toList());
    }

    /** One value of a feature as a user reads it. */
    public static Text value(Object value) {
        if (value instanceof Double number) {
            return locale -> Numbers.exact(number, locale);
        }
        if (value instanceof Boolean flag) {
            return new Flag(flag);
        }
        if (value instanceof Enumerator literal) {
            return new Label(literal.getClass().getSimpleName() + "." + literal.getLiteral());
        }
        return Text.of(value instanceof Element element ? name(element) : value.toString());
    }

    /** What it means that an optional feature has no value. */
    public static Text absent(EStructuralFeature feature) {
        String key = feature.getEContainingClass().getName() + "." + feature.getName() + ".absent";
        return locale -> Translations.find(Labels.class, Labels.class.getName(), key, locale)
                .orElse("");
    }

    private record Label(String key) implements Phrase {
        @Override
        public String name() {
            return key;
        }

        @Override
        public String in(Locale locale) {
            return Translations.find(Labels.class, Labels.class.getName(), key, locale)
                    .orElse(key);
        }
    }
}
