package org.scarp.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.engine.Engine;
import org.scarp.engine.registry.MethodEntry;
import org.scarp.engine.registry.MethodRegistry;
import org.scarp.kit.Kit;
import org.scarp.kit.Mark;

/**
 * {@code scarp test}: runs the test kit on the methods of jars, bundles or ids; with none, on all that are installed.
 */
record TestCommand(Engine engine, Terminal terminal) {
    ExitStatus run(List<String> words) {
        MethodRegistry registry = engine.methods();
        List<Path> jars = words.stream()
                .filter(TestCommand::isJar)
                .map(PluginsCommand::path)
                .toList();
        List<String> names = new ArrayList<>(jars.isEmpty() ? List.of() : registry.tryOut(jars));
        words.stream().filter(word -> !isJar(word)).forEach(names::add);
        List<Finding> problems = words.isEmpty()
                ? registry.problems()
                : names.stream()
                        .flatMap(name -> registry.problemsOf(name).stream())
                        .toList();
        for (String name : names) {
            if (registry.problemsOf(name).isEmpty()
                    && registry.entries().stream().noneMatch(entry -> isNamed(entry, name))) {
                throw Refusal.invalidInput(Messages.NOTHING_TO_TEST, name);
            }
        }
        problems.forEach(problem -> terminal.complain(problem.message()));
        Kit kit = new Kit(engine);
        Map<MethodEntry, List<Mark>> marks = new LinkedHashMap<>();
        for (MethodEntry entry : registry.entries()) {
            if (words.isEmpty() || names.stream().anyMatch(name -> isNamed(entry, name))) {
                List<Mark> own = kit.check(entry);
                marks.put(entry, own);
                print(entry, own);
            }
        }
        long failed = marks.values().stream()
                .filter(own -> own.stream().anyMatch(Mark::failed))
                .count();
        terminal.print("{0}", Messages.TESTED.with(marks.size(), failed));
        Json json = new Json(terminal.locale());
        terminal.printJson(() -> {
            JsonArray checks = new JsonArray();
            marks.forEach((entry, own) -> own.forEach(mark -> checks.add(json.object(
                    "method", entry.id(),
                    "aspect", mark.aspect().key(),
                    "outcome", mark.outcome().key(),
                    "faults", Json.array(mark.faults(), fault -> new JsonPrimitive(fault.in(terminal.locale())))))));
            return json.object("checks", checks, "findings", json.findings(problems));
        });
        return failed == 0 && problems.isEmpty() ? ExitStatus.DONE : ExitStatus.NOT_MET;
    }

    private void print(MethodEntry entry, List<Mark> marks) {
        terminal.print("{0}", entry.id());
        terminal.printColumns(
                "  ",
                marks.stream()
                        .map(mark -> List.<Text>of(mark.aspect(), mark.outcome()))
                        .toList());
        marks.forEach(mark -> mark.faults().forEach(fault -> terminal.print("  - {0}", fault)));
        terminal.out().flush();
    }

    private static boolean isJar(String word) {
        return word.toLowerCase(Locale.ROOT).endsWith(".jar");
    }

    private static boolean isNamed(MethodEntry entry, String name) {
        return entry.id().equalsIgnoreCase(name) || entry.bundle().equals(name);
    }
}
