package org.scarp.mechanics.vnimi;

import java.util.List;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Result;
import org.scarp.api.text.Text;

/** A calculator for one entry of the rules. */
public abstract class Rule implements Calculator {
    private final Text summary;
    private final Provenance provenance;
    private final List<Parameter<?>> parameters;

    protected Rule(Text summary, Origin origin, Reference source, Text remark, Parameter<?>... parameters) {
        this.summary = summary;
        provenance = new Provenance(origin, source, remark);
        this.parameters = List.of(parameters);
    }

    /** Parameters from several lists, for a constructor. */
    protected static Parameter<?>[] joined(List<Parameter<?>> first, Parameter<?>... more) {
        return Stream.concat(first.stream(), Stream.of(more)).toArray(Parameter<?>[]::new);
    }

    protected abstract void calculate(Arguments arguments, Working working);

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
        calculate(arguments, new Working(result, provenance.source(), progress));
    }
}
