package org.scarp.method.damlayout;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Result;
import org.scarp.api.text.Text;
import org.scarp.api.value.Flag;
import org.scarp.mechanics.cofferdam.Junction;
import org.scarp.mechanics.cofferdam.Sources;

/** The junction that suits a foundation. */
public final class JunctionChoice implements Calculator {
    @Override
    public Text summary() {
        return Messages.JUNCTION_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.AS_PRINTED, Sources.JUNCTION, Messages.JUNCTION_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Junction.THICKNESS, Junction.ROCK, Junction.AQUICLUDE, Junction.GROUTABLE);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        double thickness = arguments.get(Junction.THICKNESS);
        Junction junction = Junction.choose(
                thickness,
                arguments.get(Junction.ROCK),
                arguments.get(Junction.AQUICLUDE),
                arguments.get(Junction.GROUTABLE));
        result.value("junction", "", Messages.JUNCTION, junction.option())
                .value("borderline", "", Messages.BORDERLINE, new Flag(junction.isBorderline(thickness)))
                .finding(Finding.note(Messages.BECAUSE, junction.reason()));
        if (junction.isBorderline(thickness)) {
            result.finding(Finding.warning(Messages.OR_CONCRETE));
        } else if (junction == Junction.CLAY_CUTOFF) {
            result.finding(Finding.note(Messages.CHEAPEST));
        }
    }
}
