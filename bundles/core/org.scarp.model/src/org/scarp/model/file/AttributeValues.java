package org.scarp.model.file;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EcorePackage;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Translations;

/** Reads the value of a model attribute from a file or an input field. */
public final class AttributeValues {
    private static final int LONGEST_EXCERPT = 60;

    private AttributeValues() {}

    /**
     * The value in the attribute's type. Lists are separated by spaces or semicolons.
     *
     * @throws Refusal that says what was expected
     */
    public static Object parse(EAttribute attribute, String text, Locale locale) {
        EDataType type = attribute.getEAttributeType();
        if (attribute.isMany()) {
            return Pattern.compile("[\\s;]+")
                    .splitAsStream(text)
                    .filter(item -> !item.isEmpty())
                    .map(item -> single(type, item, locale))
                    .toList();
        }
        return type == EcorePackage.Literals.ESTRING ? text : single(type, text.strip(), locale);
    }

    /** The start of a user's text, short enough to quote. */
    public static String excerpt(String text) {
        String line = text.strip().replace('\n', ' ');
        return line.length() <= LONGEST_EXCERPT ? line : line.substring(0, LONGEST_EXCERPT) + "…";
    }

    /** @throws Refusal if the text is no number, or an ambiguous one */
    public static double number(String text, Locale locale) {
        return Numbers.parse(text, locale)
                .orElseThrow(() -> Refusal.invalidInput(
                        Numbers.parse(text, Translations.RUSSIAN).isPresent()
                                ? Messages.AMBIGUOUS_NUMBER
                                : Messages.NOT_A_NUMBER,
                        excerpt(text)));
    }

    /** @throws Refusal if the text is no whole number */
    public static int whole(String text, Locale locale) {
        double number = number(text, locale);
        if (number != (int) number) {
            throw Refusal.invalidInput(Messages.NOT_WHOLE, excerpt(text));
        }
        return (int) number;
    }

    /** @throws Refusal if the text is neither yes nor no */
    public static boolean flag(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "да", "1" -> true;
            case "false", "no", "нет", "0" -> false;
            default -> throw notOneOf(text, List.of("true", "false"));
        };
    }

    public static Refusal notOneOf(String text, List<String> allowed) {
        return Refusal.invalidInput(Messages.NOT_ONE_OF, excerpt(text), String.join(", ", allowed));
    }

    private static Object single(EDataType type, String text, Locale locale) {
        if (type instanceof EEnum choice) {
            return choice.getELiterals().stream()
                    .filter(literal -> literal.getLiteral().equalsIgnoreCase(text))
                    .findFirst()
                    .orElseThrow(() -> notOneOf(
                            text,
                            choice.getELiterals().stream()
                                    .map(EEnumLiteral::getLiteral)
                                    .toList()))
                    .getInstance();
        }
        if (type == EcorePackage.Literals.EBOOLEAN) {
            return flag(text);
        }
        if (type == EcorePackage.Literals.EINT) {
            return whole(text, locale);
        }
        return number(text, locale);
    }
}
