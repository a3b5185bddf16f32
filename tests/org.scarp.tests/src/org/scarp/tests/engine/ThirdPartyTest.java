package org.scarp.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.api.text.Translations;
import org.scarp.engine.Engine;
import org.scarp.engine.ProjectRun;
import org.scarp.engine.registry.MethodRegistry;
import org.scarp.model.Analysis;
import org.scarp.report.HtmlReport;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

/** Installs a bundle of sound and unsound contributions into the running framework. */
class ThirdPartyTest {
    private static final String BUNDLE = "com.example.methods";
    private static Bundle bundle;
    private static Engine engine;

    @BeforeAll
    static void install() throws IOException, BundleException {
        String pluginXml = "<?eclipse version='3.4'?><plugin><extension point='org.scarp.api.methods'>"
                + contribution("calculator", "sample.rich", "Rich")
                + contribution("calculator", "sample.nan", "NotANumber")
                + contribution("calculator", "sample.unborn", "Unborn")
                + contribution("calculator", "sample.absent", "Absent")
                + contribution("calculator", "lem.bishop", "Rich")
                + contribution("calculator", "No Id", "Rich")
                + contribution("sliceMethod", "sample.wrong-kind", "Rich")
                + contribution("oracle", "sample.oracle", "Rich")
                + "<calculator id='sample.bare'/></extension></plugin>";
        Manifest manifest = new Manifest();
        Map.of(
                        "Manifest-Version",
                        "1.0",
                        "Bundle-ManifestVersion",
                        "2",
                        "Bundle-SymbolicName",
                        BUNDLE + ";singleton:=true",
                        "Import-Package",
                        "org.scarp.tests.engine")
                .forEach(manifest.getMainAttributes()::putValue);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
            jar.putNextEntry(new JarEntry("plugin.xml"));
            jar.write(pluginXml.getBytes(StandardCharsets.UTF_8));
        }
        bundle = FrameworkUtil.getBundle(Platform.class)
                .getBundleContext()
                .installBundle(BUNDLE, new ByteArrayInputStream(bytes.toByteArray()));
        bundle.start();
        engine = new Engine(MethodRegistry.discover());
    }

    @AfterAll
    static void uninstall() throws BundleException {
        bundle.uninstall();
    }

    @Test
    void faultyDeclarationsAreReportedUnderTheBundlesName() {
        List<String> problems = engine.methods().problems().stream()
                .map(problem -> problem.message().in(Locale.ENGLISH))
                .toList();
        assertEquals(5, problems.size(), problems.toString());
        problems.forEach(problem -> Results.assertMentions(problem, BUNDLE));
        Results.assertMentions(
                problems.toString(),
                "sample.absent",
                "org.scarp.method.bishop already",
                "No Id",
                "<oracle>",
                "\"class\" is missing");
    }

    @Test
    void aDuplicateDoesNotReplaceTheProductsMethod() {
        assertEquals(
                "org.scarp.method.bishop",
                engine.methods().load("lem.bishop").entry().bundle());
        assertEquals(
                "Образец", engine.methods().load("sample.rich").entry().name().in(Translations.RUSSIAN));
    }

    @Test
    void aBrokenMethodSpoilsOnlyItsOwnResult() {
        Slope slope = Slope.simple(10, 25).circle(26, 24, 26);
        List<Analysis> analyses = Stream.of(
                        "sample.nan", "sample.unborn", "sample.wrong-kind", "sample.gone", "lem.bishop")
                .map(slope::analysis)
                .toList();
        ProjectRun run = engine.run(slope.project, Progress.NONE);
        List<Result> results =
                analyses.stream().map(analysis -> run.of(analysis).result()).toList();
        Results.assertRefused(results.get(0), Status.FAILED, "method-failed");
        Results.assertMentions(Results.messages(results.get(0).findings()), BUNDLE, "NaN");
        Results.assertMentions(Results.messages(results.get(1).findings()), BUNDLE, "no licence file");
        Results.assertMentions(Results.messages(results.get(2).findings()), BUNDLE, "does not implement SliceMethod");
        Results.assertRefused(results.get(3), Status.INVALID_INPUT, "not-installed");
        assertEquals(Status.OK, results.get(4).status());
        Results.assertMentions(HtmlReport.render(List.of(run), Locale.ENGLISH), "Analyses without an answer: 4 of 5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2 10|3 20", "2;10\n\n3,0;20,0\n;\n", "c\tH\n10\t200 cm\r\n0.02MPa\t3"})
    void aTableReadsTheSameHoweverItIsTyped(String rows) {
        assertEquals(80, Results.number(calculate("layers", rows), "T"), 1e-9);
    }

    @Test
    void aBadCellIsNamedByParameterRowAndColumn() {
        Results.assertMentions(
                Results.messages(calculate("layers", "2 10|-3 20").findings()),
                "layers",
                "row 2",
                "Parameter h",
                "> 0");
        Results.assertMentions(Results.messages(calculate("layers", "2").findings()), "row 1", "needed for C");
        Results.assertMentions(
                Results.messages(calculate("layers", "2 10kN").findings()), "\"kN\" is not a unit", "tf/m2");
        Results.assertMentions(
                Results.messages(calculate("chart", "3 1|1 2").findings()), "increasing h", "needed for layers");
    }

    @Test
    void everyKindOfOutputReachesTheReport() {
        Slope slope = new Slope();
        Analysis analysis = slope.analysis("sample.rich", "layers=2;1tf/m2;<b>clay", "chart=1 10|3 30");
        ProjectRun run = engine.run(slope.project, Progress.NONE);
        assertEquals(20, Results.number(run.of(analysis).result(), "reading"), 1e-12);
        Results.assertMentions(
                HtmlReport.render(List.of(run), Locale.ENGLISH),
                "19.613 kN/m",
                "Wedge sketch",
                "Stress field",
                "Layer table",
                "&lt;b&gt;clay",
                "Force: met",
                "A substitute for something lost");
    }

    private static Result calculate(String key, String value) {
        return engine.calculate("sample.rich", List.of(Map.entry(key, value)), Locale.ENGLISH, Progress.NONE)
                .result();
    }

    private static String contribution(String kind, String id, String type) {
        return "<" + kind + " id='" + id + "' nameKey='name' class='" + Samples.class.getName() + "$" + type + "'/>";
    }
}
