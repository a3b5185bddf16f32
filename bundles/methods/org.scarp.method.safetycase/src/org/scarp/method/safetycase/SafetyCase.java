package org.scarp.method.safetycase;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.Progress;
import org.scarp.api.method.SectionContext;
import org.scarp.api.method.SectionMethod;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Result;
import org.scarp.api.text.Text;
import org.scarp.mechanics.cofferdam.Sources;

/** Every check of a soil cofferdam in one run, from its water levels on. */
public final class SafetyCase implements SectionMethod {
    @Override
    public Text summary() {
        return Messages.SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.RECONSTRUCTED, Sources.PAPER, Messages.REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Inputs.all();
    }

    @Override
    public void analyse(SectionContext context, Arguments arguments, Result.Builder result, Progress progress) {
        new Chain(context, arguments, result, progress.part(0, 0.1)).finish(progress.part(0.1, 1));
    }
}
