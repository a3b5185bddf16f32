package org.scarp.report.formula;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells what a run of letters and digits in a formula stands for. */
final class Names {
    private static final String FUNCTIONS = "(?:arc|a)?(?:sin|cos|tan|cot|tg|ctg)h?|sec|cosec|csc|sh|ch|th|ln|lg|log"
            + "|exp|abs|sgn|sign|erfc?|floor|ceil|round|grad|div|det|min|max|lim|mean|median";
    private static final Pattern FUNCTION = Pattern.compile(FUNCTIONS);
    /** As in tanφ, or log10. */
    private static final Pattern JOINED_FUNCTION = Pattern.compile("(" + FUNCTIONS + ")[\\p{IsGreek}\\d].*");

    private static final Pattern PROSE = Pattern.compile("if|for|and|or|of|from|with|where|when|else|otherwise|over"
            + "|by|the|not|при|если|иначе|для|где|или|и|по|из");
    /** Abbreviations, segments such as AB, and words. XL and ER are forces on the left and right. */
    private static final Pattern WHOLE = Pattern.compile("[A-Z]{3,}|FoS|CoV|const|SD|\\p{IsCyrillic}{2,}");

    private static final Pattern UNSPLIT = Pattern.compile("[A-Z][A-Z&&[^LR]]");
    private static final Pattern DIFFERENTIAL = Pattern.compile("d[\\p{IsGreek}a-zA-Z]");
    private static final Pattern INDEXED = Pattern.compile("(\\p{L}\\p{M}*)(.+)");

    private Names() {}

    /** The part of a run that is one name. */
    static String leading(String run) {
        Matcher joined = JOINED_FUNCTION.matcher(run);
        return joined.matches() && !run.matches("(?:sh|ch|th|tg|lg)\\d+") ? joined.group(1) : run;
    }

    static boolean isFunction(String name) {
        return FUNCTION.matcher(name).matches();
    }

    /** Without brackets, it acts on all the factors after it. */
    static boolean isReduction(String name) {
        return name.matches("min|max|lim|mean|median");
    }

    static boolean isProse(String name) {
        return PROSE.matcher(name).matches();
    }

    static boolean isDifferential(String name) {
        return DIFFERENTIAL.matcher(name).matches();
    }

    /** The first letter is the symbol and the rest its subscript, as in Km and γn. */
    static Formula symbol(String name) {
        if (WHOLE.matcher(name).matches()) {
            return new Formula.Token(Formula.Kind.WORD, name);
        }
        Matcher indexed = INDEXED.matcher(name);
        if (UNSPLIT.matcher(name).matches()
                || !indexed.matches()
                || indexed.group(2).matches("\\p{M}.*")) {
            return new Formula.Token(Formula.Kind.VARIABLE, name);
        }
        return new Formula.Scripts(
                new Formula.Token(Formula.Kind.VARIABLE, indexed.group(1)),
                Optional.of(new Formula.Token(Formula.Kind.WORD, indexed.group(2))),
                Optional.empty());
    }
}
