package org.scarp.method.rockstrength;

import org.scarp.api.input.Arguments;
import org.scarp.api.result.Origin;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.tables.WallFactor;

/** Table 6.2 and clause 6.2.5. */
public final class RequiredFactor extends Rule {
    public RequiredFactor() {
        super(
                Messages.REQUIRED_SUMMARY,
                Origin.AS_PRINTED,
                Vnimi.table("6.2"),
                Messages.REQUIRED_REMARK,
                WallFactor.STAGE,
                WallFactor.ROLE);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        WallFactor.lookUp(arguments, working);
    }
}
