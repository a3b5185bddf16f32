package org.scarp.tests.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md about who may use whom. */
class ManifestsTest {
    /** In the direction of the data: a core bundle may use only those of an earlier row. */
    private static final List<List<String>> CORE = List.of(
            List.of("api", "launcher"),
            List.of("model", "slices", "fem", "sdk"),
            List.of("io.table", "examples", "drawing", "manual"),
            List.of("io.dxf", "engine", "editing"),
            List.of("io.section", "verification", "report"),
            List.of("kit"),
            List.of("cli"));

    private static final String OWN = "org.scarp.";

    private record Bundle(String name, String layer, Attributes headers) {
        List<String> clauses(String header) {
            return Stream.ofNullable(headers.getValue(header))
                    .flatMap(value ->
                            Stream.of(value.replaceAll("\"[^\"]*\"", "").split(",")))
                    .map(String::strip)
                    .toList();
        }

        List<String> needs() {
            return Stream.of("Require-Bundle", "Import-Package", "DynamicImport-Package", "Fragment-Host")
                    .flatMap(header -> clauses(header).stream())
                    .map(clause -> clause.split(";")[0])
                    .toList();
        }
    }

    @Test
    void dependenciesRunOneWay() throws IOException {
        for (Bundle bundle : bundles()) {
            for (String need : bundle.needs()) {
                assertTrue(mayUse(bundle, need), bundle.name + " uses " + need);
            }
        }
    }

    @Test
    void onlyTheApiIsExportedToOutsiders() throws IOException {
        for (Bundle bundle : bundles()) {
            List<String> exports = bundle.clauses("Export-Package");
            if (bundle.name.equals("org.scarp.api")) {
                assertEquals(List.of(), bundle.needs());
                exports.forEach(export -> assertTrue(export.matches("org\\.scarp\\.api\\.\\w+;version="), export));
            } else if (bundle.layer.equals("methods") && !bundle.name.startsWith(OWN + "mechanics.")) {
                assertEquals(List.of(), exports, bundle.name);
            } else {
                exports.forEach(export -> assertTrue(export.endsWith(";x-internal:=true"), export));
            }
            bundle.clauses("Require-Bundle")
                    .forEach(clause -> assertFalse(clause.matches("org.scarp.*reexport.*"), bundle.name));
        }
    }

    /** A firm picks families by their features, so none may hide in the core or the workbench. */
    @Test
    void everyBundleIsInAFeatureOfItsLayer() throws IOException {
        Map<String, String> listed = new HashMap<>();
        try (Stream<Path> features = Files.list(Path.of(System.getProperty("scarp.root"), "features"))) {
            for (Path feature : features.filter(path -> path.toString().endsWith(".feature"))
                    .toList()) {
                String name = feature.getFileName().toString();
                listed.merge(
                        name.matches(".*\\.(core|sdk)\\..*") ? "core" : name.contains(".workbench.") ? "ui" : "methods",
                        Files.readString(feature.resolve("feature.xml")),
                        String::concat);
            }
        }
        for (Bundle bundle : bundles()) {
            listed.forEach((layer, text) -> assertEquals(
                    layer.equals(bundle.layer), text.contains('"' + bundle.name + '"'), bundle.name + " in " + layer));
        }
    }

    private static boolean mayUse(Bundle bundle, String need) {
        return switch (bundle.layer) {
            case "methods" -> !need.matches("org\\.(eclipse|osgi|scarp\\.(?!api|mechanics\\.)).*");
            case "ui" -> !need.startsWith(OWN) || row(need) >= 0;
            default ->
                need.startsWith(OWN)
                        ? row(need) >= 0 && row(need) < row(bundle.name)
                        : !need.matches("org\\.eclipse\\.(swt|jface|ui|e4|gef|draw2d).*");
        };
    }

    private static int row(String name) {
        return IntStream.range(0, CORE.size())
                .filter(row -> CORE.get(row).contains(name.substring(OWN.length())))
                .findFirst()
                .orElse(-1);
    }

    private static List<Bundle> bundles() throws IOException {
        List<Bundle> bundles = new ArrayList<>();
        for (Path file : Sources.endingWith("MANIFEST.MF")) {
            Path folder = file.getParent().getParent();
            if (folder.getParent().getParent().endsWith("bundles")) {
                try (InputStream in = Files.newInputStream(file)) {
                    bundles.add(new Bundle(
                            folder.getFileName().toString(),
                            folder.getParent().getFileName().toString(),
                            new Manifest(in).getMainAttributes()));
                }
            }
        }
        return bundles;
    }
}
