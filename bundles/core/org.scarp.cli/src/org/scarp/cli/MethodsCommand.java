package org.scarp.cli;

import java.util.ArrayList;
import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.value.Option;
import org.scarp.engine.input.ArgumentTexts;
import org.scarp.engine.registry.LoadedMethod;
import org.scarp.engine.registry.MethodEntry;
import org.scarp.engine.registry.MethodRegistry;

/** {@code scarp methods}: lists the methods that work, or documents one. */
record MethodsCommand(MethodRegistry registry, Terminal terminal) {
    ExitStatus run(List<String> ids) {
        if (ids.size() > 1) {
            throw Refusal.invalidInput(Messages.UNKNOWN_ARGUMENT, ids.get(1));
        }
        if (ids.isEmpty()) {
            list();
        } else {
            document(registry.load(ids.get(0)));
        }
        return ExitStatus.DONE;
    }

    private void list() {
        List<LoadedMethod> working = new ArrayList<>();
        for (MethodEntry entry : registry.entries()) {
            try {
                working.add(entry.load());
            } catch (Refusal e) {
                terminal.complain(e.finding().message());
            }
        }
        terminal.printColumns(
                "",
                working.stream()
                        .map(LoadedMethod::entry)
                        .map(entry -> List.of(Text.of(entry.id()), entry.kind().label(), entry.name()))
                        .toList());
        printJson(working);
    }

    private void document(LoadedMethod method) {
        MethodEntry entry = method.entry();
        terminal.print(
                "{0} [{1}]\n{2}; {3} {4}\n\n{5}\n\n{6}",
                entry.name(),
                entry.id(),
                entry.kind().label(),
                entry.bundle(),
                entry.version(),
                method.summary(),
                method.provenance());
        for (Parameter<?> parameter : method.parameters()) {
            Text presence = ArgumentTexts.value(parameter, Arguments.NONE)
                    .map(value -> Messages.DEFAULT.with(value instanceof Option option ? option.key() : value))
                    .orElse(parameter.required() ? Messages.REQUIRED : Messages.OPTIONAL);
            terminal.print(
                    "\n  {0}: {1}\n      {2}; {3}",
                    parameter.key(), parameter.label(), ArgumentTexts.allowed(parameter.domain()), presence);
        }
        printJson(List.of(method));
    }

    private void printJson(List<LoadedMethod> methods) {
        terminal.printJson(() -> Json.array(methods, new Json(terminal.locale())::method));
    }
}
