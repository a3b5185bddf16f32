package org.scarp.tests.promises;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scarp.cli.Cli;
import org.scarp.tests.cli.Call;
import picocli.CommandLine.Model.CommandSpec;

/** Holds the commands, their flags, and the fields of their JSON. */
class CommandsTest {
    @TempDir
    private Path folder;

    @Test
    void everyCommandAndFlagStays() throws IOException {
        List<String> lines = new ArrayList<>();
        describe("scarp", Cli.grammar(), lines);
        Baseline.hold("commands", lines);
    }

    @Test
    void everyFieldOfTheJsonStays() throws IOException {
        Path points = Files.writeString(folder.resolve("ground.csv"), "x;y\n0;0\n20;0\n40;10\n");
        Path broken =
                Files.writeString(folder.resolve("broken.scarp"), "<scarp version='1'>\n<material id='m'/></scarp>");
        Path cases = Path.of(System.getProperty("scarp.root"), "bundles");
        List<String> lines = new ArrayList<>();
        for (List<Object> call : List.<List<Object>>of(
                List.of("run", "example:khosta", "example:road-cut", broken),
                List.of("calc", "vnimi.limit-chart", "C=100", "phi=25", "gamma=22"),
                List.of(
                        "calc",
                        "vnimi.homogeneous-slope",
                        "H=60",
                        "alpha=40",
                        "n=1.3",
                        "C=120",
                        "phi=27",
                        "gamma=21",
                        "k=0.2"),
                List.of("methods"),
                List.of("materials"),
                List.of("plugins"),
                List.of("new-plugin", folder.resolve("plugin")),
                List.of("test", "tunnel.bulking-factor"),
                List.of("import", points),
                List.of(
                        "verify",
                        cases.resolve("methods/org.scarp.method.dumps/verification.json"),
                        cases.resolve(
                                "core/org.scarp.verification/src/org/scarp/verification/cases/priest-wedge.json")))) {
            fields(
                    call.get(0) + " ",
                    Call.of(Stream.concat(call.stream(), Stream.of("--json")).toArray())
                            .json(),
                    lines);
        }
        Baseline.hold("json", lines);
    }

    private static void describe(String name, CommandSpec command, List<String> lines) {
        lines.add(name);
        command.options()
                .forEach(option -> Stream.of(option.names())
                        .forEach(flag -> lines.add(name + " " + flag + " takes " + option.arity())));
        command.subcommands().forEach((own, line) -> describe(name + " " + own, line.getCommandSpec(), lines));
    }

    /** The keys under {@code values} and {@code tables} are a method's own, and the baseline of answers holds them. */
    private static void fields(String path, JsonElement json, List<String> lines) {
        if (json.isJsonArray()) {
            json.getAsJsonArray().forEach(item -> fields(path + "[]", item, lines));
        } else if (json.isJsonObject()) {
            json.getAsJsonObject()
                    .entrySet()
                    .forEach(field -> fields(
                            path + "." + (path.matches(".*\\.(values|tables|charts|rows\\[])") ? "*" : field.getKey()),
                            field.getValue(),
                            lines));
        } else {
            lines.add(path);
        }
    }
}
