package org.scarp.ui.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.scarp.api.input.Range;
import org.scarp.api.result.Value;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.engine.Run;
import org.scarp.engine.study.Variable;
import org.scarp.model.Analysis;
import org.scarp.model.Scenario;
import org.scarp.ui.Ui;
import org.scarp.ui.forms.NumberField;
import org.scarp.ui.widgets.Property;

/** What a study of one analysis varies and watches, and over which range. It starts from the present values. */
final class StudySetup {
    private static final Range INTERVALS = Range.atLeast(2).atMost(200);
    private static final MathContext ROUND = new MathContext(3);

    final Analysis analysis;
    Variable input;
    Value output;
    double from;
    double to;
    double target;
    int intervals = 10;

    StudySetup(Analysis analysis, Variable input, Value output) {
        this.analysis = analysis;
        this.input = input;
        this.output = output;
        vary(input);
        watch(output);
    }

    /** The values of a run that are numbers. */
    static List<Value> outputs(Run run) {
        return run.result().values().stream()
                .filter(value -> value.datum() instanceof Amount)
                .toList();
    }

    List<Property> rows(List<Variable> inputs, List<Value> outputs) {
        NumberField varied = new NumberField(input.unit(), input.range(), Ui.locale());
        return List.of(
                new Property(
                        Messages.INPUT,
                        input.label(),
                        Property.Tone.PLAIN,
                        new Property.Listed(inputs.stream()
                                .map(other ->
                                        new Property.Choice(other.label(), other.equals(input), () -> vary(other)))
                                .toList())),
                varied.property(Messages.FROM, from, value -> from = value),
                varied.property(Messages.TO, to, value -> to = value),
                new Property(
                        Messages.OUTPUT,
                        output.label(),
                        Property.Tone.PLAIN,
                        new Property.Listed(outputs.stream()
                                .map(other -> new Property.Choice(
                                        other.label(), other.key().equals(output.key()), () -> watch(other)))
                                .toList())),
                new NumberField(((Amount) output.datum()).unit(), Range.ANY, Ui.locale())
                        .property(Messages.TARGET, target, value -> target = value),
                new NumberField(Unit.ONE, INTERVALS, Ui.locale())
                        .property(Messages.INTERVALS, intervals, value -> intervals = (int) Math.round(value)));
    }

    /** Half of the value to each side; a level or an x, whose zero means nothing, five metres at most. */
    private void vary(Variable chosen) {
        input = chosen;
        Range range = chosen.range();
        double value = chosen.value(analysis).orElse(0);
        boolean place = chosen.unit().equals(Unit.METRE) && range.min() < 0;
        double reach =
                place ? 5 : value != 0 ? Math.abs(value) / 2 : chosen.unit().equals(Unit.ONE) ? 0.2 : 10;
        from = limit(value, -reach, range.min(), range);
        to = limit(value, reach, range.max(), range);
    }

    /** A ratio aims at the scenario's required factor. */
    private void watch(Value chosen) {
        output = chosen;
        Amount now = (Amount) chosen.datum();
        target = Optional.ofNullable(analysis.getScenario())
                .map(Scenario::getRequiredFactor)
                .filter(factor -> now.unit().equals(Unit.ONE))
                .orElseGet(() -> new BigDecimal(now.value(), ROUND).doubleValue());
    }

    private static double limit(double value, double step, double end, Range range) {
        double reached = BigDecimal.valueOf(value).add(BigDecimal.valueOf(step)).doubleValue();
        return range.contains(reached) ? reached : range.contains(end) ? end : (value + end) / 2;
    }
}
