package org.scarp.kit;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Result;
import org.scarp.api.text.Text;
import org.scarp.api.value.Quantity;
import org.scarp.engine.Engine;
import org.scarp.engine.input.OpeningInputs;
import org.scarp.engine.registry.LoadedMethod;
import org.scarp.engine.registry.MethodEntry;
import org.scarp.engine.registry.MethodKind;
import org.scarp.engine.registry.Texts;
import org.scarp.examples.Examples;
import org.scarp.model.Analysis;
import org.scarp.model.DistributedLoad;
import org.scarp.model.Input;
import org.scarp.model.Project;
import org.scarp.model.ScarpFactory;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;
import org.scarp.model.support.Elements;
import org.scarp.verification.WorkedExample;

/**
 * Makes the input for a method: its verification cases, its analyses in the installed examples, and random values, on
 * the kit's own slope and opening if it takes one.
 */
final class Trials {
    private static final int CALCULATIONS = 40;
    private static final int ANALYSES = 8;

    /** An {@code @} marks what a mirror turns into its negative. */
    private static final String SLOPE = """
            <scarp version="1">
              <material id="upper" gamma="19" c="%d" phi="%d" modulus="20000" nu="0.3" kx="1e-6"/>
              <material id="lower" gamma="20" c="25" phi="24" modulus="40000" nu="0.3" kx="1e-6"/>
              <section id="section">
                <stratum id="top" material="upper">
                  <vertex x="@28" y="4"/><vertex x="@40" y="10"/><vertex x="@70" y="10"/><vertex x="@70" y="5"/>
                </stratum>
                <stratum id="base" material="lower">
                  <vertex x="@0" y="0"/><vertex x="@20" y="0"/><vertex x="@28" y="4"/><vertex x="@70" y="5"/>
                  <vertex x="@70" y="-10"/><vertex x="@0" y="-10"/>
                </stratum>
                <waterLine id="water">
                  <vertex x="@0" y="-1"/><vertex x="@20" y="-1"/><vertex x="@70" y="%d"/>
                </waterLine>
                <distributedLoad id="load" x1="@41" x2="@45" q1="20" q2="20"/>
                <pileRow id="piles" x="@31" bottom="-8" spacing="2" bendingStiffness="1e5" axialStiffness="1e6"/>
                <slipCircle id="circle" xc="@26" yc="20" radius="%d"/>
                <slipLine id="line">
                  <vertex x="@20" y="0"/><vertex x="@30" y="0.5"/><vertex x="@40" y="3"/><vertex x="@48" y="10"/>
                </slipLine>
              </section>
              <scenario id="scenario" section="section" water="water" kh="%s" requiredFactor="1.2"/>
              <analysis id="trial" method="%s" scenario="scenario" surface="%s"/>
            </scarp>""";

    private static final String OPENING = """
            <scarp version="1">
              <rockMass id="rock" gamma="25" sigmaC="16" phi="30" modulus="5000" nu="0.25" sigmaRes="2"
                  postPeakModulus="3000" beta="3" epsV="0.05" gammaLoose="22" sigmaInf="11" modulusInf="3500"
                  postPeakModulusInf="2000" relaxationTime="20"/>
              <opening id="opening" shape="drawn" depth="%d" serviceLife="3650" category="III" rockMass="rock">
                <vertex x="@0" y="0"/><vertex x="@4" y="0"/><vertex x="@4" y="2"/><vertex x="@3" y="3.5"/>
                <vertex x="@0" y="3"/>
                <ring id="ring" distance="4" thickness="0.2" strength="25" modulus="25000" nu="0.2"/>
              </opening>
              <analysis id="trial" method="%s" opening="opening"/>
            </scarp>""";

    private final Engine engine;
    private final List<WorkedExample> cases;
    private final Map<Analysis, String> examples = new LinkedHashMap<>();

    Trials(Engine engine, List<WorkedExample> cases) {
        this.engine = engine;
        this.cases = cases;
        for (String name : Examples.names()) {
            try {
                Examples.open(Examples.PREFIX + name, Locale.ENGLISH)
                        .project()
                        .getAnalyses()
                        .forEach(analysis -> examples.put(analysis, Examples.PREFIX + name + "#" + analysis.getId()));
            } catch (FileProblem e) {
                // It gives no input, and says why when it is opened.
            }
        }
    }

    List<Trial> of(LoadedMethod method) {
        String id = method.entry().id();
        MethodKind kind = method.entry().kind();
        RandomInputs inputs = new RandomInputs(
                new Random(id.hashCode()),
                engine.methods().entries().stream()
                        .filter(entry -> entry.kind() == MethodKind.SLICE && !entry.isDropin())
                        .map(MethodEntry::id)
                        .toList());
        List<Trial> trials = new ArrayList<>();
        if (kind.needsSection()) {
            IntStream.range(0, ANALYSES).forEach(number -> trials.add(onSlope(method, inputs, number)));
        } else {
            if (kind == MethodKind.OPENING) {
                IntStream.range(0, ANALYSES / 2).forEach(number -> trials.add(onOpening(method, inputs, number)));
            }
            trials.addAll(calculations(method, inputs));
        }
        examples.keySet().stream()
                .filter(analysis -> analysis.getMethod().equals(id))
                .limit(1)
                .forEach(analysis -> {
                    Analysis copy = Elements.inCopy(analysis);
                    copy.setSamples(0);
                    trials.add(new Trial(Text.of(examples.getOrDefault(analysis, "")), run(copy)));
                });
        return trials;
    }

    /** Wholly random values seldom fit together, so every second trial is a case with one value changed. */
    private List<Trial> calculations(LoadedMethod method, RandomInputs inputs) {
        String id = method.entry().id();
        List<Parameter<?>> parameters = method.parameters();
        List<Map<String, String>> known = cases.stream()
                .filter(example ->
                        example.method().equals(id) && example.analysis().isEmpty())
                .map(example ->
                        example.inputs().stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)))
                .toList();
        List<Map<String, String>> all = new ArrayList<>(known);
        for (int number = 0; number < CALCULATIONS; number++) {
            if (number % 2 == 0 || known.isEmpty() || parameters.isEmpty()) {
                all.add(inputs.draw(parameters, number < 2));
            } else {
                Map<String, String> changed =
                        new TreeMap<>(known.get(inputs.random().nextInt(known.size())));
                Parameter<?> parameter = parameters.get(inputs.random().nextInt(parameters.size()));
                changed.put(parameter.key(), inputs.value(parameter.domain()));
                all.add(changed);
            }
        }
        return all.stream()
                .distinct()
                .map(texts -> new Trial(
                        Text.of(id + " " + shown(texts)),
                        () -> engine.calculate(id, List.copyOf(texts.entrySet()), Locale.ROOT, Progress.NONE)
                                .result()))
                .toList();
    }

    private Trial onSlope(LoadedMethod method, RandomInputs inputs, int number) {
        Random random = inputs.random();
        int cohesion = number == 2 ? 0 : 5 + random.nextInt(25);
        int friction = number == 3 ? 0 : 10 + random.nextInt(25);
        int level = random.nextInt(8);
        int radius = 21 + random.nextInt(5);
        String seismic = number % 4 < 2 ? "0" : "0.1";
        String surface = number % 2 == 0 ? "circle" : "line";
        Map<String, String> texts = inputs.draw(method.parameters(), number < 2);
        return trial(
                method,
                String.format(
                        Locale.ROOT,
                        SLOPE,
                        cohesion,
                        friction,
                        level,
                        radius,
                        seismic,
                        method.entry().id(),
                        surface),
                texts,
                call -> Messages.ON_SECTION.with(
                        call, "c=" + cohesion + " phi=" + friction + " kh=" + seismic + " surface=" + surface));
    }

    private Trial onOpening(LoadedMethod method, RandomInputs inputs, int number) {
        int depth = 100 + 250 * number;
        String project =
                String.format(Locale.ROOT, OPENING, depth, method.entry().id());
        Set<String> given = OpeningInputs.of(analysis(project, "", Map.of()), method)
                .texts()
                .keySet();
        Map<String, String> texts = inputs.draw(
                method.parameters().stream()
                        .filter(parameter -> !given.contains(parameter.key()))
                        .toList(),
                number < 2);
        return trial(method, project, texts, call -> Messages.ON_OPENING.with(call, "depth=" + depth));
    }

    /** An input that may be a coordinate or a direction would have to be mirrored too, and the kit cannot tell. */
    private Trial trial(LoadedMethod method, String project, Map<String, String> texts, Function<String, Text> input) {
        boolean placed = Texts.withColumns(method.parameters().stream()
                        .filter(parameter -> texts.containsKey(parameter.key()))
                        .toList())
                .map(Parameter::domain)
                .anyMatch(domain -> domain instanceof Domain.Grid
                        || domain instanceof Domain.Real real
                                && real.range().min() < 0
                                && Set.of(Quantity.LENGTH, Quantity.ANGLE)
                                        .contains(real.unit().quantity()));
        Map<String, String> fine = new TreeMap<>(texts);
        boolean coarse = texts.containsKey("refinements") && fine.keySet().removeAll(RandomInputs.COARSE.keySet());
        return new Trial(
                input.apply((method.entry().id() + " " + shown(texts)).strip()),
                run(analysis(project, "", texts)),
                placed ? Optional.empty() : Optional.of(run(analysis(project, "-", turned(texts)))),
                coarse ? Optional.of(trial(method, project, fine, input)) : Optional.empty());
    }

    /** The same input with the options left and right exchanged. */
    private static Map<String, String> turned(Map<String, String> texts) {
        Map<String, String> turned = new TreeMap<>(texts);
        turned.replaceAll((key, text) -> text.equals("left") ? "right" : text.equals("right") ? "left" : text);
        return turned;
    }

    private Supplier<Result> run(Analysis analysis) {
        return () -> engine.run(analysis, Progress.NONE).result();
    }

    private static Analysis analysis(String project, String sign, Map<String, String> texts) {
        try {
            Project parsed = ProjectFile.parse(project.replace("@", sign).getBytes(StandardCharsets.UTF_8))
                    .project();
            Elements.all(parsed, DistributedLoad.class).forEach(load -> {
                double left = Math.min(load.getX1(), load.getX2());
                load.setX2(Math.max(load.getX1(), load.getX2()));
                load.setX1(left);
            });
            Analysis analysis = parsed.getAnalyses().get(0);
            texts.forEach((key, text) -> {
                Input input = ScarpFactory.eINSTANCE.createInput();
                input.setKey(key);
                input.setValue(text);
                analysis.getInputs().add(input);
            });
            return analysis;
        } catch (FileProblem e) {
            throw new IllegalStateException(e);
        }
    }

    private static String shown(Map<String, String> texts) {
        return texts.entrySet().stream()
                .map(text -> text.getKey() + "="
                        + (text.getValue().matches(".*[;| ].*") ? '"' + text.getValue() + '"' : text.getValue()))
                .collect(Collectors.joining(" "));
    }
}
