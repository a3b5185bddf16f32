package org.scarp.mechanics.rockcut;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Result;
import org.scarp.api.text.Text;

/** A step of the guidelines, as a method. */
public abstract class CutCalculator implements Calculator {
    private final Text summary;
    private final Provenance provenance;
    private final List<Parameter<?>> parameters;

    protected CutCalculator(Text summary, Provenance provenance, Parameter<?>... parameters) {
        this.summary = summary;
        this.provenance = provenance;
        this.parameters = List.of(parameters);
    }

    protected abstract void calculate(Arguments arguments, Working working, Progress progress);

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
        calculate(arguments, new Working(result), progress);
    }
}
