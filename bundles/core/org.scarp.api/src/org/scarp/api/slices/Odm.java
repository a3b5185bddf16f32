package org.scarp.api.slices;

import org.scarp.api.result.Reference;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;

/** Cites ODM 218.2.006-2010, whose slice equations the platform uses. */
public final class Odm {
    /** The source of a rule that Scarp sets where the ODM is silent. */
    public static final Reference OWN_RULE = new Reference(Messages.OWN_RULE, Text.EMPTY);

    private Odm() {}

    public static Reference clause(String clause) {
        return new Reference(Messages.ODM, Messages.CLAUSE.with(clause));
    }

    /** A numbered formula; {@code formula} includes its brackets. */
    public static Reference formula(String clause, String formula) {
        return new Reference(Messages.ODM, Messages.CLAUSE_FORMULA.with(clause, formula));
    }

    public static Reference table(String clause, String table) {
        return new Reference(Messages.ODM, Messages.CLAUSE_TABLE.with(clause, table));
    }

    /** Condition (1): the factor of safety is at least the required one. */
    public static Verdict stability(double factor, double required) {
        return Verdict.atLeast(
                "stability",
                Messages.STABILITY,
                Amount.factor(factor),
                Amount.factor(required),
                formula("5.1.2", "(1)"));
    }
}
