package org.scarp.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;

/** {@code scarp new-plugin}: writes the SDK's template project, with the API that it builds against. */
record NewPluginCommand(Terminal terminal) {
    private static final String TEMPLATE_ID = "com.example.sample";
    private static final Pattern NAMES =
            Pattern.compile("com([./])example[./]sample|(?<![a-z])sample(?![a-z])|@scarp@");

    ExitStatus run(List<String> words, Optional<String> chosenId) {
        if (words.size() != 1) {
            throw Refusal.invalidInput(Messages.NEW_PLUGIN_CALL);
        }
        String id = chosenId.orElse(TEMPLATE_ID);
        if (!id.matches("[a-z][a-z0-9]*(\\.[a-z][a-z0-9]*)+")
                || !SourceVersion.isName(id)
                || id.matches("(java|org\\.scarp)(\\..*)?")) {
            throw Refusal.invalidInput(Messages.BAD_PLUGIN_ID, id);
        }
        Bundle sdk = Optional.ofNullable(Platform.getBundle("org.scarp.sdk"))
                .orElseThrow(() -> Refusal.invalidInput(Messages.NO_SDK));
        Path folder = PluginsCommand.path(words.get(0));
        String[] present = folder.toFile().list();
        if (present == null ? Files.exists(folder) : Stream.of(present).anyMatch(name -> !name.equals(".git"))) {
            throw Refusal.invalidInput(Messages.FOLDER_NOT_EMPTY, words.get(0));
        }
        try {
            write(sdk, id, folder);
        } catch (IOException e) {
            throw Refusal.invalidInput(Messages.PLUGIN_NOT_WRITTEN, words.get(0), e.toString());
        }
        terminal.print("{0}", Messages.PLUGIN_WRITTEN.with(folder.toString(), id));
        terminal.printJson(() -> new Json(terminal.locale()).object("folder", folder.toString(), "bundle", id));
        return ExitStatus.DONE;
    }

    private static void write(Bundle sdk, String id, Path folder) throws IOException {
        for (URL file : filesIn(sdk, "template")) {
            String name = renamed(file.getPath().substring("/template/".length()), id);
            try (InputStream in = file.openStream()) {
                Files.writeString(
                        withParent(folder.resolve(name)),
                        renamed(new String(in.readAllBytes(), StandardCharsets.UTF_8), id));
            }
        }
        Bundle api = FrameworkUtil.getBundle(Text.class);
        copy(filesIn(sdk, "sdk"), folder);
        copy(filesIn(api, "schema"), folder.resolve("sdk"));
        Files.copy(
                FileLocator.getBundleFileLocation(api).orElseThrow().toPath(),
                withParent(folder.resolve("sdk/org.scarp.api.jar")));
    }

    private static void copy(List<URL> files, Path folder) throws IOException {
        for (URL file : files) {
            try (InputStream in = file.openStream()) {
                Files.copy(in, withParent(folder.resolve(file.getPath().substring(1))));
            }
        }
    }

    private static List<URL> filesIn(Bundle bundle, String folder) {
        return Stream.ofNullable(bundle.findEntries(folder, "*", true))
                .flatMap(entries -> Collections.list(entries).stream())
                .filter(entry -> !entry.getPath().endsWith("/"))
                .toList();
    }

    /** The last word of the id is the family of the methods, and the name of the example. */
    private static String renamed(String text, String id) {
        return NAMES.matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(
                        switch (match.group()) {
                            case "@scarp@" -> script().replace("&", "&amp;").replace("<", "&lt;");
                            case "sample" -> id.substring(id.lastIndexOf('.') + 1);
                            default -> id.replace(".", match.group(1));
                        }));
    }

    private static String script() {
        String name = Platform.OS_WIN32.equals(Platform.getOS()) ? "scarp.cmd" : "scarp";
        return Path.of(System.getProperty("scarp.installation", ""), name).toString();
    }

    private static Path withParent(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        return file;
    }
}
