package org.scarp.tests.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.junit.jupiter.api.Test;
import org.scarp.model.ScarpPackage;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;
import org.scarp.model.support.Schema;

/** {@code format-1.scarp} uses every element and attribute of version 1 of the format. It must never be changed. */
class FormatTest {
    @Test
    void aFileOfTheFirstFormatOpensWhole() throws IOException, FileProblem {
        Path file = Baseline.FOLDER.resolve("format-1.scarp");
        assertEquals(
                Files.readString(file),
                ProjectFile.format(ProjectFile.read(file).project()));
    }

    /** A new default would silently change every file that leaves the attribute out. */
    @Test
    void everyAttributeKeepsItsUnitAndDefault() throws IOException {
        List<String> lines = new ArrayList<>();
        for (EClassifier classifier : ScarpPackage.eINSTANCE.getEClassifiers()) {
            if (classifier instanceof EClass type && !type.isAbstract()) {
                Schema.properties(type)
                        .forEach(feature -> lines.add(String.join(
                                        " ",
                                        Schema.tag(type),
                                        feature.getName(),
                                        feature.getEType().getName() + (feature.isMany() ? "[]" : ""),
                                        feature instanceof EAttribute attribute
                                                ? Schema.unit(attribute).symbol()
                                                : "",
                                        feature.isRequired()
                                                ? "required"
                                                : Objects.toString(feature.getDefaultValue(), ""))
                                .replaceAll(" +", " ")
                                .strip()));
            } else if (classifier instanceof EEnum choice) {
                choice.getELiterals()
                        .forEach(literal -> lines.add(choice.getName() + " option " + literal.getLiteral()));
            }
        }
        Baseline.hold("format", lines);
    }
}
