package org.scarp.tests.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.junit.jupiter.api.Test;
import org.scarp.api.text.Text;
import org.scarp.api.text.Translations;
import org.scarp.model.ScarpPackage;
import org.scarp.model.support.Labels;

class TranslationsTest {
    @Test
    void everyTextExistsInBothLanguagesWithTheSamePlaceholders() throws IOException {
        for (Path source : Sources.endingWith(".java")) {
            String name = source.getFileName().toString().replace(".java", "");
            Matcher phrases = Pattern.compile("enum " + name + " implements Phrase \\{([^};]*)[};]")
                    .matcher(Files.readString(source));
            boolean isEnum = phrases.find();
            if (isEnum || Files.exists(source.resolveSibling(name + ".properties"))) {
                Properties english = load(source.resolveSibling(name + ".properties"));
                Properties russian = load(source.resolveSibling(name + "_ru.properties"));
                assertEquals(english.keySet(), russian.keySet(), source.toString());
                english.stringPropertyNames()
                        .forEach(key -> assertEquals(
                                placeholders(english.getProperty(key)), placeholders(russian.getProperty(key)), key));
                if (isEnum) {
                    assertEquals(
                            english.keySet(),
                            Set.of(phrases.group(1)
                                    .strip()
                                    .toLowerCase(Locale.ROOT)
                                    .replace('_', '-')
                                    .split(",\\s*")),
                            source.toString());
                }
            }
        }
    }

    @Test
    void everyClassFeatureAndLiteralOfTheModelHasALabel() {
        List<Text> labels = new ArrayList<>();
        for (EClassifier classifier : ScarpPackage.eINSTANCE.getEClassifiers()) {
            if (classifier instanceof EClass type && !type.isAbstract()) {
                assertNotEquals(type.getName(), Labels.of(type).in(Translations.RUSSIAN));
                type.getEAllStructuralFeatures().forEach(feature -> labels.add(Labels.of(feature)));
            } else if (classifier instanceof EEnum choice) {
                choice.getELiterals().forEach(literal -> labels.add(Labels.value(literal.getInstance())));
            }
        }
        labels.stream()
                .map(label -> label.in(Locale.ENGLISH))
                .forEach(label -> assertFalse(label.matches("\\w+\\.[\\w-]+"), label));
    }

    private static Set<String> placeholders(String text) {
        return Pattern.compile("\\{\\d+}")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    private static Properties load(Path file) throws IOException {
        Properties properties = new Properties();
        try (Reader reader = Files.newBufferedReader(file)) {
            properties.load(reader);
        }
        return properties;
    }
}
