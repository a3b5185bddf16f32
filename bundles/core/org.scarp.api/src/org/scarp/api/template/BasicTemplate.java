package org.scarp.api.template;

import java.util.List;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;

/** A template of one section, with one scenario that has a required factor, and a circular search by some methods. */
public abstract class BasicTemplate implements Template {
    /** The id of the scenario. */
    protected static final String SCENARIO = "basic";

    private static final String SECTION = "section";

    private final Text name;
    private final Text summary;
    private final List<Parameter<?>> inputs;
    private final Parameter<Double> required;
    private final List<String> methods;

    /**
     * @param factor the starting value of the required factor
     * @param methods the ids of the methods
     */
    protected BasicTemplate(Text name, Text summary, List<Parameter<?>> inputs, double factor, String... methods) {
        this.name = name;
        this.summary = summary;
        this.inputs = List.copyOf(inputs);
        this.methods = List.of(methods);
        required = Parameter.number(
                        "Krequired",
                        Messages.REQUIRED_FACTOR,
                        Unit.ONE,
                        Range.atLeast(1).atMost(10))
                .withDefault(factor);
    }

    /** A length of up to 2 km, with a starting value. */
    protected static Parameter<Double> length(String key, Text label, double value) {
        return Parameter.number(key, label, Unit.METRE, Range.atLeast(0.1).atMost(2000))
                .withDefault(value);
    }

    /** The inclination of a face, from 5° to vertical, with a starting value. */
    protected static Parameter<Double> faceAngle(String key, Text label, double value) {
        return Parameter.number(key, label, Unit.DEGREE, Range.atLeast(5).atMost(90))
                .withDefault(value);
    }

    /** The horizontal extent of a face. */
    protected static double run(double height, double degrees) {
        return height / Math.tan(Math.toRadians(degrees));
    }

    /** Adds materials to the project and elements to the section, and completes the scenario. */
    protected abstract void fill(Arguments arguments, Draft project, Draft section, Draft scenario);

    @Override
    public final Text name() {
        return name;
    }

    @Override
    public final Text summary() {
        return summary;
    }

    @Override
    public final List<Parameter<?>> parameters() {
        return Stream.concat(inputs.stream(), Stream.of(required)).toList();
    }

    @Override
    public final void build(Arguments arguments, Draft project) {
        methods.forEach(method -> project.addAnalysis(method.substring(method.indexOf('.') + 1), method, SCENARIO));
        fill(
                arguments,
                project,
                project.add("section", SECTION, Messages.SECTION),
                project.add("scenario", SCENARIO, Messages.SCENARIO)
                        .set("section", SECTION)
                        .set("requiredFactor", arguments.get(required)));
    }
}
