package org.scarp.report;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.NoSuchFileException;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.Platform;
import org.scarp.api.result.Refusal;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.UserFiles;
import org.scarp.report.document.Logo;

/**
 * The user's choices, checked, so that a wrong one is refused before anything is calculated.
 *
 * @param locale the language, with the system of units
 */
public record ReportSettings(Locale locale, Set<Topic> topics, Optional<Logo> logo, Map<ReportOption, String> texts) {
    private static final int LONGEST_TEXT = 300;
    private static final Pattern IN_BUNDLE = Pattern.compile("platform:/plugin/([^/]+)/(.+)");

    /** The product's presets. */
    public static ReportSettings of(Locale locale) {
        return of(locale, Map.of());
    }

    /** @throws Refusal if a section is unknown, a text is too long or the logo cannot be read */
    public static ReportSettings of(Locale locale, Map<ReportOption, String> chosen) {
        Map<ReportOption, String> texts = new EnumMap<>(ReportOption.class);
        for (ReportOption option : ReportOption.values()) {
            String text = chosen.getOrDefault(option, option.preset()).strip();
            if (text.length() > LONGEST_TEXT && option != ReportOption.LOGO) {
                throw Refusal.invalidInput(Messages.TEXT_TOO_LONG, option, LONGEST_TEXT);
            }
            texts.put(option, text);
        }
        String logo = texts.getOrDefault(ReportOption.LOGO, "");
        return new ReportSettings(
                locale,
                Topic.read(texts.getOrDefault(ReportOption.SECTIONS, "")),
                logo.isEmpty() ? Optional.empty() : Optional.of(logo(logo)),
                texts);
    }

    public String text(ReportOption option) {
        return texts.getOrDefault(option, "");
    }

    private static Logo logo(String source) {
        try {
            Matcher packed = IN_BUNDLE.matcher(source);
            return Logo.read(
                    packed.matches()
                            ? entry(packed.group(1), packed.group(2))
                            : UserFiles.read(UserFiles.path(source)));
        } catch (FileProblem e) {
            throw Refusal.invalidInput(Messages.BAD_LOGO, e.describe(source));
        }
    }

    private static byte[] entry(String bundle, String path) throws FileProblem {
        URL entry = Optional.ofNullable(Platform.getBundle(bundle))
                .flatMap(owner -> Optional.ofNullable(owner.getEntry(path)))
                .orElseThrow(() -> FileProblem.of(new NoSuchFileException(path)));
        try (InputStream in = entry.openStream()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw FileProblem.of(e);
        }
    }
}
