package org.scarp.product.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.scarp.product.tests.Shell.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the sample branded product against the p2 repository alone, and runs it. */
@Tag("distribution")
class FirmTest {
    @TempDir
    private Path folder;

    @Test
    void aRoadFirmShipsItsOwnProductWithoutMining() throws IOException, InterruptedException {
        Shell shell = new Shell(folder);
        shell.succeed(
                "cp", "-R", Shell.ROOT.resolve("samples/branded-product"), Shell.BUILT.resolve("repository"), folder);
        shell.with("LANG", "C.UTF-8")
                .succeed(
                        Shell.ROOT.resolve("releng/mvn"),
                        "-B",
                        "-ntp",
                        "-f",
                        folder.resolve("branded-product/pom.xml"),
                        "-Dscarp.repository=" + folder.resolve("repository").toUri(),
                        "package");
        Path product = folder.resolve(
                "branded-product/product/target/products/roadslope/linux/gtk/x86_64/roadslope/roadslope");
        Shell user = shell.with("SCARP_HOME", "").with("HOME", folder.toString());

        String help = user.quietly(product, "--help");
        assertMentions(help, "khosta", "jointed-cut");
        assertFalse(help.contains("pit-wall"), help);
        String plugins = user.quietly(product, "plugins");
        assertMentions(plugins, "roadslope.traffic-layer", "odm.pressure", "tsniis.cut-design", ".roadslope");
        assertFalse(plugins.contains("vnimi") || plugins.contains("cannot be used"), plugins);
        assertMentions(user.quietly(product, "materials", "compacted"), "Compacted sand");
        user.quietly(product, "calc", "roadslope.traffic-layer", "q=45", "gamma=18", "--report", "layer.html");
        assertMentions(
                Files.readString(folder.resolve("layer.html")),
                "Example Roads Ltd",
                "ER-GEO",
                "2.50",
                "tf/m²",
                "data:image/png");

        Shell desktop = user.with("DISPLAY", System.getenv("DISPLAY"))
                .with("XAUTHORITY", Objects.requireNonNullElse(System.getenv("XAUTHORITY"), ""));
        Process window = desktop.builder(product).inheritIO().start();
        try {
            desktop.succeed(
                    "timeout", "120", "xdotool", "search", "--sync", "--onlyvisible", "--name", "^RoadSlope *$");
        } finally {
            window.destroyForcibly().waitFor();
        }
    }
}
