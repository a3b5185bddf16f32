package org.scarp.mechanics.rockcut;

import org.scarp.api.result.Reference;
import org.scarp.api.text.Text;

/** Cites the TsNIIS guidelines on the design of cuts in easily weathering rocks, 1974. */
public final class Tsniis {
    /** The source of a rule that Scarp sets where the guidelines are silent. */
    public static final Reference OWN_RULE = new Reference(Messages.OWN_RULE, Text.EMPTY);
    /** The source of mechanics that stand in for a lost formula or chart. */
    public static final Reference SUBSTITUTE = new Reference(Messages.SUBSTITUTE, Text.EMPTY);

    private Tsniis() {}

    public static Reference clause(String clause) {
        return new Reference(Messages.DOCUMENT, Messages.CLAUSE.with(clause));
    }

    public static Reference formula(String clause, int formula) {
        return new Reference(Messages.DOCUMENT, Messages.CLAUSE_FORMULA.with(clause, "(" + formula + ")"));
    }

    public static Reference table(int table) {
        return new Reference(Messages.DOCUMENT, Messages.TABLE.with(table));
    }

    public static Reference appendix(int appendix) {
        return new Reference(Messages.DOCUMENT, Messages.APPENDIX.with(appendix));
    }
}
