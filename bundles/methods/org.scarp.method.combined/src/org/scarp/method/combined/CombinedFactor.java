package org.scarp.method.combined;

import java.util.List;
import org.scarp.api.elements.Stresses;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.Progress;
import org.scarp.api.method.SectionContext;
import org.scarp.api.method.SectionMethod;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.slices.Odm;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;

/** The combined method of ODM 218.2.006-2010: a slip surface, or a search, through finite-element stresses. */
public final class CombinedFactor implements SectionMethod {
    private static final Reference SOURCE = Odm.formula("5.4", "(16)–(19a)");

    @Override
    public Text summary() {
        return Messages.SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.RECONSTRUCTED, SOURCE, Messages.REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return BaseStresses.parameters();
    }

    @Override
    public void analyse(SectionContext context, Arguments arguments, Result.Builder result, Progress progress) {
        Stresses stresses = BaseStresses.compute(context, arguments, true, progress);
        SlicedMass mass = context.slice(() -> new BaseStresses(stresses), 1);
        BaseStresses bases = BaseStresses.on(mass, stresses);
        double factor = bases.resistance() / bases.drive();
        result.value("fos", "K", Messages.FACTOR, Amount.factor(factor))
                .step(
                        Messages.FACTOR,
                        "K = Σ Sr / Σ Sm",
                        Substitution.of("{0} / {1}", bases.resistance(), bases.drive()),
                        Amount.factor(factor),
                        SOURCE);
        bases.describe(mass, result);
        bases.checkElastic(arguments, result);
        context.section().requiredFactor().ifPresent(required -> result.verdict(Odm.stability(factor, required)));
    }
}
