package org.scarp.ui.tests;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scarp.engine.Run;
import org.scarp.model.Analysis;
import org.scarp.ui.plugins.PluginsPage;

/** Installs a method while a project that lacks it is open. */
class PluginsPageTest extends WindowTest {
    @Test
    void aMissingMethodIsInstalledListedAndRemoved(@TempDir Path own) throws IOException {
        Path jar = own.resolve("bishop.jar");
        String headers = "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-Version: 1.2.3\n"
                + "Bundle-SymbolicName: com.example.copy;singleton:=true\nRequire-Bundle: org.scarp.api\n";
        try (JarOutputStream out = new JarOutputStream(
                Files.newOutputStream(jar),
                new Manifest(new ByteArrayInputStream(headers.getBytes(StandardCharsets.UTF_8))))) {
            out.putNextEntry(new JarEntry("plugin.xml"));
            out.write("""
                    <plugin><extension point="org.scarp.api.methods">
                      <sliceMethod id="copy.bishop" class="org.scarp.method.bishop.Bishop" nameKey="name"/>
                      <calculator id="copy.absent" class="com.example.Absent" nameKey="name"/>
                    </extension></plugin>""".getBytes(StandardCharsets.UTF_8));
            for (String file : List.of("Bishop.class", "Messages.class", "Messages.properties")) {
                String name = "org/scarp/method/bishop/" + file;
                out.putNextEntry(new JarEntry(name));
                try (InputStream in = Platform.getBundle("org.scarp.method.bishop")
                        .getResource(name)
                        .openStream()) {
                    in.transferTo(out);
                }
            }
        }
        open("example:khosta");
        Analysis analysis = document().project().getAnalyses().get(0);
        Robot.run(() -> document().edit(() -> analysis.setMethod("copy.bishop")));
        awaitRun(analysis, run -> run.result().findings().get(0).key().equals("not-installed"));

        Robot.run(() -> Display.getCurrent().asyncExec(PluginsPage::chooseAndInstall));
        Robot.chooseFile("Install Method", jar);
        Robot.label("It runs with your rights");
        Robot.press("Install");
        Robot.find(
                "the version",
                org.eclipse.swt.widgets.Table.class,
                table -> table.getItemCount() > 0 && table.getItem(0).getText(1).equals("1.2.3"));
        Robot.find(
                "the method and the fault",
                StyledText.class,
                text -> text.getText().contains("copy.bishop")
                        && text.getText().contains("com.example.Absent is not in"));
        // ODM 218.2.006-2010, table В.3.
        awaitRun(analysis, run -> Math.abs(run.factor().orElse(0.0) - 0.835) < 0.002);

        Robot.press("Remove");
        Robot.label("Delete the file");
        Robot.click(Robot.find(
                "the consent",
                Button.class,
                button -> button.getText().equals("Remove")
                        && button.getShell().getText().equals("Scarp")));
        awaitRun(analysis, run -> run.factor().isEmpty());
        Robot.press("Close");

        Robot.focus("Scarp");
        Robot.key("ctrl+z");
        Robot.await("the undo", () -> !analysis.getMethod().equals("copy.bishop"));
    }

    private void awaitRun(Analysis analysis, Predicate<Run> test) {
        Robot.await(
                "the run",
                () -> document()
                        .calculations()
                        .currentRun(analysis)
                        .filter(run -> !run.result().findings().isEmpty()
                                || run.factor().isPresent())
                        .filter(test)
                        .isPresent());
    }
}
