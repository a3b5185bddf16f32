package org.scarp.tests.engine;

import java.util.List;
import org.scarp.api.geometry.Curve;
import org.scarp.api.geometry.Mesh;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Field;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Table;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.api.value.Words;

/** Methods as an outsider would write them, sound and unsound, for contributions made in tests. */
public final class Samples {
    private Samples() {}

    /** What all samples share. */
    public abstract static class Base implements Calculator {
        @Override
        public Text summary() {
            return Text.of("A sample.");
        }

        @Override
        public Provenance provenance() {
            return new Provenance(
                    Origin.SUBSTITUTE, new Reference(Text.of("Sample rules"), Text.of("1.1")), Text.EMPTY);
        }
    }

    /** Takes every kind of input and gives every kind of output. */
    public static final class Rich extends Base {
        static final Parameter<Double> THICKNESS =
                Parameter.number("h", Text.of("Thickness"), Unit.METRE, Range.above(0));
        static final Parameter<Double> COHESION =
                Parameter.number("C", Text.of("Cohesion"), Unit.KPA, Range.atLeast(0));
        static final Parameter<String> NAME =
                Parameter.of("name", Text.of("Name"), new Domain.Name()).optional();
        static final Parameter<List<Arguments>> LAYERS =
                Parameter.of("layers", Text.of("Layers"), new Domain.Rows(List.of(THICKNESS, COHESION, NAME)));
        static final Parameter<Curve> CHART = Parameter.of(
                        "chart", Text.of("Chart"), new Domain.Points(THICKNESS, COHESION))
                .optional();
        static final Parameter<Integer> YEARS = Parameter.of(
                        "years", Text.of("Years"), new Domain.Whole(Range.atLeast(1)))
                .withDefault(1);

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(LAYERS, CHART, YEARS, COHESION.optional());
        }

        @Override
        public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
            List<Arguments> layers = arguments.get(LAYERS);
            Amount force = new Amount(
                    layers.stream()
                            .mapToDouble(layer -> layer.get(THICKNESS) * layer.get(COHESION))
                            .sum(),
                    Unit.KN_PER_M);
            List<Point> corners = List.of(new Point(0, 0), new Point(2, 0), new Point(0, 1));
            result.value("T", "T", Text.of("Force"), force)
                    .verdict(Verdict.atMost(
                            "force",
                            Text.of("Force"),
                            force,
                            new Amount(100, Unit.TF_PER_M),
                            provenance().source()))
                    .table(Table.builder("layers", Text.of("Layer table"), layers.size())
                            .cells(
                                    new Table.Column("name", "", Text.of("Name"), Unit.ONE),
                                    row -> Words.of(layers.get(row).find(NAME).orElse("")))
                            .build())
                    .sketch(new Sketch(
                            "wedge",
                            Text.of("Wedge sketch"),
                            false,
                            List.of(new Sketch.Area(Sketch.Role.GROUND, corners))))
                    .field(new Field(
                            "stress",
                            Text.of("Stress field"),
                            Unit.KPA,
                            new Mesh(corners, List.of(new Mesh.Triangle(0, 1, 2))),
                            new double[] {0, 5, 10}));
            arguments
                    .find(CHART)
                    .ifPresent(curve ->
                            result.value("reading", "", Text.of("Reading"), new Amount(curve.at(2), Unit.KPA)));
        }
    }

    /** Answers with NaN. */
    public static class NotANumber extends Base {
        @Override
        public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
            result.value("n", "n", Text.of("Factor"), Amount.factor(Double.NaN));
        }
    }

    /** Cannot be made. */
    public static final class Unborn extends NotANumber {
        public Unborn() {
            throw new IllegalStateException("no licence file");
        }
    }
}
