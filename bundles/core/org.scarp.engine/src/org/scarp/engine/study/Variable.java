package org.scarp.engine.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.engine.input.ArgumentReader;
import org.scarp.engine.input.Inputs;
import org.scarp.engine.input.OpeningInputs;
import org.scarp.engine.registry.LoadedMethod;
import org.scarp.engine.registry.MethodKind;
import org.scarp.engine.registry.MethodRegistry;
import org.scarp.model.Analysis;
import org.scarp.model.DistributedLoad;
import org.scarp.model.Element;
import org.scarp.model.Opening;
import org.scarp.model.Outline;
import org.scarp.model.Project;
import org.scarp.model.RandomVariable;
import org.scarp.model.ScarpPackage;
import org.scarp.model.Stratum;
import org.scarp.model.Vertex;
import org.scarp.model.WaterLine;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Labels;
import org.scarp.model.support.Scene;
import org.scarp.model.support.Schema;

/** A number that an analysis depends on. It is named by key or id, so it serves any copy of the project. */
public sealed interface Variable {
    Text label();

    Unit unit();

    Range range();

    /** Its value as the analysis stands, if it has one. */
    OptionalDouble value(Analysis analysis);

    /** The id of the element that holds it. */
    String owner(Analysis analysis);

    /** What a random variable calls it: an attribute, the key of a parameter, {@code q} or {@code level}. */
    String property();

    /** What changes it in the analysis's project, again and again. */
    DoubleConsumer setter(Analysis analysis);

    default void set(Analysis analysis, double value) {
        setter(analysis).accept(value);
    }

    /** The numbers of one element. Those of an analysis are its method's parameters. */
    static List<Variable> of(Element element, MethodRegistry methods) {
        if (element instanceof Analysis analysis) {
            try {
                return OfParameter.all(methods.load(analysis.getMethod()));
            } catch (Refusal e) {
                return List.of();
            }
        }
        return element instanceof WaterLine line
                ? Stream.<Variable>of(new WaterLevel(line.getId(), Labels.name(line)))
                        .filter(level -> !line.getVertices().isEmpty())
                        .toList()
                : OfElement.all(element);
    }

    /** The number that a random variable is about, if it exists. */
    static Optional<Variable> behind(RandomVariable random, MethodRegistry methods) {
        return Stream.ofNullable(random.getElement())
                .flatMap(element -> of(element, methods).stream())
                .filter(variable ->
                        variable.property().equals(random.getProperty().strip()))
                .findFirst();
    }

    /** The real parameters of the method, then the numbers of what acts in the analysis's scenario or opening. */
    static List<Variable> of(Analysis analysis, LoadedMethod method) {
        List<Variable> variables = new ArrayList<>();
        Optional<Scene> scene = Optional.ofNullable(analysis.getScenario())
                .filter(scenario -> method.entry().kind().needsSection())
                .flatMap(Scene::of);
        scene.ifPresent(shown -> Stream.of(
                        shown.strata().stream()
                                .map(Stratum::getMaterial)
                                .filter(Objects::nonNull)
                                .distinct()
                                .toList(),
                        shown.active(),
                        List.of(analysis.getScenario()),
                        Stream.ofNullable(analysis.getSurface()).toList())
                .<Element>flatMap(List::stream)
                .forEach(element -> variables.addAll(OfElement.all(element))));
        scene.ifPresent(shown -> shown.water().stream()
                .filter(line -> !line.getVertices().isEmpty())
                .forEach(line -> variables.add(new WaterLevel(line.getId(), Labels.name(line)))));
        if (method.entry().kind() == MethodKind.OPENING && analysis.getOpening() != null) {
            Opening opening = analysis.getOpening();
            Stream.of(List.of(opening), Stream.ofNullable(opening.getRockMass()).toList(), opening.getSupports())
                    .<Element>flatMap(List::stream)
                    .forEach(element -> variables.addAll(OfElement.all(element)));
        }
        List<Parameter<?>> own = OpeningInputs.of(analysis, method).left(new Inputs(analysis, method.parameters()));
        OfParameter.all(method).stream()
                .filter(variable -> own.contains(((OfParameter) variable).parameter()))
                .forEach(variables::add);
        return variables;
    }

    private static Element find(Analysis analysis, String id) {
        return Elements.byId((Project) analysis.eContainer(), id).orElseThrow();
    }

    /** A parameter of the method. */
    record OfParameter(Parameter<?> parameter, List<Parameter<?>> declared, Unit unit, Range range)
            implements Variable {
        private static List<Variable> all(LoadedMethod method) {
            List<Variable> variables = new ArrayList<>();
            for (Parameter<?> parameter : method.parameters()) {
                if (parameter.domain() instanceof Domain.Real real) {
                    variables.add(new OfParameter(parameter, method.parameters(), real.unit(), real.range()));
                }
            }
            return variables;
        }

        @Override
        public Text label() {
            return parameter.label();
        }

        @Override
        public OptionalDouble value(Analysis analysis) {
            ArgumentReader.Parsed parsed = ArgumentReader.read(
                    List.of(parameter),
                    List.of(Map.entry(parameter.key(), new Inputs(analysis, declared).text(parameter.key()))),
                    Locale.ROOT);
            return parsed.arguments().find(parameter).stream()
                    .mapToDouble(Double.class::cast)
                    .findFirst();
        }

        @Override
        public DoubleConsumer setter(Analysis analysis) {
            return value -> new Inputs(analysis, declared).store(parameter.key(), Numbers.exact(value, Locale.ROOT));
        }

        @Override
        public String owner(Analysis analysis) {
            return analysis.getId();
        }

        @Override
        public String property() {
            return parameter.key();
        }
    }

    /** An attribute of an element, or several that keep one value. */
    record OfElement(String id, String name, List<EAttribute> attributes) implements Variable {
        private static List<Variable> all(Element element) {
            List<Variable> variables = new ArrayList<>();
            if (element instanceof DistributedLoad load && load.getQ1() == load.getQ2()) {
                variables.add(new OfElement(
                        element.getId(),
                        Labels.name(element),
                        List.of(
                                ScarpPackage.Literals.DISTRIBUTED_LOAD__Q1,
                                ScarpPackage.Literals.DISTRIBUTED_LOAD__Q2)));
            }
            element.eClass().getEAllAttributes().stream()
                    .filter(attribute -> element.eGet(attribute) instanceof Double)
                    .forEach(attribute ->
                            variables.add(new OfElement(element.getId(), Labels.name(element), List.of(attribute))));
            return variables;
        }

        @Override
        public Text label() {
            return Text.format(
                    "{0}: {1}", name, attributes.size() > 1 ? Messages.UNIFORM_PRESSURE : Labels.of(attributes.get(0)));
        }

        @Override
        public Unit unit() {
            return Schema.unit(attributes.get(0));
        }

        @Override
        public Range range() {
            return Schema.range(attributes.get(0));
        }

        @Override
        public OptionalDouble value(Analysis analysis) {
            return OptionalDouble.of((Double) find(analysis, id).eGet(attributes.get(0)));
        }

        @Override
        public DoubleConsumer setter(Analysis analysis) {
            Element element = find(analysis, id);
            return value -> attributes.forEach(attribute -> element.eSet(attribute, value));
        }

        @Override
        public String owner(Analysis analysis) {
            return id;
        }

        @Override
        public String property() {
            return attributes.size() > 1 ? "q" : attributes.get(0).getName();
        }
    }

    /** The highest level of a water line, which moves as a whole. */
    record WaterLevel(String id, String name) implements Variable {
        @Override
        public Text label() {
            return Text.format("{0}: {1}", name, Messages.WATER_LEVEL);
        }

        @Override
        public Unit unit() {
            return Unit.METRE;
        }

        @Override
        public Range range() {
            return Schema.range(ScarpPackage.Literals.VERTEX__Y);
        }

        @Override
        public OptionalDouble value(Analysis analysis) {
            return ((Outline) find(analysis, id))
                    .getVertices().stream().mapToDouble(Vertex::getY).max();
        }

        @Override
        public DoubleConsumer setter(Analysis analysis) {
            List<Vertex> vertices = ((Outline) find(analysis, id)).getVertices();
            double highest = value(analysis).orElseThrow();
            double[] levels = vertices.stream().mapToDouble(Vertex::getY).toArray();
            return value -> IntStream.range(0, levels.length)
                    .forEach(i -> vertices.get(i).setY(Math.rint((levels[i] + (value - highest)) * 1e9) / 1e9));
        }

        @Override
        public String owner(Analysis analysis) {
            return id;
        }

        @Override
        public String property() {
            return "level";
        }
    }
}
