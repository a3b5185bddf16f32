package org.scarp.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scarp.engine.registry.MethodRegistry;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;
import org.scarp.tests.Results;
import org.scarp.tests.engine.Unsound;

/** Installing, listing and testing plugins, and what a faulty one can spoil. */
class PluginsTest {
    private static final String BUNDLE = "com.example.plugin";
    private static final String HEADERS =
            "Bundle-SymbolicName: " + BUNDLE + ";singleton:=true\nImport-Package: org.scarp.tests.engine\n";

    @TempDir
    private Path folder;

    @BeforeEach
    void moveHome() {
        System.setProperty("scarp.home", folder.toString());
    }

    @AfterEach
    void uninstall() {
        System.clearProperty("scarp.home");
        System.clearProperty("scarp.patience");
        MethodRegistry.discover();
    }

    @Test
    void aPluginIsInstalledReplacedAndRemoved() throws IOException {
        Call installed =
                Call.of("plugins", "install", jar("first.JAR", HEADERS + "Bundle-Version: 2\n", methods("Twice")));
        Results.assertMentions(installed.out(), BUNDLE + " 2.0.0", "x.twice", "runs with your rights");
        assertEquals(
                6,
                Call.of("calc", "x.twice", "h=3", "--json")
                        .json("values", "l", "value")
                        .getAsDouble());

        Call refused = Call.of(
                "plugins",
                "install",
                jar("new.jar", HEADERS + "Require-Bundle: com.example.absent\n", methods("Fickle")));
        assertEquals(2, refused.status());
        Results.assertMentions(refused.err(), "new.jar", "com.example.absent");
        assertEquals(0, Call.of("calc", "x.twice", "h=3").status());

        Call.of("plugins", "install", jar("old.jar", HEADERS + "Bundle-Version: 1\n", methods("Inverse")));
        Call listed = Call.of("plugins", "--json");
        assertEquals("1.0.0", listed.json(0, "version").getAsString());
        assertEquals("[\"x.inverse\"]", listed.json(0, "methods").toString());

        assertEquals(2, Call.of("plugins", "remove", "org.scarp.method.bishop").status());
        assertEquals(0, Call.of("plugins", "remove", BUNDLE).status());
        Results.assertMentions(Call.of("calc", "x.inverse", "h=3").err(), "is not installed");
    }

    @Test
    void eachDropinSaysWhyItIsNotLoaded() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("dropins")).resolve("text.jar"), "not a jar");
        jar("dropins/library.jar", "", Map.of());
        jar("dropins/shared.jar", "Bundle-SymbolicName: a.shared\n", methods("Twice"));
        jar(
                "dropins/torn.jar",
                "Bundle-SymbolicName: a.torn;singleton:=true\n",
                Map.of("plugin.xml", "<plugin>\n<a></plugin>"));
        jar("dropins/api.jar", "Bundle-SymbolicName: org.scarp.api\nBundle-Version: 9\n", Map.of());
        jar("dropins/v1.jar", HEADERS + "Bundle-Version: 1.9\n", methods("Inverse"));
        jar("dropins/v2.jar", HEADERS + "Bundle-Version: 1.10\n", methods("Twice", "Absent"));
        Results.assertMentions(
                Call.of("plugins").out(),
                "text.jar cannot be used. It is not a readable jar",
                "library.jar cannot be used. Its manifest has no",
                "shared.jar cannot be used. Its plugin.xml counts only",
                "torn.jar cannot be used. plugin.xml, line 2",
                "api.jar cannot be used. The bundle org.scarp.api is a part",
                "v1.jar cannot be used. The same plugin is taken",
                "Absent is not in the bundle",
                "x.twice",
                "lem.bishop");
    }

    @Test
    void aMethodThatHangsOrBreaksSpoilsOnlyItsOwnResult() throws IOException {
        Call.of(
                "plugins",
                "install",
                jar("a.jar", HEADERS, methods("Hangs", "Endless", "Greedy", "Mute", "Inverse", "Twice")));
        Path project = project("hangs", "greedy", "mute", "inverse", "twice");
        System.setProperty("scarp.patience", "2");
        Call run = Call.of("run", project, "--json", "--report", folder.resolve("a.html"));
        assertEquals(3, run.status());
        assertEquals(
                List.of("failed", "failed", "failed", "failed", "ok"),
                IntStream.range(0, 5)
                        .mapToObj(i -> run.json("results", i, "status").getAsString())
                        .toList());
        Results.assertMentions(
                Files.readString(folder.resolve("a.html")),
                "no progress for 2 s",
                "Out of memory",
                "no words",
                "Infinity");
        Results.assertMentions(
                Call.of("calc", "x.endless", "h=1", "--timeout", "0.3").err(), "more than 0.3 s", BUNDLE);
        assertEquals(2, Call.of("calc", "x.twice", "h=1", "--timeout", "0").status());
    }

    @Test
    void aProjectWithAMissingMethodSaysSoAndSavesUnharmed() throws IOException, FileProblem {
        Path file = project("twice");
        Results.assertMentions(Call.of("run", file).err(), "\"x.twice\" is not installed");
        ProjectFile.save(ProjectFile.read(file).project(), file);
        Call.of("plugins", "install", jar("a.jar", HEADERS, methods("Twice")));
        assertEquals(
                0,
                Call.of("run", file, "--json")
                        .json("results", 0, "values", "l", "value")
                        .getAsDouble());
    }

    @Test
    void theKitFindsEachKindOfFaultAndNoOther() throws IOException {
        Map<String, String> files =
                new HashMap<>(methods("Twice", "Inverse", "Counts", "Fickle", "English", "Outside", "Lopsided"));
        files.put("verification.json", """
                {"schema": "scarp-examples/1", "cases": [
                  {"id": "a", "method": "x.twice", "inputs": {"h": "2"}, "checks": [{"value": "l", "recomputed": 4}]},
                  {"id": "b", "method": "x.english", "inputs": {"h": "2"}, "checks": [{"value": "l", "recomputed": 5}]}
                ]}""");
        Call tested = Call.of("test", jar("a.jar", HEADERS, files), "lem.bishop", "--json");
        assertEquals(1, tested.status());
        assertEquals(
                List.of(
                        "x.counts determinism",
                        "x.english translations",
                        "x.english cases",
                        "x.fickle units",
                        "x.inverse robustness",
                        "x.lopsided mirror",
                        "x.outside declarations"),
                tested.json("checks").getAsJsonArray().asList().stream()
                        .map(JsonElement::getAsJsonObject)
                        .filter(check -> check.get("outcome").getAsString().equals("failed"))
                        .map(check -> check.get("method").getAsString() + " "
                                + check.get("aspect").getAsString())
                        .toList(),
                tested.out());
        assertEquals(2, Call.of("test", "x.twice").status(), "the jar is only tried");
    }

    @Test
    void theTemplateIsNeverWrittenOverOtherFiles() throws IOException {
        project("twice");
        Results.assertMentions(Call.of("new-plugin", folder).err(), "is not an empty folder");
        Results.assertMentions(
                Call.of("new-plugin", folder.resolve("new"), "--id", "com.new.a")
                        .err(),
                "--id takes");
        assertFalse(Files.exists(folder.resolve("new")));
    }

    private Path project(String... names) throws IOException {
        return Files.writeString(
                folder.resolve("a.scarp"),
                Stream.of(names)
                        .map(name -> "<analysis id='" + name + "' method='x." + name
                                + "'><input key='h'>0</input></analysis>")
                        .collect(Collectors.joining("", "<scarp version='1'>", "</scarp>")));
    }

    private static Map<String, String> methods(String... classes) {
        return Map.of(
                "plugin.xml",
                Stream.of(classes)
                        .map(name -> "<%s id='x.%s' nameKey='name' class='%s$%s'/>"
                                .formatted(
                                        name.equals("Lopsided") ? "sliceMethod" : "calculator",
                                        name.toLowerCase(Locale.ROOT),
                                        Unsound.class.getName(),
                                        name))
                        .collect(Collectors.joining(
                                "", "<plugin><extension point='org.scarp.api.methods'>", "</extension></plugin>")));
    }

    private Path jar(String name, String headers, Map<String, String> files) throws IOException {
        Map<String, String> all = new HashMap<>(files);
        all.put("META-INF/MANIFEST.MF", "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\n" + headers);
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (Map.Entry<String, String> file : all.entrySet()) {
                jar.putNextEntry(new JarEntry(file.getKey()));
                jar.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return folder.resolve(name);
    }
}
