package org.scarp.ui.tests;

import java.util.List;
import org.scarp.api.geometry.Curve;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** A third party's calculator with a number, a table, a curve and a sketch. It can also be made to take long. */
public final class SoilColumn implements Calculator {
    private static final Parameter<Double> LOAD = Parameter.number("q", Text.of("Load"), Unit.KPA, Range.atLeast(0));
    private static final Parameter<Double> THICKNESS =
            Parameter.number("h", Text.of("Thickness"), Unit.METRE, Range.above(0));
    private static final Parameter<Double> WEIGHT =
            Parameter.number("gamma", Text.of("Weight"), Unit.KN_PER_M3, Range.above(0));
    private static final Parameter<List<Arguments>> LAYERS =
            Parameter.of("layers", Text.of("Layers"), new Domain.Rows(List.of(THICKNESS, WEIGHT)));
    private static final Parameter<Curve> SHARE = Parameter.of(
            "share",
            Text.of("Share of the load"),
            new Domain.Points(
                    Parameter.number("z", Text.of("Depth"), Unit.METRE, Range.ANY),
                    Parameter.number("k", Text.of("Share"), Unit.ONE, Range.ANY)));
    private static final Parameter<Boolean> ENDLESS = Parameter.flag("endless", Text.of("Endless"), false);

    @Override
    public Text summary() {
        return Text.of("The vertical stress under some layers.");
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.DERIVED, new Reference(Text.of("Statics"), Text.EMPTY), Text.EMPTY);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ENDLESS, LOAD, LAYERS, SHARE);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        while (arguments.get(ENDLESS)) {
            progress.report(0.5);
        }
        double depth = arguments.get(LAYERS).stream()
                .mapToDouble(layer -> layer.get(THICKNESS))
                .sum();
        double stress = arguments.get(LOAD) * arguments.get(SHARE).at(depth)
                + arguments.get(LAYERS).stream()
                        .mapToDouble(layer -> layer.get(THICKNESS) * layer.get(WEIGHT))
                        .sum();
        result.value("sigma", "σ", Text.of("Stress"), new Amount(stress, Unit.KPA))
                .sketch(new Sketch(
                        "column",
                        Text.of("Column"),
                        false,
                        List.of(new Sketch.Area(
                                Sketch.Role.GROUND,
                                List.of(
                                        new Point(0, 0),
                                        new Point(2, 0),
                                        new Point(2, -depth),
                                        new Point(0, -depth))))));
    }
}
