package org.scarp.method.confinement;

import static org.scarp.mechanics.tunnel.Calculation.ratio;
import static org.scarp.mechanics.tunnel.Calculation.stress;

import java.util.List;
import java.util.Optional;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.opening.Lining;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Result;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Surroundings;
import org.scarp.mechanics.tunnel.Terms;
import org.scarp.mechanics.tunnel.TunnelInputs;
import org.scarp.mechanics.tunnel.support.Linings;
import org.scarp.mechanics.tunnel.support.SupportLine;

/** The line of one kind of support, for use as {@code ks} and {@code Pmax}. */
abstract class LiningCalculator implements Calculator {
    static final Range SIZE = Range.atLeast(1e-3).atMost(100);
    static final Range STRENGTH = Range.atLeast(1e-3).atMost(2000);
    static final Parameter<Double> STEEL_MODULUS =
            TunnelInputs.stress("Es", Messages.STEEL_MODULUS, TunnelInputs.MODULUS);
    static final Parameter<Double> SPACING = Parameter.number("sl", Messages.SPACING, Unit.METRE, SIZE);

    private final Text summary;
    private final Provenance provenance;
    private final List<Parameter<?>> parameters;

    LiningCalculator(Text summary, Reference source, Text remark, List<Parameter<?>> own) {
        this.summary = summary;
        provenance = new Provenance(Origin.ADDED, source, remark);
        parameters = TunnelInputs.join(List.of(TunnelInputs.AREA), own);
    }

    abstract Lining.Kind kind(Arguments arguments);

    @Override
    public final Text summary() {
        return summary;
    }

    @Override
    public final Provenance provenance() {
        return provenance;
    }

    @Override
    public final List<Parameter<?>> parameters() {
        return parameters;
    }

    @Override
    public final void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        Surroundings place = Surroundings.of(Optional.empty(), arguments);
        Calculation steps = new Calculation(result);
        place.explain(steps);
        SupportLine line =
                Linings.line(Text.EMPTY, kind(arguments), place.radius().orElseThrow(), steps);
        result.value("Pmax", "Pmax", Terms.CAPACITY, stress(line.capacity()))
                .value("ks", "ks", Terms.STIFFNESS, stress(line.stiffness()))
                .value("Uel", "Uel", Messages.ELASTIC_LIMIT, ratio(line.knee()));
        place.addRadius(result);
    }
}
