package org.scarp.verification;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Platform;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.api.text.Text;
import org.scarp.engine.Engine;
import org.scarp.engine.registry.MethodEntry;
import org.scarp.engine.registry.MethodRegistry;
import org.scarp.examples.Examples;
import org.scarp.model.Analysis;
import org.scarp.model.Input;
import org.scarp.model.ScarpFactory;
import org.scarp.model.file.FileProblem;

/**
 * A case in the schema {@code scarp-examples/1}: the inputs of a calculator, and what it should answer.
 *
 * @param analysis {@code EXAMPLE#ID}, an analysis of an installed example to run with these inputs; empty for a
 *     calculator
 * @param note why the answer differs from the document's, or how the case was read; may be empty
 */
public record WorkedExample(
        String id,
        String method,
        String analysis,
        Text document,
        Text clause,
        List<Map.Entry<String, String>> inputs,
        List<Expectation> expectations,
        Text note) {
    private static final String SCHEMA = "scarp-examples/1";
    private static final String FILE = "verification.json";

    public static boolean isSchemaOf(JsonElement json) {
        return new Node(json, "").text("schema").equalsIgnoreCase(SCHEMA);
    }

    /** @throws Refusal that names the field at fault */
    public static List<WorkedExample> of(JsonElement json) {
        Node root = new Node(json, "").only("schema document cases");
        root.get("schema").oneOf(SCHEMA);
        return root.get("cases").items().stream()
                .map(node -> node.only("id method analysis clause inputs checks note"))
                .map(node -> new WorkedExample(
                        node.get("id").text(),
                        node.get("method").text(),
                        node.text("analysis"),
                        root.translated("document"),
                        node.translated("clause"),
                        node.has("analysis") && !node.has("inputs")
                                ? List.of()
                                : node.get("inputs").texts(),
                        node.get("checks").items().stream()
                                .flatMap(Expectation::of)
                                .toList(),
                        node.translated("note")))
                .toList();
    }

    /**
     * Those in the {@code verification.json} of each bundle that has methods. A faulty file is reported and left out.
     */
    public static List<WorkedExample> installed(MethodRegistry methods, Consumer<Finding> problems) {
        List<WorkedExample> examples = new ArrayList<>();
        for (String bundle :
                methods.entries().stream().map(MethodEntry::bundle).distinct().toList()) {
            URL file = Objects.requireNonNull(Platform.getBundle(bundle)).getEntry(FILE);
            if (file != null) {
                try (Reader reader = new InputStreamReader(file.openStream(), StandardCharsets.UTF_8)) {
                    examples.addAll(of(JsonParser.parseReader(reader)));
                } catch (Refusal e) {
                    problems.accept(Finding.error(
                            Messages.BAD_EXAMPLES, bundle, e.finding().message()));
                } catch (IOException | JsonParseException e) {
                    problems.accept(Finding.error(Messages.BAD_EXAMPLES, bundle, String.valueOf(e.getMessage())));
                }
            }
        }
        return examples;
    }

    private Result analyse(Engine engine) {
        String[] names = analysis.split("#", 2);
        try {
            Optional<Analysis> found =
                    Examples.open(Examples.PREFIX + names[0], Locale.ENGLISH).project().getAnalyses().stream()
                            .filter(candidate -> candidate.getId().equals(names[names.length - 1]))
                            .findFirst();
            if (found.isPresent()) {
                return engine.run(withInputs(found.get()), Progress.NONE).result();
            }
            return Result.unanswered(Status.INVALID_INPUT, List.of(Finding.error(Messages.NO_SUCH_ANALYSIS, analysis)));
        } catch (FileProblem e) {
            return Result.unanswered(Status.INVALID_INPUT, List.of(e.reason()));
        }
    }

    /** The inputs of another method are dropped. */
    private Analysis withInputs(Analysis own) {
        boolean sameMethod = own.getMethod().equals(method);
        own.setMethod(method);
        own.getInputs()
                .removeIf(input -> !sameMethod
                        || inputs.stream().anyMatch(given -> given.getKey().equals(input.getKey())));
        for (Map.Entry<String, String> given : inputs) {
            Input input = ScarpFactory.eINSTANCE.createInput();
            input.setKey(given.getKey());
            input.setValue(given.getValue());
            own.getInputs().add(input);
        }
        return own;
    }

    /** Runs the method once, for all expectations. */
    public List<ExampleCheck> run(Engine engine) {
        Result result = analysis.isEmpty()
                ? engine.calculate(method, inputs, Locale.ROOT, Progress.NONE).result()
                : analyse(engine);
        return expectations.stream()
                .map(expectation -> new ExampleCheck(this, expectation, result))
                .toList();
    }
}
