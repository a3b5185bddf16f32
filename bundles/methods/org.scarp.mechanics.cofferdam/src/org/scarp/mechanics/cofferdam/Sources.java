package org.scarp.mechanics.cofferdam;

import org.scarp.api.result.Reference;
import org.scarp.api.text.Text;

/** Where the formulas come from. */
public final class Sources {
    public static final Reference LAYOUT = new Reference(Messages.PAPER, Messages.ON_LAYOUT);
    public static final Reference JUNCTION = new Reference(Messages.PAPER, Messages.ON_JUNCTION);
    public static final Reference ALLOWANCE = new Reference(Messages.PAPER, Messages.ON_ALLOWANCE);
    public static final Reference CRITERION = new Reference(Messages.SP23, Messages.FORMULA.with("(1)"));
    public static final Reference SEISMIC = new Reference(Messages.SP358, Messages.CLAUSE.with("6.15"));
    public static final Reference SP58 = new Reference(Messages.SP58, Text.EMPTY);
    public static final Reference VNIIG = new Reference(Messages.VNIIG, Text.EMPTY);
    public static final Reference PAPER = new Reference(Messages.PAPER, Text.EMPTY);
    /** What the paper lacks, and mechanics supplies. */
    public static final Reference ADDED = new Reference(Messages.ADDED, Text.EMPTY);

    private Sources() {}

    /** A formula of the paper; its number includes the brackets. */
    public static Reference formula(String number) {
        return new Reference(Messages.PAPER, Messages.FORMULA.with(number));
    }
}
