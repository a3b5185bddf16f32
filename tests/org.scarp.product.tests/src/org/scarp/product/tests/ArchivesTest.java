package org.scarp.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scarp.product.tests.Shell.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the archives hold. Those for Windows and macOS cannot be started here. */
@Tag("distribution")
class ArchivesTest {
    @TempDir
    private Path folder;

    @Test
    void theHeadlessProductCalculatesWithoutSwtOrAHome() throws IOException {
        Shell shell = new Shell(folder)
                .with(
                        "SCARP_HOME",
                        Files.createFile(folder.resolve("not a folder")).toString());
        Path installation = shell.unpack("scarp-headless-linux.gtk.x86_64.tar.gz", "server 1 + 2")
                .resolve("scarp");
        assertEquals(
                List.of(),
                bundles(installation)
                        .filter(name -> name.matches("org.(eclipse.(swt|jface|ui|gef)|scarp.ui).*"))
                        .toList());
        // ODM 218.2.006-2010, table В.3.
        assertMentions(
                shell.quietly(installation.resolve("scarp"), "run", "example:khosta", "--report", "a.pdf"), "0.835");

        Shell.Exit refused =
                shell.run(Files.move(installation, folder.resolve("100%")).resolve("scarp"), "--version");
        assertEquals(2, refused.status());
        assertMentions(refused.err(), "% must not be in the path");
    }

    @Test
    void theMacArchiveIsAnApplicationBundleWithEveryNotice() throws IOException {
        Path contents = new Shell(folder)
                .unpack("scarp-macosx.cocoa.aarch64.tar.gz", "mac")
                .resolve("Scarp.app/Contents");
        String plist = Files.readString(contents.resolve("Info.plist"));
        assertMentions(plist, "<key>CFBundleExecutable</key><string>scarp</string>", "APPL");
        assertTrue(
                Pattern.compile("CFBundleVersion</key><string>[\\d.]+<")
                        .matcher(plist)
                        .find(),
                plist);
        Stream.of("MacOS/scarp", "Eclipse/scarp")
                .forEach(name -> assertTrue(Files.isExecutable(contents.resolve(name)), name));
        assertTrue(Files.isRegularFile(contents.resolve("Resources/Scarp.icns")));
        Path installation = contents.resolve("Eclipse");
        assertTrue(bundles(installation).anyMatch("org.eclipse.swt.cocoa.macosx.aarch64"::equals));

        String noticed = Pattern.compile("`([^`]+)`")
                .matcher(Files.readString(installation.resolve("NOTICE.md")).replace("`wrapped.*`", ""))
                .results()
                .map(name -> name.group(1).replace("*", ".*"))
                .collect(Collectors.joining("|"));
        assertEquals(
                List.of(),
                bundles(installation)
                        .filter(name -> !name.matches("org.scarp..*|" + noticed))
                        .toList());
    }

    @Test
    void theWindowsArchiveHasItsScriptAndLicence() throws IOException {
        try (ZipFile zip = new ZipFile(
                Shell.BUILT.resolve("products/scarp-win32.win32.x86_64.zip").toFile())) {
            assertMentions(
                    zip.stream().map(ZipEntry::getName).collect(Collectors.joining("\n")),
                    "scarp/scarp.cmd",
                    "scarp/LICENSE",
                    "scarp/licenses/Apache-2.0.txt",
                    "scarp/plugins/org.scarp.launcher_",
                    "scarp/plugins/org.eclipse.swt.win32");
        }
    }

    private static Stream<String> bundles(Path installation) {
        return Stream.of(installation.resolve("plugins").toFile().list())
                .map(name -> name.replaceFirst("_\\d+\\.\\d+\\..*", ""));
    }
}
