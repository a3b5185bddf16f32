package org.scarp.mechanics.vnimi;

import org.scarp.api.result.Reference;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** Cites the VNIMI rules of 1998. */
public final class Vnimi {
    /** The unit weight of water, 1 tf/m³. */
    public static final double WATER = Unit.TF_PER_M3.size();
    /** The source of what Scarp decides where the rules are silent or lost. */
    public static final Reference OWN = new Reference(Messages.OWN, Text.EMPTY);

    private Vnimi() {}

    public static Reference clause(String clause) {
        return new Reference(Messages.RULES, Messages.CLAUSE.with(clause));
    }

    /** {@code formula} includes its brackets. */
    public static Reference formula(String clause, String formula) {
        return new Reference(Messages.RULES, Messages.FORMULA.with(clause, formula));
    }

    public static Reference table(String table) {
        return new Reference(Messages.RULES, Messages.TABLE.with(table));
    }

    public static Reference appendix(String appendix) {
        return new Reference(Messages.RULES, Messages.APPENDIX.with(appendix));
    }

    public static Reference appendixTable(String appendix, String table) {
        return new Reference(Messages.RULES, Messages.APPENDIX_TABLE.with(appendix, table));
    }

    public static Verdict stability(double factor, double required) {
        return Verdict.atLeast(
                "stability", Messages.STABILITY, Amount.factor(factor), Amount.factor(required), clause("3.1"));
    }
}
