package org.scarp.mechanics.tunnel;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scarp.api.result.Reference;
import org.scarp.api.text.Text;

/** Where the formulas come from. Only those that the review prints are credited to it. */
public final class Sources {
    public static final Reference REVIEW = new Reference(Messages.PAPER, Text.EMPTY);
    public static final Reference DERIVED = new Reference(Messages.DERIVED, Text.EMPTY);
    public static final Reference OWN_RULE = new Reference(Messages.OWN_RULE, Text.EMPTY);
    public static final Reference CONFINEMENT = new Reference(Messages.CONFINEMENT, Text.EMPTY);
    public static final Reference LAME = new Reference(Messages.LAME, Text.EMPTY);
    public static final Reference BOLTS = new Reference(Messages.HOEK_BROWN, Messages.BOLTS);
    public static final Reference SETS = new Reference(Messages.HOEK_BROWN, Messages.SETS);
    public static final Reference FACE_PROFILE = new Reference(Messages.PROFILE, Text.EMPTY);
    public static final Reference SALENCON = new Reference(Messages.SALENCON, Text.EMPTY);

    private Sources() {}

    /** Numbered formulas of the review. */
    public static Reference formula(int... numbers) {
        String listed = IntStream.of(numbers).mapToObj(n -> "(" + n + ")").collect(Collectors.joining(", "));
        return new Reference(Messages.PAPER, (numbers.length == 1 ? Messages.FORMULA : Messages.FORMULAS).with(listed));
    }
}
