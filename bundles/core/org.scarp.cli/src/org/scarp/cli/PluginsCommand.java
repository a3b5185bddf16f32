package org.scarp.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.List;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.engine.registry.Plugin;
import org.scarp.engine.registry.Plugins;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.UserFiles;

/** {@code scarp plugins}: lists the plugins, or installs or removes one in the user's folder. */
record PluginsCommand(Plugins plugins, Terminal terminal) {
    ExitStatus run(List<String> words) {
        if (words.isEmpty()) {
            show(plugins.list());
        } else if (words.size() == 2 && words.get(0).equals("install")) {
            String name = plugins.install(path(words.get(1)));
            show(plugins.list().stream()
                    .filter(plugin -> plugin.name().equals(name))
                    .toList());
        } else if (words.size() == 2 && words.get(0).equals("remove")) {
            remove(words.get(1));
        } else {
            throw Refusal.invalidInput(Messages.PLUGINS_CALL);
        }
        return ExitStatus.DONE;
    }

    static Path path(String name) {
        try {
            return UserFiles.path(name).toAbsolutePath().normalize();
        } catch (FileProblem e) {
            throw Refusal.invalidInput(Json.located(e, name));
        }
    }

    private void remove(String name) {
        List<Plugin> named = plugins.list().stream()
                .filter(plugin -> plugin.name().equals(name))
                .toList();
        List<Plugin> own = named.stream().filter(Plugin::isRemovable).toList();
        if (named.isEmpty()) {
            throw Refusal.invalidInput(Messages.NO_SUCH_PLUGIN, name);
        }
        (own.isEmpty() ? named : own).forEach(plugins::remove);
        terminal.print("{0}", Messages.PLUGIN_REMOVED.with(name));
        printJson(own);
    }

    private void show(List<Plugin> shown) {
        for (Plugin plugin : shown) {
            terminal.print(
                    "{0} {1}  {2}",
                    plugin.name(),
                    plugin.version(),
                    plugin.file().map(Path::toString).orElse(""));
            terminal.printColumns(
                    "  ",
                    plugin.methods().stream()
                            .map(entry -> List.of(Text.of(entry.id()), entry.name()))
                            .toList());
            plugin.problems().forEach(problem -> terminal.print("  {0}", problem.message()));
        }
        Plugins.folder().ifPresent(folder -> terminal.print("\n{0}", Messages.PLUGIN_FOLDER.with(folder.toString())));
        terminal.print("{0}", Plugins.WARNING);
        printJson(shown);
    }

    private void printJson(List<Plugin> shown) {
        Json json = new Json(terminal.locale());
        terminal.printJson(() -> Json.array(
                shown,
                plugin -> json.object(
                        "bundle", plugin.name(),
                        "version", plugin.version(),
                        "file",
                                plugin.file()
                                        .<JsonElement>map(file -> new JsonPrimitive(file.toString()))
                                        .orElse(JsonNull.INSTANCE),
                        "methods", Json.array(plugin.methods(), entry -> new JsonPrimitive(entry.id())),
                        "findings", json.findings(plugin.problems()))));
    }
}
