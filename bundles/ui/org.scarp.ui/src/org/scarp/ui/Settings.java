package org.scarp.ui;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.value.UnitSystem;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.UserFiles;

/** What the workbench remembers between starts, in a folder of the user's. It belongs to the UI thread. */
public final class Settings {
    private static final int MOST_RECENT = 8;
    /** Stands for the product's own value. No field can hold it. */
    private static final String PRESET = "\n";

    private static final Path FILE = home().resolve("settings.properties");
    private static final Properties VALUES = load();

    /** What can be switched off. */
    public enum Switch {
        LIVE(Messages.LIVE),
        SNAP(Messages.SNAP),
        DIMENSIONS(Messages.DIMENSIONS),
        TRIALS(Messages.TRIALS),
        DIAGRAM(Messages.DIAGRAM);

        private final Phrase label;

        Switch(Phrase label) {
            this.label = label;
        }

        public Text label() {
            return label;
        }

        public boolean isOn() {
            return !"false".equals(VALUES.getProperty(label.key()));
        }

        public void set(boolean on) {
            store(label.key(), String.valueOf(on));
        }
    }

    private Settings() {}

    /** The folder, which the system property {@code scarp.home} can move. */
    public static Path home() {
        return Optional.ofNullable(System.getProperty("scarp.home"))
                .map(Path::of)
                .orElseGet(() -> Path.of(System.getProperty("user.home"), ".scarp"));
    }

    /** "en", "ru", or empty for the system's. */
    public static String language() {
        return Optional.ofNullable(VALUES.getProperty("language"))
                .filter(language -> language.matches("en|ru"))
                .orElse("");
    }

    public static void setLanguage(String language) {
        store("language", language);
    }

    public static UnitSystem units() {
        String preset = "tf".equalsIgnoreCase(System.getProperty("scarp.units")) ? UnitSystem.TONNE_FORCE.name() : "";
        return UnitSystem.TONNE_FORCE.name().equals(VALUES.getProperty("units", preset))
                ? UnitSystem.TONNE_FORCE
                : UnitSystem.SI;
    }

    public static void setUnits(UnitSystem units) {
        store("units", units.name());
    }

    /** What was chosen for the last report. */
    public static Optional<String> ofReport(String key) {
        return Optional.ofNullable(VALUES.getProperty("report." + key)).filter(value -> !value.equals(PRESET));
    }

    public static void setOfReport(String key, Optional<String> value) {
        if (!value.equals(ofReport(key))) {
            store("report." + key, value.orElse(PRESET));
        }
    }

    /** The newest first. */
    public static List<String> recentFiles() {
        return VALUES.getProperty("recent", "").lines().toList();
    }

    public static void addRecent(Path file) {
        store(
                "recent",
                Stream.concat(Stream.of(file.toString()), recentFiles().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .collect(Collectors.joining("\n")));
    }

    /** Another window may have saved its own changes since, so the file is read again. */
    private static void store(String key, String value) {
        VALUES.setProperty(key, value);
        Properties saved = load();
        saved.setProperty(key, value);
        try {
            ByteArrayOutputStream content = new ByteArrayOutputStream();
            saved.store(content, null);
            Files.createDirectories(home());
            UserFiles.write(FILE, content.toByteArray());
        } catch (IOException | FileProblem e) {
            // The setting holds until the window is closed.
        }
        Session.changed();
    }

    private static Properties load() {
        Properties properties = new Properties();
        try (InputStream in = Files.newInputStream(FILE)) {
            properties.load(in);
        } catch (IOException | IllegalArgumentException e) {
            // The defaults serve.
        }
        return properties;
    }
}
