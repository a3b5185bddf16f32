package com.example.sample;

import java.util.List;
import java.util.stream.IntStream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.method.SectionContext;
import org.scarp.api.method.SectionMethod;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.slices.SliceSolvers;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** The weight of a slide of a given width. */
public final class SlideWeight implements SectionMethod {
    private static final Reference SOURCE = new Reference(Messages.STATICS, Text.EMPTY);
    private static final Parameter<Double> WIDTH = Parameter.number("B", Messages.WIDTH, Unit.METRE, Range.above(0));

    @Override
    public Text summary() {
        return Messages.SLIDE_WEIGHT_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.DERIVED, SOURCE, Text.EMPTY);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(WIDTH);
    }

    @Override
    public void analyse(SectionContext context, Arguments arguments, Result.Builder result, Progress progress) {
        SlicedMass mass = context.slice(SliceSolvers::momentEquilibrium, 1);
        double perMetre =
                IntStream.range(0, mass.count()).mapToDouble(mass::weight).sum();
        double width = arguments.get(WIDTH);
        Amount weight = new Amount(width * perMetre, Unit.KN, 0);
        result.value("G", "G", Messages.WEIGHT, weight)
                .step(Messages.WEIGHT, "G = B Σ W", Substitution.of("{0} · {1}", width, perMetre), weight, SOURCE);
    }
}
