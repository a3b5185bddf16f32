package org.scarp.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.Bundle;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Translations;

/** The product's one entry point. It finds the workbench by its id, so that commands need neither SWT nor a display. */
@NonNullByDefault({}) // Equinox carries no annotations.
public final class Application implements IApplication {
    private static final String WORKBENCH = "org.scarp.ui.application";

    /** Only the workbench needs these bundles, so commands do not wait for them to start. */
    private static final List<String> WORKBENCH_SERVICES = List.of("org.apache.felix.scr", "org.eclipse.equinox.event");

    /** Tells the workbench what to open. */
    private static final String OPEN_PROPERTY = "scarp.open";

    /** Tells the workbench that --lang overrides its own setting. */
    private static final String LANGUAGE_GIVEN_PROPERTY = "scarp.language.given";

    @Override
    public Object start(IApplicationContext context) {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        System.setProperty(
                LANGUAGE_GIVEN_PROPERTY, String.valueOf(Cli.language(arguments).isPresent()));
        silenceLibraries();
        String language = System.getProperty("scarp.language", System.getProperty("scarp.locale", ""));
        Locale locale = language.isEmpty() ? Locale.getDefault() : Locale.forLanguageTag(language.split("[_.@]", 2)[0]);
        return new Cli(
                        utf8(FileDescriptor.out),
                        utf8(FileDescriptor.err),
                        locale,
                        (source, chosen) -> openWorkbench(context, source, chosen))
                .run(arguments);
    }

    @Override
    public void stop() {
        // A command ends by itself, and the workbench is closed by its user.
    }

    private static void openWorkbench(IApplicationContext context, Optional<String> source, Locale locale)
            throws Exception {
        IExtension workbench =
                Platform.getExtensionRegistry().getExtension(Platform.PI_RUNTIME, Platform.PT_APPLICATIONS, WORKBENCH);
        if (workbench == null) {
            throw Refusal.invalidInput(Messages.NO_WORKBENCH);
        }
        if (Platform.OS_LINUX.equals(Platform.getOS())
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .map(System::getenv)
                        .allMatch(value -> value == null || value.isEmpty())) {
            throw Refusal.invalidInput(Messages.NO_DISPLAY);
        }
        for (String service : WORKBENCH_SERVICES) {
            Platform.getBundle(service).start(Bundle.START_TRANSIENT);
        }
        Locale.setDefault(Translations.isRussian(locale) ? Translations.RUSSIAN : Locale.ENGLISH);
        source.ifPresent(name -> System.setProperty(OPEN_PROPERTY, name));
        ((IApplication) workbench.getConfigurationElements()[0].createExecutableExtension("run")).start(context);
    }

    /** POI and PDFBox log through the Log4j API, which complains on standard error unless it is given a provider. */
    private static void silenceLibraries() {
        Properties properties = System.getProperties();
        properties.putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        properties.putIfAbsent("log4j2.simplelogLevel", "OFF");
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
    }
}
